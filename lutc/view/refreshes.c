/* Puts refreshes into words. */
#include "view/refreshes.h"

#include "base/escape.h"

enum { LINE_WIDTH = 100, INDENT = 13 };

static const char *bytes_of(const reg *item) {
    return item ? hex_string(item->bytes, item->length) : "not sent";
}

static const char *title_of(const chip *part, int code) {
    const char *name = chip_command_name(part, code);
    return name ? format("0x%02X, %s", code, name) : format("0x%02X", code);
}

static const char *source_words(const refresh *played) {
    if (!played->from_otp)
        return "a table";
    return played->temperature_forced ? format("OTP for a forced %d °C", played->celsius) : "OTP";
}

/* Which is which depends on the panel's colours, which the bus need not show. */
static const char *plane_words(const refresh_summary *one) {
    bool is_ssd = one->part->family == FAMILY_SSD;
    text planes = {0};
    if (one->played.wrote_plane[PLANE_OLD])
        text_item(&planes, " and ", is_ssd ? "0x26" : "0x10");
    if (one->played.wrote_plane[PLANE_NEW])
        text_item(&planes, " and ", is_ssd ? "0x24" : "0x13");
    return planes.length ? planes.bytes : "none";
}

static const char *afterwards_words(const refresh *played) {
    switch (played->afterwards) {
    case AFTER_RAILS_ON:
        return "the rails stay on, and RAM is kept";
    case AFTER_RAILS_OFF:
        return "the chip powers off, and RAM is kept";
    case AFTER_SLEEP:
        return "deep sleep, which keeps RAM";
    default:
        return "deep sleep, which loses RAM";
    }
}

static void write_settings(const refresh_summary *one, text *out) {
    string_list items = {0};
    EACH(const reg, item, one->played.settings)
        PUSH(items, format("0x%02X = %s", item->code, bytes_of(item)));
    EACH(const uint8_t, code, one->unknown)
        PUSH(items, format("0x%02X unknown", *code));
    size_t line_start = out->length;
    text_printf(out, "  settings   %s", items.count ? "" : "as after a reset");
    for (int i = 0; i < items.count; i++) {
        text item = {0};
        text_printf(&item, "%s%s", items.items[i], i + 1 < items.count ? "," : "");
        if (i > 0 && out->length - line_start + item.length >= LINE_WIDTH) {
            line_start = out->length + 1;
            text_printf(out, "\n%*s", INDENT, "");
        } else if (i > 0) {
            text_char(out, ' ');
        }
        text_add(out, item.bytes);
    }
    text_char(out, '\n');
}

void refreshes_write_otp(const refresh_summaries *all, text *out) {
    EACH(const refresh_summary, one, *all) {
        if (!one->played.from_otp)
            continue;
        text_printf(out, "%s: plays %s on %s\n  played by  %s\n", escape_line(one->name),
                    source_words(&one->played), one->part->id, escape_line(one->played_by));
        write_settings(one, out);
        text_printf(out, "  planes     %s\n  afterwards %s\n", plane_words(one),
                    afterwards_words(&one->played));
    }
}

void refreshes_write_afterwards(const refresh_summaries *all, const char *name, text *out) {
    EACH(const refresh_summary, one, *all)
        if (!one->played.from_otp && same(one->name, name))
            text_printf(out, "  afterwards %s\n", afterwards_words(&one->played));
}

void refreshes_add_json(cJSON *report, const refresh_summaries *all) {
    static const char *const afterwards[] = {[AFTER_RAILS_ON] = "rails-on",
                                             [AFTER_RAILS_OFF] = "rails-off",
                                             [AFTER_SLEEP] = "sleep",
                                             [AFTER_SLEEP_WITHOUT_RAM] = "sleep-without-ram"};
    cJSON *list = JSON(cJSON_AddArrayToObject)(report, "refreshes");
    EACH(const refresh_summary, one, *all) {
        const refresh *played = &one->played;
        cJSON *object = json_append_object(list);
        json_text(object, "name", one->name);
        json_text(object, "source", played->from_otp ? "otp" : "table");
        json_text(object, "played_by", one->played_by);
        regset sent = regset_copy(&played->settings);
        EACH(const reg, item, played->registers)
            if (chip_is_table(one->part, item->code))
                regset_put(&sent, item->code, item->bytes, item->length);
        json_add_registers(object, &sent);
        cJSON *unknown = JSON(cJSON_AddArrayToObject)(object, "unknown");
        EACH(const uint8_t, code, one->unknown)
            json_append_text(unknown, format("%02x", *code));
        if (played->temperature_forced)
            json_number(object, "forced_celsius", played->celsius);
        json_text(object, "planes", plane_words(one));
        json_text(object, "afterwards", afterwards[played->afterwards]);
    }
}

static bool is_unknown(const refresh_summary *one, int code) {
    EACH(const uint8_t, unknown, one->unknown)
        if (*unknown == code)
            return true;
    return false;
}

static bool compare_words(const char *label, const char *a, const char *b, text *out) {
    if (!same(a, b))
        text_printf(out, "  %s: %s -> %s\n", label, a, b);
    return same(a, b);
}

static bool compare_pair(const refresh_summary *a, const refresh_summary *b, text *out) {
    bool equal = compare_words("plays", source_words(&a->played), source_words(&b->played), out);
    bool are_tables = !a->played.from_otp && !b->played.from_otp;
    for (int code = 0; code < REGISTER_COUNT; code++) {
        if (are_tables && chip_register(a->part, code))
            continue; /* the waveforms are compared by themselves */
        if (is_unknown(a, code) || is_unknown(b, code))
            text_printf(out, "  %s: not known, so not compared\n", title_of(a->part, code));
        else
            equal &= compare_words(title_of(a->part, code),
                                   bytes_of(regset_find(&a->played.settings, code)),
                                   bytes_of(regset_find(&b->played.settings, code)), out);
    }
    equal &= compare_words("planes", plane_words(a), plane_words(b), out);
    equal &= compare_words("afterwards", afterwards_words(&a->played), afterwards_words(&b->played),
                           out);
    return equal;
}

/* Tables pair up in their order, as waveforms do, and the others by their names. */
static int partner_of(const refresh_summary *one, const refresh_summaries *among,
                      const bool *is_paired) {
    for (int i = 0; i < among->count && !one->played.from_otp; i++)
        if (!is_paired[i] && !among->items[i].played.from_otp)
            return i;
    for (int i = 0; i < among->count; i++)
        if (!is_paired[i] && same(among->items[i].name, one->name))
            return i;
    return -1;
}

bool refreshes_compare(const refresh_summaries *a, const refresh_summaries *b, text *out) {
    bool equal = true;
    bool *is_paired = NEW_ARRAY(bool, b->count + 1);
    EACH(const refresh_summary, one, *a) {
        int partner = partner_of(one, b, is_paired);
        if (partner < 0) {
            text_printf(out, "%s: only in the first\n", escape_line(one->name));
            equal = false;
            continue;
        }
        is_paired[partner] = true;
        text found = {0};
        equal &= compare_pair(one, &b->items[partner], &found);
        if (found.length)
            text_printf(out, "the refresh %s:\n%s", escape_line(one->name), found.bytes);
    }
    for (int i = 0; i < b->count; i++) {
        if (!is_paired[i])
            text_printf(out, "%s: only in the second\n", escape_line(b->items[i].name));
        equal &= is_paired[i];
    }
    return equal;
}
