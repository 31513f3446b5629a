/* Judges the planes and the update command that were seen with a driver's table. */
#include "patch/driver_checks.h"

#include "import/origins.h"

void report_no_old_image(position at, const char *why, diagnostics *log) {
    diag_error(log, "protocol", at, "the new waveform needs the old image, and %s", why);
    diag_hint(log,
              "unchanged pixels would be driven as changed ones, or changed ones not at all;\nuse "
              "a waveform that treats every pixel by its new colour alone, such as "
              "ghost_reduce,\nor pass --allow protocol if your firmware does supply the old image");
}

void check_driver(const compiled *host, diagnostics *log) {
    const driver_facts *facts = host->source->driver;
    if (host->source->origins->is_lost_to_otp)
        diag_error(log, "protocol", host->source->at,
                   "on SSD chips bb_epaper keeps a table only in a panel's fast sequence: its "
                   "other refreshes load OTP over it");
    else if (!facts)
        diag_warn(log, "guessed", host->source->at,
                  "lutc did not follow the code that sends this, so it has not seen the planes or "
                  "the update command");
    else if (facts->is_exchanged_at_times)
        diag_error(log, "protocol", host->source->at,
                   "the driver would play kw and wk of the new waveform the wrong way round on "
                   "every second refresh");
    else if (host->target.mode == MODE_BWR && facts->draws_red_alone)
        diag_error(log, "protocol", host->source->at,
                   "the driver sends its image to the red plane alone, so its black or its white "
                   "would be driven as red");
    if (!facts && host->target.chip->planes == PLANES_EXCHANGED)
        diag_warn(
            log, "protocol", host->source->at,
            "%s exchanges its planes after each refresh, so the driver must reset it in between",
            host->target.chip->id);
}

/* Without code to follow, only a table that needs the old image itself shows that it is there. */
void check_old_image_supplied(const compiled *host, diagnostics *log) {
    const driver_facts *facts = host->source->driver;
    bool is_followed = facts && facts->is_played;
    if (is_followed && same(facts->old_image, "none") && compiled_needs_old_image(host))
        diag_warn(log, "protocol", host->source->at,
                  "the new waveform needs the old image, as the driver's own does, but lutc did "
                  "not see %s supply it",
                  facts->calls);
    else if (is_followed && same(facts->old_image, "none"))
        report_no_old_image(
            host->source->at,
            format("the driver does not supply it for %s (%s)", host->source->name, facts->calls),
            log);
    else if (!is_followed && !compiled_needs_old_image(host))
        report_no_old_image(host->source->at, "nothing here shows that the driver supplies it",
                            log);
    else if (host->target.chip->ram != RAM_SINGLE && host->target.chip->planes == PLANES_KEPT)
        diag_note(log, "protocol", host->source->at,
                  "before the first such refresh, your firmware must have put the shown image in "
                  "both planes; filling both with one colour will not clear the panel");
}
