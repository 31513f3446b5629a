/* Quotes file names for make. */
#include "emit/depfile.h"

#include "base/source.h"

#include <string.h>

static const char *make_word(const char *path, diagnostics *log) {
    if (strpbrk(path, "\n\t;=|%\\")) /* make has no escape that works for these everywhere */
        diag_trouble(log, "usage", "make cannot name the file '%s': rename it, or leave out -MD",
                     path);
    text out = {0};
    for (const char *c = path; *c; c++) {
        if (strchr(" #:*?[$", *c))
            text_char(&out, *c == '$' ? '$' : '\\');
        text_char(&out, *c);
    }
    return text_string(&out);
}

void emit_depfile(const char *output, const string_list *inputs, text *out, diagnostics *log) {
    text empty_rules = {0}; /* so that make carries on when a file is deleted */
    text_printf(out, "%s:", make_word(output, log));
    EACH(const char *, path, *inputs) {
        const char *name = make_word(*path, log);
        text_printf(out, " %s", name);
        text_printf(&empty_rules, "%s:\n", name);
    }
    text_printf(out, "\n%s", text_string(&empty_rules));
}
