/* Turns the calls that leave the driver into commands and data. */
#include "driver/evaluate/parts.h"

#include "device/commands.h"
#include "driver/bus/sequences.h"

enum { MOST_STEPS = 100000, IMAGE_BYTES_KEPT = 2, LONGEST_SETTING = 17 };

static bool is_plane_command(const machine *m, int code) {
    if (!m->part)
        return false;
    if (m->part->family == FAMILY_SSD)
        return code == SSD_WRITE_BW_RAM || code == SSD_WRITE_RED_RAM;
    return code == UC_DTM1 || code == UC_DTM2;
}

static int bytes_worth_keeping(const machine *m) {
    if (is_plane_command(m, m->now.command))
        return IMAGE_BYTES_KEPT;
    return m->part && !chip_register(m->part, m->now.command) ? LONGEST_SETTING : LONGEST_WRITE;
}

/* The innermost function that is the driver's own, and no mere wrapper of the bus. */
static const frame *own_frame(const machine *m) {
    const frame *outermost = m->now.frame;
    for (const frame *active = m->now.frame; active; active = active->caller) {
        if (!active->function)
            continue;
        outermost = active;
        if (active->function->is_in_main_file &&
            role_of_name(m, active->function->name) == ROLE_NONE)
            break;
    }
    return outermost;
}

static unsigned innermost_kinds(const machine *m) {
    for (const frame *active = m->now.frame; active; active = active->caller) {
        unsigned hints = active->function ? hints_of_name(m->code, active->function->name) : 0;
        unsigned kinds = hints & HINTS_OF_KIND;
        if (kinds != 0)
            return kinds;
    }
    return 0;
}

int bus_length(const machine *m) {
    bool is_open = m->now.command >= 0 && m->now.command_step < m->now.made.steps.count;
    return is_open ? m->now.made.steps.items[m->now.command_step].length : 0;
}

void bus_count_unseen(machine *m, int64_t bytes) {
    if (m->now.command >= 0 && m->now.command_step < m->now.made.steps.count)
        m->now.made.steps.items[m->now.command_step].length =
            (int)LESSER(bus_length(m) + bytes, INT32_MAX);
}

void bus_add(machine *m, bus_step_kind kind, value byte) {
    bus_steps *steps = &m->now.made.steps;
    bool repeats = steps->count && LAST(*steps).kind == kind && kind != BUS_STEP_COMMAND &&
                   kind != BUS_STEP_DATA;
    if (repeats)
        return;
    if (steps->count == MOST_STEPS || !code_spend(m->code, m->now.calls_deep + 1, NULL)) {
        machine_give_up(
            m, format("the code sends more than the limit of %d bytes, images aside", MOST_STEPS));
        return;
    }
    if (byte.via)
        m->code->tokens.items[byte.via->end - 1].is_sent_from = true;
    const frame *own = own_frame(m);
    bus_step step = {.kind = kind,
                     .byte = byte.kind == VALUE_NUMBER ? (uint8_t)byte.number : -1,
                     .at = own->at,
                     .is_argument = byte.is_argument,
                     .origin = byte.origin,
                     .via = byte.via,
                     .call = m->now.call_number};
    if (kind == BUS_STEP_COMMAND) {
        step.kinds = innermost_kinds(m);
        int kept = 0;
        for (const frame *outer = own->caller; outer && outer->function && kept < CALLERS_KEPT;
             outer = outer->caller)
            step.callers[kept++] = outer->at;
        m->now.command_step = steps->count;
        m->now.commands++;
        m->now.command = step.byte;
        m->now.data_count = 0;
        m->now.is_in_image = false;
    } else if (kind == BUS_STEP_DATA) {
        m->now.data_count++;
        bus_count_unseen(m, 1);
        /* An image that stands in a list of commands is followed to its end. */
        bool is_listed = byte.kind == VALUE_NUMBER && byte.origin && byte.origin->list;
        m->now.is_in_image =
            m->now.data_count >= (is_listed ? LONGEST_WRITE : bytes_worth_keeping(m));
    }
    m->now.work_at_last_step = m->code->work;
    PUSH(*steps, step);
}

static unsigned hints_of_argument(const machine *m, const arguments *given, int index) {
    return given->written[index] ? hints_of_syntax(m->code, given->written[index]) : 0;
}

/* A parameter whose type is neither a number nor an array of numbers. */
static bool is_opaque_handle(value passed) {
    const syntax *from = passed.kind == VALUE_UNKNOWN ? passed.origin : NULL;
    return from && from->kind == SYNTAX_DECLARE && from->type && !from->type->bytes &&
           passed.identity;
}

