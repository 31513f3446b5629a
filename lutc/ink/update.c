/* Groups waveforms into updates, and follows a pixel through one. */
#include "ink/update.h"

#include "compile/duration.h"
#include "model/impulse.h"

#include <string.h>

static update_pass black_and_white_pass(const compiled *wave, const bool *is_white, int levels) {
    update_pass made = {.wave = wave};
    for (int level = 0; level < levels; level++)
        made.rows[level] = (uint8_t)row_between(wave->target.mode, true, is_white[level]);
    return made;
}

/* A table does not say which pixels it is for. A row is taken to be for those that it moves most.
 */
static bool is_for_white(const film *on, const compiled *wave, int row) {
    return 1 - ink_play(on, wave, row, 1) > ink_play(on, wave, row, 0);
}

/* Black and white hold, and the other rows lie between them in the order that they end in. */
static panel_update second_pass_alone(const compiled *wave) {
    film on = ink_films(target_ink(&wave->target), ROOM_CELSIUS).nominal;
    uint8_t held = (uint8_t)first_row(wave->source->held_rows);
    panel_update made = {.name = wave->source->name, .levels = 1, .lacks_page = true};
    update_pass over = {wave, {held}};
    double ends[PIXEL_ROWS] = {0};
    for (int row = 0; row < PIXEL_ROWS; row++) {
        if (wave->source->held_rows & ROW_BIT(row))
            continue;
        ends[row] = ink_play(&on, wave, row, is_for_white(&on, wave, row));
        int place = made.levels++;
        for (; place > 1 && ends[over.rows[place - 1]] > ends[row]; place--)
            over.rows[place] = over.rows[place - 1];
        over.rows[place] = (uint8_t)row;
    }
    for (int level = 1; level < made.levels; level++)
        made.page_is_white[level] = is_for_white(&on, wave, over.rows[level]);
    over.rows[made.levels] = held;
    made.page_is_white[made.levels++] = true;
    PUSH(made.passes, over);
    return made;
}

panel_update update_of_waveform(const compiled *wave) {
    if (waveform_is_second_pass(wave->source))
        return second_pass_alone(wave);
    panel_update made = {
        .name = wave->source->name, .levels = 2, .has_red = wave->target.mode == MODE_BWR};
    if (wave->target.mode == MODE_GRAY4) {
        made.levels = PIXEL_ROWS;
        PUSH(made.passes, (update_pass){wave, {0, 1, 2, 3}});
    } else {
        PUSH(made.passes,
             black_and_white_pass(wave, (const bool[MOST_LEVELS]){false, true}, made.levels));
    }
    return made;
}

static bool can_be_page_for(const compiled *page, const compiled *second) {
    return page->target.mode == MODE_BW && !page->source->pass.set &&
           targets_share_a_panel(&page->target, &second->target);
}

/* The last that comes before the second pass, or else the first after it; -1 if there is none. */
static int page_of(const compiled_list *waves, int second) {
    if (!waveform_is_second_pass(waves->items[second]->source))
        return -1;
    int found = -1;
    for (int i = 0; i < waves->count; i++)
        if ((i < second || found < 0) && can_be_page_for(waves->items[i], waves->items[second]))
            found = i;
    return found;
}

static panel_update over_page(const compiled *page, const compiled *second) {
    panel_update made = second_pass_alone(second);
    update_pass over = made.passes.items[0];
    made.passes.items[0] = black_and_white_pass(page, made.page_is_white, made.levels);
    PUSH(made.passes, over);
    made.name = format("%s + %s", page->source->name, second->source->name);
    made.lacks_page = false;
    return made;
}

static void add_pass(update_list *updates, const compiled *wave) {
    const pass_place *place = &wave->source->pass;
    bool continues = place->index > 0 && updates->count &&
                     same(update_first(&LAST(*updates))->source->pass.set, place->set);
    if (!continues)
        PUSH(*updates, (panel_update){.name = place->set, .levels = place->levels});
    update_pass added = {.wave = wave};
    memcpy(added.rows, place->rows, sizeof added.rows);
    PUSH(LAST(*updates).passes, added);
}

