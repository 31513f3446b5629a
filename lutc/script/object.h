/* Typed, raw access to the tables that a script returned, with errors at the key's line. */
#ifndef LUTC_SCRIPT_OBJECT_H
#define LUTC_SCRIPT_OBJECT_H

#include "script/host.h"
#include "script/locate.h"

enum { MOST_NESTING = 100, MOST_ITEMS = 500000 };

typedef struct {
    lua_State *lua;
    script *host;
    diagnostics *log;
    line_index lines;
    color_mode mode;
    int depth, items, first_finding;
    bool gave_up;
} reader;

typedef struct {
    reader *in;
    int index;        /* on the Lua stack */
    const char *kind; /* "phase", or the key that holds a plain table; NULL for a bare list */
    position at;
} object;

/* The value on top of the stack; one that no constructor made is placed at `outer`. */
object object_on_top(reader *in, position outer);
position object_key_position(const object *item, const char *key);
void object_error(const object *item, const char *key, const char *pattern, ...) PRINTF_LIKE(3);
/* "the string \"x\"", "a phase": the value on top of the stack, for a message. */
const char *describe_top(lua_State *lua);

/* The string keys in alphabetical order, and the largest integer key. */
string_list object_keys(const object *item, lua_Integer *last_index);
/* Reports keys outside `known` and `also`. Returns the largest integer key. */
lua_Integer object_check_keys(const object *item, word_list known, const row_set *also);
/* Pushes the value and returns its type. */
int object_push(const object *item, const char *key);
/* Pushes the plain table at `key`; if there is none, pushes nothing and returns false. */
bool object_enter(const object *item, const char *key, object *inner);

/* These report a wrong type, and then act as if the key were absent. */
located_text object_text(const object *item, const char *key);
bool object_flag(const object *item, const char *key);
bool object_whole(const object *item, const char *key, double least, double *value);
quantity object_number(const object *item, const char *key, bool may_be_code);
/* A byte, a list of bytes or a string of hex digits, from the top of the stack. */
bool bytes_on_top(lua_State *lua, byte_list *bytes);

/* Calls `visit` with each item on top of the stack. Bare lists are spliced and false is skipped. */
typedef void item_visitor(reader *in, position outer, void *context);
void object_each_item(const object *item, lua_Integer last_index, item_visitor *visit,
                      void *context);

#endif
