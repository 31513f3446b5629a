/* A Lua state that cannot reach the system and that stops at its limits of time and memory. */
#ifndef LUTC_SCRIPT_SANDBOX_H
#define LUTC_SCRIPT_SANDBOX_H

#include <lauxlib.h>
#include <lua.h>
#include <stdbool.h>

enum { SCRIPT_SECONDS = 2, EXTENDED_SECONDS = 10, SCRIPT_MEGABYTES = 128 };

typedef struct sandbox sandbox;

typedef enum { SANDBOX_DONE, SANDBOX_ERROR, SANDBOX_OUT_OF_TIME, SANDBOX_OUT_OF_MEMORY } outcome;

/* The globals hold only what is harmless. `on_stop` may look at the stack of a script that is
   about to be stopped for taking too long. */
sandbox *sandbox_open(void (*on_stop)(lua_State *lua));
lua_State *sandbox_lua(const sandbox *box);
/* Frees the state without running its finalizers, which are a script's code too. */
void sandbox_close(sandbox *box);

/* lua_pcall, with the message handler at stack index 1. No pcall in the script can catch a limit;
   after one the state can only be closed. Outside this call no Lua code runs. */
outcome sandbox_call(sandbox *box, int arguments);
/* Brackets C code that must not be cut off, such as allocation and I/O. */
void sandbox_shield(bool raised);
/* Gives the running call EXTENDED_SECONDS from now, once: for one that has waveforms compiled. */
void sandbox_extend(void);

#endif
