/* lutc calibrate: a folder with a step wedge, or a description fitted to its readings. */
#include "base/escape.h"
#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "job/calibrate.h"

static void write_wedge(const invocation *call, const target *on, double celsius,
                        diagnostics *log) {
    const char *folder = option_text(call->given, "-o");
    const char *readings = format("%s/readings.csv", folder);
    const char *script_path = format("%s/wedge.lua", folder);
    if (!calibrate_can_play_wedge(call->load.files, on, celsius, log))
        return;
    if (path_is_file(readings) && !option_flag(call->given, "--force"))
        diag_trouble(log, "io", "%s already exists and will not be overwritten", readings);
    if (diag_failed(log) || !output_make_folder(folder, log))
        return;
    wedge made = calibrate_make_wedge(on, celsius, script_path);
    output_list files = {0};
    PUSH(files, (output_file){script_path, made.script});
    PUSH(files, (output_file){format("%s/card.png", folder), made.card});
    PUSH(files, (output_file){readings, made.readings});
    if (!invocation_save_all(call, &files, log))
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

static text fit_report(const calibration *result) {
    const fit *found = &result->found;
    const ink *model = &found->ink;
    text out = {0};
    text_printf(&out, "Fitted to %s: residual %s RMS, %s at worst, in their own units.\n",
                plural(result->reading_count, "reading"), decimal(model->residual, 3),
                decimal(found->worst, 3));
    text_printf(&out, "  swing     %s ms at 15 V and 25 °C\n", decimal(model->swing_ms, 1));
    text_printf(&out, "  softness  %s\n", decimal(model->softness, 2));
    text_printf(&out, "  gamma     %s%s\n", decimal(model->gamma, 2),
                found->fitted_gamma ? "" : " (kept: that needs a second voltage)");
    text_printf(&out, "  doubling  %s °C%s\n", decimal(model->doubling, 1),
                found->fitted_doubling ? "" : " (kept: that needs a second temperature)");
    text_printf(
        &out, "  black %s, white %s%s\n", decimal(model->black, 2), decimal(model->white, 2),
        result->are_shares ? " (shares of the range, so the description keeps its L* values)" : "");
    text_add(
        &out,
        "A small residual shows that the curve fits these patches, not that the model is true.\n");
    return out;
}

static void write_fit(const invocation *call, const target *on, const panel_update *levels,
                      diagnostics *log) {
    const char *output = option_text(call->given, "-o");
    calibration result;
    if (!calibrate_fit(call->load.files, on->panel, levels, call->given->inputs.items[0], output,
                       &result, log))
        return;
    text report = fit_report(&result);
    if (!output || invocation_save(call, output, &result.description, log))
        output_write(NULL, &report, log);
}

static void calibrate_levels(invocation *call, diagnostics *log) {
    option_refuse(call->given, "--temperature", "levels are read at 25 °C", log);
    if (call->given->inputs.count != 1)
        diag_trouble(log, "usage",
                     "--for needs one file of readings, with the columns level and lightness");
    if (diag_failed(log) || !invocation_read(call, log))
        return;
    call->load.inputs = option_list(call->given, "--for");
    loaded waves = invocation_load(call, log);
    if (!waves.complete || diag_failed(log))
        return;
    update_list updates = updates_of(&waves.waves);
    const target *on = &update_first(updates.items)->target;
    if (updates.count != 1 || updates.items[0].levels <= 2 || !on->panel)
        diag_trouble(log, "usage",
                     "--for takes one waveform of greys, or one set of passes, for a panel");
    else
        write_fit(call, on, updates.items, log);
}

int command_calibrate(invocation *call, diagnostics *log) {
    const options *given = call->given;
    if (option_flag(given, "--for")) {
        calibrate_levels(call, log);
        return diag_exit_status(log);
    }
    option_refuse(given, "-D", "it sets a parameter of the script named by --for", log);
    const char *panel_name = option_text(given, "--panel");
    double celsius = option_number(given, "--temperature", 25, -50, 100, log);
    if (!panel_name || given->inputs.count > 1 ||
        (!given->inputs.count && !option_flag(given, "-o"))) {
        diag_trouble(log, "usage",
                     "calibrate needs --panel, and either -o FOLDER or one file of readings");
        diag_hint(log,
                  "first: lutc calibrate --panel NAME -o wedge\n"
                  "then:  lutc calibrate wedge/readings.csv --panel NAME -o calibrated.xml\n"
                  "or, for greys: lutc calibrate levels.csv --for grays.lua -o calibrated.xml");
        return EXIT_TROUBLE;
    }
    if (given->inputs.count)
        option_refuse(given, "--temperature", "each reading has its own, in the column celsius",
                      log);
    target on;
    if (diag_failed(log) || !target_of_panel(call->load.files, panel_name, &on, log))
        return diag_exit_status(log);
    if (given->inputs.count)
        write_fit(call, &on, NULL, log);
    else
        write_wedge(call, &on, celsius, log);
    return diag_exit_status(log);
}
