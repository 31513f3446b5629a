/* Random tables, and compiling that fails the test on an error. */
#include "support/testing.h"

#include "base/parse.h"
#include "base/source.h"
#include "device/catalog.h"
#include "script/script.h"

#include <stdlib.h>
#include <string.h>

static uint64_t state;

void random_seed(uint64_t seed) {
    state = seed;
}

int random_between(int least, int most) {
    state = state * 6364136223846793005u + 1442695040888963407u;
    return least + (int)((state >> 33) % (uint64_t)(most - least + 1));
}

static int random_field(const target *on, const table_field *field, bool full) {
    int most = (int)bit_field_max(field->bits), least = full && !on->layout->stored_offset;
    switch ((field_kind)field->kind) {
    case FIELD_FRAMES:
        return random_between(full, random_between(0, 9) ? LESSER(most, 6) : most);
    case FIELD_RUNS:
    case FIELD_PAIR_RUNS:
        return random_between(full ? least : 0, random_between(0, 19) ? 3 : 9);
    case FIELD_XON:
        return !on->layout->own_timing && !random_between(0, 9);
    case FIELD_RATE:
        return 2;
    default:
        return random_between(0, most);
    }
}

regset random_tables(const target *on, bool full) {
    regset registers = chip_reset_registers(on->chip);
    EACH(const reg, item, registers)
        for (int i = 0; !full && chip_is_table(on->chip, item->code) && i < item->length; i++)
            item->bytes[i] = (uint8_t)random_between(0, 255);
    field_list fields = fields_for(on, &registers);
    EACH(const table_field, field, fields)
        if (full || field->kind <= FIELD_RUNS)
            regset_set(&registers, field->bits, (unsigned)random_field(on, field, full));
    return registers;
}

const chip *test_chip(const char *id) {
    return catalog_chip(NULL, (located_text){id, NOWHERE}, &(diagnostics){0});
}

static void fail_on_errors(diagnostics *log) {
    if (diag_failed(log)) {
        diag_flush(log);
        fail_msg("%s", "unexpected errors");
    }
}

const compiled *must_compile(const waveform *wave) {
    diagnostics log = {0};
    const compiled *result = compile(wave, &log);
    fail_on_errors(&log);
    return result;
}

const compiled *compile_script(const char *lua) {
    static const string_list no_folders;
    diagnostics log = {0};
    script_result result;
    script *host =
        script_open(source_from_bytes("test.lua", lua, strlen(lua)), files_new(), &no_folders);
    script_run(host, (script_inputs){.given = &(parameter_list){0}}, &result, &log);
    script_close(host);
    fail_on_errors(&log);
    return must_compile(result.waves.items[0]);
}

waveform *flat_waveform(const segment_list *segments, const char *chip_id, color_mode mode) {
    waveform *wave = waveform_new("flat", NOWHERE);
    wave->chip.text = chip_id;
    wave->mode = mode;
    lane all = {EVERY_ROW, node_group(NULL, 1, NOWHERE)};
    EACH(const segment, part, *segments) {
        node item = node_phase(part->frames, part->drive.levels, NOWHERE);
        node gates_open = node_group(NULL, 1, NOWHERE);
        gates_open.xon = true;
        PUSH(gates_open.children, item);
        PUSH(all.body.children, part->drive.xon ? gates_open : item);
    }
    PUSH(wave->lanes, all);
    return wave;
}

void assert_register(const regset *registers, int code, int length, const char *expected) {
    uint8_t bytes[256] = {0};
    long at = 0;
    string_list words = split(expected, " ");
    EACH(const char *, item, words) {
        if (**item == '@')
            at = strtol(*item + 1, NULL, 10);
        else
            assert_true(parse_hex_byte(*item, &bytes[at++]));
    }
    const reg *found = regset_find(registers, code);
    assert_non_null(found);
    assert_string_equal(hex_string(found->bytes, found->length), hex_string(bytes, length));
}
