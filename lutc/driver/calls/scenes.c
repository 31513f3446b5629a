/* Plays each function that loads a table, and keeps each distinct waveform. */
#include "driver/calls/scenes.h"

#include "compile/lift.h"
#include "device/commands.h"
#include "driver/calls/casting.h"
#include "model/impulse.h"

#include <string.h>

enum {
    REPEATS = 3,
    MOST_WAVES = 256,
    STEPS_FOR_A_BYTE = 8,
    STEPS_FOR_A_COMPARISON = 64,
    NO_COMMAND = 0xff,
    STEPS_FOR_A_REPLAY = 20000,
    MOST_WORK_ON_A_FUNCTION = 2000000
};

static bool is_reset(const chip *part, const bus_step *step) {
    return step->kind == BUS_STEP_RESET ||
           (part->family == FAMILY_SSD && step->kind == BUS_STEP_COMMAND &&
            step->byte == SSD_SW_RESET);
}

bus_write scene_last_write(const scene *in, const chip *part, int code, int before) {
    for (int i = before; i >= 0 && !is_reset(part, &in->sent.steps.items[i]); i--) {
        const bus_step *step = &in->sent.steps.items[i];
        if (step->kind == BUS_STEP_COMMAND && step->byte == code)
            return write_at(&in->sent, i);
    }
    return (bus_write){0};
}

bool scene_has_reset_before(const scene *in, const chip *part, int step) {
    for (int i = 0; i < step; i++)
        if (is_reset(part, &in->sent.steps.items[i]))
            return true;
    return false;
}

bool staged_tables_equal(const chip *part, const regset *a, const regset *b) {
    EACH(const register_spec, spec, part->registers) {
        const reg *first = regset_find(a, spec->code);
        const reg *second = regset_find(b, spec->code);
        bool is_optional = spec->code == UC_LUTBD && !(first && second);
        if (spec->is_table && (first || second) && !is_optional && !reg_equal(first, second))
            return false;
    }
    return true;
}

static controller *replay(const chip *part, const traffic *sent) {
    controller *model = controller_new(part, NULL);
    model->has_time = false;
    for (int i = 0; i < sent->steps.count; i++) {
        const bus_step *step = &sent->steps.items[i];
        model->line = i;
        if (step->kind == BUS_STEP_RESET)
            controller_reset(model);
        else if (step->kind == BUS_STEP_COMMAND)
            controller_write(model, false, step->byte < 0 ? NO_COMMAND : (uint8_t)step->byte);
        else if (step->kind == BUS_STEP_DATA)
            controller_write(model, true, (uint8_t)GREATER(step->byte, 0));
    }
    controller_finish(model);
    return model;
}

static void add_call(scene *made, const probe *called) {
    if (!called)
        return;
    PUSH(made->calls, called->call);
    if (!made->kinds)
        made->kinds = called->hints & HINTS_OF_KIND;
}

static bool is_setup(const probe *loader) {
    return (loader->hints & HINT_SETUP) ||
           (loader->resets && !loader->refreshes && !loader->writes_image);
}

/* `setup` and `refresher` may be NULL. */
static scene *play_scene(const stage *on, const probe *setup, const probe *loader,
                         const probe *refresher) {
    scene *made = NEW(scene);
    made->loader = loader;
    made->kinds = loader->kinds;
    const probe *last = refresher ? refresher : loader;
    probe_refs writers = casting_rank(on, loader, score_as_writer);
    const probe *writer =
        writers.count && !last->writes_image && !loader->writes_image ? writers.items[0] : NULL;
    bool loads_once = refresher && is_setup(loader);
    add_call(made, setup);
    add_call(made, loads_once ? loader : NULL);
    for (int i = 0; i < (loader->refresh_count < REPEATS ? REPEATS : 1); i++) {
        add_call(made, writer);
        add_call(made, loads_once ? NULL : loader);
        add_call(made, refresher);
    }
    made->sent = machine_follow(on->m, &made->calls, PIXELS_UNKNOWN);
    made->model = replay(on->part, &made->sent);
    code_spend(on->code, STEPS_FOR_A_REPLAY + (long)made->sent.steps.count * STEPS_FOR_A_BYTE,
               NULL);
    return made;
}

