/* Works on the fields of the table that an item stands in.  */
#include "revise/lua_items.h"

#include "base/parse.h"
#include "script/lexer.h"

#include <string.h>

static const lua_table *parent_of(const lua_outline *outline, const lua_table *item) {
    return &outline->tables.items[item->parent];
}

/* NULL unless the item is the whole of a field, or its end and the only item in it. */
static const lua_field *field_of(const lua_outline *outline, const lua_table *item) {
    if (item->parent == NO_TABLE)
        return NULL;
    const lua_field *field = &parent_of(outline, item)->fields.items[item->place];
    bool is_alone =
        !memchr(outline->text + field->whole.start, '{', item->start - field->whole.start);
    return !field->key && field->whole.end == item->close + 1 && is_alone ? field : NULL;
}

static lua_edit refuse_elsewhere(const lua_table *item) {
    return lua_refuse(
        "this %s is made on line %d and placed by other code, so change that in the script",
        item->kind, item->line);
}

static const char *condition_of(const lua_outline *outline, const lua_table *item) {
    return lua_span_text(outline, (lua_span){field_of(outline, item)->whole.start, item->start});
}

/* The place of the next item in that direction, or -1. A row { } and its names are no items. */
static int neighbour_of(const lua_outline *outline, const lua_table *parent, int place,
                        int direction) {
    for (place += direction; place >= 0 && place < parent->fields.count; place += direction) {
        const lua_field *field = &parent->fields.items[place];
        const lua_table *inside = lua_table_in(outline, field);
        if (!field->key && !strchr("\"'", outline->text[field->whole.start]) &&
            !(inside && same(inside->kind, "row")))
            return place;
    }
    return -1;
}

/* The field's lines, with the comments above and after it; or the field alone if it shares a line.
 */
static lua_span block_of(const char *script, const lua_field *field) {
    const char *gap = lua_gap_before(script, field->whole.start);
    const char *rest = script + field->comma + 1;
    rest += field->comma ? strspn(rest, " \t") : 0;
    bool ends_line = *rest == '\n' || (starts_with(rest, "--") && rest[2] != '[');
    if (*gap != '\n' || field->comma != field->whole.end || !ends_line)
        return field->whole;
    lua_span block = {field->whole.start - strlen(gap) + 1, (size_t)(line_after(rest) - script)};
    while (block.start > 1) {
        size_t above = block.start - 1;
        while (above > 0 && script[above - 1] != '\n')
            above--;
        const char *line = script + above + strspn(script + above, " \t");
        if (!starts_with(line, "--") || strchr("[]", line[2]))
            break;
        block.start = above;
    }
    return block;
}

static bool has_own_lines(lua_span block, const lua_field *field) {
    return block.end != field->whole.end;
}

lua_edit lua_add_after(const lua_outline *outline, const lua_table *item, const char *added) {
    const lua_field *field = field_of(outline, item);
    if (!field)
        return refuse_elsewhere(item);
    const char *gap = lua_gap_before(outline->text, field->whole.start);
    lua_span block = block_of(outline->text, field);
    bool is_on_lines = has_own_lines(block, field);
    size_t at = is_on_lines ? block.end - 1 : block.end;
    const char *inserted = format(is_on_lines ? "%s%s," : ",%s%s", gap, added);
    return (lua_edit){.text = lua_splice(outline->text, (lua_span){at, at}, inserted),
                      .moved_to = at + strlen(gap)};
}

lua_edit lua_duplicate(const lua_outline *outline, const lua_table *item) {
    const lua_field *field = field_of(outline, item);
    return field ? lua_add_after(outline, item, lua_span_text(outline, field->whole))
                 : refuse_elsewhere(item);
}

lua_edit lua_delete(const lua_outline *outline, const lua_table *item) {
    const lua_field *field = field_of(outline, item);
    if (!field)
        return refuse_elsewhere(item);
    return (lua_edit){.text = lua_remove_field(outline, parent_of(outline, item), field)};
}

