/* Writes the page, with its plots and pictures inside it. */
#include "view/report.h"

#include "base/escape.h"
#include "base/source.h"
#include "base/version.h"
#include "compile/explain.h"
#include "picture/ghost_picture.h"
#include "view/figures.h"
#include "view/plot.h"
#include "view/summary.h"
#include "view/terminal.h"
#include "view/waveform_tables.h"

enum { MOST_FINDINGS = 200, FALLBACK_COLUMNS = 120 };

typedef struct {
    const report *page;
    update_list updates;
    diagnostics *log;
    text *out;
    bool lacks_gnuplot;
} writer;

static void add_text(text *out, const char *tag, const char *words) {
    text_printf(out, "<%s>%s</%s>\n", tag, escape_html(escape_line(words)), tag);
}

static void add_list(text *out, const string_list *lines) {
    text_add(out, "<ul>\n");
    EACH(const char *, line, *lines)
        add_text(out, "li", *line);
    text_add(out, "</ul>\n");
}

static void add_table(text *out, table made) {
    table_write_html(&made, false, out);
}

/* As an image, nothing in a plot can act on the page. */
static void add_image(text *out, const char *type, const text *content, const char *description) {
    text_printf(out, "<img alt=\"%s\" src=\"data:image/%s;base64,",
                escape_html(escape_line(description)), type);
    text_base64(out, content->bytes, content->length);
    text_add(out, "\">\n");
}

static void add_block(text *out, const char *kind, const text *content) {
    if (content->length)
        text_printf(out, "<pre class=\"%s\">%s</pre>\n", kind, escape_html(content->bytes));
}

static void add_findings(const diagnostics *log, text *out) {
    text_add(out, log->list.count ? "<h2>Findings</h2>\n" : "<h2>Findings</h2>\n<p>None.</p>\n");
    for (int i = 0; i < log->list.count && i < MOST_FINDINGS; i++) {
        text rendered = {0};
        diag_render(&(diagnostics){.list = {&log->list.items[i], 1, 1}}, &rendered);
        add_block(out, severity_name(log->list.items[i].severity), &rendered);
    }
}

static void add_figure(text *out, const report_image *image) {
    if (!image->png.length) {
        add_text(out, "p", format("%s.", image->caption));
        return;
    }
    text_add(out, "<figure>");
    add_image(out, "png", &image->png, image->caption);
    add_text(out, "figcaption", image->caption);
    text_add(out, "</figure>\n");
}

/* False without gnuplot, which is noted once. */
static bool add_plot(writer *w, figure plot, const char *description) {
    diagnostics problems = {0};
    text drawn = {0};
    if (w->lacks_gnuplot)
        return false;
    if (!gnuplot_render(&plot, "svg", &drawn, &problems)) {
        PUSH(w->log->list, problems.list.items[0]);
        LAST(w->log->list).severity = SEVERITY_NOTE;
        w->lacks_gnuplot = true;
        return false;
    }
    text_add(w->out, "<div class=\"scrolls\">");
    add_image(w->out, "svg+xml", &drawn, description);
    text_add(w->out, "</div>\n");
    return true;
}

static void add_picture_of(writer *w, const panel_update *update) {
    update_list alone = {0};
    PUSH(alone, *update);
    if (add_plot(w, plot_updates(&alone, w->page->how),
                 "The levels of each row over time, their impulse and predicted lightness"))
        return;
    text drawn = {0};
    EACH(const update_pass, one, update->passes)
        terminal_draw(one->wave, timeline_ms(&one->wave->timeline),
                      (terminal){FALLBACK_COLUMNS, false, true}, &drawn);
    add_block(w->out, "picture", &drawn);
}

static void add_details(text *out, const compiled *wave, const char *owner) {
    text_add(out, "<details>");
    add_text(out, "summary", format("Groups and phases%s", owner));
    add_table(out, waveform_phases_table(wave));
    text_add(out, "</details>\n");
    if (!wave->encoded)
        return;
    text_add(out, "<details class=\"bytes\">");
    add_text(out, "summary", format("Bytes%s", owner));
    add_table(out, waveform_bytes_table(wave));
    text_add(out, "</details>\n");
}

