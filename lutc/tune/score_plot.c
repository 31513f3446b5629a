/* The plot of time against margin. */
#include "tune/score.h"

figure standings_plot(const standings *result) {
    figure made = {.width = 760, .height = 440};
    text *out = &made.commands;
    text_add(out, "$front << END\n");
    EACH(const score, item, result->front)
        text_printf(out, "%g %g\n", item->ms, item->error);
    bool is_gray = result->front.count && result->front.items[0].is_gray;
    text_printf(
        out,
        "END\nset title 'Time against margin, in the ink model (an estimate)'\n"
        "set xlabel 'ms%s'\nset ylabel '%s, of the range'\n"
        "set yrange [0:*]; set offsets 20, 20, 0.02, 0; set grid lc rgb '#cccccc'; set key top "
        "right\n"
        "plot $front with linespoints pt 7 ps 0.6 lw 2 lc rgb '#0072b2' title 'best for its time'",
        result->best.is_estimate ? " (estimate)" : "", is_gray ? "worst grey error" : "worst miss");
    if (!is_gray)
        text_printf(out, ", %g dt 2 lc rgb '#555555' title 'allowed'", result->margin);
    if (result->best.reaches)
        text_printf(out,
                    ", '+' using (%g):(%g) every ::0::0 with points pt 6 ps 2.2 lw 2 lc rgb "
                    "'#d55e00' title 'chosen'",
                    result->best.ms, result->best.error);
    text_char(out, '\n');
    return made;
}
