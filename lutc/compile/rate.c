/* Picks a rate's code, from a list or from line timing. */
#include "compile/rate.h"

#include "layout/layout.h"

#include <math.h>

/* The span that the datasheets document for line timing. */
enum { SLOWEST_LINE_HZ = 15, FASTEST_LINE_HZ = 200, MOST_DUMMY_LINES = 127 };
enum { WIDTH_CODES = 256, LAST_NIBBLE_CODE = 15 };

/* A rate this far past the last code is still rounded to it. */
#define ROUNDED_PAST_THE_END 0.025

static const bit_field dummy_lines = {SSD_DUMMY_LINES, 0, MOST_DUMMY_LINES};

static unsigned line_code(unsigned dummy, unsigned width_code) {
    return dummy * WIDTH_CODES + width_code;
}

unsigned rate_dummy_lines(unsigned code) {
    return code / WIDTH_CODES;
}

static unsigned width_code_of(unsigned code) {
    return code % WIDTH_CODES;
}

static scale_point line_rate(const target *on, int dummy, scale_point width) {
    double hz = 1e6 / ((on->gates + dummy) * fmax(width.value, 1));
    return (scale_point){line_code((unsigned)dummy, width.code), hz, width.trust};
}

scale_point rate_of_code(const target *on, unsigned code) {
    if (chip_is_line_timed(on->chip))
        return line_rate(on, (int)rate_dummy_lines(code),
                         scale_at_code(&on->chip->line_widths, width_code_of(code)));
    if (!scale_defines(&on->chip->rates, code))
        return (scale_point){code, DEFAULT_HZ, TRUST_UNLISTED};
    return scale_at_code(&on->chip->rates, code);
}

static scale_point closest_line_rate(const target *on, double hz) {
    scale_point best = {0, INFINITY, TRUST_UNLISTED};
    EACH(const scale_point, width, on->chip->line_widths.points) {
        double lines = round(1e6 / (hz * width->value)) - on->gates;
        scale_point rate = line_rate(on, (int)fmin(fmax(lines, 0), MOST_DUMMY_LINES), *width);
        if (fabs(rate.value - hz) <= fabs(best.value - hz))
            best = rate;
    }
    return best;
}

/* Whole rates get the pairs that the datasheets print: the widest line that leaves two dummy
   lines, and as many of those as fit in the frame. */
static scale_point nearest_line_rate(const target *on, double hz) {
    scale_point best = closest_line_rate(on, hz);
    EACH(const scale_point, width, on->chip->line_widths.points) {
        double dummy = floor(1e6 / (hz * width->value)) - on->gates;
        if (hz == floor(hz) && dummy >= 2 && dummy <= MOST_DUMMY_LINES)
            best = line_rate(on, (int)dummy, *width);
    }
    return best;
}

scale_point rate_nearest(const target *on, double hz) {
    if (chip_is_line_timed(on->chip))
        return nearest_line_rate(on, fmin(fmax(hz, SLOWEST_LINE_HZ), FASTEST_LINE_HZ));
    return scale_nearest(&on->chip->rates, hz);
}

static bool code_fits(const target *on, unsigned code) {
    if (chip_is_line_timed(on->chip))
        return rate_dummy_lines(code) <= MOST_DUMMY_LINES &&
               width_code_of(code) <= bit_field_max(on->chip->line_widths.field);
    return code <=
           (on->chip->rates.field.mask ? bit_field_max(on->chip->rates.field) : LAST_NIBBLE_CODE);
}

scale_point rate_resolve(const target *on, quantity wanted, diagnostics *log) {
    const chip *part = on->chip;
    if (wanted.kind == QUANTITY_CODE) {
        if (code_fits(on, (unsigned)wanted.value))
            return rate_of_code(on, (unsigned)wanted.value);
        diag_error(log, "range", wanted.at, "rate code 0x%x does not fit the field of %s",
                   (unsigned)wanted.value, part->id);
    }
    if (wanted.kind != QUANTITY_VALUE)
        return rate_nearest(on, DEFAULT_HZ);
    scale_point rate = rate_nearest(on, wanted.value);
    double error = fabs(rate.value / wanted.value - 1);
    if (error <= SAME_RATE)
        return rate;
    double slowest = rate_nearest(on, 0.01).value;
    double fastest = rate_nearest(on, 1e5).value;
    if ((wanted.value < slowest || wanted.value > fastest) && error > ROUNDED_PAST_THE_END)
        diag_error(log, "range", wanted.at,
                   "rate is %s Hz, but the known codes of %s give %s to %s Hz",
                   decimal(wanted.value, 2), part->id, decimal(slowest, 1), decimal(fastest, 1));
    else
        diag_note(log, "rounded", wanted.at, "%s has no %s Hz; using %s Hz", part->id,
                  decimal(wanted.value, 2), decimal(rate.value, 2));
    return rate;
}

unsigned rate_read(const target *on, const regset *registers) {
    bit_field field = on->chip->rates.field;
    if (chip_never_sends(on->chip, field)) {
        regset assumed = chip_reset_registers(on->chip);
        return regset_get(&assumed, field);
    }
    if (!chip_is_line_timed(on->chip))
        return regset_get(registers, field);
    return line_code(regset_get(registers, dummy_lines),
                     regset_get(registers, on->chip->line_widths.field));
}

void rate_write(const target *on, const regset *registers, unsigned code) {
    if (!chip_is_line_timed(on->chip)) {
        regset_set(registers, on->chip->rates.field, code);
        return;
    }
    regset_set(registers, dummy_lines, rate_dummy_lines(code));
    regset_set(registers, on->chip->line_widths.field, width_code_of(code));
}

bool rate_is_in(const target *on, const regset *registers) {
    if (!chip_is_line_timed(on->chip))
        return regset_has(registers, on->chip->rates.field);
    return regset_has(registers, dummy_lines) || regset_has(registers, on->chip->line_widths.field);
}

int rate_gates(const chip *part, const regset *registers, int otherwise) {
    enum { HIGH_GATE_BITS = 0x03 };
    const reg *item = regset_find(registers, SSD_DRIVER_OUTPUT);
    if (!item || item->length < 2)
        return otherwise;
    int high = chip_has_short_addresses(part) ? 0 : item->bytes[1] & HIGH_GATE_BITS;
    return 1 + (high << 8 | item->bytes[0]);
}
