/* Moves rails, rate, border and rows to what another chip has. */
#include "compile/retarget.h"

#include "compile/rate.h"
#include "compile/retime.h"
#include "compile/upload.h"
#include "device/catalog.h"
#include "layout/settings.h"
#include "model/impulse.h"

#include <math.h>
#include <string.h>

typedef struct {
    const compiled *from;
    waveform *wave; /* being changed */
    target to;
    bool adapt;
    diagnostics *log;
} move;

/* Rates within this share of each other keep their frames. */
#define NEAR_RATE 0.01
/* Rails this close to opposite, which is half the coarsest step of VSH, are meant to be. */
#define NEARLY_OPPOSITE_VOLTS 0.11
/* Choosing a rate: the cost of moving away from the old one, beside that of rounding, and how much
   worse a documented rate may round before a guessed one is taken. */
#define COST_OF_ANOTHER_RATE 0.05
#define WORST_ROUNDING_TO_AVOID_A_GUESS 0.4
enum { SLOWEST_CHOSEN_HZ = 25 };

#define NOT_KEPT(m, ...) diag_warn((m)->log, "not-kept", (m)->wave->at, __VA_ARGS__)

static waveform *with_device(const waveform *wave, const char *chip_name, const char *panel_name) {
    waveform *copy = waveform_copy(wave);
    copy->chip = (located_text){chip_name, NOWHERE};
    copy->panel = (located_text){panel_name, NOWHERE};
    if (panel_name)
        copy->gates = 0;
    return copy;
}

/* A chip named alone keeps the waveform's panel, and so its limits, if it is that panel's chip. */
static waveform *with_chip(const waveform *wave, const char *chip_name, diagnostics *log) {
    waveform *copy = with_device(wave, chip_name, NULL);
    const chip *named = catalog_chip(wave->files, copy->chip, &(diagnostics){0});
    if (!wave->panel.text || !named)
        return copy;
    const panel *module = catalog_panel(wave->files, wave->panel, &(diagnostics){0});
    if (module && module->chip == named) {
        copy->panel = wave->panel;
        return copy;
    }
    diag_warn(log, "panel-dropped", wave->panel.at.file ? wave->panel.at : wave->at,
              "panel %s %s, so its rail limits, VCOM and set-up are left out", wave->panel.text,
              module ? format("has chip %s, not %s", module->chip->id, named->id)
                     : "cannot be read");
    diag_hint(log, "name a panel with that chip instead: see 'lutc list panels'");
    return copy;
}

/* The same byte means something else on another chip, so only meanings travel. */
static void drop_raw_bytes(move *m) {
    text codes = {0};
    EACH(const reg, item, m->wave->registers)
        text_item(&codes, ", ", format("0x%02x", item->code));
    if (codes.length)
        diag_note(m->log, "not-kept", m->wave->at, "raw registers of %s are left out: %s",
                  m->from->target.chip->id, codes.bytes);
    m->wave->registers = (regset){0};
    m->wave->patch.count = 0;
    m->wave->gates = 0;
    m->to.gates = m->to.panel ? m->to.panel->height : m->to.chip->gates;
}

static void adapt_volts(const move *m) {
    const double *old = m->from->rails.volts;
    bool mirrored = fabs(old[RAIL_VSH] + old[RAIL_VSL]) < NEARLY_OPPOSITE_VOLTS;
    bool uses_vsh2 = compiled_uses_vsh2(m->from);
    if (m->wave->volts[RAIL_VCOM].kind)
        NOT_KEPT(m, "VCOM of %s V belongs to the old panel and is left out",
                 decimal(old[RAIL_VCOM], 2));
    if (m->wave->volts[RAIL_GATE].kind || m->wave->volts[RAIL_GATE_LOW].kind)
        diag_note(m->log, "not-kept", m->wave->at,
                  "the gate rails are those of %s, not the waveform's", target_name(&m->to));
    memset(m->wave->volts, 0, sizeof m->wave->volts);
    for (int i = RAIL_VSH; i <= (uses_vsh2 ? RAIL_VSH2 : RAIL_VSL); i++) {
        if (!m->to.chip->rails[i].field.mask)
            continue;
        double volts;
        if (mirrored && i != RAIL_VSH2)
            volts = copysign(rails_nearest_pair(&m->to, old[RAIL_VSH]), old[i]);
        else
            volts = rails_nearest(&m->to, (rail)i, old[i]);
        m->wave->volts[i] = quantity_of(round(volts * 1000) / 1000, m->wave->at);
        if (fabs(volts - old[i]) > MILLIVOLT)
            NOT_KEPT(m, "%s goes from %s V to %s V, the nearest that %s allows", rail_name((rail)i),
                     decimal(old[i], 2), decimal(volts, 2), target_name(&m->to));
    }
}

