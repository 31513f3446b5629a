/* Collects and sorts the phases that a script plays. */
#include "tune/structure.h"

#include <stdlib.h>
#include <string.h>

static void mark_phases(const node *tree, structure *marks) {
    EACH(const node, child, tree->children)
        mark_phases(child, marks);
    if (tree->is_group || tree->frames <= 0)
        return;
    phase_mark mark = {.line = tree->at.line};
    memcpy(mark.levels, tree->levels, ROW_COUNT);
    PUSH(*marks, mark);
}

static int compare_marks(const void *a, const void *b) {
    const phase_mark *x = a;
    const phase_mark *y = b;
    if (x->line != y->line)
        return x->line - y->line;
    return memcmp(x->levels, y->levels, ROW_COUNT);
}

structure structure_of(const compiled_list *waves) {
    structure marks = {0};
    EACH(const compiled *, wave, *waves)
        EACH(const lane, item, (*wave)->written)
            mark_phases(&item->body, &marks);
    if (!marks.count)
        return marks;
    qsort(marks.items, (size_t)marks.count, sizeof(phase_mark), compare_marks);
    int kept = 1;
    for (int i = 1; i < marks.count; i++)
        if (compare_marks(&marks.items[kept - 1], &marks.items[i]) != 0)
            marks.items[kept++] = marks.items[i];
    marks.count = kept;
    return marks;
}

int structure_compare(const structure *a, const structure *b) {
    int order = a->count - b->count;
    for (int i = 0; !order && i < a->count; i++)
        order = compare_marks(&a->items[i], &b->items[i]);
    return order;
}
