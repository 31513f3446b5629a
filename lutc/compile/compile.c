/* From a waveform to registers, and back again to prove them. */
#include "compile/rate.h"
#include "compile/resolve.h"
#include "compile/upload.h"
#include "device/guard.h"
#include "pack/arrange.h"

static double longest_lane(const lane_list *lanes) {
    double frames = 0;
    EACH(const lane, item, *lanes)
        frames = GREATER(frames, item->body.frames);
    return frames;
}

static timeline play(const compiled *result, const lane_list *lanes) {
    timeline played = timeline_of_lanes(lanes);
    int rates = result->target.layout->rate == RATE_PER_GROUP ? RATE_INDEXES : 1;
    for (int index = 0; index < rates; index++)
        played.frame_ms[index] = 1000 / compiled_rate(result, index).value;
    return played;
}

static void decode_tables(compiled *result, int rate_code, position at) {
    const target *on = &result->target;
    result->table = fields_decode(on, &result->fields, &result->registers, rate_code);
    bool in_table = on->layout->rate != RATE_IN_REGISTER;
    result->rate =
        rate_of_code(on, in_table ? result->table.rate_code : rate_read(on, &result->registers));
    result->played = table_to_lanes(&result->table, on->layout, at);
    bool is_playable = longest_lane(&result->played) <= FRAME_LIMIT;
    result->timeline = is_playable ? play(result, &result->played) : (timeline){0};
}

compiled decode(const target *on, const regset *registers, position at) {
    compiled result = {.target = *on, .registers = *registers, .encoded = true};
    result.fields = fields_for(on, registers);
    result.rails = rails_read(on, registers);
    decode_tables(&result, -1, at);
    return result;
}

/* Decodes the registers as they stand and compares them with what was asked for. */
static bool plays_as(compiled *result, const timeline *wanted, scale_point rate) {
    decode_tables(result, (int)rate.code, result->source->at);
    return result->rate.code == rate.code &&
           segments_equal(&result->timeline.segments, &wanted->segments);
}

static uint8_t *patch_place(const compiled *result, const patch_byte *item) {
    const reg *holder = regset_find(&result->registers, item->code);
    bool is_mapped = holder && chip_is_table(result->target.chip, item->code);
    EACH(const bit_field, field, result->target.chip->xon)
        is_mapped |= holder && field->code == item->code;
    return is_mapped && item->offset < holder->length ? &holder->bytes[item->offset] : NULL;
}

static int apply_harmless_patches(compiled *result, const timeline *wanted, scale_point rate) {
    int stale = 0;
    EACH(const patch_byte, item, result->source->patch) {
        uint8_t *place = patch_place(result, item);
        uint8_t before = *place;
        *place = item->value;
        if (!plays_as(result, wanted, rate)) {
            *place = before;
            stale++;
        }
    }
    return stale;
}

/* An edit can put a patched byte to use; the edit then wins. */
static void apply_patch(compiled *result, const timeline *wanted, diagnostics *log) {
    const waveform *wave = result->source;
    scale_point rate = result->rate;
    EACH(const patch_byte, item, wave->patch) {
        if (!patch_place(result, item)) {
            diag_error(log, "range", wave->patch_at, "%s has no table byte %d in register 0x%02x",
                       result->target.chip->id, item->offset, item->code);
            return;
        }
    }
    regset unpatched = regset_copy(&result->registers);
    EACH(const patch_byte, item, wave->patch)
        *patch_place(result, item) = item->value;
    if (plays_as(result, wanted, rate))
        return;
    result->registers = unpatched;
    int stale = apply_harmless_patches(result, wanted, rate);
    result->rate = rate;
    diag_note(log, "stale-patch", wave->patch_at,
              "left out %s that would now change what is played", plural(stale, "patched byte"));
    diag_hint(log, "patch only reproduces an imported table; delete it once you edit the waveform");
}

static void check_two_tables(const compiled *result, const timeline *wanted, diagnostics *log) {
    const char *id = result->target.chip->id;
    position at = result->source->at;
    bool has_xon = false;
    EACH(const segment, part, wanted->segments)
        has_xon |= part->drive.xon;
    if (has_xon &&
        lanes_holding(&result->written, ROW_VCOM) != lanes_holding(&result->written, ROW_KW))
        diag_error(log, "unsupported", at, "on %s, XON has to be in the groups of row kw", id);
    if (!timeline_ignores_old(wanted) && !timeline_spares_unchanged(wanted)) {
        diag_error(log, "unsupported", at, "%s has only two tables, and these rows need more", id);
        diag_hint(log,
                  "either drive white and black, whatever the old colour; or drive only kw and wk");
    }
}

