/* Encodes single steps, conditions, and a description's sequences. */
#include "compile/steps.h"

#include "layout/layout.h"

enum { MOST_INLINE_BYTES = 2, BYTE_ADDRESS_SHIFT = 3 };

void steps_add(step_builder *b, int op, int selector, unsigned first, unsigned second,
               unsigned third, const char *remark) {
    uint8_t code = (uint8_t)(op | selector << LUTC_SELECTOR_SHIFT);
    PUSH(b->made.steps, (lutc_step){code, (uint8_t)first, (uint8_t)second, (uint8_t)third});
    PUSH(b->made.remarks, format("%*s%s", 2 * b->depth, "", remark));
}

/* What the bits of an SSD chip's update control ask for. */
static const char *update_steps_text(int bits) {
    static const struct {
        int bit;
        const char *words;
    } steps[] = {{SSD_STEP_ANALOG_ON, "power on"}, {SSD_STEP_SENSOR, "read the sensor"},
                 {SSD_STEP_LOAD, "load OTP"},      {SSD_STEP_MODE_2, "mode 2"},
                 {SSD_STEP_DISPLAY, "display"},    {SSD_STEP_ANALOG_OFF, "power off"}};
    text out = {0};
    for (int i = 0; i < COUNT_OF(steps); i++)
        if (bits & steps[i].bit)
            text_item(&out, ", ", steps[i].words);
    return text_string(&out);
}

static const char *command_remark(const step_builder *b, int code, const uint8_t *bytes,
                                  int count) {
    const char *name = chip_command_name(b->on->chip, code);
    if (!name)
        return format("command 0x%02X, from the description", code);
    if (count && b->on->chip->family == FAMILY_SSD && code == SSD_UPDATE_CONTROL_2)
        return format("%s: %s", name, update_steps_text(bytes[0]));
    if (count && b->on->chip->family == FAMILY_UC && code == UC_PSR && !(bytes[0] & UC_PSR_RST_N))
        return format("%s: soft reset", name);
    return name;
}

static void add_constant(step_builder *b, uint8_t byte, int place) {
    steps_add(b, LUTC_OP_DATA, 0, 0, 0, byte, format("its data byte %d", place + 1));
}

void steps_send(step_builder *b, int code, const uint8_t *bytes, int count) {
    int inside = LESSER(count, MOST_INLINE_BYTES);
    uint8_t inline_bytes[MOST_INLINE_BYTES] = {0};
    for (int i = 0; i < inside; i++)
        inline_bytes[i] = bytes[i];
    steps_add(b, LUTC_OP_COMMAND, inside, inline_bytes[0], inline_bytes[1], (unsigned)code,
              command_remark(b, code, bytes, count));
    for (int i = inside; i < count; i++)
        add_constant(b, bytes[i], i);
}

void steps_send_array(step_builder *b, int code, int number, const reg *item) {
    steps_add(b, LUTC_OP_COMMAND, LUTC_DATA_IS_ARRAY, (unsigned)number, (unsigned)item->length,
              (unsigned)code,
              format("%s, from %s", command_remark(b, code, NULL, 0),
                     chip_register(b->on->chip, item->code)->name));
}

void steps_command(step_builder *b, int code) {
    steps_add(b, LUTC_OP_COMMAND, 0, 0, 0, (unsigned)code, command_remark(b, code, NULL, 0));
}

/* The timeout is kept as one byte and a shift, rounded up. */
void steps_wait(step_builder *b, unsigned least_ms, unsigned long most_ms) {
    unsigned shift = 0;
    while (most_ms >> shift >= UINT8_MAX)
        shift++;
    unsigned long most = (most_ms >> shift) + 1;
    const char *first = least_ms ? format("%u ms, then ", least_ms) : "";
    int op = b->on->chip->busy_high ? LUTC_OP_WAIT_WHILE_HIGH : LUTC_OP_WAIT_WHILE_LOW;
    steps_add(b, op, 0, shift, least_ms, (unsigned)most,
              format("wait %sfor BUSY, at most %lu ms", first, most << shift));
}

void steps_end(step_builder *b, int result) {
    const char *remark = "done";
    if (result == LUTC_ERR_SETUP)
        remark = "fail: the chip is not set up";
    else if (result == LUTC_ERR_WINDOW)
        remark = "fail: the chip takes whole planes only";
    steps_add(b, LUTC_OP_END, 0, 0, 0, (unsigned)-result, remark);
}

int steps_if(step_builder *b, step_test test, bool is_set) {
    steps_add(b, LUTC_OP_SKIP_UNLESS, test.value, (unsigned)test.shift, test.mask, 1,
              format("if %s:", test.meaning));
    if (!is_set)
        steps_add(b, LUTC_OP_SKIP_UNLESS, 0, 0, 0, 0, "  nothing; else:");
    b->depth++;
    return b->made.steps.count;
}

static void skip_to_here(step_builder *b, int start) {
    b->made.skips_too_far |= b->made.steps.count - start > UINT8_MAX;
    b->made.steps.items[start - 1].add = (uint8_t)(b->made.steps.count - start);
}

int steps_else(step_builder *b, int start) {
    b->depth--;
    steps_add(b, LUTC_OP_SKIP_UNLESS, 0, 0, 0, 0, "else:");
    b->depth++;
    skip_to_here(b, start);
    return b->made.steps.count;
}

void steps_end_if(step_builder *b, int start) {
    skip_to_here(b, start);
    b->depth--;
}

