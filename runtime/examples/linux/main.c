/* Shows stripes on a Raspberry Pi HAT. SPDX-License-Identifier: MIT */
#include "lutc.h"
#include "ports/lutc_linux.h"

#include "ghost_reduce.h"

#include <stdio.h>
#include <string.h>

static int write_stripes(lutc_display *display, lutc_plane plane) {
    int result = lutc_panel_begin(display, &ghost_reduce_panel, plane);
    for (int y = 0; y < GHOST_REDUCE_HEIGHT && result == LUTC_OK; y++) {
        uint8_t line[GHOST_REDUCE_ROW_BYTES];
        memset(line, y / 16 % 2 ? 0x00 : 0xff, sizeof line);
        result = lutc_panel_write(display, line, sizeof line);
    }
    return result;
}

int main(int count, char **arguments) {
    if (count != 3) {
        fprintf(stderr, "usage: %s /dev/spidev0.0 /dev/gpiochip0\n", arguments[0]);
        return 2;
    }
    const lutc_linux_config wiring = {.spi_path = arguments[1],
                                      .gpio_path = arguments[2],
                                      .spi_hz = 4000000,
                                      .dc_line = 25,
                                      .reset_line = 17,
                                      .busy_line = 24,
                                      .has_power_line = 1,
                                      .power_line = 18};
    lutc_linux port = {0};
    lutc_display display;
    if (lutc_linux_open(&port, &wiring, &display) != LUTC_OK) {
        perror("cannot open the SPI or GPIO device");
        return 1;
    }
    int failed = lutc_panel_init(&display, &ghost_reduce_panel) ||
                 write_stripes(&display, LUTC_OLD) || write_stripes(&display, LUTC_NEW) ||
                 lutc_refresh(&display, &ghost_reduce_waveform);
    lutc_panel_sleep(&display, &ghost_reduce_panel);
    lutc_linux_close(&port);
    return failed;
}
