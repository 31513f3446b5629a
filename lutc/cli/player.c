#include "cli/player.h"

#include "base/escape.h"

#include <stdio.h>

void player_say(const char *pattern, ...) {
    text line = {0};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&line, pattern, arguments);
    va_end(arguments);
    puts(escape_line(line.bytes));
    fflush(stdout);
}

bool player_connect(player *p, const target *on, position at, diagnostics *log) {
    if (!on->panel) {
        diag_error(log, "device", at,
                   "playing needs a panel, for its size and set-up: pass --panel");
        return false;
    }
    if (p->live &&
        (!same(on->panel->id, p->live->on.panel->id) || !same(on->chip->id, p->live->on.chip->id) ||
         on->panel->width != p->live->shown.width || on->panel->height != p->live->shown.height)) {
        diag_error(log, "device", at, "this is for %s, but the panel in use is %s", target_name(on),
                   target_name(&p->live->on));
        return false;
    }
    if (!p->live && (p->live = session_open(p->port, on, p->spi_hz, p->home, log)) &&
        p->live->link->model)
        player_say("This is the controller model, not a panel: pass --port for hardware.");
    p->link_failed |= !p->live;
    return p->live != NULL;
}
