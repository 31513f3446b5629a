/* Balance across waveforms that take turns on one panel. A pixel may always go black with one and
   white with another, so each must move the same charge between the two colours. */
#include "check/rules.h"
#include "ink/update.h"
#include "model/impulse.h"

#include <math.h>

/* What a waveform nets on a pixel that changes colour, in volt-seconds. */
typedef struct {
    double to_black, to_white;
} changes;

typedef struct {
    const compiled *wave;
    const char *label;
    changes real, asked; /* at the chip's rails, and at the volts before rounding */
    bool is_reported;
} turn;

static turn turn_of(const update_list *updates, int index) {
    const panel_update *update = &updates->items[index];
    int white = update->levels - 1;
    return (turn){.wave = update_first(update),
                  .label = update_label(updates, index),
                  .real = {update_impulse(update, white, 0), update_impulse(update, 0, white)},
                  .asked = {update_impulse_as_asked(update, white, 0),
                            update_impulse_as_asked(update, 0, white)}};
}

/* The mean per update of going black with one and white with the other. */
static double round_trip(changes darkens, changes lightens) {
    return (darkens.to_black + lightens.to_white) / 2;
}

/* Whether the loop is worse than each waveform's own, which dc-balance has judged. */
static bool adds_imbalance(changes darkens, changes lightens) {
    double own = fmax(fabs(round_trip(darkens, darkens)), fabs(round_trip(lightens, lightens)));
    return fabs(round_trip(darkens, lightens)) > own + IMPULSE_EPSILON;
}

static bool is_unbalanced(const turn *darkens, const turn *lightens) {
    if (!adds_imbalance(darkens->real, lightens->real))
        return false;
    bool is_from_rounding = fabs(round_trip(darkens->asked, lightens->asked)) < IMPULSE_EPSILON;
    double limit = fmin(balance_limit_of(darkens->wave), balance_limit_of(lightens->wave));
    return !is_from_rounding ||
           fabs(round_trip(darkens->real, lightens->real)) > limit + IMPULSE_EPSILON;
}

static const char *cancelling_drive(const compiled *wave, double excess) {
    return format("%s more frames of %s", decimal(frames_to_cancel(wave, excess), 1),
                  excess > 0 ? "VSL" : "VSH");
}

static void hint_match(const turn *changed, const turn *kept, diagnostics *log) {
    if (changed->wave->target.mode != MODE_BW) {
        diag_hint(log, "outside mode bw any row can repeat, so let each net zero by itself");
        return;
    }
    double wanted = (kept->real.to_black - kept->real.to_white) / 2;
    diag_hint(log,
              "in %s, give kw %s and wk %s, before their last pulse;\n"
              "transforms.match(waveform, other) adds them, to the nearest frame",
              changed->label, cancelling_drive(changed->wave, changed->real.to_white + wanted),
              cancelling_drive(changed->wave, changed->real.to_black - wanted));
}

static bool report_pair(const turn *earlier, const turn *later, diagnostics *log) {
    const turn *darkens = earlier;
    const turn *lightens = later;
    if (fabs(round_trip(later->real, earlier->real)) >
        fabs(round_trip(earlier->real, later->real)) + IMPULSE_EPSILON) {
        darkens = later;
        lightens = earlier;
    }
    if (!is_unbalanced(darkens, lightens))
        return false;
    bool can_change_later = later->wave->target.mode == MODE_BW;
    const turn *changed = can_change_later ? later : earlier;
    const turn *kept = can_change_later ? earlier : later;
    double impulse = round_trip(darkens->real, lightens->real);
    int first = log->list.count;
    diag_warn(log, "dc-balance", changed->wave->source->at,
              "if these take turns on one panel, going to black with %s, to white with %s nets %s "
              "V·s towards %s per update",
              darkens->label, lightens->label, decimal(fabs(impulse), 3),
              impulse_direction(impulse));
    hint_match(changed, kept, log);
    check_apply_allowances(changed->wave->source, first, log);
    check_apply_allowances(kept->wave->source, first, log);
    return true;
}

/* A waveform that was reported is no yardstick for later ones, or the hints would disagree. */
void check_across(const compiled_list *waves, diagnostics *log) {
    if (waves->count < 2)
        return;
    update_list updates = updates_of(waves);
    turn *turns = NEW_ARRAY(turn, updates.count);
    for (int i = 0; i < updates.count; i++) {
        turns[i] = turn_of(&updates, i);
        const compiled *wave = turns[i].wave;
        turns[i].is_reported =
            updates.items[i].lacks_page; /* it takes no pixel to black or white */
        for (int j = 0; j < i && !turns[i].is_reported; j++)
            if (!turns[j].is_reported &&
                targets_share_a_panel(&turns[j].wave->target, &wave->target))
                turns[i].is_reported = report_pair(&turns[j], &turns[i], log);
    }
}
