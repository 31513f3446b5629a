/* The runtime and generated headers against the controller model. */
#include "compile/program.h"
#include "controller/bus.h"
#include "device/catalog.h"
#include "lutc.h"
#include "support/picture.h"
#include "support/testing.h"

#include "panels.h"

#include <string.h>

typedef struct {
    const char *id;
    const lutc_panel *driver;
    const lutc_waveform *custom, *otp;
    int table_code;
    const uint8_t *table;
    int busy_ms, timeout_ms;
} subject;

#define SUBJECT(id, name, NAME, code, array)                                                       \
    {                                                                                              \
        id, &name##_panel, &name##_waveform, &name##_otp, code, name##_##array, NAME##_BUSY_MS,    \
            NAME##_TIMEOUT_MS                                                                      \
    }

static const subject subjects[] = {SUBJECT("xingtai-2in9", xingtai, XINGTAI, 0x32, lut),
                                   SUBJECT("depg0290bns800", depg, DEPG, 0x32, lut),
                                   SUBJECT("js1020hn01", js1020, JS1020, 0x32, lut),
                                   SUBJECT("ed029tc1", ed029, ED029, 0x22, lut_kw),
                                   SUBJECT("waveshare-7in5b", waveshare, WAVESHARE, 0x22, lut_kw)};
static const subject *const an_ssd = &subjects[1], *const a_uc = &subjects[3],
                            *const a_wide_uc = &subjects[4];

static int show(lutc_display *display, const lutc_panel *driver, const lutc_waveform *wave,
                int seed, rectangle area) {
    int result = picture_write(display, driver, LUTC_OLD, 0, area);
    result = result ? result : picture_write(display, driver, LUTC_NEW, seed, area);
    return result ? result : lutc_refresh(display, wave);
}

static void assert_played_custom(controller *model, const subject *s) {
    const reg *played = regset_find(&LAST(model->refreshes).registers, s->table_code);
    assert_false(LAST(model->refreshes).from_otp);
    assert_memory_equal(played->bytes, s->table, (size_t)played->length);
    assert_false(model->powered);
}

static void register_then_otp_then_register(void **state) {
    (void)state;
    for (const subject *s = subjects; s < subjects + COUNT_OF(subjects); s++) {
        controller *model = model_of_panel(s->id);
        lutc_display display = model_bus(model);
        rectangle whole = picture_whole(s->driver);
        assert_int_equal(lutc_panel_init(&display, s->driver), LUTC_OK);
        assert_int_equal(show(&display, s->driver, s->custom, 1, whole), LUTC_OK);
        assert_played_custom(model, s);
        assert_picture(model, 1, 1, whole);

        assert_int_equal(picture_write(&display, s->driver,
                                       model->panel->has_red ? LUTC_RED : LUTC_OLD, 0, whole),
                         LUTC_OK);
        assert_int_equal(picture_write(&display, s->driver,
                                       model->panel->has_red ? LUTC_BW : LUTC_NEW, 2, whole),
                         LUTC_OK);
        assert_int_equal(lutc_refresh(&display, s->otp), LUTC_OK);
        assert_true(LAST(model->refreshes).from_otp);
        assert_picture(model, 2, 2, whole);

        assert_int_equal(show(&display, s->driver, s->custom, 3, whole), LUTC_OK);
        assert_played_custom(model, s);
        assert_picture(model, 3, 3, whole);

        assert_int_equal(lutc_panel_sleep(&display, s->driver), LUTC_OK);
        assert_true(model->asleep);
        assert_int_equal(lutc_refresh(&display, s->custom),
                         model->chip->family == FAMILY_UC ? LUTC_ERR_SETUP : LUTC_ERR_TIMEOUT);
        assert_int_equal(lutc_panel_init(&display, s->driver), LUTC_OK);
        assert_int_equal(show(&display, s->driver, s->custom, 4, whole), LUTC_OK);
        assert_played_custom(model, s);
        assert_picture(model, 4, 4, whole);
        assert_no_faults(model);
    }
}

/* A panel as large as its chip, with the programs that a header for it would hold. */
typedef struct {
    controller *model;
    lutc_display display;
    lutc_panel driver;
    lutc_waveform custom, otp;
} rig;

