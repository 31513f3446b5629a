/* Replaces each literal that differs, and lengthens arrays that end too soon. */
#include "patch/rewrite.h"

#include "compile/explain.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { TOKENS_BACK_TO_A_SIZE = 8 };

void rewriting_refuse(rewriting *made, position at, const char *why) {
    if (made->obstacle)
        return;
    made->obstacle = why;
    made->obstacle_at = at;
}

void rewriting_add(rewriting *made, text_span span, const char *with, const char *what) {
    if (!span.file) {
        rewriting_refuse(made, NOWHERE,
                         format("%s is not written as a literal that lutc can replace", what));
        return;
    }
    position at = {span.file, 1 + count_newlines(span.file->text, span.file->text + span.from)};
    if (made->file && made->file != span.file)
        rewriting_refuse(made, at, format("%s is in another file than the rest", what));
    EACH(const text_edit, earlier, made->edits) {
        if (earlier->from != span.from || earlier->to != span.to ||
            (span.from == span.to && !same(earlier->with, with)))
            continue;
        if (!same(earlier->with, with))
            rewriting_refuse(made, at,
                             format("%s comes from a literal that gives other bytes too", what));
        return;
    }
    made->file = span.file;
    PUSH(made->edits, (text_edit){span.from, span.to, with});
}

/* Insertions at one place keep the order that they were made in. */
void rewriting_sort(rewriting *made) {
    text_edit *edits = made->edits.items;
    for (int i = 1; i < made->edits.count; i++) {
        text_edit moved = edits[i];
        int place = i;
        for (; place > 0 && edits[place - 1].from > moved.from; place--)
            edits[place] = edits[place - 1];
        edits[place] = moved;
    }
    for (int i = 1; i < made->edits.count; i++)
        if (edits[i].from < edits[i - 1].to)
            rewriting_refuse(made, (position){made->file, 0}, "two bytes come from the same text");
}

int wanted_byte(const compiled *wanted, const register_origin *sent, int offset) {
    const reg *item = regset_find(&wanted->registers, sent->code);
    if (item && offset < item->length)
        return item->bytes[offset];
    return offset < sent->bytes.count ? sent->bytes.items[offset].value : 0;
}

static bool is_element(const byte_origin *byte) {
    return byte->literal && byte->literal->list && byte->literal->kind != SYNTAX_PADDING;
}

/* lut[30] = {...}, [u8; 30] = [...] and [30]byte{...} */
static void grow_declared_size(rewriting *made, const source_code *code, const syntax *list,
                               int count) {
    for (int at = list->first - 1; at > GREATER(list->first - TOKENS_BACK_TO_A_SIZE, 0) &&
                                   !IS_ONE_OF(code_text(code, at), "{", "}", ",");
         at--) {
        bool is_size = code->tokens.items[at].kind == TOKEN_NUMBER && code_is(code, at + 1, "]");
        if (is_size && strtol(code_text(code, at), NULL, 0) < count)
            rewriting_add(made, span_of_token(code, at), format("%d", count), "the array's size");
        if (is_size)
            return;
    }
}

/* The bytes from `first` to `end` of a table, laid out like the list that they are added to. */
static const char *added_elements(const source_code *code, const syntax *last,
                                  const compiled *wanted, const reg *table, int first, int end,
                                  const char *indent) {
    const char *content = span_of_literal(code, last).file->text;
    const char *previous = content + span_of_literal(code, last).from;
    const char *space = previous[-1] == ' ' || last->place == 0 ? " " : "";
    byte_line_list lines = explain_lines(wanted, table);
    text out = {0};
    for (int at = first; at < end; at++) {
        bool starts_line = at == first;
        EACH(const byte_line, line, lines)
            starts_line |= line->offset == at;
        if (last->list->is_bytes)
            text_add(&out, spell_like(code, last, table->bytes[at]));
        else if (indent)
            text_printf(&out, "%s%s,", starts_line ? format("\n%s", indent) : space,
                        spell_like(code, last, table->bytes[at]));
        else
            text_printf(&out, ",%s%s", space, spell_like(code, last, table->bytes[at]));
    }
    return out.bytes;
}

/* `last` is the literal of the byte before `first`. Whole groups are added, as far as any holds
 * something. */
