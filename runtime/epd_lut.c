/* The interpreter of steps, and the calls that play a waveform. SPDX-License-Identifier: MIT */
#include "lutc.h"

enum { AS_COMMAND = 0, AS_DATA = 1 };

static int send_byte(const lutc_display *display, int is_data, unsigned value) {
    uint8_t byte = (uint8_t)value;
    return display->write(display->context, is_data, &byte, 1);
}

static int send_from_flash(const lutc_display *display, const uint8_t *bytes, size_t count) {
#if LUTC_FLASH_IS_SPECIAL /* the callback could not read it, so it gets copies */
    int result = LUTC_OK;
    for (size_t i = 0; i < count && result >= 0; i++)
        result = send_byte(display, AS_DATA, LUTC_READ_BYTE(bytes + i));
    return result;
#else
    return display->write(display->context, AS_DATA, bytes, count);
#endif
}

static unsigned operation_of(const lutc_step *step) {
    return LUTC_READ_BYTE(&step->op) & LUTC_OP_MASK;
}

static unsigned selector_of(const lutc_step *step) {
    return (unsigned)LUTC_READ_BYTE(&step->op) >> LUTC_SELECTOR_SHIFT;
}

static unsigned selected_bits(const lutc_display *display, const lutc_step *step) {
    unsigned value = display->values[selector_of(step)];
    return (value >> LUTC_READ_BYTE(&step->shift)) & LUTC_READ_BYTE(&step->mask);
}

static const uint8_t *array_of(const lutc_display *display, const lutc_step *step) {
    unsigned number = LUTC_READ_BYTE(&step->shift);
    return LUTC_READ_POINTER(const uint8_t *, &display->waveform->tables[number]);
}

/* The middle two bytes of the step are the command's data, or else an array's number and length. */
static int send_command(const lutc_display *display, const lutc_step *step) {
    const uint8_t *data = (const uint8_t *)step + 1;
    unsigned count = selector_of(step);
    if (count == LUTC_DATA_IS_ARRAY) {
        data = array_of(display, step);
        count = LUTC_READ_BYTE(&step->mask);
    }
    int result = send_byte(display, AS_COMMAND, LUTC_READ_BYTE(&step->add));
    if (result < 0 || count == 0)
        return result;
    return send_from_flash(display, data, count);
}

static unsigned data_byte_of(const lutc_display *display, const lutc_step *step) {
    unsigned add = LUTC_READ_BYTE(&step->add);
    if (operation_of(step) == LUTC_OP_DATA)
        return selected_bits(display, step) + add;
    unsigned mask = LUTC_READ_BYTE(&step->mask);
    unsigned own = LUTC_READ_BYTE(array_of(display, step)) ^ add;
    return (display->values[selector_of(step)] & mask) | (own & ~mask);
}

/* Does a step that sends or sets. */
static int perform(lutc_display *display, const lutc_step *step) {
    unsigned mask = LUTC_READ_BYTE(&step->mask);
    unsigned add = LUTC_READ_BYTE(&step->add);
    switch (operation_of(step)) {
    case LUTC_OP_COMMAND:
        return send_command(display, step);
    case LUTC_OP_ARRAY:
        return send_from_flash(display, array_of(display, step) + mask, add);
    case LUTC_OP_SET: {
        uint16_t *value = &display->values[selector_of(step)];
        *value = (uint16_t)((*value & mask) ^ add);
        return LUTC_OK;
    }
    default: /* LUTC_OP_DATA and LUTC_OP_MERGE */
        return send_byte(display, AS_DATA, data_byte_of(display, step));
    }
}

/* LUTC_OK once the wait is over, LUTC_BUSY until then, or an error. */
static int check_wait(lutc_display *display, const lutc_step *step) {
    int level = display->busy(display->context);
    if (level < 0)
        return level;
    int is_busy = operation_of(step) == LUTC_OP_WAIT_WHILE_HIGH ? level != 0 : level == 0;
    uint32_t least_ms = LUTC_READ_BYTE(&step->mask);
    if (!is_busy && display->waited_ms >= least_ms) {
        display->waited_ms = 0;
        return LUTC_OK;
    }
    uint32_t most_ms = (uint32_t)LUTC_READ_BYTE(&step->add) << LUTC_READ_BYTE(&step->shift);
    return display->waited_ms < most_ms ? LUTC_BUSY : LUTC_ERR_TIMEOUT;
}

/* The place is saved only at a wait or the end, so polling after an error never resumes in the
   middle of a command. One long switch here would need a helper from libgcc on Cortex-M0. */
int lutc_poll(lutc_display *display, unsigned elapsed_ms) {
    display->waited_ms += elapsed_ms;
    for (const lutc_step *step = display->step;; step++) {
        unsigned operation = operation_of(step);
        if (operation == LUTC_OP_END) {
            display->step = step;
            return -LUTC_READ_BYTE(&step->add);
        }
        if (operation == LUTC_OP_SKIP_UNLESS) {
            if (selected_bits(display, step) == 0)
                step += LUTC_READ_BYTE(&step->add);
        } else if (operation == LUTC_OP_WAIT_WHILE_LOW || operation == LUTC_OP_WAIT_WHILE_HIGH) {
            display->step = step;
            int result = check_wait(display, step);
            if (result != LUTC_OK)
                return result;
        } else {
            int result = perform(display, step);
            if (result < 0)
                return result;
        }
    }
}

int lutc_run(lutc_display *display, const lutc_step *steps, unsigned flags) {
    display->step = steps;
    display->values[LUTC_VALUE_RUN] = (uint16_t)flags;
    display->waited_ms = 0;
    int result = lutc_poll(display, 0);
    while (result == LUTC_BUSY && !(flags & LUTC_RUN_TO_WAIT)) {
        display->delay_ms(display->context, 1);
        result = lutc_poll(display, 1);
    }
    return result;
}

static int play(lutc_display *display, const lutc_waveform *waveform, unsigned flags) {
    display->waveform = waveform;
    return lutc_run(display, LUTC_READ_POINTER(const lutc_step *, &waveform->steps), flags);
}

int lutc_refresh(lutc_display *display, const lutc_waveform *waveform) {
    return play(display, waveform, LUTC_RUN_TO_END);
}

int lutc_upload(lutc_display *display, const lutc_waveform *waveform) {
    return play(display, waveform, LUTC_RUN_UPLOAD);
}

int lutc_start(lutc_display *display, const lutc_waveform *waveform) {
    return play(display, waveform, LUTC_RUN_TO_WAIT);
}
