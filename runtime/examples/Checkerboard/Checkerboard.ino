// Shows a checkerboard on any panel, without a frame buffer. First put its header beside this file:
//
//   lutc new -o ghost_reduce.lua
//   lutc ghost_reduce.lua --panel YOUR_PANEL -o lut.h
#include <lutc.h>
#include <ports/lutc_arduino.h>

#include "lut.h"

// On an Uno these are pins 10, 9, 8 and 7, and 6 for power. The port's header lists other boards'.
static lutc_arduino port(LUTC_PIN_CS, LUTC_PIN_DC, LUTC_PIN_RESET, LUTC_PIN_BUSY);

// Squares of 16 pixels, white at the top left.
static int writeSquares(lutc_display *display, lutc_plane plane) {
    int result = lutc_panel_begin(display, &ghost_reduce_panel, plane);
    uint8_t line[GHOST_REDUCE_ROW_BYTES];
    for (unsigned y = 0; y < GHOST_REDUCE_HEIGHT && result == LUTC_OK; y++) {
        for (unsigned x = 0; x < sizeof line; x++)
            line[x] = (x / 2 + y / 16) % 2 ? 0x00 : 0xff;
        result = lutc_panel_write(display, line, sizeof line);
    }
    return result;
}

void setup() {
    lutc_display display = port.begin(LUTC_PIN_POWER);
    int result = lutc_panel_init(&display, &ghost_reduce_panel);
    // This waveform ignores the old image, so any will do.
    if (result == LUTC_OK)
        result = writeSquares(&display, LUTC_OLD);
    if (result == LUTC_OK)
        result = writeSquares(&display, LUTC_NEW);
    if (result == LUTC_OK)
        result = lutc_refresh(&display, &ghost_reduce_waveform);
    lutc_panel_sleep(&display, &ghost_reduce_panel);
    Serial.begin(115200);
    Serial.println(result);
}

void loop() {
}