static void keep_volts(const move *m) {
    for (int i = 0; i < RAIL_COUNT; i++) {
        quantity *volts = &m->wave->volts[i];
        bool is_raw = volts->kind == QUANTITY_CODE ||
                      (!volts->kind && m->from->rails.origins[i] == FROM_WAVEFORM);
        bool is_idle = i == RAIL_VSH2 && !compiled_uses_vsh2(m->from);
        if (is_raw) {
            if (!is_idle && m->to.chip->rails[i].field.mask)
                *volts =
                    quantity_of(m->from->rails.volts[i], volts->at.file ? volts->at : m->wave->at);
            else
                *volts = (quantity){0};
        }
    }
}

static void adapt_choices(const move *m) {
    regset scratch = chip_reset_registers(m->to.chip);
    located_text *border = &m->wave->border;
    located_text *ending = &m->wave->ending;
    bool has_table = border_write(&m->to, &scratch, "table");
    if (border->text && !border_write(&m->to, &scratch, border->text)) {
        NOT_KEPT(m, "%s has no border \"%s\"; the border rests", m->to.chip->id, border->text);
        border->text = NULL;
    } else if (!has_table && timeline_drives(&m->from->timeline, ROW_BORDER)) {
        NOT_KEPT(m, "%s has no border table; the border rests", m->to.chip->id);
    }
    EACH(lane, item, m->wave->lanes)
        if (!has_table)
            item->rows &= ~ROW_BIT(ROW_BORDER);
    if (m->wave->display_mode_2 && !m->to.chip->settings[SETTING_PING_PONG].choices.count) {
        diag_note(m->log, "not-kept", m->wave->at, "%s has no display mode 2", m->to.chip->id);
        m->wave->display_mode_2 = m->wave->ping_pong = false;
    }
    if (ending->text && !setting_write(&m->to, &scratch, SETTING_ENDING, ending->text)) {
        NOT_KEPT(m, "%s has no ending \"%s\"", m->to.chip->id, ending->text);
        ending->text = NULL;
    }
}

static bool clear_xon(node *tree) {
    bool had = tree->xon;
    tree->xon = false;
    EACH(node, child, tree->children)
        had |= clear_xon(child);
    return had;
}

static void copy_row(node *tree, int from, int to) {
    tree->levels[to] = tree->levels[from];
    EACH(node, child, tree->children)
        copy_row(child, from, to);
}

static void adapt_rows(const move *m) {
    const timeline *old = &m->from->timeline;
    bool had_xon = false;
    EACH(lane, item, m->wave->lanes)
        had_xon |= !target_has_xon(&m->to) && clear_xon(&item->body);
    if (had_xon)
        NOT_KEPT(m, "%s has no XON; those phases are scanned line by line", m->to.chip->id);
    if (m->to.mode != MODE_BWR || !m->to.layout->own_timing ||
        timeline_rows_equal(old, ROW_RED0, ROW_RED))
        return;
    bool keep_red1 = timeline_drives(old, ROW_RED);
    NOT_KEPT(m, "%s has one red row; it plays %s", m->to.chip->id, keep_red1 ? "red1" : "red0");
    int kept = keep_red1 ? ROW_RED : ROW_RED0;
    int lost = ROW_RED + ROW_RED0 - kept;
    EACH(lane, item, m->wave->lanes) {
        if (item->rows & ROW_BIT(kept))
            item->rows = item->rows | ROW_BIT(lost);
        else
            item->rows = item->rows & ~ROW_BIT(lost);
        copy_row(&item->body, kept, lost);
    }
}

/* The largest share by which rounding to `hz` would change a stretch of the waveform. */
static double rounding_error(const timeline *played, double hz) {
    double worst = 0;
    EACH(const segment, part, played->segments) {
        double exact = segment_ms(played, part) * hz / 1000;
        worst = fmax(worst, fabs(fmax(round(exact), 1) / exact - 1));
    }
    return worst;
}

