/* Reads a panel's description, and checks it against its chip. */
#include "device/panel.h"

#include "device/commands.h"

const ink default_ink = {
    .swing_ms = 100, .softness = 0.5, .gamma = 1.6, .doubling = 12.5, .black = 24, .white = 62};

static quantity read_volts(element item, const char *name) {
    if (!xml_text(item, name, NULL))
        return (quantity){0};
    return quantity_of(xml_number(item, name, 0), xml_position(item));
}

static ink read_ink(element item) {
    ink read = {
        .swing_ms = xml_number(item, "swing-ms", default_ink.swing_ms),
        .softness = xml_number(item, "softness", default_ink.softness),
        .gamma = xml_number(item, "gamma", default_ink.gamma),
        .doubling = xml_number(item, "doubling", default_ink.doubling),
        .black = xml_number(item, "black", default_ink.black),
        .white = xml_number(item, "white", default_ink.white),
        .calibrated = xml_text(item, "residual", NULL) != NULL,
        .residual = xml_number(item, "residual", 0),
    };
    for (element gray = xml_first(item); gray.node; gray = xml_next(gray))
        PUSH(read.grays,
             (gray_reading){xml_text(gray, "pulses", ""), xml_number(gray, "lightness", 0)});
    return read;
}

static scan_direction read_scan(element root, const char *name) {
    return (scan_direction)xml_choice(root, name, WORDS("unknown", "ascending", "descending"),
                                      SCAN_UNKNOWN);
}

static string_list read_names(element root) {
    string_list names = split(xml_text(root, "names", ""), ",");
    EACH(const char *, name, names)
        *name = trimmed(*name);
    return names;
}

static void read_child(element item, panel *module, diagnostics *log) {
    if (xml_is(item, "temperature")) {
        module->coldest = xml_int(item, "min", 0);
        module->warmest = xml_int(item, "max", 0);
        if (module->coldest >= module->warmest)
            diag_error(log, "description", xml_position(item), "min must be below max");
    } else if (xml_is(item, "rail")) {
        int which = rail_parse(xml_text(item, "name", ""));
        module->volts[which] = read_volts(item, "default");
        module->most_volts[which] = read_volts(item, "max");
    } else if (xml_is(item, "register")) {
        byte_list bytes = xml_bytes(item, "default");
        regset_put(&module->registers, xml_byte(item, "code", 0), bytes.items, bytes.count)->at =
            xml_position(item);
    } else if (xml_is(item, "setup")) {
        module->setup = sequence_read(item, log);
    } else if (xml_is(item, "ink")) {
        module->ink = read_ink(item);
    } else if (xml_is(item, "current")) {
        module->update_ma = xml_number(item, "update-ma", 0);
        module->sleep_ua = xml_number(item, "sleep-ua", 0);
    }
}

/* Where each upload sends the register that bypasses the old plane, the other bits that a set-up
   gives it must not be lost. */
static void keep_ram_options(panel *module) {
    bit_field bypass = module->chip->settings[SETTING_OLD_IMAGE].field;
    const register_spec *spec = bypass.mask ? chip_register(module->chip, bypass.code) : NULL;
    if (!spec || regset_find(&module->registers, bypass.code))
        return;
    EACH(const action, step, module->setup) {
        if (step->is_wait || step->command != bypass.code)
            continue;
        const reg *kept = regset_put(&module->registers, bypass.code, spec->initial, spec->length);
        for (int i = 0; i < kept->length && i < step->data.count; i++)
            kept->bytes[i] = step->data.items[i].constant;
        regset_set(&module->registers, bypass, 0);
    }
}

static void set_scan(panel *module, scan_direction upright, uint8_t ascending_bit) {
    const register_spec *spec = chip_register(module->chip, UC_PSR);
    if (module->chip->family != FAMILY_UC || !spec || upright == SCAN_UNKNOWN)
        return;
    if (!regset_find(&module->registers, UC_PSR))
        regset_put(&module->registers, UC_PSR, spec->initial, spec->length)->at = module->at;
    regset_set(&module->registers, (bit_field){UC_PSR, 0, ascending_bit},
               upright == SCAN_ASCENDING);
}