/* Past the device, the bus and the like, which come before what is sent. */
static int first_payload(const machine *m, const arguments *given) {
    int at = 0;
    for (; at + 1 < given->count; at++) {
        value passed = given->values[at];
        bool is_struct =
            passed.kind == VALUE_OBJECT || (passed.kind == VALUE_ARRAY && passed.array->is_record);
        unsigned hints = hints_of_argument(m, given, at);
        bool is_named_so =
            (hints & HINT_HANDLE) && !(hints & (HINT_TABLE | HINT_COMMAND | HINT_DATA));
        bool is_handle = is_named_so && (passed.kind != VALUE_NUMBER || (hints & HINT_SPI));
        if (!is_struct && !is_handle && !is_opaque_handle(passed))
            break;
    }
    return at;
}

static void send_byte(machine *m, bool is_data, value byte) {
    if (byte.kind != VALUE_NUMBER)
        byte = value_derived(byte, byte, NULL);
    bus_add(m, is_data ? BUS_STEP_DATA : BUS_STEP_COMMAND, byte);
}

/* `count` bytes of an array; all of it if `count` is nothing. */
static void send_array(machine *m, bool is_data, value bytes, value count) {
    bool is_counted = count.kind == VALUE_NUMBER;
    int64_t wanted = is_counted ? count.number : LONGEST_WRITE;
    if (bytes.kind != VALUE_ARRAY || bytes.array->is_image) {
        for (int i = 0; i < LESSER(wanted, is_data ? IMAGE_BYTES_KEPT : 1); i++)
            send_byte(m, is_data, list_index(m, NULL, bytes, value_number(i, NULL)));
        /* Something of which nothing is known may be one byte. */
        int64_t length = is_counted ? wanted : GREATER(value_length(bytes), 1);
        if (is_data && wanted > IMAGE_BYTES_KEPT)
            bus_count_unseen(m, length - IMAGE_BYTES_KEPT);
        if (is_data && wanted > IMAGE_BYTES_KEPT)
            bus_add(m, BUS_STEP_MORE, value_derived(bytes, bytes, NULL));
        return;
    }
    value_list items = {0};
    int most = is_data && is_plane_command(m, m->now.command) ? IMAGE_BYTES_KEPT : LONGEST_WRITE;
    value_flatten(bytes, (int)LESSER(GREATER(wanted, 0), most), &items);
    EACH(const value, item, items)
        send_byte(m, is_data, *item);
    if (count.kind == VALUE_UNKNOWN)
        bus_add(m, BUS_STEP_MORE, count);
    for (int64_t i = items.count; is_counted && i < LESSER(wanted, most); i++)
        send_byte(m, is_data, value_unknown(NULL)); /* past the array's end */
    mem_free(items.items);
}

static bool is_count(const machine *m, const arguments *given, int index) {
    if (index >= given->count || given->labels[index])
        return index < given->count && (hints_of_name(m->code, given->labels[index]) & HINT_LENGTH);
    const syntax *written = given->written[index];
    bool is_flag =
        written && IS_ONE_OF(code_text(m->code, written->first), "true", "false", "True", "False");
    value_kind kind = given->values[index].kind;
    bool has_lengths =
        machine_speaks(m, LANGUAGE_C) || (hints_of_argument(m, given, index) & HINT_LENGTH);
    return !is_flag && has_lengths && (kind == VALUE_NUMBER || kind == VALUE_UNKNOWN);
}

/* An array with its count after or before it, or else bytes one by one. */
static void send_arguments(machine *m, bool is_data, const arguments *given, int first,
                           bool takes_many) {
    const value all = {.kind = VALUE_NOTHING};
    for (int at = first; at < given->count; at++) {
        value passed = given->values[at];
        const syntax *written = given->written[at];
        if (passed.kind == VALUE_NOTHING || passed.kind == VALUE_TEXT ||
            (written &&
             IS_ONE_OF(code_text(m->code, written->first), "true", "false", "True", "False")) ||
            (given->labels[at] && !(hints_of_name(m->code, given->labels[at]) & HINT_DATA)))
            return;
        if (passed.kind == VALUE_ARRAY ||
            (passed.kind == VALUE_UNKNOWN && !passed.width && at == first && is_data)) {
            send_array(m, is_data, passed,
                       is_count(m, given, at + 1) ? given->values[at + 1] : all);
            return;
        }
        if (at == first && at + 1 < given->count && given->values[at + 1].kind == VALUE_ARRAY) {
            send_array(m, is_data, given->values[at + 1], passed);
            return;
        }
        send_byte(m, is_data, passed);
        if (!takes_many)
            return;
    }
}

static void send_command(machine *m, const arguments *given, int first) {
    value code = given->values[first];
    if (code.kind != VALUE_ARRAY) {
        send_byte(m, false, code);
        send_arguments(m, true, given, first + 1, true);
        return;
    }
    /* One array that holds the command and then its data. */
    value count =
        is_count(m, given, first + 1) ? given->values[first + 1] : (value){.kind = VALUE_NOTHING};
    send_byte(m, false, list_index(m, NULL, code, value_number(0, NULL)));
    code.number++;
    if (count.kind == VALUE_NUMBER && count.number > 0)
        count.number--;
    send_array(m, true, code, count);
}

