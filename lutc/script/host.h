/* What the parts of the Lua host share. */
#ifndef LUTC_SCRIPT_HOST_H
#define LUTC_SCRIPT_HOST_H

#include "script/sandbox.h"
#include "script/script.h"

/* Constructors copy their table and add these two keys. */
#define KIND_KEY "_kind"
#define PLACE_KEY "_at"

struct script {
    sandbox *box;               /* NULL until the first run, and after a limit */
    arena *home;                /* where files are read into, so that positions outlive a run */
    LIST(const source *) files; /* the script, then what it required */
    const string_list *include_folders;

    script_inputs inputs;
    script_result *result;
    position failed_at;
};

script *host_of(lua_State *lua);
/* The innermost line that is not in the built-in library, packed into one integer. */
lua_Integer host_caller(lua_State *lua);
position host_position(const script *host, lua_Integer packed);

/* globals.c: adds the language to a new state, and gives each run an environment of its own. */
void globals_install(lua_State *lua);
void globals_begin_run(lua_State *lua);

/* modules.c */
int modules_require(lua_State *lua);
/* Pushes the function for host->files[index], or raises its syntax error. */
void modules_push_chunk(lua_State *lua, int index);

/* errors.c */
int errors_handle(lua_State *lua);
void errors_report(const script *host, outcome how, diagnostics *log);

/* read_results.c: reads the values above index 1 of the stack. */
void read_results(script *host, lua_State *lua, diagnostics *log);

#endif
