/* The register dump. */
#include "compile/label.h"
#include "emit/common.h"
#include "emit/emit.h"

void emit_regs(const compiled_list *waves, text *out, diagnostics *log) {
    (void)log;
    EACH(const compiled *, wave, *waves) {
        text_printf(out, "%s# %s\n", out->length ? "\n" : "", label_write(*wave));
        write_guesses(out, *wave);
        EACH(const reg, item, (*wave)->registers) {
            text_command(out, item->code, item->bytes, item->length);
            text_char(out, '\n');
        }
    }
}
