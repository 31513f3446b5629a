/* Draws each row as a line of cells. */
#include "view/terminal.h"

#include "base/escape.h"
#include "base/utf8.h"
#include "compile/explain.h"
#include "view/sections.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { MARGIN = 9, MIXED = LEVEL_COUNT };

static const char *first_set(word_list names) {
    for (; *names; names++) {
        const char *value = getenv(*names);
        if (value && *value)
            return value;
    }
    return "";
}

terminal terminal_of_output(void) {
    terminal screen = {.columns = 80};
    struct winsize size;
    if (!isatty(STDOUT_FILENO))
        return screen;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col >= 40)
        screen.columns = LESSER(size.ws_col, 160);
    screen.colour = !*first_set(WORDS("NO_COLOR")) && !same(first_set(WORDS("TERM")), "dumb");
    screen.unicode =
        strstr(lower_case(first_set(WORDS("LC_ALL", "LC_CTYPE", "LANG"))), "utf") != NULL;
    return screen;
}

static void add_cell(text *out, int level, terminal screen) {
    static const char *const plain[] = {".", "+", "-", "r", "~"};
    static const char *const blocks[] = {"─", "▀", "▄", "r", "▒"};
    static const char *const colours[] = {"2", "1", "36", "33", "35"};
    const char *glyph = (screen.unicode ? blocks : plain)[level];
    text_add(out, screen.colour ? format("\033[%sm%s\033[0m", colours[level], glyph) : glyph);
}

/* The level that fills most of a cell, or MIXED where it holds a good share of opposite ones. */
static int cell_level(const double ms[LEVEL_COUNT], double cell_ms) {
    if (ms[LEVEL_VSL] > cell_ms / 5 && ms[LEVEL_VSH] + ms[LEVEL_VSH2] > cell_ms / 5)
        return MIXED;
    int most = LEVEL_GND;
    for (int level = 1; level < LEVEL_COUNT; level++)
        if (ms[level] > ms[most] - 1e-9 && ms[level] > 0)
            most = level;
    return most;
}

static void draw_row(const compiled *wave, int row, double cell_ms, int cells, terminal screen,
                     text *out) {
    double(*shares)[LEVEL_COUNT] = mem_alloc(sizeof *shares * (size_t)cells);
    double start = 0;
    EACH(const segment, part, wave->timeline.segments) {
        double end = start + segment_ms(&wave->timeline, part);
        for (int cell = (int)(start / cell_ms); cell < cells && cell * cell_ms < end; cell++)
            shares[cell][part->drive.levels[row]] +=
                fmin(end, (cell + 1) * cell_ms) - fmax(start, cell * cell_ms);
        start = end;
    }
    text_printf(out, "  %-*s", MARGIN - 2, row_name(wave->target.mode, row));
    for (int cell = 0; cell < cells; cell++)
        add_cell(out, cell_level(shares[cell], cell_ms), screen);
    text_char(out, '\n');
}

static void draw_titles(const compiled *wave, double cell_ms, text *out) {
    section_list sections = sections_of(wave);
    EACH(const section, part, sections) {
        int first = (int)lround(part->start_ms / cell_ms);
        int room = (int)lround((part->start_ms + part->ms) / cell_ms) - first - 1;
        const char *number = format("%d", part->number);
        const char *name = part->name ? escape_line(part->name) : number;
        const char *choices[] = {part->runs > 1 ? format("%s x%d", name, part->runs) : name, name,
                                 number, ""};
        for (int i = 0; room >= 0 && i < COUNT_OF(choices); i++) {
            if (display_width(choices[i]) <= room) {
                text_pad(out, MARGIN + first);
                text_printf(out, "|%s", choices[i]);
                break;
            }
        }
    }
    text_char(out, '\n');
}

void terminal_draw(const compiled *wave, double span_ms, terminal screen, text *out) {
    double cell_ms = span_ms / (screen.columns - MARGIN - 1);
    double frame_ms = wave->timeline.frame_ms[0];
    if (cell_ms < frame_ms) /* whole cells for each frame, so that equal pulses look equal */
        cell_ms = frame_ms / floor(frame_ms / cell_ms);
    int cells = (int)GREATER(lround(timeline_ms(&wave->timeline) / cell_ms), 1);
    draw_titles(wave, cell_ms, out);
    for (int row = 0; row < ROW_COUNT; row++)
        if (compiled_rows(wave) & ROW_BIT(row))
            draw_row(wave, row, cell_ms, cells, screen, out);
    const char *end = explain_ms(wave, timeline_ms(&wave->timeline));
    text_printf(out, "%*s0%*s\n%*s", MARGIN, "", GREATER(cells - 1, display_width(end) + 1), end,
                MARGIN, "");
    static const char *const meanings[] = {"GND", "VSH, to black", "VSL, to white", "VSH2",
                                           "both ways"};
    for (int level = 0; level <= MIXED; level++) {
        add_cell(out, level, screen);
        text_printf(out, " %s%s", meanings[level], level < MIXED ? "  " : "\n");
    }
}
