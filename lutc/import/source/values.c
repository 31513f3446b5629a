/* Turns the value of a literal into bytes, and names the lists inside it. */
#include "import/source/values.h"

#include <string.h>

enum { DEEPEST = 40, LONGEST_ARRAY = 1 << 20, MOST_ARRAYS = 100000, SMALLEST_BYTE = -256 };

int values_skip_to(source_code *code, int at, int end, const char *stops) {
    for (; at < end && code_spend(code, 1, NULL); at++) {
        const char *spelling = code_text(code, at);
        if (code->tokens.items[at].kind == TOKEN_MARK && !spelling[1] && strchr(stops, *spelling))
            return at;
        at = GREATER(at, code->partners[at]);
    }
    return end;
}

int64_t values_number(collector *found, int first, int end) {
    if (first < 0 || first >= end)
        return -1;
    syntax *tree = parse_whole_expression((parser){.code = found->code, .at = first, .end = end});
    if (!syntax_is_pure(found->code, tree))
        return -1;
    machine_begin(found->m);
    value held = machine_expression(found->m, tree, NULL);
    machine_end(found->m);
    return value_is_whole(held) ? held.number.whole : -1;
}

/* The list inside &[...], bytes([...]) and new byte[] {...}. */
static syntax *unwrapped(syntax *tree) {
    for (;;) {
        if (tree->kind == SYNTAX_ADDRESS || tree->kind == SYNTAX_CAST ||
            tree->kind == SYNTAX_CONTENT)
            tree = tree->left;
        else if (tree->kind == SYNTAX_ENTRY ||
                 (tree->kind == SYNTAX_NEW && tree->right && !tree->right->is_tuple))
            tree = tree->right;
        else if (tree->kind == SYNTAX_CALL && tree->items.count && tree->left->name &&
                 IS_ONE_OF(tree->left->name->text, "bytes", "bytearray", "const", "tuple", "list",
                           "array", "fromList", "Some"))
            tree = LAST(tree->items);
        else
            return tree;
    }
}

static bool is_literal(const source_code *code, syntax *tree, bool may_be_name) {
    tree = unwrapped(tree);
    switch (tree->kind) {
    case SYNTAX_LIST:
    case SYNTAX_REPEAT:
        return true;
    case SYNTAX_CALL:
        return tree->left->name && IS_ONE_OF(tree->left->name->text, "fromhex", "unhexlify");
    case SYNTAX_BINARY:
        return code->language == LANGUAGE_PYTHON &&
               (is_literal(code, tree->left, true) || is_literal(code, tree->right, true));
    case SYNTAX_NAME:
    case SYNTAX_MEMBER:
        return may_be_name && code->language == LANGUAGE_PYTHON && tree->name->array;
    default:
        return false;
    }
}

static const token *fault_of(const source_code *code, value element, const syntax *whole) {
    const syntax *from = element.origin ? element.origin : whole;
    for (int at = from->first; at < from->end; at++)
        if (code->tokens.items[at].kind == TOKEN_MISSING_FILE)
            return &code->tokens.items[at];
    return &code->tokens.items[from->kind == SYNTAX_MEMBER ? from->end - 1 : from->first];
}

static void add_bytes(source_code *code, value held, const syntax *whole, int depth,
                      byte_array *out) {
    bool is_address = held.is_pointer && depth > 0 && code->language == LANGUAGE_C &&
                      code->dialect <= DIALECT_CPP &&
                      !(value_cell(held, 0) && held.array->is_constant && !held.via);
    if (!code_spend(code, 1, NULL))
        return;
    if (value_is_bulk(held) &&
        value_length(held) > 0) { /* an image, of which only the length matters */
        int64_t length = LESSER(value_length(held), LONGEST_ARRAY - out->bytes.count);
        for (code_spend(code, (long)length, NULL); length > 0; length--)
            PUSH(out->bytes, 0);
    } else if (value_holds_cells(held) && !value_is_bulk(held) && !is_address && depth < DEEPEST) {
        for (int i = 0; value_cell(held, i); i++)
            add_bytes(code, value_cell(held, i)->held, whole, depth + 1, out);
    } else {
        /* C would cut 0x1FF down to a byte, but it is surely a slip. */
        int64_t written = held.origin && held.origin->kind == SYNTAX_NUMBER && held.origin->list
                              ? held.origin->number.whole
                              : held.number.whole;
        bool is_byte = value_byte(held) >= 0 && written >= SMALLEST_BYTE && written <= UINT8_MAX;
        PUSH(out->bytes, is_byte ? (uint8_t)value_byte(held) : 0);
        if (value_is_bulk(held))
            held = held.array->cells.items[0]->held;
        if (!is_byte && !out->fault)
            out->fault = fault_of(code, held, whole);
    }
}