/* The same rate if it is documented; else the documented one that rounds least, unless that is
   much worse than a guess. Slower rates win ties, as they need fewer frames. */
static scale_point choose_rate(const move *m, double hz) {
    scale_point nearest = rate_nearest(&m->to, hz);
    scale_point best = nearest;
    if (chip_is_line_timed(m->to.chip) ||
        (nearest.trust == TRUST_LISTED && fabs(nearest.value / hz - 1) < NEAR_RATE))
        return nearest;
    double least = INFINITY;
    EACH(const scale_point, rate, m->to.chip->rates.points) {
        double error = rounding_error(&m->from->timeline, rate->value) +
                       COST_OF_ANOTHER_RATE * fabs(log(rate->value / hz));
        if (rate->trust == TRUST_LISTED && rate->value >= SLOWEST_CHOSEN_HZ && error < least) {
            best = *rate;
            least = error;
        }
    }
    return least > rounding_error(&m->from->timeline, nearest.value) +
                       WORST_ROUNDING_TO_AVOID_A_GUESS
               ? nearest
               : best;
}

static unsigned balanced_rows(const compiled *wave) {
    unsigned rows = 0;
    for (const loop *cycle = mode_loops(wave->target.mode); cycle->name; cycle++)
        if (fabs(loop_impulse(&wave->timeline, wave->rails.volts, cycle)) < IMPULSE_EPSILON ||
            fabs(loop_impulse(&wave->timeline, wave->rails.asked, cycle)) < IMPULSE_EPSILON)
            rows |= cycle->rows;
    return rows;
}

static bool has_group_rates(const timeline *played) {
    EACH(const segment, part, played->segments)
        if (part->drive.rate_index)
            return true;
    return false;
}

static void move_to_rate(const move *m, scale_point rate) {
    const timeline *old = &m->from->timeline;
    m->wave->rate = quantity_of(rate.value, m->wave->rate.at);
    compiled settings = {.source = m->wave, .target = m->to};
    upload_begin(&settings, &(diagnostics){0});
    retiming how = {
        m->to.mode, {0}, 1000 / rate.value, settings.rails.volts, balanced_rows(m->from)};
    memcpy(how.old_frame_ms, old->frame_ms, sizeof how.old_frame_ms);
    bool same_rate =
        fabs(rate.value / m->from->rate.value - 1) < NEAR_RATE && !has_group_rates(old);
    if (same_rate)
        how.new_frame_ms = old->frame_ms[0];
    for (int i = 0; i < m->wave->lanes.count; i++)
        m->wave->lanes.items[i].body = node_copy(&m->from->written.items[i].body);
    retime_report report = retime(&m->wave->lanes, &how);
    if (!same_rate)
        diag_note(m->log, "not-kept", m->wave->at,
                  "%s Hz becomes %s Hz; no phase changes by more than %s ms",
                  decimal(m->from->rate.value, 2), decimal(rate.value, 2),
                  decimal(report.worst_ms, 1));
    if (report.added_frames)
        NOT_KEPT(m, "%s added in front to keep the waveform balanced",
                 plural(report.added_frames, "frame"));
}

/* Under --panel and --chip the frames stay as written if the chip has the rate asked for. */
static void keep_or_move_rate(const move *m) {
    quantity *asked = &m->wave->rate;
    double hz;
    if (asked->kind == QUANTITY_VALUE)
        hz = asked->value;
    else if (asked->kind)
        hz = m->from->rate.value;
    else
        hz = DEFAULT_HZ;
    scale_point nearest = rate_nearest(&m->to, hz);
    if (fabs(nearest.value / hz - 1) > NEAR_RATE && !has_group_rates(&m->from->timeline))
        move_to_rate(m, choose_rate(m, hz));
    else if (asked->kind == QUANTITY_CODE)
        *asked = quantity_of(nearest.value, asked->at);
}

