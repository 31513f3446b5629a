/* Writes the page, with its plot and pictures inside it. */
#include "view/report.h"

#include "base/escape.h"
#include "base/version.h"
#include "compile/explain.h"
#include "view/listing.h"
#include "view/plot.h"
#include "view/terminal.h"

static const char style[] =
    "body{font:15px/1.5 system-ui,sans-serif;color:#222;background:#fff;"
    "max-width:70rem;margin:2rem auto;padding:0 1rem}"
    "h1,h2{overflow-wrap:anywhere}h2{border-bottom:1px solid #ddd;margin-top:2rem}"
    "pre{background:#f6f6f6;padding:.8rem;overflow:auto;font-size:13px;line-height:1.35}"
    "pre.error,pre.warning,pre.note{white-space:pre-wrap;overflow-wrap:anywhere}"
    "pre.error{border-left:5px solid #d55e00}pre.warning{border-left:5px solid #e69f00}"
    "pre.note{border-left:5px solid #999}"
    "img{max-width:100%}figure{display:inline-block;margin:0 1.5rem 1rem 0;vertical-align:top}"
    "figure img{border:1px solid #999;image-rendering:pixelated}"
    "figcaption{max-width:16rem;font-size:13px}"
    "summary{cursor:pointer}footer{color:#555;font-size:13px;margin-top:2rem}";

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
    for (int i = 0; i < log->list.count && i < 200; i++) {
        text rendered = {0};
        diag_render(&(diagnostics){.list = {&log->list.items[i], 1, 1}}, &rendered);
        add_block(out, severity_name(log->list.items[i].severity), &rendered);
    }
}

static void add_plot(const report *page, diagnostics *log, text *out) {
    compiled_list shown = {page->waves->items, LESSER(page->waves->count, MOST_PLOTTED), 0};
    figure plot = plot_waveforms(&shown, page->how);
    diagnostics problems = {0};
    text drawn = {0};
    text_add(out, "<h2>Plot</h2>\n");
    if (gnuplot_render(&plot, "svg", &drawn, &problems)) {
        add_image(out, "svg+xml", &drawn,
                  "The levels of each row over time, their impulse and predicted lightness");
        return;
    }
    PUSH(log->list, problems.list.items[0]);
    LAST(log->list).severity = SEVERITY_NOTE;
    EACH(const compiled *, wave, shown)
        terminal_draw(*wave, timeline_ms(&(*wave)->timeline), (terminal){120, false, true}, &drawn);
    add_block(out, "picture", &drawn);
}

static text annotated_bytes(const compiled *wave) {
    text out = {0};
    EACH(const reg, item, wave->registers) {
        byte_line_list lines = explain_lines(wave, item);
        text_printf(&out, "0x%02X, %s\n", item->code, explain_register(wave, item));
        EACH(const byte_line, line, lines)
            text_printf(&out, "  %3d  %-42s %s\n", line->offset,
                        hex_string(item->bytes + line->offset, line->length),
                        escape_line(line->meaning));
    }
    return out;
}

static void add_waveform(const compiled *wave, const char *label, const sim_options *how,
                         text *out) {
    text summary = {0};
    text groups = {0};
    text bytes = wave->encoded ? annotated_bytes(wave) : (text){0};
    summary_write(wave, how, &summary);
    listing_groups(wave, &groups);
    text_printf(out, "<h2>%s</h2>\n", escape_html(escape_line(label)));
    if (wave->source->description)
        text_printf(out, "<p>%s</p>\n", escape_html(escape_line(wave->source->description)));
    add_block(out, "summary", &summary);
    text_add(out, "<details open><summary>Groups and phases</summary>\n");
    add_block(out, "groups", &groups);
    text_add(out, "</details>\n<details open><summary>Bytes</summary>\n");
    add_block(out, "bytes", &bytes);
    text_add(out, "</details>\n");
}

void report_write(const report *page, diagnostics *log, text *out) {
    text names = {0};
    text across = {0};
    EACH(const compiled *, wave, *page->waves)
        text_item(&names, ", ", (*wave)->source->name);
    const char *title = names.length ? escape_html(escape_line(names.bytes)) : "No waveform";
    text_printf(out,
                "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width\">\n"
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
                "img-src data:; style-src 'unsafe-inline'\">\n"
                "%s<title>%s - lutc</title>\n<style>%s</style>\n</head>\n<body>\n<h1>%s</h1>\n",
                page->reloads ? "<meta http-equiv=\"refresh\" content=\"1\">\n" : "", title, style,
                title);
    add_findings(log, out);
    if (page->waves->count)
        add_plot(page, log, out);
    text_add(out, page->images.count ? "<h2>Pictures</h2>\n" : "");
    EACH(const report_image, image, page->images) {
        text_add(out, "<figure>");
        add_image(out, "png", &image->png, image->caption);
        text_printf(out, "<figcaption>%s</figcaption></figure>\n",
                    escape_html(escape_line(image->caption)));
    }
    summary_write_across(page->waves, page->how, &across);
    add_block(out, "summary", &across);
    for (int i = 0; i < page->waves->count; i++)
        add_waveform(page->waves->items[i], compiled_label(page->waves, i), page->how, out);
    text_add(out, "<footer>Simulated by lutc " LUTC_VERSION
                  ", not measured on a panel. Frames and impulse follow from the bytes; "
                  "BUSY times and lightness are estimates.</footer>\n</body>\n</html>\n");
}
