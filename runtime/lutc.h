/* Plays waveforms from lutc on an e-paper controller. Include this before the generated header.
 * SPDX-License-Identifier: MIT
 *
 *   epd_lut.c    uploads and refreshes, beside your own driver or the next file
 *   epd_panel.c  a whole driver: reset, set-up, image planes and sleep
 *   epd_bands.c  picks a waveform by temperature
 *   epd_paint.c  plays passes from a packed image, for up to 16 greys
 *
 * A reset, deep sleep and an OTP refresh each lose a custom table. So every refresh sends its whole
 * waveform, and any call can be made again after an error. */
#ifndef LUTC_H
#define LUTC_H

#include <stddef.h>
#include <stdint.h>

/* The newest format of steps that this runtime plays; it plays the earlier ones too. */
#define LUTC_FORMAT 2

/* On AVR and the ESP8266, constants stay in flash only if they are marked, and are read specially.
 */
#if defined(__AVR__)
#include <avr/pgmspace.h>
#define LUTC_FLASH_IS_SPECIAL 1
#elif defined(ARDUINO_ARCH_ESP8266) || (defined(ESP8266) && defined(ARDUINO))
#include <pgmspace.h>
#define LUTC_FLASH_IS_SPECIAL 1
#else
#define LUTC_FLASH_IS_SPECIAL 0
#endif

#if LUTC_FLASH_IS_SPECIAL
#define LUTC_FLASH PROGMEM
#define LUTC_READ_BYTE(place) pgm_read_byte(place)
#define LUTC_READ_WORD(place) pgm_read_word(place)
#define LUTC_READ_POINTER(type, place) ((type)pgm_read_ptr(place))
#else
#define LUTC_FLASH
#define LUTC_READ_BYTE(place) (*(place))
#define LUTC_READ_WORD(place) (*(place))
#define LUTC_READ_POINTER(type, place) (*(place))
#endif

/* A generated header that came first has defined this for RAM, where the runtime cannot read the
   steps of later ones. */
#if defined(__AVR__) && defined(LUTC_DATA)
#undef LUTC_DATA
#define LUTC_DATA LUTC_FLASH __attribute__((unused))
#endif

#include "lutc_steps.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Results. A negative result of a callback is returned unchanged. */
enum {
    LUTC_OK = 0,
    LUTC_BUSY = 1,         /* only from lutc_start and lutc_poll */
    LUTC_ERR_TIMEOUT = -1, /* BUSY outlasted the waveform; a sleeping SSD chip does this too */
    LUTC_ERR_SETUP = -2,   /* a UC chip needs lutc_set_host, or lutc_panel_init, first */
    LUTC_ERR_WINDOW = -3,  /* off the panel, empty, not on whole bytes, or on a JD79656 */
    LUTC_ERR_BUS = -4      /* for callbacks to return */
};

/* A header's NAME_waveform or NAME_otp. */
typedef struct {
    const lutc_step *steps;
    const uint8_t *tables[LUTC_MOST_ARRAYS]; /* the arrays that the steps send, by number */
} lutc_waveform;

/* One display. Start it with LUTC_INIT, and keep it for as long as you use the panel. */
typedef struct {
    /* Sends `count` bytes, with D/C high if `is_data`. On 3-wire SPI, send nine bits for each byte,
       `is_data` first. The bytes may be in flash or on the stack, and are valid only until this
       returns: for DMA, copy them to memory that it can reach, or wait for the transfer to end.
       Returns 0 or a negative error. */
    int (*write)(void *context, int is_data, const uint8_t *bytes, size_t count);
    /* The BUSY pin as it is: 0 for low, any positive value for high, or a negative error. */
    int (*busy)(void *context);
    /* Waits at least `ms`, which is often 1. Timeouts are counted in these calls, so a delay that
       rounds down to no ticks makes them expire at once. Round up. */
    void (*delay_ms)(void *context, unsigned ms);
    /* Drives the reset pin to `level`. Returns 0 or a negative error. Only lutc_panel_init calls
     * it. */
    int (*reset)(void *context, int level);
    void *context;

    /* The runtime's own. */
    const lutc_step *step;
    const lutc_waveform *waveform;
    uint32_t waited_ms;
    uint16_t values[LUTC_VALUE_COUNT];
} lutc_display;

/* clang-format off */
#define LUTC_INIT(write, busy, delay_ms, reset, context) \
    {write, busy, delay_ms, reset, context, NULL, NULL, 0, {0}}
/* clang-format on */

/* Uploads and refreshes: epd_lut.c */

/* Uploads `waveform`, or selects OTP if it is the header's NAME_otp, then refreshes and waits. */
int lutc_refresh(lutc_display *display, const lutc_waveform *waveform);

/* The upload alone, for a driver that starts the refresh itself. On SSD chips that driver must send
   0x20 without writing 0x22 again. On the UC8253, follow each upload with exactly one refresh. */
int lutc_upload(lutc_display *display, const lutc_waveform *waveform);

/* A refresh that never blocks. While the result is LUTC_BUSY, call lutc_poll with the time that has
   passed since the last call. */
int lutc_start(lutc_display *display, const lutc_waveform *waveform);
int lutc_poll(lutc_display *display, unsigned elapsed_ms);

/* For the other runtime files: plays steps, with `flags` from LUTC_RUN_*. */
int lutc_run(lutc_display *display, const lutc_step *steps, unsigned flags);

