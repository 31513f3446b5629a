/* What can be set: the rails and rates that the chip and the panel allow, and the script's
 * parameters. */
#include "base/parse.h"
#include "compile/rate.h"
#include "edit/actions.h"

#include <math.h>
#include <stdlib.h>

enum { SLOWEST_OFFERED_HZ = 10, FASTEST_OFFERED_HZ = 200, OFFERED_HZ_STEP = 5 };

typedef LIST(scale_point) point_list;

static void offer(point_list *points, scale_point added) {
    EACH(const scale_point, other, *points)
        if (fabs(other->value - added.value) < MILLIVOLT)
            return;
    if (added.trust != TRUST_UNLISTED)
        PUSH(*points, added);
}

static int by_size(const void *first, const void *second) {
    double a = fabs(((const scale_point *)first)->value);
    double b = fabs(((const scale_point *)second)->value);
    return (a > b) - (a < b);
}

/* `value` is NULL for a rail that is not sent. */
static void add_choice(cJSON *list, const char *name, const char *unit, const char *value,
                       const point_list *points) {
    if (!points->count)
        return;
    qsort(points->items, (size_t)points->count, sizeof *points->items, by_size);
    cJSON *entry = json_append_object(list);
    json_text(entry, "name", name);
    json_text(entry, "unit", unit);
    json_text(entry, "value", value ? value : "");
    cJSON *values = json_new_list(entry, "values");
    cJSON *guesses = json_new_list(entry, "guesses");
    EACH(const scale_point, point, *points) {
        json_append_text(values, decimal(point->value, 3));
        if (point->trust == TRUST_GUESS)
            json_append_text(guesses, decimal(point->value, 3));
    }
}

static void add_rates(cJSON *list, const compiled *wave) {
    const target *on = &wave->target;
    point_list points = {0};
    if (chip_is_line_timed(on->chip)) {
        for (int hz = SLOWEST_OFFERED_HZ; hz <= FASTEST_OFFERED_HZ; hz += OFFERED_HZ_STEP)
            offer(&points, rate_nearest(on, hz));
    } else {
        EACH(const scale_point, point, on->chip->rates.points)
            offer(&points, *point);
    }
    add_choice(list, "rate", "Hz", decimal(wave->rate.value, 3), &points);
}

void view_add_choices(cJSON *view, const compiled *wave) {
    const target *on = &wave->target;
    cJSON *list = json_new_list(view, "choices");
    add_rates(list, wave);
    for (int i = 0; i < RAIL_COUNT; i++) {
        const scale *codes = &on->chip->rails[i];
        if (!codes->field.mask || chip_never_sends(on->chip, codes->field))
            continue;
        quantity limit = rails_limit(on, (rail)i);
        point_list points = {0};
        EACH(const scale_point, point, codes->points)
            if (!limit.kind || fabs(point->value) <= fabs(limit.value) + MILLIVOLT)
                offer(&points, *point);
        add_choice(list, rail_name((rail)i), "V",
                   compiled_sends_rail(wave, (rail)i) ? decimal(wave->rails.volts[i], 3) : NULL,
                   &points);
    }
}

void view_add_parameters(cJSON *view, const draft *from) {
    cJSON *list = json_new_list(view, "parameters");
    EACH(const parameter_use, used, from->result.uses.parameters) {
        lua_span its_default = {0};
        bool is_written = lua_parameter_default(&from->outline, used->name, &its_default);
        const char *written = lua_span_text(&from->outline, its_default);
        const char *remark = "";
        if (draft_is_overridden(from, used->name))
            remark = "set by -D on the command line";
        else if (!is_written)
            remark = "its default is not in this script";
        else if (parse_number(used->value, &(double){0}) && !parse_number(written, &(double){0}))
            remark = format("follows %.40s until you move it", written);
        cJSON *entry = json_append_object(list);
        json_text(entry, "name", used->name);
        json_text(entry, "value", used->value);
        json_text(entry, "remark", remark);
        json_flag(entry, "can_set", is_written && !draft_is_overridden(from, used->name));
        if (isfinite(used->least))
            json_number(entry, "least", used->least);
        if (isfinite(used->most))
            json_number(entry, "most", used->most);
    }
}
