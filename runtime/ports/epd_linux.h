/* The callbacks for Linux: spidev and the GPIO character device (kernel 5.10 or later), as on a
 * Raspberry Pi HAT. SPDX-License-Identifier: MIT */
#ifndef EPD_LINUX_H
#define EPD_LINUX_H

#include "../epd_lut.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    const char *spi_path, *gpio_path; /* "/dev/spidev0.0", "/dev/gpiochip0" */
    uint32_t spi_hz;
    uint32_t dc_line, reset_line, busy_line; /* 25, 17 and 24 on Waveshare's HATs */
    /* Nonzero raises chip select after every byte written, at a system call for each. Set it for
       the IL91874, whose drivers all do so; the UC8151D and UC8179 datasheets recommend it. */
    int select_each_byte;
} epd_linux_config;

typedef struct {
    int spi, lines, select_each_byte;
    uint32_t spi_hz;
} epd_linux;

/* Fills in `display`. On failure these return EPD_ERR_BUS and leave the cause in errno. */
int epd_linux_open(epd_linux *port, const epd_linux_config *config, epd *display);
/* Sends a command and reads its answer on the same data line; the SPI driver needs 3-wire mode. */
int epd_linux_read(epd_linux *port, uint8_t command, uint8_t *bytes, size_t count);
void epd_linux_close(epd_linux *port);

#ifdef __cplusplus
}
#endif

#endif
