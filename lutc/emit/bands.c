/* Turns the edges of bands into whole degrees for firmware. */
#include "emit/bands.h"

bool ends_its_set(const compiled_list *waves, int index) {
    const pass_place *place = &waves->items[index]->source->pass;
    if (place->set)
        return place->index + 1 == place->count;
    return index + 1 == waves->count ||
           !same(waves->items[index + 1]->source->band.set, waves->items[index]->source->band.set);
}

/* With no OTP to fall back on, each temperature goes to the nearest band. */
static void cover_every_degree(const band_entry_list *entries) {
    entries->items[0].coldest = INT8_MIN;
    LAST(*entries).warmest = INT8_MAX;
    for (int i = 1; i < entries->count; i++) {
        band_entry *colder = &entries->items[i - 1];
        band_entry *warmer = &entries->items[i];
        colder->warmest += (warmer->coldest - colder->warmest) / 2;
        warmer->coldest = colder->warmest + 1;
    }
}

band_entry_list bands_ending_at(const compiled_list *waves, int index) {
    const char *set = waves->items[index]->source->band.set;
    band_entry_list entries = {0};
    if (!ends_its_set(waves, index))
        return entries;
    for (int i = 0; i <= index; i++) {
        const waveform *wave = waves->items[i]->source;
        int warmest = i == index ? wave->band.to : wave->band.to - 1;
        if (same(wave->band.set, set))
            PUSH(entries, (band_entry){wave->name, wave->band.from, LESSER(warmest, INT8_MAX)});
    }
    if (entries.count && !target_has_otp(&waves->items[index]->target))
        cover_every_degree(&entries);
    return entries;
}

void write_band_table(text *out, const syntax *language, const compiled_list *waves, int index,
                      const char *before_name, const char *after_name, const char *closing) {
    band_entry_list bands = bands_ending_at(waves, index);
    if (!bands.count)
        return;
    text_char(out, '\n');
    write_comment(
        out, language,
        target_has_otp(&waves->items[index]->target)
            ? "Coldest and warmest whole degree C of each band; outside them, use the OTP waveform."
            : "Coldest and warmest whole degree C of each band. The panel's OTP is blank, so they "
              "leave no gap.");
    text_printf(out, "%s%s_BANDS%s\n", before_name,
                constant_prefix(waves->items[index]->source->band.set), after_name);
    EACH(const band_entry, entry, bands)
        text_printf(out, "    (%d, %d, %s_UPLOAD),\n", entry->coldest, entry->warmest,
                    constant_prefix(entry->name));
    text_printf(out, "%s\n", closing);
}
