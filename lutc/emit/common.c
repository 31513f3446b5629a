/* Names, comments and arrays, in any output language. */
#include "emit/common.h"

#include "base/escape.h"
#include "check/gate.h"
#include "compile/duration.h"
#include "compile/explain.h"
#include "compile/program.h"

#include <math.h>
#include <string.h>

const syntax python_syntax = {"# ", "", "    b\"", "\\x", "", "\""};
const syntax c_syntax = {"/* ", " */", "    ", "0x", ", ", ","};

const char *constant_prefix(const char *name) {
    return upper_case(symbol_prefix(name));
}

const char *register_symbol(const compiled *wave, const reg *item) {
    return format("%s_%s", symbol_prefix(wave->source->name),
                  chip_register(wave->target.chip, item->code)->name);
}

const char *holder_symbol(const compiled_list *waves, const compiled *wave, const reg *item) {
    for (int i = 0; waves->items[i] != wave; i++) {
        const compiled *earlier = waves->items[i];
        if (same(earlier->source->band.set, wave->source->band.set) &&
            reg_equal(regset_find(&earlier->registers, item->code), item))
            return register_symbol(earlier, item);
    }
    return register_symbol(wave, item);
}

/* Only lutc's own line may look like a label, or a user's text could change what a reader finds. */
void write_comment(text *out, const syntax *language, const char *comment) {
    char *safe = string_copy(escape_comment(comment));
    for (char *mark = safe; (mark = strstr(mark, LABEL_MARK)); mark++)
        mark[strlen("lutc")] = ';';
    text_printf(out, "%s%s%s\n", language->comment, safe, language->comment_end);
}

const char *register_title(const compiled *wave, const reg *item) {
    unsigned host_mask = chip_register(wave->target.chip, item->code)->host_mask;
    return format("0x%02X, %s%s", item->code, explain_register(wave, item),
                  host_mask
                      ? format("; keep your driver's own bits in mask 0x%02X of byte 0", host_mask)
                      : "");
}

void write_bytes(text *out, const syntax *language, const compiled *wave, const reg *item) {
    byte_line_list lines = explain_lines(wave, item);
    EACH(const byte_line, line, lines) {
        text_add(out, language->line_start);
        text_hex(out, item->bytes + line->offset, line->length, language->byte_prefix,
                 language->between);
        text_printf(out, "%s  ", language->line_end);
        write_comment(out, language, line->meaning);
    }
}

constant_list waveform_constants(const compiled *wave) {
    duration time = duration_of(wave);
    const char *exact = "the frames alone";
    if (compiled_is_estimate(wave))
        exact = "an estimate: the frame rate is a guess";
    constant_list list = {0};
    PUSH(list, (constant){"FRAMES", "the longest row", wave->timeline.frames});
    PUSH(list, (constant){"WAVEFORM_MS", exact, lround(time.waveform_ms)});
    PUSH(list,
         (constant){"BUSY_MS", "an estimate, with the chip's overheads", lround(time.busy_ms)});
    PUSH(list,
         (constant){"TIMEOUT_MS", "give up on BUSY after this", (long)program_timeout_ms(wave)});
    for (int row = 0; wave->target.mode == MODE_GRAY4 && row < PIXEL_ROWS; row++)
        PUSH(list, (constant){format("GRAY%d", row), "bit 1 in the old plane, bit 0 in the new",
                              wave->target.gray_codes[row]});
    if (wave->source->band.set) {
        PUSH(list, (constant){"FROM_C", "use it from this temperature", wave->source->band.from});
        PUSH(list, (constant){"TO_C", "up to this one", wave->source->band.to});
    }
    return list;
}

void write_c_array(text *out, const compiled_list *waves, const compiled *wave, const reg *item,
                   const char *type, const char *attribute) {
    const char *symbol = register_symbol(wave, item);
    const char *holder = holder_symbol(waves, wave, item);
    if (!same(holder, symbol)) {
        text_printf(out, "#define %s %s\n", symbol, holder);
        return;
    }
    text_printf(out, "%s %s[%d]%s = {\n", type, symbol, item->length, attribute);
    write_bytes(out, &c_syntax, wave, item);
    text_add(out, "};\n");
}

void report_limit(text *out, const syntax *language, const compiled *wave, const char *what,
                  diagnostics *log) {
    write_comment(out, language, format("Not expressed: %s.", what));
    diag_warn(log, "not-expressed", wave->source->at, "%s", what);
}

void report_dropped(text *out, const syntax *language, const compiled *wave, const reg *item,
                    const char *format_name, diagnostics *log) {
    const register_spec *spec = chip_register(wave->target.chip, item->code);
    if (spec->sent == SENT_ALWAYS && spec->reset &&
        !memcmp(spec->reset, item->bytes, (size_t)item->length))
        return;
    report_limit(out, language, wave,
                 format("%s cannot carry register 0x%02X = %s (%s)", format_name, item->code,
                        hex_string(item->bytes, item->length),
                        explain_lines(wave, item).items[0].meaning),
                 log);
    diag_hint(log, "the driver must send it, or the chip uses whatever it had");
}

const compiled *with_drivers_grays(const compiled *wave, const uint8_t codes[PIXEL_ROWS],
                                   const char *driver, diagnostics *log) {
    const waveform *written = wave->source;
    if (wave->target.mode != MODE_GRAY4 || !memcmp(written->gray_codes, codes, PIXEL_ROWS))
        return wave;
    if (waveform_paints_over(written))
        return wave; /* its rows are RAM values already */
    const char *order = format("%d,%d,%d,%d", codes[0], codes[1], codes[2], codes[3]);
    waveform *reordered = waveform_copy(written);
    memcpy(reordered->gray_codes, codes, PIXEL_ROWS);
    const compiled *made = waveform_has_gray_order(written) || written->patch.count
                               ? NULL
                               : gate_admit(reordered, &(diagnostics){0});
    if (!made || !made->passed) {
        diag_warn(log, "not-expressed", written->at,
                  "%s has its greys in the order %s, and this waveform keeps its own", driver,
                  order);
        return wave;
    }
    diag_note(log, "not-kept", written->at, "the greys take the RAM values %s, as %s has them",
              order, driver);
    compiled *copy = mem_copy(made, sizeof *made);
    copy->target.device = wave->target.device;
    return copy;
}
