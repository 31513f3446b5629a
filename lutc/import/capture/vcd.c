/* Value change dumps. */
#include "import/capture/capture.h"

#include <string.h>

enum { MOST_CHANNELS = 1000 };

typedef struct {
    const char *start;
    size_t length;
    int line;
} vcd_word;

static bool next_word(vcd_word *at) {
    const char *c = at->start + at->length;
    for (; *c && strchr(" \t\n", *c); c++)
        if (*c == '\n')
            at->line++;
    at->start = c;
    at->length = strcspn(c, " \t\n");
    return at->length > 0;
}

static bool word_is(const vcd_word *at, const char *expected) {
    return at->length == strlen(expected) && starts_with(at->start, expected);
}

/* "$var wire 1 CODE NAME $end", where the name may have spaces. */
static void read_declarations(vcd_word *at, string_list *codes, string_list *names) {
    while (next_word(at) && !word_is(at, "$enddefinitions") && codes->count < MOST_CHANNELS) {
        if (!word_is(at, "$var") || !next_word(at) || !next_word(at) || !next_word(at))
            continue;
        PUSH(*codes, mem_copy(at->start, at->length));
        text name = {0};
        while (next_word(at) && !word_is(at, "$end")) {
            text_add(&name, name.length ? " " : "");
            text_append(&name, at->start, at->length);
        }
        PUSH(*names, text_string(&name));
    }
}

bool capture_read_vcd(const importer *run, bus_events *events) {
    vcd_word at = {run->file->text, 0, 1};
    string_list codes = {0};
    string_list names = {0};
    read_declarations(&at, &codes, &names);
    spi_decoder spi = spi_find_pins(run, &names, events);
    if (!spi_has_pins(run, &spi, &names, true, (position){run->file, at.line}))
        return false;
    while (next_word(&at)) {
        vcd_word code = {at.start + 1, at.length - 1, 0};
        if (*at.start == '#')
            spi_sample(&spi, at.line);
        for (int pin = 0; pin < PIN_COUNT && strchr("01", *at.start); pin++)
            /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): each name has a code */
            if (spi.channels[pin] >= 0 && word_is(&code, codes.items[spi.channels[pin]]))
                spi.levels[pin] = *at.start == '1';
        if (strchr("bBrR", *at.start)) /* a vector or real, and then its code */
            next_word(&at);
    }
    spi_sample(&spi, at.line);
    return true;
}
