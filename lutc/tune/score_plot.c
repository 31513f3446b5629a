/* The plot of tune's trade-off, with the same figures as its table. */
#include "tune/score.h"

figure standings_plot(const standings *result) {
    figure made = {.width = 760, .height = 440};
    text *out = &made.commands;
    text_add(out, "$front << END\n");
    EACH(const score, item, result->front)
        text_printf(out, "%g %g\n", item->ms, standings_figure(result, item));
    text_add(out, "END\n");

    bool is_gray = result->best.is_gray;
    const char *shown = is_gray ? "grey error" : "margin";
    text_printf(out, "set title 'Time against %s, in the ink model (an estimate)'\n", shown);
    text_printf(out, "set xlabel 'ms%s'\n", result->best.is_estimate ? " (estimate)" : "");
    text_printf(out, "set ylabel '%s, of the range'\n", shown);
    text_printf(out, "set key %s right\n", is_gray ? "top" : "bottom");
    text_add(out, "set offsets 20, 20, 0.02, 0.02; set grid lc rgb '#cccccc'\n");

    text_add(out, "plot $front with linespoints pt 7 ps 0.6 lw 2 lc rgb '#0072b2' "
                  "title 'best for its time'");
    text_printf(out, ", %g dt 2 lc rgb '#555555' title '%s allowed'", is_gray ? result->margin : 0,
                is_gray ? "most" : "least");
    text_printf(out,
                ", '+' using (%g):(%g) every ::0::0 with points pt 6 ps 2.2 lw 2 lc rgb '#d55e00' "
                "title 'chosen'\n",
                result->best.ms, standings_figure(result, &result->best));
    return made;
}
