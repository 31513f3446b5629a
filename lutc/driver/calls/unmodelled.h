/* Features of a language that act unseen, so that no value is made unknown by them. */
#ifndef LUTC_DRIVER_CALLS_UNMODELLED_H
#define LUTC_DRIVER_CALLS_UNMODELLED_H

#include "driver/calls/followed.h"

typedef struct {
    int at; /* a token */
    const char *what;
} unmodelled;
typedef LIST(unmodelled) unmodelled_list;

/* Those that may have a say in what was followed. */
unmodelled_list unmodelled_in(const followed_driver *driver);
#endif
