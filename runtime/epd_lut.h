/* Plays waveforms from lutc on an e-paper controller, beside your own driver or epd_panel.h.
 * Include this before the generated header. SPDX-License-Identifier: MIT
 *
 * A reset, deep sleep and an OTP refresh each lose a custom table. So nothing here remembers what
 * the chip holds: every refresh sends its whole waveform, and any call can be retried.
 *
 * On SSD chips, VCOM (0x2C) and the display options (0x37) are sent only by waveforms that set
 * them. They then stay for later waveforms that do not: 0x37 until a reset, and 0x2C until a reset
 * or an OTP load that replaces it. */
#ifndef EPD_LUT_H
#define EPD_LUT_H

#include <stddef.h>
#include <stdint.h>

/* Generated headers stop the build unless this matches theirs. */
#define EPD_LUT_FORMAT 1

#ifdef __AVR__
#include <avr/pgmspace.h>
#define EPD_FLASH PROGMEM
#define EPD_READ_BYTE(place) pgm_read_byte(place)
#define EPD_READ_WORD(place) pgm_read_word(place)
#define EPD_READ_POINTER(type, place) ((type)pgm_read_word(place))
#else
#define EPD_FLASH
#define EPD_READ_BYTE(place) (*(place))
#define EPD_READ_WORD(place) (*(place))
#define EPD_READ_POINTER(type, place) (*(place))
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Results. A negative result of a callback is returned unchanged. */
enum {
    EPD_OK = 0,
    EPD_BUSY = 1,         /* only from epd_start and epd_poll */
    EPD_ERR_TIMEOUT = -1, /* BUSY outlasted the waveform; a sleeping SSD chip does this too */
    EPD_ERR_SETUP = -2,   /* a UC chip needs epd_set_host, or epd_panel_init, first */
    EPD_ERR_WINDOW = -3,  /* off the panel, empty, or not on whole bytes */
    EPD_ERR_BUS = -4      /* for callbacks to return */
};

/* The values that steps can read. Bit 8 marks the optional ones as given. */
enum {
    EPD_VALUE_RUN,
    EPD_VALUE_PSR,
    EPD_VALUE_CDI,
    EPD_VALUE_VCOM,
    EPD_VALUE_CELSIUS,
    EPD_VALUE_WINDOW,
    EPD_VALUE_LEFT,
    EPD_VALUE_RIGHT,
    EPD_VALUE_TOP,
    EPD_VALUE_BOTTOM,
    EPD_VALUE_COLUMNS,
    EPD_VALUE_ROWS,
    EPD_VALUE_COUNT,
    EPD_GIVEN = 0x100
};

enum {
    EPD_OP_COMMAND,        /* send (value >> shift & mask) + add */
    EPD_OP_DATA,           /* the same, as data */
    EPD_OP_TABLE,          /* send `add` bytes of table number `shift` */
    EPD_OP_SKIP_UNLESS,    /* skip `add` steps unless value >> shift & mask has a bit set */
    EPD_OP_WAIT_WHILE_LOW, /* wait at least `mask` ms for BUSY, and at most add << shift */
    EPD_OP_WAIT_WHILE_HIGH,
    EPD_OP_END /* return -add */
};

/* How far a run goes: the bits of EPD_VALUE_RUN. */
enum { EPD_RUN_TO_END = 0, EPD_RUN_UPLOAD = 1, EPD_RUN_TO_WAIT = 2 };

/* The compiler writes these; the value's number is in the high nibble of `op`. */
typedef struct {
    uint8_t op, shift, mask, add;
} epd_step;

