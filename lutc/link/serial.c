/* A panel behind the bridge sketch. Each request waits for its reply, and is sent again if none
 * comes. */
#include "examples/Bridge/bridge_frame.h"
#include "link/serial_port.h"
#include "link/transport.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

/* Many boards restart when the port opens, and take a second or two. */
enum { REPLY_MS = 400, ATTEMPTS = 4, GREETING_ATTEMPTS = 10 };

typedef struct {
    transport link; /* first, so that each points to the other */
    serial_port port;
    bridge_receiver receiver;
    uint8_t sequence, is_ssd, reply_length;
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

static bool exchange_once(bridge_link *self, double deadline) {
    for (size_t sent = 0; sent < self->wire_length && is_ready(self, POLLOUT, deadline);) {
        ssize_t written = write(self->port.descriptor, self->wire + sent, self->wire_length - sent);
        if (written < 0 && !was_passing(written))
            return false;
        sent += written < 0 ? 0 : (size_t)written;
    }
    while (is_ready(self, POLLIN, deadline)) {
        uint8_t byte;
        ssize_t got = read(self->port.descriptor, &byte, 1);
        if (got < 1 && !was_passing(got))
            return false;
        self->reply_length = got < 1 ? 0 : bridge_receive(&self->receiver, byte);
        if (self->reply_length >= BRIDGE_REPLY_HEADER && self->receiver.bytes[0] == self->sequence)
            return true;
    }
    return false;
}

static int request(bridge_link *self, uint8_t kind, const uint8_t *data, size_t count) {
    uint8_t frame[BRIDGE_LONGEST_FRAME] = {++self->sequence, kind};
    if (count)
        memcpy(frame + 2, data, count);
    self->wire_length = 0;
    bridge_send(frame, (uint8_t)(count + 2), put, self);
    const uint8_t *reply = self->receiver.bytes;
    for (int left = kind == BRIDGE_HELLO ? GREETING_ATTEMPTS : ATTEMPTS; left && !self->failure;
         left--) {
        if (!exchange_once(self, monotonic_ms() + REPLY_MS))
            continue;
        self->clock_ms =
            reply[2] | reply[3] << 8 | (uint32_t)reply[4] << 16 | (uint32_t)reply[5] << 24;
        if (reply[1] == BRIDGE_OK)
            return EPD_OK;
        self->failure = reply[1] == BRIDGE_NEEDS_HELLO ? "the bridge restarted, or gave up waiting"
                        : kind == BRIDGE_HELLO
                            ? "the bridge is of another version: flash this lutc's sketch"
                            : "the bridge refused a request";
    }
    if (!self->failure)
        self->failure =
            "the bridge does not answer; if it still has power, it powers the panel down by itself";
    return EPD_ERR_BUS;
}

static int write_bytes(void *context, int is_data, const uint8_t *bytes, size_t count) {
    size_t most = is_data ? BRIDGE_MOST_DATA : 1;
    int result = EPD_OK;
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

static int greet(transport *link) {
    bridge_link *self = (bridge_link *)link;
    self->failure = NULL;
    return request(self, BRIDGE_HELLO, (uint8_t[]){BRIDGE_VERSION, self->is_ssd}, 2);
}

static double now_ms(transport *link) {
    return ((bridge_link *)link)->clock_ms;
}

static int read_bytes(transport *link, uint8_t command, uint8_t *bytes, size_t count) {
    bridge_link *self = (bridge_link *)link;
    for (size_t done = 0; done < count; done += BRIDGE_MOST_READ) {
        uint8_t wanted = (uint8_t)LESSER(count - done, BRIDGE_MOST_READ);
        if (request(self, BRIDGE_READ, (uint8_t[]){wanted, command}, done ? 1 : 2))
            return EPD_ERR_BUS;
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
    self->is_ssd = family_of_chip(module->chip) == FAMILY_SSD;
    self->link = (transport){EPD_INIT(write_bytes, read_busy, delay, drive_reset, self),
                             NULL,
                             greet,
                             now_ms,
                             read_bytes,
                             cause,
                             close_port};
    return self->port.descriptor < 0 ? NULL : &self->link;
}