static int table_step_before(const stage *on, const scene *in, int step) {
    int first = step;
    EACH(const register_spec, spec, on->part->registers) {
        bus_write whole =
            spec->is_table ? scene_last_write(in, on->part, spec->code, step) : (bus_write){0};
        if (whole.command && spec->code != UC_LUTBD)
            first = LESSER(first, (int)(whole.command - in->sent.steps.items));
    }
    return first;
}

static bool sets_drive(const chip *part, int code) {
    for (int i = 0; i < RAIL_COUNT; i++)
        if (part->rails[i].field.mask && part->rails[i].field.code == code)
            return true;
    if (chip_is_line_timed(part))
        return code == SSD_DUMMY_LINES || code == SSD_LINE_WIDTH;
    return part->rates.field.mask && part->rates.field.code == code;
}

/* The same tables are another waveform only at another rate, or on other rails. */
static staged_wave *find_same_wave(const stage *on, const regset *registers) {
    code_spend(on->code, (long)on->waves.count * STEPS_FOR_A_COMPARISON, NULL);
    EACH(staged_wave, known, on->waves) {
        bool is_same = staged_tables_equal(on->part, &known->registers, registers);
        EACH(const reg, item, *registers) {
            const reg *other = regset_find(&known->registers, item->code);
            if (other && sets_drive(on->part, item->code) && !reg_equal(item, other))
                is_same = false;
        }
        if (is_same)
            return known;
    }
    return NULL;
}

/* On a chip that exchanges its planes, a driver that does not allow for it plays this every second
 * time. */
static staged_wave *find_exchanged_wave(const stage *on, const regset *registers) {
    regset exchanged = regset_copy(registers);
    reg *to_white = regset_find(&exchanged, UC_LUTKW);
    reg *to_black = regset_find(&exchanged, UC_LUTWK);
    if (on->part->planes != PLANES_EXCHANGED || !to_white || !to_black)
        return NULL;
    to_white->code = UC_LUTWK;
    to_black->code = UC_LUTKW;
    return find_same_wave(on, &exchanged);
}

/* A caller would have chosen the functions with which it works. */
static bool lacks_old_image(const stage *on, const staged_wave *wave) {
    bool is_supplied = wave->old_image != OLD_NOT_SUPPLIED && wave->old_image != OLD_BYPASSED;
    if (is_supplied)
        return false;
    compiled seen = decode_as_sent(on->part, MODE_BW, &wave->registers);
    return needs_old_image(&seen.timeline, seen.rails.volts);
}

static void add_wave(stage *on, staged_wave found) {
    staged_wave *known = find_same_wave(on, &found.registers);
    staged_wave *mirrored = known ? NULL : find_exchanged_wave(on, &found.registers);
    if (mirrored && mirrored->in == found.in)
        mirrored->is_exchanged_at_times = true;
    else if (!known && on->waves.count == MOST_WAVES)
        code_give_up(on->code, NULL,
                     format("the code plays more than the limit of %d waveforms", MOST_WAVES));
    else if (!known)
        PUSH(on->waves, found);
    else if (known->in == found.in)
        known->old_image = found.old_image;
    else if (found.is_played &&
             (!known->is_played || (lacks_old_image(on, known) && !lacks_old_image(on, &found))))
        *known = found;
}

static bool was_sent_by(const scene *in, int step, const probe *loader) {
    int call = in->sent.steps.items[step].call;
    if (call < 0)
        return loader->call.function->is_constructor;
    return in->calls.items[call].function == loader->call.function;
}

/* True if the loader's table was among them. */
static bool add_played(stage *on, const scene *in) {
    bool has_own = false;
    EACH(const refresh, played, in->model->refreshes) {
        if (played->from_otp)
            continue;
        int table_step = table_step_before(on, in, played->line);
        if (!was_sent_by(in, table_step, in->loader))
            continue;
        has_own = true;
        add_wave(on, (staged_wave){in, played->registers, played->line, table_step,
                                   played->old_image, true, false, false});
    }
    return has_own;
}

