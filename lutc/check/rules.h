/* The functions behind the table in check.c, and what they share. */
#ifndef LUTC_CHECK_RULES_H
#define LUTC_CHECK_RULES_H

#include "check/check.h"

typedef void rule(const compiled *wave, diagnostics *log);

rule rule_dc_balance, rule_border_balance, rule_long_pulse;
rule rule_held_row, rule_last_drive, rule_undriven_row, rule_xon_rows, rule_budget,
    rule_panel_colors, rule_old_image;
rule rule_row_length, rule_empty_group, rule_vcom_level, rule_vcom_stop, rule_undefined_level;
rule rule_panel_rail, rule_rail_order, rule_unlisted_code, rule_vsh2_unset, rule_vcom_default;
rule rule_unseen_code, rule_rail_guess, rule_chip_guess;
rule rule_rate_guess, rule_ending, rule_hazard_bit, rule_raw_replaced, rule_repeated_element;

/* The volt-seconds per update above which imbalance is an error. */
double balance_limit_of(const compiled *wave);
/* How many frames of VSH or VSL would cancel `impulse`. */
double frames_to_cancel(const compiled *wave, double impulse);

/* Where the phase that plays `frame` of `row` was written. */
position phase_position(const compiled *wave, int row, int frame);
/* The first frame in which one of `rows` is at `level`, and that row; false if there is none. */
bool find_level(const compiled *wave, unsigned rows, int level, int *row, int *frame);
/* `at`, or the waveform's own place if `at` is nowhere. */
position or_waveform(const compiled *wave, position at);

#endif
