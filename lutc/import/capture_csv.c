/* CSV from sigrok or Saleae: a line for each sample of the pins, or for each decoded byte. */
#include "base/csv.h"
#include "import/capture.h"

#include <stdlib.h>
#include <string.h>

enum { HEADER_WITHIN_LINES = 30 };

/* sigrok names its channels in a comment, and may leave only "logic" in the header. */
static string_list names_in(const char *line, char separator, const string_list *commented) {
    string_list names = csv_fields(line, separator);
    int logic = 0;
    EACH(const char *, name, names)
        if (same(*name, "logic") && logic < commented->count)
            *name = commented->items[logic++];
    return names;
}

typedef struct {
    const char *rows;
    string_list names;
    char separator;
    int line;
} csv_header;

static bool find_header(const import_job *job, csv_header *header) {
    const char *cursor = job->file->text;
    string_list commented = {0};
    for (int number = 1; number <= HEADER_WITHIN_LINES && *cursor; number++) {
        if (strcspn(cursor, "\n") > 4096)
            return false;
        const char *line = next_line(&cursor), *list = strstr(line, "): ");
        if (starts_with(line, "; Channels") && list)
            commented = csv_fields(list + 3, ',');
        char separator = csv_separator(line);
        string_list names = names_in(line, separator, &commented);
        spi_decoder spi = spi_find_pins(job, &names, NULL);
        bool is_generic = names.count && (starts_with(lower_case(LAST(names)), "channel") ||
                                          strstr(line, "logic"));
        if (*line != ';' && names.count > 1 && (spi.channels[PIN_MOSI] >= 0 || is_generic)) {
            *header = (csv_header){cursor, names, separator, number};
            return true;
        }
    }
    return false;
}

bool capture_looks_like_csv(const import_job *job) {
    return find_header(job, &(csv_header){0});
}

/* Saleae writes 0x32, 0b00110010 or 50, as its display is set. Returns -1 for anything else. */
static long value_of(const char *field, int bare_base) {
    field += strspn(field, " \"'");
    bool is_binary =
        field[0] == '0' && (field[1] == 'b' || field[1] == 'B') && strspn(field + 2, "01 ") >= 8;
    bool is_hex = field[0] == '0' && (field[1] == 'x' || field[1] == 'X');
    if (is_binary) {
        long value = 0;
        for (field += 2; *field && strchr("01 ", *field) && value < 0x200; field++)
            value = *field == ' ' ? value : 2 * value + (*field - '0');
        return value;
    }
    char *end;
    long value =
        *field && !strchr(",;\t\n", *field) ? strtol(field, &end, is_hex ? 16 : bare_base) : -1;
    if (value >= 0 && *end == '.') /* a spreadsheet's 1.0 */
        end += 1 + strspn(end + 1, "0");
    return value >= 0 && end > field && strchr(",;\t\n\"' hH", *end) ? value : -1;
}

static bool is_blank(const char *field) {
    return !field || strchr(",;\t\n", field[strspn(field, " \"")]);
}

/* Bare numbers are decimal unless one of them has a letter or a leading zero. */
static int base_of_column(const csv_header *header, int column) {
    for (const char *row = header->rows; *row; row = csv_next_row(row)) {
        const char *field = csv_field_at(row, header->separator, column);
        if (is_blank(field))
            continue;
        field += strspn(field, " \"");
        if (value_of(field, 10) != value_of(field, 16) &&
            (value_of(field, 10) < 0 || *field == '0'))
            return 16;
        if (field[strspn(field, "0123456789")] == 'h' || starts_with(field, "00"))
            return 16;
    }
    return 10;
}

static bool read_row(const csv_header *header, const char *row, int line, int base,
                     spi_decoder *spi) {
    long values[PIN_COUNT] = {[PIN_RESET] = 1};
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        if (spi->channels[pin] < 0)
            continue;
        const char *field = csv_field_at(row, header->separator, spi->channels[pin]);
        if (is_blank(field) && pin <= PIN_MOSI)
            return true; /* such as Saleae's "enable" rows */
        values[pin] = is_blank(field) ? spi->levels[pin] : value_of(field, base);
        if (values[pin] < 0 || values[pin] > (spi->three_wire ? 0x1ff : 0xff))
            return false;
        spi->levels[pin] = values[pin] & 1;
    }
    if (spi->channels[PIN_CLK] >= 0)
        spi_sample(spi, line);
    else
        PUSH(*spi->events,
             (bus_event){(int)values[PIN_MOSI] | (spi->levels[PIN_DC] ? BUS_DATA : 0), line});
    return true;
}

bool capture_read_csv(const import_job *job, bus_events *events) {
    csv_header header;
    if (!find_header(job, &header)) {
        diag_error(job->log, "input", (position){job->file, 0},
                   "no line near the top names the capture's channels");
        return false;
    }
    spi_decoder spi = spi_find_pins(job, &header.names, events);
    bool has_clock = spi.channels[PIN_CLK] >= 0 || spi.channels[PIN_MOSI] < 0;
    if (!spi_has_pins(job, &spi, &header.names, has_clock, (position){job->file, header.line}))
        return false;
    int base = has_clock ? 10 : base_of_column(&header, spi.channels[PIN_MOSI]),
        line = header.line + 1;
    for (const char *row = header.rows; *row; row = csv_next_row(row), line++) {
        if (starts_with(row, "# ") || starts_with(row, "; ") || starts_with(row, "META") ||
            read_row(&header, row, line, base, &spi))
            continue;
        diag_error(job->log, "input", (position){job->file, line}, "a value in this row is not %s",
                   has_clock ? "0 or 1" : "a byte");
        diag_hint(job->log, has_clock ? "only samples may follow the header"
                                      : "export with the radix set to hexadecimal");
        return false;
    }
    return true;
}
