/* What the parts of the Lua host share. */
#ifndef LUTC_SCRIPT_HOST_H
#define LUTC_SCRIPT_HOST_H

#include "script/sandbox.h"
#include "script/script.h"
#include "script/usage.h"

/* Constructors copy their table and add these two keys. */
#define KIND_KEY "_kind"
#define STAMP_KEY "_at"

/* A stamp holds, from its top bits down: the object's number, its file's index and its line. */
enum { STAMP_LINE_BITS = 24, STAMP_PLACE_BITS = 32 };

struct script {
    sandbox *box;               /* NULL until the first run, and after a limit */
    arena *home;                /* where files are read into, so that positions outlive a run */
    LIST(const source *) files; /* the script, then what it required */
    file_set *access;
    const string_list *include_folders;

    script_inputs inputs;
    script_result *result;
    diagnostics *log;
    position failed_at;
    made_list made;
    int target_calls;

    diagnostics text_findings; /* of the first `files_scanned` files; they hold for every run */
    int files_scanned;
};

script *host_of(lua_State *lua);
/* The innermost line that is not in the built-in library, packed into one integer. */
lua_Integer host_caller(lua_State *lua);
position host_position(const script *host, lua_Integer packed);

/* The text of a script, without a #! line. */
const char *script_code(const source *file);
/* Makes reading a missing name from the table on top of the stack an error. */
void host_make_strict(lua_State *lua, const char *owner);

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

/* repeated_keys.c: for a file that Lua has compiled. */
void repeated_keys_report(const source *file, diagnostics *log);

/* query_target.c: the global `target`. */
int query_target(lua_State *lua);
/* query_grays.c: the global `solve_grays`. */
int query_grays(lua_State *lua);

/* native.c: pushes the module lutc.native. */
void native_push(lua_State *lua);

/* read_results.c: reads the values above index 1 of the stack. */
void read_results(script *host, lua_State *lua, diagnostics *log);

#endif
