/* The only file that calls libxml2. */
#include "device/xml.h"

#include "base/parse.h"
#include "base/source.h"
#include "device/schema_errors.h"

#include <libxml/parser.h>
#include <libxml/xmlschemas.h>
#include <stdlib.h>
#include <string.h>

enum { DESCRIPTION_SIZE_LIMIT = 256 * 1024, MOST_PROBLEMS = 20 };

typedef struct {
    const source *file;
    diagnostics *log;
    int problems, most;
} reporter;

#if LIBXML_VERSION >= 21200
typedef const xmlError *xml_problem;
#else
typedef xmlError *xml_problem;
#endif

static void report(void *context, xml_problem problem) {
    reporter *to = context;
    if (problem->level >= XML_ERR_ERROR && to->problems++ < to->most)
        diag_error(to->log, "description", (position){to->file, problem->line},
                   "this is not well-formed XML: %s",
                   trimmed(problem->message ? problem->message : "it cannot be parsed"));
}

static xmlDoc *parse(const source *file, int options) {
    options |= XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_BIG_LINES;
    return xmlReadMemory(file->text, (int)strlen(file->text), NULL, "UTF-8", options);
}

static void report_invalid(void *context, xml_problem problem) {
    reporter *to = context;
    xmlNode *node = problem->node;
    if (!node || node->type != XML_ELEMENT_NODE || !problem->message) {
        report(context, problem);
        return;
    }
    if (to->problems++ >= to->most)
        return;
    const source *definition = source_built_in("schema.xsd");
    element schema = {xmlDocGetRootElement(parse(definition, 0)), definition};
    schema_error_report(schema, (element){node, to->file}, trimmed(problem->message), to->log);
    xml_close(schema);
}

static bool validate(xmlDoc *document, reporter *to) {
    const source *definition = source_built_in("schema.xsd");
    xmlSchemaParserCtxt *parser =
        xmlSchemaNewMemParserCtxt(definition->text, (int)definition->size);
    xmlSchema *schema = xmlSchemaParse(parser);
    xmlSchemaValidCtxt *validator = xmlSchemaNewValidCtxt(schema);
    to->most = MOST_PROBLEMS;
    xmlSchemaSetValidStructuredErrors(validator, report_invalid, to);
    bool valid = xmlSchemaValidateDoc(validator, document) == 0;
    xmlSchemaFreeValidCtxt(validator);
    xmlSchemaFree(schema);
    xmlSchemaFreeParserCtxt(parser);
    return valid;
}

/* Without a DOCTYPE there are no entities, to expand or to fetch. */
static bool is_plain(const source *file, diagnostics *log) {
    if (!source_require_text(file, log))
        return false;
    const char *doctype = strstr(file->text, "<!DOCTYPE");
    if (doctype) {
        int line = 1 + count_newlines(file->text, doctype);
        diag_error(log, "description", (position){file, line},
                   "a description cannot have a DOCTYPE or entities");
    } else if (strlen(file->text) > DESCRIPTION_SIZE_LIMIT) {
        diag_error(log, "limit", (position){file, 0}, "a description is limited to %d KB",
                   DESCRIPTION_SIZE_LIMIT / 1024);
    } else {
        return true;
    }
    return false;
}

element xml_open(const source *file, const char *root_name, diagnostics *log) {
    element failed = {0};
    if (!is_plain(file, log))
        return failed;
    /* Errors after the first in malformed XML are echoes of it. */
    reporter to = {file, log, 0, 1};
    xmlSetStructuredErrorFunc(&to, report);
    xmlDoc *document = parse(file, 0);
    element root = {document ? xmlDocGetRootElement(document) : NULL, file};
    bool usable = root.node && xml_is(root, root_name);
    if (!usable && !to.problems)
        diag_error(log, "description", xml_position(root), "expected a <%s> element", root_name);
    usable = usable && (file->built_in || validate(document, &to));
    xmlSetStructuredErrorFunc(NULL, NULL);
    if (!usable)
        xmlFreeDoc(document);
    return usable ? root : failed;
}

bool xml_root_is(const source *file, const char *name) {
    if (!is_plain(file, &(diagnostics){0}))
        return false;
    xmlDoc *document = parse(file, XML_PARSE_RECOVER | XML_PARSE_NOERROR | XML_PARSE_NOWARNING);
    element root = {document ? xmlDocGetRootElement(document) : NULL, file};
    bool matches = root.node && xml_is(root, name);
    xmlFreeDoc(document);
    return matches;
}

