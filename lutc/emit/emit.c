/* The table of back ends, and what is checked before any of them runs. */
#include "emit/emit.h"

#include "base/path.h"
#include "base/suggest.h"
#include "check/gate.h"
#include "device/catalog.h"
#include "emit/common.h"

const backend backends[] = {
    {"header",
     {".h", ".hpp"},
     false,
     emit_header,
     "C and C++, for your own driver or lutc's runtime"},
    {"regs", {".regs"}, false, emit_regs, "register dump: what an upload sends, in order"},
    {"trace",
     {".trace"},
     false,
     emit_trace,
     "all that is sent for one refresh; from a driver, what its code sends"},
    {"bin", {".bin"}, true, emit_binary, "the table bytes alone, in register order"},
    {"lua", {".lua"}, false, emit_lua, "a script, with the groups as written"},
    {"python", {".py"}, false, emit_python, "bytes objects for Python and MicroPython"},
    {"rust", {".rs"}, false, emit_rust, "constants for no_std Rust"},
    {"zephyr",
     {".overlay", ".dtsi"},
     false,
     emit_devicetree,
     "full and partial profiles for Zephyr's devicetree"},
    {"waveshare",
     {NULL},
     false,
     emit_waveshare,
     "Waveshare's flat array, with the voltages after the table"},
    {"waveshare_py",
     {NULL},
     false,
     emit_waveshare_python,
     "the same as lists, for Waveshare's Python drivers"},
    {"gxepd2",
     {NULL},
     false,
     emit_gxepd2,
     "PROGMEM arrays and their upload, for a GxEPD2 panel class"},
    {"circuitpython",
     {NULL},
     false,
     emit_circuitpython,
     "a start sequence for CircuitPython's EPaperDisplay"},
    {"bb_epaper", {NULL}, false, emit_bb_epaper, "an init sequence for bb_epaper"},
    {NULL, {NULL}, false, NULL, NULL},
};

const backend *backend_choose(const char *name, const char *path, diagnostics *log) {
    const char *extension = path ? path_extension(path) : "";
    string_list names = {0};
    if (same(name, "waveshare") && same(extension, ".py"))
        name = "waveshare_py";
    for (const backend *item = backends; item->name; item++) {
        bool by_extension =
            word_index(item->extensions, name ? format(".%s", name) : extension) >= 0;
        if (same(name, item->name) || by_extension || (!name && !*extension))
            return item;
        PUSH(names, item->name);
    }
    if (name && !same(name, "c")) {
        diag_trouble(log, "usage", "unknown format '%s'", name);
        diag_hint(log, "%s", suggest(name, &names, "formats"));
    } else if (!name) {
        diag_trouble(log, "usage", "no format goes with the extension %s", extension);
        diag_hint(log, "name one with -f: %s", join(&names, ", "));
    }
    return same(name, "c") ? backends : NULL;
}

static void check_names_differ(const compiled_list *waves, diagnostics *log) {
    for (int i = 0; i < waves->count; i++) {
        for (int j = 0; j < i; j++) {
            const waveform *earlier = waves->items[j]->source;
            const waveform *later = waves->items[i]->source;
            if (!same(constant_prefix(earlier->name), constant_prefix(later->name)))
                continue;
            diag_error(log, "name", later->at,
                       "\"%s\" and \"%s\" (%s:%d) would get the same name in the output",
                       later->name, earlier->name, earlier->at.file->name, earlier->at.line);
            diag_hint(log,
                      "give each waveform its own name = \"...\", in ASCII letters and digits");
        }
    }
}

/* The other formats are for drivers that play one table for each picture. */
static void warn_if_passes_are_lost(const backend *format_of, const compiled_list *waves,
                                    diagnostics *log) {
    if (IS_ONE_OF(format_of->name, "header", "regs", "trace", "lua", "python", "rust"))
        return;
    EACH(const compiled *, wave, *waves) {
        const pass_place *place = &(*wave)->source->pass;
        if (!place->set || place->index > 0)
            continue;
        diag_warn(log, "not-expressed", (*wave)->source->at,
                  "format %s holds the tables of %s, but not that they are passes of one picture",
                  format_of->name, place->set);
        diag_hint(log, "play them in order, each with its planes from 'lutc image -f planes'; or "
                       "use the header and lutc_paint");
    }
}

/* An output that names a user's description must do so from its own folder. */
static compiled_list seen_from(const char *path, const compiled_list *waves) {
    compiled_list moved = {0};
    EACH(const compiled *, wave, *waves) {
        compiled *copy = mem_copy(*wave, sizeof **wave);
        copy->target.device = catalog_name_in(path, copy->target.device);
        if (copy->source->former_name) {
            waveform *renamed = mem_copy(copy->source, sizeof *renamed);
            renamed->name = renamed->former_name;
            copy->source = renamed;
        }
        PUSH(moved, copy);
    }
    return moved;
}

void backend_run(const backend *format_of, const compiled_list *waves, const char *path, text *out,
                 diagnostics *log) {
    int first = log->list.count;
    if (format_of->one_waveform && waves->count > 1) {
        diag_trouble(log, "usage", "format %s holds one waveform, and there are %d",
                     format_of->name, waves->count);
        diag_hint(log, "choose one, as in --only %s", waves->items[0]->source->name);
    }
    EACH(const compiled *, wave, *waves)
        gate_require(*wave, log);
    compiled_list moved = seen_from(path, waves);
    check_names_differ(&moved, log);
    warn_if_passes_are_lost(format_of, waves, log);
    if (!diag_failed_since(log, first))
        format_of->write(&moved, out, log);
}