/* For glass that is not wired from source 0, on chips that address RAM in bytes. */
static int source_offset(const target *on, const operand *item) {
    bool is_column = item->kind == OPERAND_LEFT || item->kind == OPERAND_RIGHT;
    if (!is_column || item->shift != BYTE_ADDRESS_SHIFT || !on->panel)
        return 0;
    return on->panel->first_source / 8;
}

static uint8_t constant_of(const target *on, const operand *item) {
    int width = on->panel ? panel_ram_width(on->panel) : on->chip->sources;
    int height = on->panel ? on->panel->height : on->gates;
    int values[OPERAND_COUNT] = {
        [OPERAND_CONSTANT] = item->constant, [OPERAND_WIDTH] = width,
        [OPERAND_HEIGHT] = height,           [OPERAND_LAST_GATE] = on->gates - 1,
        [OPERAND_RIGHT] = width - 1,         [OPERAND_BOTTOM] = height - 1,
        [OPERAND_COLUMNS] = width,           [OPERAND_ROWS] = height};
    if (on->panel && panel_fills_downwards(on->panel)) {
        values[OPERAND_TOP] = height - 1;
        values[OPERAND_BOTTOM] = 0;
    }
    return (uint8_t)((values[item->kind] >> item->shift) + source_offset(on, item));
}

byte_list steps_constant_data(const target *on, const action *send) {
    uint8_t *bytes = NEW_ARRAY(uint8_t, send->data.count + 1);
    for (int i = 0; i < send->data.count; i++)
        bytes[i] = constant_of(on, &send->data.items[i]);
    return (byte_list){bytes, send->data.count, send->data.count + 1};
}

static bool is_known_now(const operand *item) {
    return item->kind <= OPERAND_LAST_GATE;
}

static void add_variable(step_builder *b, const operand *item) {
    static const struct {
        int value;
        const char *words;
    } variables[OPERAND_COUNT] = {[OPERAND_LEFT] = {LUTC_VALUE_LEFT, "the window's left edge"},
                                  [OPERAND_RIGHT] = {LUTC_VALUE_RIGHT, "the window's right edge"},
                                  [OPERAND_TOP] = {LUTC_VALUE_TOP, "the window's top row"},
                                  [OPERAND_BOTTOM] = {LUTC_VALUE_BOTTOM, "the window's bottom row"},
                                  [OPERAND_COLUMNS] = {LUTC_VALUE_COLUMNS, "the window's width"},
                                  [OPERAND_ROWS] = {LUTC_VALUE_ROWS, "the window's height"},
                                  [OPERAND_CELSIUS] = {LUTC_VALUE_CELSIUS, "the forced degrees C"}};
    const char *part = "low byte";
    if (item->shift)
        part = item->shift == BYTE_ADDRESS_SHIFT ? "in bytes" : "high byte";
    steps_add(b, LUTC_OP_DATA, variables[item->kind].value, (unsigned)item->shift, UINT8_MAX,
              (unsigned)source_offset(b->on, item),
              format("%s, %s", variables[item->kind].words, part));
}

static void add_send(step_builder *b, const action *send) {
    byte_list constants = steps_constant_data(b->on, send);
    int leading = 0;
    while (leading < send->data.count && is_known_now(&send->data.items[leading]))
        leading++;
    steps_send(b, send->command, constants.items, leading);
    for (int i = leading; i < send->data.count; i++) {
        if (is_known_now(&send->data.items[i]))
            add_constant(b, constants.items[i], i);
        else
            add_variable(b, &send->data.items[i]);
    }
}

/* A sequence's conditions come in pairs, of which exactly one holds. */
typedef struct {
    condition yes, no;
    step_test test;
} condition_pair;

static const condition_pair *pair_of(const action *step) {
    static const condition_pair pairs[] = {
        {WHEN_WINDOW, WHEN_NO_WINDOW, {LUTC_VALUE_WINDOW, 0, 1, "there is a window"}},
        {WHEN_FORCED,
         WHEN_NOT_FORCED,
         {LUTC_VALUE_CELSIUS, GIVEN_BIT, 1, "the temperature is forced"}}};
    for (int i = 0; i < COUNT_OF(pairs) && !step->is_wait; i++)
        if (step->when == pairs[i].yes || step->when == pairs[i].no)
            return &pairs[i];
    return NULL;
}

static void add_sends(step_builder *b, const sequence *sends) {
    EACH(const action, send, *sends)
        add_send(b, send);
}

/* Neighbouring sends that turn on one pair share one test. Returns how many there were. */
static int add_conditional_sends(step_builder *b, const action *first, int room) {
    const condition_pair *pair = pair_of(first);
    sequence if_yes = {0};
    sequence if_no = {0};
    for (int i = 0; i < room && pair_of(&first[i]) == pair; i++) {
        if (first[i].when == pair->yes)
            PUSH(if_yes, first[i]);
        else
            PUSH(if_no, first[i]);
    }
    int start = steps_if(b, pair->test, if_yes.count > 0);
    add_sends(b, &if_yes);
    if (if_yes.count && if_no.count)
        start = steps_else(b, start);
    add_sends(b, &if_no);
    steps_end_if(b, start);
    return if_yes.count + if_no.count;
}

void steps_sequence(step_builder *b, const sequence *actions) {
    int done = 0;
    while (done < actions->count) {
        const action *step = &actions->items[done];
        if (pair_of(step)) {
            done += add_conditional_sends(b, step, actions->count - done);
            continue;
        }
        if (step->is_wait)
            steps_wait(b, SETTLE_MS, COMMAND_TIMEOUT_MS);
        else
            add_send(b, step);
        done++;
    }
}
