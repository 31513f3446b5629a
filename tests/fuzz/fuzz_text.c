/* Encodings, CSV, readings and the search for a script's keys: "OWNER KEY\n", then the file. */
#include "base/csv.h"
#include "base/utf8.h"
#include "harness.h"
#include "script/locate.h"
#include "tune/readings.h"

#include <math.h>
#include <string.h>

enum { MOST_LINES = 40 };

static void require_plain_utf8(const char *content) {
    const unsigned char *c = (const unsigned char *)content, *end = c + strlen(content);
    for (int length; c < end; c += length) {
        length = utf8_length(c, (size_t)(end - c));
        REQUIRE(length > 0 && *c != '\r');
    }
}

static void read_csv(const char *content) {
    char separator = csv_separator(content);
    for (const char *row = content; *row; row = line_after(row)) {
        int count = csv_fields(row, separator).count;
        REQUIRE(csv_field_at(row, separator, count - 1) && !csv_field_at(row, separator, count));
    }
}

static void read_readings(const source *file) {
    diagnostics log = {0};
    reading_list list = readings_parse(file, true, &log);
    readings_parse(file, false, &log);
    EACH(const reading, item, list)
        REQUIRE(isfinite(item->volts + item->ms + item->celsius + item->lightness) &&
                item->volts != 0 && item->ms >= 0);
    require_sound_findings(&log);
}

static void locate_keys(const source *file, const char *owner, const char *key) {
    int lines = 1;
    for (const char *c = file->text; *c; c++)
        lines += *c == '\n';
    line_index index = {0};
    for (int line = 0; line <= LESSER(lines + 1, MOST_LINES); line++) {
        position found = locate_key(&index, (position){file, line}, owner, key);
        REQUIRE(found.file == file && found.line >= line && found.line <= GREATER(line, lines));
    }
}

void fuzz_one(fuzz_input in) {
    const char *owner = take_word(&in, WORDS("waveform", "phase", "volts", "registers")),
               *key = take_word(&in, WORDS("name", "frames", "vsh", "44"));
    const source *file = folder_file(in, ".csv");
    read_readings(file);
    if (!file->text)
        return;
    require_plain_utf8(file->text);
    read_csv(file->text);
    locate_keys(file, owner, key);
}
