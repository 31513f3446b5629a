/* A controller, as its description gives it. */
#ifndef LUTC_DEVICE_CHIP_H
#define LUTC_DEVICE_CHIP_H

#include "device/scale.h"
#include "device/sequence.h"
#include "model/rows.h"

typedef struct {
    uint8_t code;
    const char *name;
    int length;
    bool is_table;
    int lead;               /* option bytes before a table's first group */
    int padding;            /* zeros that drivers are known to send after a table */
    const uint8_t *reset;   /* what the chip starts with */
    const uint8_t *initial; /* what lutc starts from */
    uint8_t host_mask;      /* bits of byte 0 that belong to the host's driver */
    enum { SENT_ALWAYS, SENT_IF_GIVEN, SENT_IF_VCOM_MOVES, SENT_NEVER } sent;
    position at;
} register_spec;

typedef enum {
    SETTING_SOURCE,
    SETTING_MODE,
    SETTING_POWER_ON,
    SETTING_POWER_OFF,
    SETTING_ENDING,
    SETTING_BORDER,
    /* These three may lie in registers that only the host's driver sends. */
    SETTING_OLD_IMAGE, /* whether the old plane is read, or taken as zeros */
    SETTING_COPY,      /* of the new plane to the old, after a refresh */
    SETTING_PING_PONG, /* the two RAMs change places after a refresh in display mode 2 */
    SETTING_PIXELS,    /* whether all are driven, or only those that change */
    SETTING_COUNT
} setting_name;

/* Which modes an entry is for; gray4 runs in the chip's black and white mode. */
typedef enum { FOR_BW, FOR_BWR, FOR_EVERY_MODE } mode_filter;

typedef struct {
    const char *name;
    uint8_t value, match; /* unshifted; `match` masks the bits that identify it */
    mode_filter mode;
} choice;

typedef struct {
    bit_field field;
    uint8_t polarity, flips; /* while the `polarity` bit is clear, the `flips` bits are inverted */
    LIST(choice) choices;
} setting;

typedef struct {
    bit_field field;
    const char *effect;
    severity severity;
    bool is_when_clear; /* the danger is that none of the bits is set */
} hazard;

typedef struct {
    int from, length;
    uint8_t bits;
    bit_field to;
    mode_filter mode;
} otp_copy;

typedef struct {
    enum { RANGES_NONE, RANGES_SIXTEENTHS, RANGES_DEGREES, RANGES_UP_TO, RANGES_BELOW } ranges;
    int ranges_at, records_at, stride, count, unranged, second_bank, mode_at;
    bool second_bank_wins; /* if both hold a waveform */
    int border_at;         /* of a border table that all slots share, or 0 */
    int border_choice_at;  /* of the default of the register that chooses the border, or 0 */
    LIST(otp_copy) copies; /* none: a slot is the chip's record */
} otp_map;

/* What a refresh does to the two image planes, whatever the settings. */
typedef enum {
    PLANES_KEPT,
    PLANES_COPIED,   /* the new one becomes the old one too */
    PLANES_EXCHANGED /* their commands change places, until the next refresh or a reset */
} plane_handling;

typedef struct {
    uint8_t code;
    const char *name;
} command_name;

/* A register as Zephyr's devicetree names it. */
typedef struct {
    uint8_t code;
    const char *name;
    bool is_cell; /* one number, not a string of bytes */
} zephyr_property;

/* Which maker's commands a chip takes. */
typedef enum { FAMILY_SSD, FAMILY_UC } family;

typedef enum { VSH2_ANY, VSH2_BELOW_VSH, VSH2_UP_TO_VSH } vsh2_limit;

typedef struct {
    const char *id, *layout;
    family family;
    string_list aliases;
    const char *difference; /* from the chips whose ids differ only in a last letter, or NULL */
    position at;
    int sources, gates, groups, groups_bwr;
    bool busy_high;
    vsh2_limit vsh2;
    bool select_each_byte;         /* chip select must rise between bytes */
    bool has_supply_command;       /* and so a longer list in otp_guard.h */
    bool takes_known_codes_only;   /* without a datasheet, no other code can be called safe */
    bool forgets_mode_at_power_on; /* UC_PSR must be sent again after it */
    enum { RAM_BYTES, RAM_PIXELS, RAM_SINGLE, RAM_WINDOW, RAM_INLINE, RAM_WHOLE } ram;
    plane_handling planes;
    LIST(command_name) commands; /* as the datasheets call them; a later entry wins */

    LIST(register_spec) registers; /* in upload order */
    scale rails[RAIL_COUNT];
    scale rates;       /* without a field, the codes are in the table */
    scale line_widths; /* microseconds; given instead of rates */
    setting settings[SETTING_COUNT];
    LIST(bit_field) xon; /* one bit per group or pair, lowest first */
    LIST(hazard) hazards;

    struct {
        int tail_frames;
        double fixed_ms, power_on_ms, power_off_ms;
        int discharge_frames; /* these two follow if the ending is "discharge" */
        double discharge_ms;
        bool measured;
    } timing;
    sequence sequences[SEQUENCE_COUNT];

    byte_list record; /* the registers of a vendor's flat array, in order */
    int record_padding;
    uint8_t read_table, read_otp, read_vcom; /* commands, or 0 */
    otp_map otp;
    bool has_zephyr_binding;
    LIST(zephyr_property) zephyr_properties;
    position_list repeated; /* elements of the description that replace an earlier one */
} chip;

const register_spec *chip_register(const chip *part, int code);
/* NULL if the description does not name it. */
const char *chip_command_name(const chip *part, int code);
bool chip_is_table(const chip *part, int code);
/* Whether lutc can only assume the field's reset value, since no driver is seen to set it. */
bool chip_never_sends(const chip *part, bit_field field);
/* Whether a refresh in this mode always plays that table. */
bool chip_needs_table(const chip *part, int code, color_mode mode);
/* Whether its frame rate follows from line widths and the number of gates. */
bool chip_is_line_timed(const chip *part);
/* Whether each row has a table register of its own, which may be sent short. */
bool chip_has_table_per_row(const chip *part);
/* Whether one register, written for each refresh, picks the table and switches the power. */
bool chip_refresh_picks_source(const chip *part);
/* The command that begins a plane, or -1. */
int chip_plane_command(const chip *part, sequence_name plane);
/* How many data bytes the chip's own sequences give to a command; -1 if they never send it. */
int chip_data_length(const chip *part, int code);
/* Whether an SSD chip's gate numbers take one byte and not two. */
bool chip_has_short_addresses(const chip *part);
/* Whether it has only a table for going white and one for going black. */
bool chip_has_two_tables(const chip *part);
bool chip_has_mode(const chip *part, color_mode mode);
int chip_groups(const chip *part, color_mode mode);
int chip_table_bytes(const chip *part);  /* all tables together */
int chip_record_bytes(const chip *part); /* without padding; 0 if it has no record */
bool mode_matches(mode_filter filter, color_mode mode);
/* Every register at its reset value, and tables of zeros. */
regset chip_reset_registers(const chip *part);

#endif
