/* What sigrok-cli's SPI decoder prints: "spi-1: 32". D/C is decoded as MISO or by a second decoder,
   or it is the ninth bit of each word. */
#include "import/capture/capture.h"

#include <stdlib.h>
#include <string.h>

bool capture_looks_like_annotations(const char *content) {
    return strstr(content, "spi-1: ") != NULL;
}

/* Single bits and whole transfers are passed over. */
static int read_annotation(const char *row, int *decoder) {
    row += strspn(row, "0123456789- ");
    if (!starts_with(row, "spi-") || !row[4] || !starts_with(row + 5, ": "))
        return -1;
    *decoder = row[4] != '1';
    const char *digits = row + 7 + (row[7] == '"');
    size_t length = strspn(digits, "0123456789ABCDEFabcdef");
    if (length >= 2 && length <= 3 && strchr("\"\n", digits[length]))
        return (int)strtol(digits, NULL, 16) & 0x1ff;
    return -1;
}

static int mixed_bytes(const bus_events *stream) {
    int count = 0;
    EACH(const bus_event, event, *stream)
        count += event->word != 0 && event->word != 0xff;
    return count;
}

bool capture_read_annotations(const importer *run, bus_events *events) {
    bus_events streams[2] = {{0}};
    bool nine_bits = false;
    int line = 1;
    int decoder = 0;
    for (const char *row = run->file->text; *row; row = line_after(row), line++) {
        int value = read_annotation(row, &decoder);
        if (value >= 0)
            PUSH(streams[decoder], (bus_event){value, line});
        nine_bits |= value >= BUS_DATA;
    }
    if (nine_bits) {
        *events = streams[0];
        return true;
    }
    bus_events both = !streams[1].count ? streams[0] : (bus_events){0};
    if (both.count)
        streams[0] = (bus_events){0};
    for (int i = 0; i < both.count; i++)
        PUSH(streams[i % 2], both.items[i]);
    int dc = mixed_bytes(&streams[1]) < mixed_bytes(&streams[0]);
    if (streams[0].count != streams[1].count ||
        mixed_bytes(&streams[dc]) * 10 > mixed_bytes(&streams[!dc])) {
        diag_error(run->log, "input", (position){run->file, 0},
                   "this decoder output has no D/C level for each byte");
        diag_hint(run->log, "decode D/C as MISO: -P spi:clk=CLK:mosi=MOSI:miso=DC:cs=CS -A "
                            "spi=mosi-data:miso-data\n"
                            "or export the pins themselves with -O vcd");
        return false;
    }
    for (int i = 0; i < streams[0].count; i++)
        PUSH(*events, (bus_event){streams[!dc].items[i].word |
                                      (streams[dc].items[i].word & 1 ? BUS_DATA : 0),
                                  streams[!dc].items[i].line});
    return true;
}
