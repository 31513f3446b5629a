/* The table of readers, and how a file's kind is told. */
#include "base/path.h"
#include "base/suggest.h"
#include "import/capture/capture.h"

#include <string.h>

/* The first that recognises a file reads it. */
const input_kind input_kinds[] = {
    {"lua", NULL, NULL, "a script"},
    {"bin", is_binary, read_flat_file,
     "raw bytes: a table, a table with its voltages, or an OTP dump"},
    {"trace", is_trace, read_capture,
     "what a driver sends: a register dump with reset and wait lines"},
    {"regs", is_dump, read_dump, "a register dump"},
    {"capture", is_capture, read_capture,
     "a bus capture from sigrok or Saleae: CSV, VCD or decoder output"},
    {"source", is_driver_source, read_driver_source,
     "driver source: C, C++, Python, Rust, Go, C#, Dart or devicetree"},
    {"hex", is_hex, read_flat_file, "the same bytes as bin, as text from a forum or a serial log"},
    {"otp", NULL, read_flat_file, "bin or hex that must be an OTP dump"},
    {NULL, NULL, NULL, NULL},
};

static bool has_call(const char *code, const char *name) {
    for (const char *at = code; (at = strstr(at, name)); at++)
        if (at[strlen(name) + strspn(at + strlen(name), " ")] == '{')
            return true;
    return false;
}

bool import_is_script(const source *file, const import_request *request) {
    if (request->kind)
        return same(request->kind, "lua");
    const char *extension = path_extension(file->name);
    if (same(extension, ".lua"))
        return true;
    if (!file->text || (*extension && !same(extension, ".txt")) || strstr(file->text, "#include"))
        return false;
    return has_call(file->text, "waveform") || has_call(file->text, "phase") ||
           (strstr(file->text, "require") && strstr(file->text, "return"));
}

static const input_kind *choose_kind(const importer *run) {
    const char *asked = run->request->kind;
    if (!asked && !run->file->text && has_source_extension(run->file))
        asked = "source"; /* a stray NUL does not make it a table */
    string_list names = {0};
    for (const input_kind *kind = input_kinds; kind->name; kind++) {
        if (asked ? same(asked, kind->name) : kind->recognises && kind->recognises(run))
            return kind;
        PUSH(names, kind->name);
    }
    diag_trouble(run->log, "usage", "unknown kind of input '%s'", asked ? asked : "");
    diag_hint(run->log, "%s", suggest(asked ? asked : "", &names, "kinds"));
    return NULL;
}

waveform_list import_file(const source *file, file_set *files, const import_request *request,
                          import_uses *uses, diagnostics *log) {
    file = log_as_text(file);
    importer run = {.file = file, .files = files, .request = request, .uses = uses, .log = log};
    int first = log->list.count;
    bool is_logged = request->log_path && file->text && !capture_looks_like_trace(file);
    const input_kind *kind = is_logged ? NULL : choose_kind(&run);
    if (is_logged)
        read_logged_driver(&run);
    else if (kind)
        kind->read(&run);
    if (importer_failed_since(&run, first))
        return (waveform_list){0};
    return run.waves;
}

void import_as_text(const source *file, file_set *files, const import_request *request,
                    import_text wanted, import_uses *uses, text *out, diagnostics *log) {
    importer run = {.file = file, .files = files, .request = request, .uses = uses, .log = log};
    if (wanted == IMPORT_TRACE)
        run.trace = out;
    else
        run.description = out;
    const input_kind *kind = import_is_script(file, request) ? input_kinds : choose_kind(&run);
    if (kind && kind->read == read_driver_source) {
        read_driver_source(&run);
    } else if (kind) {
        diag_trouble(log, "usage", "%s is made from a driver's source, which %s is not",
                     wanted == IMPORT_TRACE ? "with import, a trace" : "a panel's description",
                     file->name);
        if (wanted == IMPORT_TRACE)
            diag_hint(log, "for the trace of a waveform, leave out the word import");
    }
}
