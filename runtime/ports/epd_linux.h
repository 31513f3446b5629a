/* The names of lutc 0.1 for the Linux port. New code includes lutc_linux.h, which can also drive a
 * power pin. SPDX-License-Identifier: MIT */
#ifndef EPD_LINUX_H
#define EPD_LINUX_H

#include "../epd_lut.h"
#include "lutc_linux.h"

typedef lutc_linux epd_linux;

typedef struct {
    const char *spi_path, *gpio_path;
    uint32_t spi_hz;
    uint32_t dc_line, reset_line, busy_line;
    int select_each_byte;
} epd_linux_config;

static inline int epd_linux_open(epd_linux *port, const epd_linux_config *config, epd *display) {
    const lutc_linux_config without_power = {config->spi_path,
                                             config->gpio_path,
                                             config->spi_hz,
                                             config->dc_line,
                                             config->reset_line,
                                             config->busy_line,
                                             config->select_each_byte,
                                             0,
                                             0};
    return lutc_linux_open(port, &without_power, display);
}

static inline int epd_linux_read(epd_linux *port, uint8_t command, uint8_t *bytes, size_t count) {
    return lutc_linux_read(port, command, bytes, count);
}

static inline void epd_linux_close(epd_linux *port) {
    lutc_linux_close(port);
}

#endif
