/* Makes, copies and measures waveforms and their nodes. */
#include "model/waveform.h"

#include <math.h>
#include <string.h>

waveform *waveform_new(const char *name, position at) {
    waveform *wave = NEW(waveform);
    *wave = (waveform){.name = name, .at = at, .gray_codes = {0, 1, 2, 3}};
    return wave;
}

waveform *waveform_copy(const waveform *original) {
    waveform *copy = NEW(waveform);
    *copy = *original;
    copy->lanes = (lane_list){0};
    EACH(const lane, item, original->lanes)
        PUSH(copy->lanes, (lane){item->rows, node_copy(&item->body)});
    copy->allowed.items =
        mem_copy(original->allowed.items, sizeof(allowance) * (size_t)original->allowed.count);
    copy->allowed.capacity = copy->allowed.count;
    return copy;
}

bool waveform_set_gray_order(waveform *wave, const byte_list *codes) {
    unsigned seen = 0;
    EACH(const uint8_t, code, *codes)
        seen |= *code < PIXEL_ROWS ? ROW_BIT(*code) : 0;
    if (codes->count != PIXEL_ROWS || seen != PIXEL_MASK)
        return false;
    memcpy(wave->gray_codes, codes->items, PIXEL_ROWS);
    return true;
}

bool waveform_has_gray_order(const waveform *wave) {
    return memcmp(wave->gray_codes, (const uint8_t[]){0, 1, 2, 3}, PIXEL_ROWS) != 0;
}

static const char *degrees_name(int celsius) {
    return celsius < 0 ? format("m%d", -celsius) : format("%d", celsius);
}

void waveform_set_band(waveform *wave, band range) {
    wave->band = range;
    wave->name = format("%s_%s_%s", range.set, degrees_name(range.from), degrees_name(range.to));
}

void waveforms_sort_bands(const waveform_list *waves, int first) {
    for (int i = first + 1; i < waves->count; i++) {
        waveform *moved = waves->items[i];
        int place = i;
        for (; place > first && waves->items[place - 1]->band.from > moved->band.from; place--)
            waves->items[place] = waves->items[place - 1];
        waves->items[place] = moved;
    }
}

const lane *lanes_holding(const lane_list *lanes, int row) {
    EACH(const lane, item, *lanes)
        if (item->rows & ROW_BIT(row))
            return item;
    return lanes->items;
}

node node_group(const char *name, double times, position at) {
    return (node){.is_group = true, .name = name, .times = times, .at = at};
}

node node_phase(double frames, const uint8_t levels[ROW_COUNT], position at) {
    node phase = {.frames = frames, .at = at};
    if (levels)
        memcpy(phase.levels, levels, ROW_COUNT);
    return phase;
}

node node_copy(const node *original) {
    node copy = *original;
    int count = original->children.count;
    copy.children.items = count ? NEW_ARRAY(node, count) : NULL;
    copy.children.capacity = count;
    for (int i = 0; i < count; i++)
        copy.children.items[i] = node_copy(&original->children.items[i]);
    return copy;
}

void node_make_idle(node *tree) {
    memset(tree->levels, LEVEL_GND, ROW_COUNT);
    EACH(node, child, tree->children)
        node_make_idle(child);
}

double node_measure(node *tree) {
    if (tree->is_group) {
        double once = 0;
        EACH(node, child, tree->children)
            once += node_measure(child);
        tree->frames = once * tree->times;
    }
    return tree->frames;
}

const node *node_at_frame(const node *tree, double frame) {
    if (!tree->is_group || frame >= tree->frames)
        return tree;
    frame = fmod(frame, tree->frames / tree->times);
    EACH(const node, child, tree->children) {
        if (frame < child->frames)
            return node_at_frame(child, frame);
        frame -= child->frames;
    }
    return tree;
}

quantity quantity_of(double value, position at) {
    return (quantity){QUANTITY_VALUE, value, at};
}

bool waveform_keeps_power(const waveform *wave) {
    return wave->keep_power || (wave->pass.set && wave->pass.index + 1 < wave->pass.count);
}

bool waveform_paints_over(const waveform *wave) {
    return wave->mode == MODE_GRAY4 && (wave->pass.set || wave->held_rows);
}

bool waveform_is_second_pass(const waveform *wave) {
    return waveform_paints_over(wave) && !wave->pass.set;
}

bool waveform_follows_a_pass(const waveform *wave) {
    return (wave->pass.set && wave->pass.index > 0) || waveform_is_second_pass(wave);
}

unsigned waveform_drawing_rows(const waveform *wave) {
    if (!wave->pass.set)
        return PIXEL_MASK & ~wave->held_rows;
    unsigned rows = 0;
    for (int level = 0; level < wave->pass.levels; level++)
        rows |= ROW_BIT(wave->pass.rows[level]);
    return rows & ~wave->held_rows;
}

const char *waveform_set_name(const waveform *wave) {
    if (wave->band.set)
        return wave->band.set;
    return wave->pass.set ? wave->pass.set : wave->name;
}