bool bus_play_sequence(machine *m, const arguments *given) {
    int first = given->count ? first_payload(m, given) : 0;
    if (given->count != first + 1 || given->values[first].kind != VALUE_ARRAY ||
        value_is_image(given->values[first]))
        return false;
    value_list items = {0};
    byte_list bytes = {0};
    value_flatten(given->values[first], LONGEST_KEPT_ARRAY, &items);
    code_spend(m->code, (long)items.count * FRAMING_COUNT, NULL);
    EACH(const value, item, items)
        if (item->kind == VALUE_NUMBER)
            PUSH(bytes, (uint8_t)item->number);
    byte_use *uses = NULL;
    for (framing style = 0;
         style < FRAMING_COUNT && !uses && bytes.count == items.count && bytes.count > 2; style++)
        if (framing_has_end_mark(style))
            uses = sequence_uses(&bytes, style);
    for (int i = 0; uses && i < items.count; i++)
        if (uses[i] != BYTE_IS_FRAMING)
            send_byte(m, uses[i] == BYTE_IS_DATA, items.items[i]);
    mem_free(items.items);
    mem_free(bytes.items);
    return uses != NULL;
}

/* A list of commands, in a framing that the code does not show, is left to the array readers. */
static bool is_command_list(const arguments *given, int first) {
    return given->count == first + 1 && value_length(given->values[first]) > 1;
}

/* Two numbers may be a count and a byte, in either order, or two bytes. Only a name can tell. */
static void send_data(machine *m, const arguments *given, int first, unsigned hints) {
    const value *values = given->values + first;
    bool is_pair = given->count - first == 2 && values[0].kind == VALUE_NUMBER &&
                   values[1].kind == VALUE_NUMBER && is_count(m, given, first + 1);
    if (!is_pair)
        send_arguments(m, true, given, first, given->count - first > 2);
    else if (!(hints & HINT_MULTIPLE))
        bus_add(m, BUS_STEP_MORE, value_unknown(given->written[first]));
    for (int64_t i = 0;
         is_pair && (hints & HINT_MULTIPLE) && i < LESSER(values[0].number, LONGEST_WRITE); i++)
        send_byte(m, true, values[1]);
}

void bus_play_role(machine *m, role played, const arguments *given, unsigned hints) {
    if (played == ROLE_RESET || played == ROLE_WAIT)
        bus_add(m, played == ROLE_RESET ? BUS_STEP_RESET : BUS_STEP_WAIT, value_unknown(NULL));
    if (!given->count)
        return;
    int first = first_payload(m, given);
    if (played == ROLE_COMMAND && is_command_list(given, first))
        bus_add(m, BUS_STEP_UNREAD, value_unknown(given->written[first]));
    else if (played == ROLE_COMMAND)
        send_command(m, given, first);
    else if (played == ROLE_DATA)
        send_data(m, given, first, hints);
    else if (played == ROLE_BYTES && m->now.dc >= 0)
        send_arguments(m, m->now.dc, given, first, false);
    if (played == ROLE_COMMAND) /* the pin was moved in a way that was not seen */
        m->now.dc = 1;
}

bool bus_shows_role(const machine *m, role played, const arguments *given, int first) {
    const bus_steps *steps = &m->now.made.steps;
    const bus_step *opening = NULL;
    bool has_known_byte = false;
    int commands = 0;
    for (int i = first; i < steps->count; i++) {
        const bus_step *step = &steps->items[i];
        if (!opening && (step->kind == BUS_STEP_COMMAND || step->kind == BUS_STEP_DATA))
            opening = step;
        has_known_byte |= step->byte >= 0;
        if (step->kind == BUS_STEP_COMMAND)
            commands++;
    }
    if (played == ROLE_RESET || played == ROLE_WAIT)
        return steps->count > first;
    if (!given->count)
        return true;
    value payload = given->values[first_payload(m, given)];
    if (payload.kind == VALUE_ARRAY && value_length(payload) == 0)
        return true;
    if (!opening)
        return false;
    bool is_known =
        payload.kind == VALUE_NUMBER || (payload.kind == VALUE_ARRAY && !value_is_image(payload));
    bool has_lost_data = false; /* it was given an array, and sent its command alone */
    for (int i = first_payload(m, given) + 1; i < given->count; i++)
        has_lost_data |= value_length(given->values[i]) > 0 && opening == &LAST(*steps);
    if (played == ROLE_COMMAND)
        return !has_lost_data && opening->kind == BUS_STEP_COMMAND &&
               (opening->byte >= 0 || !is_known);
    /* Data that comes out as commands shows that the D/C pin was missed. */
    if (played == ROLE_DATA && opening->kind == BUS_STEP_COMMAND)
        return payload.kind == VALUE_NUMBER ? opening->byte != (uint8_t)payload.number
                                            : commands < steps->count - first;
    return has_known_byte || !is_known;
}
