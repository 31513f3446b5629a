/* Puts the simulator's results together in the form that was asked for. */
#include "job/simulate.h"

#include "check/check.h"
#include "ink/day.h"
#include "picture/ghost_picture.h"
#include "view/json.h"
#include "view/plot.h"
#include "view/traces.h"

#include <math.h>

static void check_day(const compiled_list *waves, const sim_options *how, diagnostics *log) {
    update_list updates = updates_of(waves);
    EACH(const panel_update, update, updates) {
        const waveform *last = LAST(update->passes).wave->source;
        if (update_rails_on_ms(update) > how->every_s * 1000)
            diag_trouble(log, "usage", "%s takes %.0f ms, which is longer than --every",
                         update->name, update_rails_on_ms(update));
        if (last->keep_power)
            diag_warn(log, "not-expressed", last->at,
                      "%s keeps the rails on, but the day is worked out as if the chip slept "
                      "between updates",
                      update->name);
    }
    turns_list all = turns_of(&updates, how);
    if (turns_script_count(&updates) < all.items[0].updates.count && how->picks_bands)
        diag_trouble(log, "usage",
                     "there is no temperature at which each of these scripts has a band");
    if (rated_update_ma(&waves->items[0]->target, how) == 0) {
        diag_note(log, "device", NOWHERE, "%s has no rated current, so the day has no mAh",
                  target_name(&waves->items[0]->target));
        diag_hint(log, "give the figures of your panel's specification with --update-current and "
                       "--sleep-current");
    }
}

text simulate_ghost_picture(const compiled_list *waves, const sim_options *how, diagnostics *log) {
    update_list updates = updates_of(waves);
    turns_list all = turns_of(&updates, how);
    ghost found = ghost_of_turns(turns_at_room_temperature(&all), how->history);
    if (!found.is_known) {
        diag_trouble(log, "usage",
                     "the ink model cannot judge red, or a second pass without its page, so there "
                     "is no ghost to draw");
        return (text){0};
    }
    diag_note(log, "usage", NOWHERE, "the ghost preview shows %s", ghost_picture_caption(&found));
    return ghost_picture(&found);
}

void simulate_check(const load_request *request, const loaded *from, const sim_options *how,
                    diagnostics *log) {
    int first = log->list.count;
    check_ink(&from->waves, how->celsius, log);
    if (how->every_s > 0)
        check_day(&from->waves, how, log);
    load_settle(request, &from->waves, first, log);
}

static void write_text(const compiled_list *waves, const sim_options *how, const pictures *made,
                       terminal screen, text *out) {
    update_list updates = updates_of(waves);
    double span_ms = 0;
    EACH(const compiled *, wave, *waves)
        span_ms = fmax(span_ms, timeline_ms(&(*wave)->timeline));
    summary_write_day(&updates, how, out);
    EACH(const panel_update, update, updates) {
        summary_write(update, how, out);
        if (!update_is_layered(update)) {
            text_char(out, '\n');
            terminal_draw(update_first(update), span_ms, screen, out);
        }
        text_add(out, updates.count > 1 ? "\n" : "");
    }
    summary_write_together(&updates, how, out);
    if (made->map.caption)
        text_printf(out, "\n%s\n", made->map.caption);
}

static void write_page(const compiled_list *waves, const sim_options *how, const pictures *made,
                       bool reloads, diagnostics *log, text *out) {
    report page = {.waves = waves, .how = how, .reloads = reloads};
    EACH(const report_image, preview, made->previews)
        PUSH(page.images, *preview);
    if (made->is_balanced)
        PUSH(page.images, (report_image){.caption = made->map.caption});
    else if (made->map.caption)
        PUSH(page.images, made->map);
    report_write(&page, log, out);
}

static void write_plot(const compiled_list *waves, const sim_options *how, const char *kind,
                       diagnostics *log, text *out) {
    update_list updates = updates_of(waves);
    int most = how->overlays ? MOST_OVERLAID : MOST_PLOTTED;
    if (updates.count > most) {
        diag_trouble(log, "usage",
                     "%s holds %d waveforms, and there are %d: use --only or --temperature",
                     how->overlays ? "an overlay" : "a plot", most, updates.count);
        return;
    }
    figure plot = how->overlays ? plot_overlay(&updates, how) : plot_updates(&updates, how);
    gnuplot_render(&plot, kind, out, log);
}

text simulate_present(const compiled_list *waves, const sim_options *how, const pictures *made,
                      const presentation *wanted, diagnostics *log) {
    text out = {0};
    switch (wanted->kind) {
    case SHOW_TEXT:
        write_text(waves, how, made, wanted->screen, &out);
        break;
    case SHOW_PAGE:
        write_page(waves, how, made, wanted->reloads, log, &out);
        break;
    case SHOW_CSV:
        traces_csv(waves, &out);
        break;
    case SHOW_VCD:
        traces_vcd(waves, &out);
        break;
    case SHOW_PLOT:
        write_plot(waves, how, wanted->plot_kind, log, &out);
        break;
    }
    return out;
}

text simulate_json(const compiled_list *waves, const sim_options *how, const pictures *made,
                   const diagnostics *log) {
    cJSON *result = json_report(waves);
    json_add_simulation(result, waves, how);
    if (made->map.caption) {
        cJSON *map = JSON(cJSON_AddObjectToObject)(result, "impulse_map");
        json_number(map, "updates", (double)made->updates);
        json_number(map, "min_vs", made->least);
        json_number(map, "max_vs", made->most);
    }
    text out = {0};
    json_finish(result, log, &out);
    return out;
}
