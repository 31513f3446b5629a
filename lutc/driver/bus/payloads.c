/* Finds the bytes among the arguments of a call that is the bus. */
#include "driver/bus/parts.h"

#include "driver/bus/sequences.h"

#include <limits.h>

enum { IMAGE_BYTES_KEPT = 2 };

static hint_set hints_of_argument(const bus *watched, const argument *passed) {
    return passed->written ? hints_of_syntax(watched->code, passed->written) : 0;
}

static bool is_flag(value passed) {
    return passed.test || passed.number.type.kind == NUMBER_BOOL;
}

/* As the first argument of spi_write(dev, data, n). */
static bool is_handle(const bus *watched, const argument *passed, bool follows_pin) {
    value held = passed->held;
    const declared_type *type = passed->cell ? passed->cell->type : NULL;
    if (held.kind == VALUE_RECORD ||
        (held.kind == VALUE_UNKNOWN && type && type->name && !type->number.kind &&
         (type->pointers || !passed->held.origin || passed->held.origin->kind == SYNTAX_DECLARE)))
        return true;
    hint_set hints = hints_of_argument(watched, passed);
    /* RIOT's spi_transfer_byte(bus, cs_pin, keep_selected, byte) */
    if (((hints & HINT_OTHER_PIN) && (hints & HINT_PIN)) || (follows_pin && is_flag(held)))
        return true;
    /* self.CMD_VCOM and dev->lut are bytes, though they name the handle. */
    if (!(hints & HINT_HANDLE) || (hints & (HINT_TABLE | HINT_COMMAND | HINT_DATA)))
        return false;
    return held.kind != VALUE_NUMBER || (hints & HINT_SPI); /* SPI2_HOST is a number */
}

static int first_payload(const bus *watched, const argument_list *given) {
    int at = 0;
    while (at + 1 < given->count &&
           is_handle(watched, &given->items[at],
                     at > 0 && (hints_of_argument(watched, &given->items[at - 1]) & HINT_PIN)))
        at++;
    return at;
}

/* Only the first bytes of an image are recorded; the rest are counted. */
static void send_image(bus *watched, bool is_data, value image, value count) {
    bool is_counted = value_is_whole(count);
    int64_t wanted = is_counted ? count.number.whole : LONGEST_WRITE;
    for (int i = 0; i < LESSER(wanted, is_data ? IMAGE_BYTES_KEPT : 1); i++)
        record_byte(watched, is_data, machine_item(watched->m, image, i));
    if (!is_data || wanted <= IMAGE_BYTES_KEPT)
        return;
    /* Something of which nothing is known may be one byte. */
    record_image_length(watched,
                        (is_counted ? wanted : GREATER(value_length(image), 1)) - IMAGE_BYTES_KEPT);
    if (watched->now.repeated_command < 0)
        record_step(watched, BUS_STEP_MORE, value_derived(image, image, NULL));
}

/* The order of a wider number's bytes is the processor's. */
static value as_byte(const bus *watched, value item) {
    bool is_wide = watched->code->language == LANGUAGE_C && watched->code->dialect <= DIALECT_CPP &&
                   item.kind == VALUE_NUMBER && item.number.type.bits == 2 * CHAR_BIT;
    return is_wide ? value_unknown(item.origin) : item;
}

