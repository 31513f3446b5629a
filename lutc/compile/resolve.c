/* Walks the groups, handing their rate and XON down. */
#include "compile/resolve.h"

#include "compile/rate.h"
#include "layout/layout.h"

#include <math.h>

typedef struct {
    const target *on;
    unsigned table_code;
    bool holds_vcom;
    diagnostics *log;
    /* Inherited from the enclosing groups. */
    scale_point rate;
    bool xon;
} context;

static void resolve_phase(node *phase, const context *outer) {
    phase->xon = outer->xon;
    phase->rate_index = (uint8_t)(outer->rate.code ^ outer->table_code);
    if (!phase->ms.kind)
        return;
    double frame_ms = 1000 / outer->rate.value;
    double ms = phase->ms.value;
    phase->frames = ms > 0 ? fmax(round(ms / frame_ms), 1) : 0;
    if (fabs(phase->frames * frame_ms - ms) > 0.005 * ms)
        diag_note(outer->log, "rounded", phase->ms.at,
                  "%s ms is not whole frames at %s Hz; using %s, %s ms", decimal(ms, 2),
                  decimal(outer->rate.value, 2), plural((long)phase->frames, "frame"),
                  decimal(phase->frames * frame_ms, 2));
}

static bool can_set(const context *outer, bool chip_has_it, const char *what, const char *instead,
                    position at) {
    if (!chip_has_it) {
        diag_error(outer->log, "unsupported", at, "%s has no %s", outer->on->chip->id, what);
        diag_hint(outer->log, "%s", instead);
    } else if (!outer->holds_vcom) {
        diag_error(outer->log, "unsupported", at, "%s follows the timing of the vcom row", what);
        diag_hint(outer->log, "set it on a group outside row { }, or in the row { } that has vcom");
    }
    return chip_has_it && outer->holds_vcom;
}

static void resolve_node(node *item, const context *outer) {
    if (!item->is_group) {
        resolve_phase(item, outer);
        return;
    }
    context inner = *outer;
    const layout *shape = outer->on->layout;
    bool has_xon = target_has_xon(outer->on);
    if (item->xon && can_set(outer, has_xon, "XON (all gates on)", "remove xon = true", item->at))
        inner.xon = true;
    if (item->rate.kind && can_set(outer, shape->rate == RATE_PER_GROUP, "rate per group",
                                   "set one rate on the waveform", item->rate.at))
        inner.rate = rate_resolve(outer->on, item->rate, outer->log);
    item->rate_index = (uint8_t)(inner.rate.code ^ inner.table_code);
    EACH(node, child, item->children)
        resolve_node(child, &inner);
}

lane_list resolve_lanes(const target *on, const lane_list *lanes, scale_point rate,
                        diagnostics *log) {
    lane_list resolved = {0};
    EACH(const lane, item, *lanes) {
        context outer = {on, rate.code, (item->rows & ROW_BIT(ROW_VCOM)) != 0, log, rate, false};
        node body = node_copy(&item->body);
        resolve_node(&body, &outer);
        node_measure(&body);
        PUSH(resolved, (lane){item->rows, body});
    }
    return resolved;
}