/* The registers as the loader's last table leaves them. */
static void add_unplayed(stage *on, const probe *setup, const probe *loader) {
    scene *made = NEW(scene);
    *made = (scene){.loader = loader, .kinds = loader->kinds};
    add_call(made, setup);
    add_call(made, loader);
    made->sent = machine_follow(on->m, &made->calls, PIXELS_UNKNOWN);
    made->model = replay(on->part, &made->sent);
    code_spend(on->code, STEPS_FOR_A_REPLAY, NULL);
    regset held =
        made->model->table_unplayed ? controller_registers(made->model) : made->model->lost_table;
    if (!made->sent.steps.count)
        return;
    int last = made->sent.steps.count - 1;
    while (last > 0 && !made->model->table_unplayed &&
           !(made->sent.steps.items[last].kind == BUS_STEP_COMMAND &&
             write_is_table(on->part, write_at(&made->sent, last))))
        last--;
    int table_step = table_step_before(on, made, last);
    if (held.count && table_step < made->sent.steps.count &&
        chip_is_table(on->part, GREATER(made->sent.steps.items[table_step].byte, 0)))
        add_wave(
            on, (staged_wave){made, held, last, table_step, OLD_NOT_SUPPLIED, false, false, false});
}

static void play_loader(stage *on, const probe *setup, const probe *loader) {
    if (loader->refreshes && add_played(on, play_scene(on, setup, loader, NULL)) &&
        !loader->ends_with_table)
        return;
    probe_refs refreshers = casting_rank(on, loader, score_as_refresher);
    EACH(const probe *, refresher, refreshers)
        if (add_played(on, play_scene(on, setup, loader, *refresher)))
            return;
    add_unplayed(on, setup, loader);
}

static bool holds_table(const stage *on, bus_write whole) {
    byte_list bytes = write_data(whole);
    bool is_held = false;
    code_spend(on->code, on->waves.count + bytes.count, NULL);
    EACH(const staged_wave, known, on->waves) {
        const reg *table = regset_find(&known->registers, whole.command->byte);
        is_held |= known->is_played && table && bytes.count &&
                   !memcmp(table->bytes, bytes.items, (size_t)LESSER(bytes.count, table->length));
    }
    mem_free(bytes.items);
    return is_held;
}

/* A helper's tables count only if they are known, and no waveform so far has them. */
static bool offers_new_table(const stage *on, const probe *loader) {
    for (int i = 0; i < loader->sent.steps.count; i++) {
        if (loader->sent.steps.items[i].kind != BUS_STEP_COMMAND)
            continue;
        bus_write whole = write_at(&loader->sent, i);
        if (write_is_table(on->part, whole) &&
            !write_first_unknown(whole, chip_register(on->part, whole.command->byte)->length) &&
            !holds_table(on, whole))
            return true;
    }
    return false;
}

/* A set-up whose argument chooses, say, the rate is played with each choice. */
static void play_with_setups(stage *on, const probe *loader) {
    probe_refs setups = casting_rank(on, loader, score_as_setup);
    if (!setups.count || ((loader->hints & HINT_SETUP) && loader->resets)) {
        play_loader(on, NULL, loader);
        return;
    }
    const probe *best = setups.items[0];
    EACH(const probe *, setup, setups)
        if ((*setup)->call.function == best->call.function &&
            score_as_setup(loader, *setup) == score_as_setup(loader, best))
            play_loader(on, *setup, loader);
}

/* Of two loaders of one table, the one that draws the caller's image tells more. */
typedef enum { TURN_WHOLE, TURN_MAIN, TURN_ASIDE, TURN_HELPER, TURN_OFFERED, TURN_COUNT } turn;

static turn turn_of(const probe *loader) {
    if (loader->sent.took_table)
        return TURN_OFFERED;
    if (loader->call.function->is_called && !(loader->hints & HINT_SETUP && loader->resets))
        return TURN_HELPER;
    bool only_refreshes = loader->refreshes && !loader->writes_image;
    if ((loader->hints & HINT_ASIDE) || only_refreshes)
        return TURN_ASIDE;
    return loader->refreshes ? TURN_WHOLE : TURN_MAIN;
}

static void play_plain(stage *on) {
    routine nameless = {0};
    probe anything = {.call.function = &nameless};
    probe_refs setups = casting_rank(on, &anything, score_as_setup);
    if (setups.count)
        anything.call.owner = setups.items[0]->call.owner;
    probe_refs refreshers = casting_rank(on, &anything, score_as_refresher);
    if (refreshers.count)
        on->plain =
            play_scene(on, setups.count ? setups.items[0] : NULL, refreshers.items[0], NULL);
    else if (setups.count)
        on->plain = play_scene(on, NULL, setups.items[0], NULL);
}

