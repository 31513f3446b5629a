/* Parses ranges, and numbers their combinations. */
#include "tune/space.h"

#include "base/parse.h"

#include <ctype.h>
#include <math.h>
#include <string.h>

static bool parse_range(const char *range, string_list *values) {
    const char *dots = strstr(range, "..");
    const char *colon = strchr(dots, ':');
    double first;
    double last;
    double step = 1;
    if (!parse_number(mem_copy(range, (size_t)(dots - range)), &first) ||
        !parse_number(mem_copy(dots + 2, strcspn(dots + 2, ":")), &last) ||
        (colon && !parse_number(colon + 1, &step)) || step <= 0 || last < first)
        return false;
    double count = fmin(floor((last - first) / step + 1e-9) + 1, MOST_CANDIDATES + 1);
    for (int i = 0; i < count; i++)
        PUSH(*values, decimal(first + i * step, 6));
    return true;
}

/* The flags are printed for a shell, so a value holds nothing that one would act on. */
static bool is_plain(const char *item) {
    for (; *item; item++)
        if (!isalnum((unsigned char)*item) && !strchr("_-+.,:=", *item))
            return false;
    return true;
}

static bool parse_dimension(const char *item, dimension *parsed) {
    const char *equals = strchr(item, '=');
    if (!equals || equals == item || !is_plain(item))
        return false;
    parsed->name = mem_copy(item, (size_t)(equals - item));
    if (strstr(equals, ".."))
        return parse_range(equals + 1, &parsed->values);
    parsed->values = split(equals + 1, ",");
    return parsed->values.count > 0;
}

space space_parse(const string_list *given, diagnostics *log) {
    space all = {.size = 1};
    EACH(const char *, item, *given) {
        dimension parsed = {0};
        if (!parse_dimension(*item, &parsed)) {
            diag_trouble(log, "usage",
                         "--vary takes NAME=A..B, rising, NAME=A..B:STEP or NAME=A,B,C, not '%s'",
                         *item);
            break;
        }
        EACH(const dimension, earlier, all.dimensions)
            if (same(earlier->name, parsed.name))
                diag_trouble(log, "usage", "%s is varied twice", parsed.name);
        PUSH(all.dimensions, parsed);
        if ((double)all.size * parsed.values.count > MOST_CANDIDATES) {
            diag_trouble(log, "usage", "that is more than the limit of %d candidates",
                         MOST_CANDIDATES);
            diag_hint(log, "narrow the ranges, or add a step, as in n=1..120:4");
            break;
        }
        all.size *= parsed.values.count;
    }
    return all;
}

const char *space_value(const space *all, long candidate, int dimension_index) {
    for (int i = all->dimensions.count - 1; i > dimension_index; i--)
        candidate /= all->dimensions.items[i].values.count;
    const string_list *values = &all->dimensions.items[dimension_index].values;
    return values->items[candidate % values->count];
}

/* Numbers by their size, and before words. */
static int compare_values(const char *a, const char *b) {
    double x;
    double y;
    bool a_is_number = parse_number(a, &x), b_is_number = parse_number(b, &y);
    if (a_is_number != b_is_number)
        return a_is_number ? -1 : 1;
    if (a_is_number && x != y)
        return x < y ? -1 : 1;
    return strcmp(a, b);
}

int space_compare(const space *all, long a, long b) {
    const char *deciding_name = NULL;
    int order = 0;
    for (int i = 0; i < all->dimensions.count; i++) {
        const char *name = all->dimensions.items[i].name;
        int own = compare_values(space_value(all, a, i), space_value(all, b, i));
        if (own && (!deciding_name || strcmp(name, deciding_name) < 0)) {
            deciding_name = name;
            order = own;
        }
    }
    return order;
}

const char *space_flags(const space *all, long candidate) {
    text flags = {0};
    for (int i = 0; i < all->dimensions.count; i++)
        text_item(
            &flags, " ",
            format("-D %s=%s", all->dimensions.items[i].name, space_value(all, candidate, i)));
    return text_string(&flags);
}
