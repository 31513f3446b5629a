/* Splits rows at their separator, outside quotes. */
#include "base/csv.h"

#include <string.h>

char csv_separator(const char *header) {
    if (strchr(header, ';'))
        return ';';
    if (strchr(header, '\t'))
        return '\t';
    return ',';
}

static const char *field_end(const char *c, char separator) {
    for (bool quoted = false; *c && *c != '\n' && (quoted || *c != separator); c++)
        if (*c == '"')
            quoted = !quoted;
    return c;
}

const char *csv_field_at(const char *row, char separator, int index) {
    for (; index > 0; index--) {
        row = field_end(row, separator);
        if (*row++ != separator)
            return NULL;
    }
    return row;
}

string_list csv_fields(const char *row, char separator) {
    string_list fields = {0};
    for (; row; row = csv_field_at(row, separator, 1)) {
        text field = {0};
        for (const char *c = row, *end = field_end(row, separator); c < end; c++)
            if (*c != '"')
                text_char(&field, *c);
        PUSH(fields, trimmed(text_string(&field)));
    }
    return fields;
}