static rig rig_of(const chip *part, const char *starter) {
    compiled wave = *compile_script(format(
        "local w = require('waveforms.%s') w.panel, w.chip, w.rate = nil, '%s', nil return w",
        starter, part->id));
    panel *module = NEW(panel);
    *module = (panel){.chip = part,
                      .width = part->sources,
                      .height = part->gates,
                      .has_red = wave.target.mode == MODE_BWR};
    wave.target.panel = module;
    program custom = program_waveform(&wave), otp = program_otp(&wave.target);
    rig made = {controller_new(part, module),
                {0},
                program_bind_panel(&wave.target, true),
                program_bind(&custom),
                program_bind(&otp)};
    made.display = model_bus(made.model);
    assert_int_equal(lutc_panel_init(&made.display, &made.driver), LUTC_OK);
    return made;
}

static void every_chip_shows_a_window(void **state) {
    (void)state;
    chip_list chips = catalog_all_chips();
    EACH(const chip *, part, chips) {
        rig r = rig_of(*part, "ghost_reduce");
        rectangle whole = picture_whole(&r.driver),
                  window = {r.driver.width - 48, r.driver.height - 31, 40, 30};
        assert_int_equal(lutc_refresh(&r.display, &r.otp), LUTC_OK);
        assert_int_equal(show(&r.display, &r.driver, &r.custom, 1, whole), LUTC_OK);
        if ((*part)->ram == RAM_SINGLE) /* into the other RAM too */
            assert_int_equal(picture_write(&r.display, &r.driver, LUTC_NEW, 1, whole), LUTC_OK);
        assert_int_equal(lutc_panel_window(&r.display, &r.driver, (unsigned)window.x,
                                           (unsigned)window.y, 40, 30),
                         LUTC_OK);
        bool has_windows = (*part)->ram != RAM_WHOLE;
        assert_int_equal(show(&r.display, &r.driver, &r.custom, 2, window),
                         has_windows ? LUTC_OK : LUTC_ERR_WINDOW);
        assert_picture(r.model, has_windows ? 2 : 1, 1, window);
        assert_int_equal(
            lutc_panel_window(&r.display, &r.driver, 0, 0, r.driver.width, r.driver.height),
            LUTC_OK);
        assert_int_equal(show(&r.display, &r.driver, &r.custom, 3, whole), LUTC_OK);
        assert_picture(r.model, 3, 3, whole);
        assert_no_faults(r.model);
    }
}

static void red_and_gray_planes_reach_their_rows(void **state) {
    (void)state;
    chip_list chips = catalog_all_chips();
    for (int i = 0; i < 2 * chips.count; i++) {
        bool red = i % 2;
        if (!chip_has_mode(chips.items[i / 2], red ? MODE_BWR : MODE_GRAY4))
            continue;
        rig r = rig_of(chips.items[i / 2], red ? "red" : "gray4");
        picture_write(&r.display, &r.driver, red ? LUTC_RED : LUTC_OLD, 1,
                      picture_whole(&r.driver));
        picture_write(&r.display, &r.driver, red ? LUTC_BW : LUTC_NEW, 2, picture_whole(&r.driver));
        assert_int_equal(lutc_refresh(&r.display, &r.custom), LUTC_OK);
        for (int x = 0; x < r.driver.width; x++) {
            int high = picture_bit(1, x, 0), low = picture_bit(2, x, 0);
            assert_int_equal(red ? r.model->shades[x] : r.model->rows[x], !red   ? 2 * high + low
                                                                          : high ? SHADE_RED
                                                                                 : low);
        }
        assert_no_faults(r.model);
    }
}

/* A built-in panel, with the programs that a header for it would hold. */
static rig rig_of_panel(const char *id) {
    const compiled *wave = compile_script(
        format("local w = require('waveforms.fast') w.panel, w.rate = '%s', nil return w", id));
    program custom = program_waveform(wave), otp = program_otp(&wave->target);
    rig made = {model_of_panel(id),
                {0},
                program_bind_panel(&wave->target, !compiled_sends_rail(wave, RAIL_VCOM)),
                program_bind(&custom),
                program_bind(&otp)};
    made.display = model_bus(made.model);
    return made;
}

static void change_picture(rig *r, int from, int to, rectangle area) {
    assert_int_equal(picture_write(&r->display, &r->driver, LUTC_OLD, from, area), LUTC_OK);
    assert_int_equal(picture_write(&r->display, &r->driver, LUTC_NEW, to, area), LUTC_OK);
    assert_int_equal(lutc_refresh(&r->display, &r->custom), LUTC_OK);
    const chip *part = r->model->chip;
    assert_true(LAST(r->model->refreshes).has_vcom ||
                chip_never_sends(part, part->rails[RAIL_VCOM].field));
}