/* A second pass goes over every band of its page. */
static bool is_page_of(const compiled_list *waves, int page, int second) {
    int nearest = page_of(waves, second);
    return nearest == page || (nearest >= 0 && same(waves->items[nearest]->source->band.set,
                                                    waves->items[page]->source->band.set));
}

static void add_waveform(update_list *updates, const compiled_list *waves, int index) {
    int before = updates->count;
    for (int second = 0; second < waves->count; second++)
        if (is_page_of(waves, index, second))
            PUSH(*updates, over_page(waves->items[index], waves->items[second]));
    if (updates->count == before)
        PUSH(*updates, update_of_waveform(waves->items[index]));
}

update_list updates_of(const compiled_list *waves) {
    update_list updates = {0};
    for (int i = 0; i < waves->count; i++) {
        if (waves->items[i]->source->pass.set)
            add_pass(&updates, waves->items[i]);
        else if (page_of(waves, i) < 0)
            add_waveform(&updates, waves, i);
    }
    return updates;
}

const panel_update *updates_richest(const update_list *updates) {
    const panel_update *richest = updates->items;
    EACH(const panel_update, update, *updates)
        if (update->levels + update->has_red > richest->levels + richest->has_red)
            richest = update;
    return richest;
}

const compiled *update_first(const panel_update *update) {
    return update->passes.items[0].wave;
}

bool update_is_layered(const panel_update *update) {
    return update->passes.count > 1 || update->lacks_page || update_first(update)->source->pass.set;
}

const char *update_label(const update_list *updates, int index) {
    const panel_update *own = &updates->items[index];
    EACH(const panel_update, other, *updates)
        if (other != own && same(other->name, own->name))
            return format("#%d %s (%s)", index + 1, own->name,
                          update_first(own)->source->at.file->name);
    return own->name;
}

const char *update_tone_name(const panel_update *update, int tone) {
    if (tone == TONE_RED)
        return "red";
    if (tone == 0)
        return "black";
    if (tone == update->levels - 1)
        return "white";
    return format(update_is_layered(update) ? "level %d" : "gray%d", tone);
}

int update_tone_for(const panel_update *update, int tone, int levels) {
    int white = update->levels - 1;
    if (tone == TONE_RED)
        return update->has_red ? TONE_RED : white / 3;
    return (2 * tone * white + levels - 1) / (2 * (levels - 1)); /* to the nearest */
}

int update_row(const panel_update *update, int index, int from, int to) {
    const update_pass *one = &update->passes.items[index];
    if (to == TONE_RED)
        return ROW_RED;
    if (one->wave->target.mode != MODE_BW || one->wave->source->pass.set)
        return one->rows[to];
    return row_between(MODE_BW, one->rows[from] == ROW_WW, one->rows[to] == ROW_WW);
}

double update_impulse(const panel_update *update, int from, int to) {
    double sum = 0;
    for (int i = 0; i < update->passes.count; i++)
        sum += compiled_impulse(update->passes.items[i].wave, update_row(update, i, from, to));
    return sum;
}

double update_impulse_as_asked(const panel_update *update, int from, int to) {
    double sum = 0;
    for (int i = 0; i < update->passes.count; i++) {
        const compiled *wave = update->passes.items[i].wave;
        sum += row_impulse(&wave->timeline, wave->rails.asked, update_row(update, i, from, to));
    }
    return sum;
}

double update_frames_ms(const panel_update *update) {
    double sum = 0;
    EACH(const update_pass, one, update->passes)
        sum += timeline_ms(&one->wave->timeline);
    return sum;
}

double update_busy_ms(const panel_update *update) {
    double sum = 0;
    EACH(const update_pass, one, update->passes)
        sum += duration_of(one->wave).busy_ms;
    return sum;
}

double update_play(const panel_update *update, const film *on, int from, int to, double lightness) {
    if (update->lacks_page)
        lightness = update->page_is_white[to];
    for (int i = 0; i < update->passes.count; i++)
        lightness =
            ink_play(on, update->passes.items[i].wave, update_row(update, i, from, to), lightness);
    return lightness;
}

double update_end(const panel_update *update, const film *on, int level, bool from_white) {
    return update_play(update, on, from_white ? update->levels - 1 : 0, level, from_white);
}
