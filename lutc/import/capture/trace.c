/* A trace: what a driver sends, in the syntax of a register dump. It adds the lines "reset" and
   "wait", and "f0*4000" for a run of equal bytes. */
#include "base/parse.h"
#include "base/path.h"
#include "import/capture/capture.h"

#include <string.h>

enum { MOST_TRACE_BYTES = 16 * 1000 * 1000, LONGEST_WORD = 24, LINES_LOOKED_AT = 2000 };

/* Copies the next word of a line, as far as it fits; false at the line's end or its comment. */
static bool next_word(const char **cursor, char word[LONGEST_WORD]) {
    const char *start = *cursor + strspn(*cursor, " \t,");
    size_t length = strcspn(start, " \t,\n#:");
    if (start[length] == ':')
        length++;
    *cursor = start + length;
    size_t kept = LESSER(length, LONGEST_WORD - 1);
    memcpy(word, start, kept);
    word[kept] = '\0';
    return length > 0;
}

static bool is_keyword_line(const char *line, const char *keyword) {
    char word[LONGEST_WORD];
    return next_word(&line, word) && same(word, keyword) && !next_word(&line, word);
}

bool capture_looks_like_trace(const source *file) {
    if (same(path_extension(file->name), ".trace"))
        return true;
    if (!file->text || strpbrk(file->text, "{="))
        return false;
    bool has_keyword = false, has_command = false;
    int lines = 0;
    for (const char *line = file->text; *line && lines++ < LINES_LOOKED_AT;
         line = line_after(line)) {
        const char *cursor = line;
        char word[LONGEST_WORD];
        has_keyword |= is_keyword_line(line, "reset") || is_keyword_line(line, "wait");
        has_command |=
            next_word(&cursor, word) && strlen(word) == strlen("00:") && ends_with(word, ":");
    }
    return has_keyword && has_command;
}

typedef struct {
    const importer *run;
    bus_events *events;
    position at;
    bool has_command;
} trace_reader;

static bool report(const trace_reader *in, const char *problem, const char *word) {
    diag_error(in->run->log, "input", in->at, "'%s' %s", word, problem);
    diag_hint(in->run->log, "a line is \"COMMAND: BYTES\" in hex, more bytes for the line above, "
                            "\"reset\" or \"wait\";\n"
                            "f0*4000 is a run of equal bytes, and # starts a comment");
    return false;
}

static bool read_data(trace_reader *in, char *word) {
    char *star = strchr(word, '*');
    long count = 1;
    uint8_t byte;
    if (star)
        *star = '\0';
    bool is_valid =
        parse_hex_byte(word, &byte) && (!star || parse_whole(star + 1, 1, INT32_MAX, &count));
    if (star)
        *star = '*';
    if (!is_valid)
        return report(in, "is not a hex byte", word);
    if (!in->has_command)
        return report(in, "comes before any command", word);
    if (count > MOST_TRACE_BYTES - in->events->count) {
        diag_error(in->run->log, "limit", in->at, "the trace sends more than the limit of %d bytes",
                   MOST_TRACE_BYTES);
        return false;
    }
    for (long i = 0; i < count; i++)
        PUSH(*in->events, (bus_event){BUS_DATA | byte, in->at.line});
    return true;
}

static bool read_line(trace_reader *in, const char *line) {
    if (is_keyword_line(line, "reset")) {
        PUSH(*in->events, (bus_event){BUS_RESET, in->at.line});
        in->has_command = false;
        return true;
    }
    if (is_keyword_line(line, "wait"))
        return true;
    char word[LONGEST_WORD];
    for (bool is_first = true; next_word(&line, word); is_first = false) {
        if (!is_first || !ends_with(word, ":")) {
            if (!read_data(in, word))
                return false;
            continue;
        }
        uint8_t command;
        word[strlen(word) - 1] = '\0';
        if (!parse_hex_byte(word, &command))
            return report(in, "is not a command in hex", word);
        PUSH(*in->events, (bus_event){command, in->at.line});
        in->has_command = true;
    }
    return true;
}

bool capture_read_trace(const importer *run, bus_events *events) {
    trace_reader in = {run, events, {run->file, 1}, false};
    for (const char *line = run->file->text; *line; line = line_after(line), in.at.line++)
        if (!read_line(&in, line))
            return false;
    return true;
}