static const char *name_of_item(const char *outer, const syntax *item, int index) {
    const symbol *label = item->kind == SYNTAX_ENTRY ? item->name : NULL;
    if (item->kind == SYNTAX_ENTRY && item->left)
        label = item->left->name;
    return label ? format("%.200s.%.60s", outer, label->text) : format("%.200s[%d]", outer, index);
}

/* The part of a value that an inner list gave, with the zeros that its type adds. */
static value value_of_item(collector *found, value whole, const syntax *list, int index) {
    syntax *item = list->items.items[index];
    const cell *part = NULL;
    for (int i = 0; whole.kind == VALUE_RECORD && i < whole.array->keys.count; i++)
        if (item->kind == SYNTAX_ENTRY && whole.array->keys.items[i].text == item->name)
            part = value_cell(whole, i);
    if (item->kind != SYNTAX_ENTRY && value_holds_cells(whole) &&
        whole.array->cells.count == list->items.count)
        part = value_cell(whole, index);
    if (part && value_holds_cells(part->held))
        return part->held;
    return machine_expression(found->m, item->kind == SYNTAX_ENTRY ? item->right : item, NULL);
}

static int record(collector *found, syntax *tree, value held, const char *name, int depth) {
    source_code *code = found->code;
    syntax *list = unwrapped(tree);
    for (int i = 0; list->kind == SYNTAX_LIST && !list->is_bytes && i < list->items.count &&
                    depth < DEEPEST && !code->gave_up;
         i++) {
        syntax *item = list->items.items[i];
        if (!is_literal(code, item, true))
            continue;
        value part = value_of_item(found, held, list, i);
        arena *scratch = mem_enter(code->home);
        const char *own_name = name_of_item(name, item, i);
        mem_enter(scratch);
        record(found, item->kind == SYNTAX_ENTRY ? item->right : item, part, own_name, depth + 1);
    }
    arena *scratch = mem_enter(code->home);
    byte_array made = {.name = name, .token = tree->first, .command = -1};
    add_bytes(code, held, tree, 0, &made);
    if (list->is_bytes && made.bytes.count == list->length + 1)
        made.bytes.count--; /* the zero that ends a string in C */
    if (found->arrays.count == MOST_ARRAYS)
        code_give_up(code, &code->tokens.items[tree->first],
                     format("the source has more than the limit of %d lists", MOST_ARRAYS));
    found->recorded[tree->first] = true;
    PUSH(found->arrays, made);
    mem_enter(scratch);
    return found->arrays.count - 1;
}

int values_read(collector *found, int *at, int end, const char *name, const declared_type *type) {
    source_code *code = found->code;
    if (*at >= end || code->tokens.items[*at].kind == TOKEN_NUMBER)
        return -1;
    parser p = {.code = code, .at = *at, .end = end};
    if (code->language == LANGUAGE_PYTHON)
        p.end = LESSER(end, python_line_end(&p, *at));
    syntax *tree = parse_expression(&p);
    bool is_written_out = !p.has_failed && is_literal(code, tree, tree->kind == SYNTAX_CALL);
    /* const LUT: [u8; 42] = table(30); */
    bool is_computed = !p.has_failed && tree->kind == SYNTAX_CALL && tree->left->name &&
                       tree->left->name->meaning && tree->left->name->meaning->routines.count &&
                       !outline_function_at(code->outline, *at);
    if (!is_written_out && !is_computed)
        return -1;
    machine_begin(found->m);
    value held = machine_expression(found->m, tree, type);
    int index =
        is_written_out || held.kind == VALUE_ARRAY ? record(found, tree, held, name, 0) : -1;
    machine_end(found->m);
    if (index < 0)
        return -1;
    found->recorded[*at] = true;
    *at = p.at;
    return index;
}
