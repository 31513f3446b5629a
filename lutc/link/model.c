/* The controller model, for people with no hardware. */
#include "controller/bus.h"
#include "link/transport.h"

static double now_ms(transport *link) {
    return link->model->now_ms;
}

static int read_bytes(transport *link, uint8_t command, uint8_t *bytes, size_t count) {
    controller_write(link->model, false, command);
    for (size_t i = 0; i < count; i++)
        bytes[i] = controller_read(link->model);
    return LUTC_OK;
}

transport *model_transport_open(const char *address, const panel *module, double spi_hz,
                                diagnostics *log) {
    (void)address, (void)spi_hz, (void)log;
    transport *link = NEW(transport);
    controller *model = controller_new(module->chip, module);
    *link = (transport){
        .display = model_bus(model), .model = model, .now_ms = now_ms, .read = read_bytes};
    return link;
}
