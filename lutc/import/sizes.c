/* Matches lengths against the tables of each chip. */
#include "import/sizes.h"

#include "device/catalog.h"
#include "import/dump/otp.h"

enum { FOUR_COLOR_TABLE = 535 };

static bool is_padded_table(const register_spec *spec, const uint8_t *bytes, int size) {
    if (size < spec->length || size > spec->length + spec->padding)
        return false;
    for (int i = spec->length; i < size; i++)
        if (bytes[i])
            return false;
    return true;
}

bool sizes_table_fits(const chip *part, const reg *sent) {
    const register_spec *spec = chip_register(part, sent->code);
    if (!spec || !spec->is_table)
        return false;
    if (sent->length == spec->length)
        return true;
    if (!chip_has_table_per_row(part))
        return is_padded_table(spec, sent->bytes, sent->length);
    /* UC drivers send whole groups, and leave the rest to be zeros. */
    int group = uc_group_bytes(part);
    int whole;
    if (sent->length > spec->length)
        whole = spec->length;
    else
        whole = spec->lead + (sent->length - spec->lead) / group * group;
    return sent->length >= spec->lead + group && sent->length <= 256 &&
           reg_is_zero(&(reg){.length = sent->length - whole, .bytes = sent->bytes + whole});
}

bool sizes_tables_fit(const chip *part, const regset *found) {
    const reg *third = regset_find(found, UC_LUTKW);
    if (chip_has_two_tables(part) && third && third->length >= uc_group_bytes(part))
        return false;
    int tables = 0;
    EACH(const reg, item, *found) {
        const register_spec *spec = chip_register(part, item->code);
        if (!spec || !spec->is_table || (chip_has_table_per_row(part) && item->length < 6))
            continue;
        if (!sizes_table_fits(part, item))
            return false;
        tables++;
    }
    return tables > 0;
}

void sizes_split_record(const chip *part, const uint8_t *bytes, regset *found) {
    EACH(const uint8_t, code, part->record)
        bytes += regset_put(found, *code, bytes, chip_register(part, *code)->length)->length;
}

static bool split_ssd_array(const chip *part, const uint8_t *bytes, int size, regset *found) {
    int record = chip_record_bytes(part);
    const register_spec *table = chip_register(part, SSD_LUT);
    if (table && is_padded_table(table, bytes, size)) {
        regset_put(found, SSD_LUT, bytes, size);
        return true;
    }
    if (!record || size < record || size > record + part->record_padding)
        return false;
    sizes_split_record(part, bytes, found);
    return true;
}

static bool split_tables(const chip *part, const uint8_t *bytes, int size, regset *found) {
    const register_spec *border = chip_register(part, UC_LUTBD);
    if (size != chip_table_bytes(part) &&
        !(border && size == chip_table_bytes(part) - border->length))
        return false;
    const uint8_t *end = bytes + size;
    EACH(const register_spec, spec, part->registers)
        if (spec->is_table && bytes + spec->length <= end)
            bytes += regset_put(found, spec->code, bytes, spec->length)->length;
    return true;
}

bool sizes_split(const chip *part, const byte_list *bytes, regset *found) {
    if (!bytes->count)
        return false;
    if (chip_has_table_per_row(part))
        return split_tables(part, bytes->items, bytes->count, found);
    bool may_have_command = bytes->items[0] == SSD_LUT && bytes->count != chip_table_bytes(part);
    return (may_have_command && split_ssd_array(part, bytes->items + 1, bytes->count - 1, found)) ||
           split_ssd_array(part, bytes->items, bytes->count, found);
}

static const char *chips_for(const byte_list *bytes, const regset *tables) {
    chip_list chips = catalog_all_chips();
    text names = {0};
    EACH(const chip *, part, chips)
        if (bytes ? sizes_split(*part, bytes, &(regset){0}) || otp_is_dump_size(*part, bytes->count)
                  : sizes_tables_fit(*part, tables))
            text_item(&names, ", ", (*part)->id);
    return text_string(&names);
}

static const char *sizes_chips_for_bytes(const byte_list *bytes) {
    return chips_for(bytes, &(regset){0});
}

const char *sizes_chips_for_tables(const regset *found) {
    return chips_for(NULL, found);
}

static const char *sizes_expected(const chip *part) {
    int record = chip_record_bytes(part);
    if (chip_has_table_per_row(part))
        return format("%d, all its tables in a row", chip_table_bytes(part));
    if (record)
        return format("%d, or %d with its voltages", chip_table_bytes(part),
                      record + part->record_padding);
    return format("%d", chip_table_bytes(part));
}

bool sizes_refuse_four_colors(const importer *run, position at, const char *what, int length) {
    if (length != FOUR_COLOR_TABLE)
        return false;
    diag_error(
        run->log, "unsupported", at,
        "%s has %d bytes, as have the tables of four-colour chips such as the JD79661 and SSD2683",
        what, length);
    diag_hint(run->log, FOUR_COLOR_REASON);
    return true;
}

void sizes_report_no_chip(const importer *run, position at, const char *what, const char *chips) {
    diag_error(run->log, "device", at, "this does not say which chip it is for");
    if (*chips)
        diag_hint(run->log,
                  "%s would suit: %s\n"
                  "pass --chip or --panel; the same bytes mean different things on each",
                  what, chips);
    else
        diag_hint(run->log, "%s would suit no chip that lutc knows: see 'lutc list chips'", what);
}

void sizes_read_flat(importer *run, const byte_list *bytes, const char *name, position at) {
    const chip *part = importer_chip(run, NULL);
    const char *size = plural(bytes->count, "byte");
    regset found = {0};
    color_mode mode = run->request->has_mode ? run->request->mode : MODE_BW;
    if (sizes_refuse_four_colors(run, at, "this", bytes->count))
        return;
    if (!part) {
        sizes_report_no_chip(run, at, size, sizes_chips_for_bytes(bytes));
    } else if (same(run->request->kind, "otp") || otp_is_dump_size(part, bytes->count)) {
        otp_read(run, part, bytes);
    } else if (sizes_split(part, bytes, &found)) {
        importer_add(run, importer_new_waveform(run, name, at), &found);
    } else if (chip_has_table_per_row(part) && bytes->count <= part->otp.stride &&
               otp_read_record(part, mode, bytes->items, bytes->count, &found)) {
        diag_warn(run->log, "guessed", at, "%s are read as one record of the OTP of %s", size,
                  part->id);
        importer_add(run, importer_new_waveform(run, name, at), &found);
    } else {
        const char *others = sizes_chips_for_bytes(bytes);
        diag_error(run->log, "input", at, "this has %s, but %s takes %s", size, part->id,
                   sizes_expected(part));
        if (*others && bytes->count < LONGEST_TABLES)
            diag_hint(run->log,
                      "that length suits %s; to convert it, name that chip and add --to %s", others,
                      part->id);
        else if (bytes->count >= LONGEST_TABLES)
            diag_hint(run->log, "%s",
                      part->otp.ranges ? "it is too short or too long for that chip's OTP"
                                       : "the OTP map of that chip is not published");
        else if (chip_has_table_per_row(part))
            diag_hint(
                run->log,
                "for tables of other lengths, start each with its command: \"20: 00 17 ...\"");
    }
}
