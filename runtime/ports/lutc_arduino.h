/* The callbacks for any Arduino board, on its hardware SPI pins. SPDX-License-Identifier: MIT */
#ifndef LUTC_PORT_ARDUINO
#define LUTC_PORT_ARDUINO

#include "../lutc.h"

#include <Arduino.h>
#include <SPI.h>

/* The examples' wiring; define all five before this file for your own. LUTC_PIN_POWER is for the
   PWR pin of Waveshare's newer boards, which stay off without it. Pins 6 to 11 are the flash's on
   the ESP8266 and the first ESP32, and the SPI pins differ among later ESP32s. */
#define LUTC_NO_PIN 255
#if defined(LUTC_PIN_CS)
#elif defined(ESP8266)
#define LUTC_PIN_CS 15
#define LUTC_PIN_DC 4
#define LUTC_PIN_RESET 2
#define LUTC_PIN_BUSY 5
#define LUTC_PIN_POWER 16
#elif defined(CONFIG_IDF_TARGET_ESP32C3) || defined(CONFIG_IDF_TARGET_ESP32C6) ||                  \
    defined(CONFIG_IDF_TARGET_ESP32H2)
#define LUTC_PIN_CS SS
#define LUTC_PIN_DC 1
#define LUTC_PIN_RESET 2
#define LUTC_PIN_BUSY 3
#define LUTC_PIN_POWER LUTC_NO_PIN
#elif defined(CONFIG_IDF_TARGET_ESP32S2) || defined(CONFIG_IDF_TARGET_ESP32S3) || !defined(ESP32)
#define LUTC_PIN_CS 10
#define LUTC_PIN_DC 9
#define LUTC_PIN_RESET 8
#define LUTC_PIN_BUSY 7
#define LUTC_PIN_POWER 6
#else
#define LUTC_PIN_CS 5
#define LUTC_PIN_DC 27
#define LUTC_PIN_RESET 26
#define LUTC_PIN_BUSY 25
#define LUTC_PIN_POWER 33
#endif

class lutc_arduino {
  public:
    lutc_arduino(uint8_t cs, uint8_t dc, uint8_t reset, uint8_t busy, uint32_t spi_hz = 4000000)
        : cs_(cs), dc_(dc), reset_(reset), busy_(busy), power_(LUTC_NO_PIN), spi_hz_(spi_hz) {
    }

    /* Powers the board, sets up the pins and returns a display to pass to the runtime. */
    lutc_display begin(uint8_t power_pin = LUTC_NO_PIN) {
        power_ = power_pin;
        if (power_ != LUTC_NO_PIN) {
            pinMode(power_, OUTPUT);
            digitalWrite(power_, HIGH);
        }
        const uint8_t outputs[] = {cs_, dc_, reset_};
        for (uint8_t pin : outputs) {
            digitalWrite(pin, HIGH); /* before the mode on AVR, and after it elsewhere */
            pinMode(pin, OUTPUT);
            digitalWrite(pin, HIGH);
        }
        pinMode(busy_, INPUT);
        SPI.begin();
        const lutc_display display = LUTC_INIT(write, readBusy, pause, driveReset, this);
        return display;
    }

    /* Cuts the board's power, after lutc_panel_sleep. Call begin to use it again. */
    void end() {
        if (power_ != LUTC_NO_PIN)
            digitalWrite(power_, LOW);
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
        const lutc_arduino *port = static_cast<lutc_arduino *>(context);
        SPI.beginTransaction(SPISettings(port->spi_hz_, MSBFIRST, SPI_MODE0));
        digitalWrite(port->dc_, is_data ? HIGH : LOW);
        while (count--) {
            digitalWrite(port->cs_, LOW);
            SPI.transfer(*bytes++);
            digitalWrite(port->cs_, HIGH);
        }
        SPI.endTransaction();
        return LUTC_OK;
    }

    static int readBusy(void *context) {
        return digitalRead(static_cast<lutc_arduino *>(context)->busy_) == HIGH;
    }

    static void pause(void *, unsigned ms) {
        delay(ms);
    }

    static int driveReset(void *context, int level) {
        digitalWrite(static_cast<lutc_arduino *>(context)->reset_, level ? HIGH : LOW);
        return LUTC_OK;
    }

    uint8_t cs_, dc_, reset_, busy_, power_;
    uint32_t spi_hz_;
};

#endif
