/* Finds a waveform's chip and panel, and checks that a user's chip suits its layout. */
#include "layout/target.h"

#include "base/suggest.h"
#include "device/catalog.h"
#include "device/guard.h"
#include "layout/fields.h"

static const char *name_of(const char *id, position described) {
    return described.file->built_in ? id : described.file->name;
}

target target_of_chip(const chip *part, color_mode mode) {
    return (target){part,        NULL,         layout_find(part->layout),  mode,
                    part->gates, {0, 1, 2, 3}, name_of(part->id, part->at)};
}

int target_row_of_code(const target *on, int code) {
    for (int row = 0; row < PIXEL_ROWS; row++)
        if (on->gray_codes[row] == code)
            return row;
    return code;
}

bool target_has_xon(const target *on) {
    return on->layout->has_xon_bits || (chip_has_table_per_row(on->chip) && on->chip->xon.count);
}

bool target_has_otp(const target *on) {
    return !on->panel || !on->panel->has_blank_otp;
}

const char *target_name(const target *on) {
    return on->panel ? format("%s (%s)", on->panel->id, on->chip->id) : on->chip->id;
}

bool targets_share_a_panel(const target *a, const target *b) {
    return a->chip == b->chip && (!a->panel || !b->panel || a->panel == b->panel);
}

const ink *target_ink(const target *on) {
    return on->panel ? &on->panel->ink : &default_ink;
}

static bool has_room(const chip *part, bit_field field) {
    const register_spec *spec = chip_register(part, field.code);
    return spec && field.byte < spec->length;
}

static const char *rate_problem(const chip *part, const layout *shape) {
    const scale *codes = chip_is_line_timed(part) ? &part->line_widths : &part->rates;
    if (!codes->points.count)
        return "it has neither <rates> nor <line-widths>";
    if ((shape->rate != RATE_IN_REGISTER) != !codes->field.mask)
        return "its frame rate is not where the layout keeps it";
    if (codes->field.mask && !has_room(part, codes->field))
        return "its frame rate is in a register that it lacks";
    if (codes == &part->line_widths && !chip_register(part, SSD_DUMMY_LINES))
        return "<line-widths> needs register 3a";
    EACH(const scale_point, point, codes->points)
        if (point->value < 0.1 || point->code > (codes->field.mask ? 255u : 15u))
            return "one of its rate codes is out of range";
    return scale_highest(codes) > 0 ? NULL : "all of its rate codes are unlisted";
}

static const char *table_problem(const chip *part, const layout *shape) {
    for (int mode = MODE_BW; mode <= MODE_BWR; mode++) {
        target on = target_of_chip(part, (color_mode)mode);
        int groups = chip_groups(part, on.mode);
        int fixed = shape->fixed_groups[mode];
        if (mode == MODE_BWR && !groups)
            continue; /* it has no such mode */
        if (groups < 1 || groups > MOST_GROUPS || (fixed && groups != fixed))
            return "its number of groups does not suit the layout";
        field_list fields = fields_map(&on, chip_register(part, UC_LUTBD) != NULL);
        EACH(const table_field, field, fields) {
            if (!has_room(part, field->bits))
                return format("the layout needs byte %d of register %02x", field->bits.byte,
                              field->bits.code);
            if (field->kind != FIELD_XON && !chip_is_table(part, field->bits.code))
                return format("register %02x must be a table", field->bits.code);
        }
    }
    return NULL;
}

static const char *chip_problem(const chip *part, const layout *shape) {
    if (part->family != shape->family)
        return "the layout belongs to the other family of chips";
    if (!part->gates || !part->sources)
        return "it does not give its sources and gates";
    for (int i = 0; i < RAIL_COUNT; i++)
        if ((part->rails[i].field.mask || i <= RAIL_VSL) && !has_room(part, part->rails[i].field))
            return format("rail %s is missing, or in a register that it lacks", rail_name((rail)i));
    for (int i = 0; i <= SETTING_BORDER; i++) {
        const setting *item = &part->settings[i];
        if ((item->choices.count || i == SETTING_SOURCE) && !has_room(part, item->field))
            return "a setting is missing, or in a register that it lacks";
    }
    const char *problem = rate_problem(part, shape);
    return problem ? problem : table_problem(part, shape);
}

static void check_chip(const chip *part, diagnostics *log) {
    const layout *shape = layout_find(part->layout);
    if (!shape) {
        string_list names = layout_names();
        const char *given = part->layout ? part->layout : "";
        diag_error(log, "description", part->at, "unknown layout '%s'", given);
        diag_hint(log, "%s", suggest(given, &names, "layouts"));
        return;
    }
    const char *problem = chip_problem(part, shape);
    if (problem)
        diag_error(log, "description", part->at, "%s cannot use layout %s: %s", part->id,
                   shape->name, problem);
}

static bool find_device(const waveform *wave, target *found, diagnostics *log) {
    if (!wave->chip.text && !wave->panel.text) {
        diag_error(log, "device", wave->at, "no chip or panel is named");
        diag_hint(log, "add panel = \"...\" or chip = \"...\", or pass --panel or --chip;\n"
                       "'lutc list panels' and 'lutc list chips' give the names");
        return false;
    }
    const panel *module = wave->panel.text ? catalog_panel(wave->files, wave->panel, log) : NULL;
    if (wave->panel.text && !module)
        return false;
    const chip *part;
    if (wave->chip.text)
        part = catalog_chip(wave->files, wave->chip, log);
    else if (module)
        part = module->chip;
    else
        part = NULL;
    if (!part)
        return false;
    if (module && module->chip != part) {
        diag_error(log, "device", wave->chip.at, "panel %s has chip %s, not %s", module->id,
                   module->chip->id, part->id);
        return false;
    }
    *found = target_of_chip(part, wave->mode);
    found->panel = module;
    if (module)
        found->device = name_of(module->id, module->at);
    return true;
}

bool target_of(const waveform *wave, target *found, diagnostics *log) {
    int first = log->list.count;
    if (!find_device(wave, found, log))
        return false;
    const chip *part = found->chip;
    if (!part->at.file->built_in) /* the tests check the built-in ones */
        check_chip(part, log);
    if (diag_failed_since(log, first))
        return false;
    guard_descriptions(part, found->panel, log);
    if (wave->gates)
        found->gates = wave->gates;
    else if (found->panel)
        found->gates = found->panel->height;
    else
        found->gates = part->gates;
    for (int row = 0; row < PIXEL_ROWS; row++)
        found->gray_codes[row] = wave->gray_codes[row];
    if (found->gates > part->gates)
        diag_error(log, "range", wave->at, "%d gates, but %s has %d", found->gates, part->id,
                   part->gates);
    if (part->ram == RAM_SINGLE && wave->mode != MODE_BW)
        diag_error(log, "unsupported", wave->at, "mode %s needs two image planes and %s has one",
                   mode_name(wave->mode), part->id);
    else if (!chip_has_mode(part, wave->mode))
        diag_error(log, "unsupported", wave->at, "%s has no mode %s%s", part->id,
                   mode_name(wave->mode),
                   part->takes_known_codes_only ? " that any driver is seen to use" : "");
    return !diag_failed_since(log, first);
}

bool target_of_panel(file_set *files, const char *name, target *found, diagnostics *log) {
    waveform *probe = waveform_new(name, NOWHERE);
    probe->files = files;
    probe->panel.text = name;
    return target_of(probe, found, log);
}
