/* One function for each element of a chip's description. */
#include "device/chip_read.h"

#include <stdlib.h>
#include <string.h>

static register_spec read_register(element item, diagnostics *log) {
    register_spec spec = {.code = xml_byte(item, "code", 0), .at = xml_position(item)};
    spec.name = xml_text(item, "name", "");
    spec.lead = xml_int(item, "lead", 0);
    spec.padding = xml_int(item, "padding", 0);
    spec.host_mask = xml_byte(item, "host", 0);
    spec.sent = xml_choice(item, "sent", WORDS("always", "if-given", "if-vcom-moves", "never"),
                           SENT_ALWAYS);
    byte_list reset = xml_bytes(item, "reset");
    byte_list initial = xml_bytes(item, "default");
    int table = xml_int(item, "table", 0);
    spec.is_table = table > 0;
    spec.length = table ? table : reset.count;
    spec.reset = table ? NULL : reset.items;
    spec.initial = initial.count && !table ? initial.items : spec.reset;
    if (!spec.length || reset.count > 32 || (table && (reset.count || spec.sent != SENT_ALWAYS)))
        diag_error(log, "description", spec.at,
                   "a register needs either table=LENGTH or up to 32 reset bytes");
    else if (initial.count && initial.count != reset.count)
        diag_error(log, "description", spec.at, "default has %s but reset has %d",
                   plural(initial.count, "byte"), reset.count);
    return spec;
}

static void read_registers(element list, chip *part, diagnostics *log) {
    memset(&part->registers, 0, sizeof part->registers);
    for (element item = xml_first(list); item.node; item = xml_next(item)) {
        register_spec spec = read_register(item, log);
        EACH(const register_spec, earlier, part->registers)
            if (earlier->code == spec.code || same(earlier->name, spec.name))
                diag_error(log, "description", spec.at, "this repeats the register of line %d",
                           earlier->at.line);
        PUSH(part->registers, spec);
    }
}

static void read_codes(element item, scale *codes) {
    string_list values = split(xml_text(item, "values", ""), " \t\n");
    int first = xml_byte(item, "from", 0);
    int every = xml_int(item, "every", 1);
    int last = xml_byte(item, "to", (uint8_t)(first + (values.count - 1) * every));
    double step = xml_number(item, "step", 0);
    double value = 0;
    trust level =
        (trust)xml_choice(item, "trust", WORDS("listed", "guess", "unlisted"), TRUST_LISTED);
    for (int i = 0; first + i * every <= last; i++) {
        value = i < values.count ? strtod(values.items[i], NULL) : value + step;
        PUSH(codes->points, (scale_point){(unsigned)(first + i * every), value, level});
    }
}

static scale read_scale(element parent) {
    scale codes = {.field = xml_field(parent), .doubt = xml_text(parent, "doubt", NULL)};
    for (element item = xml_first(parent); item.node; item = xml_next(item))
        read_codes(item, &codes);
    return codes;
}

static mode_filter read_mode(element item) {
    return (mode_filter)xml_choice(item, "mode", WORDS("bw", "bwr"), FOR_EVERY_MODE);
}

static void read_setting(element parent, chip *part) {
    setting read = {.field = xml_field(parent)};
    read.polarity = xml_byte(parent, "polarity", 0);
    read.flips = xml_byte(parent, "flips", 0);
    for (element item = xml_first(parent); item.node; item = xml_next(item))
        PUSH(read.choices, (choice){xml_text(item, "name", ""), xml_byte(item, "value", 0),
                                    xml_byte(item, "match", read.field.mask), read_mode(item)});
    word_list names = WORDS("source", "mode", "power-on", "power-off", "ending", "border",
                            "old-image", "copy", "ping-pong", "pixels");
    part->settings[xml_choice(parent, "name", names, 0)] = read;
}