static waveform *carry(move *m) {
    bool same_chip = m->from->target.chip == m->to.chip;
    if (!same_chip)
        drop_raw_bytes(m);
    if (m->adapt) {
        adapt_volts(m);
        move_to_rate(m, same_chip && !chip_is_line_timed(m->to.chip)
                            ? m->from->rate
                            : choose_rate(m, m->from->rate.value));
        adapt_choices(m);
        adapt_rows(m);
        diag_note(m->log, "not-kept", m->wave->at,
                  "only the electrical waveform is carried over: a different film may need "
                  "different timing");
    } else if (!same_chip) {
        keep_volts(m);
        keep_or_move_rate(m);
    }
    return m->wave;
}

static bool has_raw_parts(const waveform *wave) {
    bool raw = wave->registers.count || wave->patch.count || wave->rate.kind == QUANTITY_CODE;
    for (int i = 0; i < RAIL_COUNT; i++)
        raw |= wave->volts[i].kind == QUANTITY_CODE;
    return raw;
}

waveform *retarget_override(const waveform *wave, const char *chip_name, const char *panel_name,
                            diagnostics *log) {
    move m = {.log = log};
    if (panel_name)
        m.wave = with_device(wave, chip_name, panel_name);
    else
        m.wave = with_chip(wave, chip_name, log);
    if (!wave->chip.text && !wave->panel.text)
        return m.wave;
    if (!target_of(m.wave, &m.to, log))
        return NULL;
    double hz = wave->rate.kind ? wave->rate.value : DEFAULT_HZ;
    if (!has_raw_parts(wave) && fabs(rate_nearest(&m.to, hz).value / hz - 1) <= NEAR_RATE)
        return m.wave;
    /* Its faults on the old chip do not matter, unless its raw codes then have no meaning. */
    diagnostics old_findings = {0};
    m.from = compile(wave, &old_findings);
    if (m.from)
        return carry(&m);
    EACH(const diagnostic, finding, old_findings.list)
        if (has_raw_parts(wave))
            PUSH(log->list, *finding);
    return has_raw_parts(wave) ? NULL : m.wave;
}

static bool names_source_rails(const waveform *wave, const chip *part) {
    return wave->volts[RAIL_VSH].kind || wave->volts[RAIL_VSL].kind ||
           regset_has(&wave->registers, part->rails[RAIL_VSH].field);
}

const waveform *retarget_equal_rails(const waveform *own, const waveform *placed,
                                     diagnostics *log) {
    diagnostics reported_elsewhere = {0};
    target to;
    if (!placed || !own->panel.text || !target_of(placed, &to, &reported_elsewhere))
        return placed;
    double volts = rails_equal_default(&to);
    if (volts == 0 || names_source_rails(placed, to.chip) ||
        catalog_panel(own->files, own->panel, &reported_elsewhere) == to.panel)
        return placed;
    waveform *copy = waveform_copy(placed);
    copy->volts[RAIL_VSH] = quantity_of(volts, placed->at);
    copy->volts[RAIL_VSL] = quantity_of(-volts, placed->at);
    diag_note(log, "not-kept", placed->at,
              "%s has rails of %s V and %s V; both get %s V, which keeps the balance", to.panel->id,
              decimal(to.panel->volts[RAIL_VSH].value, 2),
              decimal(to.panel->volts[RAIL_VSL].value, 2), decimal(volts, 2));
    return copy;
}

waveform *retarget_adapt(const waveform *wave, const char *destination, diagnostics *log) {
    bool is_panel = catalog_is_panel(wave->files, destination);
    waveform *copy;
    if (is_panel)
        copy = with_device(wave, NULL, destination);
    else
        copy = with_chip(wave, destination, log);
    copy->gates = 0;
    move m = {.wave = copy, .adapt = true, .log = log};
    diagnostics old_findings = {0};
    m.from = compile(wave, &old_findings);
    EACH(const diagnostic, finding, old_findings.list)
        if (!m.from)
            PUSH(log->list, *finding);
    log->trouble |= old_findings.trouble;
    if (m.from && compiled_is_estimate(m.from))
        NOT_KEPT(&m, "the old frame rate is a guess, so the milliseconds kept are estimates");
    return m.from && target_of(m.wave, &m.to, log) ? carry(&m) : NULL;
}

