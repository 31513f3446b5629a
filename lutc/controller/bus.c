/* Joins the runtime to the controller model. */
#include "controller/bus.h"

static int write_bytes(void *context, int is_data, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++)
        controller_write(context, is_data, bytes[i]);
    return LUTC_OK;
}

static int read_busy(void *context) {
    return controller_busy_pin(context);
}

static void delay(void *context, unsigned ms) {
    controller_advance(context, ms);
}

static int drive_reset(void *context, int level) {
    if (!level)
        controller_reset(context);
    return LUTC_OK;
}

lutc_display model_bus(controller *model) {
    return (lutc_display)LUTC_INIT(write_bytes, read_busy, delay, drive_reset, model);
}
