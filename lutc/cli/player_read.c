/* lutc play --read. */
#include "cli/player.h"
#include "cli/save.h"

void player_read_back(player *p, const char *what, diagnostics *log) {
    const import_request *request = &p->plan.import;
    const char *output = option_text(p->plan.line, "-o");
    waveform *probe = waveform_new("read", NOWHERE);
    probe->panel.text = request->panel;
    target on;
    text bytes;
    if (index_in("otp table", what) < 0 || !output || !request->panel)
        diag_trouble(
            log, "usage",
            "write it as: lutc play --read otp|table --panel NAME --port PORT -o FILE.bin");
    if (diag_failed(log) || !target_of(probe, &on, log))
        return;
    if (!(same(what, "otp") ? on.chip->read_otp : on.chip->read_table)) {
        diag_error(log, "unsupported", NOWHERE, "%s has no known command to read its %s",
                   on.chip->id, what);
    } else if (player_connect(p, &on, NOWHERE, log) &&
               session_read(p->live, same(what, "otp"),
                            request->has_temperature ? &request->celsius : NULL, &bytes, log)) {
        size_t alike = 1;
        while (alike + 1 < bytes.length && bytes.bytes[alike] == bytes.bytes[alike + 1])
            alike++;
        if (alike + 1 == bytes.length)
            diag_trouble(log, "io",
                         "every byte read as 0x%02x: it is blank, or the board does not let the "
                         "chip drive the data line",
                         (uint8_t)bytes.bytes[1]);
        else if (save(p->plan.line, output, &bytes, log))
            player_say("Read %zu bytes; 'lutc import' takes the file with the same --panel.",
                       bytes.length);
    }
}
