/* The characters of UTF-8 text. */
#ifndef LUTC_BASE_UTF8_H
#define LUTC_BASE_UTF8_H

#include "base/text.h"

/* The length of the well-formed character at `bytes`, or 0. */
int utf8_length(const unsigned char *bytes, size_t available);
/* The code point of a character of that length. */
unsigned long utf8_point(const unsigned char *bytes, int length);
void utf8_add(text *out, unsigned long point);
/* Whether a byte goes on with a character, rather than starting one. */
bool utf8_continues(char byte);
/* Characters, not bytes. */
int display_width(const char *string);

#endif
