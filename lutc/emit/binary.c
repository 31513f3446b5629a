/* The table bytes and nothing else. */
#include "emit/emit.h"

void emit_binary(const compiled_list *waves, text *out, diagnostics *log) {
    const compiled *wave = waves->items[0];
    text left_out = {0};
    EACH(const reg, item, wave->registers) {
        if (chip_is_table(wave->target.chip, item->code))
            text_append(out, item->bytes, (size_t)item->length);
        else
            text_item(&left_out, ", ",
                      format("%02x: %s", item->code, hex_string(item->bytes, item->length)));
    }
    diag_note(log, "not-expressed", wave->source->at,
              "bin holds only the tables; send these too: %s", text_string(&left_out));
}