/* `count` bytes of an array; all of it if `count` is nothing. */
static void send_array(bus *watched, bool is_data, value bytes, value count) {
    if (!record_is_in_plane(watched)) {
        machine_demand(watched->m, count);
        machine_demand(watched->m, (value){.blame = bytes.blame});
    }
    if (bytes.kind != VALUE_ARRAY || value_is_bulk(bytes)) {
        send_image(watched, is_data, bytes, count);
        return;
    }
    bool is_counted = value_is_whole(count);
    int64_t wanted = is_counted ? GREATER(count.number.whole, 0) : LONGEST_WRITE;
    int most = is_data && record_is_in_plane(watched) ? IMAGE_BYTES_KEPT : LONGEST_WRITE;
    value_list items = {0};
    value_flatten(bytes, (int)LESSER(wanted, most), &items);
    EACH(const value, item, items)
        record_byte(watched, is_data, as_byte(watched, *item));
    for (int64_t i = items.count; is_counted && i < LESSER(wanted, most); i++)
        record_byte(watched, is_data, value_unknown(NULL)); /* past the array's end */
    record_image_length(watched, GREATER((is_counted ? wanted : value_length(bytes)) - most, 0));
    if (count.kind == VALUE_UNKNOWN && watched->now.repeated_command < 0)
        record_step(watched, BUS_STEP_MORE, count);
    mem_free(items.items);
}

/* Nothing, if that argument is no count. Only C and its kin pass lengths without naming them. */
static value count_at(const bus *watched, const argument_list *given, int index) {
    if (index >= given->count)
        return value_nothing();
    const argument *passed = &given->items[index];
    hint_set hints =
        passed->label
            ? hints_of_name(watched->code, symbol_at_home(watched->code, passed->label->text))
            : hints_of_argument(watched, passed);
    bool may_count =
        (hints & HINT_LENGTH) || (watched->code->language == LANGUAGE_C && !passed->label);
    bool is_number = passed->held.kind == VALUE_NUMBER || passed->held.kind == VALUE_UNKNOWN;
    return may_count && is_number && !is_flag(passed->held) ? passed->held : value_nothing();
}

/* What follows the bytes: command(0x2c, end=False), command(0x12, None) or command(0x12, true). */
static bool ends_payload(const bus *watched, const argument *passed) {
    if (passed->label &&
        !(hints_of_name(watched->code, symbol_at_home(watched->code, passed->label->text)) &
          HINT_DATA))
        return true;
    return passed->held.kind == VALUE_NOTHING || passed->held.kind == VALUE_TEXT ||
           (passed->written && passed->written->kind == SYNTAX_NUMBER && is_flag(passed->held));
}

static bool may_be_array(value passed) {
    return passed.kind == VALUE_ARRAY ||
           (passed.kind == VALUE_UNKNOWN && !passed.test && !passed.number.type.kind);
}

/* An array with its count after or before it, or else bytes one by one. */
static void send_arguments(bus *watched, bool is_data, const argument_list *given, int first,
                           bool takes_many) {
    for (int at = first; at < given->count && !ends_payload(watched, &given->items[at]); at++) {
        value passed = given->items[at].held;
        if (passed.kind == VALUE_ARRAY || (may_be_array(passed) && at == first && is_data)) {
            /* spi_transfer(tx, rx, n) */
            bool has_reply = at + 2 < given->count &&
                             given->items[at + 1].held.kind != VALUE_NUMBER &&
                             (given->items[at + 1].held.kind != VALUE_UNKNOWN ||
                              given->items[at + 1].held.is_pointer);
            send_array(watched, is_data, passed, count_at(watched, given, at + 1 + has_reply));
            return;
        }
        /* write_data(n, bytes) */
        if (at == first && at + 1 < given->count && given->items[at + 1].held.kind == VALUE_ARRAY) {
            send_array(watched, is_data, given->items[at + 1].held, passed);
            return;
        }
        record_byte(watched, is_data, passed);
        if (!takes_many)
            return;
    }
}

static void send_command(bus *watched, const argument_list *given, int first) {
    value code = given->items[first].held;
    if (code.kind != VALUE_ARRAY) {
        record_byte(watched, false, code);
        send_arguments(watched, true, given, first + 1, true);
        return;
    }
    /* One array that holds the command and then its data. */
    value count = count_at(watched, given, first + 1);
    record_byte(watched, false, machine_item(watched->m, code, 0));
    code.start += code.start != NO_BOUND;
    if (value_is_whole(count))
        count.number.whole--;
    send_array(watched, true, code, count);
}