static void lengthen(rewriting *made, const source_code *code, const syntax *last,
                     const compiled *wanted, const reg *table, int first) {
    int end = table->length;
    while (end > first + 1 && !table->bytes[end - 1])
        end--;
    byte_line_list lines = explain_lines(wanted, table);
    EACH(const byte_line, line, lines)
        if (line->offset < end && end < line->offset + line->length)
            end = line->offset + line->length;
    const syntax *list = last->list;
    text_span last_span = span_of_literal(code, last);
    text_span closer = span_of_token(code, list->end - 1);
    if (last->place + 1 != list->items.count || !last_span.file || last_span.file != closer.file) {
        rewriting_refuse(made, code_position_of(code, last->first),
                         format("table 0x%02X needs %d bytes, and only the first %d stand in its "
                                "array one after the other",
                                table->code, end, first));
        return;
    }
    const char *content = last_span.file->text;
    text_span after = {last_span.file, last_span.to, last_span.to};
    bool has_own_lines = !list->is_bytes && line_end(content, last_span.to) < closer.from;
    if (has_own_lines) {
        if (!code_is(code, list->end - 2, ","))
            rewriting_add(made, after, ",", "the table");
        after.to = closer.from;
        while (isspace((unsigned char)content[after.to - 1]))
            after.to--;
        after.from = after.to;
    }
    rewriting_add(made, after,
                  added_elements(code, last, wanted, table, first, end,
                                 has_own_lines ? indent_at(content, last_span.from) : NULL),
                  "the table");
    if (!list->is_bytes)
        grow_declared_size(made, code, list, list->items.count + end - first);
}

/* Another build would play a mixture of the old table and the new. */
static void refuse_conditionals(rewriting *made, const source_code *code, const syntax *list) {
    text_span open = span_of_token(code, list->first);
    text_span close = span_of_token(code, list->end - 1);
    if (code->language != LANGUAGE_C || !open.file || open.file != close.file)
        return;
    for (const char *line = line_after(open.file->text + open.from);
         *line && line < open.file->text + close.from; line = line_after(line))
        if (starts_with(line + strspn(line, " \t"), "#if"))
            rewriting_refuse(made, code_position_of(code, list->first),
                             "its array has an #if inside, so other builds would play a mixture of "
                             "the old table and the new");
}

static void rewrite_register(rewriting *made, const source_code *code, const register_origin *sent,
                             const compiled *wanted) {
    const reg *item = regset_find(&wanted->registers, sent->code);
    bool is_table = chip_is_table(wanted->target.chip, sent->code);
    int listed = 0; /* how many of its first bytes stand in a list */
    while (listed < sent->bytes.count && is_element(&sent->bytes.items[listed]))
        listed++;
    bool has_later_elements = false; /* then the array is only the table's first piece */
    for (int at = listed; at < sent->bytes.count; at++)
        has_later_elements |= is_element(&sent->bytes.items[at]);
    for (int at = 0;
         item && at < (is_table ? item->length : LESSER(item->length, sent->bytes.count)); at++) {
        const byte_origin *byte =
            at < sent->bytes.count ? &sent->bytes.items[at] : &(byte_origin){0};
        if (byte->value == item->bytes[at])
            continue;
        if (is_table && listed > 0)
            refuse_conditionals(made, code, sent->bytes.items[0].literal->list);
        if (is_table && at >= listed && listed > 0 && !is_element(byte) && !has_later_elements) {
            lengthen(made, code, sent->bytes.items[listed - 1].literal, wanted, item, listed);
            return;
        }
        text_span span = byte->literal ? span_of_literal(code, byte->literal) : (text_span){0};
        rewriting_add(made, span, span.file ? spell_like(code, byte->literal, item->bytes[at]) : "",
                      format("byte %d of 0x%02X", at, sent->code));
    }
}

rewriting rewrite_bytes(const compiled *host, const compiled *wanted) {
    const wave_origins *origins = host->source->origins;
    rewriting made = {0};
    EACH(const register_origin, sent, origins->registers) {
        /* lutc's own changes to a register, such as selecting the tables, are not asked for. */
        bool is_table = chip_is_table(wanted->target.chip, sent->code);
        if (is_table || !reg_equal(regset_find(&host->registers, sent->code),
                                   regset_find(&wanted->registers, sent->code)))
            rewrite_register(&made, origins->code, sent, wanted);
    }
    if (made.file && !made.obstacle)
        rewrite_comments(&made, wanted, origins);
    rewriting_sort(&made);
    return made;
}
