/* The value change dump that sim writes. */
#include "base/escape.h"
#include "model/impulse.h"
#include "view/traces.h"

#include <math.h>
#include <stdlib.h>

enum { TICKS_PER_MS = 100 };

typedef struct {
    long long tick;
    int wave, order;
    drive state;
} change;

static int earliest_first(const void *a, const void *b) {
    const change *x = a;
    const change *y = b;
    return x->tick != y->tick ? (x->tick > y->tick) - (x->tick < y->tick) : x->order - y->order;
}

static void declare(const compiled *wave, int number, bool is_one_of_many, text *out) {
    const char *name = escape_identifier(wave->source->name);
    const char *prefix = is_one_of_many ? format("%s_", name) : "";
    if (compiled_is_estimate(wave))
        text_printf(out, "$comment the times of %s are estimates $end\n", name);
    text_printf(out, "$scope module %s $end\n$var wire 1 x%d %sxon $end\n", name, number, prefix);
    for (int row = 0; row < ROW_COUNT; row++) {
        const char *label = row_name(wave->target.mode, row);
        for (int level = 1; (compiled_rows(wave) & ROW_BIT(row)) && level < LEVEL_COUNT; level++)
            text_printf(out, "$var wire 1 w%d.%d.%d %s%s_%s $end\n", number, row, level, prefix,
                        label, lower_case(level_name(row, level)));
        if (compiled_rows(wave) & ROW_BIT(row))
            text_printf(out, "$var real 64 v%d.%d %s%s_volts $end\n", number, row, prefix, label);
    }
    text_add(out, "$upscope $end\n");
}

/* Wires go first: some readers stop at the first real value after each time. */
static void add_change(const compiled *wave, const change *item, const drive *before, bool reals,
                       text *out) {
    if (!reals && (!before || before->xon != item->state.xon))
        text_printf(out, "%dx%d\n", item->state.xon, item->wave);
    for (int row = 0; row < ROW_COUNT; row++) {
        int now = item->state.levels[row];
        if (!(compiled_rows(wave) & ROW_BIT(row)) || (before && before->levels[row] == now))
            continue;
        for (int level = 1; !reals && level < LEVEL_COUNT; level++)
            if (!before || level == now || level == before->levels[row])
                text_printf(out, "%dw%d.%d.%d\n", level == now, item->wave, row, level);
        if (reals)
            text_printf(out, "r%g v%d.%d\n", level_volts(wave->rails.volts, row, now), item->wave,
                        row);
    }
}

void traces_vcd(const compiled_list *waves, text *out) {
    LIST(change) changes = {0};
    text_add(out, "$timescale 10 us $end\n");
    for (int i = 0; i < waves->count; i++) {
        const timeline *played = &waves->items[i]->timeline;
        double now = 0;
        declare(waves->items[i], i, waves->count > 1, out);
        EACH(const segment, part, played->segments) {
            PUSH(changes, (change){llround(now * TICKS_PER_MS), i, changes.count, part->drive});
            now += segment_ms(played, part);
        }
        PUSH(changes, (change){llround(now * TICKS_PER_MS), i, changes.count, {{0}, 0, 0}});
    }
    text_add(out, "$enddefinitions $end\n");
    if (changes.count)
        qsort(changes.items, (size_t)changes.count, sizeof(change), earliest_first);
    const drive **before = mem_alloc(sizeof(drive *) * (size_t)waves->count);
    EACH(const change, item, changes) {
        if (item == changes.items || item[-1].tick != item->tick)
            text_printf(out, "#%lld\n", item->tick);
        add_change(waves->items[item->wave], item, before[item->wave], false, out);
        add_change(waves->items[item->wave], item, before[item->wave], true, out);
        before[item->wave] = &item->state;
    }
}