/* UC chips keep scan direction, resolution and data polarity in the same bytes as the table select
   and the border. Give the first bytes that your driver sends to 0x00 and 0x50. Call it each time
   your driver has reset the chip, and only then: a UC8253's refreshes are counted from here. */
static inline void lutc_set_host(lutc_display *display, uint8_t psr, uint8_t cdi) {
    display->values[LUTC_VALUE_PSR] = (uint16_t)(LUTC_GIVEN | psr);
    display->values[LUTC_VALUE_CDI] = cdi;
    display->values[LUTC_VALUE_EXCHANGED] = 0;
}

/* Sends this VCOM code, from the header's NAME_VCOM_CODE(millivolts), with every later upload. */
static inline void lutc_set_vcom(lutc_display *display, uint8_t code) {
    display->values[LUTC_VALUE_VCOM] = (uint16_t)(LUTC_GIVEN | code);
}

/* Stops sending it. If the waveform has no VCOM of its own, an SSD chip keeps the last code until a
   reset or an OTP load. */
static inline void lutc_clear_vcom(lutc_display *display) {
    display->values[LUTC_VALUE_VCOM] = 0;
}

/* Makes later OTP refreshes pick their waveform for this temperature instead of the sensor's. */
static inline void lutc_force_temperature(lutc_display *display, int8_t celsius) {
    display->values[LUTC_VALUE_CELSIUS] = (uint16_t)(LUTC_GIVEN | (uint8_t)celsius);
}

static inline void lutc_use_sensor(lutc_display *display) {
    display->values[LUTC_VALUE_CELSIUS] = 0;
}

/* A whole driver: epd_panel.c */

/* Planes are rows from top to bottom, eight pixels to a byte, the leftmost in bit 7. Write both
   planes of the waveform's mode, in this order, before every refresh.

   The SSD1608 has no old plane: what is written to LUTC_OLD is overwritten by LUTC_NEW, and the
   chip compares with the image of the last refresh. Its two RAMs swap after each refresh. So when
   using windows, write the same data again after every refresh, the last full one included. */
typedef enum {
    LUTC_OLD, /* bw: what the panel shows, 1 = white. gray4: the high bit */
    LUTC_NEW, /* bw: what it should show, 1 = white. gray4: the low bit */
    LUTC_BW,  /* bwr: 1 = white or red */
    LUTC_RED  /* bwr: 1 = red */
} lutc_plane;

/* A header's NAME_panel. */
typedef struct {
    const lutc_step *planes[4], *setup, *power_off, *sleep;
    uint16_t width, height; /* the width is rounded up to whole bytes */
    uint8_t psr, cdi;
} lutc_panel;

/* Resets the chip, also out of deep sleep, sets it up and selects the whole panel. */
int lutc_panel_init(lutc_display *display, const lutc_panel *panel);

/* Limits later planes to a rectangle; `x` and `width` are multiples of 8.

   UC datasheets want a window to end after it starts, so there make it at least 16 wide and 2 high;
   that is not checked. On SSD chips and the IL91874 a window limits only the writing, and the
   refresh still plays on the whole panel: outside the window, both planes must hold what is shown.
 */
int lutc_panel_window(lutc_display *display, const lutc_panel *panel, unsigned x, unsigned y,
                      unsigned width, unsigned height);

/* Starts a plane. Then write its bytes, in pieces of any size; after an error, begin again. */
int lutc_panel_begin(lutc_display *display, const lutc_panel *panel, lutc_plane plane);
int lutc_panel_write(lutc_display *display, const uint8_t *bytes, size_t count);

/* Needed only after a waveform with keep_power, or after an error. */
int lutc_panel_power_off(lutc_display *display, const lutc_panel *panel);

/* Powers off and enters deep sleep, which only lutc_panel_init ends. */
int lutc_panel_sleep(lutc_display *display, const lutc_panel *panel);

/* Temperature bands: epd_bands.c */

/* A header's NAME_bands is a list of these. The last covers every temperature. It is the OTP
waveform, unless the panel's OTP is blank: the nearest band then plays instead. */
typedef struct {
    const lutc_waveform *waveform;
    int8_t coldest, warmest; /* whole degrees C, both included */
} lutc_band;

const lutc_waveform *lutc_pick(const lutc_band *bands, int celsius);

/* Passes: epd_paint.c, which needs epd_panel.c */

/* A header's NAME_passes is a list of these, which ends with a null waveform. */
typedef struct {
    const lutc_waveform *waveform;
    uint16_t planes[2]; /* bit n is what a pixel of level n gets in LUTC_OLD, and in LUTC_NEW */
} lutc_pass;

/* Copies `count` bytes of a packed image, from `offset` on. Returns 0 or a negative error. */
typedef int lutc_image_reader(void *context, uint32_t offset, uint8_t *bytes, size_t count);

/* Plays every pass on the whole panel, with the rails on until the last has ended or one has
   failed. A packed image has four bits for each pixel, the left one in the high half of a byte, and
   rows as wide as the panel's planes. It is read twice for each pass, in pieces of up to 32 bytes.
   lutc_paint takes the array from `lutc image`, which on AVR and the ESP8266 is in flash. */
int lutc_paint(lutc_display *display, const lutc_panel *panel, const lutc_pass *passes,
               const uint8_t *image);
int lutc_paint_from(lutc_display *display, const lutc_panel *panel, const lutc_pass *passes,
                    lutc_image_reader *read, void *context);

#ifdef __cplusplus
}
#endif

#endif
