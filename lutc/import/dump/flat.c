/* Bytes with no structure: raw binary, and hex as people paste it. */
#include "base/parse.h"
#include "base/path.h"
#include "import/importer.h"
#include "import/sizes.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    LARGEST_FLAT = 256 * 1024,
    BYTES_TO_TRUST_A_LINE = 4,
    SHORTEST_ADDRESS = 3,
    LEAST_ADDRESSED_LINES = 4
};

bool is_binary(const importer *run) {
    const char *content = run->file->text;

    return !content || (same(path_extension(run->file->name), ".bin") &&
                        content[strspn(content, "0123456789abcdefABCDEFxX, \n")]);
}

bool is_hex(const importer *run) {
    return run->file->text != NULL;
}

/* Blanks comments, and the punctuation that may stand round bytes. */
static char *without_comments(const char *content) {
    char *copy = string_copy(content);
    for (char *c = copy; *c; c++) {
        const char *close = starts_with(c, "/*") ? strstr(c, "*/") : NULL;
        const char *end;
        if (close)
            end = close + 2;
        else if (*c == '#' || starts_with(c, "//"))
            end = c + strcspn(c, "\n");
        else
            end = c + 1;
        if (starts_with(c, "/*") && !close)
            end = c + strlen(c);
        if (end > c + 1 || strchr("{}()#\"'`", *c))
            for (char *blank = c; blank < end; blank++)
                *blank = *blank == '\n' ? '\n' : ' ';
        if (starts_with(c, "\\x"))
            c[0] = c[1] = ' ';
        c += end - c - 1;
    }
    return copy;
}

/* What follows a label, an address or a time stamp, without the text column of a hex dump. */
static char *data_part(char *line, bool *has_offsets) {
    char *bar = strstr(line, "  |");
    if (bar)
        *bar = '\0';
    char *start = line + strspn(line, " \t");
    size_t digits = strspn(start, "0123456789abcdefABCDEF");
    if (digits == 8 && start[8] == ':' && strlen(start) > 50 && start[49] == ' ' &&
        start[50] == ' ')
        start[50] = '\0'; /* xxd */
    if (digits >= 6 && digits <= 8 && starts_with(start, "000") &&
        (bar || (!start[digits] && *has_offsets) ||
         (start[digits] == ' ' && strcspn(start + digits + 1, " ") <= 2))) {
        *has_offsets = true;
        return start + digits; /* hexdump -C, od */
    }
    for (char *c = start; *c; c++) {
        bool closes_list = *c == ']' && !c[1 + strspn(c + 1, " ,;")];
        if (closes_list)
            *c = ' ';
        else if (strchr(":=>|[]", *c))
            start = c + 1;
    }
    return start;
}

typedef struct {
    byte_list bytes;
    bool has_prefix, has_letters, has_bare_digits, has_long_decimal, has_offsets;
    int first_line, skipped_line, stray_line;
} pasted;

static bool read_word(const char *item, bool as_decimal, pasted *read) {
    size_t digits = strspn(item, "0123456789");
    bool is_bare = !item[digits];
    if (strlen(item) == 10 && starts_with(lower_case(item), "0b") && strspn(item + 2, "01") == 8) {
        PUSH(read->bytes, (uint8_t)strtol(item + 2, NULL, 2));
        return true;
    }
    if (is_bare && (as_decimal || digits == 3)) {
        PUSH(read->bytes, (uint8_t)strtol(item, NULL, 10));
        read->has_long_decimal |= digits == 3;
        return digits <= 3 && strtol(item, NULL, 10) < 256;
    }
    bool is_prefixed = tolower((unsigned char)item[1]) == 'x';
    read->has_prefix |= is_prefixed;
    read->has_bare_digits |= is_bare;
    read->has_letters |= !is_bare && !is_prefixed;
    return parse_hex_bytes(item, &read->bytes);
}

static void read_line(char *line, int number, bool as_decimal, pasted *read) {
    string_list words = split(data_part(line, &read->has_offsets), " \t,;");
    pasted with_line = *read;
    int bad = 0;
    EACH(const char *, item, words)
        if (!read_word(*item, as_decimal, &with_line))
            bad++;
    read->bytes.items = with_line.bytes.items;
    read->bytes.capacity = with_line.bytes.capacity;
    if (!bad) {
        *read = with_line;
        if (!read->first_line && words.count)
            read->first_line = number;
    } else if (words.count - bad >= BYTES_TO_TRUST_A_LINE && words.count > 2 * bad) {
        if (!read->stray_line)
            read->stray_line = number;
    } else {
        if (!read->skipped_line)
            read->skipped_line = number;
    }
}

