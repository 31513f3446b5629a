/* Describes the settings and the planes that a driver gives a waveform. */
#include "view/usage.h"

#include "compile/explain.h"
#include "layout/settings.h"

const char *usage_planes(const compiled *wave) {
    const bool *is_written = wave->source->driver->writes_plane;
    const char *names[] = {"old", "new"};
    if (wave->target.mode == MODE_BWR) {
        bool red_is_first = wave->target.chip->family == FAMILY_SSD;
        names[0] = red_is_first ? "red" : "bw";
        names[1] = red_is_first ? "bw" : "red";
    }
    text planes = {0};
    for (int i = 0; i < COUNT_OF(names); i++)
        if (is_written[i])
            text_item(&planes, " and ", names[i]);
    return planes.length ? planes.bytes : "none";
}

static const char *old_image_words(const char *how) {
    if (same(how, "written"))
        return "the driver writes the old image";
    if (same(how, "copied"))
        return "the chip copies the new image to the old";
    if (same(how, "ping-pong"))
        return "the chip keeps the old image by ping-pong";
    return "the old image is not supplied";
}

void usage_write(const compiled *wave, text *out) {
    const driver_facts *facts = wave->source->driver;
    const target *on = &wave->target;
    if (!facts)
        return;
    const char *border = border_read(on, &wave->registers);
    text_printf(out, "  played by  %s%s\n", facts->calls,
                facts->is_played ? "" : " (loaded; no refresh was found)");
    text_printf(out, "  settings   %s Hz, %s\n", decimal(wave->rate.value, 2), explain_rails(wave));
    text_printf(out, "             mode %s, border %s", mode_name(on->mode),
                border ? border : "as its register says");
    if (on->mode == MODE_GRAY4)
        text_printf(out, ", grey order %d,%d,%d,%d", on->gray_codes[0], on->gray_codes[1],
                    on->gray_codes[2], on->gray_codes[3]);
    if (facts->update)
        text_printf(out, ", update %s", facts->update);
    text_printf(out, "\n  planes     %s", usage_planes(wave));
    if (on->mode == MODE_BW)
        text_printf(out, "; %s", old_image_words(facts->old_image));
    text_char(out, '\n');
}
