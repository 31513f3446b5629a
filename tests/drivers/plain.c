/* SSD1680, 128 x 32. It has no table, and plays the waveform in OTP. */
#include "bus.h"

static void send_command(uint8_t code) {
    pin_write(PIN_DC, 0);
    spi_transfer(code);
}

static void send_data(uint8_t value) {
    pin_write(PIN_DC, 1);
    spi_transfer(value);
}

void plain_init(void) {
    pin_write(PIN_RST, 0);
    send_command(0x12);
    send_command(0x44);
    send_data(0);
    send_data(15);
    send_command(0x45);
    send_data(0);
    send_data(0);
    send_data(31);
    send_data(0);
}

void plain_show(const uint8_t *image) {
    send_command(0x24);
    for (int i = 0; i < 16 * 32; i++)
        send_data(image[i]);
    send_command(0x22);
    send_data(0xF7);
    send_command(0x20);
}
