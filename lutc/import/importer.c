/* Fits the registers that a reader found to the chip, and says what was missing. */
#include "import/importer.h"

#include "base/path.h"
#include "compile/lift.h"
#include "compile/rate.h"
#include "device/catalog.h"
#include "device/guard.h"
#include "import/omitted.h"
#include "import/plausible.h"
#include "import/sizes.h"
#include "layout/settings.h"

#include <string.h>

const char *importer_default_name(const source *file) {
    return same(file->name, "<stdin>") ? "imported" : path_stem(file->name);
}

waveform *importer_new_waveform(const importer *run, const char *name, position at) {
    waveform *wave = waveform_new(name ? name : importer_default_name(run->file), at);
    wave->files = run->files;
    if (run->inferred)
        wave->chip = (located_text){run->inferred->id, at};
    wave->mode = MODE_COUNT; /* not known yet */
    return wave;
}

const chip *importer_chip(const importer *run, const waveform *labelled) {
    const import_request *request = run->request;
    diagnostics ignored = {0};
    const panel *module = NULL;
    if (request->panel)
        module = catalog_panel(run->files, (located_text){request->panel, NOWHERE}, &ignored);
    if (request->chip || module) {
        if (request->chip)
            return catalog_chip(run->files, (located_text){request->chip, NOWHERE}, &ignored);
        return module->chip;
    }
    if (labelled && labelled->chip.text)
        return catalog_chip(run->files, labelled->chip, &ignored);
    return run->inferred;
}

void importer_report_foreign_chip(const importer *run, position at) {
    diag_error(run->log, "device", at,
               "the chip here is not built in: pass its description with --chip");
}

static void choose_device(const importer *run, waveform *wave, const chip *part) {
    const import_request *request = run->request;
    const chip *labelled = NULL;
    if (wave->chip.text)
        labelled = catalog_chip(run->files, wave->chip, &(diagnostics){0});
    if (labelled && labelled != part) {
        diag_warn(run->log, "implausible", wave->at,
                  "this says that it is for %s, but it is read as %s", labelled->id, part->id);
        diag_hint(run->log, "to carry it over instead, use --to %s",
                  request->panel ? request->panel : request->chip);
        wave->gates = 0;
    }
    if (request->panel || (request->chip && labelled != part)) {
        wave->chip = (located_text){request->chip, NOWHERE};
        wave->panel = (located_text){request->panel, NOWHERE};
    }
    if (wave->panel.text && !(request->chip && request->panel))
        wave->chip.text = NULL;
}

static color_mode choose_mode(const importer *run, const waveform *wave, const chip *part,
                              const regset *found) {
    target plain = target_of_chip(part, MODE_BW);
    const char *selected = plain.layout ? setting_read(&plain, found, SETTING_MODE) : NULL;
    color_mode mode = run->request->has_mode ? run->request->mode : wave->mode;
    if (mode == MODE_COUNT && selected)
        return same(selected, "bwr") ? MODE_BWR : MODE_BW;
    if (mode == MODE_COUNT) {
        const panel *module =
            wave->panel.text ? catalog_panel(run->files, wave->panel, &(diagnostics){0}) : NULL;
        return module && module->has_red ? MODE_BWR : MODE_BW;
    }
    if (selected && same(selected, "bwr") != (mode == MODE_BWR))
        diag_warn(run->log, "implausible", wave->at,
                  "register 0x%02X selects mode %s, but the table is read as %s",
                  part->settings[SETTING_MODE].field.code, selected, mode_name(mode));
    return mode;
}

static void report_table_size(const importer *run, const chip *part, const reg *sent,
                              const regset *found, position at) {
    const char *others = sizes_chips_for_tables(found);
    diag_error(run->log, "input", at, "table 0x%02X has %s, but %s takes %d", sent->code,
               plural(sent->length, "byte"), part->id, chip_register(part, sent->code)->length);
    if (*others)
        diag_hint(run->log, "that length suits %s; to convert it, name that chip and add --to %s",
                  others, part->id);
    else if (sent->code == SSD_LUT && sent->length >= chip_record_bytes(part) &&
             sent->length <= chip_record_bytes(part) + part->record_padding)
        diag_hint(
            run->log,
            "the bytes after the table belong to other commands; as plain hex, lutc splits them");
}

