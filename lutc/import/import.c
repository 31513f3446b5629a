#include "import/import.h"

const input_kind input_kinds[] = {
    {"lua", NULL, NULL, "a script"},
    {NULL, NULL, NULL, NULL},
};

bool import_is_script(const source *file, const import_request *request) {
    return file && (!request->kind || same(request->kind, "lua"));
}

waveform_list import_file(const source *file, const import_request *request, diagnostics *log) {
    diag_error(log, "input", (position){file, 0}, "unknown kind of input '%s'", request->kind);
    return (waveform_list){0};
}
