/* Parses each array again, this time into literals, and lays the registers over those. */
#include "import/source/array_origins.h"

#include "device/commands.h"
#include "driver/bus/hints.h"
#include "driver/bus/sequences.h"
#include "driver/syntax/parser.h"

#include <string.h>

enum { DEEPEST = 4 };

static void add_literals(source_code *code, syntax *tree, int depth, syntax_list *out) {
    if (tree->kind == SYNTAX_ENTRY)
        tree = tree->right;
    while (tree->kind == SYNTAX_ADDRESS || (tree->kind == SYNTAX_CALL && tree->items.count == 1 &&
                                            tree->items.items[0]->kind == SYNTAX_LIST))
        tree = tree->kind == SYNTAX_CALL ? tree->items.items[0] : tree->left;
    if (tree->kind != SYNTAX_LIST || depth == DEEPEST) {
        PUSH(*out, tree);
        return;
    }
    syntax_open_list(code, tree);
    EACH(syntax *, item, tree->items)
        add_literals(code, *item, depth + 1, out);
}

static register_origin origin_at(source_code *code, const byte_array *listed, const reg *item,
                                 int start) {
    parser p = {.code = code, .at = listed->token, .end = code->tokens.count};
    syntax_list literals = {0};
    add_literals(code, parse_operand(&p), 0, &literals);
    register_origin found = {.code = item->code};
    for (int i = 0; i < item->length; i++) {
        const syntax *literal = start + i < literals.count ? literals.items[start + i] : NULL;
        bool agrees = literal && (literal->kind != SYNTAX_NUMBER ||
                                  (uint8_t)literal->number.whole == item->bytes[i]);
        PUSH(found.bytes,
             (byte_origin){.value = item->bytes[i], .literal = agrees ? literal : NULL});
    }
    return found;
}

/* Where the last write of those bytes starts in a list of commands; -1 if there is none. */
static int start_in_sequence(const byte_list *bytes, const reg *item) {
    for (framing style = 0; style < FRAMING_U8G2; style++) {
        const byte_use *uses = sequence_uses(bytes, style);
        int start = -1;
        int command = -1;
        for (int at = 0; uses && at + item->length <= bytes->count; at++) {
            if (uses[at] == BYTE_IS_COMMAND)
                command = bytes->items[at];
            if (uses[at] != BYTE_IS_DATA)
                continue;
            if (command == item->code &&
                !memcmp(bytes->items + at, item->bytes, (size_t)item->length))
                start = at;
            command = -1;
        }
        if (start >= 0)
            return start;
    }
    return -1;
}

const wave_origins *origins_of_candidate(source_code *code, const candidate *item) {
    wave_origins *origins = NEW(wave_origins);
    origins->code = code;
    hint_set hints = hints_of_name(code, symbol_at_home(code, format("%.100s", item->name)));
    origins->kind = refresh_kind_of(hints);
    /* On SSD chips, only bb_epaper's fast and grey refreshes leave out the load from OTP. */
    origins->is_lost_to_otp = item->is_bb_epaper && regset_find(&item->registers, SSD_LUT) &&
                              !(hints & (HINT_FAST | HINT_GRAY));
    if (!item->members.count)
        return origins;
    const byte_array *only = item->members.items[0];
    bool is_sequence = item->kind && strstr(item->kind, "sequence");
    bool is_set = item->members.count == item->registers.count;
    int offset = only->bytes.count > item->registers.items[0].length &&
                 memcmp(only->bytes.items, item->registers.items[0].bytes,
                        (size_t)item->registers.items[0].length) != 0;
    for (int i = 0; i < item->registers.count; i++) {
        const reg *sent = &item->registers.items[i];
        const byte_array *listed = is_set && !is_sequence ? item->members.items[i] : only;
        int start = offset;
        if (is_sequence)
            start = start_in_sequence(&only->bytes, sent);
        else if (is_set && item->members.count > 1)
            start = listed->bytes.count - sent->length;
        if (start >= 0 && sent->length)
            PUSH(origins->registers, origin_at(code, listed, sent, start));
        offset += sent->length;
    }
    return origins;
}