static void read_timing(element item, chip *part) {
    part->timing.tail_frames = xml_int(item, "tail-frames", 0);
    part->timing.fixed_ms = xml_number(item, "fixed-ms", 0);
    part->timing.power_on_ms = xml_number(item, "power-on-ms", 0);
    part->timing.power_off_ms = xml_number(item, "power-off-ms", 0);
    part->timing.discharge_frames = xml_int(item, "discharge-frames", 0);
    part->timing.discharge_ms = xml_number(item, "discharge-ms", 0);
    part->timing.measured = xml_flag(item, "measured", false);
}

static void read_otp(element parent, otp_map *map) {
    map->ranges = xml_choice(parent, "ranges",
                             WORDS("none", "sixteenths", "degrees", "up-to", "below"), RANGES_NONE);
    map->ranges_at = xml_int(parent, "ranges-at", 0);
    map->records_at = xml_int(parent, "records-at", 0);
    map->stride = xml_int(parent, "stride", 0);
    map->count = xml_int(parent, "count", 0);
    map->unranged = xml_int(parent, "unranged", 0);
    map->second_bank = xml_int(parent, "second-bank", 0);
    map->second_bank_wins = xml_flag(parent, "second-bank-wins", false);
    map->mode_at = xml_int(parent, "mode-at", 0);
    map->border_at = xml_int(parent, "border-at", 0);
    map->border_choice_at = xml_int(parent, "border-choice-at", 0);
    if (xml_first(parent).node)
        memset(&map->copies, 0, sizeof map->copies);
    for (element item = xml_first(parent); item.node; item = xml_next(item))
        PUSH(map->copies,
             (otp_copy){xml_int(item, "from", 0), xml_int(item, "length", 1),
                        xml_byte(item, "bits", 0xff), xml_field(item), read_mode(item)});
}

/* Adds to the names that were inherited, in a list of its own. */
static void read_commands(element parent, chip *part) {
    chip own = {0};
    EACH(const command_name, inherited, part->commands)
        PUSH(own.commands, *inherited);
    for (element item = xml_first(parent); item.node; item = xml_next(item))
        PUSH(own.commands, (command_name){xml_byte(item, "code", 0), xml_text(item, "name", "")});
    part->commands = own.commands;
}

static void read_zephyr(element parent, chip *part) {
    memset(&part->zephyr_properties, 0, sizeof part->zephyr_properties);
    for (element item = xml_first(parent); item.node; item = xml_next(item))
        PUSH(part->zephyr_properties,
             (zephyr_property){xml_byte(item, "register", 0), xml_text(item, "name", ""),
                               xml_flag(item, "cell", false)});
}

static void read_child(element item, chip *part, diagnostics *log) {
    word_list sequences = WORDS("setup", "power-on", "refresh", "power-off", "sleep", "otp",
                                "window", "old", "new", "bw", "red", "load", "soft-reset");
    if (xml_is(item, "registers")) {
        read_registers(item, part, log);
    } else if (xml_is(item, "rail")) {
        part->rails[rail_parse(xml_text(item, "name", ""))] = read_scale(item);
    } else if (xml_is(item, "rates") || xml_is(item, "line-widths")) {
        part->rates = part->line_widths = (scale){0};
        *(xml_is(item, "rates") ? &part->rates : &part->line_widths) = read_scale(item);
    } else if (xml_is(item, "setting")) {
        read_setting(item, part);
    } else if (xml_is(item, "timing")) {
        read_timing(item, part);
    } else if (xml_is(item, "sequence")) {
        part->sequences[xml_choice(item, "name", sequences, 0)] = sequence_read(item, log);
    } else if (xml_is(item, "record")) {
        part->record = xml_bytes(item, "registers");
        part->record_padding = xml_int(item, "padding", 0);
    } else if (xml_is(item, "read-back")) {
        part->read_table = xml_byte(item, "table", 0);
        part->read_otp = xml_byte(item, "otp", 0);
        part->read_vcom = xml_byte(item, "vcom", 0);
    } else if (xml_is(item, "commands")) {
        read_commands(item, part);
    } else if (xml_is(item, "zephyr")) {
        read_zephyr(item, part);
    } else if (xml_is(item, "otp")) {
        read_otp(item, &part->otp);
    }
}

