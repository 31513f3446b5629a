/* Opens a shared library, and finds a function in it. */
#include "base/on_demand.h"

#include "base/diag.h"

#include <dlfcn.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static any_function *look_up(const char *library, const char *name) {
    void *opened = dlopen(library, RTLD_LAZY); /* after the first time, this only looks it up */
    /* ISO C has no cast from the one kind of pointer to the other. */
    union {
        void *object;
        any_function *function;
    } found = {opened ? dlsym(opened, name) : NULL};
    if (!found.object) {
        fprintf(stderr, "lutc: error: this needs %s, which cannot be loaded: %s\n", library,
                dlerror());
        exit(EXIT_TROUBLE);
    }
    return found.function;
}

/* The names are string literals, so their addresses tell them apart without reading them. */
any_function *on_demand_function(const char *library, const char *name) {
    enum { REMEMBERED = 251 };
    static struct {
        const char *name;
        any_function *function;
    } known[REMEMBERED];
    size_t place = (uintptr_t)name % REMEMBERED;
    if (known[place].name != name) {
        known[place].function = look_up(library, name);
        known[place].name = name;
    }
    return known[place].function;
}
