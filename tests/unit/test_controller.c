/* The controller model, driven by raw bytes, and the panel specification's own sequences. */
#include "controller/bus.h"
#include "support/picture.h"
#include "support/testing.h"

#include "base/parse.h"
#include "panels.h"

#include <stdlib.h>

/* Commands are separated by semicolons. "wait" outlasts BUSY, "32 lut" sends the test table, and
   "*N" sends N zeros. */
static void send(controller *model, const char *script) {
    string_list commands = split(script, ";");
    EACH(const char *, command, commands) {
        string_list words = split(*command, " ");
        for (int i = 0; i < words.count; i++) {
            const char *item = words.items[i];
            uint8_t byte;
            if (same(item, "wait"))
                controller_advance(model, 10000);
            else if (parse_hex_byte(item, &byte))
                controller_write(model, i > 0, byte);
            for (int at = 0; same(item, "lut") && at < DEPG_LUT_LENGTH; at++)
                controller_write(model, true, depg_lut[at]);
            for (long left = *item == '*' ? strtol(item + 1, NULL, 10) : 0; left; left--)
                controller_write(model, true, 0);
        }
    }
}

static void send_picture(controller *model, bool bottom_first) {
    controller_write(model, false, 0x24);
    for (int at = 0; at < 4736; at++) {
        int y = bottom_first ? 295 - at / 16 : at / 16, byte = 0;
        for (int bit = 0; bit < 8; bit++)
            byte = byte << 1 | picture_bit(1, at % 16 * 8 + bit, y);
        controller_write(model, true, (uint8_t)byte);
    }
}

static void assert_only_fault(controller *model, fault_kind kind) {
    controller_finish(model);
    assert_int_equal(model->faults.count, 1);
    assert_int_equal(model->faults.items[0].kind, kind);
}

static controller *run_section_13_2(const char *x_counter) {
    controller *model = model_of_panel("depg0290bns800");
    send(model, format("12; wait; 01 27 01 00; 11 01; 44 01 10; 45 27 01 00 00; 3c 05; 2c 36; 03 "
                       "17; 04 41 00 32; "
                       "32 lut; 4e %s; 4f 27 01",
                       x_counter));
    send_picture(model, true);
    send(model, "22 c7; 20; wait; 10 01");
    return model;
}

static void specification_register_sequence(void **state) {
    (void)state;
    /* As printed, X starts outside its window. */
    assert_only_fault(run_section_13_2("00"), FAULT_WINDOW);
    controller *spec = run_section_13_2("01"), *ours = model_of_panel("depg0290bns800");
    assert_no_faults(spec);
    assert_true(spec->asleep);
    assert_picture(spec, 1, 1, picture_whole(&depg_panel));

    lutc_display display = model_bus(ours);
    lutc_panel_init(&display, &depg_panel);
    picture_write(&display, &depg_panel, LUTC_NEW, 1, picture_whole(&depg_panel));
    lutc_refresh(&display, &depg_waveform);
    assert_memory_equal(ours->planes[1], spec->planes[1], (size_t)22 * 296);
    static const int shared[] = {0x01, 0x03, 0x22, 0x32};
    for (int i = 0; i < COUNT_OF(shared); i++)
        assert_true(reg_equal(regset_find(&LAST(ours->refreshes).registers, shared[i]),
                              regset_find(&LAST(spec->refreshes).registers, shared[i])));
}

static void specification_otp_sequence(void **state) {
    (void)state;
    controller *model = model_of_panel("depg0290bns800");
    send(model,
         "12; wait; 44 01 10; 4e 01"); /* section 13.4 leaves the window to the panel's OTP */
    send_picture(model, false);
    send(model, "20; wait; 10 01"); /* and 0x22 at its reset value */
    assert_no_faults(model);
    assert_true(LAST(model->refreshes).from_otp);
    assert_picture(model, 1, 1, picture_whole(&depg_panel));
}

