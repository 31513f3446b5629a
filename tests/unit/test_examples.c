/* The worked examples and printed tables of the controller references, byte for byte. */
#include "compile/duration.h"
#include "compile/rate.h"
#include "support/testing.h"

#define ERASE "group { phase { frames = 10, white = VSH, black = VSL }, phase { frames = 2 } },"
#define PULSES "phase { frames = 3, all = VSH }, phase { frames = 3, all = VSL }"
#define WRITE "phase { frames = 10, white = VSL, black = VSH }, phase { frames = 1 }"
#define WRITE_IN_CD "group { phase { frames = 0 }, phase { frames = 0 }, " WRITE " },"
#define SIMPLE ERASE "group { times = 4, " PULSES " }," WRITE_IN_CD
#define NESTED(inner, outer)                                                                       \
    ERASE "group { " outer " times = 2, group { " inner " times = 2, " PULSES                      \
          " }, phase { frames = 1 } }," WRITE_IN_CD
#define RAILS "volts = { vsh = 15, vsl = -15, vsh2 = 5, gate = 20, vcom = -1.2 },"
#define LEVELS_OF_TEN "80 60 04 @10 40 60 08 @20 80 60 04 @30 40 60 08 "
#define TIMING "0A 02 00 00 00 03 03 00 00 03 00 00 0A 01 00 "

static const compiled *on_chip(const char *id, const char *body) {
    return compile_script(format("return waveform { chip = '%s', %s }", id, body));
}

static void assert_time(const compiled *wave, int frames, double ms) {
    assert_int_equal(wave->timeline.frames, frames);
    assert_float_equal(timeline_ms(&wave->timeline), ms, 0.05);
}

static void assert_rails(const regset *set) {
    assert_register(set, 0x03, 1, "17");
    assert_register(set, 0x04, 3, "41 A8 32");
    assert_register(set, 0x2c, 1, "30");
}

static void seventy_bytes(void **state) {
    (void)state;
    const compiled *wave = on_chip("ssd1675a", "volts = { gate = 19 }," SIMPLE);
    assert_register(&wave->registers, 0x32, 70,
                    "80 60 04 @7 40 60 08 @14 80 60 04 @21 40 60 08 @35 " TIMING);
    assert_register(&wave->registers, 0x03, 1, "15");
    assert_register(&wave->registers, 0x04, 3, "41 A8 32");
    assert_register(&wave->registers, 0x3a, 1, "30");
    assert_register(&wave->registers, 0x3b, 1, "0A");
    assert_null(regset_find(&wave->registers, 0x2c));
    assert_time(wave, 47, 937.7);
}

static void ten_groups(void **state) {
    (void)state;
    const compiled *wave = on_chip("ssd1675b", RAILS SIMPLE);
    assert_register(&wave->registers, 0x32, 100, LEVELS_OF_TEN "@50 " TIMING);
    assert_rails(&wave->registers);
    assert_time(wave, 47, 937.7);
    wave = on_chip("ssd1677", RAILS SIMPLE);
    assert_register(&wave->registers, 0x32, 105, LEVELS_OF_TEN "@50 " TIMING "@100 22 22 22 22 22");
    assert_rails(&wave->registers);
    assert_time(wave, 47, 940);
}

static void twelve_groups(void **state) {
    (void)state;
    const compiled *wave = on_chip("ssd1680", RAILS NESTED("", ""));
    assert_register(&wave->registers, 0x32, 153,
                    "80 60 04 @12 40 60 08 @24 80 60 04 @36 40 60 08 "
                    "@60 0A 02 00 00 00 00 00 03 03 01 01 00 00 01 00 00 00 0A 01 00 00 @144 22 22 "
                    "22 22 22 22");
    assert_register(&wave->registers, 0x3f, 1, "22");
    assert_rails(&wave->registers);
    assert_time(wave, 49, 980);
    const uint8_t *bytes =
        regset_find(&on_chip("ssd1681", NESTED("xon = true,", "rate = 100,"))->registers, 0x32)
            ->bytes;
    assert_int_equal(bytes[144], 0x24);
    assert_int_equal(bytes[150], 0x20);
}

#define ROW_227(first, last)                                                                       \
    "01 " first " 02 00 00 01 00 02 43 83 01 00 02 01 01 00 00 " last " 01 00 01 "

static void rows_with_own_timing(void **state) {
    (void)state;
    const compiled *wave = on_chip("ssd1683", RAILS NESTED("", ""));
    assert_register(&wave->registers, 0x32, 227,
                    "01 0A 02 00 00 01 00 02 03 03 01 00 02 01 01 00 00 0A 01 00 01 "
                    "@42 " ROW_227("4A", "8A") "@84 " ROW_227("8A", "4A") "@126 " ROW_227(
                        "4A", "8A") "@168 " ROW_227("8A", "4A") "@224 02");
    assert_register(&wave->registers, 0x22, 1, "CF");
    assert_rails(&wave->registers);
    assert_time(wave, 49, 980);
    assert_int_equal(
        regset_find(&on_chip("ssd1683", NESTED("xon = true,", ""))->registers, 0x32)->bytes[225],
        0x04);
}

static void thirty_bytes(void **state) {
    (void)state;
    const compiled *wave =
        on_chip("il3820", "gates = 296," ERASE "group { times = 2, " PULSES " }," WRITE);
    assert_register(&wave->registers, 0x32, 30, "66 00 55 AA 55 AA 99 00 @20 2A 33 33 1A");
    assert_register(&wave->registers, 0x3a, 1, "1A");
    assert_register(&wave->registers, 0x3b, 1, "08");
    assert_time(wave, 35, 698.7);
}

