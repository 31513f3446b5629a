/* A comment beside bytes that change would lie. It is replaced by what the new bytes mean. */
#include "patch/rewrite.h"

#include "base/escape.h"
#include "compile/explain.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_COMMENT = 110 };

/* The bytes of one register on one line. */
typedef struct {
    const reg *item;
    int first, end;
    size_t after; /* the end of the last of them in the text */
    bool changes;
} byte_row;

static const char *meaning_of_row(const compiled *wanted, const byte_row *row) {
    byte_line_list lines = explain_lines(wanted, row->item);
    text words = {0};
    EACH(const byte_line, line, lines)
        if (line->offset < row->end && row->first < line->offset + line->length)
            text_item(&words, "; ", line->meaning);
    return format("%.*s", LONGEST_COMMENT, escape_ascii(escape_comment(text_string(&words))));
}

static const char *marker_of(const source_code *code, const char *at) {
    if (code->language == LANGUAGE_PYTHON)
        return *at == '#' ? "#" : NULL;
    if (starts_with(at, "//"))
        return "//";
    return starts_with(at, "/*") ? "/*" : NULL;
}

static bool is_edited(const rewriting *made, size_t from, size_t to) {
    EACH(const text_edit, edit, made->edits)
        if (edit->from < to && from < edit->to)
            return true;
    return false;
}

static void replace_trailing(rewriting *made, const source_code *code, const compiled *wanted,
                             const byte_row *row) {
    const char *content = made->file->text;
    size_t end = line_end(content, row->after);
    size_t at = row->after;
    while (at < end && !marker_of(code, content + at))
        at++;
    if (at == end)
        return;
    const char *marker = marker_of(code, content + at);
    const char *close = same(marker, "/*") ? strstr(content + at, "*/") : NULL;
    if (close)
        end = (size_t)(close - content) + strlen("*/");
    if (!is_edited(made, at, end))
        rewriting_add(made, (text_span){made->file, at, end},
                      format("%s %s%s", marker, meaning_of_row(wanted, row), close ? " */" : ""),
                      "a comment");
}

/* A heading on a line of its own goes, if it gives a figure. Rows that are commented out stay. */
static void drop_heading(rewriting *made, const source_code *code, const byte_row *row,
                         size_t list_start) {
    const char *content = made->file->text;
    size_t end = line_start(content, row->after);
    size_t start = end ? line_start(content, end - 1) : 0;
    const char *line = trimmed(mem_copy(content + start, end - start));
    const char *marker = marker_of(code, line);
    if (start <= list_start || !marker || (same(marker, "/*") && !ends_with(line, "*/")))
        return;
    const char *words = line + strspn(line, "/*# \t");
    bool is_row = starts_with(words, "0x") || starts_with(words, "0X") ||
                  (isdigit((unsigned char)*words) && words[strspn(words, "0123456789")] == ',');
    if (!is_row && strpbrk(words, "0123456789") && !is_edited(made, start, end))
        rewriting_add(made, (text_span){made->file, start, end}, "", "a comment");
}

static void finish_row(rewriting *made, const source_code *code, const compiled *wanted,
                       const byte_row *row, const syntax *list) {
    if (!row->changes)
        return;
    replace_trailing(made, code, wanted, row);
    if (list && !list->is_bytes)
        drop_heading(made, code, row, span_of_token(code, list->first).from);
}

void rewrite_comments(rewriting *made, const compiled *wanted, const wave_origins *origins) {
    const source_code *code = origins->code;
    const char *content = made->file->text;
    EACH(const register_origin, sent, origins->registers) {
        byte_row row = {.item = regset_find(&wanted->registers, sent->code)};
        const syntax *list = NULL;
        for (int at = 0; row.item && at < LESSER(sent->bytes.count, row.item->length); at++) {
            const syntax *literal = sent->bytes.items[at].literal;
            text_span span = literal ? span_of_literal(code, literal) : (text_span){0};
            if (!literal || span.file != made->file)
                continue;
            if (literal->list && literal->list->is_bytes)
                span.to = span_of_token(code, literal->first).to;
            if (row.end && line_start(content, span.to) != line_start(content, row.after)) {
                finish_row(made, code, wanted, &row, list);
                row = (byte_row){.item = row.item, .first = at};
            }
            list = literal->list;
            row.end = at + 1;
            row.after = span.to;
            row.changes |= sent->bytes.items[at].value != row.item->bytes[at];
        }
        finish_row(made, code, wanted, &row, list);
    }
}
