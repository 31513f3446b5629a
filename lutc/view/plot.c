/* Colours are from Okabe and Ito's palette, and nothing rests on colour alone. */
#include "base/utf8.h"
#include "compile/explain.h"
#include "ink/charge.h"
#include "ink/ink.h"
#include "model/impulse.h"
#include "view/plot_parts.h"
#include "view/sections.h"

#include <math.h>

enum { LANE = 62, LANE_GAP = 6 };
enum { MOST_COLUMNS = 4, CHARACTER_PIXELS = 7 };

void plot_place(canvas *c, int height, int gap) {
    double width = c->made->width;
    double total = c->made->height;
    c->y += gap;
    text_printf(c->out,
                "set lmargin at screen %.5f; set rmargin at screen %.5f\n"
                "set tmargin at screen %.5f; set bmargin at screen %.5f\n",
                c->left / width, c->right / width, 1 - c->y / total, 1 - (c->y + height) / total);
    c->y += height;
}

static double pixels_of(const canvas *c, double ms) {
    return ms / c->span_ms * (c->right - c->left);
}

/* Cuts text to the pixels that it may take, at a character boundary. */
static const char *fitted(const char *string, double pixels) {
    char *cut = string_copy(string);
    int room = (int)(pixels / CHARACTER_PIXELS);
    if (display_width(cut) <= room)
        return cut;
    char *end = cut;
    for (int count = 0; *end && count < room;) {
        end++;
        if (!utf8_continues(*end))
            count++;
    }
    *end = '\0';
    return format("%s…", cut);
}

/* `density` is how many characters of this style fit in the room of an ordinary one. */
static void add_heading_line(const canvas *c, const char *words, double below, double density,
                             const char *style) {
    text_printf(c->out, "set label %s at screen %.5f, screen %.5f left %s\n",
                gnuplot_quote(fitted(words, (c->right - c->left + RIGHT) * density)),
                (double)c->left / c->made->width, 1 - (c->y + below) / c->made->height, style);
}

void plot_heading(const canvas *c, const char *title, const char *subtitle) {
    add_heading_line(c, title, 16, 0.85, "font " BOLD_FONT);
    add_heading_line(c, subtitle, 34, 1.05, "textcolor rgb '#555555'");
}

static void add_heading(const canvas *c) {
    const compiled *wave = c->wave;
    const band *range = &wave->source->band;
    const char *title = c->label;
    if (range->set && title == wave->source->name)
        title = format("%s, %d to %d °C", range->set, range->from, range->to);
    const char *facts =
        format("%s, %s at %s Hz", explain_ms(wave, timeline_ms(&wave->timeline)),
               plural(wave->timeline.frames, "frame"), decimal(wave->rate.value, 1));
    const char *subtitle = format("%s; %s%s", facts, target_name(&wave->target),
                                  wave->encoded ? "" : "; does not fit");
    plot_heading(c, title, subtitle);
}

/* Titles take whichever of two lines has room; where neither has, only the number is tried. */
static void add_section_titles(const canvas *c, const section_list *sections) {
    double used[2] = {-100, -100};
    EACH(const section, part, *sections) {
        const char *repeats = part->runs > 1 ? format(" ×%d", part->runs) : "";
        const char *title =
            fitted(section_title(c->wave, part), fmax(pixels_of(c, part->ms) * 1.6, 70));
        const char *choices[] = {format("%s%s", title, repeats),
                                 format("%d%s", part->number, repeats)};
        double middle = pixels_of(c, part->start_ms + part->ms / 2);
        for (int attempt = 0; attempt < 4; attempt++) {
            int line = attempt % 2;
            double half = display_width(choices[attempt / 2]) * CHARACTER_PIXELS / 2.0;
            double at = fmin(middle, c->right - c->left + RIGHT - half);
            if (at - half < used[line] + 4)
                continue;
            text_printf(c->out, "set label %s at first %g, graph 1 center offset 0,%.1f\n",
                        gnuplot_quote(choices[attempt / 2]), at / pixels_of(c, 1),
                        0.6 + 0.9 * line);
            used[line] = at + half;
            break;
        }
    }
}

