/* Compares names by their edit distance. */
#include "base/suggest.h"

#include "base/text.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_NAME = 48 };

static bool alike(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* Edits that turn one into the other; swapping neighbours is one edit. */
static int distance(const char *a, const char *b) {
    int rows = (int)strnlen(a, LONGEST_NAME);
    int columns = (int)strnlen(b, LONGEST_NAME);
    int cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (!i || !j) {
                cost[i][j] = i + j;
                continue;
            }
            int best = LESSER(cost[i - 1][j], cost[i][j - 1]) + 1;
            int replacement = alike(a[i - 1], b[j - 1]) ? 0 : 1;
            best = LESSER(best, cost[i - 1][j - 1] + replacement);
            if (i > 1 && j > 1 && alike(a[i - 1], b[j - 2]) && alike(a[i - 2], b[j - 1]))
                best = LESSER(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

const char *suggest_nearest(const char *typed, const string_list *names) {
    const char *nearest = NULL;
    int limit = 1 + (int)strnlen(typed, LONGEST_NAME) / 4;
    EACH(const char *, name, *names) {
        int edits = distance(typed, *name);
        if (edits <= limit) {
            nearest = *name;
            limit = edits - 1;
        }
    }
    return nearest;
}

const char *suggest(const char *typed, const string_list *names, const char *label) {
    text versions = {0};
    EACH(const char *, name, *names)
        if (starts_with(*name, format("%s-v", typed)))
            text_item(&versions, "' or '", *name);
    const char *nearest = versions.length ? versions.bytes : suggest_nearest(typed, names);
    if (nearest)
        return format("did you mean '%s'?", nearest);
    return format("%s: %s", label, names->count ? join(names, ", ") : "none");
}
