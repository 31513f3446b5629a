/* Checks a step wedge before it is handed out, and writes a fit into a panel's description. */
#include "job/calibrate.h"

#include "device/catalog.h"
#include "device/xml.h"
#include "job/load.h"

/* Readings whose white is outside these cannot be L*. */
enum { LOWEST_WHITE_L_STAR = 2, HIGHEST_WHITE_L_STAR = 100 };
enum { MOST_KEPT_READINGS = 256 }; /* as the schema allows */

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
    text out = {0};
    element root = xml_open(module->at.file, "panel", log);
    const source *chip_file = module->chip->at.file;
    if (!chip_file->built_in)
        xml_set(root, "chip", catalog_name_in(output, chip_file->name));
    xml_remove_children(root, "ink");
    element added = xml_add_child(root, "ink");
    for (int i = 0; i < COUNT_OF(names); i++)
        xml_set(added, names[i], decimal(values[i], 3));
    for (int i = GREATER(fitted->grays.count - MOST_KEPT_READINGS, 0); i < fitted->grays.count;
         i++) {
        element gray = xml_add_child(added, "gray");
        xml_set(gray, "pulses", fitted->grays.items[i].pulses);
        xml_set(gray, "lightness", decimal(fitted->grays.items[i].lightness, 3));
    }
    text_add(&out, xml_document_text(root));
    xml_close(root);
    return out;
}

bool calibrate_fit(file_set *files, const panel *module, const panel_update *levels,
                   const char *readings_path, const char *path, calibration *result,
                   diagnostics *log) {
    const source *file = files_read(files, readings_path, SOURCE_SIZE_LIMIT, log);
    if (!file)
        return false;
    reading_list readings = readings_parse(file, levels != NULL, log);
    position at = {file, 0};
    if (diag_failed(log))
        return false;
    bool is_fitted = levels ? fit_levels(&readings, levels, at, &result->found, log)
                            : fit_ink(&readings, module->ink, at, &result->found, log);
    if (!is_fitted)
        return false;
    ink described = result->found.ink;
    result->reading_count = readings.count;
    result->are_shares =
        described.white < LOWEST_WHITE_L_STAR || (levels && described.white > HIGHEST_WHITE_L_STAR);
    if (result->are_shares) {
        described.residual *=
            (module->ink.white - module->ink.black) / (described.white - described.black);
        described.black = module->ink.black;
        described.white = module->ink.white;
    }
    result->description = described_with(module, &described, path, log);
    return true;
}
