/* Writes what the check of a first panel found: a report to share, and descriptions to use. */
#include "base/escape.h"
#include "base/version.h"
#include "device/catalog.h"
#include "device/xml.h"
#include "job/first_panel.h"
#include "view/table.h"

enum { MIRRORED = 1 };

static const char *answer_text(const panel_findings *found, int question) {
    int answer = found->answers[question];
    return answer == NOT_ANSWERED ? "not answered" : panel_questions[question].answers[answer];
}

static const char *vcom_text(const panel_findings *found) {
    if (!found->has_vcom)
        return format("not read: %s", found->vcom_problem);
    return format("code 0x%02x, %s V", found->vcom.code, decimal(found->vcom.value, 3));
}

static table rates_table(const panel_findings *found) {
    table made = {0};
    TABLE_ROW(&made, "code", "described Hz", "measured Hz", "BUSY beyond the frames");
    EACH(const measured_rate, rate, found->rates)
        TABLE_ROW(&made, format("0x%02x", rate->described.code),
                  format("%s%s", decimal(rate->described.value, 1),
                         rate->described.trust == TRUST_GUESS ? " (a guess)" : ""),
                  rate->hz > 0 ? decimal(rate->hz, 1) : "no result",
                  rate->hz > 0 ? format("%s ms", decimal(rate->overhead_ms, 0)) : "");
    return made;
}

text first_panel_report(const panel_findings *found) {
    static const char *const subjects[QUESTION_COUNT] = {"polarity", "orientation", "position",
                                                         "cable"};
    text out = {0};
    text_printf(&out, "First panel check by lutc " LUTC_VERSION ": %s\n",
                escape_line(target_name(&found->on)));
    if (found->is_model)
        text_add(&out, "This ran on the controller model, so nothing here was measured.\n");
    table seen = {0};
    for (int i = 0; i < QUESTION_COUNT; i++)
        TABLE_ROW(&seen, subjects[i], answer_text(found, i));
    TABLE_ROW(&seen, "VCOM", vcom_text(found));
    table rates = rates_table(found);
    text_char(&out, '\n');
    table_write_text(&seen, &out);
    text_char(&out, '\n');
    table_write_text(&rates, &out);
    if (found->is_cut_short)
        text_add(&out, "\nThe check stopped before the remaining codes.\n");
    if (found->answers[ASK_MIRROR] == MIRRORED)
        text_add(
            &out,
            "\nThe new description turns the rows over. Run the check with it to confirm that.\n");
    if (found->answers[ASK_POLARITY] > AS_EXPECTED || found->answers[ASK_MIRROR] > MIRRORED ||
        found->answers[ASK_CORNER] > AS_EXPECTED)
        text_add(&out, "\nThe picture is wrong in a way that lutc cannot mend from here: the "
                       "description may be for another panel.\nMake one from a driver that works, "
                       "with lutc import DRIVER -o panel.xml.\n");
    return out;
}

static void write_code(const panel_findings *found, scale_point point, text *out) {
    static const char *const trusts[] = {"listed", "guess", "unlisted"};
    EACH(const measured_rate, rate, found->rates)
        if (rate->described.code == point.code && rate->hz > 0 && !found->is_model)
            point = (scale_point){point.code, rate->hz, TRUST_LISTED};
    text_printf(out, "    <codes from=\"%02x\" values=\"%s\" trust=\"%s\"/>\n", point.code,
                decimal(point.value, 2), trusts[point.trust]);
}

text first_panel_chip(const panel_findings *found) {
    const chip *part = found->on.chip;
    text out = {0};
    if (!found->rates.count || chip_is_line_timed(part) || !part->at.file->built_in)
        return out;
    bit_field field = part->rates.field;
    text_printf(&out,
                "<!-- The rates of one chip, from lutc's first panel check. -->\n<chip id=\"%s\" "
                "like=\"%s\">\n  <rates",
                part->id, part->id);
    if (field.mask)
        text_printf(&out, " register=\"%02x\" byte=\"%d\" mask=\"%02x\"", field.code, field.byte,
                    field.mask);
    text_add(&out, ">\n");
    EACH(const scale_point, point, part->rates.points)
        write_code(found, *point, &out);
    text_add(&out, "  </rates>\n</chip>\n");
    return out;
}

static void turn_rows_over(element root, const panel *module) {
    if (module->gate_scan == SCAN_UNKNOWN || module->is_bottom_up)
        xml_set(root, "bottom-up", module->is_bottom_up ? "false" : "true");
    else
        xml_set(root, "gate-scan",
                module->gate_scan == SCAN_ASCENDING ? "descending" : "ascending");
}

static void set_vcom(element root, double volts) {
    element item = xml_first(root);
    while (item.node && !(xml_is(item, "rail") && same(xml_text(item, "name", NULL), "vcom")))
        item = xml_next(item);
    if (!item.node)
        item = xml_add_child(root, "rail");
    xml_set(item, "name", "vcom");
    xml_set(item, "default", decimal(volts, 3));
}

text first_panel_description(const panel_findings *found, const char *chip_path, const char *path,
                             diagnostics *log) {
    const panel *module = found->on.panel;
    element root = xml_open(module->at.file, "panel", log);
    if (chip_path)
        xml_set(root, "chip", chip_path);
    else if (!module->chip->at.file->built_in)
        xml_set(root, "chip", catalog_name_in(path, module->chip->at.file->name));
    if (found->answers[ASK_MIRROR] == MIRRORED)
        turn_rows_over(root, module);
    if (found->has_vcom && found->vcom.trust != TRUST_UNLISTED)
        set_vcom(root, found->vcom.value);
    text out = {0};
    text_add(&out, xml_document_text(root));
    xml_close(root);
    return out;
}