static void add_shading(const canvas *c, const section_list *sections) {
    for (int i = 0; i < sections->count; i++) {
        const section *part = &sections->items[i];
        text_printf(c->out,
                    "set object rect from %g, graph 0 to %g, graph 1 behind fc rgb '%s' fs solid 1 "
                    "noborder\n",
                    part->start_ms, part->start_ms + part->ms, i % 2 ? "#e4e4e4" : "#f6f6f6");
        for (int run = 1; run < part->runs && pixels_of(c, part->ms / part->runs) > 20; run++)
            text_printf(
                c->out,
                "set arrow from %g, graph 0 to %g, graph 1 nohead back dt 3 lc rgb '#888888'\n",
                part->start_ms + part->ms * run / part->runs,
                part->start_ms + part->ms * run / part->runs);
    }
}

static void add_xon_marks(const canvas *c) {
    enum { LABEL_PIXELS = 34 };
    const timeline *played = &c->wave->timeline;
    double now = 0;
    double last_label = -INFINITY;
    for (int i = 0; i < played->segments.count;) {
        bool is_on = played->segments.items[i].drive.xon;
        double start = now;
        for (; i < played->segments.count && played->segments.items[i].drive.xon == is_on; i++)
            now += segment_ms(played, &played->segments.items[i]);
        if (!is_on)
            continue;
        text_printf(
            c->out,
            "set arrow from %g, graph 0.08 to %g, graph 0.08 nohead front lw 4 lc rgb '#e69f00'\n",
            start, now);
        if (pixels_of(c, start) > last_label + LABEL_PIXELS) {
            text_printf(c->out, "set label 'XON' at %g, graph 0.24 left front boxed offset 0.5,0\n",
                        start);
            last_label = pixels_of(c, start);
        }
    }
}

static void add_lane_data(const canvas *c, int row) {
    static const unsigned colours[LEVEL_COUNT] = {0xffffff, 0x222222, 0x56b4e9, 0xd55e00};
    const compiled *wave = c->wave;
    segment_list own = segments_of_rows(&wave->timeline.segments, ROW_BIT(row) | ROW_BIT(ROW_VCOM));
    double now = 0;
    text_add(c->out, "$lane << END\n# start ms, end ms, volts, colour, volts across the ink\n");
    EACH(const segment, part, own) {
        double end = now + segment_ms(&wave->timeline, part);
        int level = part->drive.levels[row];
        text_printf(c->out, "%.7g %.7g %g %u %g\n", now, end,
                    level_volts(wave->rails.volts, row, level), colours[level],
                    pixel_volts(wave->rails.volts, part->drive.levels, row));
        now = end;
    }
    text_printf(c->out, "%.7g %.7g 0 0 0\nEND\n", now, now);
}

static void add_lane(canvas *c, int row) {
    const compiled *wave = c->wave;
    bool shows_difference = row != ROW_VCOM && timeline_drives(&wave->timeline, ROW_VCOM);
    double high = wave->rails.volts[RAIL_VSH];
    double low = wave->rails.volts[RAIL_VSL];
    plot_place(c, LANE, LANE_GAP);
    add_lane_data(c, row);
    if (row == ROW_VCOM)
        add_xon_marks(c);
    if (row == ROW_VCOM && timeline_drives(&wave->timeline, ROW_VCOM))
        text_add(c->out, "set label 'outline: source minus VCOM' at graph 1, graph 0.86 right "
                         "front offset -0.5,0 textcolor rgb '#007a59'\n");
    if (c->top_volts > 1.5 * fmax(high, -low)) { /* the scale has to reach source minus VCOM */
        high -= low;
        low = -high;
    }
    text_printf(
        c->out,
        "set label '%s' at graph 0, graph 0.5 right offset -1.2,0 font " BOLD_FONT "\n"
        "set ytics ('%+g V' %g, '%+g V' %g, '' 0)\n"
        "plot $lane using 1:3:1:2:(0):3:4 with boxxyerror fs solid 1 noborder lc rgb variable%s\n"
        "unset label\n",
        row_name(wave->target.mode, row), high, high, low, low,
        shows_difference ? ", $lane using 1:5 with steps lw 1.5 lc rgb '#009e73'" : "");
}