/* Drivers send fewer or more bytes than a register has; the chip keeps the rest, or drops them. */
static void fit_register(const importer *run, const target *on, const reg *sent,
                         const regset *found, regset *fitted, position at) {
    const register_spec *spec = chip_register(on->chip, sent->code);
    if (spec->is_table && !sizes_table_fits(on->chip, sent)) {
        report_table_size(run, on->chip, sent, found, at);
        return;
    }
    reg *item = regset_put(fitted, spec->code, spec->reset, spec->length);
    item->at = at;
    memcpy(item->bytes, sent->bytes, (size_t)LESSER(sent->length, spec->length));
    if (spec->is_table && sent->length != spec->length)
        diag_note(run->log, "input", at, "table 0x%02X has %s and %s takes %d: %s", sent->code,
                  plural(sent->length, "byte"), on->chip->id, spec->length,
                  sent->length < spec->length ? "it is padded with zeros"
                                              : "the rest are zeros and are dropped");
}

static void add_missing_tables(const importer *run, const target *on, regset *fitted, position at) {
    text missing = {0};
    EACH(const register_spec, spec, on->chip->registers) {
        if (chip_needs_table(on->chip, spec->code, on->mode) && !regset_find(fitted, spec->code))
            text_item(&missing, ", ", format("0x%02X", spec->code));
    }
    if (missing.length)
        diag_warn(run->log, "guessed", at, "there is no table for %s; it is taken to be all zeros",
                  missing.bytes);
}

static bool has_a_table(const chip *part, const regset *found) {
    EACH(const reg, item, *found)
        if (chip_is_table(part, item->code))
            return true;
    return false;
}

static regset fit_registers(const importer *run, const target *on, const regset *found,
                            position at) {
    regset fitted = {0};
    guard_registers(on->chip, found, at, run->log);
    EACH(const reg, sent, *found)
        if (chip_never_sends(on->chip, (bit_field){sent->code, 0, WHOLE_BYTE}))
            diag_error(run->log, "unseen-code", sent->at.file ? sent->at : at,
                       "this sets register 0x%02X, whose codes on %s are not known", sent->code,
                       on->chip->id);
        else if (chip_register(on->chip, sent->code) &&
                 !guard_forbids(on->chip, sent->code, sent->bytes, sent->length))
            fit_register(run, on, sent, found, &fitted, sent->at.file ? sent->at : at);
    return fitted;
}

/* A driver's surplus bytes are dropped, but a user's are a sign of the wrong chip's values. */
static bool given_registers_fit(const importer *run, const chip *part) {
    EACH(const reg, given, run->request->registers) {
        const register_spec *spec = chip_register(part, given->code);
        if (spec ? spec->is_table || given->length <= spec->length
                 : given->code == SSD_DRIVER_OUTPUT && chip_is_line_timed(part))
            continue;
        diag_error(run->log, "input", NOWHERE, "--reg %02x: %s", given->code,
                   spec ? format("%s takes %s there, not %d", part->id,
                                 plural(spec->length, "byte"), given->length)
                        : format("that is no waveform register of %s", part->id));
        return false;
    }
    return true;
}