/* clang-format off */
#define EPD_STEP(op, value, shift, mask, add) {EPD_OP_##op | EPD_VALUE_##value << 4, shift, mask, add}
#define EPD_SKIP(count) {EPD_OP_SKIP_UNLESS, 0, 0, count}
#define EPD_COMMAND(code) {EPD_OP_COMMAND, 0, 0, code}
#define EPD_DATA(byte) {EPD_OP_DATA, 0, 0, byte}
#define EPD_TABLE(number, length) {EPD_OP_TABLE, number, 0, length}
#define EPD_WAIT(level, least_ms, most, shift) {EPD_OP_WAIT_WHILE_##level, shift, least_ms, most}
#define EPD_END(result) {EPD_OP_END, 0, 0, -(result)}
/* clang-format on */

enum { EPD_MOST_TABLES = 6 };

typedef struct {
    const epd_step *steps;
    const uint8_t *tables[EPD_MOST_TABLES];
} epd_waveform;

/* One display. Start it with EPD_INIT. */
typedef struct {
    /* Sends `count` bytes, with D/C high if `is_data`. On 3-wire SPI, send nine bits for each
       byte, `is_data` first. Except on AVR, the bytes may be in flash. Returns 0 or a negative
       error. */
    int (*write)(void *context, int is_data, const uint8_t *bytes, size_t count);
    /* The level of the BUSY pin as it is, 0 or 1, or a negative error. */
    int (*busy)(void *context);
    void (*delay_ms)(void *context, unsigned ms);
    /* Drives the reset pin to `level`. Returns 0 or a negative error. Only epd_panel.c calls it. */
    int (*reset)(void *context, int level);
    void *context;

    /* The runtime's own. */
    const epd_step *step;
    const epd_waveform *waveform;
    uint32_t waited_ms;
    uint16_t values[EPD_VALUE_COUNT];
} epd;

/* clang-format off */
#define EPD_INIT(write, busy, delay_ms, reset, context) \
    {write, busy, delay_ms, reset, context, NULL, NULL, 0, {0}}
/* clang-format on */

/* Uploads `waveform`, or selects OTP if it is the header's NAME_otp, then refreshes and waits. */
int epd_refresh(epd *display, const epd_waveform *waveform);

/* The upload alone, for a driver that starts the refresh itself. On SSD chips that driver must
   send 0x20 without writing 0x22 again. */
int epd_upload(epd *display, const epd_waveform *waveform);

/* A refresh that never blocks. While the result is EPD_BUSY, call epd_poll with the time that has
   passed since the last call. */
int epd_start(epd *display, const epd_waveform *waveform);
int epd_poll(epd *display, unsigned elapsed_ms);

/* For the other runtime files. */
int epd_run(epd *display, const epd_step *steps, unsigned how_far);

/* UC chips keep scan direction, resolution and data polarity in the same bytes as the table
   select and the border. Give the first bytes that your driver sends to 0x00 and 0x50. */
static inline void epd_set_host(epd *display, uint8_t psr, uint8_t cdi) {
    display->values[EPD_VALUE_PSR] = (uint16_t)(EPD_GIVEN | psr);
    display->values[EPD_VALUE_CDI] = cdi;
}

/* Sends this VCOM code, from the header's NAME_VCOM_CODE(millivolts), with every later upload. */
static inline void epd_set_vcom(epd *display, uint8_t code) {
    display->values[EPD_VALUE_VCOM] = (uint16_t)(EPD_GIVEN | code);
}

/* Stops sending it. If the waveform has no VCOM of its own, an SSD chip keeps the last code until
   it is reset. */
static inline void epd_clear_vcom(epd *display) {
    display->values[EPD_VALUE_VCOM] = 0;
}

/* Makes later OTP refreshes pick their waveform for this temperature instead of the sensor's. */
static inline void epd_force_temperature(epd *display, int8_t celsius) {
    display->values[EPD_VALUE_CELSIUS] = (uint16_t)(EPD_GIVEN | (uint8_t)celsius);
}

static inline void epd_use_sensor(epd *display) {
    display->values[EPD_VALUE_CELSIUS] = 0;
}

#ifdef __cplusplus
}
#endif

#endif
