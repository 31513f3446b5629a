/* Shows stripes on a Raspberry Pi HAT. SPDX-License-Identifier: MIT */
#include "epd_panel.h"
#include "ports/epd_linux.h"

#include "ghost_reduce.h"

#include <stdio.h>
#include <string.h>

static int write_stripes(epd *display, epd_plane plane) {
    int result = epd_panel_begin(display, &ghost_reduce_panel, plane);
    for (int y = 0; y < GHOST_REDUCE_HEIGHT && result == EPD_OK; y++) {
        uint8_t line[GHOST_REDUCE_ROW_BYTES];
        memset(line, y / 16 % 2 ? 0x00 : 0xff, sizeof line);
        result = epd_panel_write(display, line, sizeof line);
    }
    return result;
}

int main(int count, char **arguments) {
    if (count != 3) {
        fprintf(stderr, "usage: %s /dev/spidev0.0 /dev/gpiochip0\n", arguments[0]);
        return 2;
    }
    const epd_linux_config wiring = {arguments[1], arguments[2], 4000000, 25, 17, 24, 0};
    epd_linux port = {0};
    epd display;
    if (epd_linux_open(&port, &wiring, &display) != EPD_OK) {
        perror("cannot open the SPI or GPIO device");
        return 1;
    }
    int failed = epd_panel_init(&display, &ghost_reduce_panel) ||
                 write_stripes(&display, EPD_OLD) || write_stripes(&display, EPD_NEW) ||
                 epd_refresh(&display, &ghost_reduce_waveform);
    epd_panel_sleep(&display, &ghost_reduce_panel);
    epd_linux_close(&port);
    return failed;
}
