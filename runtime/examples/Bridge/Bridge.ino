// Lets `lutc play --port` drive a panel through any Arduino board. Flash it once; the waveform and
// the panel are then chosen on the computer. Change the pins to match your wiring.
#include <epd_lut.h>
#include <ports/epd_arduino.h>

#include "bridge_device.h"

static EpdArduino port(/* CS */ 10, /* D/C */ 9, /* reset */ 8, /* BUSY */ 7);
static bridge device;

void setup() {
    Serial.begin(BRIDGE_BAUD);
    device.display = port.begin();
    device.put = [](void *, uint8_t byte) { Serial.write(byte); };
    device.now_ms = []() -> uint32_t { return millis(); };
    device.read_byte = EpdArduino::readByte;
    device.set_reading = [](int command) {
        if (command < 0)
            port.endRead();
        else
            port.beginRead(command);
    };
}

void loop() {
    while (Serial.available())
        bridge_take(&device, Serial.read());
    bridge_watch(&device);
}
