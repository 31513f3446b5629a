/* A trace: what a driver sends, in the syntax of a register dump. It adds the lines "reset" and
   "wait", and "f0*4000" for a run of equal bytes. In a log, other text stands among those lines,
   and at their ends. */
#include "base/parse.h"
#include "base/path.h"
#include "import/capture/capture.h"

#include <ctype.h>
#include <string.h>

enum { MOST_TRACE_BYTES = 16 * 1000 * 1000, LONGEST_WORD = 24, LINES_LOOKED_AT = 2000 };
enum { LONGEST_DAMAGED_WORD = 4, LONGEST_TABLE = 256, FEWEST_COMMANDS_AMONG_TEXT = 4 };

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

static bool parse_command(const char *word, uint8_t *command) {
    char digits[LONGEST_WORD];
    if (!ends_with(word, ":"))
        return false;
    size_t length = strlen(word) - 1;
    memcpy(digits, word, length);
    digits[length] = '\0';
    return parse_hex_byte(digits, command);
}

static bool parse_run(const char *word, uint8_t *byte, long *count) {
    char digits[LONGEST_WORD] = {0};
    size_t length = strcspn(word, "*");
    memcpy(digits, word, length);
    *count = 1;
    return parse_hex_byte(digits, byte) &&
           (!word[length] || parse_whole(word + length + 1, 1, INT32_MAX, count));
}

bool capture_looks_like_trace(const source *file) {
    const char *extension = path_extension(file->name);
    if (same(extension, ".trace"))
        return true;
    if (!file->text || has_source_extension(file))
        return false;
    bool has_keyword = false;
    int commands = 0;
    int lines = 0;
    for (const char *line = file->text; *line && lines++ < LINES_LOOKED_AT;
         line = line_after(line)) {
        uint32_t speaker;
        char *cleaned = log_line_cleaned(line, &speaker);
        const char *cursor = cleaned;
        char word[LONGEST_WORD];
        uint8_t command;
        has_keyword |= is_keyword_line(cleaned, "reset") || is_keyword_line(cleaned, "wait");
        if (next_word(&cursor, word) && strlen(word) == strlen("00:") &&
            parse_command(word, &command)) {
            commands++;
            has_keyword |= speaker && same(extension, ".log");
        }
        mem_free(cleaned);
    }
    return has_keyword && commands >= (strpbrk(file->text, "{=") ? FEWEST_COMMANDS_AMONG_TEXT : 1);
}

typedef struct {
    const importer *run;
    bus_events *events;
    position at;
    int command_at;  /* among the events; -1 if none is open */
    position damage; /* in that command's data */
    char damaged_word[LONGEST_WORD];
    uint32_t speaker, command_speaker; /* of this line, and of the open command's */
    bool has_leading_zero;
    int first_short_byte;       /* its line, or 0 */
    int skipped, first_skipped; /* lines, or the ends of lines */
} trace_reader;

static bool report(const trace_reader *in, position at, const char *problem, const char *word) {
    diag_error(in->run->log, "input", at, "'%s' %s", word, problem);
    diag_hint(in->run->log, "a line is \"COMMAND: BYTES\" in hex, more bytes for the line above, "
                            "\"reset\" or \"wait\";\n"
                            "f0*4000 is a run of equal bytes, and # starts a comment");
    return false;
}

static void skip(trace_reader *in) {
    if (!in->skipped++)
        in->first_skipped = in->at.line;
}

/* A serial line that cannot keep up damages images, which changes no waveform. */
static bool close_command(trace_reader *in) {
    bool is_image = in->command_at >= 0 && in->events->count - in->command_at > LONGEST_TABLE;
    if (in->damage.line && !is_image)
        return report(in, in->damage, "is not a hex byte", in->damaged_word);
    if (in->damage.line)
        diag_warn(in->run->log, "input", in->damage,
                  "this image is damaged at '%s', so its later bytes may be out of place",
                  in->damaged_word);
    in->damage.line = 0;
    in->command_at = -1;
    return true;
}

static bool add_data(trace_reader *in, uint8_t byte, long count, const char *word) {
    if (in->command_at < 0)
        return report(in, in->at, "comes before any command", word);
    if (count > MOST_TRACE_BYTES - in->events->count) {
        diag_error(in->run->log, "limit", in->at, "the trace sends more than the limit of %d bytes",
                   MOST_TRACE_BYTES);
        return false;
    }
    for (long i = 0; i < count; i++)
        PUSH(*in->events, (bus_event){BUS_DATA | byte, in->at.line});
    return true;
}

/* How the words of some text divide into bytes and others. */
typedef struct {
    int bytes, others;
} word_counts;

static word_counts count_words(const char *rest) {
    word_counts counts = {0};
    char word[LONGEST_WORD];
    uint8_t byte;
    long count;
    while (next_word(&rest, word)) {
        if (parse_run(word, &byte, &count))
            counts.bytes++;
        else
            counts.others++;
    }
    return counts;
}

