/* Cuts driver source into tokens, for all the languages at once. */
#ifndef LUTC_DRIVER_SYNTAX_TOKENS_H
#define LUTC_DRIVER_SYNTAX_TOKENS_H

#include "driver/syntax/code.h"

token_list tokenize(source_code *code, const source *file);
/* The characters of a string or character literal. */
byte_list token_string_bytes(const token *literal);

#endif
