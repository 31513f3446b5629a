/* Joins the slots that came from one named group. */
#include "view/sections.h"

static const node *longest_body(const lane_list *lanes) {
    const lane *longest = lanes->items;
    EACH(const lane, item, *lanes)
        if (item->body.frames > longest->body.frames)
            longest = item;
    return &longest->body;
}

static void add_times(const section_list *sections, const timeline *played) {
    int index = 0;
    int used = 0;
    double now = 0;
    EACH(section, part, *sections) {
        part->start_ms = now;
        for (int left = part->frames; left && index < played->segments.count;) {
            const segment *stretch = &played->segments.items[index];
            int frames = LESSER(left, stretch->frames - used);
            part->ms += frames * played->frame_ms[stretch->drive.rate_index];
            part->xon |= stretch->drive.xon;
            left -= frames;
            used += frames;
            if (used == stretch->frames) {
                used = 0;
                index++;
            }
        }
        now += part->ms;
    }
}

section_list sections_of(const compiled *wave) {
    const node *body = longest_body(&wave->played);
    section_list sections = {0};
    for (int i = 0; i < body->children.count; i++) {
        const node *group = &body->children.items[i];
        bool overflows = sections.count >= 4 * MOST_GROUPS; /* only a waveform that does not fit */
        if (sections.count && (overflows || (group->name && group->name == LAST(sections).name))) {
            LAST(sections).frames += (int)group->frames;
            LAST(sections).runs = 1;
        } else if (group->frames > 0) {
            PUSH(sections, (section){i, group->name, (int)group->frames,
                                     group->is_group ? (int)group->times : 1, 0, 0, false});
        }
    }
    add_times(&sections, &wave->timeline);
    return sections;
}

const char *section_title(const compiled *wave, const section *part) {
    if (part->name)
        return part->name;
    return format("%s %d", layout_slot_name(wave->target.layout), part->number);
}
