/* Where in a driver each byte of a waveform is written. */
#ifndef LUTC_IMPORT_ORIGINS_H
#define LUTC_IMPORT_ORIGINS_H

#include "device/chip.h"
#include "import/source/outline.h"

typedef struct {
    uint8_t value;
    const syntax *literal; /* NULL if the byte is computed */
    const syntax *via;     /* the name by which the code reached its array, or NULL */
} byte_origin;

typedef struct {
    uint8_t code;
    LIST(byte_origin) bytes; /* as many as are sent */
} register_origin;

typedef struct wave_origins {
    source_code *code;
    const char *form; /* "bb_epaper sequence" or the like, where no code was followed; or NULL */
    const outline *functions; /* NULL if no code was followed */
    LIST(register_origin) registers;
} wave_origins;

/* How a driver that has no table sends its commands, and where it starts its refresh. */
typedef struct otp_driver {
    source_code *code;
    const chip *part;
    int command_at,
        data_at;          /* tokens of statements that send one literal byte; -1 if there is none */
    int refresh_at;       /* the token of the statement before which a table must be loaded */
    regset sent;          /* the settings that it has sent by then */
    const syntax *update; /* the literal of an SSD chip's 0x22, or NULL */
    bool supplies_old_image;
} otp_driver;

#endif
