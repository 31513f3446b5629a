// Lets `lutc play --port` drive a panel through any Arduino board. Flash it once; the waveform and
// the panel are then chosen on the computer. Change the pins to match your wiring.
#include <lutc.h>
#include <ports/lutc_arduino.h>

#include "bridge_device.h"

// On an Uno these are pins 10, 9, 8 and 7, and 6 for power. The port's header lists other boards'.
static lutc_arduino port(LUTC_PIN_CS, LUTC_PIN_DC, LUTC_PIN_RESET, LUTC_PIN_BUSY);
static bridge device;

void setup() {
    Serial.begin(BRIDGE_BAUD);
    device.display = port.begin(LUTC_PIN_POWER);
    device.put = [](void *, uint8_t byte) { Serial.write(byte); };
    device.now_ms = []() -> uint32_t { return millis(); };
    device.read_byte = lutc_arduino::readByte;
    device.set_reading = [](int command) {
        if (command < 0)
            port.endRead();
        else
            port.beginRead(command);
    };
    bridge_announce(&device);
}

void loop() {
    while (Serial.available())
        bridge_take(&device, Serial.read());
    bridge_watch(&device);
}