static void show_from_otp(rig *r, int from, int to) {
    bool has_red = r->model->panel->has_red;
    rectangle whole = picture_whole(&r->driver);
    if (r->model->panel->has_blank_otp) { /* as if a table of the user's had cleared it */
        memset(r->model->shades, SHADE_BLACK,
               (size_t)r->model->panel->width * (size_t)r->model->panel->height);
        change_picture(r, 0, to, whole);
        return;
    }
    picture_write(&r->display, &r->driver, has_red ? LUTC_RED : LUTC_OLD, has_red ? 0 : from,
                  whole);
    picture_write(&r->display, &r->driver, has_red ? LUTC_BW : LUTC_NEW, to, whole);
    assert_int_equal(lutc_refresh(&r->display, &r->otp), LUTC_OK);
    assert_picture(r->model, to, to, whole);
}

/* Brings a panel that starts white, or unknown, to a picture that the next refresh can build on. */
static void start_from(rig *r, int seed) {
    assert_int_equal(lutc_panel_init(&r->display, &r->driver), LUTC_OK);
    show_from_otp(r, 9, seed);
}

/* The table drives only the pixels that change, so it shows up any slip with the old plane. */
static void every_panel_over_a_run_of_refreshes(void **state) {
    (void)state;
    string_list ids = catalog_panel_ids();
    EACH(const char *, id, ids) {
        rig r = rig_of_panel(*id);
        rectangle whole = picture_whole(&r.driver), window = {16, 9, 40, 30};
        start_from(&r, 1);
        for (int seed = 2; seed <= 4; seed++) {
            change_picture(&r, seed - 1, seed, whole);
            assert_picture(r.model, seed, seed, whole);
        }
        show_from_otp(&r, 4, 1);
        change_picture(&r, 1, 2, whole);
        /* A window limits only the writing on some chips, so both planes must hold what is shown.
         */
        picture_write(&r.display, &r.driver, LUTC_OLD, 2, whole);
        if (r.model->chip->ram != RAM_WHOLE) {
            lutc_panel_window(&r.display, &r.driver, 16, 9, 40, 30);
            change_picture(&r, 2, 3, window);
            assert_picture(r.model, 3, 2, window);
        }
        lutc_panel_window(&r.display, &r.driver, 0, 0, r.driver.width, r.driver.height);
        show_from_otp(&r, 2, 4);

        assert_int_equal(lutc_panel_sleep(&r.display, &r.driver), LUTC_OK);
        if (r.model->chip->ram == RAM_SINGLE) /* sleep loses the only copy of its old image */
            start_from(&r, 4);
        else
            assert_int_equal(lutc_panel_init(&r.display, &r.driver), LUTC_OK);
        change_picture(&r, 4, 1, whole);
        change_picture(&r, 1, 2, whole);
        assert_picture(r.model, 2, 2, whole);
        assert_no_faults(r.model);
    }
}

/* SSD1680 datasheet, command 0x45: the first and the last row, low byte first. */
static void a_window_ends_on_its_last_row(void **state) {
    (void)state;
    controller *model = model_of_panel(an_ssd->id);
    lutc_display display = model_bus(model);
    assert_int_equal(lutc_panel_init(&display, an_ssd->driver), LUTC_OK);
    assert_int_equal(lutc_panel_window(&display, an_ssd->driver, 16, 250, 40, 30), LUTC_OK);
    rectangle window = {16, 250, 40, 30};
    assert_int_equal(picture_write(&display, an_ssd->driver, LUTC_NEW, 1, window), LUTC_OK);
    const uint8_t rows_250_to_279[] = {0xFA, 0x00, 0x17, 0x01};
    assert_memory_equal(model->registers[0x45].bytes, rows_250_to_279, sizeof rows_250_to_279);
}

