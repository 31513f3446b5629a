/* All that the page shows of a script, and a revision followed by the same. */
#include "edit/actions.h"
#include "job/revise.h"
#include "job/simulate.h"
#include "picture/appearance.h"
#include "picture/ghost_picture.h"
#include "view/compare.h"
#include "view/figures.h"
#include "view/summary.h"

static sim_options conditions_of(const load_request *request) {
    sim_options how = DEFAULT_SIM_OPTIONS;
    if (request->import.has_temperature)
        how.celsius = &request->import.celsius;
    return how;
}

/* Time, balance, ghost and energy, in the words of the report. */
static void add_figures(cJSON *object, const panel_update *update, const sim_options *how) {
    update_list alone = {0};
    PUSH(alone, *update);
    table overview = figures_overview(&alone, how);
    string_list verdicts = summary_verdicts(update, how);
    cJSON *list = json_new_list(object, "figures");
    for (int column = 1; column < overview.items[0].count; column++) {
        cJSON *figure_of = json_append_object(list);
        json_text(figure_of, "name", overview.items[0].items[column]);
        json_text(figure_of, "value", overview.items[1].items[column]);
        json_text(figure_of, "detail",
                  column == 1 ? format("BUSY, an estimate; the frames take %.0f ms",
                                       update_frames_ms(update))
                              : verdicts.items[column - 2]);
    }
}

/* The panel after each of the pictures in turn, so that the last shows the ghost of the one before.
 */
static text preview_of(exchange *call, const load_request *request, const panel_update *update,
                       double celsius) {
    const target *on = &update_first(update)->target;
    picture_input input = exchange_pictures(call, request->files);
    palette tones = palette_of(update, celsius);
    picture shown = {0};
    appearance predicted = {0};
    for (int i = 0; i < picture_input_count(&input); i++) {
        int index = picture_input_count(&input) - 1 - i;
        if (input.card == CARD_TEXT && !input.paths.count)
            index = i;
        picture next =
            picture_input_load(&input, index, request->files, on->panel, &tones, &call->log);
        if (!next.tones)
            return (text){0};
        if (!shown.tones) {
            shown = picture_white(next.width, next.height, next.levels);
            predicted = appearance_white(next.width, next.height);
        }
        if (!update->has_red)
            appearance_show(&predicted, update, celsius, &shown, &next);
        shown = next;
    }
    return update->has_red ? intended_png(&shown) : appearance_png(&predicted, target_ink(on), 1);
}

static void add_pictures(exchange *call, cJSON *view, const load_request *request,
                         const panel_update *update, const sim_options *how) {
    text preview =
        preview_of(call, request, update, ink_temperature(update_first(update), how->celsius));
    json_base64(view, "preview", &preview);
    json_text(view, "preview_caption",
              update->has_red ? "The colours asked for: the model cannot judge red"
                              : "An estimate, at the film's true contrast");
    ghost found = ghost_nominal(update, how);
    if (found.size < FAINTEST_DRAWN_GHOST)
        return;
    text drawn = ghost_picture(&found);
    json_base64(view, "ghost", &drawn);
    json_text(view, "ghost_caption", ghost_picture_caption(&found));
}

static void add_comparison(exchange *call, cJSON *view, const compiled *wave,
                           const sim_options *how) {
    const char *lua = json_text_at(call->asked, "other");
    if (!lua)
        return;
    compiled_list others = draft_compile(exchange_request(call), lua, &(diagnostics){0}).waves;
    if (!others.count)
        return;
    const compiled *other = others.items[exchange_wave(call, &others)];
    panel_update update = exchange_update(call, &others);
    cJSON *compared = json_new_object(view, "other");
    text difference = {0};
    compare_waveforms(other, wave, &difference);
    json_verbatim(compared, "difference", text_string(&difference));
    add_figures(compared, &update, how);
    view_add_tracks(compared, other, ink_temperature(other, how->celsius));
}

static void add_names(cJSON *view, const draft *from) {
    cJSON *list = json_new_list(view, "waveforms");
    for (int i = 0; i < from->result.waves.count; i++) {
        const waveform *wave = from->result.waves.items[i]->source;
        cJSON *entry = json_append_object(list);
        json_text(entry, "name",
                  wave->band.set
                      ? format("%s, %d to %d °C", wave->band.set, wave->band.from, wave->band.to)
                      : wave->name);
        json_number(entry, "line", wave->at.line);
        json_flag(entry, "can_balance", revise_can_balance(from, i));
    }
}

static void add_view(exchange *call, const draft *from) {
    const compiled_list *waves = &from->result.waves;
    if (!waves->count)
        return;
    sim_options how = conditions_of(from->request);
    if (from->result.complete)
        simulate_check(from->request, &from->result, &how, &call->log);
    int number = exchange_wave(call, waves);
    const compiled *wave = waves->items[number];
    panel_update update = exchange_update(call, waves);
    draft_item_list items = draft_items(from, number);
    cJSON *view = json_new_object(call->reply, "view");
    json_number(view, "wave", number);
    json_text(view, "title", summary_title(wave));
    json_text(view, "device", target_name(&wave->target));
    add_names(view, from);
    add_figures(view, &update, &how);
    view_add_timeline(view, from, number, &items);
    view_add_tracks(view, wave, ink_temperature(wave, how.celsius));
    view_add_bytes(view, number < from->spread.count ? from->spread.items[number] : wave, &items);
    view_add_choices(view, wave);
    view_add_parameters(view, from);
    if (!json_flag_at(call->asked, "without_pictures"))
        add_pictures(call, view, from->request, &update, &how);
    add_comparison(call, view, wave, &how);
}

void action_view(exchange *call) {
    draft made = draft_load(exchange_request(call), exchange_script(call), &call->log);
    add_view(call, &made);
}

static revision revision_of(const exchange *call) {
    const cJSON *asked = json_item_at(call->asked, "revision");
    revision wanted = {.kind = json_text_at(asked, "kind"),
                       .wave = json_whole_at(call->asked, "wave", 0),
                       .item = json_whole_at(asked, "item", -1),
                       .name = json_text_at(asked, "name"),
                       .value = json_text_at(asked, "value")};
    const cJSON *cells = json_item_at(asked, "cells");
    for (const cJSON *cell = cells ? cells->child : NULL; cell; cell = cell->next)
        PUSH(wanted.cells,
             (revised_cell){json_whole_at(cell, "item", -1), json_whole_at(cell, "row", -1)});
    return wanted;
}

/* The first phase or group that is written at or after `offset`. */
static void add_focus(exchange *call, const draft *revised, size_t offset) {
    draft_item_list items = draft_items(revised, exchange_wave(call, &revised->result.waves));
    for (int i = 0; offset && i < items.count; i++) {
        if (items.items[i].table && items.items[i].table->start >= offset) {
            json_number(call->reply, "focus", i);
            return;
        }
    }
}

void action_revise(exchange *call) {
    revision wanted = revision_of(call);
    const char *previewed = json_text_at(call->asked, "panel");
    if (same(wanted.kind, "flatten") && previewed && *previewed) {
        json_text(call->reply, "refusal",
                  "that would also write in the panel that you are trying: go back to the script's "
                  "own, or write this one in first");
        return;
    }
    draft before = draft_load(exchange_request(call), exchange_script(call), &(diagnostics){0});
    draft after = {0};
    lua_edit changed = job_revise(&before, &wanted, &after, &call->log);
    if (!changed.text) {
        json_text(call->reply, "refusal", changed.refusal);
        return;
    }
    json_verbatim(call->reply, "text", changed.text);
    add_focus(call, &after, changed.moved_to);
    add_view(call, &after);
}
