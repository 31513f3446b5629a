/* What `make size` links: set-up, two planes, a refresh and sleep. Its own bytes are not counted,
 * and nor are the callbacks, which any driver needs. */
#include "lutc.h"

#include "size_waveform.h"

int show(lutc_display *display, const uint8_t *shown, const uint8_t *wanted, size_t size);

int show(lutc_display *display, const uint8_t *shown, const uint8_t *wanted, size_t size) {
    lutc_panel_init(display, &full_panel);
    lutc_panel_begin(display, &full_panel, LUTC_OLD);
    lutc_panel_write(display, shown, size);
    lutc_panel_begin(display, &full_panel, LUTC_NEW);
    lutc_panel_write(display, wanted, size);
    lutc_refresh(display, &full_waveform);
    return lutc_panel_sleep(display, &full_panel);
}
