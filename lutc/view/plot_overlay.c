/* Draws several updates over each other. Rows differ between modes, so it follows pixels instead.
 */
#include "view/plot.h"
#include "view/plot_parts.h"

#include <math.h>

enum { WIDTH = 960, TOP = 30, VOLTS_HEIGHT = 84, KEY_LINE = 18, SHORT_CURVES = 100 };
enum { VOLTS_COLUMN = 2, IMPULSE_COLUMN, LIGHTNESS_COLUMN };

static const struct {
    const char *name;
    bool from_white, to_white;
} changes[] = {{"black to white", false, true},
               {"white to black", true, false},
               {"white stays white", true, true},
               {"black stays black", false, false}};

/* Later lines are thinner, so that one which lies on another hides nothing. */
static const char *line_style(int index) {
    static const char *const styles[MOST_OVERLAID] = {
        "lw 4 lc rgb '#e69f00'", "lw 2 lc rgb '#0072b2'", "lw 2 dt (6,4) lc rgb '#000000'",
        "lw 2 dt (2,4) lc rgb '#cc79a7'"};
    return styles[index];
}

static void add_key(canvas *c, const update_list *updates) {
    for (int i = 0; i < updates->count; i++) {
        double y = 1 - (c->y + KEY_LINE / 2.0) / c->made->height;
        const char *words = format("%.60s: %.0f ms", update_label(updates, i),
                                   update_frames_ms(&updates->items[i]));
        text_printf(c->out,
                    "set arrow from screen %.4f, screen %.4f to screen %.4f, screen %.4f nohead "
                    "%s\nset label %s at screen %.4f, screen %.4f left\n",
                    (double)LEFT / WIDTH, y, (LEFT + 30.0) / WIDTH, y, line_style(i),
                    gnuplot_quote(words), (LEFT + 38.0) / WIDTH, y);
        c->y += KEY_LINE;
    }
}

static void add_tracks(canvas *c, const update_list *updates) {
    for (int i = 0; i < updates->count; i++) {
        const panel_update *update = &updates->items[i];
        const compiled *first = update_first(update);
        film on =
            ink_films(target_ink(&first->target), ink_temperature(first, c->how->celsius)).nominal;
        int white = update->levels - 1;
        for (int change = 0; change < COUNT_OF(changes); change++) {
            pulse_list pulses = pulses_of_update(update, changes[change].from_white * white,
                                                 changes[change].to_white * white);
            EACH(const ink_pulse, one, pulses)
                c->top_volts = fmax(c->top_volts, fabs(one->volts));
            plot_track(c, change * MOST_OVERLAID + i, &pulses, &on, changes[change].from_white);
        }
    }
}

static void add_panel(const canvas *c, const update_list *updates, int change, int column,
                      const char *caption) {
    text lines = {0};
    for (int i = 0; i < updates->count; i++)
        if (column != LIGHTNESS_COLUMN || !updates->items[i].has_red)
            text_item(&lines, ", ",
                      format("$track%d using 1:%d with lines %s", change * MOST_OVERLAID + i,
                             column, line_style(i)));
    if (!lines.length)
        text_add(&lines, "-1");
    text_printf(c->out,
                "set label '%s: %s' at graph 0, graph 1 left offset 0,0.8\nplot %s\nunset label; "
                "unset arrow\n",
                changes[change].name, caption, lines.bytes);
}

figure plot_overlay(const update_list *updates, const sim_options *how) {
    figure made = {.width = WIDTH};
    made.height = TOP + updates->count * KEY_LINE +
                  COUNT_OF(changes) * (VOLTS_HEIGHT + CURVES_GAP) +
                  3 * (SHORT_CURVES + CURVES_GAP) + FOOT;
    canvas c = {.made = &made,
                .out = &made.commands,
                .how = how,
                .top_volts = 1,
                .left = LEFT,
                .right = WIDTH - RIGHT,
                .y = TOP / 3};
    EACH(const panel_update, update, *updates)
        c.span_ms = fmax(c.span_ms, 1.01 * update_frames_ms(update));
    plot_begin(&c);
    add_tracks(&c, updates);
    add_key(&c, updates);
    text_printf(c.out,
                "unset key; set format x ''; set yrange [%g:%g]; set ytics %g; set ylabel 'V'\n",
                -1.2 * c.top_volts, 1.2 * c.top_volts, c.top_volts);
    for (int change = 0; change < COUNT_OF(changes); change++) {
        plot_place(&c, VOLTS_HEIGHT, CURVES_GAP);
        add_panel(&c, updates, change, VOLTS_COLUMN,
                  "volts across the ink, positive towards black");
    }
    plot_place(&c, SHORT_CURVES, CURVES_GAP);
    text_add(c.out, "set yrange [*<-0.1:0.1<*]; set ytics autofreq; set ylabel 'V·s'\n");
    add_panel(&c, updates, 0, IMPULSE_COLUMN, "running impulse");
    text_add(c.out,
             "unset ylabel; set yrange [-0.06:1.06]; set ytics ('black' 0, '' 0.5, 'white' 1)\n");
    for (int change = 0; change < 2; change++) {
        plot_place(&c, SHORT_CURVES, CURVES_GAP);
        if (change == 1)
            text_add(c.out, "set format x '%g'; set xlabel 'ms' offset 0,0.6\n");
        add_panel(&c, updates, change, LIGHTNESS_COLUMN, "lightness, an estimate");
    }
    text_add(c.out, "unset multiplot\n");
    return made;
}
