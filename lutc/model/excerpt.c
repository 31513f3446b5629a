/* Removes or rests the groups of a copy of a waveform. */
#include "model/excerpt.h"

waveform *waveform_excerpt(const waveform *wave, const char *group, bool alone) {
    waveform *copy = waveform_copy(wave);
    bool found = false;
    copy->patch.count = 0;
    EACH(lane, item, copy->lanes) {
        int kept = 0;
        for (int i = 0; i < item->body.children.count; i++) {
            node *part = &item->body.children.items[i];
            bool is_chosen =
                same(part->name, group) || IS_ONE_OF(group, format("%d", i), format("#%d", i));
            found |= is_chosen;
            if (is_chosen && !alone)
                node_make_idle(part);
            if (is_chosen || !alone)
                item->body.children.items[kept++] = *part;
        }
        item->body.children.count = kept;
    }
    return found ? copy : NULL;
}

const char *waveform_group_list(const waveform *wave) {
    const node *body = &wave->lanes.items[0].body;
    text list = {0};
    for (int i = 0; i < body->children.count; i++) {
        const char *name = body->children.items[i].name;
        text_item(&list, ", ", name ? format("%d %s", i, name) : format("%d", i));
    }
    return text_string(&list);
}
