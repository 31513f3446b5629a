/* lutc play --read. */
#include "cli/player.h"
#include "cli/save.h"

#define NO_ANSWER "it is blank, or the board does not let the chip drive the data line"

static void report_vcom(const player *p, uint8_t code, diagnostics *log) {
    const char *output = option_text(p->plan.line, "-o");
    if (code == 0x00 || code == 0xff) {
        if (p->live->link->model)
            diag_warn(log, "io", NOWHERE, "VCOM reads as 0x%02x: the model's OTP is blank", code);
        else
            diag_trouble(log, "io", "VCOM reads as 0x%02x: " NO_ANSWER, code);
        return;
    }
    text byte = {0};
    text_char(&byte, code);
    if (output && !save(p->plan.line, output, &byte, log))
        return;
    scale_point point = scale_at_code(&p->live->on.chip->rails[RAIL_VCOM], code);
    player_say("VCOM is code 0x%02x, %s V%s. For a script: volts = { vcom = code(0x%02x) }", code,
               decimal(point.value, 3), point.trust == TRUST_LISTED ? "" : " (an estimate)", code);
}

/* The first byte may be a dummy. */
static bool is_all_alike(const text *bytes) {
    for (size_t i = 2; i < bytes->length; i++)
        if (bytes->bytes[i] != bytes->bytes[1])
            return false;
    return true;
}

static void save_dump(const player *p, const text *bytes, diagnostics *log) {
    if (is_all_alike(bytes))
        diag_trouble(log, "io", "every byte read as 0x%02x: " NO_ANSWER, (uint8_t)bytes->bytes[1]);
    else if (save(p->plan.line, option_text(p->plan.line, "-o"), bytes, log))
        player_say("Read %zu bytes; 'lutc import' takes the file with the same --panel.",
                   bytes->length);
}

void player_read_back(player *p, const char *name, diagnostics *log) {
    const import_request *request = &p->plan.import;
    int what = index_in("otp table vcom", name);
    if (what < 0 || !request->panel || (what != READ_VCOM && !option_flag(p->plan.line, "-o"))) {
        diag_trouble(log, "usage",
                     "--read takes vcom, otp or table, and needs --panel; the last two need -o");
        diag_hint(log, "lutc play --read otp --panel NAME --port PORT -o FILE.bin");
        return;
    }
    waveform *probe = waveform_new("read", NOWHERE);
    probe->panel.text = request->panel;
    target on;
    if (!target_of(probe, &on, log))
        return;
    if (!session_read_command(on.chip, (readable)what)) {
        diag_error(log, "unsupported", NOWHERE, "%s has no known command to read its %s",
                   on.chip->id, name);
        if (what == READ_VCOM && on.chip->read_otp)
            diag_hint(log, "each waveform in its OTP holds a VCOM: use --read otp, and 'lutc show' "
                           "on the file");
        return;
    }
    text bytes;
    const double *celsius = request->has_temperature ? &request->celsius : NULL;
    if (!player_connect(p, &on, NOWHERE, log) ||
        !session_read(p->live, (readable)what, celsius, &bytes, log))
        return;
    if (what == READ_VCOM)
        report_vcom(p, (uint8_t)bytes.bytes[VCOM_READ_BYTES - 1], log);
    else
        save_dump(p, &bytes, log);
}
