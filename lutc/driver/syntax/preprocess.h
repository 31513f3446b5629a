/* The C preprocessor's directives. cpp itself would stop at the first header that is missing, and
   a driver is usually found without most of them. */
#ifndef LUTC_DRIVER_SYNTAX_PREPROCESS_H
#define LUTC_DRIVER_SYNTAX_PREPROCESS_H

#include "driver/syntax/code.h"

/* Fills code->tokens. `predefined` holds "NAME=VALUE" items. */
void preprocess(source_code *code, const string_list *predefined);
/* Appends the tokens of another C file, under the macros defined so far. */
void preprocess_more(source_code *code, const char *path);

/* The path of a header that the file `beside` includes, or NULL. */
const char *preprocess_find_header(const source_code *code, const char *beside, const char *name);
#endif
