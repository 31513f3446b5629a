/* Reading description files with libxml2. */
#ifndef LUTC_DEVICE_XML_H
#define LUTC_DEVICE_XML_H

#include "model/regset.h"

typedef struct element {
    struct _xmlNode *node; /* libxml2's own name for it */
    const source *file;
} element;

/* The root, which must be called `root_name`; its node is NULL on failure. Users' files are
   validated against the schema here, the built-in ones by the tests. */
element xml_open(const source *file, const char *root_name, diagnostics *log);
/* Whether the file's root element, as far as it can be parsed, is called `name`. */
bool xml_root_is(const source *file, const char *name);
void xml_close(element root);
void xml_set(element item, const char *name, const char *value);
void xml_remove_children(element parent, const char *name);
/* Adds a last child, on a line of its own. */
element xml_add_child(element parent, const char *name);
const char *xml_document_text(element root);

element xml_first(element parent);
element xml_next(element sibling);
element xml_parent(element item); /* its node is NULL for the root */
const char *xml_name(element item);
bool xml_is(element item, const char *name);
position xml_position(element item);
/* The children of a description that have the kind, and the name or code, of an earlier one. */
position_list xml_repeated_children(element root);

/* Attributes. The schema has checked their form. */
const char *xml_text(element item, const char *name, const char *otherwise);
double xml_number(element item, const char *name, double otherwise);
int xml_int(element item, const char *name, int otherwise);
bool xml_flag(element item, const char *name, bool otherwise);
uint8_t xml_byte(element item, const char *name, uint8_t otherwise);
byte_list xml_bytes(element item, const char *name);
/* The attribute's place among `names`. */
int xml_choice(element item, const char *name, word_list names, int otherwise);
/* From register, byte and mask. */
bit_field xml_field(element item);

#endif
