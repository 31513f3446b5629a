/* Writes and reads the label's key=value pairs. */
#include "compile/label.h"

#include "base/escape.h"
#include "base/parse.h"

#include <stdlib.h>
#include <string.h>

const char *symbol_prefix(const char *name) {
    const char *identifier = escape_identifier(name);
    if (same(lower_case(identifier), "epd")) /* the runtime's two prefixes */
        return "lut_epd";
    return same(lower_case(identifier), "lutc") ? "lut_lutc" : identifier;
}

const char *label_write(const compiled *wave) {
    const target *on = &wave->target;
    const waveform *written = wave->source;
    text out = {0};
    text_printf(&out, LABEL_MARK "%d name=%s chip=%s", LABEL_FORMAT,
                escape_identifier(written->name), on->chip->id);
    if (on->panel && on->panel->at.file->built_in)
        text_printf(&out, " panel=%s", on->panel->id);
    text_printf(&out, " mode=%s", mode_name(on->mode));
    if (chip_is_line_timed(on->chip))
        text_printf(&out, " gates=%d", on->gates);
    if (on->mode == MODE_GRAY4)
        text_printf(&out, " gray-order=%d,%d,%d,%d", on->gray_codes[0], on->gray_codes[1],
                    on->gray_codes[2], on->gray_codes[3]);
    if (written->keep_power)
        text_add(&out, " power=keep");
    if (written->band.set)
        text_printf(&out, " band=%s,%d,%d", escape_identifier(written->band.set),
                    written->band.from, written->band.to);
    if (written->held_rows)
        text_printf(&out, " holds=%u", written->held_rows);
    if (written->pass.set) {
        const pass_place *place = &written->pass;
        text_printf(&out, " pass=%s,%d,%d,", escape_identifier(place->set), place->index,
                    place->count);
        for (int level = 0; level < place->levels; level++)
            text_char(&out, '0' + place->rows[level]);
    }
    return out.bytes;
}

static int small_number(const char *digits) {
    long value = strtol(digits, NULL, 10);
    return (int)GREATER(LESSER(value, 9999), -9999);
}

/* The set, the index, the count, and a digit for each level's row. */
static void read_pass(const string_list *parts, waveform *wave) {
    const char *rows = parts->items[3];
    size_t levels = strlen(rows);
    if (levels < 2 || levels > MOST_LEVELS || strspn(rows, "0123") != levels)
        return;
    wave->pass = (pass_place){parts->items[0],
                              small_number(parts->items[1]),
                              small_number(parts->items[2]),
                              (int)levels,
                              {0}};
    for (size_t level = 0; level < levels; level++)
        wave->pass.rows[level] = (uint8_t)(rows[level] - '0');
}

static void read_item(const char *key, const char *value, waveform *wave) {
    string_list parts = split(value, ",");
    byte_list codes = {0};
    bool is_id = !strchr(value, '/') && !strchr(value, '.'); /* never a path to open */
    if (same(key, "name"))
        wave->name = value;
    else if (same(key, "chip") && is_id)
        wave->chip = (located_text){value, wave->at};
    else if (same(key, "panel") && is_id)
        wave->panel = (located_text){value, wave->at};
    else if (same(key, "mode"))
        mode_parse(value, &wave->mode);
    else if (same(key, "gates"))
        wave->gates = GREATER(small_number(value), 0);
    else if (same(key, "gray-order") && parse_hex_bytes(value, &codes))
        waveform_set_gray_order(wave, &codes);
    else if (same(key, "power"))
        wave->keep_power = same(value, "keep");
    else if (same(key, "holds"))
        wave->held_rows = (unsigned)small_number(value) & PIXEL_MASK;
    else if (same(key, "pass") && parts.count == 4)
        read_pass(&parts, wave);
    else if (same(key, "band") && parts.count == 3)
        wave->band = (band){parts.items[0], GREATER(small_number(parts.items[1]), COLDEST),
                            LESSER(small_number(parts.items[2]), WARMEST)};
}

bool label_read(const char *mark, waveform *wave, diagnostics *log) {
    int version = small_number(mark + strlen(LABEL_MARK));
    if (version > LABEL_FORMAT) {
        diag_error(log, "input", wave->at,
                   "this is format %d, from a later lutc; this one reads up to %d", version,
                   LABEL_FORMAT);
        return false;
    }
    string_list words = split(next_line(&mark), " \t");
    EACH(const char *, item, words) {
        string_list pair = split(*item, "=");
        if (pair.count == 2)
            read_item(pair.items[0], pair.items[1], wave);
    }
    return true;
}
