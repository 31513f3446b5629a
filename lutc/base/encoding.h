/* Turns text, however an editor saved it, into UTF-8 with plain spaces and newlines. */
#ifndef LUTC_BASE_ENCODING_H
#define LUTC_BASE_ENCODING_H

#include <stddef.h>

#include "base/mem.h"
#include "base/text.h"

/* NULL when the bytes are not text. Line numbers are preserved. */
const char *decode_text(const unsigned char *bytes, size_t size);

/* Replaces part of a file's decoded text. */
typedef struct {
    size_t from, to;  /* offsets in that text */
    const char *with; /* ASCII */
} text_edit;
typedef LIST(text_edit) edit_list;

/* The file's own bytes with the edits made, in its encoding and with its line ends. The edits must
be in order, and apart. */
text encode_edits(const unsigned char *bytes, size_t size, const edit_list *edits);

#endif
