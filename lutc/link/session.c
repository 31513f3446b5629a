/* Drives the runtime for each update, and counts each pixel's impulse. */
#include "link/session.h"

#include "check/check.h"
#include "check/gate.h"
#include "compile/program.h"
#include "model/impulse.h"

#include <math.h>
#include <string.h>

enum { CLEARING_FRAMES = 30 };
enum { LONGEST_REPAYMENT = 32, SMALLEST_OTP = 4096, DUMMY_BYTES = 1 };
/* A debt of exactly half a frame is left, or the two directions would repay each other for ever. */
#define JUST_UNDER_HALF 0.499

static int pixel_count(const session *live) {
    return live->shown.width * live->shown.height;
}

session *session_open(const char *port, const target *on, double spi_hz, arena *home,
                      diagnostics *log) {
    arena *outer = mem_enter(home);
    session *live = NEW(session);
    *live = (session){
        .on = *on, .home = home, .shown = picture_white(on->panel->width, on->panel->height, 2)};
    live->impulse = NEW_ARRAY(double, pixel_count(live));
    live->files = files_new();
    live->link = transport_open(port, on->panel, spi_hz, log);
    mem_enter(outer);
    return live->link ? live : NULL;
}

static bool report(session *live, int result, diagnostics *log) {
    const controller *model = live->link->model;
    if (result == LUTC_ERR_TIMEOUT) {
        diag_trouble(log, "io", "the panel stayed busy for too long");
        diag_hint(log, "check the wiring of BUSY%s, and that the panel's chip is %s",
                  live->on.panel->has_power_pin ? " and of the board's PWR pin" : "",
                  live->on.chip->id);
    } else if (result != LUTC_OK) {
        diag_trouble(log, "io", "the panel cannot be reached: %s",
                     live->link->cause ? live->link->cause(live->link) : "");
    } else if (model && model->faults.count) {
        diag_trouble(log, "protocol", "the model reports: %s", model->faults.items[0].message);
    }
    return result == LUTC_OK && !(model && model->faults.count);
}

/* Each update starts from a reset, so nothing depends on what an earlier one left in the chip. */
static int begin(session *live, const lutc_panel *driver) {
    int result = live->link->wake ? live->link->wake(live->link) : LUTC_OK;
    return result ? result : lutc_panel_init(&live->link->display, driver);
}

static int write_plane(session *live, const lutc_panel *driver, lutc_plane plane, text bytes) {
    int result = lutc_panel_begin(&live->link->display, driver, plane);
    if (result == LUTC_OK)
        result = lutc_panel_write(&live->link->display, (const uint8_t *)bytes.bytes, bytes.length);
    mem_free(bytes.bytes);
    return result;
}

/* The longest of a refresh's waits is the refresh itself. */
static int refresh_and_time(session *live, const lutc_waveform *wave, double *busy_ms) {
    lutc_display *display = &live->link->display;
    int result = lutc_start(display, wave);
    double counted = live->link->now_ms(live->link);
    double wait_start = counted;
    for (*busy_ms = 0; result == LUTC_BUSY;) {
        const lutc_step *waiting = display->step;
        display->delay_ms(display->context, 1);
        double now = live->link->now_ms(live->link);
        double elapsed = fmin(fmax(floor(now - counted), 1), 1000);
        counted += elapsed;
        result = lutc_poll(display, (unsigned)elapsed);
        *busy_ms = fmax(*busy_ms, now - wait_start);
        if (display->step != waiting)
            wait_start = live->link->now_ms(live->link);
    }
    return result;
}

/* One refresh, and whether it opens and closes its update. Between passes the rails stay on. */
typedef struct {
    const target *on;
    program steps;
    const uint8_t *rows;
    bool loads_vcom, is_first, is_last;
} refresh_plan;

static int play_refresh(session *live, const refresh_plan *plan, double *busy_ms) {
    lutc_panel driver = program_bind_panel(plan->on, plan->loads_vcom);
    arena *outer = mem_enter(live->home); /* the model records into it */
    lutc_waveform wave = program_bind(&plan->steps);
    bool has_red = plan->on->mode == MODE_BWR;
    int result = plan->is_first ? begin(live, &driver) : LUTC_OK;
    if (result == LUTC_OK)
        result = write_plane(live, &driver, has_red ? LUTC_RED : LUTC_OLD,
                             picture_plane(plan->on, plan->rows, 1));
    if (result == LUTC_OK)
        result = write_plane(live, &driver, has_red ? LUTC_BW : LUTC_NEW,
                             picture_plane(plan->on, plan->rows, 0));
    if (result == LUTC_OK)
        result = refresh_and_time(live, &wave, busy_ms);
    if (result == LUTC_OK && plan->is_last)
        result = lutc_panel_power_off(&live->link->display, &driver);
    mem_enter(outer);
    return result;
}

