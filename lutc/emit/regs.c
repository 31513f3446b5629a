/* The register dump. */
#include "compile/label.h"
#include "emit/emit.h"

enum { BYTES_PER_LINE = 24 };

void emit_regs(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    EACH(const compiled *, wave, *waves) {
        text_printf(out, "%s# %s\n", out->length ? "\n" : "", label_write(*wave));
        EACH(const reg, item, (*wave)->registers) {
            text_printf(out, "%02x:", item->code);
            for (int at = 0; at < item->length; at += BYTES_PER_LINE)
                text_printf(
                    out, "%s %s\n", at ? "   " : "",
                    hex_string(item->bytes + at, LESSER(item->length - at, BYTES_PER_LINE)));
        }
    }
}
