/* The callbacks for any Arduino board, on its hardware SPI pins. SPDX-License-Identifier: MIT */
#ifndef EPD_ARDUINO_H
#define EPD_ARDUINO_H

#include "../epd_lut.h"

#include <Arduino.h>
#include <SPI.h>

class EpdArduino {
  public:
    EpdArduino(uint8_t cs, uint8_t dc, uint8_t reset, uint8_t busy, uint32_t spi_hz = 4000000)
        : cs_(cs), dc_(dc), reset_(reset), busy_(busy), spi_hz_(spi_hz) {
    }

    /* Sets up the pins and returns a display to pass to the runtime. */
    epd begin() {
        const uint8_t outputs[] = {cs_, dc_, reset_};
        for (uint8_t pin : outputs) {
            digitalWrite(pin, HIGH); /* before the mode on AVR, and after it elsewhere */
            pinMode(pin, OUTPUT);
            digitalWrite(pin, HIGH);
        }
        pinMode(busy_, INPUT);
        SPI.begin();
        const epd display = EPD_INIT(write, readBusy, pause, driveReset, this);
        return display;
    }

    /* Sends a command and clocks its answer in on the data line, which the chip shares for both
       directions. Call readByte for each byte, then endRead. */
    void beginRead(uint8_t command) {
        SPI.end();
        pinMode(SCK, OUTPUT);
        digitalWrite(SCK, LOW);
        pinMode(MOSI, OUTPUT);
        digitalWrite(dc_, LOW);
        digitalWrite(cs_, LOW);
        shiftOut(MOSI, SCK, MSBFIRST, command);
        pinMode(MOSI, INPUT);
        digitalWrite(dc_, HIGH);
    }

    static uint8_t readByte() {
        return shiftIn(MOSI, SCK, MSBFIRST);
    }

    void endRead() {
        digitalWrite(cs_, HIGH);
        SPI.begin();
    }

  private:
    /* Chip select rises after every byte, as IL91874 drivers do and UC datasheets recommend. */
    static int write(void *context, int is_data, const uint8_t *bytes, size_t count) {
        const EpdArduino *port = static_cast<EpdArduino *>(context);
        SPI.beginTransaction(SPISettings(port->spi_hz_, MSBFIRST, SPI_MODE0));
        digitalWrite(port->dc_, is_data ? HIGH : LOW);
        while (count--) {
            digitalWrite(port->cs_, LOW);
            SPI.transfer(*bytes++);
            digitalWrite(port->cs_, HIGH);
        }
        SPI.endTransaction();
        return EPD_OK;
    }

    static int readBusy(void *context) {
        return digitalRead(static_cast<EpdArduino *>(context)->busy_) == HIGH;
    }

    static void pause(void *, unsigned ms) {
        delay(ms);
    }

    static int driveReset(void *context, int level) {
        digitalWrite(static_cast<EpdArduino *>(context)->reset_, level ? HIGH : LOW);
        return EPD_OK;
    }

    uint8_t cs_, dc_, reset_, busy_;
    uint32_t spi_hz_;
};

#endif
