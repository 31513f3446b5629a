/* A unified diff. The changes are few and local, so after each it looks for the nearest lines that
 * agree. */
#include "patch/diff.h"

#include "base/escape.h"

#include <string.h>

enum { CONTEXT = 3, LINES_THAT_AGREE = 2 };

typedef struct {
    int old_from, old_to, new_from, new_to;
} change;
typedef LIST(change) change_list;

/* With their own line ends. UTF-16 is shown as UTF-8, since patch cannot read it either way. */
static string_list lines_of(const source *file) {
    const char *content =
        memchr(file->bytes, 0, file->size) ? file->text : mem_copy(file->bytes, file->size);
    string_list lines = {NEW(const char *), 0, 1};
    for (; *content; content = line_after(content))
        PUSH(lines, mem_copy(content, (size_t)(line_after(content) - content)));
    return lines;
}

static bool agree_from(const string_list *old, int i, const string_list *now, int j) {
    for (int ahead = 0; ahead < LINES_THAT_AGREE; ahead++, i++, j++) {
        if (i >= old->count || j >= now->count)
            return i == old->count && j == now->count;
        if (!same(old->items[i], now->items[j]))
            return false;
    }
    return true;
}

/* Of the ways to skip equally many lines, the most even comes first. */
static change change_at(const string_list *old, int i, const string_list *now, int j) {
    for (int skipped = 1;; skipped++) {
        for (int bias = 0; bias <= skipped; bias++) {
            int from_old = skipped / 2 + (bias % 2 ? (bias + 1) / 2 : -bias / 2);
            int from_new = skipped - from_old;
            if (from_old >= 0 && from_new >= 0 && agree_from(old, i + from_old, now, j + from_new))
                return (change){i, i + from_old, j, j + from_new};
        }
    }
}

static change_list changes_between(const string_list *old, const string_list *now) {
    change_list changes = {0};
    for (int i = 0, j = 0; i < old->count || j < now->count;) {
        if (i < old->count && j < now->count && same(old->items[i], now->items[j])) {
            i++;
            j++;
            continue;
        }
        PUSH(changes, change_at(old, i, now, j));
        i = LAST(changes).old_to;
        j = LAST(changes).new_to;
    }
    return changes;
}

static void write_lines(const string_list *lines, int from, int to, char mark, text *out) {
    for (int i = from; i < to; i++) {
        text_printf(out, "%c%s", mark, lines->items[i]);
        if (!ends_with(lines->items[i], "\n"))
            text_add(out, "\n\\ No newline at end of file\n");
    }
}

static void write_hunk(const string_list *old, const string_list *now, const change *first,
                       const change *last, text *out) {
    int before = LESSER(CONTEXT, first->old_from);
    int after = LESSER(CONTEXT, old->count - last->old_to);
    text_printf(out, "@@ -%d,%d +%d,%d @@\n", first->old_from - before + 1,
                last->old_to - first->old_from + before + after, first->new_from - before + 1,
                last->new_to - first->new_from + before + after);
    int done = first->old_from - before;
    for (const change *item = first; item <= last; item++) {
        write_lines(old, done, item->old_from, ' ', out);
        write_lines(old, item->old_from, item->old_to, '-', out);
        write_lines(now, item->new_from, item->new_to, '+', out);
        done = item->old_to;
    }
    write_lines(old, done, done + after, ' ', out);
}

void diff_write(const source *before, const source *after, text *out) {
    string_list old = lines_of(before);
    string_list now = lines_of(after);
    change_list changes = changes_between(&old, &now);
    const char *name = escape_line(before->name);
    const char *tab = strchr(name, ' ') ? "\t" : ""; /* which ends a name that has spaces */
    if (changes.count)
        text_printf(out, "--- %s%s\n+++ %s%s\n", name, tab, name, tab);
    for (int first = 0, last; first < changes.count; first = last + 1) {
        for (last = first;
             last + 1 < changes.count &&
             changes.items[last + 1].old_from - changes.items[last].old_to <= 2 * CONTEXT;)
            last++;
        write_hunk(&old, &now, &changes.items[first], &changes.items[last], out);
    }
}
