/* Takes from a line of a log what consoles and loggers add to it. */
#include "import/capture/capture.h"

#include "base/path.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

enum { ESCAPE = 0x1b, LONGEST_PREFIX_PART = 80, HASH_FACTOR = 131 };

static char *without_colours(const char *line) {
    text plain = {0};
    for (const char *c = line; *c && *c != '\n'; c++) {
        size_t code_length = *c == ESCAPE && c[1] == '[' ? 2 + strspn(c + 2, "0123456789;?") : 0;
        if (code_length && isalpha((unsigned char)c[code_length]))
            c += code_length;
        else if (*c != '\r')
            text_char(&plain, *c);
    }
    return plain.length ? plain.bytes : mem_copy("", 0);
}

static const char *after_digits(const char *at, size_t least) {
    size_t count = strspn(at, "0123456789");
    return count >= least ? at + count : NULL;
}

/* 2026-12-20, before a time. */
static const char *after_date(const char *at) {
    const char *end = after_digits(at, strlen("2026"));
    for (int part = 0; part < 2 && end; part++)
        end = *end == '-' || *end == '/' ? after_digits(end + 1, 2) : NULL;
    return end && (*end == ' ' || *end == 'T') ? end + 1 : at;
}

/* 12:34:56.789 -> and 12:34:56 > , as serial monitors write them. */
static const char *after_clock(const char *at) {
    const char *end = after_digits(at, 1);
    for (int part = 0; part < 2 && end; part++)
        end = *end == ':' ? after_digits(end + 1, 2) : NULL;
    if (!end)
        return NULL;
    if (*end == '.' || *end == ':')
        end = after_digits(end + 1, 0);
    end += strspn(end, " ");
    if (starts_with(end, "->"))
        end += 2;
    else if (*end == '>')
        end++;
    return end;
}

/* [12:00:00][D][epd:123]: in ESPHome, and [00:00:01.000,000] <inf> epd: in Zephyr. */
static const char *after_brackets(const char *at) {
    size_t length = strcspn(at, *at == '[' ? "]" : ">");
    if ((*at != '[' && *at != '<') || !at[length] || length > LONGEST_PREFIX_PART)
        return NULL;
    const char *end = at + length + 1;
    if (*at == '<' && *end == ' ' && end[1 + strcspn(end + 1, ": ")] == ':')
        end += 1 + strcspn(end + 1, ": ");
    return end + (*end == ':');
}

/* I (1234) epd: */
static const char *after_esp_idf(const char *at) {
    if (!*at || !strchr("EWIDV", *at) || !starts_with(at + 1, " ("))
        return NULL;
    const char *end = at + 3 + strspn(at + 3, "0123456789:.");
    if (!starts_with(end, ") "))
        return NULL;
    end += 2 + strcspn(end + 2, ":");
    return *end ? end + 1 : NULL;
}

char *log_line_cleaned(const char *line, uint32_t *speaker) {
    char *plain = without_colours(line);
    const char *rest = plain;
    for (;;) {
        const char *start = rest + strspn(rest, " ");
        const char *end = after_clock(after_date(start));
        if (!end)
            end = after_brackets(start);
        if (!end)
            end = after_esp_idf(start);
        if (!end)
            break;
        rest = end;
    }
    *speaker = rest != plain;
    for (const char *c = plain; c < rest; c++)
        if (isalpha((unsigned char)*c))
            *speaker = (*speaker * HASH_FACTOR + (unsigned char)*c) | 1;
    return memmove(plain, rest, strlen(rest) + 1);
}

const source *log_as_text(const source *file) {
    if (file->text || !IS_ONE_OF(path_extension(file->name), ".trace", ".log"))
        return file;
    char *readable = mem_copy(file->bytes, file->size);
    for (size_t i = 0; i < file->size; i++)
        if (!readable[i] || (unsigned char)readable[i] > SCHAR_MAX)
            readable[i] = '?';
    source *made = mem_copy(file, sizeof *file);
    made->text = readable;
    return capture_looks_like_trace(made) ? made : file;
}
