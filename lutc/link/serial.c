/* A panel behind the bridge sketch. Each request waits for its reply, and is sent again if none
 * comes. */
#include "device/guard.h"
#include "examples/Bridge/bridge_frame.h"
#include "link/serial_port.h"
#include "link/transport.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

enum { REPLY_MS = 400, ATTEMPTS = 4 };
/* Many boards restart when the port opens, and each byte that a bootloader hears keeps it running.
   An Uno starts its sketch within 1.4 s of silence, and a Mega 2560 that has heard a byte within 9.
 */
enum { BOOT_SILENCE_MS = 2500, LONG_SILENCE_MS = 10000 };

typedef struct {
    transport link; /* first, so that each points to the other */
    serial_port port;
    bridge_receiver receiver;
    uint8_t sequence, is_ssd, guard_list, busy_level;
    bool has_answered;
    uint32_t clock_ms;
    const char *failure; /* once set, every call fails until the next greeting */
    uint8_t wire[2 * BRIDGE_LONGEST_FRAME + 2];
    size_t wire_length;
} bridge_link;

static void put(void *context, uint8_t byte) {
    bridge_link *self = context;
    self->wire[self->wire_length++] = byte;
}

static bool is_ready(const bridge_link *self, short event, double deadline) {
    double left = deadline - monotonic_ms();
    return left > 0 &&
           poll(&(struct pollfd){self->port.descriptor, event, 0}, 1, (int)left + 1) != 0;
}

static bool was_passing(ssize_t result) {
    return result < 0 && (errno == EAGAIN || errno == EINTR);
}

static bool send_wire(bridge_link *self, double deadline) {
    size_t sent = 0;
    while (sent < self->wire_length && is_ready(self, POLLOUT, deadline)) {
        ssize_t written = write(self->port.descriptor, self->wire + sent, self->wire_length - sent);
        if (written > 0)
            sent += (size_t)written;
        else if (!was_passing(written))
            return false;
    }
    return sent == self->wire_length;
}

/* False at the deadline, or if the port has closed. */
static bool receive_reply(bridge_link *self, double deadline) {
    while (is_ready(self, POLLIN, deadline)) {
        uint8_t byte;
        ssize_t got = read(self->port.descriptor, &byte, 1);
        if (got < 1 && !was_passing(got))
            return false;
        if (got == 1 && bridge_receive(&self->receiver, byte) >= BRIDGE_REPLY_HEADER)
            return true;
    }
    return false;
}

/* Replies to earlier requests, which came too late, are passed over. */
static bool exchange_once(bridge_link *self) {
    double deadline = monotonic_ms() + REPLY_MS;
    if (!send_wire(self, deadline))
        return false;
    while (receive_reply(self, deadline))
        if (self->receiver.bytes[BRIDGE_AT_SEQUENCE] == self->sequence)
            return true;
    return false;
}

static bool exchange(bridge_link *self, uint8_t kind, const uint8_t *data, size_t count) {
    uint8_t frame[BRIDGE_LONGEST_FRAME] = {++self->sequence, kind};
    if (count)
        memcpy(frame + BRIDGE_REQUEST_HEADER, data, count);
    self->wire_length = 0;
    bridge_send(frame, (uint8_t)(count + BRIDGE_REQUEST_HEADER), put, self);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++)
        if (exchange_once(self))
            return true;
    return false;
}

static const char *refusal_of(uint8_t kind, uint8_t status) {
    if (status == BRIDGE_NEEDS_HELLO)
        return "the bridge restarted, or gave up waiting";
    if (kind == BRIDGE_HELLO || kind == BRIDGE_BUSY_LEVEL || kind == BRIDGE_OTP_LIST)
        return "the bridge is of another version: flash this lutc's sketch";
    return "the bridge refused a request";
}

static int request(bridge_link *self, uint8_t kind, const uint8_t *data, size_t count) {
    if (self->failure)
        return LUTC_ERR_BUS;
    if (!exchange(self, kind, data, count)) {
        self->failure =
            "the bridge does not answer; if it still has power, it powers the panel down by itself";
        return LUTC_ERR_BUS;
    }
    const uint8_t *reply = self->receiver.bytes;
    self->has_answered = true;
    self->clock_ms = 0;
    for (int i = 0; i < BRIDGE_CLOCK_BYTES; i++)
        self->clock_ms |= (uint32_t)reply[BRIDGE_AT_CLOCK + i] << (8 * i);
    if (reply[BRIDGE_AT_STATUS] == BRIDGE_OK)
        return LUTC_OK;
    self->failure = refusal_of(kind, reply[BRIDGE_AT_STATUS]);
    return LUTC_ERR_BUS;
}

