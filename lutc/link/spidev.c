/* A panel on this computer's own SPI and GPIO, through the runtime's Linux port. */
#include "link/transport.h"

#ifdef __linux__
#include "base/parse.h"
#include "ports/lutc_linux.h"

#include <errno.h>
#include <string.h>

static double now_ms(transport *link) {
    (void)link;
    return monotonic_ms();
}

static int read_bytes(transport *link, uint8_t command, uint8_t *bytes, size_t count) {
    return lutc_linux_read(link->display.context, command, bytes, count);
}

static const char *cause(transport *link) {
    (void)link;
    if (errno == EINVAL)
        return format("%s; reading needs 3-wire SPI, which the Raspberry Pi 5 lacks",
                      strerror(errno));
    return strerror(errno);
}

static void close_port(transport *link) {
    lutc_linux_close(link->display.context);
}

enum { PATHS = 2, FEWEST_LINES = 3, MOST_LINES = 4, HIGHEST_LINE = 4095 };

static bool read_wiring(const char *address, lutc_linux_config *wiring) {
    string_list parts = split(address, ",");
    int count = parts.count - PATHS;
    if (count < FEWEST_LINES || count > MOST_LINES)
        return false;
    uint32_t *lines[MOST_LINES] = {&wiring->dc_line, &wiring->reset_line, &wiring->busy_line,
                                   &wiring->power_line};
    for (int i = 0; i < count; i++) {
        long line;
        if (i == MOST_LINES - 1 && same(parts.items[PATHS + i], "none"))
            break;
        if (!parse_whole(parts.items[PATHS + i], 0, HIGHEST_LINE, &line))
            return false;
        *lines[i] = (uint32_t)line;
        wiring->has_power_line = lines[i] == &wiring->power_line;
    }
    wiring->spi_path = parts.items[0];
    wiring->gpio_path = parts.items[1];
    return true;
}

transport *spidev_transport_open(const char *address, const panel *module, double spi_hz,
                                 diagnostics *log) {
    lutc_linux_config wiring = {.spi_hz = (uint32_t)spi_hz,
                                .select_each_byte = module->chip->select_each_byte};
    if (!read_wiring(address, &wiring)) {
        diag_trouble(log, "usage",
                     "spidev: takes the SPI device, the GPIO chip, and the lines of D/C, reset, "
                     "BUSY and, if the board has one, power");
        diag_hint(log,
                  "for a Waveshare HAT: --port spidev:/dev/spidev0.0,/dev/gpiochip0,25,17,24,18");
        return NULL;
    }
    if (module->has_power_pin && !wiring.has_power_line && !ends_with(address, ",none")) {
        diag_warn(log, "io", NOWHERE,
                  "no power line is named, and newer boards for %s stay off without one",
                  module->id);
        diag_hint(log, "end the port with ,18 for a Waveshare HAT, or with ,none");
    }
    transport *link = NEW(transport);
    *link = (transport){.now_ms = now_ms, .read = read_bytes, .cause = cause, .close = close_port};
    if (lutc_linux_open(NEW(lutc_linux), &wiring, &link->display) == LUTC_OK)
        return link;
    diag_trouble(log, "io", "cannot open %s and %s: %s", wiring.spi_path, wiring.gpio_path,
                 strerror(errno));
    diag_hint(log, "on a Raspberry Pi 5 before kernel 6.6.45, the header is /dev/gpiochip4");
    return NULL;
}
#else
transport *spidev_transport_open(const char *address, const panel *module, double spi_hz,
                                 diagnostics *log) {
    (void)address, (void)module, (void)spi_hz;
    diag_trouble(log, "usage", "spidev needs Linux; use the serial bridge");
    return NULL;
}
#endif
