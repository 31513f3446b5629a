/* The callbacks for Linux: spidev and the GPIO character device (kernel 5.10 or later), as on a
 * Raspberry Pi HAT. SPDX-License-Identifier: MIT */
#ifndef LUTC_PORT_LINUX
#define LUTC_PORT_LINUX

#include "../lutc.h"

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
    /* Waveshare's newer HATs stay off until line 18 is high. It is, from open to close. */
    int has_power_line;
    uint32_t power_line;
} lutc_linux_config;

typedef struct {
    int spi, lines, select_each_byte, has_power_line;
    uint32_t spi_hz;
} lutc_linux;

/* Fills in `display`. On failure these return LUTC_ERR_BUS and leave the cause in errno. */
int lutc_linux_open(lutc_linux *port, const lutc_linux_config *config, lutc_display *display);
/* Sends a command and reads its answer on the same data line; the SPI driver needs 3-wire mode,
 * which that of the Raspberry Pi 5 lacks. */
int lutc_linux_read(lutc_linux *port, uint8_t command, uint8_t *bytes, size_t count);
void lutc_linux_close(lutc_linux *port);

#ifdef __cplusplus
}
#endif

#endif
