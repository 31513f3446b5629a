/* Puts diagnostics into words: the worst first, and each once. */
#include "base/diag.h"
#include "base/escape.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_PRINTED = 200, LONGEST_QUOTE = 160, MOST_SUBJECTS = 12 };

/* One finding, and the waveforms that have it. */
typedef struct {
    const diagnostic *first;
    string_list subjects;
} finding;

typedef LIST(finding) finding_list;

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

static const char *severity_label(severity level, bool in_colour) {
    static const char *const colours[] = {
        [SEVERITY_NOTE] = "36", [SEVERITY_WARNING] = "33", [SEVERITY_ERROR] = "31"};
    return in_colour ? format("\033[1;%sm%s\033[0m", colours[level], severity_name(level))
                     : severity_name(level);
}

static void render_one(const finding *found, bool in_colour, bool is_quoted, text *out) {
    const diagnostic *item = found->first;
    text_add(out, item->at.file ? escape_line(item->at.file->name) : "lutc");
    if (item->at.file && item->at.line)
        text_printf(out, ":%d", item->at.line);
    text_printf(out, ": %s: ", severity_label(item->severity, in_colour));
    if (found->subjects.count)
        text_printf(out, "in %s: ", escape_line(join(&found->subjects, ", ")));
    text_printf(out, "%s [%s]\n", escape_line(item->message), item->check);
    if (is_quoted)
        quote_line(item->at, out);
    const char *rest = item->hint ? item->hint : "";
    for (const char *line; (line = next_line(&rest));)
        text_printf(out, "      = %s\n", escape_line(line));
}

/* A loop in a script gives one finding many times, and a driver's waveforms often share theirs. */
static bool belongs_to(const diagnostic *item, const finding *found, bool is_verbose) {
    const diagnostic *first = found->first;
    if (item->at.file != first->at.file || !same(item->message, first->message) ||
        !item->subject != !first->subject)
        return false;
    if (item->at.line == first->at.line &&
        (!item->subject || list_has(&found->subjects, item->subject)))
        return true;
    return !is_verbose && item->subject && !list_has(&found->subjects, item->subject) &&
           found->subjects.count < MOST_SUBJECTS &&
           same(item->hint ? item->hint : "", first->hint ? first->hint : "");
}

static finding *finding_for(const diagnostic *item, finding_list *found, bool is_verbose) {
    for (int i = found->count - 1; i >= GREATER(found->count - MOST_PRINTED, 0); i--)
        if (belongs_to(item, &found->items[i], is_verbose))
            return &found->items[i];
    PUSH(*found, (finding){.first = item});
    return &LAST(*found);
}

static finding_list findings_of(const diagnostics *log, severity level) {
    finding_list found = {0};
    EACH(const diagnostic, item, log->list) {
        if (item->severity != level)
            continue;
        finding *one = finding_for(item, &found, log->is_verbose);
        if (item->subject && !list_has(&one->subjects, item->subject))
            PUSH(one->subjects, item->subject);
    }
    return found;
}

/* Adds it to those that have been quoted. */
static bool is_new_place(position_list *quoted, position at) {
    EACH(const position, earlier, *quoted)
        if (earlier->file == at.file && earlier->line == at.line)
            return false;
    PUSH(*quoted, at);
    return true;
}

static void render(const diagnostics *log, bool in_colour, text *out) {
    int total = 0;
    int hidden = 0;
    text counts = {0};
    position_list quoted = {0};
    for (int level = SEVERITY_ERROR; level >= SEVERITY_NOTE; level--) {
        finding_list found = findings_of(log, (severity)level);
        EACH(const finding, one, found) {
            if (total++ < MOST_PRINTED || log->is_verbose)
                render_one(one, in_colour, log->is_verbose || is_new_place(&quoted, one->first->at),
                           out);
            else
                hidden++;
        }
        if (found.count)
            text_item(&counts, ", ", plural(found.count, severity_name((severity)level)));
    }
    if (hidden)
        text_printf(out, "lutc: %d more findings are not shown; --verbose gives all\n", hidden);
    if (total > 1 && !log->trouble)
        text_printf(out, "lutc: %s in all\n", counts.bytes);
}

void diag_render(const diagnostics *log, text *out) {
    render(log, false, out);
}

static bool wants_colour(void) {
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return isatty(STDERR_FILENO) && !(refusal && *refusal) && terminal && !same(terminal, "dumb");
}

void diag_flush(diagnostics *log) {
    text out = {0};
    render(log, wants_colour(), &out);
    fputs(text_string(&out), stderr);
    *log = (diagnostics){.is_verbose = log->is_verbose};
}