/* GxEPD2_426_GDEQ0426T82.cpp: entry mode 01, and rows counted down from gate 479. */
static void a_panel_with_reversed_gates_fills_downwards(void **state) {
    (void)state;
    rig r = rig_of_panel("gdeq0426t82");
    assert_int_equal(lutc_panel_init(&r.display, &r.driver), LUTC_OK);
    assert_int_equal(lutc_panel_window(&r.display, &r.driver, 16, 9, 40, 30), LUTC_OK);
    assert_int_equal(lutc_panel_begin(&r.display, &r.driver, LUTC_NEW), LUTC_OK);
    const uint8_t gates_470_to_441[] = {0xD6, 0x01, 0xB9, 0x01};
    assert_int_equal(r.model->registers[0x11].bytes[0], 0x01);
    assert_memory_equal(r.model->registers[0x45].bytes, gates_470_to_441, sizeof gates_470_to_441);
}

static void bad_windows_are_refused(void **state) {
    (void)state;
    static const unsigned bad[][4] = {{4, 0, 8, 1},       {0, 0, 12, 1},    {0, 0, 0, 1},
                                      {0, 0, 8, 0},       {128, 0, 8, 1},   {0, 290, 8, 7},
                                      {0u - 8, 0, 16, 1}, {0, 1, 8, 0u - 1}};
    lutc_display display = model_bus(model_of_panel(an_ssd->id));
    for (int i = 0; i < COUNT_OF(bad); i++)
        assert_int_equal(
            lutc_panel_window(&display, an_ssd->driver, bad[i][0], bad[i][1], bad[i][2], bad[i][3]),
            LUTC_ERR_WINDOW);
}

static void the_hosts_bits_are_kept(void **state) {
    (void)state;
    controller *model = model_of_panel(a_uc->id);
    lutc_display display = model_bus(model);
    assert_int_equal(lutc_upload(&display, a_uc->custom), LUTC_ERR_SETUP);
    lutc_set_host(&display, 0x53, 0x4c); /* both scans reversed, 1 = black, border from kw */
    assert_int_equal(lutc_upload(&display, a_uc->custom), LUTC_OK);
    assert_int_equal(model->refresh_count, 0);
    assert_int_equal(model->registers[0x00].bytes[0], 0x73);
    assert_int_equal(model->registers[0x50].bytes[0], 0x4c);
    lutc_set_host(&display, 0x53, 0xd7); /* with 1 = white, kw is VBD 10 */
    assert_int_equal(lutc_refresh(&display, a_uc->custom), LUTC_OK);
    assert_int_equal(model->registers[0x50].bytes[0], 0x97);
    assert_int_equal(lutc_upload(&display, a_uc->otp), LUTC_OK);
    assert_int_equal(model->registers[0x00].bytes[0], 0x53);
    assert_int_equal(model->registers[0x50].bytes[0], 0xd7);
    assert_int_equal(model->registers[0x61].written, 0);

    display = model_bus(model = model_of_panel(a_wide_uc->id));
    lutc_set_host(&display, 0x0b, 0x18);
    assert_int_equal(lutc_upload(&display, a_wide_uc->custom), LUTC_OK);
    assert_int_equal(model->registers[0x00].bytes[0], 0x3b);
    assert_int_equal(model->registers[0x50].bytes[0], 0x18);

    display = model_bus(model = model_of_panel(an_ssd->id));
    assert_int_equal(lutc_refresh(&display, an_ssd->custom) | lutc_refresh(&display, an_ssd->otp),
                     LUTC_OK);
    assert_int_equal(model->registers[0x01].written + model->registers[0x11].written +
                         model->registers[0x21].written,
                     0);
}

static void vcom_and_temperature_can_be_overridden(void **state) {
    (void)state;
    for (const subject *s = subjects; s < subjects + COUNT_OF(subjects); s++) {
        controller *model = model_of_panel(s->id);
        bool is_ssd = model->chip->family == FAMILY_SSD;
        lutc_display display = model_bus(model);
        lutc_panel_init(&display, s->driver);
        lutc_set_vcom(&display, is_ssd ? DEPG_VCOM_CODE(-2000) : ED029_VCOM_CODE(-2000));
        lutc_refresh(&display, s->custom);
        assert_register(&LAST(model->refreshes).registers, is_ssd ? 0x2c : 0x82, 1,
                        is_ssd ? "50" : "26");
        lutc_force_temperature(&display, -5);
        lutc_refresh(&display, s->otp);
        assert_true(LAST(model->refreshes).temperature_forced);
        assert_int_equal(LAST(model->refreshes).celsius, -5);
        lutc_use_sensor(&display);
        lutc_refresh(&display, s->otp);
        assert_false(LAST(model->refreshes).temperature_forced);
        assert_no_faults(model);
    }
}

