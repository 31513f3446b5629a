/* A start sequence for epaperdisplay.EPaperDisplay. Its one-byte lengths stop at 127, so this uses
   the two-byte form. */
#include "compile/steps.h"
#include "emit/emit.h"
#include "emit/framed.h"

enum { HAS_DELAY = 0x80, DELAY_MS = 200 /* a sequence cannot wait for BUSY */ };

static void write_command(text *out, const compiled *wave, const framed_command *item) {
    text_printf(out, "    b\"\\x%02x\\x%02x\\x%02x\"  ", item->sent.code,
                item->then_waits ? HAS_DELAY : 0, item->sent.length);
    write_comment(out, &python_syntax,
                  item->is_waveform ? register_title(wave, &item->sent)
                                    : format("command 0x%02X", item->sent.code));
    framed_write_data(out, &python_syntax, wave, item);
    if (item->then_waits)
        text_printf(out, "    b\"\\x%02x\"  # %d ms\n", DELAY_MS, DELAY_MS);
}

/* The library writes the high bit of a grey with its "black" command. */
static void write_planes(text *out, const compiled *wave) {
    const chip *part = wave->target.chip;
    int black = chip_plane_command(part, SEQUENCE_NEW);
    const char *more = "";
    if (wave->target.mode == MODE_GRAY4) {
        black = chip_plane_command(part, SEQUENCE_OLD);
        more = format(", write_color_ram_command=0x%02x, grayscale=True",
                      chip_plane_command(part, SEQUENCE_NEW));
    } else if (wave->target.mode == MODE_BWR) {
        black = chip_plane_command(part, SEQUENCE_BW);
        more = format(", write_color_ram_command=0x%02x, highlight_color=0xff0000",
                      chip_plane_command(part, SEQUENCE_RED));
    }
    text_printf(out,
                "# Also pass write_black_ram_command=0x%02x%s, your busy_pin, and the "
                "stop_sequence below.\n",
                black, more);
}

/* Without it, a UC chip's boosters stay on. */
static void write_stop(text *out, const compiled *wave) {
    const target *on = &wave->target;
    text_printf(out, "%s_STOP_SEQUENCE = (\n", constant_prefix(wave->source->name));
    const sequence_name parts[] = {SEQUENCE_POWER_OFF, SEQUENCE_SLEEP};
    for (int i = 0; i < COUNT_OF(parts); i++) {
        const sequence *steps = &on->chip->sequences[parts[i]];
        EACH(const action, step, *steps) {
            if (step->is_wait)
                continue;
            byte_list data = steps_constant_data(on, step);
            bool then_waits = step < &LAST(*steps) && step[1].is_wait;
            write_command(out, wave,
                          &(framed_command){
                              {step->command, data.count, data.items, NOWHERE}, false, then_waits});
        }
    }
    text_add(out, ")\n");
}

void emit_circuitpython(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &python_syntax);
    EACH(const compiled *, wave, *waves) {
        const sequence *refresh = &(*wave)->target.chip->sequences[SEQUENCE_REFRESH];
        if (compiled_needs_old_image(*wave)) {
            diag_error(log, "unsupported", (*wave)->source->at,
                       "%s needs the old image, and CircuitPython never supplies it",
                       (*wave)->source->name);
            diag_hint(log, "use a waveform that treats every pixel by its new colour alone, such "
                           "as ghost_reduce");
        }
        write_summary(out, &python_syntax, *wave);
        write_planes(out, *wave);
        if ((*wave)->target.chip->select_each_byte)
            text_add(out, "# This chip needs always_toggle_chip_select=True.\n");
        framed_list commands = framed_start(*wave, &python_syntax, out, log);
        text_printf(
            out,
            "# Pass this to EPaperDisplay as start_sequence, with two_byte_sequence_length=True,\n"
            "# refresh_display_command=0x%02x and busy_state=%s. Waits for BUSY are fixed delays "
            "here.\n"
            "%s_SEQUENCE = (\n",
            refresh->count ? refresh->items[0].command : 0,
            (*wave)->target.chip->busy_high ? "True" : "False",
            constant_prefix((*wave)->source->name));
        EACH(const framed_command, item, commands)
            write_command(out, *wave, item);
        text_add(out, ")\n");
        write_stop(out, *wave);
    }
}