/* For a panel whose OTP is blank: equal pulses to black and to white, at the panel's defaults. */
static const compiled *clearing_waveform(const session *live, diagnostics *log) {
    static const uint8_t levels[] = {LEVEL_VSH, LEVEL_VSL, LEVEL_VSH, LEVEL_VSL};
    waveform *wave = waveform_new("clear", NOWHERE);
    wave->files = live->files;
    wave->panel.text = live->on.device;
    lane all = {EVERY_ROW, node_group(NULL, 1, NOWHERE)};
    for (int i = 0; i < COUNT_OF(levels); i++) {
        uint8_t every_pixel[ROW_COUNT] = {levels[i], levels[i], levels[i], levels[i]};
        PUSH(all.body.children, node_phase(CLEARING_FRAMES, every_pixel, NOWHERE));
        PUSH(all.body.children, node_phase(1, NULL, NOWHERE));
    }
    PUSH(wave->lanes, all);
    return gate_admit_fragment(wave, log);
}

static bool clear_to_white(session *live, diagnostics *log) {
    target native = live->on;
    native.mode = native.panel->has_red ? MODE_BWR : MODE_BW;
    memcpy(native.gray_codes, (uint8_t[]){0, 1, 2, 3}, sizeof native.gray_codes);
    program steps = program_otp(&native);
    if (!target_has_otp(&native)) {
        const compiled *clearing = clearing_waveform(live, log);
        if (!clearing)
            return false;
        native = clearing->target;
        steps = program_waveform(clearing);
    }
    uint8_t *rows =
        memset(mem_alloc((size_t)pixel_count(live)), ROW_WHITE, (size_t)pixel_count(live));
    memset(live->shown.tones, live->shown.levels - 1, (size_t)pixel_count(live));
    live->is_cleared = true;
    refresh_plan plan = {&native, steps, rows, .is_first = true, .is_last = true};
    return report(live, play_refresh(live, &plan, &(double){0}), log);
}

/* Takes over `rows`. A refresh that fails may still have played, so it is counted. */
static bool play_pass(session *live, const panel_update *update, int index, uint8_t *rows,
                      double *busy_ms, diagnostics *log) {
    const compiled *wave = update->passes.items[index].wave;
    double nets[PIXEL_ROWS];
    for (int row = 0; row < PIXEL_ROWS; row++)
        nets[row] = compiled_impulse(wave, row);
    for (int at = 0; at < pixel_count(live); at++)
        live->impulse[at] += nets[rows[at]];
    refresh_plan plan = {&wave->target, program_waveform(wave), rows, .is_first = index == 0,
                         .is_last = index + 1 == update->passes.count};
    EACH(const update_pass, one, update->passes)
        plan.loads_vcom |= !compiled_sends_rail(one->wave, RAIL_VCOM);
    bool played = gate_require(wave, log) && report(live, play_refresh(live, &plan, busy_ms), log);
    mem_free(rows);
    return played;
}

/* Keeps codes and not pointers, since the waveform is freed after each run of a watch. */
static void remember_settings(session *live, const compiled *wave) {
    arena *outer = mem_enter(live->home);
    if (!live->last_settings)
        live->last_settings = waveform_new("repay", NOWHERE);
    waveform *kept = live->last_settings;
    kept->files = live->files;
    kept->panel.text = wave->target.device;
    kept->gates = wave->target.gates;
    kept->rate = (quantity){QUANTITY_CODE, wave->rate.code, NOWHERE};
    for (int i = 0; i < RAIL_COUNT; i++) {
        kept->volts[i] = (quantity){0};
        if (compiled_sends_rail(wave, (rail)i))
            kept->volts[i] = (quantity){QUANTITY_CODE, wave->rails.codes[i].code, NOWHERE};
    }
    kept->allowed.count = 0;
    for (const check *item = checks; item->name; item++)
        EACH(const allowance, allowed, wave->source->allowed)
            if (same(allowed->check, item->name))
                PUSH(kept->allowed, (allowance){item->name, "as for what was played", NOWHERE});
    mem_enter(outer);
}

bool session_show(session *live, const panel_update *update, const picture *next, double *busy_ms,
                  diagnostics *log) {
    EACH(const update_pass, one, update->passes)
        if (!gate_require(one->wave, log))
            return false;
    if (!live->is_cleared && !clear_to_white(live, log))
        return false;
    remember_settings(live, update_first(update));
    *busy_ms = 0;
    for (int i = 0; i < update->passes.count; i++) {
        double pass_ms = 0;
        if (!play_pass(live, update, i, picture_rows(update, i, &live->shown, next), &pass_ms, log))
            return false;
        *busy_ms += pass_ms;
        if (live->on_refresh)
            live->on_refresh(live->context, update->passes.items[i].wave);
    }
    memcpy(live->shown.tones, next->tones, (size_t)pixel_count(live));
    live->shown.levels = next->levels;
    return true;
}