scene_list scenes_of_refreshers(const stage *on) {
    scene_list scenes = {0};
    for (turn now = TURN_WHOLE; now < TURN_COUNT; now++) {
        EACH(const probe, refresher, on->probes) {
            if (!refresher->refreshes || (refresher->hints & HINT_SETUP) ||
                turn_of(refresher) != now || scenes.count == MOST_WAVES)
                continue;
            probe_refs setups = casting_rank(on, refresher, score_as_setup);
            PUSH(scenes, play_scene(on, setups.count ? setups.items[0] : NULL, refresher, NULL));
        }
    }
    return scenes;
}

/* Of the tables, rates and rails that it sends, and of its kind. */
static uint32_t signature_of(const stage *on, const probe *loader) {
    text writes = {0};
    bool is_kept = false;
    EACH(const bus_step, step, loader->sent.steps) {
        if (step->kind == BUS_STEP_COMMAND)
            is_kept = step->byte >= 0 &&
                      (chip_is_table(on->part, step->byte) || sets_drive(on->part, step->byte));
        if (is_kept && step->kind <= BUS_STEP_DATA)
            text_char(&writes, step->byte);
    }
    text_append(&writes, &loader->kinds, sizeof loader->kinds);
    uint32_t hash = hash_bytes(writes.bytes, writes.length);
    mem_free(writes.bytes);
    return hash;
}

typedef LIST(uint32_t) signature_list;

static bool is_settled(const stage *on) {
    EACH(const staged_wave, wave, on->waves)
        if (!wave->is_played || wave->old_image == OLD_NOT_SUPPLIED)
            return false;
    return true;
}

/* Most drawing functions load the same tables. Others are tried only while something is amiss. */
static bool is_worth_playing(const stage *on, const probe *loader, signature_list *tried) {
    uint32_t signature = signature_of(on, loader);
    int times = 0;
    EACH(const uint32_t, earlier, *tried)
        if (*earlier == signature)
            times++;
    PUSH(*tried, signature);
    return times == 0 || (times < MOST_TRIES && !is_settled(on));
}

static void note_unfinished(stage *on, routine *function) {
    if (!on->left_unfinished.count || LAST(on->left_unfinished) != function)
        PUSH(on->left_unfinished, function);
}

static void play_turn(stage *on, turn now, signature_list *tried) {
    const routine *function = NULL;
    long work_before = 0;
    EACH(const probe, loader, on->probes) {
        if (!loader->loads_table || turn_of(loader) != now || on->code->gave_up)
            continue;
        if (loader->call.function != function)
            work_before = on->code->work;
        function = loader->call.function;
        if (loader->has_more_variants)
            note_unfinished(on, loader->call.function);
        if ((now >= TURN_HELPER && !offers_new_table(on, loader)) ||
            !is_worth_playing(on, loader, tried))
            continue;
        if (on->code->work - work_before > MOST_WORK_ON_A_FUNCTION)
            note_unfinished(on, loader->call.function);
        else
            play_with_setups(on, loader);
    }
}

static bool has_tables_of(const stage *on, const regset *registers) {
    EACH(const staged_wave, known, on->waves)
        if (staged_tables_equal(on->part, &known->registers, registers))
            return true;
    return false;
}

/* A function that plays one table may send another, and then lose it to OTP. */
static void add_overwritten(stage *on) {
    for (int i = 0; i < on->waves.count; i++) {
        const scene *in = on->waves.items[i].in;
        EACH(const fault, item, in->model->faults) {
            if (item->kind != FAULT_OVERWRITTEN || !item->table.count ||
                has_tables_of(on, &item->table))
                continue;
            add_wave(on, (staged_wave){in, item->table, item->line,
                                       table_step_before(on, in, item->line), OLD_NOT_SUPPLIED,
                                       false, false, false});
        }
    }
}

void scenes_play(stage *on) {
    signature_list tried = {0};
    for (turn now = TURN_WHOLE; now < TURN_COUNT; now++)
        play_turn(on, now, &tried);
    if (on->code->gave_up)
        return;
    add_overwritten(on);
    play_plain(on);
}