static void start_and_poll_never_block(void **state) {
    (void)state;
    for (const subject *s = subjects; s < subjects + COUNT_OF(subjects); s++) {
        controller *model = model_of_panel(s->id);
        lutc_display display = model_bus(model);
        lutc_panel_init(&display, s->driver);
        display.delay_ms = NULL;
        int elapsed = 0, result = lutc_start(&display, s->custom);
        for (; result == LUTC_BUSY; elapsed += 7) {
            controller_advance(model, 7);
            result = lutc_poll(&display, 7);
        }
        assert_int_equal(result, LUTC_OK);
        assert_in_range(elapsed, s->busy_ms,
                        s->busy_ms + (model->chip->family == FAMILY_SSD ? 8 : 200));
        assert_int_equal(lutc_poll(&display, 7), LUTC_OK);
        assert_int_equal(model->refresh_count, 1);
        assert_played_custom(model, s);
    }
}

/* A bus that breaks after some bytes, or whose BUSY line sticks from a refresh on. */
static lutc_display sound_bus;
static long bytes_until_failure;
static bool sticks;
enum { BROKEN_WIRE = -77 };

static int flaky_write(void *context, int is_data, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (bytes_until_failure-- == 0)
            return BROKEN_WIRE;
        sound_bus.write(context, is_data, bytes + i, 1);
    }
    return LUTC_OK;
}

static int sticky_busy(void *context) {
    const controller *model = context;
    return sticks && model->refresh_count ? model->chip->family == FAMILY_SSD
                                          : sound_bus.busy(context);
}

static void stuck_busy_times_out_and_recovers(void **state) {
    (void)state;
    for (const subject *s = subjects; s < subjects + COUNT_OF(subjects); s++) {
        controller *model = model_of_panel(s->id);
        lutc_display display = sound_bus = model_bus(model);
        display.busy = sticky_busy;
        sticks = true;
        lutc_panel_init(&display, s->driver);
        assert_int_equal(lutc_refresh(&display, s->custom), LUTC_ERR_TIMEOUT);
        assert_in_range((long)model->now_ms, s->timeout_ms, s->timeout_ms + 250);
        sticks = false;
        assert_int_equal(show(&display, s->driver, s->custom, 1, picture_whole(s->driver)),
                         LUTC_OK);
        assert_picture(model, 1, 1, picture_whole(s->driver));
        assert_no_faults(model);
    }
}

/* Each call is retried by itself, as firmware would. Returns how many failed. */
static int session_with_retries(lutc_display *display, const subject *s, rectangle area) {
    int failures = 0;
    for (int step = 0; step < 6;) {
        int result = step == 0   ? lutc_panel_init(display, s->driver)
                     : step == 1 ? lutc_refresh(display, s->otp)
                     : step == 2 ? lutc_panel_window(display, s->driver, 0, 0, (unsigned)area.width,
                                                     (unsigned)area.height)
                     : step == 3 ? show(display, s->driver, s->custom, 1, area)
                     : step == 4 ? lutc_panel_power_off(display, s->driver)
                                 : lutc_panel_sleep(display, s->driver);
        assert_true(result == LUTC_OK || result == BROKEN_WIRE);
        failures += result != LUTC_OK;
        step += result == LUTC_OK;
    }
    return failures;
}

static void a_bus_error_at_any_byte_is_recovered(void **state) {
    (void)state;
    for (const subject *s = subjects; s < subjects + COUNT_OF(subjects); s++) {
        panel corner = *model_of_panel(s->id)->panel; /* all that the model has to paint */
        corner.width = 16;
        corner.height = 4;
        long broken_byte = 0;
        for (int failures = 1; failures; broken_byte++) {
            arena scratch = {0}, *outer = mem_enter(&scratch);
            controller *model = controller_new(corner.chip, &corner);
            lutc_display display = sound_bus = model_bus(model);
            display.write = flaky_write;
            bytes_until_failure = broken_byte;
            failures = session_with_retries(&display, s, (rectangle){0, 0, 16, 4});
            assert_int_equal(failures, bytes_until_failure < 0);
            assert_played_custom(model, s);
            assert_picture(model, 1, 1, picture_whole(s->driver));
            assert_true(model->asleep);
            EACH(const fault, found, model->faults)
                assert_int_equal(found->kind, FAULT_TABLE_SIZE); /* the one that was cut off */
            mem_enter(outer);
            mem_release(&scratch);
        }
        assert_true(broken_byte > 130);
    }
}