static const char *exchanged(const lua_outline *outline, const lua_field *first,
                             const lua_field *second) {
    lua_span a = block_of(outline->text, first);
    lua_span b = block_of(outline->text, second);
    if (!has_own_lines(a, first) || !has_own_lines(b, second) || b.start < a.end) {
        a = first->whole;
        b = second->whole;
    }
    return lua_splice(lua_splice(outline->text, b, lua_span_text(outline, a)), a,
                      lua_span_text(outline, b));
}

lua_edit lua_move(const lua_outline *outline, const lua_table *item, int places) {
    if (!field_of(outline, item))
        return refuse_elsewhere(item);
    lua_outline now = *outline;
    int place = item->place;
    int direction = places < 0 ? -1 : 1;
    for (int moved = 0; moved != places; moved += direction) {
        const lua_table *parent =
            parent_of(&now, item); /* it opens earlier, so it keeps its number */
        int other = neighbour_of(&now, parent, place, direction);
        if (other < 0)
            break;
        now = lua_outline_of(exchanged(&now, &parent->fields.items[LESSER(place, other)],
                                       &parent->fields.items[GREATER(place, other)]));
        if (now.tables.count != outline->tables.count ||
            parent_of(&now, item)->fields.count != parent->fields.count)
            return refuse_elsewhere(item);
        place = other;
    }
    if (place == item->place)
        return lua_refuse("this %s is already the %s", item->kind, places < 0 ? "first" : "last");
    return (lua_edit){.text = now.text,
                      .moved_to = parent_of(&now, item)->fields.items[place].whole.start};
}

/* The text of a field, with the value of one key inside it replaced. */
static const char *with_value(const lua_outline *outline, const lua_field *field,
                              const lua_field *key, const char *value) {
    lua_span inside = {key->value.start - field->whole.start, key->value.end - field->whole.start};
    return lua_splice(lua_span_text(outline, field->whole), inside, value);
}

lua_edit lua_split_phase(const lua_outline *outline, const lua_table *phase, int frames) {
    const lua_field *field = field_of(outline, phase);
    const lua_field *length = lua_field_named(phase, "frames");
    if (!field)
        return refuse_elsewhere(phase);
    if (!length || frames < 2)
        return lua_refuse(
            "only a phase of two or more frames can be split, and not one given in ms");
    int second = frames / 2;
    const char *written = lua_span_text(outline, length->value);
    const char *first = format(*lexer_next(lexer_first(written, 1)).start ? "(%s) - %d" : "%s - %d",
                               written, second);
    if (parse_number(written, &(double){0}))
        first = format("%d", frames - second);
    lua_edit added =
        lua_add_after(outline, phase, with_value(outline, field, length, format("%d", second)));
    return (lua_edit){.text = lua_splice(added.text, length->value, first)};
}

/* The keys but for `except`, in the order of the alphabet. */
static const char *keys_text(const lua_outline *outline, const lua_table *table, word_list except) {
    string_list keys = {0};
    EACH(const lua_field, field, table->fields)
        if (field->key && word_index(except, field->key) < 0)
            PUSH(keys, format(" %s = %s,", field->key, lua_span_text(outline, field->value)));
    sort_strings(&keys);
    return join(&keys, "");
}

lua_edit lua_split_group_at(const lua_outline *outline, const lua_table *item) {
    if (!field_of(outline, item))
        return refuse_elsewhere(item);
    const lua_table *group = parent_of(outline, item);
    if (!same(group->kind, "group") || !field_of(outline, group) ||
        neighbour_of(outline, group, item->place, -1) < 0)
        return lua_refuse("choose a phase that has another before it in its group");
    if (LAST(group->fields).key)
        return lua_refuse("write the keys of the group on line %d before its phases first",
                          group->line);
    const char *gap = lua_gap_before(outline->text, field_of(outline, group)->whole.start);
    const char *opening = format("%s},%s%sgroup {%s", gap, gap, condition_of(outline, group),
                                 keys_text(outline, group, WORDS("name")));
    const lua_field *before = &group->fields.items[item->place - 1];
    lua_span block = block_of(outline->text, before);
    size_t at = has_own_lines(block, before) ? block.end - 1 : before->comma + 1;
    return (lua_edit){.text = lua_splice(outline->text, (lua_span){at, at}, opening),
                      .moved_to = at + strlen(opening)};
}

