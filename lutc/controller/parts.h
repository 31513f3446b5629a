/* What the files of the controller model share. */
#ifndef LUTC_CONTROLLER_PARTS_H
#define LUTC_CONTROLLER_PARTS_H

#include "compile/compiled.h"
#include "controller/controller.h"

typedef struct {
    void (*command)(controller *model);
    void (*data)(controller *model, uint8_t byte); /* after the byte is stored */
    /* The row that a pixel's RAM bits select, or -1 if this refresh does not reach it. */
    int (*row_at)(const controller *model, int source_line, int gate);
    /* The directions in which the chip is set to scan. */
    scan_direction (*gate_scan)(const controller *model);
    scan_direction (*source_scan)(const controller *model);
    const uint8_t *otp_record; /* the registers that an OTP load replaces */
    int otp_record_length;
    const uint8_t *passing; /* the commands whose data is no setting */
    int passing_count;
    bool keeps_surplus_table_bytes; /* as far as the datasheets say, so too long a table is a fault
                                     */
    bool shows_busy_asleep;
    bool sets_gate_count;     /* with SSD_DRIVER_OUTPUT, on which line timing depends */
    bool otp_load_keeps_vcom; /* for later refreshes from registers */
    bool red_needs_mode;      /* a red panel draws red only while the chip is in that mode */
    uint8_t status_command;   /* the one that may be sent while busy, or 0 */
} controller_family;

extern const controller_family ssd_controller, uc_controller;

/* controller.c */
const controller_family *model_family(const controller *model);
void model_forget(controller *model, int code);
void model_reset_registers(controller *model);
/* A byte as written, or else as the description gives it, or else `otherwise`. */
int model_byte(const controller *model, int code, int index, int otherwise);
int model_degrees(const controller *model, int code); /* its first byte, with a sign */
/* Whether a setting of the description is at the choice called `name`. */
bool model_setting_is(const controller *model, setting_name which, const char *name);
void model_busy_for(controller *model, double ms);
void model_free_registers(const regset *set);

/* controller_faults.c. A fault that repeats an earlier one is only counted. */
fault *model_fault(controller *model, fault_kind kind, const char *pattern, ...) PRINTF_LIKE(3);
/* A fault about the table that is held, which is harmless if that table plays at another time. */
void model_fault_of_table(controller *model, fault_kind kind, const char *message);
void model_check_table_size(controller *model);
/* Before a refresh from the tables. */
void model_check_short_tables(controller *model, const regset *played, color_mode mode);
void model_check_old_image(controller *model, const refresh *played);
void model_settle_faults(controller *model);

/* controller_ram.c */
int model_row_bytes(const controller *model);
size_t model_plane_size(const controller *model);
void model_clear_ram(controller *model);
void model_swap_planes(controller *model);
int model_ram_bit(const controller *model, int plane, int source_line, int gate);
void model_store_pixels(controller *model, int plane, uint8_t byte);

/* controller_refresh.c */
/* Forgets the registers that an OTP record replaces. `cause` explains a table that is lost. */
void model_load_otp(controller *model, const char *cause);
/* Notes what has been turned off since the latest refresh. */
void model_note_aftermath(controller *model, aftermath reached);
/* Plays a refresh, and adds its time to BUSY. */
void model_refresh(controller *model, refresh played, color_mode mode);
/* What a chip plays that has had these registers written since its reset. */
compiled model_decode(const controller *model, const regset *written, color_mode mode);

#endif
