/* Turns the rows of each level into bits of the two planes. */
#include "emit/passes.h"

pass_entry_list passes_ending_at(const compiled_list *waves, int index) {
    pass_entry_list entries = {0};
    const pass_place *last = &waves->items[index]->source->pass;
    if (!last->set || last->index + 1 != last->count || last->index > index)
        return entries;
    for (int i = index - last->index; i <= index; i++) {
        const waveform *wave = waves->items[i]->source;
        pass_entry entry = {.name = wave->name};
        for (int level = 0; level < last->levels; level++) {
            unsigned code = wave->gray_codes[wave->pass.rows[level]];
            entry.first_plane |= (code >> 1) << level;
            entry.second_plane |= (code & 1) << level;
        }
        PUSH(entries, entry);
    }
    return entries;
}

void write_pass_table(text *out, const syntax *language, const compiled_list *waves, int index,
                      const char *before_name, const char *after_name, const char *closing) {
    pass_entry_list entries = passes_ending_at(waves, index);
    if (!entries.count)
        return;
    text_char(out, '\n');
    write_comment(out, language,
                  "The passes in order. Bit n of the two numbers is level n's bit in the first and "
                  "the second plane.");
    text_printf(out, "%s%s_PASSES%s\n", before_name,
                constant_prefix(waves->items[index]->source->pass.set), after_name);
    EACH(const pass_entry, entry, entries)
        text_printf(out, "    (0x%04x, 0x%04x, %s_UPLOAD),\n", entry->first_plane,
                    entry->second_plane, constant_prefix(entry->name));
    text_printf(out, "%s\n", closing);
}
