/* Cuts driver source into tokens, for all the languages at once. */
#ifndef LUTC_IMPORT_SOURCE_TOKENS_H
#define LUTC_IMPORT_SOURCE_TOKENS_H

#include "import/source/code.h"

token_list tokenize(source_code *code, const source *file);
/* The characters of a string or character literal. */
byte_list token_string_bytes(const token *literal);

#endif
