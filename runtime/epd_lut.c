/* SPDX-License-Identifier: MIT */
#include "epd_lut.h"

static int send(epd *display, unsigned op, const epd_step *step, uint8_t byte) {
    const uint8_t *bytes = &byte;
    size_t count = 1;
    if (op == EPD_OP_TABLE) {
        unsigned number = EPD_READ_BYTE(&step->shift);
        bytes = EPD_READ_POINTER(const uint8_t *, &display->waveform->tables[number]);
        count = byte;
#ifdef __AVR__ /* flash has addresses of its own, so the callback gets copies */
        int result = 0;
        for (; count && result >= 0; count--) {
            byte = EPD_READ_BYTE(bytes++);
            result = display->write(display->context, 1, &byte, 1);
        }
        return result;
#endif
    }
    return display->write(display->context, op != EPD_OP_COMMAND, bytes, count);
}

/* `step` is saved only where a run can rest, so polling after an error never resumes in the middle
   of a command. */
int epd_poll(epd *display, unsigned elapsed_ms) {
    display->waited_ms += elapsed_ms;
    for (const epd_step *step = display->step;; step++) {
        unsigned op = EPD_READ_BYTE(&step->op);
        uint32_t value = display->values[op >> 4];
        unsigned bits =
            (unsigned)(value >> EPD_READ_BYTE(&step->shift)) & EPD_READ_BYTE(&step->mask);
        int result;
        op &= 15;
        if (op < EPD_OP_SKIP_UNLESS) {
            result = send(display, op, step, (uint8_t)(bits + EPD_READ_BYTE(&step->add)));
        } else if (op == EPD_OP_SKIP_UNLESS) {
            if (!bits)
                step += EPD_READ_BYTE(&step->add);
            continue;
        } else {
            display->step = step;
            if (op == EPD_OP_END)
                return -EPD_READ_BYTE(&step->add);
            result = display->busy(display->context);
            uint32_t waited = display->waited_ms;
            if (result < 0)
                return result;
            if ((unsigned)result + EPD_OP_WAIT_WHILE_LOW == op ||
                waited < EPD_READ_BYTE(&step->mask))
                return waited >> EPD_READ_BYTE(&step->shift) < EPD_READ_BYTE(&step->add)
                           ? EPD_BUSY
                           : EPD_ERR_TIMEOUT;
            display->waited_ms = 0;
        }
        if (result < 0)
            return result;
    }
}

int epd_run(epd *display, const epd_step *steps, unsigned how_far) {
    display->step = steps;
    display->values[EPD_VALUE_RUN] = (uint16_t)how_far;
    display->waited_ms = 0;
    int result;
    for (unsigned ms = 0; (result = epd_poll(display, ms)) > (int)(how_far & EPD_RUN_TO_WAIT);
         ms = 1)
        display->delay_ms(display->context, 1);
    return result;
}

static int play(epd *display, const epd_waveform *waveform, unsigned how_far) {
    display->waveform = waveform;
    return epd_run(display, EPD_READ_POINTER(const epd_step *, &waveform->steps), how_far);
}

int epd_refresh(epd *display, const epd_waveform *waveform) {
    return play(display, waveform, EPD_RUN_TO_END);
}

int epd_upload(epd *display, const epd_waveform *waveform) {
    return play(display, waveform, EPD_RUN_UPLOAD);
}

int epd_start(epd *display, const epd_waveform *waveform) {
    return play(display, waveform, EPD_RUN_TO_WAIT);
}
