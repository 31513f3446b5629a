/* The bridge before a mock display: "FAMILY FORM\n", then either raw bytes for the wire, or
   requests to be framed, each as its length and its bytes. A length of 0 is a silence. */
#include "examples/Bridge/bridge_device.h"
#include "harness.h"

#include <string.h>

static bridge device;

static struct {
    bool is_ssd;
    bool misnamed; /* by a greeting; the bridge cannot know the family otherwise */
    bool reading;
    int command;
    size_t data_count;
    uint32_t now_ms;
    bridge_receiver host;
    int replies;
} mock;

/* A list of its own, so that a command dropped from that of the bridge is noticed. */
static void receive_command(uint8_t command) {
    static const uint8_t ssd_programming[] = {0x08, 0x16, 0x17, 0x2a, 0x30, 0x36, 0x39};
    REQUIRE(command != 0xa0 && command != 0xa1);
    if (mock.is_ssd && !mock.misnamed)
        REQUIRE(!memchr(ssd_programming, command, sizeof ssd_programming));
    mock.command = command;
    mock.data_count = 0;
}

static void receive_data(uint8_t byte) {
    bool raises_programming_supply = mock.command == 0x01 && mock.data_count == 1 && (byte & 0x80);
    if (!mock.is_ssd && !mock.misnamed)
        REQUIRE(!raises_programming_supply);
    mock.data_count++;
}

static int display_write(void *context, int is_data, const uint8_t *bytes, size_t count) {
    (void)context;
    REQUIRE(!mock.reading && count <= BRIDGE_MOST_DATA);
    for (size_t i = 0; i < count; i++)
        (is_data ? receive_data : receive_command)(bytes[i]);
    return 0;
}

static int display_busy(void *context) {
    (void)context;
    return mock.now_ms & 1;
}

static void display_delay(void *context, unsigned ms) {
    (void)context;
    mock.now_ms += ms;
}

static int display_reset(void *context, int level) {
    (void)context;
    if (!level)
        mock.command = -1;
    return 0;
}

static void set_reading(int command) {
    mock.reading = command >= 0;
    if (mock.reading)
        receive_command((uint8_t)command);
}

/* The chip counts the clocks of a read as it does those of a write. */
static uint8_t read_byte(void) {
    REQUIRE(mock.reading);
    return (uint8_t)(0xc0 + mock.data_count++);
}

static uint32_t now_ms(void) {
    return mock.now_ms;
}

static void to_host(void *context, uint8_t byte) {
    (void)context;
    uint8_t length = bridge_receive(&mock.host, byte);
    if (!length)
        return;
    REQUIRE(length >= BRIDGE_REPLY_HEADER && length <= BRIDGE_REPLY_HEADER + BRIDGE_MOST_READ);
    REQUIRE(mock.host.bytes[1] <= BRIDGE_NEEDS_HELLO);
    mock.replies++;
}

static void to_bridge(void *context, uint8_t byte) {
    (void)context;
    bridge_take(&device, byte);
    mock.misnamed |= device.greeted && device.is_ssd != mock.is_ssd;
    bridge_watch(&device);
}

static void send_request(fuzz_input *in) {
    uint8_t frame[UINT8_MAX], length = take_byte(in);
    if (!length) {
        mock.now_ms += 1000u * take_byte(in);
        bridge_watch(&device);
        return;
    }
    for (int i = 0; i < length; i++)
        frame[i] = take_byte(in);
    int before = mock.replies;
    bridge_send(frame, length, to_bridge, NULL);
    bool fits = length >= 2 && length + 2 <= BRIDGE_LONGEST_FRAME;
    REQUIRE(mock.replies == before + fits);
    REQUIRE(!fits || mock.host.bytes[0] == frame[0]);
}

void fuzz_one(fuzz_input in) {
    memset(&mock, 0, sizeof mock);
    mock.is_ssd = same(take_word(&in, WORDS("ssd", "uc")), "ssd");
    mock.command = -1;
    mock.now_ms = UINT32_MAX - 5000; /* so that the clock wraps */
    device = (bridge){
        .display = LUTC_INIT(display_write, display_busy, display_delay, display_reset, NULL),
        .put = to_host,
        .now_ms = now_ms,
        .set_reading = set_reading,
        .read_byte = read_byte};
    bool is_framed = same(take_word(&in, WORDS("framed", "raw")), "framed");
    while (in.size) {
        if (is_framed)
            send_request(&in);
        else
            to_bridge(NULL, take_byte(&in));
    }
}
