/* Puts the simulator's results together in the form that was asked for. */
#include "job/simulate.h"

#include "check/check.h"
#include "view/json.h"
#include "view/plot.h"
#include "view/traces.h"

#include <math.h>

void simulate_check(const load_request *request, const loaded *from, const sim_options *how,
                    diagnostics *log) {
    int first = log->list.count;
    check_ink(&from->waves, how->celsius, log);
    load_settle(request, &from->waves, first, log);
}

static void write_text(const compiled_list *waves, const sim_options *how, const pictures *made,
                       terminal screen, text *out) {
    double span_ms = 0;
    EACH(const compiled *, wave, *waves)
        span_ms = fmax(span_ms, timeline_ms(&(*wave)->timeline));
    EACH(const compiled *, wave, *waves) {
        summary_write(*wave, how, out);
        text_char(out, '\n');
        terminal_draw(*wave, span_ms, screen, out);
        text_add(out, waves->count > 1 ? "\n" : "");
    }
    summary_write_across(waves, how, out);
    if (made->map.caption)
        text_printf(out, "\n%s\n", made->map.caption);
}

static void write_page(const compiled_list *waves, const sim_options *how, const pictures *made,
                       bool reloads, diagnostics *log, text *out) {
    report page = {.waves = waves, .how = how, .reloads = reloads};
    EACH(const report_image, preview, made->previews)
        PUSH(page.images, *preview);
    if (made->map.caption)
        PUSH(page.images, made->map);
    report_write(&page, log, out);
}

static void write_plot(const compiled_list *waves, const sim_options *how, const char *kind,
                       diagnostics *log, text *out) {
    if (waves->count > MOST_PLOTTED) {
        diag_trouble(log, "usage",
                     "a plot holds %d waveforms, and there are %d: use --only or --temperature",
                     MOST_PLOTTED, waves->count);
        return;
    }
    figure plot = plot_waveforms(waves, how);
    gnuplot_render(&plot, kind, out, log);
}

text simulate_present(const compiled_list *waves, const sim_options *how, const pictures *made,
                      const presentation *wanted, diagnostics *log) {
    text out = {0};
    switch (wanted->kind) {
    case SHOW_TEXT:
        write_text(waves, how, made, wanted->screen, &out);
        break;
    case SHOW_PAGE:
        write_page(waves, how, made, wanted->reloads, log, &out);
        break;
    case SHOW_CSV:
        traces_csv(waves, &out);
        break;
    case SHOW_VCD:
        traces_vcd(waves, &out);
        break;
    case SHOW_PLOT:
        write_plot(waves, how, wanted->plot_kind, log, &out);
        break;
    }
    return out;
}

text simulate_json(const compiled_list *waves, const sim_options *how, const pictures *made,
                   const diagnostics *log) {
    cJSON *result = json_report(waves);
    json_add_simulation(result, waves, how);
    if (made->map.caption) {
        cJSON *map = JSON(cJSON_AddObjectToObject)(result, "impulse_map");
        json_number(map, "updates", (double)made->updates);
        json_number(map, "min_vs", made->least);
        json_number(map, "max_vs", made->most);
    }
    text out = {0};
    json_finish(result, log, &out);
    return out;
}
