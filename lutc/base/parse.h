/* Numbers and bytes from text. Each is false unless the whole text is one. */
#ifndef LUTC_BASE_PARSE_H
#define LUTC_BASE_PARSE_H

#include "base/text.h"

bool parse_number(const char *string, double *value);
bool parse_whole(const char *string, long least, long most, long *value);
/* One byte as "8", "80", "0x80", "0X80" or "80h". */
bool parse_hex_byte(const char *word, uint8_t *value);
/* Such bytes, separated by spaces or commas, or run together as "41a832". */
bool parse_hex_bytes(const char *string, byte_list *bytes);

#endif
