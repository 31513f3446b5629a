/* The vocabulary of drivers. */
#include "driver/bus/hints.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 100, MOST_TOKENS_LOOKED_AT = 24, SHORTEST_PART = 2, SHORTEST_COMPOUND = 5 };

static const struct {
    hint_set hint;
    const char *words;
} vocabulary[] = {
    {HINT_DC, "dc dcx cd"},
    {HINT_RESET, "reset rst res nrst rstn nreset resetn"},
    {HINT_BUSY, "busy wait idle"},
    {HINT_OTHER_PIN, "cs ncs nss ss mosi miso sck clk sclk sda scl led pwr"},
    {HINT_PIN, "pin pins gpio gpiod digital level io port value"},
    {HINT_HIGH, "high hi on"},
    {HINT_LOW, "low lo off clr"},
    {HINT_SET, "set"},
    {HINT_CONFIGURE,
     "mode dir direction init initial initialize initialise setup config configure "
     "configuration begin input output open close claim free deinit function select new"},
    {HINT_READ, "read get receive rx is"},
    {HINT_SPI, "spi hspi vspi spidev spix spim"},
    {HINT_WRITE, "write send transfer transmit tx xfer wr put exchange sndblock"},
    {HINT_COMMAND, "command commands cmd cmds com comm reg register instruction"},
    {HINT_DATA, "data datas dat arg param params parameter"},
    {HINT_MULTIPLE, "multiple"},
    {HINT_SOFT, "soft software sw"},
    {HINT_HANDLE, "spi hspi dev device handle bus host self ctx fd delay"},
    {HINT_LENGTH, "len length size count n num"},
    {HINT_DELAY, "delay sleep yield usleep msleep udelay mdelay"},
    {HINT_LOG, "serial log logd loge logi logv logw logger logging print println printf printk "
               "fprintf puts putchar debug dbg trace info warn warning err error assert stdout "
               "stderr console"},
    {HINT_ELSEWHERE, "uart wire file sram eeprom twi pmic touch rtc crc"},
    {HINT_HOUSEKEEPING,
     "free malloc alloc mutex lock unlock semaphore millis micros ticks tick time "
     "transaction timer clock collect wdt watchdog interrupts"},
    {HINT_TABLE, "lut luts waveform waveforms wave wf ws"},
    {HINT_SETUP,
     "init initial initialize initialise reinit begin setup configure start wake new open"},
    {HINT_STOP, "off sleep deinit halt hibernate exit end close down"},
    {HINT_ASIDE, "base clear test fill screen again previous"},
    {HINT_GRAY, "gray grey grays greys grayscale greyscale"},
    {HINT_PARTIAL, "part partial du"},
    {HINT_FAST, "fast faster fastest quick turbo"},
    {HINT_FULL, "full gc"},
    {HINT_RED, "red ry yellow"},
    {HINT_OLD, "old prev previous last"},
    /* These say nothing, but are often run together with the words above. */
    {0, "image byte bytes block buf buffer hw hard hardware epd lcd deep display update refresh no "
        "ms us"},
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

/* False if the vocabulary lacks it. */
static bool look_up(const char *word, size_t length, hint_set *hints) {
    bool is_known = false;
    for (int entry = 0; entry < COUNT_OF(vocabulary); entry++) {
        for (const char *at = vocabulary[entry].words; *at; at += strspn(at, " ")) {
            size_t own_length = strcspn(at, " ");
            if (own_length == length && !strncmp(word, at, length)) {
                *hints |= vocabulary[entry].hint;
                is_known = true;
            }
            at += own_length;
        }
    }
    return is_known;
}

/* "writecommand" and "hwreset" are each two words. "preset" is not, as "p" is none. */
static void add_parts(const char *word, string_list *words) {
    size_t length = strlen(word);
    hint_set ignored = 0;
    for (size_t cut = SHORTEST_PART; cut + SHORTEST_PART <= length && length >= SHORTEST_COMPOUND &&
                                     !look_up(word, length, &ignored);
         cut++) {
        if (look_up(word, cut, &ignored) && look_up(word + cut, length - cut, &ignored)) {
            PUSH(*words, mem_copy(word, cut));
            PUSH(*words, word + cut);
            return;
        }
    }
    PUSH(*words, word);
}

/* Init_4G(), send_command_list(), lut_a2, cmd_data(), and the pin as D_C or A0. */
static hint_set hints_of_pair(const char *first, const char *second) {
    if ((same(first, "4") && same(second, "g")) || (same(first, "gc") && same(second, "4")))
        return HINT_GRAY;
    if (IS_ONE_OF(first, "send", "cmd", "command", "write", "run") &&
        IS_ONE_OF(second, "sequence", "seq", "list"))
        return HINT_SEQUENCE;
    if (same(first, "2") && same(second, "c")) /* of i2c */
        return HINT_ELSEWHERE;
    if (same(first, "a") && same(second, "2"))
        return HINT_FAST;
    if (same(first, "cmd") && same(second, "data"))
        return HINT_TRUE_FOR_COMMAND;
    bool names_pin = (same(first, "data") && IS_ONE_OF(second, "command", "cmd")) ||
                     (same(first, "d") && same(second, "c")) ||
                     (same(first, "a") && same(second, "0"));
    return names_pin ? HINT_DC : 0;
}

/* The hints that a neighbour takes away. */
static hint_set hints_denied(const char *first, const char *second) {
    /* Waveshare's 1Gray is black and white. */
    bool is_one_gray = (IS_ONE_OF(first, "1", "no") && same(second, "gray")) ||
                       (same(first, "gray") && same(second, "1"));
    if (is_one_gray)
        return HINT_GRAY;
    if (same(first, "image") && same(second, "part")) /* GxEPD2's writeImagePart() */
        return HINT_PARTIAL;
    /* VCOM_DC is a voltage. */
    return IS_ONE_OF(first, "vcom", "vcm") || IS_ONE_OF(second, "vcom", "vcm") ? HINT_DC : 0;
}

static hint_set work_out_hints(const char *name) {
    /* In ST's libraries, to reset a pin is to make it low. */
    if (IS_ONE_OF(name, "GPIO_PIN_RESET", "Bit_RESET", "GPIO_ResetBits", "LL_GPIO_ResetOutputPin",
                  "gpio_bit_reset", "gpio_clear", "nrf_gpio_pin_clear"))
        return HINT_PIN | HINT_LOW;
    if (same(name, "output")) /* RPi.GPIO.output(pin, level) */
        return HINT_PIN;
    string_list written = words_of_name(name);
    string_list words = {0};
    EACH(const char *, word, written)
        add_parts(*word, &words);
    hint_set hints = 0;
    hint_set denied = 0;
    for (int i = 0; i < words.count; i++) {
        if (words.count > 2 &&
            same(words.items[i], "info")) /* load_panel_info(), unlike dev_info() */
            continue;
        look_up(words.items[i], strlen(words.items[i]), &hints);
        if (i > 0) {
            hints |= hints_of_pair(words.items[i - 1], words.items[i]);
            denied |= hints_denied(words.items[i - 1], words.items[i]);
        }
    }
    if (words.count && same(LAST(words), "reset"))
        hints |= HINT_ENDS_IN_RESET;
    if (words.count && (IS_ONE_OF(words.items[0], "data", "dat") || same(LAST(words), "data")))
        hints |= HINT_DATA_AT_AN_END;
    if (list_has(&written, "cmddata"))
        hints |= HINT_DC;
    if (denied & HINT_PARTIAL)
        hints |= HINT_ASIDE;
    return hints & ~(denied | (hints & HINT_TABLE ? HINT_DC : 0)); /* lut_dc is VCOM's table */
}

hint_set hints_of_name(const source_code *code, symbol *name) {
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

hint_set hints_of_syntax(const source_code *code, syntax *tree) {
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

refresh_kind refresh_kind_of(hint_set hints) {
    if (hints & HINT_PARTIAL)
        return REFRESH_PARTIAL;
    return hints & HINT_FULL ? REFRESH_FULL : REFRESH_UNSAID;
}
