/* Prints groups and phases as the chip plays them, and the registers. */
#include "view/listing.h"

#include "base/escape.h"
#include "compile/explain.h"
#include "view/summary.h"
#include "view/usage.h"

typedef struct {
    const compiled *wave;
    unsigned rows;
    text *out;
    int letter; /* of the next phase in its slot */
} printer;

static double node_ms(const printer *p, const node *tree) {
    double ms = tree->is_group ? 0 : tree->frames * p->wave->timeline.frame_ms[tree->rate_index];
    EACH(const node, child, tree->children)
        ms += node_ms(p, child) * tree->times;
    return ms;
}

static void write_phase(printer *p, const node *phase, const char *label, int depth) {
    const char *levels = levels_text(p->wave->target.mode, phase->levels, p->rows);
    if (phase->frames <= 0)
        return;
    text_printf(p->out, "%*s%s %4.0f frame%s %s", 2 * depth, "", label, phase->frames,
                phase->frames == 1 ? ", " : "s,", explain_ms(p->wave, node_ms(p, phase)));
    text_pad(p->out, 36);
    text_printf(p->out, " %s\n", *levels ? levels : "rest");
}

static const char *group_facts(const printer *p, const node *group) {
    text facts = {0};
    if (group->times > 1)
        text_printf(&facts, "%.0f runs, ", group->times);
    if (group->xon)
        text_add(&facts, "XON, ");
    if (group->rate_index)
        text_printf(&facts, "%s Hz, ", decimal(compiled_rate(p->wave, group->rate_index).value, 2));
    return text_string(&facts);
}

static void write_inside(printer *p, const node *group, int depth) {
    EACH(const node, child, group->children) {
        if (!child->is_group) {
            write_phase(p, child, p->wave->encoded ? format("%c", 'A' + p->letter++) : "-", depth);
            continue;
        }
        p->letter += p->letter % 2;
        text_printf(p->out, "%*s%s%s:\n", 2 * depth, "", group_facts(p, child),
                    plural((long)child->frames, "frame"));
        write_inside(p, child, depth + 1);
        p->letter += p->letter % 2;
    }
}

static void write_lane(printer *p, const node *body) {
    for (int i = 0; i < body->children.count; i++) {
        const node *group = &body->children.items[i];
        const char *name = group->name ? format(" \"%s\"", escape_line(group->name)) : "";
        p->letter = 0;
        if (!group->is_group) {
            write_phase(p, group, format("phase %-2d", i), 1);
        } else if (group->frames > 0) {
            text_printf(p->out, "  group %d%s: %s%s, %s\n", i, name, group_facts(p, group),
                        plural((long)group->frames, "frame"),
                        explain_ms(p->wave, node_ms(p, group)));
            write_inside(p, group, 2);
        }
    }
    if (body->frames <= 0)
        text_add(p->out, "  no frames\n");
}

static void listing_groups(const compiled *wave, text *out) {
    text_printf(out, "%s\n%s, %s%s\n", escape_line(summary_title(wave)),
                plural(wave->timeline.frames, "frame"),
                explain_ms(wave, timeline_ms(&wave->timeline)),
                wave->encoded ? "" : "; the chip cannot hold this, so it is shown as written");
    usage_write(wave, out);
    EACH(const lane, item, wave->played) {
        string_list names = row_set_names(wave->target.mode, item->rows);
        text_add(out, wave->played.count > 1 ? format("\nrows %s:\n", join(&names, ", ")) : "\n");
        write_lane(&(printer){wave, item->rows, out, 0}, &item->body);
    }
}

static void write_registers(const compiled *wave, bool each_byte, text *out) {
    text_char(out, '\n');
    EACH(const reg, item, wave->registers) {
        bool is_table = chip_is_table(wave->target.chip, item->code);
        if (!each_byte && !is_table)
            text_printf(out, "  0x%02X = %-15s %s\n", item->code,
                        hex_string(item->bytes, item->length),
                        explain_lines(wave, item).items[0].meaning);
        if (!each_byte || (is_table && !wave->encoded))
            continue;
        text_printf(out, "  0x%02X, %s\n", item->code, explain_register(wave, item));
        for (int at = 0; at < item->length; at++)
            text_printf(out, "    %3d  %02x  %s\n", at, item->bytes[at],
                        explain_byte(wave, item, at));
    }
}

void listing_write(const compiled_list *waves, bool each_byte, text *out) {
    EACH(const compiled *, wave, *waves) {
        const band *range = &(*wave)->source->band;
        if (out->length)
            text_char(out, '\n');
        if (range->set)
            text_printf(out, "From %d to %d °C: ", range->from, range->to);
        listing_groups(*wave, out);
        write_registers(*wave, each_byte, out);
    }
}
