/* A panel on this computer's own SPI and GPIO, through the runtime's Linux port. */
#include "link/transport.h"

#ifdef __linux__
#include "base/parse.h"
#include "ports/epd_linux.h"

#include <errno.h>
#include <string.h>

static double now_ms(transport *link) {
    (void)link;
    return monotonic_ms();
}

static int read_bytes(transport *link, uint8_t command, uint8_t *bytes, size_t count) {
    return epd_linux_read(link->display.context, command, bytes, count);
}

static const char *cause(transport *link) {
    (void)link;
    return strerror(errno);
}

static void close_port(transport *link) {
    epd_linux_close(link->display.context);
}

transport *spidev_transport_open(const char *address, const panel *module, double spi_hz,
                                 diagnostics *log) {
    string_list parts = split(address, ",");
    long lines[3];
    bool is_valid = parts.count == 5;
    for (int i = 0; is_valid && i < 3; i++)
        is_valid = parse_whole(parts.items[2 + i], 0, 4095, &lines[i]);
    if (!is_valid) {
        diag_trouble(
            log, "usage",
            "spidev: takes the SPI device, the GPIO chip, and the lines of D/C, reset and BUSY");
        diag_hint(log, "for a Waveshare HAT: --port spidev:/dev/spidev0.0,/dev/gpiochip0,25,17,24");
        return NULL;
    }
    epd_linux_config wiring = {parts.items[0],
                               parts.items[1],
                               (uint32_t)spi_hz,
                               (uint32_t)lines[0],
                               (uint32_t)lines[1],
                               (uint32_t)lines[2],
                               module->chip->select_each_byte};
    transport *link = NEW(transport);
    *link = (transport){.now_ms = now_ms, .read = read_bytes, .cause = cause, .close = close_port};
    if (epd_linux_open(NEW(epd_linux), &wiring, &link->display) == EPD_OK)
        return link;
    diag_trouble(log, "io", "cannot open %s and %s: %s", wiring.spi_path, wiring.gpio_path,
                 strerror(errno));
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