static int write_bytes(void *context, int is_data, const uint8_t *bytes, size_t count) {
    size_t most = is_data ? BRIDGE_MOST_DATA : 1;
    int result = LUTC_OK;
    for (size_t done = 0; done < count && !result; done += most)
        result = request(context, is_data ? BRIDGE_DATA : BRIDGE_COMMAND, bytes + done,
                         LESSER(count - done, most));
    return result;
}

static int read_busy(void *context) {
    bridge_link *self = context;
    int result = request(self, BRIDGE_BUSY, NULL, 0);
    return result ? result : self->receiver.bytes[BRIDGE_REPLY_HEADER] != 0;
}

static void delay(void *context, unsigned ms) {
    uint8_t duration = (uint8_t)LESSER(ms, 255);
    request(context, BRIDGE_DELAY, &duration, 1); /* the next call reports a failure */
}

static int drive_reset(void *context, int level) {
    return request(context, BRIDGE_RESET, &(uint8_t){(uint8_t)level}, 1);
}

static int say_hello(bridge_link *self) {
    self->failure = NULL;
    int result = request(self, BRIDGE_HELLO, (uint8_t[]){BRIDGE_VERSION, self->is_ssd}, 2);
    if (result == LUTC_OK && self->guard_list == OTP_LIST_JD)
        result = request(self, BRIDGE_OTP_LIST, &self->guard_list, 1);
    bool is_usual_level = self->busy_level == self->is_ssd;
    if (result != LUTC_OK || is_usual_level)
        return result;
    return request(self, BRIDGE_BUSY_LEVEL, &self->busy_level, 1);
}

/* A sketch that starts announces itself, which ends the silence early. */
static int greet(transport *link) {
    static const int silences_ms[] = {BOOT_SILENCE_MS, LONG_SILENCE_MS};
    bridge_link *self = (bridge_link *)link;
    if (self->has_answered)
        return say_hello(self);
    int result = LUTC_ERR_BUS;
    for (int i = 0; i < COUNT_OF(silences_ms) && !self->has_answered; i++) {
        receive_reply(self, monotonic_ms() + silences_ms[i]);
        result = say_hello(self);
    }
    return result;
}

static double now_ms(transport *link) {
    return ((bridge_link *)link)->clock_ms;
}

static int read_bytes(transport *link, uint8_t command, uint8_t *bytes, size_t count) {
    bridge_link *self = (bridge_link *)link;
    for (size_t done = 0; done < count; done += BRIDGE_MOST_READ) {
        uint8_t wanted = (uint8_t)LESSER(count - done, BRIDGE_MOST_READ);
        if (request(self, BRIDGE_READ, (uint8_t[]){wanted, command}, done ? 1 : 2))
            return LUTC_ERR_BUS;
        memcpy(bytes + done, self->receiver.bytes + BRIDGE_REPLY_HEADER, wanted);
    }
    return request(self, BRIDGE_READ, &(uint8_t){0}, 1);
}

static const char *cause(transport *link) {
    return ((bridge_link *)link)->failure;
}

static void close_port(transport *link) {
    serial_port_close(&((bridge_link *)link)->port);
}

transport *serial_transport_open(const char *address, const panel *module, double spi_hz,
                                 diagnostics *log) {
    (void)spi_hz; /* the sketch sets its own */
    bridge_link *self = NEW(bridge_link);
    self->port = serial_port_open(address, BRIDGE_BAUD, log);
    self->is_ssd = module->chip->family == FAMILY_SSD;
    self->guard_list = (uint8_t)guard_list(module->chip);
    self->busy_level = module->chip->busy_high;
    self->link = (transport){LUTC_INIT(write_bytes, read_busy, delay, drive_reset, self),
                             NULL,
                             greet,
                             now_ms,
                             read_bytes,
                             cause,
                             close_port};
    return self->port.descriptor < 0 ? NULL : &self->link;
}
