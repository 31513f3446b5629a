/* Checks a step wedge before it is handed out, and writes a fit into a panel's description. */
#include "job/calibrate.h"

#include "device/catalog.h"
#include "device/xml.h"
#include "job/load.h"

/* Readings whose white is below this cannot be L*. */
enum { LOWEST_WHITE_L_STAR = 2 };

bool calibrate_can_play_wedge(file_set *files, const target *on, double celsius, diagnostics *log) {
    if (on->chip->ram == RAM_SINGLE) {
        diag_error(
            log, "unsupported", NOWHERE,
            "the wedge drives four strips at once, which takes two image planes, and %s has one",
            on->chip->id);
        return false;
    }
    text as_seen_from_here = wedge_make(on, on->device, celsius).script;
    return load_own_script(files, "wedge.lua", &as_seen_from_here, log);
}

wedge calibrate_make_wedge(const target *on, double celsius, const char *script_path) {
    return wedge_make(on, catalog_name_in(script_path, on->device), celsius);
}

static text described_with(const panel *module, const ink *fitted, const char *output,
                           diagnostics *log) {
    const char *names[] = {"swing-ms", "softness", "gamma",   "doubling",
                           "black",    "white",    "residual"};
    const double values[] = {fitted->swing_ms, fitted->softness, fitted->gamma,   fitted->doubling,
                             fitted->black,    fitted->white,    fitted->residual};
    string_list pairs = {0};
    for (int i = 0; i < COUNT_OF(names); i++) {
        PUSH(pairs, names[i]);
        PUSH(pairs, decimal(values[i], 3));
    }
    text out = {0};
    element root = xml_open(module->at.file, "panel", log);
    const source *chip_file = module->chip->at.file;
    if (!chip_file->built_in)
        xml_set(root, "chip", catalog_name_in(output, chip_file->name));
    text_add(&out, xml_with_child(root, "ink", &pairs));
    xml_close(root);
    return out;
}

bool calibrate_fit(file_set *files, const panel *module, const char *readings_path,
                   const char *path, calibration *result, diagnostics *log) {
    const source *file = files_read(files, readings_path, SOURCE_SIZE_LIMIT, log);
    if (!file)
        return false;
    reading_list readings = readings_parse(file, log);
    if (diag_failed(log) ||
        !fit_ink(&readings, module->ink, (position){file, 0}, &result->found, log))
        return false;
    ink described = result->found.ink;
    result->reading_count = readings.count;
    result->are_shares = described.white < LOWEST_WHITE_L_STAR;
    if (result->are_shares) {
        described.residual *=
            (module->ink.white - module->ink.black) / (described.white - described.black);
        described.black = module->ink.black;
        described.white = module->ink.white;
    }
    result->description = described_with(module, &described, path, log);
    return true;
}