#define UC_TABLES "20 *44; 21 *42; 22 *42; 23 *42; 24 *42;"

static void each_fault_is_found(void **state) {
    (void)state;
    static const struct {
        const char *panel, *script;
        fault_kind kind;
    } cases[] = {
        {"depg0290bns800", "32 lut; 22 c7; 20; 11 03", FAULT_BUSY},
        {"depg0290bns800", "10 01; 12", FAULT_ASLEEP},
        {"depg0290bns800", "32 *70", FAULT_TABLE_SIZE},
        {"depg0290bns800", "32 *159", FAULT_TABLE_SIZE},
        {"depg0290bns800", "32 lut; 22 04; 20", FAULT_POWER_OFF},
        {"depg0290bns800", "32 lut; 12; wait; 22 c7; 20", FAULT_NO_TABLE},
        {"depg0290bns800", "32 lut; 22 f7; 20", FAULT_OVERWRITTEN},
        {"depg0290bns800", "30", FAULT_OTP_PROGRAM},
        {"ed029tc1", "04; 12", FAULT_BUSY},
        {"ed029tc1", "07 a5; 04", FAULT_ASLEEP},
        {"ed029tc1", "21 *36", FAULT_TABLE_SIZE},
        {"ed029tc1", "00 3f;" UC_TABLES "12", FAULT_POWER_OFF},
        {"ed029tc1", "04; wait; 00 3f;" UC_TABLES "12; wait; 00 1f; 12; wait; 00 3f; 12",
         FAULT_NO_TABLE},
        {"ed029tc1", "04; wait; 00 1f;" UC_TABLES "12", FAULT_OVERWRITTEN},
        {"ed029tc1", "a0", FAULT_OTP_PROGRAM},
        {"ed029tc1", "61 08 00 02; 13 *3", FAULT_WINDOW},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        controller *model = model_of_panel(cases[i].panel);
        send(model, cases[i].script);
        assert_only_fault(model, cases[i].kind);
    }
}

static void entry_modes_and_polarity(void **state) {
    (void)state;
    controller *model = model_of_panel("depg0290bns800");
    /* Y first, and X downwards. */
    send(model, "11 06; 44 02 01; 45 00 00 01 00; 4e 02; 4f 00 00; 24 a1 b2 c3 d4");
    assert_string_equal(hex_string(model->planes[1] + 1, 2), "c3 a1");
    assert_string_equal(hex_string(model->planes[1] + 23, 2), "d4 b2");
    send(model, "21 08; 32 lut; 22 c7; 20");
    assert_int_equal(model->shades[0], SHADE_BLACK);
    assert_int_equal(controller_busy_pin(model), 1);

    model = model_of_panel("ed029tc1");
    send(model, "00 1f; 50 c7; 13 80; 04; wait; 12"); /* 1 = black */
    assert_int_equal(model->shades[0] + 2 * model->shades[1], SHADE_BLACK + 2 * SHADE_WHITE);
    assert_int_equal(controller_busy_pin(model), 0);
}

/* As Waveshare's epd2in9.cpp describes at DisplayFrame. */
static void the_ssd1608_swaps_its_rams(void **state) {
    (void)state;
    controller *model = model_of_panel("waveshare-2in9");
    send(model, "24 80; 22 f7; 20; wait; 4e 00; 24 40; 20; wait");
    assert_int_equal(model->shades[0], SHADE_BLACK);
    assert_int_equal(model->shades[1], SHADE_WHITE);
    send(model, "20; wait"); /* with nothing written, the first image returns */
    assert_int_equal(model->shades[0], SHADE_WHITE);
    assert_int_equal(model->shades[1], SHADE_BLACK);
    assert_no_faults(model);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(specification_register_sequence),
        cmocka_unit_test(specification_otp_sequence), cmocka_unit_test(each_fault_is_found),
        cmocka_unit_test(entry_modes_and_polarity), cmocka_unit_test(the_ssd1608_swaps_its_rams)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
