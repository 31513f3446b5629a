/* Draws all the passes of an update on one time axis. */
#include "compile/explain.h"
#include "view/plot_parts.h"

#include <math.h>

enum { STRIP = 17, STRIPS_GAP = 66, TALL_CURVES = 200 };

int plot_levels_height(const panel_update *update) {
    return STRIPS_GAP + update->levels * STRIP + CURVES + TALL_CURVES + 2 * (CURVES_GAP + FOOT);
}

static void add_passes(const canvas *c, const panel_update *update) {
    double start = 0;
    for (int i = 0; i < update->passes.count; i++) {
        double end = start + timeline_ms(&update->passes.items[i].wave->timeline);
        text_printf(c->out,
                    "set object rect from %g, graph 0 to %g, graph 1 behind fc rgb '%s' fs solid 1 "
                    "noborder\n"
                    "set label 'pass %d' at first %g, graph 1 center offset 0,0.7\n",
                    start, end, i % 2 ? "#e4e4e4" : "#f6f6f6", i, (start + end) / 2);
        start = end;
    }
}

static void add_strips(canvas *c, const panel_update *update) {
    enum { TO_BLACK = 0x222222, TO_WHITE = 0x56b4e9 };
    text_add(c->out, "$strips << END\n# start ms, end ms, level, colour\n0 0 0 0\n");
    for (int level = 0; level < update->levels; level++) {
        pulse_list pulses = pulses_of_update(update, update->levels - 1, level);
        double now = 0;
        EACH(const ink_pulse, one, pulses) {
            if (one->volts != 0)
                text_printf(c->out, "%.7g %.7g %d %d\n", now, now + one->ms, level,
                            one->volts > 0 ? TO_BLACK : TO_WHITE);
            now += one->ms;
        }
    }
    text_add(c->out, "END\n");
    plot_place(c, update->levels * STRIP, STRIPS_GAP);
    text_printf(c->out,
                "unset xzeroaxis; set yrange [-0.6:%d.6]; set ytics 0, 1; set ylabel 'level'\n"
                "plot $strips using 1:3:1:2:($3-0.36):($3+0.36):4 with boxxyerror fs solid 1 "
                "noborder lc rgb variable\n"
                "unset label; set xzeroaxis lt 1 lc rgb '#777777'\n",
                update->levels - 1);
}

/* A line for each level, from dark blue for black to orange for white. */
static void add_curves(const canvas *c, const panel_update *update, int column,
                       const char *caption) {
    text lines = {0};
    for (int level = 0; level < update->levels; level++) {
        double share = level / (update->levels - 1.0);
        text_item(&lines, ", ",
                  format("$track%d using 1:%d with lines lw 1.5 lc rgb '#%02x%02x%02x'", level,
                         column, (int)(230 * share), (int)(50 + 109 * share),
                         (int)(130 * (1 - share))));
    }
    text_printf(c->out,
                "set label '%s' at graph 0, graph 1 left offset 0,0.8\nplot %s\nunset label\n",
                caption, text_string(&lines));
}

void plot_levels(canvas *c, const panel_update *update) {
    double celsius = ink_temperature(c->wave, c->how->celsius);
    film on = ink_films(target_ink(&c->wave->target), celsius).nominal;
    text_add(c->out, "\nunset object; unset arrow; unset key; unset xlabel; set format x ''\n");
    plot_heading(c, c->label,
                 format("%s; %s; black pulses drive to black, blue ones to white",
                        explain_ms(c->wave, update_frames_ms(update)),
                        target_name(&c->wave->target)));
    add_passes(c, update);
    add_strips(c, update);
    for (int level = 0; level < update->levels; level++) {
        pulse_list pulses = pulses_of_update(update, update->levels - 1, level);
        plot_track(c, level, &pulses, &on, update->lacks_page ? update->page_is_white[level] : 1);
    }
    plot_place(c, CURVES, CURVES_GAP);
    text_printf(c->out, "set yrange [*:*]; set ytics %g; set ylabel 'V·s'\n",
                fmax(ceil(c->top_impulse / 2), 0.5));
    add_curves(c, update, 3, "running impulse, positive towards black");
    plot_place(c, TALL_CURVES, CURVES_GAP);
    text_add(c->out, "unset ylabel; set yrange [-0.06:1.06]; set ytics ('black' 0, '' 0.5, 'white' "
                     "1)\nset format x '%g'; set xlabel 'ms' offset 0,0.6\n");
    add_curves(c, update, 4, format("lightness at %g °C, an estimate", celsius));
}