static void add_column(canvas *c) {
    section_list sections = sections_of(c->wave);
    text_printf(c->out,
                "\nunset object; unset arrow; unset key; unset ylabel; unset xlabel\n"
                "set format x ''; set yrange [%g:%g]\n",
                -1.22 * c->top_volts, 1.22 * c->top_volts);
    add_heading(c);
    add_section_titles(c, &sections);
    add_shading(c, &sections);
    c->y += HEAD - LANE_GAP;
    for (int row = 0; row < ROW_COUNT; row++)
        if (row != ROW_VCOM && (compiled_rows(c->wave) & ROW_BIT(row)))
            add_lane(c, row);
    add_lane(c, ROW_VCOM);
    text_add(c->out, "unset arrow\n");
    const char *time_axis = format("set format x '%%g'; set xlabel 'ms%s' offset 0,0.6\n",
                                   compiled_is_estimate(c->wave) ? " (estimate)" : "");
    text_add(c->out, ink_applies(c->wave) ? "" : time_axis);
    plot_place(c, CURVES, CURVES_GAP);
    plot_impulse(c);
    if (ink_applies(c->wave)) {
        text_add(c->out, time_axis);
        plot_place(c, CURVES, CURVES_GAP);
        plot_lightness(c);
    }
}

static void widen_scales(canvas *c, const compiled *wave) {
    c->top_volts =
        fmax(c->top_volts, fmax(wave->rails.volts[RAIL_VSH], -wave->rails.volts[RAIL_VSL]));
    for (int row = 0; row < PIXEL_ROWS; row++) {
        double sum = 0;
        c->top_volts = fmax(c->top_volts, charge_peak_volts(wave, row));
        EACH(const segment, part, wave->timeline.segments) {
            sum += pixel_volts(wave->rails.volts, part->drive.levels, row) *
                   segment_ms(&wave->timeline, part) / 1000;
            c->top_impulse = fmax(c->top_impulse, fabs(sum));
        }
    }
}

void plot_begin(const canvas *c) {
    text_printf(
        c->out,
        "set multiplot\nset style textbox opaque noborder\n"
        "set border lc rgb '#999999'; set tics nomirror out scale 0.4 textcolor rgb '#333333'\n"
        "set xzeroaxis lt 1 lc rgb '#777777'\nset xrange [0:%g]\n",
        c->span_ms);
}

static int column_height(const panel_update *update) {
    if (update_is_layered(update))
        return plot_levels_height(update);
    const compiled *wave = update_first(update);
    return HEAD + __builtin_popcount(compiled_rows(wave)) * (LANE + LANE_GAP) +
           (1 + ink_applies(wave)) * (CURVES + CURVES_GAP) + 2 * FOOT;
}

figure plot_updates(const update_list *updates, const sim_options *how) {
    figure made = {0};
    canvas c = {
        .made = &made, .out = &made.commands, .how = how, .top_volts = 1, .top_impulse = 0.1};
    int block = 0;
    EACH(const panel_update, update, *updates) {
        EACH(const update_pass, one, update->passes)
            widen_scales(&c, one->wave);
        c.span_ms = fmax(c.span_ms, update_frames_ms(update));
        block = GREATER(block, column_height(update));
    }
    int columns = LESSER(updates->count, MOST_COLUMNS);
    int column_width;
    if (columns == 1)
        column_width = 960;
    else if (columns == 2)
        column_width = 620;
    else
        column_width = 480;
    made.width = columns * column_width;
    made.height = block * ((updates->count + columns - 1) / columns);
    plot_begin(&c);
    if (columns > 1) /* gnuplot's own choice of tics would overlap */
        text_printf(c.out, "set xtics %g\n",
                    pow(10, floor(log10(c.span_ms))) / (fmod(log10(c.span_ms), 1) < 0.4 ? 2 : 1));
    for (int i = 0; i < updates->count; i++) {
        c.wave = update_first(&updates->items[i]);
        c.label = update_label(updates, i);
        c.left = i % columns * column_width + LEFT;
        c.right = (i % columns + 1) * column_width - RIGHT;
        c.y = i / columns * block;
        if (update_is_layered(&updates->items[i]))
            plot_levels(&c, &updates->items[i]);
        else
            add_column(&c);
    }
    text_add(c.out, "unset multiplot\n");
    return made;
}
