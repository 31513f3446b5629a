/* The trade-off as a table and as JSON. */
#include "tune/report.h"

#include "base/parse.h"
#include "ink/ghost.h"
#include "view/json.h"

enum { MOST_LINES = 24 };

void tune_report_table(const standings *result, const space *all, text *out) {
    bool is_gray = result->front.items[0].is_gray;
    text_printf(out,
                "%ld of %s fit, pass the checks and keep the phases. The best for each length:\n\n"
                "  %9s %s      ghost   parameters\n",
                result->passed, plural(result->tried, "candidate"),
                result->front.items[0].is_estimate ? "est. ms" : "ms",
                is_gray ? "grey error" : "    margin");
    int every = (result->front.count - 1) / MOST_LINES + 1;
    for (int i = 0; i < result->front.count; i++) {
        const score *item = &result->front.items[i];
        bool is_best = result->best.reaches && item->candidate == result->best.candidate;
        if (is_best || i % every == 0 || i + 1 == result->front.count)
            text_printf(out, "%c %9.1f %10.3f %10s   %s\n", is_best ? '*' : ' ', item->ms,
                        standings_figure(result, item), ghost_text(item->ghost),
                        space_flags(all, item->candidate));
    }
    text_printf(
        out,
        "\nThese are estimates from the ink model, as shares of the range from black to white.\n"
        "%s\n",
        is_gray
            ? format(
                  "Grey error is the furthest that a grey ends from even spacing; %g is allowed.",
                  result->margin)
            : format("Margin is %g minus the worst miss of a row, over the range of films.",
                     result->margin));
    if (result->best.reaches)
        text_printf(out, "\nBest, at %s ms:\n%s\n", decimal(result->best.ms, 1),
                    space_flags(all, result->best.candidate));
}

static cJSON *score_json(const standings *result, const score *item, const space *all) {
    cJSON *object = JSON(cJSON_CreateObject)();
    cJSON *values = JSON(cJSON_AddObjectToObject)(object, "params");
    for (int i = 0; i < all->dimensions.count; i++) {
        const char *value = space_value(all, item->candidate, i);
        double number;
        if (parse_number(value, &number))
            json_number(values, all->dimensions.items[i].name, number);
        else
            json_text(values, all->dimensions.items[i].name, value);
    }
    json_text(object, "flags", space_flags(all, item->candidate));
    json_number(object, "waveform_ms", item->ms);
    json_small_number(object, "ghost", item->ghost);
    json_number(object, item->is_gray ? "gray_error" : "margin", standings_figure(result, item));
    return object;
}

void tune_report_json(const standings *result, const space *all, const compiled_list *waves,
                      const diagnostics *log, text *out) {
    cJSON *report = json_report(waves);
    cJSON *front = JSON(cJSON_AddArrayToObject)(report, "trade_off");
    json_number(report, "tried", (double)result->tried);
    json_number(report, "passed", (double)result->passed);
    JSON(cJSON_AddItemToObject)
    (report, "best",
     result->best.reaches ? score_json(result, &result->best, all) : JSON(cJSON_CreateNull)());
    EACH(const score, item, result->front)
        JSON(cJSON_AddItemToArray)(front, score_json(result, item, all));
    json_finish(report, log, out);
}
