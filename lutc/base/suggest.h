/* Finds the valid name that a mistyped one was meant to be. */
#ifndef LUTC_BASE_SUGGEST_H
#define LUTC_BASE_SUGGEST_H

#include "base/mem.h"

/* NULL when nothing is close. */
const char *suggest_nearest(const char *typed, const string_list *names);
/* "did you mean 'x'?", or else "`label`: a, b, c". */
const char *suggest(const char *typed, const string_list *names, const char *label);

#endif
