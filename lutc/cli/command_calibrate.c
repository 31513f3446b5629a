#include "base/escape.h"
#include "base/output.h"
#include "base/path.h"
#include "base/source.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/save.h"
#include "device/catalog.h"
#include "tune/fit.h"
#include "tune/wedge.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static bool wedge_passes(const target *on, double celsius, diagnostics *log) {
    text content = wedge_make(on, on->device, celsius).script;
    load_plan plan = {0};
    script *host = script_open(source_from_bytes("wedge.lua", content.bytes, content.length),
                               &plan.import.include_folders);
    diagnostics findings = {0};
    load_script(&plan, host, &findings);
    script_close(host);
    diag_take(log, &findings, SEVERITY_WARNING);
    return !diag_failed(&findings);
}

static void write_wedge(const options *line, const target *on, double celsius, diagnostics *log) {
    if (!wedge_passes(on, celsius, log))
        return;
    const char *folder = option_text(line, "-o");
    const char *readings = format("%s/readings.csv", folder),
               *script_path = format("%s/wedge.lua", folder);
    if (path_is_file(readings) && !option_flag(line, "--force"))
        diag_trouble(log, "io", "%s already exists and will not be overwritten", readings);
    else if (mkdir(folder, 0777) && errno != EEXIST)
        diag_trouble(log, "io", "cannot make the folder %s: %s", folder, strerror(errno));
    if (diag_failed(log))
        return;
    wedge made = wedge_make(on, catalog_name_in(script_path, on->device), celsius);
    output_list files = {0};
    PUSH(files, (output_file){script_path, made.script});
    PUSH(files, (output_file){format("%s/card.png", folder), made.card});
    PUSH(files, (output_file){readings, made.readings});
    if (!save_all(line, &files, log))
        return;
    text out = {0};
    text_printf(
        &out,
        "Wrote wedge.lua, card.png and readings.csv to %s. In that folder:\n\n"
        "  1. lutc play wedge.lua --image card.png --port PORT\n"
        "  2. After each of the %d passes, put the L* of the four strips into readings.csv.\n"
        "  3. lutc calibrate readings.csv --panel PANEL -o calibrated.xml\n",
        escape_line(folder), made.passes);
    output_write(NULL, &out, log);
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

static void write_fit(const options *line, const target *on, diagnostics *log) {
    const char *output = option_text(line, "-o");
    const source *file = source_read(line->inputs.items[0], SOURCE_SIZE_LIMIT, log);
    reading_list readings = file ? readings_parse(file, log) : (reading_list){0};
    fit result;
    if (diag_failed(log) || !fit_ink(&readings, on->panel->ink, (position){file, 0}, &result, log))
        return;
    ink *model = &result.ink;
    bool are_shares = model->white < 2;
    text out = {0};
    text_printf(
        &out,
        "Fitted to %s: residual %s RMS, %s at worst, in their own units.\n"
        "  swing     %s ms at 15 V and 25 °C\n  softness  %s\n  gamma     %s%s\n"
        "  doubling  %s °C%s\n  black %s, white %s%s\n"
        "A small residual shows that the curve fits these patches, not that the model is true.\n",
        plural(readings.count, "reading"), decimal(model->residual, 3), decimal(result.worst, 3),
        decimal(model->swing_ms, 1), decimal(model->softness, 2), decimal(model->gamma, 2),
        result.fitted_gamma ? "" : " (kept: that needs a second voltage)",
        decimal(model->doubling, 1),
        result.fitted_doubling ? "" : " (kept: that needs a second temperature)",
        decimal(model->black, 2), decimal(model->white, 2),
        are_shares ? " (shares of the range, so the description keeps its L* values)" : "");
    if (are_shares) {
        model->residual *=
            (on->panel->ink.white - on->panel->ink.black) / (model->white - model->black);
        model->black = on->panel->ink.black;
        model->white = on->panel->ink.white;
    }
    text description = described_with(on->panel, model, output, log);
    if (!output || save(line, output, &description, log))
        output_write(NULL, &out, log);
}

int command_calibrate(const options *line, diagnostics *log) {
    const char *output = option_text(line, "-o");
    double celsius = option_number(line, "--temperature", 25, -50, 100, log);
    waveform *probe = waveform_new("wedge", NOWHERE);
    probe->panel.text = option_text(line, "--panel");
    if (!probe->panel.text || line->inputs.count > 1 || (!line->inputs.count && !output)) {
        diag_trouble(log, "usage",
                     "calibrate needs --panel, and either -o FOLDER or one file of readings");
        diag_hint(log, "first: lutc calibrate --panel NAME -o wedge\n"
                       "then:  lutc calibrate wedge/readings.csv --panel NAME -o calibrated.xml");
        return EXIT_TROUBLE;
    }
    if (line->inputs.count)
        option_refuse(line, "--temperature", "each reading has its own, in the column celsius",
                      log);
    target on;
    if (diag_failed(log) || !target_of(probe, &on, log))
        return diag_exit_status(log);
    if (line->inputs.count)
        write_fit(line, &on, log);
    else if (on.chip->ram == RAM_SINGLE)
        diag_error(
            log, "unsupported", NOWHERE,
            "the wedge drives four strips at once, which takes two image planes, and %s has one",
            on.chip->id);
    else
        write_wedge(line, &on, celsius, log);
    return diag_exit_status(log);
}