/* Drives the pixels whose new bit is 1. */
static const compiled *pulse(const session *live, int frames, uint8_t level, diagnostics *log) {
    waveform *wave = waveform_copy(live->last_settings);

    lane all = {EVERY_ROW, node_group(NULL, 1, NOWHERE)};
    PUSH(all.body.children,
         node_phase(frames, (uint8_t[ROW_COUNT]){[ROW_KW] = level, [ROW_WW] = level}, NOWHERE));
    PUSH(all.body.children, node_phase(1, NULL, NOWHERE));
    PUSH(wave->lanes, all);
    return gate_admit_fragment(wave, log);
}

/* Gives this pulse to each pixel that owes as many frames, to the nearest, for as long as there is
 * one. Adds to `pulses`. */
static bool repay_with(session *live, int frames, uint8_t level, int *pulses, diagnostics *log) {
    const compiled *wave = pulse(live, frames, level, log);
    if (!wave)
        return false;
    panel_update update = update_of_waveform(wave);
    double paid_by_a_frame = compiled_impulse(wave, ROW_KW) / frames;
    for (;;) {
        uint8_t *rows = mem_alloc((size_t)pixel_count(live));
        bool is_needed = false;
        for (int at = 0; at < pixel_count(live); at++) {
            double frames_owed = -live->impulse[at] / paid_by_a_frame;
            if (frames_owed > frames - JUST_UNDER_HALF) {
                rows[at] = ROW_KW;
                is_needed = true;
            }
        }
        if (!is_needed)
            return true;
        if (!play_pass(live, &update, 0, rows, &(double){0}, log))
            return false;
        (*pulses)++;
    }
}

bool session_repay(session *live, diagnostics *log) {
    if (!live->last_settings)
        return true;
    int pulses = 0;
    for (int frames = LONGEST_REPAYMENT; frames; frames /= 2)
        if (!repay_with(live, frames, LEVEL_VSH, &pulses, log) ||
            !repay_with(live, frames, LEVEL_VSL, &pulses, log))
            return false;
    return pulses == 0 || clear_to_white(live, log);
}

static size_t read_size(const chip *part, readable what) {
    if (what == READ_TABLE)
        return (size_t)chip_table_bytes(part);
    if (what == READ_VCOM)
        return VCOM_READ_BYTES;
    return (size_t)GREATER(2 * part->otp.second_bank, SMALLEST_OTP) + DUMMY_BYTES;
}

uint8_t session_read_command(const chip *part, readable what) {
    const uint8_t commands[] = {[READ_OTP] = part->read_otp,
                                [READ_TABLE] = part->read_table,
                                [READ_VCOM] = part->read_vcom};
    return commands[what];
}

bool session_read(session *live, readable what, const double *celsius, text *bytes,
                  diagnostics *log) {
    const chip *part = live->on.chip;
    lutc_display *display = &live->link->display;
    lutc_panel driver = program_bind_panel(&live->on, false);
    size_t size = read_size(part, what);
    *bytes = (text){mem_alloc(size + 1), size, size + 1};
    if (celsius)
        lutc_force_temperature(display, (int8_t)*celsius);
    int result = begin(live, &driver);
    if (result == LUTC_OK && what != READ_OTP)
        result = lutc_run(display, program_load(&live->on).steps.items, LUTC_RUN_TO_END);
    if (result == LUTC_OK)
        result = live->link->read(live->link, session_read_command(part, what),
                                  (uint8_t *)bytes->bytes, size);
    return report(live, result, log);
}

void session_extremes(const session *live, double *least, double *most) {
    impulse_extremes(live->impulse, pixel_count(live), least, most);
}

/* The bridge stops listening after a silence, as while lutc waits for a key or a save. */
static int put_to_sleep(session *live) {
    lutc_display *display = &live->link->display;
    lutc_panel driver = program_bind_panel(&live->on, false);
    int result = live->link->wake ? live->link->wake(live->link) : LUTC_OK;
    if (result == LUTC_OK)
        result = lutc_panel_sleep(display, &driver);
    if (result != LUTC_ERR_TIMEOUT)
        return result;
    /* If BUSY is stuck, a reset is the only other way to turn the booster off. */
    result = lutc_panel_init(display, &driver);
    return result == LUTC_OK ? lutc_panel_sleep(display, &driver) : result;
}

void session_close(session *live, diagnostics *log) {
    if (live->link->display.step && put_to_sleep(live) != LUTC_OK && !log->trouble)
        diag_warn(log, "io", NOWHERE, "the panel could not be put into deep sleep");
    if (live->link->close)
        live->link->close(live->link);
}
