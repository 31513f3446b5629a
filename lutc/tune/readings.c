/* Finds the columns by name, and checks each value. */
#include "tune/readings.h"

#include "base/csv.h"
#include "base/parse.h"
#include "base/source.h"
#include "model/waveform.h"

#include <string.h>

enum { VOLTS, MS, CELSIUS, LEVEL, LIGHTNESS, COLUMNS };
enum { MOST_READINGS = 1000, LONGEST_ROW = 4096 };
static const char *const column_names[] = {"volts", "ms", "celsius", "level", "lightness", NULL};

typedef struct {
    int places[COLUMNS], count;
    char separator;
    bool is_of_levels;
} columns;

static bool read_header(const char *line, bool is_of_levels, columns *found) {
    *found = (columns){{-1, -1, -1, -1, -1}, 0, csv_separator(line), is_of_levels};
    string_list names = csv_fields(line, found->separator);
    for (int i = 0; i < names.count; i++) {
        int column = word_index(column_names, lower_case(names.items[i]));
        if (column >= 0)
            found->places[column] = i;
    }
    found->count = names.count;
    if (is_of_levels)
        return found->places[LEVEL] >= 0 && found->places[LIGHTNESS] >= 0;
    return found->places[VOLTS] >= 0 && found->places[MS] >= 0 && found->places[LIGHTNESS] >= 0;
}

/* Takes a decimal comma and a typographic minus. No value here needs a thousands separator. */
static bool read_number(const char *field, double *value) {
    char *plain =
        string_copy(starts_with(field, "\xe2\x88\x92") ? format("-%s", field + 3) : field);
    char *comma = strchr(plain, ',');
    if (comma)
        *comma = '.';
    return !strpbrk(plain, "xX") && parse_number(plain, value);
}

static void read_row(const char *line, const columns *layout_of, position at, reading_list *list,
                     diagnostics *log) {
    static const double least[COLUMNS] = {-40, 0, -50, 0, -1000};
    static const double most[COLUMNS] = {40, 100000, 100, MOST_LEVELS - 1, 1000};
    string_list fields = csv_fields(line, layout_of->separator);
    while (fields.count && !*LAST(fields))
        fields.count--;
    if (fields.count > layout_of->count) {
        diag_error(log, "input", at, "this row has %d values and the header %d", fields.count,
                   layout_of->count);
        diag_hint(log,
                  "a decimal comma needs quotes round the number, or semicolons between values");
        return;
    }
    double values[COLUMNS] = {[CELSIUS] = 25};
    for (int i = COLUMNS - 1; i >= 0; i--) {
        bool is_wanted = i == LIGHTNESS || i == CELSIUS || (i == LEVEL) == layout_of->is_of_levels;
        if (!is_wanted)
            continue;
        const char *field = "";
        if (layout_of->places[i] >= 0 && layout_of->places[i] < fields.count)
            field = fields.items[layout_of->places[i]];
        if (!*field && i == LIGHTNESS)
            return;
        if ((*field || i != CELSIUS) && (!read_number(field, &values[i]) || values[i] < least[i] ||
                                         values[i] > most[i] || (i == VOLTS && values[i] == 0))) {
            diag_error(log, "input", at, "%s is '%.40s', not a number from %g to %g%s",
                       column_names[i], field, least[i], most[i],
                       i == VOLTS ? " other than 0" : "");
            return;
        }
    }
    PUSH(*list,
         (reading){values[VOLTS], values[MS], values[CELSIUS], values[LIGHTNESS], values[LEVEL]});
}

reading_list readings_parse(const source *file, bool is_of_levels, diagnostics *log) {
    reading_list list = {0};
    int first = log->list.count;
    const char *cursor = source_require_text(file, log) ? file->text : "";
    columns layout_of = {0};
    bool has_header = false;
    position at = {file, 1};
    for (const char *line; log->list.count - first < 20 && (line = next_line(&cursor)); at.line++) {
        bool is_usable = strlen(line) <= LONGEST_ROW && at.line <= 4 * MOST_READINGS;
        if (is_usable && !has_header)
            has_header = read_header(line, is_of_levels, &layout_of);
        else if (is_usable && *line != '#')
            read_row(line, &layout_of, at, &list, log);
        if (!is_usable || list.count > MOST_READINGS) {
            diag_error(log, "limit", at, "readings are limited to %d short rows", MOST_READINGS);
            break;
        }
    }
    if (!has_header && !diag_failed_since(log, first))
        diag_error(log, "input", (position){file, 0}, "no row names the columns %s and lightness",
                   is_of_levels ? "level" : "volts, ms");
    if (diag_failed_since(log, first))
        return (reading_list){0};
    return list;
}
