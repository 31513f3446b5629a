/* Checks the request, and reads back the trace and the findings that python/lutc_log leaves. */
#include "job/log.h"

#include "base/escape.h"
#include "base/path.h"
#include "job/log_python.h"

/* Python stops itself at the time limit. This is for it to write the trace before it is killed. */
enum { GRACE_SECONDS = 15 };

static bool check_pins(const string_list *pins, diagnostics *log) {
    string_list roles = {0};
    string_list names = {0};
    EACH(const char *, item, *pins) {
        string_list parts = split(*item, "=");
        if (parts.count != 2 || !IS_ONE_OF(parts.items[0], "dc", "reset", "busy", "cs") ||
            !same(join(&parts, "="), *item)) {
            diag_trouble(log, "usage",
                         "--pins takes dc, reset, busy and cs, as in dc=25,reset=17, not '%s'",
                         *item);
            return false;
        }
        if (list_has(&roles, parts.items[0]) || list_has(&names, parts.items[1])) {
            diag_trouble(log, "usage", "'%s' repeats a role or a pin of --pins", *item);
            return false;
        }
        PUSH(roles, parts.items[0]);
        PUSH(names, parts.items[1]);
    }
    return true;
}

static bool check_program(const log_request *request, diagnostics *log) {
    if (same(request->program, "-")) {
        diag_trouble(log, "usage", "the program must be a file: standard input is left to it");
        return false;
    }
    const source *file = files_read(request->files, request->program, SOURCE_SIZE_LIMIT, log);
    if (!file || !source_require_text(file, log))
        return false;
    if (IS_ONE_OF(path_extension(request->program), ".py", ""))
        return true;
    diag_trouble(log, "usage", "%s is not a Python program", request->program);
    diag_hint(log, "a driver in another language can print its own trace: see \"From a trace or a "
                   "capture\" in the manual");
    return false;
}

/* Each line is a severity, a message and perhaps a hint, with tabs between them. */
static void take_findings(const char *findings, diagnostics *log) {
    string_list lines = split(findings, "\n");
    EACH(const char *, line, lines) {
        string_list parts = split(*line, "\t");
        if (parts.count < 2)
            continue;
        severity level = SEVERITY_NOTE;
        while (level < SEVERITY_ERROR && !same(severity_name(level), parts.items[0]))
            level++;
        diag_add(log, level, "input", NOWHERE, "%s", parts.items[1]);
        if (parts.count > 2)
            diag_hint(log, "%s", parts.items[2]);
    }
}

static bool collect(const char *folder, const char *program, text *trace, diagnostics *log) {
    const source *findings = source_peek(format("%s/findings", folder), SOURCE_SIZE_LIMIT);
    const source *sent = source_peek(format("%s/trace", folder), CAPTURE_SIZE_LIMIT);
    if (!findings || !findings->text) {
        diag_error(log, "input", NOWHERE, "python3 ended without leaving a log");
        return false;
    }
    take_findings(findings->text, log);
    if (!sent)
        return false;
    text_printf(trace, "# Traced by lutc: what %s sent to pretended hardware.\n",
                escape_comment(path_base(program)));
    text_append(trace, sent->bytes, sent->size);
    return true;
}

bool log_program(const log_request *request, text *trace, diagnostics *log) {
    if (!check_pins(&request->pins, log) || !check_program(request, log))
        return false;
    const char *folder = python_unpack(log);
    if (!folder)
        return false;
    string_list arguments = {0};
    PUSH(arguments, folder);
    PUSH(arguments, format("%ld", request->most_refreshes));
    PUSH(arguments, decimal(request->seconds, 3));
    PUSH(arguments, join(&request->pins, ","));
    PUSH(arguments, request->program);
    EACH(const char *, argument, request->arguments)
        PUSH(arguments, *argument);
    bool has_trace = python_run(folder, &arguments, request->seconds + GRACE_SECONDS, log) &&
                     collect(folder, request->program, trace, log);
    python_remove(folder);
    return has_trace;
}
