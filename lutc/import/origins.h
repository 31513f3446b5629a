/* Where in a driver each byte of a waveform is written. */
#ifndef LUTC_IMPORT_ORIGINS_H
#define LUTC_IMPORT_ORIGINS_H

#include "device/chip.h"
#include "driver/bus/hints.h"

typedef struct {
    uint8_t value;
    const syntax *literal; /* NULL if the byte is computed */
    const syntax *via;     /* the name by which the code reached its array, or NULL */
    bool is_unknown;       /* and `value` is then 0 */
} byte_origin;

typedef struct {
    uint8_t code;
    LIST(byte_origin) bytes; /* as many as are sent */
    const char
        *shared_with; /* with a log: another waveform that has some of these literals, or NULL */
} register_origin;

typedef struct wave_origins {
    source_code *code;
    refresh_kind kind; /* as the driver's own names have it */
    bool is_from_log;  /* which says what is sent, so the source cannot be read again for that */
    const char *why_not_found; /* with a log: its table's place in the source; else NULL */
    bool is_lost_to_otp;       /* its library is known to load OTP over it */
    const outline *functions;  /* NULL if no code was followed */
    const routine *changer;    /* that alters its table as the driver runs, or NULL */
    LIST(register_origin) registers;
} wave_origins;

/* A refresh that plays the OTP waveform, and where a table would have to be loaded for it. */
typedef struct {
    const char *calls; /* that play it */
    refresh_kind kind;
    color_mode mode;
    uint8_t gray_codes[PIXEL_ROWS];
    bool has_gray_codes;
    int command_at, data_at; /* tokens of statements that send one literal byte, or -1 */
    int refresh_at;       /* the token of the statement before which the table must be loaded; -1 if
                             another kind of refresh goes through every such statement too */
    regset sent;          /* the settings that have been sent by then */
    const syntax *update; /* the literal of an SSD chip's 0x22, or NULL */
    bool supplies_old_image;
} otp_refresh;

/* A driver that has no table. */
typedef struct otp_driver {
    source_code *code;
    const chip *part;
    LIST(otp_refresh) refreshes; /* the likeliest of each kind and mode */
} otp_driver;
#endif