static bool can_add(const importer *run, const chip *part, const regset *found,
                    const waveform *wave) {
    position at = wave->at;
    const reg *first_table = regset_find(found, UC_LUTC);
    if (first_table && sizes_refuse_four_colors(run, at, "table 0x20", first_table->length))
        return false;
    if (!part && wave->chip.text) {
        importer_report_foreign_chip(run, at);
    } else if (!part) {
        sizes_report_no_chip(run, at, "its tables", sizes_chips_for_tables(found));
    } else if (run->waves.count == MOST_IMPORTED) {
        diag_error(run->log, "limit", at, "a file can hold at most %d waveforms", MOST_IMPORTED);
    } else if (!has_a_table(part, found)) {
        const char *chips = sizes_chips_for_tables(found);
        diag_error(run->log, "input", at, "there is no table for %s here%s%s", part->id,
                   *chips ? "; these tables suit " : "", chips);
    } else {
        return given_registers_fit(run, part);
    }
    return false;
}

static void choose_target(const importer *run, waveform *wave, const chip *part,
                          const regset *found) {
    choose_device(run, wave, part);
    color_mode labelled = wave->mode;
    wave->mode = choose_mode(run, wave, part, found);
    if (wave->mode != labelled || wave->mode == MODE_BW)
        wave->held_rows = 0;
    if (wave->mode != MODE_GRAY4)
        waveform_set_gray_order(wave,
                                &(byte_list){(uint8_t[]){0, 1, 2, 3}, PIXEL_ROWS, PIXEL_ROWS});
    else if (run->request->gray_order.count)
        run->uses->gray_order = waveform_set_gray_order(wave, &run->request->gray_order);
    if (chip_is_line_timed(part))
        wave->gates = rate_gates(part, found, wave->gates);
    if (wave->gates == part->gates + 1) { /* the register holds one less than the count */
        diag_warn(run->log, "guessed", wave->at,
                  "0x01 asks for %d gates, one more than %s has; it is taken to scan %d",
                  wave->gates, part->id, part->gates);
        wave->gates = part->gates;
    }
}

bool importer_failed_since(const importer *run, int first) {
    for (int i = first; i < run->log->list.count; i++)
        if (run->log->list.items[i].severity == SEVERITY_ERROR &&
            !same(run->log->list.items[i].check, "otp-program"))
            return true;
    return false;
}

void importer_add(importer *run, waveform *wave, const regset *found) {
    regset all = regset_copy(found);
    run->uses->registers = true;
    EACH(const reg, extra, run->request->registers)
        regset_put(&all, extra->code, extra->bytes, extra->length);
    const chip *part = importer_chip(run, wave);
    if (!can_add(run, part, &all, wave))
        return;
    choose_target(run, wave, part, &all);
    target on;
    if (!target_of(wave, &on, run->log))
        return;
    int first = run->log->list.count;
    regset fitted = fit_registers(run, &on, &all, wave->at);
    if (importer_failed_since(run, first))
        return;
    add_missing_tables(run, &on, &fitted, wave->at);
    omitted_fill_in(run, wave, &on, &fitted);
    lift(wave, &on, &fitted, run->log);
    plausible_check(wave, &on, &fitted, run->log);
    const char *name = lower_case(wave->name);
    if (!run->request->has_mode && on.mode == MODE_BW && run->request->arrays.count &&
        (strstr(name, "gray") || strstr(name, "grey")))
        diag_warn(run->log, "guessed", wave->at,
                  "%s is read as black and white; if it draws greys, pass --mode gray4",
                  wave->name);
    PUSH(run->waves, wave);
}

void importer_hint_fault(const fault *item, diagnostics *log) {
    if (item->kind == FAULT_OLD_IMAGE_LOST)
        diag_hint(log, "after waking, write the image that is on the panel to the old plane, or do "
                       "a full refresh first");
    else if (item->kind == FAULT_TEMPERATURE)
        diag_hint(log, "clear bit 5 of that 0x22, as in D7 for F7, to play the waveform for the "
                       "forced temperature");
}

void importer_hint_rails(const chip *part, diagnostics *log) {
    diag_hint(
        log, "a picture can fade while they are on, above all in sunlight; once BUSY ends, send %s",
        part->family == FAMILY_SSD ? "0x22 = 83 and 0x20" : "0x02");
}
