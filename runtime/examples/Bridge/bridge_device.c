/* Carries out the host's requests, and guards the panel. SPDX-License-Identifier: MIT */
#include "bridge_device.h"

#include "otp_guard.h"

#define LONGEST_REFRESH_MS 120000UL
#define RESET_LOW_MS 2

enum { SSD_DEEP_SLEEP = 0x10, SSD_SLEEP_MODES = 0x03, UC_DEEP_SLEEP = 0x07, UC_CHECK_CODE = 0xa5 };

/* The host checks this too; a cable should not be all that stands before a burnt OTP. */
static int programs_otp(const bridge *self, uint8_t command) {
    return otp_is_programming_command((otp_list)self->guard_list, command);
}

static int starts_deep_sleep(const bridge *self, uint8_t first_byte) {
    if (self->is_ssd)
        return self->command == SSD_DEEP_SLEEP && (first_byte & SSD_SLEEP_MODES);
    return self->command == UC_DEEP_SLEEP && first_byte == UC_CHECK_CODE;
}

static int busy_is_high(const bridge *self) {
    return self->display.busy(self->display.context) > 0;
}

static void note_command(bridge *self, uint8_t command) {
    self->command = command;
    self->data_count = 0;
}

static void end_read(bridge *self) {
    if (self->reading)
        self->set_reading(-1);
    self->reading = 0;
}

static int read_bytes(bridge *self, const uint8_t *data, uint8_t count) {
    /* A read clocks the data line while nothing drives it, so the chip could take in any bits. */
    if (count == 2 && !programs_otp(self, data[1]) &&
        !otp_may_raise_supply((otp_list)self->guard_list, data[1])) {
        end_read(self);
        note_command(self, data[1]);
        self->set_reading(data[1]);
        self->reading = 1;
    }
    if (!self->reading || data[0] > BRIDGE_MOST_READ)
        return -1;
    for (uint8_t i = 0; i < data[0]; i++)
        self->reply[self->reply_length++] = self->read_byte();
    if (!data[0])
        end_read(self);
    return 0;
}

static int write_data(bridge *self, const uint8_t *data, uint8_t count) {
    uint8_t sent = self->data_count; /* counts only what reaches the chip */
    for (uint8_t i = 0; i < count && sent <= OTP_SUPPLY_BYTE; i++, sent++)
        if (sent == OTP_SUPPLY_BYTE && (data[i] & OTP_SUPPLY_BIT) &&
            otp_may_raise_supply((otp_list)self->guard_list, self->command))
            return -1;
    if (self->data_count == 0 && starts_deep_sleep(self, data[0]))
        self->asleep = 1;
    self->data_count = sent;
    return self->display.write(self->display.context, 1, data, count);
}

/* The pulse is timed here: round trips to the host would stretch it, and on Waveshare's boards a
   long one also cuts the panel's power. */
static int pulse_reset(bridge *self) {
    const lutc_display *display = &self->display;
    self->asleep = 0;
    int result = display->reset(display->context, 0);
    display->delay_ms(display->context, RESET_LOW_MS);
    return result < 0 ? result : display->reset(display->context, 1);
}

/* Negative if the request is refused. */
static int perform(bridge *self, uint8_t request, const uint8_t *data, uint8_t count) {
    lutc_display *display = &self->display;
    if (request != BRIDGE_READ)
        end_read(self);
    if (request == BRIDGE_BUSY) {
        self->reply[self->reply_length++] = (uint8_t)busy_is_high(self);
        return 0;
    }
    if (!count)
        return -1;
    switch (request) {
    case BRIDGE_HELLO:
        self->greeted = count == 2 && data[0] == BRIDGE_VERSION;
        self->is_ssd = data[count - 1] != 0;
        self->busy_level = self->is_ssd;
        self->guard_list = self->is_ssd ? OTP_LIST_SSD : OTP_LIST_UC;
        return self->greeted ? 0 : -1;
    case BRIDGE_COMMAND:
        if (programs_otp(self, data[0]))
            return -1;
        note_command(self, data[0]);
        return display->write(display->context, 0, data, 1);
    case BRIDGE_DATA:
        return write_data(self, data, count);
    case BRIDGE_DELAY:
        display->delay_ms(display->context, data[0]);
        return 0;
    case BRIDGE_RESET:
        return data[0] ? display->reset(display->context, 1) : pulse_reset(self);
    case BRIDGE_BUSY_LEVEL:
        self->busy_level = data[0] != 0;
        return 0;
    case BRIDGE_OTP_LIST:
        /* The greeting's list may only grow. */
        if (self->is_ssd || data[0] != OTP_LIST_JD)
            return -1;
        self->guard_list = data[0];
        return 0;
    case BRIDGE_READ:
        return read_bytes(self, data, count);
    default:
        return -1;
    }
}

static void begin_reply(bridge *self, uint8_t sequence) {
    self->reply_length = BRIDGE_REPLY_HEADER;
    self->reply[BRIDGE_AT_SEQUENCE] = sequence;
}

static void end_reply(bridge *self, uint8_t status) {
    self->reply[BRIDGE_AT_STATUS] = status;
    uint32_t now = self->now_ms();
    for (int i = 0; i < BRIDGE_CLOCK_BYTES; i++)
        self->reply[BRIDGE_AT_CLOCK + i] = (uint8_t)(now >> (8 * i));
}

static uint8_t answer(bridge *self, const uint8_t *frame, uint8_t length) {
    uint8_t request = frame[BRIDGE_AT_REQUEST];
    if (!self->greeted && request != BRIDGE_HELLO)
        return BRIDGE_NEEDS_HELLO;
    uint8_t count = (uint8_t)(length - BRIDGE_REQUEST_HEADER);
    return perform(self, request, frame + BRIDGE_REQUEST_HEADER, count) < 0 ? BRIDGE_REFUSED
                                                                            : BRIDGE_OK;
}

void bridge_announce(bridge *self) {
    begin_reply(self, 0);
    end_reply(self, BRIDGE_NEEDS_HELLO);
    bridge_send(self->reply, self->reply_length, self->put, self->display.context);
}

void bridge_take(bridge *self, uint8_t byte) {
    uint8_t length = bridge_receive(&self->receiver, byte);
    const uint8_t *frame = self->receiver.bytes;
    if (!length)
        return;
    /* A request that comes again lost its reply, and must not be carried out twice. */
    int is_repeat =
        self->reply_length && frame[BRIDGE_AT_SEQUENCE] == self->reply[BRIDGE_AT_SEQUENCE];
    if (!is_repeat || frame[BRIDGE_AT_REQUEST] == BRIDGE_HELLO) {
        begin_reply(self, frame[BRIDGE_AT_SEQUENCE]);
        end_reply(self, answer(self, frame, length));
    }
    bridge_send(self->reply, self->reply_length, self->put, self->display.context);
    self->heard_ms = self->now_ms();
}

/* Cutting a refresh short would leave it unbalanced; a reset then turns the booster off. It would
   also wake a chip that sleeps, so that one is left alone. */
void bridge_watch(bridge *self) {
    uint32_t silence = self->now_ms() - self->heard_ms;
    if (!self->greeted || silence < BRIDGE_SILENCE_MS)
        return;
    int is_refreshing = !self->asleep && busy_is_high(self) == self->busy_level;
    if (is_refreshing && silence < LONGEST_REFRESH_MS)
        return;
    end_read(self);
    if (!self->asleep)
        pulse_reset(self);
    self->greeted = 0;
}
