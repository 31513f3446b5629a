/* From pin levels to bytes. */
#include "import/capture/capture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *const pin_names[] = {"clk", "mosi", "dc", "cs", "reset", NULL};

static const char *plain_name(const char *name) {
    text out = {0};
    for (; *name; name++)
        if (isalnum((unsigned char)*name))
            text_char(&out, tolower((unsigned char)*name));
    return text_string(&out);
}

/* --pins takes a channel's name, or the number that ends it, as in D3 or "Channel 3". */
static int channel_asked_for(const string_list *names, const char *asked) {
    for (int i = 0; i < names->count; i++) {
        const char *name = plain_name(names->items[i]);
        if (same(name, plain_name(asked)) ||
            (isdigit((unsigned char)*asked) && same(name + strcspn(name, "0123456789"), asked)))
            return i;
    }
    return -1;
}

static bool assign_pin(spi_decoder *spi, const string_list *names, const char *item) {
    string_list pair = split(item, "=");
    int pin = pair.count == 2 ? word_index(pin_names, plain_name(pair.items[0])) : -1;
    if (pin < 0)
        return false;
    int channel = channel_asked_for(names, pair.items[1]);
    bool is_none = same(pair.items[1], "none");
    if (channel < 0 && !is_none)
        return false;
    spi->channels[pin] = channel;
    spi->three_wire |= pin == PIN_DC && is_none;
    return true;
}

/* Whether a channel is called one of those; with `in_part`, as in "EPD_DC" or "SPI: MOSI data". */
static bool is_called(const char *name, word_list usual, bool in_part) {
    if (!in_part)
        return word_index(usual, plain_name(name)) >= 0;
    string_list words = split(lower_case(name), " _-:.()[]");
    EACH(const char *, word, words)
        if (word_index(usual, plain_name(*word)) >= 0 &&
            !IS_ONE_OF(*word, "data", "command", "enable"))
            return !strstr(lower_case(name), "bit") && !strstr(lower_case(name), "transfer");
    return false;
}

static int find_channel(const string_list *names, word_list usual) {
    for (int in_part = 0; in_part < 2; in_part++)
        for (int i = 0; i < names->count; i++)
            if (is_called(names->items[i], usual, in_part))
                return i;
    return -1;
}

spi_decoder spi_find_pins(const importer *run, const string_list *names, bus_events *events) {
    spi_decoder spi = {.channels = {-1, -1, -1, -1, -1},
                       .levels = {[PIN_RESET] = true},
                       .clock_was_high = true,
                       .events = events};
    const word_list usual[PIN_COUNT] = {
        WORDS("clk", "sck", "sclk", "scl", "clock", "spiclk", "spisck"),
        WORDS("mosi", "sda", "din", "sdi", "sdin", "data", "copi", "pico", "si", "spimosi"),
        WORDS("dc", "dcx", "dcn", "ndc", "dnc", "a0", "cd", "rs", "datacommand", "datacmd",
              "cmddata"),
        WORDS("cs", "ncs", "csb", "csn", "csx", "ecs", "ce", "ce0", "ss", "nss", "enable",
              "chipselect"),
        WORDS("reset", "rst", "res", "nrst", "rstn", "nreset", "resetn", "resx", "rstb")};
    for (int pin = 0; pin < PIN_COUNT; pin++)
        spi.channels[pin] = find_channel(names, usual[pin]);
    if (spi.channels[PIN_DC] < 0) /* an SPI analyser can record D/C as if it were MISO */
        spi.channels[PIN_DC] = find_channel(names, WORDS("miso"));
    string_list asked = split(run->request->pins ? run->request->pins : "", ",");
    EACH(const char *, item, asked)
        if (!assign_pin(&spi, names, *item))
            PUSH(spi.unused, *item);
    return spi;
}

static void report_slips(const importer *run, const spi_decoder *spi, const string_list *names,
                         position at) {
    string_list pins = words_as_list(pin_names);
    EACH(const char *, item, spi->unused) {
        diag_warn(run->log, "guessed", at,
                  "--pins %s is left out, as it names no pin or no channel", *item);
        diag_hint(run->log, "the pins are %s; the channels are %.300s", join(&pins, ", "),
                  join(names, ", "));
    }
    for (int pin = 0; pin < PIN_COUNT; pin++)
        for (int other = 0; other < pin; other++)
            if (spi->channels[pin] >= 0 && spi->channels[pin] == spi->channels[other])
                diag_warn(run->log, "guessed", at, "%s and %s are read from the same channel",
                          pins.items[other], pins.items[pin]);
}

bool spi_has_pins(const importer *run, const spi_decoder *spi, const string_list *names,
                  bool has_clock, position at) {
    run->uses->pins = true;
    string_list pins = words_as_list(pin_names);
    report_slips(run, spi, names, at);
    text missing = {0};
    for (int pin = has_clock ? PIN_CLK : PIN_MOSI; pin <= (spi->three_wire ? PIN_MOSI : PIN_DC);
         pin++)
        if (spi->channels[pin] < 0)
            text_item(&missing, ", ", pins.items[pin]);
    if (!missing.length)
        return true;
    diag_error(run->log, "input", at, "the capture has no channel for %s; it has: %.300s",
               missing.bytes, join(names, ", "));
    diag_hint(run->log, "name them, as in --pins clk=0,mosi=1,dc=2,cs=3 (dc=none for 3-wire SPI);\n"
                        "without D/C, commands cannot be told from data");
    return false;
}

void spi_sample(spi_decoder *spi, int line) {
    bool rises = spi->levels[PIN_CLK] && !spi->clock_was_high;
    spi->clock_was_high = spi->levels[PIN_CLK];
    if (!spi->levels[PIN_RESET] && !spi->reset_was_low)
        PUSH(*spi->events, (bus_event){BUS_RESET, line});
    spi->reset_was_low = !spi->levels[PIN_RESET];
    if (spi->levels[PIN_CS]) {
        spi->bits = 0;
    } else if (rises) {
        spi->shifter = (spi->shifter << 1 | spi->levels[PIN_MOSI]) & 0x1ff;
        if (++spi->bits < 8 + spi->three_wire)
            return;
        int received;
        if (spi->three_wire)
            received = spi->shifter;
        else
            received = (spi->shifter & 0xff) | (spi->levels[PIN_DC] ? BUS_DATA : 0);
        PUSH(*spi->events, (bus_event){received, line});
        spi->bits = 0;
    }
}
