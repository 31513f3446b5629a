/* Lines up a table's columns, or marks them up. */
#include "view/table.h"

#include "base/escape.h"
#include "base/utf8.h"

void table_add_row(table *to, word_list cells) {
    PUSH(*to, words_as_list(cells));
}

static int column_width(const table *from, int column) {
    int width = 0;
    EACH(const string_list, row, *from)
        width = GREATER(width, display_width(escape_line(row->items[column])));
    return width;
}

void table_write_text(const table *from, text *out) {
    enum { GAP = 2 };
    int *starts = NEW_ARRAY(int, from->items[0].count + 1);
    for (int column = 0; column < from->items[0].count; column++)
        starts[column + 1] = starts[column] + GAP + column_width(from, column);
    EACH(const string_list, row, *from) {
        for (int column = 0; column < row->count; column++) {
            if (*row->items[column])
                text_pad(out, GAP + starts[column]);
            text_add(out, escape_line(row->items[column]));
        }
        text_char(out, '\n');
    }
}

static const char *html_of(const char *cell) {
    return escape_html(escape_line(cell));
}

void table_write_html(const table *from, bool stacks, text *out) {
    const string_list *headings = from->items;
    text_printf(out, "<div class=\"scrolls\"><table%s>\n<thead><tr>",
                stacks ? " class=\"stacks\"" : "");
    EACH(const char *, heading, *headings)
        text_printf(out, "<th>%s</th>", html_of(*heading));
    text_add(out, "</tr></thead>\n");
    for (int i = 1; i < from->count; i++) {
        text_add(out, "<tr>");
        for (int column = 0; column < headings->count; column++) {
            const char *label =
                stacks ? format(" data-label=\"%s\"", html_of(headings->items[column])) : "";
            text_printf(out, "<td%s>%s</td>", label, html_of(from->items[i].items[column]));
        }
        text_add(out, "</tr>\n");
    }
    text_add(out, "</table></div>\n");
}
