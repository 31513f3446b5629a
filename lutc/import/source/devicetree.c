/* Zephyr's ssd16xx and uc81xx bindings. */
#include "base/parse.h"
#include "device/catalog.h"
#include "driver/syntax/syntax.h"
#include "import/source/candidates.h"
#include "import/source/values.h"

#include <string.h>

enum { DEEPEST = 64 };

/* -1 for a property that is no register of either family. */
static int register_of(const char *property) {
    const chip *families[] = {catalog_family(FAMILY_SSD), catalog_family(FAMILY_UC)};
    for (int i = 0; i < COUNT_OF(families); i++)
        EACH(const zephyr_property, known, families[i]->zephyr_properties)
            if (same(known->name, property))
                return known->code;
    return -1;
}

/* A name such as border-waveform is several tokens with no space between them. */
static const char *name_before(const source_code *code, int mark) {
    int first = mark - 1;
    while (first > 0 && mark - first < 20 && !code->tokens.items[first].after_space &&
           !IS_ONE_OF(code_text(code, first - 1), ";", "{", "}"))
        first--;
    text name = {0};
    for (int i = GREATER(first, 0); i < mark; i++)
        text_add(&name, code_text(code, i));
    return text_string(&name);
}

/* [80 48 40] or <0x36>; false if it is neither. */
static bool read_property(source_code *code, int first, int end, byte_list *bytes,
                          int64_t *last_cell) {
    for (int at = first; at < end; at++) {
        if (IS_ONE_OF(code_text(code, at), "[", "]", ",", ">"))
            continue;
        if (!code_is(code, at, "<")) {
            if (!parse_hex_bytes(code_text(code, at), bytes))
                return false;
            continue;
        }
        for (at++; at < end && !code_is(code, at, ">"); at++) {
            int last = GREATER(at, code->partners[at]);
            if (!syntax_constant(code, code->tokens.items + at, code->tokens.items + last + 1,
                                 false, last_cell))
                return false;
            PUSH(*bytes, (uint8_t)*last_cell);
            at = last;
        }
    }
    return bytes->count > 0;
}

static void read_compatible(const source_code *code, int first, int end, candidate *node_of) {
    for (int at = first; at < end; at++) {
        const char *quoted = code_text(code, at);
        const char *comma = strchr(quoted, ',');
        if (comma && strlen(comma) > 2 &&
            (starts_with(quoted, "\"solomon,") || starts_with(quoted, "\"ultrachip,")) &&
            !strpbrk(comma, "./"))
            node_of->chip_id = mem_copy(comma + 1, strlen(comma) - 2);
    }
}

static void read_assignment(source_code *code, int mark, int end, candidate *node_of,
                            candidate_list *list) {
    const char *name = name_before(code, mark);
    position at = code_position_of(code, mark);
    bool is_old_profile = IS_ONE_OF(name, "lut-initial", "lut-default");
    byte_list bytes = {0};
    int64_t last_cell = 0;
    if (same(name, "compatible"))
        read_compatible(code, mark + 1, end, node_of);
    if (register_of(name) < 0 && !is_old_profile && !same(name, "width"))
        return;
    bool is_valid = read_property(code, mark + 1, end, &bytes, &last_cell) && last_cell >= 0;
    if (same(name, "width")) { /* Zephyr's width counts the gates of an SSD chip */
        node_of->gates = is_valid && last_cell < 4096 ? (int)last_cell : 0;
    } else if (!is_valid || last_cell > 255) {
        diag_error(code->asked.log, "input", at,
                   "property %s is not bytes, as in [80 48] or <0x36>", name);
        code->gave_up = true;
    } else if (is_old_profile) {
        PUSH(*list, (candidate){.name = name, .at = at});
        regset_put(&LAST(*list).registers, SSD_LUT, bytes.items, bytes.count)->at = at;
    } else {
        regset_put(&node_of->registers, register_of(name), bytes.items, bytes.count)->at = at;
    }
}

/* A node hands its chip, size and settings down to the waveforms inside it. */
static void close_node(const candidate *node_of, int first_inside, candidate_list *list) {
    for (int i = first_inside; i < list->count; i++) {
        candidate *inner = &list->items[i];
        if (!inner->chip_id)
            inner->chip_id = node_of->chip_id;
        if (!inner->gates)
            inner->gates = node_of->gates;
        EACH(const reg, item, node_of->registers)
            if (!regset_find(&inner->registers, item->code))
                PUSH(inner->registers, *item);
    }
    if (regset_find(&node_of->registers, SSD_LUT) || regset_find(&node_of->registers, 0x20) ||
        regset_find(&node_of->registers, 0x22))
        PUSH(*list, *node_of);
}

static void read_node(source_code *code, int first, int end, int depth, candidate node_of,
                      candidate_list *list) {
    int first_inside = list->count;
    for (int at = first; at < end && code_spend(code, 1 + list->count / 8, NULL); at++) {
        if (code_is(code, at, "{") && code->partners[at] > at && depth < DEEPEST) {
            candidate inner = {.name = name_before(code, at), .at = code_position_of(code, at)};
            read_node(code, at + 1, code->partners[at], depth + 1, inner, list);
            at = code->partners[at];
        } else if (code_is(code, at, "=")) {
            int semicolon = values_skip_to(code, at, end, ";");
            read_assignment(code, at, semicolon, &node_of, list);
            at = semicolon;
        }
    }
    close_node(&node_of, first_inside, list);
}

candidate_list candidates_in_devicetree(source_code *code) {
    candidate_list list = {0};
    read_node(code, 0, code->tokens.count, 0,
              (candidate){.name = "waveform", .at = code_position(code, NULL)}, &list);
    EACH(candidate, item, list) {
        item->kind = "devicetree profile";
        PUSH(item->other_names, "lut");
    }
    return list;
}