static lua_edit merge_phases(const lua_outline *outline, const lua_table *first,
                             const lua_table *second) {
    const lua_field *lengths[] = {lua_field_named(first, "frames"),
                                  lua_field_named(second, "frames")};
    if (!lengths[0] || !lengths[1])
        return lua_refuse("phases given in ms cannot be merged");
    const char *a = lua_span_text(outline, lengths[0]->value);
    const char *b = lua_span_text(outline, lengths[1]->value);
    double numbers[2];
    const char *sum = format("(%s) + (%s)", a, b);
    if (parse_number(a, &numbers[0]) && parse_number(b, &numbers[1]))
        sum = decimal(numbers[0] + numbers[1], 0);
    else if (ends_with(a, format(" - %s", b)) && parse_number(b, &numbers[1]) &&
             strlen(a) == strcspn(a, " ") + strlen(" - ") + strlen(b))
        sum = mem_copy(a, strcspn(a, " ")); /* as a split wrote it */
    return (lua_edit){.text = lua_splice(lua_delete(outline, second).text, lengths[0]->value, sum)};
}

static const char *without_trailing_space(const char *part) {
    size_t length = strlen(part);
    while (length > 0 && strchr(" \t\n", part[length - 1]))
        length--;
    return mem_copy(part, length);
}

/* The second group's items follow the first's, as do the comments that stood between the two. */
static lua_edit merge_groups(const lua_outline *outline, const lua_table *first,
                             const lua_table *second) {
    const char *script = outline->text;
    int place = neighbour_of(outline, second, -1, 1);
    if (place < 0)
        return lua_delete(outline, second);
    if (!first->fields.count)
        return lua_delete(outline, first);
    const lua_field *last = &LAST(first->fields);
    const lua_field *own = field_of(outline, first);
    size_t items_start = place ? second->fields.items[place - 1].comma + 1 : second->open + 1;
    const char *inside = lua_span_text(
        outline, (lua_span){last->comma ? last->comma + 1 : last->whole.end, first->close});
    const char *between = lua_span_text(outline, (lua_span){own->comma + 1, own[1].whole.start});
    const char *kept =
        format(",%s%s", without_trailing_space(inside), without_trailing_space(between));
    if (*trimmed(kept + 1) &&
        *lua_gap_before(script, second->fields.items[place].whole.start) != '\n')
        kept = format("%s\n", kept); /* a comment runs to the end of its line */
    return (lua_edit){.text = lua_splice(script, (lua_span){last->whole.end, items_start}, kept)};
}

lua_edit lua_merge(const lua_outline *outline, const lua_table *item) {
    const lua_field *field = field_of(outline, item);
    if (!field)
        return refuse_elsewhere(item);
    const lua_table *next =
        field < &LAST(parent_of(outline, item)->fields) ? lua_table_in(outline, field + 1) : NULL;
    if (!next || !same(next->kind, item->kind) || !field_of(outline, next))
        return lua_refuse("no %s follows this one directly", item->kind);
    if (!same(condition_of(outline, item), condition_of(outline, next)))
        return lua_refuse("the script plays the two under different conditions");
    bool is_phase = same(item->kind, "phase");
    if (!same(keys_text(outline, item, WORDS("name", "frames")),
              keys_text(outline, next, WORDS("name", "frames"))))
        return lua_refuse(is_phase ? "give the two phases the same levels first"
                                   : "give the two groups the same repeats first");
    return is_phase ? merge_phases(outline, item, next) : merge_groups(outline, item, next);
}

lua_edit lua_wrap(const lua_outline *outline, const lua_table *item, const char *before,
                  const char *after) {
    lua_span whole = {item->start, item->close + 1};
    return (lua_edit){
        .text = lua_splice(outline->text, whole,
                           format("%s%s%s", before, lua_span_text(outline, whole), after))};
}