/* Two numbers may be a count and a byte, in either order, or two bytes. Only a name can tell, as
   in bb_epaper's writeDataMultiple(count, byte). */
static void send_data(bus *watched, const argument_list *given, int first, hint_set hints) {
    const argument *passed = given->items + first;
    bool is_pair = given->count - first == 2 && value_is_whole(passed[0].held) &&
                   value_is_whole(count_at(watched, given, first + 1));
    if (!is_pair) {
        send_arguments(watched, true, given, first, given->count - first > 2);
    } else if (hints & HINT_MULTIPLE) {
        for (int64_t i = 0; i < LESSER(passed[0].held.number.whole, LONGEST_WRITE); i++)
            record_byte(watched, true, passed[1].held);
    } else if (machine_event(watched->m) != EVENT_IGNORED) {
        record_step(watched, BUS_STEP_MORE, value_unknown(passed->written));
    }
}

static bool is_struct(value passed) {
    const cell *target =
        passed.kind == VALUE_ARRAY && passed.array->is_reference ? value_cell(passed, 0) : NULL;
    return passed.kind == VALUE_RECORD ||
           (target && target->type && target->type->name && !target->type->number.kind &&
            target->held.kind != VALUE_NUMBER);
}

static void lose_bytes(bus *watched, const syntax *site) {
    watched->now.seen.lost_bytes++;
    record_step(watched, BUS_STEP_UNREAD, value_unknown(site));
}

void payload_send(bus *watched, role played, const argument_list *given, hint_set hints,
                  const syntax *site) {
    if (!given->count)
        return;
    int first = first_payload(watched, given);
    value payload = given->items[first].held;
    value level = watched->dc->held;
    /* LVGL's disp_spi_send_data() sends commands too. */
    bool is_seen_low = level.kind == VALUE_NUMBER && !level.number.whole;
    /* A struct describes a transfer, as in ESP-IDF and Zephyr. Several bytes given as a command are
       a list in a framing that the code does not show. */
    bool is_list = played == ROLE_COMMAND && given->count == first + 1 && value_length(payload) > 1;
    if (is_struct(payload) || is_list) {
        lose_bytes(watched, site);
    } else if (played == ROLE_COMMAND) {
        send_command(watched, given, first);
        pin_set_dc(watched, value_truth(true));
        watched->dc_is_assumed = true;
    } else if (played == ROLE_DATA && !is_seen_low) {
        send_data(watched, given, first, hints);
    } else if (level.kind == VALUE_NUMBER) {
        send_arguments(watched, level.number.whole, given, first, false);

    } else {
        machine_demand(watched->m, level);
        lose_bytes(watched, site);
    }
}

bool payload_send_sequence(bus *watched, const argument_list *given) {
    int first = first_payload(watched, given);
    if (given->count != first + 1 || given->items[first].held.kind != VALUE_ARRAY ||
        value_is_bulk(given->items[first].held))
        return false;
    value_list items = {0};
    byte_list bytes = {0};
    value_flatten(given->items[first].held, LONGEST_KEPT_ARRAY, &items);
    code_spend(watched->code, (long)items.count * FRAMING_COUNT, NULL);
    EACH(const value, item, items)
        if (value_byte(*item) >= 0)
            PUSH(bytes, (uint8_t)value_byte(*item));
    byte_use *uses = NULL;
    for (framing style = 0;
         style < FRAMING_COUNT && !uses && bytes.count == items.count && bytes.count > 2; style++)
        if (framing_has_end_mark(style))
            uses = sequence_uses(&bytes, style);
    for (int i = 0; uses && i < items.count; i++)
        if (uses[i] != BYTE_IS_FRAMING)
            record_byte(watched, uses[i] == BYTE_IS_DATA, items.items[i]);
    mem_free(items.items);
    mem_free(bytes.items);
    return uses != NULL;
}
