#include "base/output.h"
#include "base/parse.h"
#include "base/path.h"
#include "cli/commands.h"
#include "cli/load.h"
#include "cli/pictures.h"
#include "cli/watch.h"
#include "emit/json.h"
#include "sim/charge.h"
#include "sim/ink.h"
#include "sim/plot.h"
#include "sim/terminal.h"
#include "sim/traces.h"

#include <math.h>

#define KINDS "svg png pdf gp csv vcd html txt"

typedef struct {
    load_plan plan;
    const char *output, *kind; /* both NULL for the terminal */
    bool watching;
} job;

static const char *output_kind(const options *line, diagnostics *log) {
    const char *output = option_text(line, "-o"), *kind = option_text(line, "-f");
    if (!kind && (!output || same(output, "-")))
        return NULL;
    kind = kind ? kind : path_extension(output) + (*path_extension(output) != 0);
    if (index_in("gnuplot plt gpi", kind) >= 0)
        return "gp";
    if (index_in(KINDS, kind) < 0) {
        diag_trouble(log, "usage", "sim has no format '%s'", kind);
        diag_hint(log, "end the file's name with one of these, or give it to -f: " KINDS);
    }
    return kind;
}

static void read_updates(const options *line, const compiled_list *waves, sim_options *how,
                         diagnostics *log) {
    int wave_count = waves->count;
    const char *given = option_text(line, "--updates");
    string_list parts = split(given ? given : "", ",");
    if (parts.count <= 1) {
        how->updates = option_whole(line, "--updates", 0, 1, 1000000000, log);
        return;
    }
    long *cycle = NEW_ARRAY(long, parts.count);
    bool valid = parts.count == wave_count;
    for (int i = 0; valid && i < parts.count; i++)
        valid = parse_whole(parts.items[i], 1, 100000, &cycle[i]);
    if (valid && !charge_worst_across(waves).loop)
        option_refuse(line, "--updates",
                      "the waveforms are not for one panel, so they cannot take turns", log);
    else if (valid)
        how->cycle = cycle;
    else
        diag_trouble(
            log, "usage",
            "--updates takes one number, or one from 1 to 100000 for each waveform (%d here)",
            wave_count);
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

static void write_page(const job *asked, const compiled_list *waves, const sim_options *how,
                       const pictures *made, diagnostics *log, text *out) {
    report page = {.waves = waves, .how = how, .reloads = asked->watching};
    EACH(const report_image, preview, made->previews)
        PUSH(page.images, *preview);
    if (made->map.caption)
        PUSH(page.images, made->map);
    emit_report(&page, log, out);
}

static bool render(const job *asked, const compiled_list *waves, const sim_options *how,
                   const pictures *made, diagnostics *log, text *out) {
    if (!asked->kind || same(asked->kind, "txt")) {
        write_text(waves, how, made,
                   asked->kind ? (terminal){80, false, false} : terminal_of_output(), out);
    } else if (same(asked->kind, "html")) {
        write_page(asked, waves, how, made, log, out);
    } else if (!gnuplot_knows(asked->kind)) {
        (same(asked->kind, "csv") ? traces_csv : traces_vcd)(waves, out);
    } else if (waves->count > MOST_PLOTTED) {
        diag_trouble(log, "usage",
                     "a plot holds %d waveforms, and there are %d: use --only or --temperature",
                     MOST_PLOTTED, waves->count);
    } else {
        figure plot = plot_waveforms(waves, how);
        gnuplot_render(&plot, asked->kind, out, log);
    }
    return !log->trouble;
}

static void print_json(const compiled_list *waves, const sim_options *how, const pictures *made,
                       diagnostics *log) {
    cJSON *result = json_report(waves);
    json_add_simulation(result, waves, how);
    if (made->map.caption) {
        cJSON *map = cJSON_AddObjectToObject(result, "impulse_map");
        json_number(map, "updates", (double)made->updates);
        json_number(map, "min_vs", made->least);
        json_number(map, "max_vs", made->most);
    }
    text out = {0};
    json_finish(result, log, &out);
    output_write(NULL, &out, log);
}

static bool any_is_predicted(const compiled_list *waves) {
    EACH(const compiled *, wave, *waves)
        if (ink_applies(*wave))
            return true;
    return false;
}

static int simulate(const job *asked, diagnostics *log) {
    const load_plan *plan = &asked->plan;
    const options *line = plan->line;
    loaded result = load_inputs(plan, log);
    sim_options how = {.spi_hz = option_number(line, "--spi", 4e6, 1e3, 1e8, log),
                       .celsius = plan->import.has_temperature ? &plan->import.celsius : NULL};
    pictures made = {0};
    bool is_page = same(asked->kind, "html"), wants_json = option_flag(line, "--json");
    if (result.complete) {
        int first = log->list.count;
        read_updates(line, &result.waves, &how, log);
        if (!result.uses.bands && !any_is_predicted(&result.waves))
            option_refuse(line, "--temperature", "the ink model says nothing about red", log);
        summary_check(&result.waves, &how, log);
        load_settle(plan, &result.waves, first, log);
    }
    if (result.complete && (is_page || option_flag(line, "--image") ||
                            option_flag(line, "--preview") || option_flag(line, "--impulse-map"))) {
        made = pictures_make(line, &result.waves, &how, is_page || option_flag(line, "--preview"),
                             log);
        result.complete = made.map.caption != NULL;
    }
    bool usable = load_viewer_status(plan, &result, log) == EXIT_DONE;
    text out = {0};
    if (!usable && is_page && asked->watching)
        write_page(asked, &(compiled_list){0}, &how, &(pictures){0}, log, &out);
    else if (usable && (asked->kind || !wants_json))
        usable = render(asked, &result.waves, &how, &made, log, &out);
    output_list files = {0};
    if (out.length && (usable || asked->watching))
        PUSH(files, (output_file){asked->output, out});
    if (usable)
        pictures_add_files(line, &made, &files);
    save_all(line, &files, log);
    if (wants_json)
        print_json(&result.waves, &how, &made, log);
    return load_viewer_status(plan, &result, log);
}

static bool simulate_again(void *context, diagnostics *log) {
    simulate(context, log);
    return true;
}

/* A plot or a trace has no place for totals. */
static void refuse_idle_options(const options *line, const char *kind, diagnostics *log) {
    bool is_page = same(kind, "html");
    bool has_summary = !kind || same(kind, "txt") || is_page || option_flag(line, "--json");
    bool has_map = option_flag(line, "--impulse-map"), has_preview = option_flag(line, "--preview");
    if (!has_summary) {
        const char *reason =
            format("the %s output does not show it; the summary, the report and --json do", kind);
        option_refuse(line, "--spi", reason, log);
        if (!has_map)
            option_refuse(line, "--rounds", reason, log);
        if (!has_map && !has_preview) {
            option_refuse(line, "--updates", reason, log);
            option_refuse(line, "--image", reason, log);
        }
    } else if (!is_page && !has_map && !has_preview && !option_flag(line, "--image")) {
        option_refuse(line, "--rounds",
                      "it repeats images; add --image or --impulse-map, or use --updates", log);
    }
}

int command_sim(const options *line, diagnostics *log) {
    job asked = {.output = option_text(line, "-o"),
                 .kind = output_kind(line, log),
                 .watching = option_flag(line, "--watch")};
    if (option_flag(line, "--json") && asked.kind && !asked.output)
        diag_trouble(log, "usage", "--json takes standard output: add -o for the %s", asked.kind);
    refuse_idle_options(line, asked.kind, log);
    if (!load_plan_read(line, &asked.plan, log) || diag_failed(log))
        return diag_exit_status(log);
    asked.plan.predicts_ink = true;
    if (!asked.watching)
        return simulate(&asked, log);
    watch(&(watched_job){simulate_again, &asked}, &line->inputs);
    return EXIT_DONE;
}
