/* Back ends. Each is one file and one entry in emit.c, and only reads what it is given. */
#ifndef LUTC_EMIT_EMIT_H
#define LUTC_EMIT_EMIT_H

#include "compile/compiled.h"

typedef void emitter(const compiled_list *waves, text *out, diagnostics *log);

typedef struct {
    const char *name;
    const char *extensions[3]; /* ends with NULL; none if only -f selects it */
    bool one_waveform;
    emitter *write;
    const char *summary;
} backend;

extern const backend backends[]; /* ends with a NULL name */

/* By -f's name if given, else by the path's extension, else the C header. */
const backend *backend_choose(const char *name, const char *path, diagnostics *log);
/* `path` is where the output will be written, or NULL. */
void backend_run(const backend *format_of, const compiled_list *waves, const char *path, text *out,
                 diagnostics *log);

emitter emit_header, emit_regs, emit_trace, emit_binary, emit_lua, emit_python, emit_rust,
    emit_devicetree, emit_waveshare, emit_waveshare_python, emit_gxepd2, emit_circuitpython,
    emit_bb_epaper;

#endif
