/* The two panels under the lanes: running impulse, and predicted lightness. */
#include "base/utf8.h"
#include "ink/ink.h"
#include "model/impulse.h"
#include "view/plot_parts.h"

#include <math.h>

static const char *const colours[PIXEL_ROWS] = {"#000000", "#0072b2", "#cc79a7", "#e69f00"};

/* Dashes differ too, so that no row is told by its colour alone. */
static const char *line_style(int row) {
    static const char *const dashes[PIXEL_ROWS] = {"1", "(14,5)", "(3,4)", "(10,4,2,4)"};
    return format("lw 2 dt %s lc rgb '%s'", dashes[row], colours[row]);
}

static void add_caption(const canvas *c, const char *caption) {
    text_printf(c->out, "set label '%s' at graph 0, graph 1 left offset 0,0.8\n", caption);
}

/* gnuplot's own key cannot be kept to one tidy line. Entries are laid out from the right. */
static void add_key(const canvas *c, const char *const names[PIXEL_ROWS]) {
    double width = c->right - c->left;
    double x = width;
    for (int row = PIXEL_ROWS - 1; row >= 0; row--) {
        if (!names[row])
            continue;
        x -= 6.4 * display_width(names[row]);
        text_printf(c->out,
                    "set label '%s' at graph %.4f, graph 1 left offset 0,0.8\n"
                    "set arrow from graph %.4f, graph 1.085 to graph %.4f, graph 1.085 nohead %s\n",
                    names[row], x / width, (x - 26) / width, (x - 4) / width, line_style(row));
        x -= 34;
    }
}

static bool is_narrow(const canvas *c) {
    return c->right - c->left < 700;
}

void plot_impulse(canvas *c) {
    const compiled *wave = c->wave;
    double now = 0;
    double sums[PIXEL_ROWS] = {0};
    text_add(c->out, "$impulse << END\n0 0 0 0 0\n");
    EACH(const segment, part, wave->timeline.segments) {
        double ms = segment_ms(&wave->timeline, part);
        now += ms;
        text_printf(c->out, "%.7g", now);
        for (int row = 0; row < PIXEL_ROWS; row++) {
            sums[row] += pixel_volts(wave->rails.volts, part->drive.levels, row) * ms / 1000;
            text_printf(c->out, " %.5g", sums[row]);
        }
        text_char(c->out, '\n');
    }
    double step = pow(10, floor(log10(c->top_impulse)));
    if (c->top_impulse / step >= 5)
        step *= 5;
    else if (c->top_impulse / step >= 2.5)
        step *= 2;
    text_printf(c->out, "END\nset yrange [%g:%g]; set ytics %g; set ylabel 'V·s'\n",
                -1.15 * c->top_impulse, 1.15 * c->top_impulse, step);
    add_caption(c, is_narrow(c) ? "impulse" : "running impulse, positive towards black");
    const char *names[PIXEL_ROWS] = {0};
    text lines = {0};
    for (int row = 0; row < PIXEL_ROWS; row++) {
        int twin = 0; /* rows that play alike share a line */
        while (twin < row && !(names[twin] && timeline_rows_equal(&wave->timeline, twin, row)))
            twin++;
        if (!(compiled_rows(wave) & ROW_BIT(row)))
            continue;
        if (twin == row)
            text_item(&lines, ", ",
                      format("$impulse using 1:%d with lines %s", row + 2, line_style(row)));
        const char *name = row_name(wave->target.mode, row);
        names[twin] = twin == row ? name : format("%s, %s", names[twin], name);
    }
    add_key(c, names);
    text_printf(c->out, "plot %s\nunset label; unset arrow\n", lines.bytes);
}

static void add_lightness_data(const canvas *c, int row, const film_range *films) {
    const compiled *wave = c->wave;
    const film *each[] = {&films->nominal, &films->slow, &films->fast};
    double start = wave->target.mode == MODE_BW ? row >= ROW_WK : row < 2;
    double now = 0;
    double at[] = {start, start, start};
    text_printf(c->out, "$ink%d << END\n0 %g %g %g\n", row, start, start, start);
    EACH(const segment, part, wave->timeline.segments) {
        double ms = segment_ms(&wave->timeline, part);
        double volts = pixel_volts(wave->rails.volts, part->drive.levels, row);
        int steps = volts == 0 ? 1 : 1 + (int)(ms / c->span_ms * 300);
        for (int step = 0; step < steps; step++) {
            for (int i = 0; i < 3; i++)
                at[i] = ink_drive(each[i], at[i], volts, ms / steps);
            now += ms / steps;
            text_printf(c->out, "%.7g %.3f %.3f %.3f\n", now, at[0],
                        fmin(at[0], fmin(at[1], at[2])), fmax(at[0], fmax(at[1], at[2])));
        }
    }
    text_add(c->out, "END\n");
}

static const char *lightness_caption(const canvas *c, double celsius, bool is_calibrated) {
    if (!is_narrow(c))
        return format("lightness at %g °C, an estimate%s", celsius,
                      is_calibrated ? "" : "; shaded: slow to fast film");
    if (c->wave->target.mode == MODE_BW)
        return format("ink estimate, %g °C", celsius);
    return "ink estimate"; /* the key of four greys needs the room */
}

void plot_lightness(canvas *c) {
    const ink *parameters = target_ink(&c->wave->target);
    double celsius = ink_temperature(c->wave, c->how->celsius);
    film_range films = ink_films(parameters, celsius);
    text bands = {0};
    text lines = {0};
    const char *names[PIXEL_ROWS] = {0};
    for (int row = 0; row < PIXEL_ROWS; row++) {
        if (c->wave->target.mode == MODE_BW && (row == ROW_KK || row == ROW_WW))
            continue;
        add_lightness_data(c, row, &films);
        if (!parameters->calibrated)
            text_printf(&bands,
                        "$ink%d using 1:3:4 with filledcurves fs transparent solid 0.2 noborder lc "
                        "rgb '%s', ",
                        row, colours[row]);
        text_item(&lines, ", ", format("$ink%d using 1:2 with lines %s", row, line_style(row)));
        names[row] = row_name(c->wave->target.mode, row);
    }
    text_add(c->out,
             "unset ylabel; set yrange [-0.06:1.06]; set ytics ('black' 0, '' 0.5, 'white' 1)\n");
    add_key(c, names);
    add_caption(c, lightness_caption(c, celsius, parameters->calibrated));
    text_printf(c->out, "plot %s%s\nunset label\n", text_string(&bands), lines.bytes);
}

void plot_track(const canvas *c, int number, const pulse_list *pulses, const film *on,
                double start) {
    enum { STEPS_ACROSS = 300 };
    double now = 0;
    double impulse = 0;
    double lightness = start;
    text_printf(c->out, "$track%d << END\n0 0 0 %.3f\n", number, start);
    EACH(const ink_pulse, one, *pulses) {
        int steps = one->volts == 0 ? 1 : 1 + (int)(one->ms / c->span_ms * STEPS_ACROSS);
        for (int step = 0; step <= steps; step++) {
            double ms = step ? one->ms / steps : 0;
            now += ms;
            impulse += one->volts * ms / 1000;
            lightness = ink_drive(on, lightness, one->volts, ms);
            text_printf(c->out, "%.7g %g %.5g %.3f\n", now, one->volts, impulse, lightness);
        }
    }
    text_printf(c->out, "%.7g 0 %.5g %.3f\nEND\n", now, impulse, lightness);
}
