/* Turns text, however an editor saved it, into UTF-8 with plain spaces and newlines. */
#ifndef LUTC_BASE_ENCODING_H
#define LUTC_BASE_ENCODING_H

#include <stddef.h>

/* NULL when the bytes are not text. Line numbers are preserved. */
const char *decode_text(const unsigned char *bytes, size_t size);

#endif