static void take_host_rails(const move *m, const compiled *host, bool yields) {
    for (int i = 0; i < RAIL_COUNT; i++) {
        bool is_asked = m->from->rails.origins[i] == FROM_WAVEFORM;
        double asked = m->from->rails.volts[i];
        bool differs = is_asked && fabs(asked - host->rails.volts[i]) > MILLIVOLT;
        bool is_idle = i == RAIL_VSH2 && !compiled_uses_vsh2(m->from);
        if (differs && !yields && i != RAIL_VCOM && !is_idle) {
            m->wave->volts[i] =
                (quantity){QUANTITY_CODE, m->from->rails.codes[i].code, m->wave->at};
            if (fabs(asked) > fabs(host->rails.volts[i]) && !m->to.panel)
                diag_warn(m->log, "panel-rail", m->wave->at,
                          "%s rises from the driver's %s V to %s V, and no panel is named whose "
                          "limit could be checked",
                          rail_name((rail)i), decimal(host->rails.volts[i], 2), decimal(asked, 2));
            continue;
        }
        m->wave->volts[i] = (quantity){0};
        if (differs && !is_idle)
            NOT_KEPT(m, "%s stays the driver's %s V, not %s V", rail_name((rail)i),
                     decimal(host->rails.volts[i], 2), decimal(asked, 2));
    }
}

static void take_host_choices(const move *m, const compiled *host) {
    const waveform *theirs = host->source;
    waveform *wave = m->wave;
    if (wave->border.text && !same(wave->border.text, theirs->border.text))
        NOT_KEPT(m, "the border stays as the driver sets it, not \"%s\"", wave->border.text);
    if (wave->ending.text && !same(wave->ending.text, theirs->ending.text))
        NOT_KEPT(m, "the ending stays as the driver sets it, not \"%s\"", wave->ending.text);
    if ((wave->keep_power && !theirs->keep_power) ||
        (wave->display_mode_2 && !theirs->display_mode_2) ||
        (wave->ping_pong && !theirs->ping_pong))
        NOT_KEPT(m, "the update command stays the driver's, whatever keep_power, display_mode and "
                    "ping_pong ask");
    wave->border = theirs->border;
    if (timeline_drives(&m->from->timeline, ROW_BORDER))
        wave->border = (located_text){0};
    wave->ending = theirs->ending;
    wave->keep_power = theirs->keep_power;
    wave->display_mode_2 = theirs->display_mode_2;
    wave->ping_pong = theirs->ping_pong;
}

waveform *retarget_into(const compiled *own, const compiled *host, unsigned yields,
                        diagnostics *log) {
    move m = {.from = own, .wave = waveform_copy(own->source), .to = host->target, .log = log};
    waveform *wave = m.wave;
    wave->chip = host->source->chip;
    wave->panel = host->source->panel;
    wave->gates = host->source->gates;
    memcpy(wave->gray_codes, host->source->gray_codes, sizeof wave->gray_codes);
    wave->registers = (regset){0};
    EACH(const reg, item, host->registers)
        if (!chip_is_table(m.to.chip, item->code))
            regset_put(&wave->registers, item->code, item->bytes, item->length)->at = wave->at;
    take_host_rails(&m, host, yields & YIELD_RAILS);
    take_host_choices(&m, host);
    bool keeps_own_rate = own->source->rate.kind && !(yields & YIELD_RATE);
    scale_point rate = keeps_own_rate ? rate_nearest(&m.to, own->rate.value) : host->rate;
    if (fabs(rate.value / host->rate.value - 1) < NEAR_RATE)
        rate = host->rate;
    bool is_unmoved = fabs(rate.value / own->rate.value - 1) < SAME_RATE &&
                      (keeps_own_rate || !has_group_rates(&own->timeline));
    for (int i = RAIL_VSH; i <= RAIL_VSL; i++)
        is_unmoved &=
            wave->volts[i].kind || fabs(own->rails.volts[i] - host->rails.volts[i]) < MILLIVOLT;
    if (!is_unmoved) {
        wave->patch.count = 0;
        move_to_rate(&m, rate);
    }
    wave->rate = (quantity){QUANTITY_CODE, rate.code, wave->at};
    bool had_xon = false;
    EACH(lane, item, wave->lanes)
        had_xon |= (yields & YIELD_XON) && clear_xon(&item->body);
    if (had_xon)
        NOT_KEPT(
            &m,
            "the driver does not send the register for XON; those phases are scanned line by line");
    return wave;
}
