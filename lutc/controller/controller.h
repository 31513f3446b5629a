/* A model of a controller: it is fed the bytes on the bus and keeps what the chip would. It follows
   the datasheets' commands and knows nothing of the sequences that lutc generates. */
#ifndef LUTC_CONTROLLER_CONTROLLER_H
#define LUTC_CONTROLLER_CONTROLLER_H

#include "layout/layout.h"

enum { SHADE_BLACK, SHADE_WHITE, SHADE_RED };

typedef enum {
    FAULT_BUSY,           /* a command while BUSY */
    FAULT_ASLEEP,         /* a command in deep sleep */
    FAULT_NO_SUPPLY,      /* a command while the board's power pin is low */
    FAULT_TABLE_SIZE,     /* a table that is too short or too long */
    FAULT_POWER_OFF,      /* a refresh with the rails off */
    FAULT_NO_TABLE,       /* a refresh from registers that hold no table */
    FAULT_OVERWRITTEN,    /* a custom table lost to OTP before it was played */
    FAULT_NO_DISPLAY,     /* an image and a table, and then an activation that displays nothing */
    FAULT_OLD_IMAGE,      /* a table that needs the old image does not get it */
    FAULT_OLD_IMAGE_LOST, /* a partial refresh after a sleep that lost the old image */
    FAULT_TEMPERATURE,    /* a forced temperature that the sensor replaces before it is used */
    FAULT_OTP_PROGRAM,
    FAULT_WINDOW /* image data outside the window or the RAM */
} fault_kind;

typedef struct {
    fault_kind kind;
    const char *message;
    int line; /* the caller's `line` when it first happened */
    long count;
    bool is_harmless; /* as far as the traffic so far shows */
    int command;      /* of a table that is too short, or 0 */
    regset table;     /* that was not played; the fault is harmless if it plays at another time */
} fault;

/* How the image that is on the panel reaches the old plane for a refresh. */
typedef enum { OLD_NOT_SUPPLIED, OLD_WRITTEN, OLD_COPIED, OLD_PING_PONG, OLD_BYPASSED } old_supply;

/* The most that is turned off between a refresh and the next. A reset does not count. */
typedef enum { AFTER_RAILS_ON, AFTER_RAILS_OFF, AFTER_SLEEP, AFTER_SLEEP_WITHOUT_RAM } aftermath;

typedef struct {
    bool from_otp, temperature_forced;
    bool is_partial; /* in an SSD chip's mode 2, or in a UC chip's window in black and white */
    aftermath afterwards;
    regset settings; /* all that was written since the last reset, but for tables, images and
                        windows */
    int celsius;
    regset registers; /* those written since the last reset or OTP load, as they play */
    bool has_vcom;    /* it was written, or loaded from OTP */
    old_supply old_image;
    bool wrote_plane[2]; /* since the refresh before */
    double busy_ms;
    int line;
} refresh;

enum { LONGEST_REGISTER = 256, REGISTER_COUNT = 256 };
enum {
    PLANE_OLD,
    PLANE_NEW
}; /* in bwr, an SSD chip's red plane is the first and a UC's the second */

typedef struct {
    uint8_t bytes[LONGEST_REGISTER];
    int written;     /* how many have been, since the last reset */
    int last_length; /* of the latest write */
} held_register;

typedef struct {
    int first, last, at;
} axis;

/* What the tables of the latest refresh do, kept for as long as they stay the same. */
typedef struct {
    regset registers;
    color_mode mode;
    int shades[PIXEL_ROWS]; /* that each row ends in; -1 if it is never driven */
    double ms;
    bool needs_old_image;
} table_effect;

typedef struct controller controller;
typedef void refresh_watcher(void *context, const controller *model, const refresh *played,
                             color_mode mode);

struct controller {
    const chip *chip;
    const panel *panel; /* NULL keeps no image */

    int line;      /* the caller's place in its input */
    bool has_time; /* false for a replay, which cannot know about BUSY or the reset pin */

    held_register registers[REGISTER_COUNT];
    int command, received; /* the open command, or -1, and its data bytes so far */
    double now_ms, busy_until_ms;
    bool has_supply, powered, asleep, partial;
    bool has_lost_image;        /* in a sleep since the latest refresh */
    bool is_temperature_unused; /* it was written, and no refresh has followed */
    bool table_unplayed, otp_loaded, vcom_loaded, sensor_read;

    uint8_t *planes[2];  /* by the chip's own addresses */
    uint8_t *last_image; /* the new plane as the latest refresh found it */
    bool plane_written[2], planes_exchanged;
    old_supply old_image; /* what the chip has done for the next refresh */
    axis x, y;            /* x counts bytes */
    uint8_t *shades;      /* what the panel shows, a byte for each pixel */
    uint8_t *rows;        /* the row that each pixel last played, by its RAM bits */
    byte_list otp;        /* what a read returns; blank unless the caller fills it */
    table_effect effect;

    LIST(fault) faults;
    LIST(refresh) refreshes; /* a repeat of the one before is only counted */
    long refresh_count;
    regset replaced_by_otp;      /* settings that were sent since the last reset */
    regset lost_table;           /* the last custom table that was never played */
    refresh_watcher *on_refresh; /* told of each once it is painted; may be NULL */
    void *context;
};

controller *controller_new(const chip *part, const panel *module);
void controller_reset(controller *model); /* the reset pin */
/* The power pin of the panel's board; it counts only if the description has one. It starts high. */
void controller_set_supply(controller *model, bool is_on);
void controller_write(controller *model, bool is_data, uint8_t byte);
uint8_t controller_read(controller *model);
void controller_advance(controller *model, double ms);
int controller_busy_pin(const controller *model);
/* The waveform registers written since the last reset or OTP load, and an SSD chip's 0x01. */
regset controller_registers(const controller *model);
/* Ends the open command, and settles which faults were harmless. */
void controller_finish(controller *model);

#endif