#define UC_A                                                                                       \
    "rate = 100, group { times = 3, phase { frames = 6, kw = VDH, wk = VDL }, phase { frames = 1 " \
    "},"                                                                                           \
    "phase { frames = 6, kw = VDL, wk = VDH }, phase { frames = 1 } },"                            \
    "group { phase { frames = 18, kw = VDL, wk = VDH }, phase { frames = 2 } }"
#define UC_IDLE "00 06 01 06 01 03 00 12 02 00 00 01"

static void six_byte_groups(void **state) {
    (void)state;
    const compiled *wave = on_chip("uc8151c", UC_A);
    assert_register(&wave->registers, 0x22, 42, "48 06 01 06 01 03 80 12 02 00 00 01");
    assert_register(&wave->registers, 0x23, 42, "84 06 01 06 01 03 40 12 02 00 00 01");
    assert_register(&wave->registers, 0x21, 42, UC_IDLE);
    assert_register(&wave->registers, 0x24, 42, UC_IDLE);
    assert_register(&wave->registers, 0x20, 44, UC_IDLE);
    assert_register(&wave->registers, 0x30, 1, "3A");
    assert_register(&wave->registers, 0x00, 1, "3F");
    assert_float_equal(duration_of(wave).waveform_ms + duration_of(wave).tail_ms, 640, 0.01);
    wave = on_chip("il91874", UC_A);
    assert_register(&wave->registers, 0x20, 44, "00 00 " UC_IDLE);
    assert_register(&wave->registers, 0x30, 1, "50");
}

static void red_and_xon(void **state) {
    (void)state;
    const compiled *wave = on_chip("uc8179", "mode = 'bwr', group { times = 5, phase { frames = 4, "
                                             "red = VDL }, phase { frames = 30, red = VDHR } }");
    assert_register(&wave->registers, 0x22, 60, "B0 04 1E 00 00 05");
    assert_register(&wave->registers, 0x30, 1, "06");
    assert_register(&wave->registers, 0x00, 1, "2F");
    assert_time(wave, 170, 3400);
    wave = compile_script("local w = waveform { chip = 'uc8179', mode = 'bwr', border = 'float' }\n"
                          "for i = 1, 10 do w[i] = group { xon = i == 1 or i == 10, phase { frames "
                          "= i } } end return w");
    assert_register(&wave->registers, 0x2a, 2, "80 01");
    wave = on_chip("uc8151c", ERASE "group { xon = true, " PULSES " }");
    assert_int_equal(regset_find(&wave->registers, 0x20)->bytes[42], 0x02);
}

static void seven_byte_groups(void **state) {
    (void)state;
    const compiled *wave =
        on_chip("uc8276", "group { times = 2, group { times = 3, phase { frames = 5, kw = VDH }, "
                          "phase { frames = 5, kw = VDL } },"
                          "phase { frames = 9, kw = VDL }, phase { frames = 1 } }");
    assert_register(&wave->registers, 0x22, 56, "02 45 85 89 01 03 01");
    assert_register(&wave->registers, 0x30, 1, "09");
    assert_time(wave, 80, 1600);
}

static void one_code_means_different_volts(void **state) {
    (void)state;
    const char *body = "volts = { vsh = 11, vsl = -11, vcom = -2 }," ERASE;
    assert_register(&on_chip("uc8151c", body)->registers, 0x01, 5, "03 00 2B 2B 03");
    assert_register(&on_chip("uc8151d", body)->registers, 0x01, 5, "03 00 17 17 03");
    assert_register(&on_chip("uc8176", body)->registers, 0x82, 1, "26");
    assert_register(&on_chip("uc8253", body)->registers, 0x82, 1, "13");
    const compiled *wave = on_chip(
        "uc8179",
        "rate = 100, volts = { vsh = 14, vsl = -14, vsh2 = 3.4, gate = 20, vcom = -1.5 }," ERASE);
    assert_register(&wave->registers, 0x01, 5, "07 17 3A 3A 05");
    assert_register(&wave->registers, 0x30, 1, "0B");
    assert_register(&wave->registers, 0x82, 1, "1C");
}

static void printed_line_timings(void **state) {
    (void)state;
    static const int gates[] = {152, 212, 296, 300}, hertz[] = {25, 50, 75, 100, 150, 200};
    static const unsigned codes[4][6] = {{0x650e, 0x110d, 0x2c0b, 0x140a, 0x0608, 0x0e06},
                                         {0x290e, 0x0f0c, 0x110a, 0x1a08, 0x0a06, 0x0f04},
                                         {0x2a0d, 0x300a, 0x1508, 0x2506, 0x0704, 0x1002},
                                         {0x260d, 0x2c0a, 0x1108, 0x2106, 0x0304, 0x0c02}};
    target on = target_of_chip(test_chip("ssd1619a"), MODE_BW);
    for (int i = 0; i < 4; i++) {
        on.gates = gates[i];
        for (int j = 0; j < 6; j++)
            assert_int_equal(rate_nearest(&on, hertz[j]).code, codes[i][j]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(seventy_bytes),
                                       cmocka_unit_test(ten_groups),
                                       cmocka_unit_test(twelve_groups),
                                       cmocka_unit_test(rows_with_own_timing),
                                       cmocka_unit_test(thirty_bytes),
                                       cmocka_unit_test(six_byte_groups),
                                       cmocka_unit_test(red_and_xon),
                                       cmocka_unit_test(seven_byte_groups),
                                       cmocka_unit_test(one_code_means_different_volts),
                                       cmocka_unit_test(printed_line_timings)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
