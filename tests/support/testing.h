/* What the cmocka tests share. */
#ifndef TESTS_SUPPORT_TESTING_H
#define TESTS_SUPPORT_TESTING_H

#include "compile/compiled.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

void random_seed(uint64_t seed);
int random_between(int least, int most);
/* Tables of random bytes that play at most a few thousand frames; `full` leaves no slot empty. */
regset random_tables(const target *on, bool full);

const chip *test_chip(const char *id);
/* Runs and compiles a script that must have no errors. */
const compiled *compile_script(const char *lua);
const compiled *must_compile(const waveform *wave);
/* A waveform of one bare phase for each segment. */
waveform *flat_waveform(const segment_list *segments, const char *chip_id, color_mode mode);
/* `expected` is "@OFFSET HEX ..."; every byte that it leaves out must be 0. */
void assert_register(const regset *registers, int code, int length, const char *expected);

#endif
