/* The names of lutc 0.1, for programs and generated headers that use them. New code includes
 * lutc.h, which documents each call. SPDX-License-Identifier: MIT */
#ifndef EPD_LUT_H
#define EPD_LUT_H

#include "lutc.h"

#define EPD_LUT_FORMAT 1

/* These programs may read a header's arrays directly on the ESP8266, so there they stay in RAM. */
#ifdef __AVR__
#define EPD_FLASH LUTC_FLASH
#else
#define EPD_FLASH
#endif
#define EPD_READ_BYTE LUTC_READ_BYTE
#define EPD_READ_WORD LUTC_READ_WORD
#define EPD_READ_POINTER LUTC_READ_POINTER
#define EPD_INIT LUTC_INIT

typedef lutc_display epd;
typedef lutc_waveform epd_waveform;
typedef lutc_step epd_step;

enum {
    EPD_OK = LUTC_OK,
    EPD_BUSY = LUTC_BUSY,
    EPD_ERR_TIMEOUT = LUTC_ERR_TIMEOUT,
    EPD_ERR_SETUP = LUTC_ERR_SETUP,
    EPD_ERR_WINDOW = LUTC_ERR_WINDOW,
    EPD_ERR_BUS = LUTC_ERR_BUS
};

enum {
    EPD_VALUE_RUN = LUTC_VALUE_RUN,
    EPD_VALUE_PSR = LUTC_VALUE_PSR,
    EPD_VALUE_CDI = LUTC_VALUE_CDI,
    EPD_VALUE_VCOM = LUTC_VALUE_VCOM,
    EPD_VALUE_CELSIUS = LUTC_VALUE_CELSIUS,
    EPD_VALUE_WINDOW = LUTC_VALUE_WINDOW,
    EPD_VALUE_LEFT = LUTC_VALUE_LEFT,
    EPD_VALUE_RIGHT = LUTC_VALUE_RIGHT,
    EPD_VALUE_TOP = LUTC_VALUE_TOP,
    EPD_VALUE_BOTTOM = LUTC_VALUE_BOTTOM,
    EPD_VALUE_COLUMNS = LUTC_VALUE_COLUMNS,
    EPD_VALUE_ROWS = LUTC_VALUE_ROWS,
    EPD_VALUE_COUNT = LUTC_VALUE_COUNT,
    EPD_GIVEN = LUTC_GIVEN
};

enum {
    EPD_OP_COMMAND = LUTC_OP_COMMAND,
    EPD_OP_DATA = LUTC_OP_DATA,
    EPD_OP_TABLE = LUTC_OP_ARRAY,
    EPD_OP_SKIP_UNLESS = LUTC_OP_SKIP_UNLESS,
    EPD_OP_WAIT_WHILE_LOW = LUTC_OP_WAIT_WHILE_LOW,
    EPD_OP_WAIT_WHILE_HIGH = LUTC_OP_WAIT_WHILE_HIGH,
    EPD_OP_END = LUTC_OP_END
};

enum {
    EPD_RUN_TO_END = LUTC_RUN_TO_END,
    EPD_RUN_UPLOAD = LUTC_RUN_UPLOAD,
    EPD_RUN_TO_WAIT = LUTC_RUN_TO_WAIT,
    EPD_MOST_TABLES = LUTC_MOST_ARRAYS
};

/* The steps of format 1, which are among those of format 2. */
/* clang-format off */
#define EPD_STEP(op, value, shift, mask, add) {EPD_OP_##op | EPD_VALUE_##value << 4, shift, mask, add}
#define EPD_SKIP(count) LUTC_SKIP(count)
#define EPD_COMMAND(code) LUTC_COMMAND(code)
#define EPD_DATA(byte) LUTC_BYTE(byte)
#define EPD_TABLE(number, length) LUTC_ARRAY(number, 0, length)
#define EPD_WAIT(level, least_ms, most, shift) {EPD_OP_WAIT_WHILE_##level, shift, least_ms, most}
#define EPD_END(result) LUTC_END(result)
/* clang-format on */

static inline int epd_refresh(epd *display, const epd_waveform *waveform) {
    return lutc_refresh(display, waveform);
}

static inline int epd_upload(epd *display, const epd_waveform *waveform) {
    return lutc_upload(display, waveform);
}

static inline int epd_start(epd *display, const epd_waveform *waveform) {
    return lutc_start(display, waveform);
}

static inline int epd_poll(epd *display, unsigned elapsed_ms) {
    return lutc_poll(display, elapsed_ms);
}

static inline int epd_run(epd *display, const epd_step *steps, unsigned how_far) {
    return lutc_run(display, steps, how_far);
}

static inline void epd_set_host(epd *display, uint8_t psr, uint8_t cdi) {
    lutc_set_host(display, psr, cdi);
}

static inline void epd_set_vcom(epd *display, uint8_t code) {
    lutc_set_vcom(display, code);
}

static inline void epd_clear_vcom(epd *display) {
    lutc_clear_vcom(display);
}

static inline void epd_force_temperature(epd *display, int8_t celsius) {
    lutc_force_temperature(display, celsius);
}

static inline void epd_use_sensor(epd *display) {
    lutc_use_sensor(display);
}

#endif
