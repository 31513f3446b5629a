// Shows a photograph in 16 greys, without a frame buffer. First put two headers beside this file:
//
//   lutc new grays --panel YOUR_PANEL -o grays.lua
//   lutc grays.lua -o lut.h
//   lutc image photo.jpg --for grays.lua -o photo.h
//
// The image takes half a byte for each pixel. On AVR an array ends at 32 kB; read a larger image
// from elsewhere with lutc_paint_from.
#include <lutc.h>
#include <ports/lutc_arduino.h>

#include "lut.h"
#include "photo.h"

static lutc_arduino port(LUTC_PIN_CS, LUTC_PIN_DC, LUTC_PIN_RESET, LUTC_PIN_BUSY);

void setup() {
    lutc_display display = port.begin(LUTC_PIN_POWER);
    int result = lutc_panel_init(&display, &grays_panel);
    if (result == LUTC_OK)
        result = lutc_paint(&display, &grays_panel, grays_passes, photo_packed);
    lutc_panel_sleep(&display, &grays_panel);
    Serial.begin(115200);
    Serial.println(result);
}

void loop() {
}