/* "01F0:" or "0x01F0:" */
static bool starts_with_address(const char *line) {
    line += strspn(line, " \t");
    if (starts_with(line, "0x"))
        line += strlen("0x");
    size_t digits = strspn(line, "0123456789abcdefABCDEF");
    return digits >= SHORTEST_ADDRESS && line[digits] == ':';
}

static bool is_addressed_dump(const char *content) {
    int addressed = 0;
    int others = 0;
    for (const char *line = content; *line; line = line_after(line)) {
        if (starts_with_address(line))
            addressed++;
        else if (line[strspn(line, " \t")] != '\n')
            others++;
    }
    return addressed >= LEAST_ADDRESSED_LINES && addressed > others;
}

static pasted read_lines(const char *content, bool as_decimal) {
    pasted read = {0};
    int number = 1;
    bool needs_address = is_addressed_dump(content);
    for (char *line; (line = next_line(&content)); number++) {
        if (!needs_address || starts_with_address(line))
            read_line(line, number, as_decimal, &read);
        else if (!read.skipped_line && line[strspn(line, " \t")])
            read.skipped_line = number;
    }
    return read;
}

/* Pin samples without a header could otherwise pass for an OTP dump. */
static bool are_samples(const byte_list *bytes) {
    EACH(const uint8_t, byte, *bytes)
        if (*byte > 1)
            return false;
    return bytes->count > LONGEST_TABLES &&
           !reg_is_zero(&(reg){.length = bytes->count, .bytes = bytes->items});
}

static bool read_pasted(const importer *run, pasted *read) {
    const char *content = without_comments(run->file->text);
    *read = read_lines(content, false);
    /* As in C, bare numbers beside 0x ones are decimal; so are lists with numbers such as 128. */
    if (!read->has_letters &&
        (read->has_long_decimal || (read->has_prefix && read->has_bare_digits))) {
        *read = read_lines(content, true);
        diag_note(run->log, "guessed", (position){run->file, read->first_line},
                  "numbers without 0x are read as decimal");
    } else if (read->has_long_decimal) {
        diag_error(run->log, "input", (position){run->file, read->first_line},
                   "this mixes hex bytes with three-digit numbers");
        return false;
    }
    if (are_samples(&read->bytes)) {
        diag_error(run->log, "input", (position){run->file, read->first_line},
                   "this holds only 0 and 1, as a capture does, but no line names its channels");
        diag_hint(run->log,
                  "add a first line such as clk,mosi,dc,cs, or name the channels with --pins");
        return false;
    }
    if (read->stray_line) {
        diag_error(run->log, "input", (position){run->file, read->stray_line},
                   "this line mixes bytes with something else");
        diag_hint(run->log, "mend the byte, or put # before the rest");
    } else if (!read->bytes.count) {
        diag_error(run->log, "input", (position){run->file, 0}, "%s",
                   *trimmed(content) ? "there is no script, table or capture here"
                                     : "the file is empty");
        diag_hint(run->log, "'lutc list inputs' gives the kinds of input, and --from names one");
    } else if (read->skipped_line) {
        diag_note(run->log, "input", (position){run->file, read->skipped_line},
                  "lines of text, such as this, are skipped");
    }
    return !read->stray_line && read->bytes.count;
}

static void read_raw(importer *run) {
    const source *file = run->file;
    byte_list bytes = {mem_copy(file->bytes, file->size), (int)file->size, (int)file->size};
    sizes_read_flat(run, &bytes, NULL, (position){file, 0});
    if (!run->waves.count && !run->request->kind && !same(path_extension(file->name), ".bin"))
        diag_note(run->log, "input", (position){file, 0},
                  "a NUL or another control byte makes lutc read this as raw bytes, not as text");
}

void read_flat_file(importer *run) {
    const source *file = run->file;
    pasted read = {0};
    if (file->size > LARGEST_FLAT) {
        diag_error(
            run->log, "limit", (position){file, 0},
            "as plain bytes this is over the limit of %d KB, and it is no other kind of input",
            LARGEST_FLAT / 1024);
    } else if (file->size > 4 && !memcmp(file->bytes, "PK\3\4", 4)) {
        diag_error(run->log, "input", (position){file, 0},
                   "this is an archive, such as a saved sigrok or Saleae session");
        diag_hint(run->log, "export it first, as in: sigrok-cli -i capture.sr -O vcd");
    } else if (same(run->request->kind, "bin") || is_binary(run)) {
        read_raw(run);
    } else if (read_pasted(run, &read)) {
        sizes_read_flat(run, &read.bytes, NULL, (position){file, read.first_line});
    }
}