static void add_update(writer *w, int index) {
    const panel_update *update = &w->updates.items[index];
    const compiled *first = update_first(update);
    const sim_options *how = w->page->how;
    int frames = 0;
    EACH(const update_pass, one, update->passes)
        frames += one->wave->timeline.frames;
    add_text(w->out, "h2", update_label(&w->updates, index));
    if (first->source->description)
        add_text(w->out, "p", first->source->description);
    add_text(w->out, "p",
             format("%s; %s; %s.%s", summary_update_title(update), plural(frames, "frame"),
                    explain_rails(first),
                    first->encoded ? "" : " The chip cannot hold this; it is shown as written."));
    string_list verdicts = summary_verdicts(update, how);
    PUSH(verdicts, format("upload: %s ms at %s MHz", decimal(summary_upload_ms(first, how), 2),
                          decimal(how->spi_hz / 1e6, 3)));
    add_list(w->out, &verdicts);
    ghost found = ghost_nominal(update, how);
    if (found.size >= FAINTEST_DRAWN_GHOST)
        add_figure(w->out, &(report_image){ghost_picture_caption(&found), ghost_picture(&found)});
    if (index < MOST_PLOTTED)
        add_picture_of(w, update);
    if (update_is_layered(update)) {
        add_table(w->out, figures_passes(update));
        add_table(w->out, figures_levels(update, how));
    } else {
        add_table(w->out, waveform_groups_table(first));
        add_table(w->out, waveform_rows_table(first, ink_temperature(first, how->celsius)));
    }
    EACH(const update_pass, one, update->passes)
        add_details(w->out, one->wave,
                    update->passes.count > 1 ? format(" of %s", one->wave->source->name) : "");
}

static void add_overview(const writer *w) {
    add_table(w->out, figures_overview(&w->updates, w->page->how));
    text_add(w->out, "<p class=\"small\">Time is how long BUSY lasts. Balance is the worst that a "
                     "pixel nets in each update. "
                     "A ghost is a share of the range from black to white. Time, ghost and energy "
                     "are estimates.</p>\n");
}

static void add_together(writer *w) {
    const sim_options *how = w->page->how;
    if (how->every_s > 0) {
        day_figures one_day = figures_day(&w->updates, how);
        add_text(w->out, "h2", one_day.title);
        table_write_html(&one_day.by_band, true, w->out);
        add_list(w->out, &one_day.remarks);
    }
    if (w->updates.count < 2)
        return;
    string_list lines = figures_turns(&w->updates, how);
    add_text(w->out, "h2", lines.count ? "Taking turns on one panel" : "Side by side");
    add_list(w->out, &lines);
    if (w->updates.count <= MOST_OVERLAID)
        add_plot(w, plot_overlay(&w->updates, how), "The waveforms on one time axis");
}

static void add_head(const report *page, const update_list *updates, text *out) {
    string_list names = {0};
    EACH(const panel_update, update, *updates) {
        const char *set = update_first(update)->source->band.set;
        if (!list_has(&names, set))
            PUSH(names, set ? set : update->name);
    }
    const char *title = names.count ? escape_html(escape_line(join(&names, ", "))) : "No waveform";
    text_printf(out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width\">\n"
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                "img-src data:; style-src 'unsafe-inline'\">\n"
                "%s<title>%s - lutc</title>\n<style>%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
                page->reloads ? "<meta http-equiv=\"refresh\" content=\"1\">\n" : "", title,
                source_built_in("lutc/view/report.css")->text, title);
}

void report_write(const report *page, diagnostics *log, text *out) {
    writer w = {page, updates_of(page->waves), log, out, false};
    add_head(page, &w.updates, out);
    if (w.updates.count)
        add_overview(&w);
    add_findings(log, out);
    if (w.updates.count)
        add_together(&w);
    if (page->images.count)
        add_text(out, "h2", "Pictures");
    EACH(const report_image, image, page->images)
        add_figure(out, image);
    for (int i = 0; i < w.updates.count; i++)
        add_update(&w, i);
    text_add(
        out,
        "<footer>Simulated by lutc " LUTC_VERSION
        ", not measured on a panel. Frames and impulse follow from the bytes; "
        "BUSY times, lightness, ghosts and energy are estimates.</footer>\n</body>\n</html>\n");
}
