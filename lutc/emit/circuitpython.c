/* A start sequence for epaperdisplay.EPaperDisplay. Its one-byte lengths stop at 127, so this uses
   the two-byte form. */
#include "emit/emit.h"
#include "emit/framed.h"

enum { HAS_DELAY = 0x80, DELAY_MS = 200 /* a sequence cannot wait for BUSY */ };

static void write_command(text *out, const compiled *wave, const framed_command *item) {
    text_printf(out, "    b\"\\x%02x\\x%02x\\x%02x\"  ", item->sent.code,
                item->then_waits ? HAS_DELAY : 0, item->sent.length);
    write_comment(out, &python_syntax,
                  item->is_waveform ? register_title(wave, &item->sent)
                                    : format("0x%02X, set-up", item->sent.code));
    framed_write_data(out, &python_syntax, wave, item);
    if (item->then_waits)
        text_printf(out, "    b\"\\x%02x\"  # %d ms\n", DELAY_MS, DELAY_MS);
}

void emit_circuitpython(const compiled_list *waves, text *out, diagnostics *log) {
    write_banner(out, &python_syntax);
    EACH(const compiled *, wave, *waves) {
        const sequence *refresh = &(*wave)->target.chip->sequences[SEQUENCE_REFRESH];
        write_summary(out, &python_syntax, *wave);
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
    }
}
