/* Finds what is missing. The panel's value comes first, and then the chip's reset value. */
#include "import/omitted.h"

#include "compile/rails.h"
#include "compile/rate.h"
#include "device/commands.h"

#include <string.h>

typedef struct {
    text names, options;
} omissions;

static void omit(omissions *all, const char *name, int code) {
    if (name)
        text_item(&all->names, ", ", name);
    text_printf(&all->options, " --reg %02x=...", code);
}

/* False if the panel says nothing of that register. */
static bool take_from_panel(const target *on, int code, regset *fitted) {
    if (!on->panel)
        return false;
    bool is_given = regset_find(&on->panel->registers, code) != NULL;
    for (int i = 0; i < RAIL_COUNT; i++)
        is_given |= on->panel->volts[i].kind && on->chip->rails[i].field.code == code;
    regset all = chip_reset_registers(on->chip);
    const reg *value = regset_find(&all, code);
    if (!is_given || !value)
        return false;
    const reg *own = regset_find(&on->panel->registers, code);
    if (own)
        memcpy(value->bytes, own->bytes, (size_t)LESSER(own->length, value->length));
    rails_write(on, &(waveform){0}, &all, &(diagnostics){0});
    regset_put(fitted, code, value->bytes, value->length);
    return true;
}

static void fill_in(const importer *run, const target *on, const char *name, int code,
                    regset *fitted, omissions sources[2]) {
    if (chip_never_sends(on->chip, (bit_field){(uint8_t)code, 0, WHOLE_BYTE}))
        return;
    bool is_panels = !run->is_from_reset && take_from_panel(on, code, fitted);
    omit(&sources[is_panels], name, code);
}

static void report(const importer *run, const waveform *wave, const target *on,
                   const omissions sources[2], bool changes_drive) {
    text used = {0};
    if (sources[1].names.length)
        text_printf(&used, "for %s the panel's value is used", sources[1].names.bytes);
    if (sources[0].names.length)
        text_item(&used, ", and ",
                  format("%sthe reset values of %s, or lutc's defaults, are used",
                         used.length ? "for the rest " : "", on->chip->id));
    text names = {0};
    for (int i = 1; i >= 0; i--)
        if (sources[i].names.length)
            text_item(&names, ", ", sources[i].names.bytes);
    if (run->is_from_reset) {
        diag_add(run->log, changes_drive && wave->driver ? SEVERITY_WARNING : SEVERITY_NOTE,
                 "guessed", wave->at,
                 "nothing sets %s after the reset, so the reset values of %s play", names.bytes,
                 on->chip->id);
        return;
    }
    diag_add(run->log, changes_drive ? SEVERITY_WARNING : SEVERITY_NOTE, "guessed", wave->at,
             "%s %s; %s", wave->driver ? "lutc found no code that sets" : "the input does not give",
             names.bytes, used.bytes);
    diag_hint(run->log, "if the driver sends them, pass its bytes, with commas between:%s%s",
              text_string(&sources[1].options), text_string(&sources[0].options));
}

void omitted_fill_in(const importer *run, const waveform *wave, const target *on, regset *fitted) {
    const chip *part = on->chip;
    bit_field rails = part->rails[RAIL_VSH].field;
    bit_field vcom = part->rails[RAIL_VCOM].field;
    bit_field border = part->settings[SETTING_BORDER].field;
    omissions sources[2] = {0}; /* the chip, and the panel */
    bool is_line_timed = chip_is_line_timed(part);
    if (on->layout->rate == RATE_IN_REGISTER && !rate_is_in(on, fitted)) {
        fill_in(run, on, "the frame rate", is_line_timed ? SSD_DUMMY_LINES : part->rates.field.code,
                fitted, sources);
        if (is_line_timed)
            omit(&sources[0], NULL, part->line_widths.field.code);
    }
    if (is_line_timed && !wave->gates && !on->panel)
        omit(&sources[0], "the gate count", SSD_DRIVER_OUTPUT);
    if (!regset_has(fitted, rails))
        fill_in(run, on, "the rails", rails.code, fitted, sources);
    bit_field pixels = part->settings[SETTING_PIXELS].field;
    if (pixels.mask && !regset_has(fitted, pixels))
        omit(&sources[0], "which pixels are driven", pixels.code);
    bool changes_drive = sources[0].names.length || sources[1].names.length;
    if (!regset_has(fitted, border))
        fill_in(run, on, "the border", border.code, fitted, sources);
    /* A full set of registers may leave VCOM alone on purpose. */
    if (!sources[0].names.length && !sources[1].names.length && !wave->driver)
        return;
    if (!regset_has(fitted, vcom))
        fill_in(run, on, "VCOM", vcom.code, fitted, sources);
    if (sources[0].names.length || sources[1].names.length)
        report(run, wave, on, sources, changes_drive || (wave->driver && !run->is_from_reset));
}
