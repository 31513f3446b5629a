/* Picks the refresh that a waveform is to take over, and fits the waveform to it. */
#include "job/patch_otp.h"

#include "check/gate.h"
#include "compile/rate.h"
#include "job/patch_inputs.h"
#include "patch/advice.h"
#include "patch/driver_checks.h"
#include "patch/fit.h"

#include <string.h>

static const char *name_of(const otp_refresh *played) {
    return played->mode == MODE_GRAY4 ? "gray4" : fit_kind_name(played->kind);
}

static const otp_refresh *choose_refresh(const otp_driver *driver, const compiled *own,
                                         const char *replaced, diagnostics *log) {
    color_mode mode = own->target.mode;
    const char *wanted = mode == MODE_GRAY4 ? "gray4" : fit_kind_name(fit_kind_of(own));
    if (replaced)
        wanted = replaced;
    text others = {0};
    const otp_refresh *in_mode = NULL;
    EACH(const otp_refresh, played, driver->refreshes) {
        if (played->mode == mode && same(name_of(played), wanted))
            return played;
        if (played->mode == mode)
            in_mode = played;
        text_item(&others, "\n",
                  format("it has %s, in mode %s: %s", name_of(played), mode_name(played->mode),
                         played->calls));
    }
    diag_error(log, "input", (position){driver->code->files.items[0], 0},
               "lutc found no %.100s refresh in mode %s here for %s to take over", wanted,
               mode_name(mode), own->source->name);
    if (in_mode)
        text_printf(&others, "\nto replace that one all the same, pass --replace %s",
                    name_of(in_mode));
    diag_hint(log, "%s", text_string(&others));
    return NULL;
}

static void take_register(waveform *wave, const chip *part, const reg *sent) {
    const register_spec *spec = chip_register(part, sent->code);
    reg *taken = regset_put(&wave->registers, sent->code, spec->reset, spec->length);
    memcpy(taken->bytes, sent->bytes, (size_t)LESSER(sent->length, spec->length));
}

/* The checks must see the border and VCOM that will play, which stay the driver's. */
static waveform *with_drivers_settings(const compiled *own, const otp_refresh *played) {
    const chip *part = own->target.chip;
    waveform *wave = waveform_copy(own->source);
    wave->registers = regset_copy(&wave->registers);
    int border = part->settings[SETTING_BORDER].field.code;
    if (chip_register(part, border)) {
        const reg *sent = regset_find(&played->sent, border);
        wave->border.text = NULL;
        take_register(wave, part, sent ? sent : &(reg){.code = border, .bytes = (uint8_t[1]){0}});
    }
    const reg *vcom = regset_find(&played->sent, part->rails[RAIL_VCOM].field.code);
    if (vcom) {
        wave->volts[RAIL_VCOM] = (quantity){0};
        take_register(wave, part, vcom);
    }
    if (played->mode == MODE_GRAY4)
        memcpy(wave->gray_codes, played->gray_codes, sizeof wave->gray_codes);
    return wave;
}

static bool has_gray_order(const load_request *request, const otp_refresh *played, waveform *wave,
                           position at, import_uses *uses, diagnostics *log) {
    if (request->import.gray_order.count) {
        uses->gray_order = waveform_set_gray_order(wave, &request->import.gray_order);
        return true;
    }
    const uint8_t *codes = played->gray_codes;
    if (played->has_gray_codes)
        diag_warn(log, "guessed", at,
                  "the caller's pixel value 0 is taken to be black, so the RAM values run "
                  "%d,%d,%d,%d from black to white",
                  codes[0], codes[1], codes[2], codes[3]);
    else
        diag_error(log, "input", at, "lutc did not see which RAM value the driver gives each grey");
    diag_hint(log, "--gray-order gives the RAM values from black to white");
    return played->has_gray_codes;
}

static const compiled *read_for_driver(const load_request *request, const otp_driver *driver,
                                       import_uses *uses, diagnostics *log) {
    waveform *blank = waveform_new("driver", NOWHERE);
    blank->panel.text = request->import.panel;
    if (!blank->panel.text)
        blank->chip.text = request->import.chip ? request->import.chip : driver->part->id;
    if (chip_is_line_timed(driver->part))
        blank->gates = rate_gates(driver->part, &driver->refreshes.items[0].sent, 0);
    return patch_read_waveform(request, &(compiled){.source = blank}, NULL, uses, log);
}

void patch_otp_driver(const load_request *request, const otp_driver *driver, const char *replaced,
                      patch_result *result, diagnostics *log) {
    import_uses *uses = &result->uses.readers;
    const compiled *own = read_for_driver(request, driver, uses, log);
    const otp_refresh *played = own ? choose_refresh(driver, own, replaced, log) : NULL;
    if (!played)
        return;
    if (played->refresh_at < 0) {
        diag_error(log, "unsupported", (position){driver->code->files.items[0], 0},
                   "the %s refresh (%s) shares its code with another kind, which would play the "
                   "table too",
                   name_of(played), played->calls);
        diag_hint(log, "give it a function of its own that starts the refresh, and patch again");
        return;
    }
    position at = code_position_of(driver->code, played->refresh_at);
    waveform *fitted = with_drivers_settings(own, played);
    if (played->mode == MODE_GRAY4 && !has_gray_order(request, played, fitted, at, uses, log))
        return;
    diagnostics findings = {0};
    const compiled *wave = gate_admit(load_apply_request(request, fitted), &findings);
    if (wave && played->kind == REFRESH_PARTIAL)
        fit_check_border(NULL, wave, at, &findings);
    EACH(const diagnostic, finding, findings.list)
        if (!same(finding->check, "raw-replaced") && !same(finding->check, "otp-selected"))
            PUSH(log->list, *finding);
    if (!wave || !wave->passed)
        return;
    int first = log->list.count;
    if (compiled_needs_old_image(wave) && !played->supplies_old_image)
        report_no_old_image(at, "the driver does not supply it for this refresh", log);
    advice_write(driver, played, wave, &result->shown, log);
    if (!diag_failed_since(log, first))
        diag_note(log, "input", at, "this replaces the OTP waveform of the %s refresh: %s",
                  name_of(played), played->calls);
}