static void set_fill_direction(panel *module) {
    if (!panel_fills_downwards(module))
        return;
    action entry_mode = {.command = SSD_DATA_ENTRY, .at = module->at};
    PUSH(entry_mode.data, (operand){OPERAND_CONSTANT, 0, SSD_ENTRY_X_UP});
    PUSH(module->setup, entry_mode);
}

static void check_size(const panel *module, diagnostics *log) {
    const chip *part = module->chip;
    if (module->first_source + module->width > part->sources || module->height > part->gates) {
        diag_error(log, "description", module->at, "%d x %d pixels do not fit the %d x %d of %s",
                   module->first_source + module->width, module->height, part->sources, part->gates,
                   part->id);
        diag_hint(log, "width counts sources and height counts gates, however the panel is held");
    }
    if (module->first_source % 8 || (module->first_source && part->ram != RAM_BYTES))
        diag_error(log, "description", module->at,
                   "first-source must be a multiple of 8, on a chip that counts RAM in bytes");
}

/* chip-guess reads one chip's codes as the other's, which means nothing across layouts. */
static void check_other_chip(const panel *module, diagnostics *log) {
    const chip *other = module->other_chip;
    if (other && (other == module->chip || !same(other->layout, module->chip->layout)))
        diag_error(log, "description", module->at,
                   "or-chip must name another chip with the layout of %s", module->chip->id);
}

const panel *panel_read(element root, const chip *part, const chip *other_part, diagnostics *log) {
    int first = log->list.count;
    panel *module = NEW(panel);
    *module = (panel){.chip = part, .at = xml_position(root), .warmest = 50, .ink = default_ink};
    module->other_chip = other_part;
    module->id = xml_text(root, "id", "");
    module->title = xml_text(root, "title", module->id);
    module->width = xml_int(root, "width", 0);
    module->height = xml_int(root, "height", 0);
    module->first_source = xml_int(root, "first-source", 0);
    module->has_red = same(xml_text(root, "colors", ""), "bwr");
    module->has_power_pin = xml_flag(root, "power-pin", false);
    module->names = read_names(root);
    module->marks = xml_text(root, "marks", NULL);
    module->is_bottom_up = xml_flag(root, "bottom-up", false);
    module->has_blank_otp = xml_flag(root, "blank-otp", false);
    module->has_default_rails = xml_flag(root, "default-rails", false);
    module->is_chip_inferred = xml_flag(root, "chip-inferred", false);
    module->gate_scan = read_scan(root, "gate-scan");
    module->source_scan = read_scan(root, "source-scan");
    for (element item = xml_first(root); item.node; item = xml_next(item))
        read_child(item, module, log);
    keep_ram_options(module);
    set_scan(module, module->gate_scan, UC_PSR_UD);
    set_scan(module, module->source_scan, UC_PSR_SHL);
    set_fill_direction(module);
    module->repeated = xml_repeated_children(root);
    check_size(module, log);
    check_other_chip(module, log);
    return diag_failed_since(log, first) ? NULL : module;
}

int panel_ram_width(const panel *module) {
    return (module->width + 7) / 8 * 8;
}

bool panel_fills_downwards(const panel *module) {
    if (module->chip->family != FAMILY_SSD || module->gate_scan == SCAN_UNKNOWN)
        return false;
    int scan_byte = chip_has_short_addresses(module->chip) ? 1 : 2;
    scan_direction scanned = SCAN_ASCENDING;
    EACH(const action, step, module->setup) {
        if (step->is_wait || step->command != SSD_DRIVER_OUTPUT || step->data.count <= scan_byte)
            continue;
        bool descends = step->data.items[scan_byte].constant & SSD_GATES_DESCEND;
        scanned = descends ? SCAN_DESCENDING : SCAN_ASCENDING;
    }
    return scanned != module->gate_scan;
}