static void check_rows_exist(const compiled *result, const timeline *wanted, diagnostics *log) {
    const target *on = &result->target;
    position at = result->source->at;
    if (on->layout->lacks_vcom_row && timeline_drives(wanted, ROW_VCOM))
        diag_error(log, "unsupported", at, "%s has no vcom row", on->chip->id);
    if (on->layout == &layout_uc6_two)
        check_two_tables(result, wanted, log);
    if (on->mode == MODE_BWR && on->layout->own_timing &&
        !timeline_rows_equal(wanted, ROW_RED0, ROW_RED)) {
        diag_error(log, "unsupported", at, "%s has one red row, but red0 and red1 differ",
                   on->chip->id);
        diag_hint(log, "drive them together as red");
    }
}

/* Without a table of its own, the border is a setting and no longer a row. */
static lane_list rows_in_tables(const compiled *result) {
    unsigned mapped = 0;
    EACH(const table_field, field, result->fields)
        mapped |= field->rows;
    unsigned resting = fields_resting_rows(&result->target, &result->fields);
    lane_list lanes = {0};
    EACH(const lane, item, result->written) {
        unsigned rows = item->rows & mapped & ~resting;
        if (rows & ROW_BIT(ROW_KW))
            rows |= resting;
        if (rows)
            PUSH(lanes, (lane){rows, item->body});
    }
    return lanes;
}

/* "erase", or "erase + shake" for a slot that the packer made of several named groups. */
static const char *name_of_parts(const node *body, int first, double frames_left) {
    enum { MOST_NAMES = 4 };
    string_list names = {0};
    for (int i = first; i < body->children.count && frames_left > 0; i++) {
        const node *part = &body->children.items[i];
        frames_left -= part->frames;
        if (part->name && part->frames > 0 && names.count <= MOST_NAMES &&
            !list_has(&names, part->name))
            PUSH(names, names.count < MOST_NAMES ? part->name : "...");
    }
    return names.count > 1 ? join(&names, " + ") : body->children.items[first].name;
}

/* Gives each slot the line of the group in which it starts, and the names of those it plays. */
static void name_slots(const compiled *result) {
    EACH(lane, item, result->played) {
        const node *body = &lanes_holding(&result->written, first_row(item->rows))->body;
        double slot_start = 0;
        double part_end = 0;
        int next = 0;
        EACH(node, group, item->body.children) {
            while (next < body->children.count && part_end <= slot_start)
                part_end += body->children.items[next++].frames;
            if (next && group->frames > 0 && part_end > slot_start) {
                const node *part = &body->children.items[next - 1];
                double part_start = part_end - part->frames;
                group->name =
                    name_of_parts(body, next - 1, slot_start + group->frames - part_start);
                group->at = part->at;
            }
            slot_start += group->frames;
        }
    }
}

static bool encode(compiled *result, diagnostics *log) {
    const target *on = &result->target;
    lane_list lanes = rows_in_tables(result);
    timeline wanted = play(result, &lanes);
    scale_point rate = result->rate;
    slot_table slots = {.rate_code = rate.code};
    if (!arrange(on, &lanes, &wanted, &slots, log))
        return false;
    fields_encode(on, &result->fields, &slots, &result->registers);
    if (result->source->patch.count)
        apply_patch(result, &wanted, log);
    guard_registers(on->chip, &result->registers, result->source->at, log);
    if (!plays_as(result, &wanted, rate)) {
        diag_error(log, "internal", result->source->at,
                   "the encoded table does not play the waveform; nothing is written");
        diag_hint(log, "this is a fault in lutc or in the chip's description: please report it");
        result->rate = rate;
        return false;
    }
    name_slots(result);
    return true;
}

static bool has_usable_length(const compiled *result, diagnostics *log) {
    double frames = longest_lane(&result->written);
    if (frames > FRAME_LIMIT)
        diag_error(log, "limit", result->source->at,
                   "the waveform is %.15g frames long; the limit is %d", frames, FRAME_LIMIT);
    else if (frames <= 0)
        diag_error(log, "range", result->source->at, "the waveform has no frames");
    return frames > 0 && frames <= FRAME_LIMIT;
}

compiled *compile(const waveform *wave, diagnostics *log) {
    compiled *result = NEW(compiled);
    result->source = wave;
    if (!target_of(wave, &result->target, log))
        return NULL;
    upload_begin(result, log);
    result->written = resolve_lanes(&result->target, &wave->lanes, result->rate, log);
    if (!has_usable_length(result, log))
        return NULL;
    timeline wanted = play(result, &result->written);
    upload_finish(result, &wanted, log);
    result->fields = fields_for(&result->target, &result->registers);
    int first = log->list.count;
    check_rows_exist(result, &wanted, log);
    result->encoded = !diag_failed_since(log, first) && encode(result, log);
    if (!result->encoded) {
        result->played = result->written;
        result->timeline = wanted;
    }
    return result;
}
