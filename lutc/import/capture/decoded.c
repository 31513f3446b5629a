/* What an SPI decoder prints: "spi-1: 32" from sigrok-cli, "SPI: MOSI data: 32" from PulseView, and
"MOSI: 0x32" from Saleae. D/C is decoded as MISO or by a second decoder, or it is the ninth bit. */
#include "import/capture/capture.h"

#include <stdlib.h>
#include <string.h>

enum { NINE_BITS = 0x1ff, BYTE_BITS = 8 };

static bool is_labelled(const char *content) {
    return strstr(content, ": MOSI data: ") || strstr(content, "MOSI: 0x") ||
           (strstr(content, "Decoded Protocol Result") && strstr(content, "MOSI: "));
}

bool capture_looks_like_annotations(const char *content) {
    return strstr(content, "spi-1: ") || is_labelled(content);
}

typedef struct {
    bus_events streams[2];
    bool has_nine_bits;
    bool is_interleaved; /* one stream holds MISO and MOSI in turn */
} decoded_words;

static void add_word(decoded_words *words, int stream, int value, int line) {
    PUSH(words->streams[stream], (bus_event){value & NINE_BITS, line});
    words->has_nine_bits |= value >= BUS_DATA;
}

/* Without -A, each word follows its single bits, and is printed again as a transfer when chip
select rises. So where there are bits, only the words that they announce count. */
static decoded_words read_sigrok(const char *content) {
    decoded_words words = {0};
    int bits[2] = {0};
    bool has_bits[2] = {false};
    int line = 1;
    for (const char *row = content; *row; row = line_after(row), line++) {
        const char *label = row + strspn(row, "0123456789- ");
        if (!starts_with(label, "spi-") || !label[4] || !starts_with(label + 5, ": "))
            continue;
        int decoder = label[4] != '1';
        const char *digits = label + 7 + (label[7] == '"');
        size_t length = strspn(digits, "0123456789ABCDEFabcdef");
        if (length == 0 || length > 3 || !strchr("\"\n", digits[length]))
            continue;
        if (length == 1) {
            has_bits[decoder] = true;
            bits[decoder]++;
        } else if (!has_bits[decoder] || bits[decoder] >= BYTE_BITS) {
            bits[decoder] = bits[decoder] >= 2 * BYTE_BITS ? bits[decoder] / 2 : 0;
            add_word(&words, decoder, (int)strtol(digits, NULL, 16), line);
        }
    }
    words.is_interleaved = words.streams[1].count == 0;
    return words;
}

/* Saleae writes 0x32, 50 or '2' (0x32), as its display is set. -1 for anything else. */
static long labelled_value(const char *field, int bare_base) {
    const char *alone = mem_copy(field, strcspn(field, "\t\n"));
    const char *other = strstr(alone, "MISO");
    const char *hex = strstr(alone, "0x");
    const char *start = hex && (!other || hex < other) ? hex : alone + (*alone == '"');
    char *end;
    long value = strtol(start, &end, start == hex ? 16 : bare_base);
    return end > start && value >= 0 && value <= NINE_BITS && strchr(",;)\" \t", *end) ? value : -1;
}

static bool read_labelled(const importer *run, decoded_words *words) {
    const char *content = run->file->text;
    bool is_pulseview = strstr(content, ": MOSI data: ") != NULL;
    word_list labels = WORDS("MOSI: ", "MISO: ", "MOSI data: ", "MISO data: ");
    int number = 1;
    for (char *line; (line = next_line(&content)); number++) {
        arena scratch = {0};
        for (int stream = 0; stream < 2; stream++) {
            const char *label = labels[stream + (is_pulseview ? 2 : 0)];
            const char *found = strstr(line, label);
            arena *outer = mem_enter(&scratch);
            long value = found ? labelled_value(found + strlen(label), is_pulseview ? 16 : 10) : 0;
            mem_enter(outer);
            mem_release(&scratch);
            if (value < 0) {
                diag_error(run->log, "input", (position){run->file, number},
                           "the value in this row is not a byte");
                diag_hint(run->log, "export with the radix set to hexadecimal");
                return false;
            }
            if (found)
                add_word(words, stream, (int)value, number);
        }
        mem_free(line);
    }
    return true;
}

static int mixed_bytes(const bus_events *stream) {
    int count = 0;
    EACH(const bus_event, event, *stream)
        count += event->word != 0 && event->word != 0xff;
    return count;
}

bool capture_read_annotations(const importer *run, bus_events *events) {
    decoded_words words = {0};
    if (!is_labelled(run->file->text))
        words = read_sigrok(run->file->text);
    else if (!read_labelled(run, &words))
        return false;
    bus_events *streams = words.streams;
    if (words.has_nine_bits) {
        *events = streams[0];
        return true;
    }
    if (words.is_interleaved) {
        bus_events both = streams[0];
        streams[0] = (bus_events){0};
        for (int i = 0; i < both.count; i++)
            PUSH(streams[i % 2], both.items[i]);
    }
    int dc = mixed_bytes(&streams[1]) < mixed_bytes(&streams[0]);
    if (streams[0].count != streams[1].count ||
        mixed_bytes(&streams[dc]) * 10 > mixed_bytes(&streams[!dc])) {
        diag_error(run->log, "input", (position){run->file, 0},
                   "this decoder output has no D/C level for each byte");
        diag_hint(run->log,
                  "decode D/C as MISO, as in sigrok-cli -P spi:clk=CLK:mosi=MOSI:miso=DC:cs=CS -A "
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