/* <xon> and <hazard> come in lists: giving one replaces all that were inherited. */
static void read_bit_lists(element root, chip *part) {
    chip own = {0};
    for (element item = xml_first(root); item.node; item = xml_next(item)) {
        if (xml_is(item, "xon"))
            PUSH(own.xon, xml_field(item));
        if (xml_is(item, "hazard"))
            PUSH(own.hazards,
                 (hazard){xml_field(item), xml_text(item, "effect", ""),
                          (severity)xml_choice(item, "severity", WORDS("note", "warning", "error"),
                                               SEVERITY_ERROR),
                          same(xml_text(item, "when", ""), "clear")});
    }
    if (own.xon.count)
        part->xon = own.xon;
    if (own.hazards.count)
        part->hazards = own.hazards;
}

/* A description that is like no other may leave its family out: the name of every layout starts
 * with it. */
static void read_family(element root, const chip *base, chip *part) {
    if (!base && part->layout)
        part->family = starts_with(part->layout, "uc") ? FAMILY_UC : FAMILY_SSD;
    part->family = (family)xml_choice(root, "family", WORDS("ssd", "uc"), (int)part->family);
    int limit = xml_choice(root, "vsh2", WORDS("usual", "below-vsh"), part->vsh2 == VSH2_BELOW_VSH);
    if (limit == VSH2_BELOW_VSH)
        part->vsh2 = VSH2_BELOW_VSH;
    else
        part->vsh2 = part->family == FAMILY_SSD ? VSH2_UP_TO_VSH : VSH2_ANY;
}

static void read_attributes(element root, chip *part) {
    part->id = lower_case(xml_text(root, "id", ""));
    part->at = xml_position(root);
    part->aliases = split(lower_case(xml_text(root, "aliases", "")), " ");
    part->difference = xml_text(root, "difference", NULL);
    part->layout = xml_text(root, "layout", part->layout);
    part->sources = xml_int(root, "sources", part->sources);
    part->gates = xml_int(root, "gates", part->gates);
    part->groups = xml_int(root, "groups", part->groups);
    part->groups_bwr = xml_int(root, "groups-bwr", xml_int(root, "groups", part->groups_bwr));
    part->busy_high = xml_choice(root, "busy", WORDS("low", "high"), part->busy_high);
    part->select_each_byte =
        xml_choice(root, "select", WORDS("burst", "byte"), part->select_each_byte);
    part->has_zephyr_binding = xml_flag(root, "zephyr", part->has_zephyr_binding);
    part->planes = (plane_handling)xml_choice(root, "planes", WORDS("kept", "copied", "exchanged"),
                                              (int)part->planes);
    part->ram =
        xml_choice(root, "ram", WORDS("bytes", "pixels", "single", "window", "inline", "whole"),
                   (int)part->ram);
    part->has_supply_command |=
        xml_flag(root, "otp-supply-command", false); /* it cannot be undone */
    part->takes_known_codes_only = xml_flag(root, "known-codes-only", part->takes_known_codes_only);
    part->forgets_mode_at_power_on =
        xml_flag(root, "psr-after-power-on", part->forgets_mode_at_power_on);
}

const chip *chip_read(element root, const chip *base, diagnostics *log) {
    int first = log->list.count;
    chip *part = NEW(chip);
    if (base)
        *part = *base;
    read_attributes(root, part);
    read_family(root, base, part);
    read_bit_lists(root, part);
    part->repeated = xml_repeated_children(root);
    for (element item = xml_first(root); item.node; item = xml_next(item))
        read_child(item, part, log);
    EACH(const uint8_t, code, part->record)
        if (!chip_register(part, *code))
            diag_error(log, "description", part->at,
                       "the record names register 0x%02x, which the chip lacks", *code);
    return diag_failed_since(log, first) ? NULL : part;
}
