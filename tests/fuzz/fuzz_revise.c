/* The editor's rewriting of Lua: three bytes of choices, then a script, which is never run. */
#include "harness.h"
#include "revise/lua_items.h"

static lua_edit edited(const lua_outline *outline, const lua_table *table, int choice, int amount) {
    enum { LEVEL, KEY, VOLTS, PANEL, DUPLICATE, DELETE, MOVE, SPLIT, SPLIT_GROUP, MERGE, KINDS };
    switch (choice % KINDS) {
    case LEVEL:
        return lua_set_level(outline, table, MODE_BW, EVERY_ROW, amount % ROW_COUNT,
                             amount % LEVEL_COUNT);
    case KEY:
        return lua_set_key(outline, table, "frames", amount ? "7" : NULL);
    case VOLTS:
        return lua_set_volts(outline, table, "vsh", amount ? "12" : NULL);
    case PANEL:
        return lua_set_panel(outline, "p");
    case DUPLICATE:
        return lua_duplicate(outline, table);
    case DELETE:
        return lua_delete(outline, table);
    case MOVE:
        return lua_move(outline, table, amount % 7 - 3);
    case SPLIT:
        return lua_split_phase(outline, table, amount);
    case SPLIT_GROUP:
        return lua_split_group_at(outline, table);
    default:
        return lua_merge(outline, table);
    }
}

void fuzz_one(fuzz_input in) {
    int choice = take_byte(&in);
    int place = take_byte(&in);
    int amount = take_byte(&in);
    lua_outline outline = lua_outline_of(mem_copy(in.bytes, in.size));
    if (!outline.tables.count)
        return;
    const lua_table *table = &outline.tables.items[place % outline.tables.count];
    if (!table->kind)
        return;
    lua_edit made = edited(&outline, table, choice, amount);
    REQUIRE((made.text == NULL) != (made.refusal == NULL));
}
