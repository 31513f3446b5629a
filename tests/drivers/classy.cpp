// UC8176, 64 x 16. Short tables are padded as they are sent, and several are used twice.
#include "bus.h"

class Base {
  protected:
    void writeCommand(uint8_t code) {
        pin_write(PIN_DC, 0);
        spi_transfer(code);
        pin_write(PIN_DC, 1);
    }
    void writeData(uint8_t value) { spi_transfer(value); }
    void writeData(const uint8_t *values, int count, int zeros = 0) {
        while (count--)
            spi_transfer(*values++);
        for (; zeros > 0; zeros--)
            spi_transfer(0);
    }
};

class Glass : public Base {
  public:
    static const uint16_t WIDTH = 64, HEIGHT = 16;
    void begin();
    void draw(const uint8_t *image, bool partial);

  private:
    void loadFull();
    void loadPartial();
    static const uint8_t lut_rest[], lut_white[], lut_black[], lut_idle[], lut_kw[], lut_wk[];
};

#define PUSH 25

const uint8_t Glass::lut_rest[] = {0x00, 30, 30, 0, 0, 1};
const uint8_t Glass::lut_white[] = {0x60, 30, 30, 0, 0, 1};
const uint8_t Glass::lut_black[] = {0x90, 30, 30, 0, 0, 1};
const uint8_t Glass::lut_idle[] = {
    0x00, PUSH, 1, 0, 0, 1, // waits for 25 frames
};
const uint8_t Glass::lut_kw[] = {
    0x80, PUSH, 1, 0, 0, 1, /* pushes for 25 frames */
};
const uint8_t Glass::lut_wk[] = {
    0x40, PUSH, 1, 0, 0, 1,
};

void Glass::begin() {
    pin_write(PIN_RST, 0);
    pin_write(PIN_RST, 1);
    const uint8_t power[] = {0x03, 0x00, 0x2b, 0x2b};
    writeCommand(0x01);
    writeData(power, sizeof power);
    writeCommand(0x00);
    writeData(0x37);
    writeCommand(0x61);
    writeData(WIDTH >> 8);
    writeData(WIDTH & 0xff);
    writeData(HEIGHT >> 8);
    writeData(HEIGHT & 0xff);
    writeCommand(0x82);
    writeData(0x12);
    writeCommand(0x50);
    writeData(0x17);
    writeCommand(0x04);
}

void Glass::loadFull() {
    writeCommand(0x30);
    writeData(0x3c);
    writeCommand(0x20);
    writeData(lut_rest, sizeof(lut_rest), 44 - sizeof(lut_rest));
    writeCommand(0x21);
    writeData(lut_white, sizeof(lut_white), 42 - sizeof(lut_white));
    writeCommand(0x22);
    writeData(lut_white, sizeof(lut_white), 42 - sizeof(lut_white));
    writeCommand(0x23);
    writeData(lut_black, sizeof(lut_black), 42 - sizeof(lut_black));
    writeCommand(0x24);
    writeData(lut_black, sizeof(lut_black), 42 - sizeof(lut_black));
}

void Glass::loadPartial() {
    writeCommand(0x30);
    writeData(0x3a);
    writeCommand(0x20);
    writeData(lut_idle, sizeof(lut_idle), 44 - sizeof(lut_idle));
    writeCommand(0x21);
    writeData(lut_idle, sizeof(lut_idle), 42 - sizeof(lut_idle));
    writeCommand(0x22);
    writeData(lut_kw, sizeof(lut_kw), 42 - sizeof(lut_kw));
    writeCommand(0x23);
    writeData(lut_wk, sizeof(lut_wk), 42 - sizeof(lut_wk));
    writeCommand(0x24);
    writeData(lut_idle, sizeof(lut_idle), 42 - sizeof(lut_idle));
}

void Glass::draw(const uint8_t *image, bool partial) {
    if (partial)
        loadPartial();
    else
        loadFull();
    writeCommand(0x13);
    writeData(image, WIDTH / 8 * HEIGHT);
    writeCommand(0x12);
}
