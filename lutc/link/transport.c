/* Picks the transport by the port's name. */
#include "link/transport.h"

#include <string.h>
#include <time.h>

transport *transport_open(const char *port, const panel *module, double spi_hz, diagnostics *log) {
    static const struct {
        const char *prefix;
        transport_opener *open;
    } kinds[] = {{"spidev:", spidev_transport_open},
                 {"serial:", serial_transport_open},
                 {"", serial_transport_open}};
    if (same(port, "model"))
        return model_transport_open("", module, spi_hz, log);
    int kind = 0;
    while (!starts_with(port, kinds[kind].prefix))
        kind++;
    return kinds[kind].open(port + strlen(kinds[kind].prefix), module, spi_hz, log);
}

double monotonic_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}