static void bands_pick_by_temperature(void **state) {
    (void)state;
    assert_ptr_equal(lutc_pick(seasons_bands, -1), &seasons_otp);
    assert_ptr_equal(lutc_pick(seasons_bands, 0), &seasons_0_8_waveform);
    assert_ptr_equal(lutc_pick(seasons_bands, 7), &seasons_0_8_waveform);
    assert_ptr_equal(lutc_pick(seasons_bands, 8), &seasons_8_16_waveform);
    assert_ptr_equal(lutc_pick(seasons_bands, 50), &seasons_25_50_waveform);
    assert_ptr_equal(lutc_pick(seasons_bands, 51), &seasons_otp);
    assert_ptr_equal(lutc_pick(seasons_bands, 281), &seasons_otp);
    assert_ptr_equal(seasons_25_50_source_volts, seasons_0_8_source_volts);
    assert_ptr_equal(seasons_25_50_waveform.tables[0], seasons_25_50_lut);
}

static text activations;

static int note_activations(void *context, int is_data, const uint8_t *bytes, size_t count) {
    const controller *model = context;
    if (!is_data && bytes[0] == 0x20)
        text_item(&activations, " ", hex_string(model->registers[0x22].bytes, 1));
    return sound_bus.write(context, is_data, bytes, count);
}

/* The values are from each datasheet's table for 0x22, and the Xingtai specification's. */
static void otp_refreshes_use_listed_update_sequences(void **state) {
    (void)state;
    static const char *const by_sensor[][2] = {
        {"ssd1675a", "b1 c7"}, {"ssd1619a", "b1 c7"}, {"ssd1675b", "f7"}, {"ssd1677", "f7"},
        {"ssd1680", "f7"},     {"ssd1681", "f7"},     {"ssd1683", "f7"}};
    for (int i = 0; i < 2 * COUNT_OF(by_sensor); i++) {
        bool forced = i % 2;
        rig r = rig_of(test_chip(by_sensor[i / 2][0]), "ghost_reduce");
        sound_bus = r.display;
        r.display.write = note_activations;
        activations = (text){0};
        if (forced)
            lutc_force_temperature(&r.display, 30);
        assert_int_equal(lutc_refresh(&r.display, &r.otp), LUTC_OK);
        assert_string_equal(text_string(&activations), forced ? "91 c7" : by_sensor[i / 2][1]);
        assert_true(LAST(r.model->refreshes).from_otp);
        assert_int_equal(LAST(r.model->refreshes).temperature_forced, forced);
        assert_no_faults(r.model);
    }
}

static text reset_edges;

static int note_reset(void *context, int level) {
    const controller *model = context;
    text_item(&reset_edges, ", ", format("%d at %.0f", level, model->now_ms));
    return sound_bus.reset(context, level);
}

/* The times of EPD_Reset in Waveshare's EPD_7in5_V2.c. */
static void reset_is_a_short_pulse_from_high(void **state) {
    (void)state;
    controller *model = model_of_panel(a_wide_uc->id);
    lutc_display display = sound_bus = model_bus(model);
    display.reset = note_reset;
    assert_int_equal(lutc_panel_init(&display, a_wide_uc->driver), LUTC_OK);
    assert_string_equal(text_string(&reset_edges), "1 at 0, 0 at 20, 1 at 22");
    assert_true(model->now_ms >= 42);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(register_then_otp_then_register),
        cmocka_unit_test(every_chip_shows_a_window),
        cmocka_unit_test(red_and_gray_planes_reach_their_rows),
        cmocka_unit_test(every_panel_over_a_run_of_refreshes),
        cmocka_unit_test(a_window_ends_on_its_last_row),
        cmocka_unit_test(a_panel_with_reversed_gates_fills_downwards),
        cmocka_unit_test(bad_windows_are_refused),
        cmocka_unit_test(the_hosts_bits_are_kept),
        cmocka_unit_test(vcom_and_temperature_can_be_overridden),
        cmocka_unit_test(start_and_poll_never_block),
        cmocka_unit_test(stuck_busy_times_out_and_recovers),
        cmocka_unit_test(a_bus_error_at_any_byte_is_recovered),
        cmocka_unit_test(bands_pick_by_temperature),
        cmocka_unit_test(otp_refreshes_use_listed_update_sequences),
        cmocka_unit_test(reset_is_a_short_pulse_from_high)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
