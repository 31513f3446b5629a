// Shows a checkerboard on any panel, without a frame buffer. First put its header beside this file:
//
//   lutc new -o ghost_reduce.lua
//   lutc ghost_reduce.lua --panel YOUR_PANEL -o lut.h
#include <epd_panel.h>
#include <ports/epd_arduino.h>

#include "lut.h"

static EpdArduino port(/* CS */ 10, /* D/C */ 9, /* reset */ 8, /* BUSY */ 7);

// Squares of 16 pixels, white at the top left.
static int writeSquares(epd *display, epd_plane plane) {
    int result = epd_panel_begin(display, &ghost_reduce_panel, plane);
    uint8_t line[GHOST_REDUCE_ROW_BYTES];
    for (unsigned y = 0; y < GHOST_REDUCE_HEIGHT && result == EPD_OK; y++) {
        for (unsigned x = 0; x < sizeof line; x++)
            line[x] = (x / 2 + y / 16) % 2 ? 0x00 : 0xff;
        result = epd_panel_write(display, line, sizeof line);
    }
    return result;
}

void setup() {
    epd display = port.begin();
    int result = epd_panel_init(&display, &ghost_reduce_panel);
    // This waveform ignores the old image, so any will do.
    if (result == EPD_OK)
        result = writeSquares(&display, EPD_OLD);
    if (result == EPD_OK)
        result = writeSquares(&display, EPD_NEW);
    if (result == EPD_OK)
        result = epd_refresh(&display, &ghost_reduce_waveform);
    epd_panel_sleep(&display, &ghost_reduce_panel);
    Serial.begin(115200);
    Serial.println(result);
}

void loop() {
}
