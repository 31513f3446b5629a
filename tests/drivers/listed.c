/* SSD1608, 64 x 200. Commands stand in a list, each after its length. */
#include "bus.h"

static const uint8_t start[] = {
    4,    0x01, 199,  0, 0, 2,  0x2c, 0xa8, 2,    0x3a, 0x1a, 2, 0x3b, 0x08, 2, 0x3c, 0x33, 2, 0x04,
    0x0a, 3,    0x44, 0, 7, 31, 0x32, 0x66, 0x99, 0,    0,    0, 0,    0,    0, 0,    0,    0, 0,
    0,    0,    0,    0, 0, 0,  0,    0,    0x77, 0,    0,    0, 0,    0,    0, 0,    0,    0, 0,
};

static void out(int is_data, uint8_t byte) {
    pin_write(PIN_DC, is_data);
    spi_transfer(byte);
}

void paper_begin(void) {
    const uint8_t *at = start;
    pin_write(PIN_RST, 0);
    for (int length; (length = *at++) != 0;) {
        out(0, *at++);
        while (--length)
            out(1, *at++);
    }
}

void paper_draw(const uint8_t *image) {
    out(0, 0x24);
    for (int i = 0; i < 8 * 200; i++)
        out(1, image[i]);
    out(0, 0x22);
    out(1, 0xc7);
    out(0, 0x20);
}