/* The three printed lines end no line, so the program's next message stands right after a byte. */
static bool starts_message(const char *word, const char *rest) {
    word_counts after = count_words(rest);
    if (after.bytes > after.others)
        return false;
    return after.others > 0 || (strlen(word) > LONGEST_DAMAGED_WORD && !strchr(word, '*'));
}

static bool read_byte_before_message(trace_reader *in, const char *word) {
    char digits[] = {word[0], word[1], '\0'};
    uint8_t byte;
    if (isupper((unsigned char)word[0]) || !word[1] || !parse_hex_byte(digits, &byte))
        return true;
    /* "30: battery low" may be a message as a whole. */
    if (islower((unsigned char)word[0]) && islower((unsigned char)word[1]) &&
        islower((unsigned char)word[2])) {
        diag_warn(in->run->log, "guessed", in->at,
                  "'%s' is read as the byte %s and the start of a message", word, digits);
        diag_hint(in->run->log,
                  "put a space after the byte, or delete the line if it is all a message");
    }
    return add_data(in, byte, 1, word);
}

static bool read_data(trace_reader *in, const char *rest) {
    char word[LONGEST_WORD];
    for (bool follows_space = *rest == ' '; next_word(&rest, word); follows_space = true) {
        uint8_t byte;
        long count;
        if (parse_run(word, &byte, &count)) {
            in->has_leading_zero |= word[0] == '0' && isxdigit((unsigned char)word[1]);
            if (!word[1] && !in->first_short_byte)
                in->first_short_byte = in->at.line;
            if (!add_data(in, byte, count, word))
                return false;
        } else if (!in->damage.line &&
                   (starts_message(word, rest) || (!follows_space && !count_words(rest).bytes &&
                                                   !isdigit((unsigned char)word[0])))) {
            skip(in);
            return !follows_space || read_byte_before_message(in, word);
        } else if (!in->damage.line) {
            in->damage = in->at;
            memcpy(in->damaged_word, word, LONGEST_WORD);
        }
    }
    return true;
}

static bool read_line(trace_reader *in, const char *line) {
    const char *rest = line;
    char word[LONGEST_WORD];
    uint8_t command;
    if (!next_word(&rest, word) || is_keyword_line(line, "wait"))
        return true;
    /* A message may follow this too, with no space between. */
    bool is_reset =
        is_keyword_line(line, "reset") ||
        (starts_with(word, "reset") && !IS_ONE_OF(word, "resets", "resetting", "resetting...") &&
         word[strlen("reset")] && word[strlen("reset")] != ':');
    if (is_reset) {
        bool is_whole = close_command(in);
        PUSH(*in->events, (bus_event){BUS_RESET, in->at.line});
        return is_whole;
    }
    if (parse_command(word, &command)) {
        if (!close_command(in))
            return false;
        in->command_at = in->events->count;
        in->command_speaker = in->speaker;
        PUSH(*in->events, (bus_event){command, in->at.line});
        return read_data(in, rest);
    }
    word_counts counts = count_words(line);
    bool is_garbled = strlen(word) == strlen("00:") && counts.bytes && counts.others == 1 &&
                      (isdigit((unsigned char)word[0]) || isdigit((unsigned char)word[1]));
    if ((is_garbled || counts.bytes > 2 * counts.others) && ends_with(word, ":"))
        return report(in, in->at, "is not a command in hex", word);
    /* A hex dump under another logger's tag is not the panel's. */
    bool is_others = in->command_at >= 0 && in->speaker && in->speaker != in->command_speaker;
    if (!is_others &&
        (counts.bytes > 2 * counts.others ||
         (*line == ' ' && counts.bytes && in->command_at >= 0 && count_words(word).bytes)))
        return read_data(in, line);
    skip(in);
    return true;
}

/* A log that stops in the middle of a byte ends in a command of which it has only a part. */
static bool is_cut_off(const char *line, const char *cleaned) {
    size_t length = strlen(cleaned);
    return !strchr(line, '\n') && length && isxdigit((unsigned char)cleaned[length - 1]) &&
           !strchr(cleaned, '#') &&
           (length == 1 || cleaned[length - 2] == ' ' ||
            (length == 2 && !isspace((unsigned char)*cleaned)));
}

bool capture_read_trace(const importer *run, bus_events *events) {
    trace_reader in = {.run = run, .events = events, .at = {run->file, 1}, .command_at = -1};

    for (const char *line = run->file->text; *line; line = line_after(line), in.at.line++) {
        char *cleaned = log_line_cleaned(line, &in.speaker);
        bool is_read = true;
        if (!*line_after(line) && events->count && is_cut_off(line, cleaned))
            skip(&in);
        else
            is_read = read_line(&in, cleaned);
        mem_free(cleaned);
        if (!is_read)
            return false;
    }
    if (!close_command(&in))
        return false;
    if (in.first_short_byte && in.has_leading_zero)
        diag_warn(
            run->log, "input", (position){run->file, in.first_short_byte},
            "a byte here has one digit where the others have two, so the log may have lost one");
    if (in.skipped)
        diag_note(run->log, "input", (position){run->file, in.first_skipped},
                  "other text was skipped on %s, of which this is the first",
                  plural(in.skipped, "line"));
    return true;
}
