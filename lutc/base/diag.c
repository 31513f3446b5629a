/* Keeps findings, and prints each with its source line and hint. */
#include "base/diag.h"

#include "base/escape.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_QUOTE = 160, LONGEST_MESSAGE = 2000, MOST_PRINTED = 200 };

static const char *vformat(const char *pattern, va_list arguments)
    __attribute__((format(printf, 1, 0)));

static const char *vformat(const char *pattern, va_list arguments) {
    text out = {0};
    text_vprintf(&out, pattern, arguments);
    if (out.length <= LONGEST_MESSAGE)
        return out.bytes;
    const char *shortened = format("%.*s ...", LONGEST_MESSAGE, out.bytes);
    mem_free(out.bytes);
    return shortened;
}

void diag_add(diagnostics *log, severity level, const char *check, position at, const char *pattern,
              ...) {
    va_list arguments;
    va_start(arguments, pattern);
    PUSH(log->list, (diagnostic){level, check, at, vformat(pattern, arguments), NULL, NULL});
    va_end(arguments);
}

void diag_trouble(diagnostics *log, const char *check, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    diag_error(log, check, NOWHERE, "%s", vformat(pattern, arguments));
    va_end(arguments);
    log->trouble = true;
}

void diag_hint(diagnostics *log, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    LAST(log->list).hint = vformat(pattern, arguments);
    va_end(arguments);
}

void diag_take(diagnostics *log, const diagnostics *other, severity least) {
    EACH(const diagnostic, finding, other->list)
        if (finding->severity >= least)
            PUSH(log->list, *finding);
    log->trouble |= other->trouble;
}

bool diag_failed_since(const diagnostics *log, int first) {
    for (int i = log->list.count - 1; i >= first; i--)
        if (log->list.items[i].severity == SEVERITY_ERROR)
            return true;
    return false;
}

bool diag_failed(const diagnostics *log) {
    return diag_failed_since(log, 0);
}

int diag_exit_status(const diagnostics *log) {
    if (log->trouble)
        return EXIT_TROUBLE;
    if (diag_failed(log))
        return EXIT_REJECTED;
    return EXIT_DONE;
}

const char *severity_name(severity level) {
    static const char *const names[] = {"note", "warning", "error"};
    return names[level];
}

static void quote_line(position at, text *out) {
    const char *line = at.file && at.line ? at.file->text : NULL;
    for (int number = 1; line && number < at.line; number++) {
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    if (!line || !*line)
        return;
    size_t length = strcspn(line, "\n");
    text_printf(out, "%5d | %s%s\n", at.line,
                escape_line(mem_copy(line, LESSER(length, LONGEST_QUOTE))),
                length > LONGEST_QUOTE ? " ..." : "");
}

static void render_one(const diagnostic *item, text *out) {
    text_add(out, item->at.file ? escape_line(item->at.file->name) : "lutc");
    if (item->at.file && item->at.line)
        text_printf(out, ":%d", item->at.line);
    text_printf(out, ": %s: ", severity_name(item->severity));
    if (item->subject)
        text_printf(out, "in %s: ", escape_line(item->subject));
    text_printf(out, "%s [%s]\n", escape_line(item->message), item->check);
    quote_line(item->at, out);
    const char *rest = item->hint ? item->hint : "";
    for (const char *line; (line = next_line(&rest));)
        text_printf(out, "      = %s\n", escape_line(line));
}

/* A loop in a script, or an imported table's groups, can give one finding many times. */
static bool repeats(const diagnostic *item, const diagnostic *before) {
    return item->at.file == before->at.file && item->at.line == before->at.line &&
           item->subject == before->subject && item->severity == before->severity &&
           same(item->message, before->message);
}

void diag_render(const diagnostics *log, text *out) {
    int printed = 0;
    int errors = 0;
    int hidden = 0;
    EACH(const diagnostic, item, log->list) {
        if (item != log->list.items && repeats(item, item - 1))
            continue;
        /* A flood of notes must not hide the errors behind it. */
        int rank = printed;
        if (item->severity == SEVERITY_ERROR)
            rank = errors++;
        if (rank < MOST_PRINTED) {
            render_one(item, out);
            printed++;
        } else {
            hidden++;
        }
    }
    if (hidden)
        text_printf(out, "lutc: %d more findings are not shown\n", hidden);
}

void diag_flush(diagnostics *log) {
    text out = {0};
    diag_render(log, &out);
    fputs(text_string(&out), stderr);
    *log = (diagnostics){0};
}