void xml_close(element root) {
    xmlFreeDoc(root.node->doc);
}

void xml_set(element item, const char *name, const char *value) {
    xmlSetProp(item.node, (const xmlChar *)name, (const xmlChar *)value);
}

void xml_remove_children(element parent, const char *name) {
    for (element child = xml_first(parent), next; child.node; child = next) {
        next = xml_next(child);
        if (xml_is(child, name)) {
            xmlUnlinkNode(child.node);
            xmlFreeNode(child.node);
        }
    }
}

element xml_add_child(element parent, const char *name) {
    const char *new_line = xml_parent(parent).node ? "\n  " : "\n";
    if (!parent.node->children)
        xmlNodeAddContent(parent.node, (const xmlChar *)new_line);
    xmlNodeAddContent(parent.node, (const xmlChar *)"  ");
    xmlNode *added = xmlNewChild(parent.node, NULL, (const xmlChar *)name, NULL);
    xmlNodeAddContent(parent.node, (const xmlChar *)new_line);
    return (element){added, parent.file};
}

const char *xml_document_text(element root) {
    xmlChar *written = NULL;
    int size = 0;
    xmlDocDumpMemoryEnc(root.node->doc, &written, &size, "UTF-8");
    const char *copy = mem_copy(written, (size_t)size);
    xmlFree(written);
    return copy;
}

element xml_first(element parent) {
    return (element){xmlFirstElementChild(parent.node), parent.file};
}

element xml_next(element sibling) {
    return (element){xmlNextElementSibling(sibling.node), sibling.file};
}

element xml_parent(element item) {
    xmlNode *parent = item.node->parent;
    return (element){parent && parent->type == XML_ELEMENT_NODE ? parent : NULL, item.file};
}

const char *xml_name(element item) {
    return (const char *)item.node->name;
}

bool xml_is(element item, const char *name) {
    return same(xml_name(item), name);
}

position xml_position(element item) {
    return (position){item.file, item.node ? (int)xmlGetLineNo(item.node) : 0};
}

position_list xml_repeated_children(element root) {
    position_list repeated = {0};
    if (root.file->built_in)
        return repeated;
    string_list seen = {0};
    for (element child = xml_first(root); child.node; child = xml_next(child)) {
        if (xml_is(child, "xon") || xml_is(child, "hazard")) /* these form lists */
            continue;
        const char *key = format("%s %s %d", xml_name(child), xml_text(child, "name", ""),
                                 xml_byte(child, "code", 0));
        if (list_has(&seen, key))
            PUSH(repeated, xml_position(child));
        else
            PUSH(seen, key);
    }
    return repeated;
}

const char *xml_text(element item, const char *name, const char *otherwise) {
    xmlChar *value = xmlGetNoNsProp(item.node, (const xmlChar *)name);
    const char *copy = value ? trimmed((const char *)value) : otherwise;
    xmlFree(value);
    return copy;
}

double xml_number(element item, const char *name, double otherwise) {
    const char *value = xml_text(item, name, NULL);
    return value ? strtod(value, NULL) : otherwise;
}

int xml_int(element item, const char *name, int otherwise) {
    return (int)xml_number(item, name, otherwise);
}

bool xml_flag(element item, const char *name, bool otherwise) {
    const char *value = xml_text(item, name, NULL);
    return value ? IS_ONE_OF(value, "true", "1") : otherwise;
}

uint8_t xml_byte(element item, const char *name, uint8_t otherwise) {
    parse_hex_byte(xml_text(item, name, ""), &otherwise);
    return otherwise;
}

byte_list xml_bytes(element item, const char *name) {
    byte_list bytes = {0};
    parse_hex_bytes(xml_text(item, name, ""), &bytes);
    return bytes;
}

int xml_choice(element item, const char *name, word_list names, int otherwise) {
    int index = word_index(names, xml_text(item, name, ""));
    return index < 0 ? otherwise : index;
}

bit_field xml_field(element item) {
    uint8_t whole = xml_text(item, "register", NULL) ? 0xff : 0;
    return (bit_field){xml_byte(item, "register", 0), (uint8_t)xml_int(item, "byte", 0),
                       xml_byte(item, "mask", whole)};
}
