/* The vocabulary of drivers. */
#include "driver/bus/hints.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 100, MOST_TOKENS_LOOKED_AT = 24 };

/* A word with a star may also stand inside a longer one. */
static const struct {
    unsigned hint;
    const char *words;
} vocabulary[] = {
    {HINT_DC, "dc dcx dcpin pindc cd"},
    {HINT_RESET, "*reset rst res nrst rstn rstpin"},
    {HINT_PIN, "pin gpio *digital level io port value"},
    {HINT_HIGH, "high hi on"},
    {HINT_LOW, "low lo off clr"},
    {HINT_SET, "set"},
    {HINT_CONFIGURE, "mode dir direction *init setup *config begin input output open close claim "
                     "free deinit function select new"},
    {HINT_READ, "*read get receive rx is"},
    {HINT_SPI, "spi hspi vspi spidev spix spim"},
    {HINT_WRITE, "*write *send *transfer *transmit tx xfer wr put exchange"},
    {HINT_COMMAND, "*command *cmd com comm reg register instruction"},
    {HINT_DATA, "*data dat arg param params parameter"},
    {HINT_ELSEWHERE, "serial log logger logging *print debug trace uart wire file stdout stderr "
                     "console cs nss ss mosi sck clk sclk sda scl led pwr sram eeprom"},
    {HINT_DELAY, "*delay *sleep yield"},
    {HINT_BUSY, "*busy *wait idle"},
    {HINT_HANDLE, "spi hspi dev device handle bus host self ctx fd delay"},
    {HINT_LENGTH, "len length size count n num"},
    {HINT_TABLE, "lut luts *waveform wave wf ws"},
    {HINT_SETUP, "*init begin setup configure start wake new open"},
    {HINT_ASIDE, "base *clear *test fill screen again previous"},
    {HINT_SOFT, "soft software sw swreset"},
    {HINT_GRAY, "*gray *grey"},
    {HINT_PARTIAL, "part *partial du"},
    {HINT_FAST, "*fast *quick turbo"},
    {HINT_FULL, "*full gc"},
    {HINT_MULTIPLE, "multiple"},
    {HINT_OLD, "old *prev last oldimage"},
    {HINT_STOP, "off *sleep deinit halt hibernate exit end close down"},
    {HINT_RED, "red ry *redimage *imagered ryimage yellow"},
};

string_list words_of_name(const char *name) {
    text spaced = {0};
    for (const unsigned char *c = (const unsigned char *)name; *c; c++) {
        bool follows = c > (const unsigned char *)name;
        bool starts_word =
            follows && isupper(*c) && (islower(c[-1]) || (isupper(c[-1]) && islower(c[1])));
        if (starts_word || (follows && !isdigit(*c) != !isdigit(c[-1])))
            text_char(&spaced, ' ');
        text_char(&spaced, isalnum(*c) ? tolower(*c) : ' ');
    }
    return split(text_string(&spaced), " ");
}

static bool is_among(const char *word, const char *words) {
    size_t word_length = strlen(word);
    for (const char *at = words; *at; at += strspn(at, " ")) {
        bool may_be_inside = *at == '*';
        if (may_be_inside)
            at++;
        size_t length = strcspn(at, " ");
        for (size_t from = 0; from + length <= word_length; from++)
            if ((may_be_inside || length == word_length) && word[from] == *at &&
                !strncmp(word + from, at, length))
                return true;
        at += length;
    }
    return false;
}

static unsigned hints_of_pair(const char *first, const char *second) {
    if ((same(first, "4") && same(second, "g")) || (same(first, "gc") && same(second, "4")))
        return HINT_GRAY;
    if (IS_ONE_OF(first, "send", "cmd", "command", "write", "run") &&
        IS_ONE_OF(second, "sequence", "seq", "list"))
        return HINT_SEQUENCE;
    if (same(first, "a") && same(second, "2"))
        return HINT_FAST;
    bool names_pin = (same(first, "data") && IS_ONE_OF(second, "command", "cmd")) ||
                     (same(first, "d") && same(second, "c")) ||
                     (same(first, "a") && same(second, "0"));
    return names_pin ? HINT_DC : 0;
}

static unsigned work_out_hints(const char *name) {
    /* In ST's libraries, to reset a pin is to make it low. */
    if (IS_ONE_OF(name, "GPIO_PIN_RESET", "Bit_RESET", "GPIO_ResetBits", "LL_GPIO_ResetOutputPin",
                  "gpio_bit_reset", "gpio_clear", "nrf_gpio_pin_clear"))
        return HINT_PIN | HINT_LOW;
    string_list words = words_of_name(name);
    unsigned hints = 0;
    for (int i = 0; i < words.count; i++) {
        for (int entry = 0; entry < COUNT_OF(vocabulary); entry++)
            if (is_among(words.items[i], vocabulary[entry].words))
                hints |= vocabulary[entry].hint;
        if (i > 0)
            hints |= hints_of_pair(words.items[i - 1], words.items[i]);
    }
    if (list_has(&words, "vcom") || list_has(&words, "vcm") || (hints & HINT_TABLE))
        hints &= ~(unsigned)HINT_DC;
    const char *lower = lower_case(name);
    if (strstr(lower, "1gray") || strstr(lower, "gray1") || strstr(lower, "nogray"))
        hints &= ~(unsigned)HINT_GRAY;
    if (strstr(lower, "imagepart")) /* a part of an image */
        hints = (hints & ~(unsigned)HINT_PARTIAL) | HINT_ASIDE;
    return hints;
}

unsigned hints_of_name(const source_code *code, symbol *name) {
    if (!name)
        return 0;
    meaning *known = meaning_of(code, name);
    if (!known->has_hints && strlen(name->text) <= LONGEST_NAME) {
        arena scratch = {0};
        arena *outer = mem_enter(&scratch);
        known->hints = work_out_hints(name->text);
        mem_enter(outer);
        mem_release(&scratch);
    }
    known->has_hints = true;
    return known->hints;
}

unsigned hints_of_syntax(const source_code *code, syntax *tree) {
    if (tree->has_hints)
        return tree->hints;
    tree->has_hints = true;
    int end = LESSER(LESSER(tree->end, tree->first + MOST_TOKENS_LOOKED_AT), code->tokens.count);
    for (int at = tree->first; at < end; at++) {
        const token *here = &code->tokens.items[at];
        if (here->kind == TOKEN_NAME)
            tree->hints |= hints_of_name(code, here->symbol);
        if (here->use)
            tree->hints |= hints_of_name(code, here->use->symbol);
    }
    return tree->hints;
}

symbol *name_as_written(const source_code *code, const syntax *tree) {
    const token *use = code->tokens.items[tree->first].use;
    return use ? use->symbol : tree->name;
}

refresh_kind refresh_kind_of(unsigned hints) {
    if (hints & HINT_PARTIAL)
        return REFRESH_PARTIAL;
    return hints & HINT_FULL ? REFRESH_FULL : REFRESH_UNSAID;
}
