/* The lists of bytes in driver source. */
#ifndef LUTC_IMPORT_SOURCE_ARRAYS_H
#define LUTC_IMPORT_SOURCE_ARRAYS_H

#include "driver/syntax/code.h"

typedef struct {
    const char *name; /* "Class::lut", "_luts.red", "setup.LUT_VCOM" */
    int token;        /* where it starts */
    byte_list bytes;
    const token *fault; /* the first element that is not a known byte; it counts as 0 */
    int command;        /* that the code sends it after, or -1 */
} byte_array;

typedef LIST(byte_array) array_list;

/* Among the tokens before `end`, once the code has its outline. */
array_list arrays_find(source_code *code, int end);
/* "lut" of "Class::lut". */
const char *array_short_name(const byte_array *array);
void array_report_fault(const source_code *code, const byte_array *array);

#endif
