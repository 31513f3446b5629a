/* A model of a controller: it is fed the bytes on the bus and keeps what the chip would. It follows
   the datasheets' commands and knows nothing of the sequences that lutc generates. */
#ifndef LUTC_SIM_CONTROLLER_H
#define LUTC_SIM_CONTROLLER_H

#include "codec/layout.h"

enum { SHADE_BLACK, SHADE_WHITE, SHADE_RED };

typedef enum {
    FAULT_BUSY,        /* a command while BUSY */
    FAULT_ASLEEP,      /* a command in deep sleep */
    FAULT_TABLE_SIZE,  /* a table that is too short or too long */
    FAULT_POWER_OFF,   /* a refresh with the rails off */
    FAULT_NO_TABLE,    /* a refresh from registers that hold no table */
    FAULT_OVERWRITTEN, /* a custom table lost to OTP before it was played */
    FAULT_OTP_PROGRAM,
    FAULT_WINDOW /* image data outside the window or the RAM */
} fault_kind;

typedef struct {
    fault_kind kind;
    const char *message;
    int line; /* the caller's `line` when it first happened */
    long count;
} fault;

typedef struct {
    bool from_otp, temperature_forced;
    int celsius;
    regset registers; /* those written since the last reset or OTP load */
    double busy_ms;
    int line;
} refresh;

enum { LONGEST_REGISTER = 256 };

typedef struct {
    uint8_t bytes[LONGEST_REGISTER];
    int written; /* how many have been, since the last reset */
} held_register;

typedef struct {
    int first, last, at;
} axis;

typedef struct {
    const chip *chip;
    const panel *panel; /* NULL keeps no image */
    family family;
    int line;      /* the caller's place in its input */
    bool has_time; /* false for a replay, which cannot know about BUSY or the reset pin */

    held_register registers[256];
    int command, received; /* the open command, or -1, and its data bytes so far */
    double now_ms, busy_until_ms;
    bool powered, asleep, partial;
    bool table_unplayed, otp_loaded, sensor_read;

    uint8_t *planes[2]; /* old or red, then new or black and white; by the chip's own addresses */
    axis x, y;          /* x counts bytes */
    uint8_t *shades;    /* what the panel shows, a byte for each pixel */
    uint8_t *rows;      /* the row that each pixel last played, by its RAM bits */
    byte_list otp;      /* what a read returns; blank unless the caller fills it */

    LIST(fault) faults;
    LIST(refresh) refreshes; /* a repeat of the one before is only counted */
    long refresh_count;
    regset lost_table; /* the last custom table that was never played */
} controller;

controller *controller_new(const chip *part, const panel *module);
void controller_reset(controller *model); /* the reset pin */
void controller_write(controller *model, bool is_data, uint8_t byte);
uint8_t controller_read(controller *model);
void controller_advance(controller *model, double ms);
int controller_busy_pin(const controller *model);
/* The waveform registers written since the last reset or OTP load, and an SSD chip's 0x01. */
regset controller_registers(const controller *model);
/* Ends the open command, so that a short table at the very end is noticed. */
void controller_finish(controller *model);

#endif
