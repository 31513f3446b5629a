/* What the files of the controller model share. */
#ifndef LUTC_SIM_CONTROLLER_PARTS_H
#define LUTC_SIM_CONTROLLER_PARTS_H

#include "sim/controller.h"

typedef struct {
    void (*command)(controller *model);
    void (*data)(controller *model, uint8_t byte); /* after the byte is stored */
    /* The row that a pixel's RAM bits select, or -1 if this refresh does not reach it. */
    int (*row_at)(const controller *model, int source_line, int gate);
} controller_family;

extern const controller_family ssd_controller, uc_controller;

const controller_family *model_family(const controller *model);
void model_fault(controller *model, fault_kind kind, const char *message);
void model_forget(controller *model, int code);
void model_reset_registers(controller *model);
void model_clear_ram(controller *model);
/* A byte as written, or else as the description gives it, or else `otherwise`. */
int model_byte(const controller *model, int code, int index, int otherwise);
int model_ram_bit(const controller *model, int plane, int source_line, int gate);
void model_store_pixels(controller *model, int plane, uint8_t byte);
/* Forgets the registers that an OTP record replaces. `cause` explains a table that is lost. */
void model_load_otp(controller *model, const char *cause);
/* Plays a refresh, and adds its time to BUSY. */
void model_refresh(controller *model, refresh played, color_mode mode);
void model_busy_for(controller *model, double ms);

#endif
