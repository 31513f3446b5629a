/* Stores values, and forgets those that code which is not followed might change. */
#include "driver/evaluate/parts.h"

enum { MOST_UNREAD_TOKENS = 200 };

void place_forget_items(machine *m, value whole, value reason) {
    if (whole.kind != VALUE_ARRAY || whole.array->is_image)
        return;
    code_spend(m->code, whole.array->items.count, NULL);
    EACH(value, item, whole.array->items)
        value_store(item, value_derived(reason, reason, NULL));
}

static void assign_slice(machine *m, value whole, value range, value stored) {
    value slice = list_slice(whole, range);
    if (value_length(stored) != value_length(slice)) {
        place_forget_items(m, whole, stored);
        return;
    }
    for (int64_t i = 0;
         i < LESSER(value_length(slice), LONGEST_KEPT_ARRAY) && code_spend(m->code, 1, NULL); i++)
        if (value_item(slice, i) && value_item(stored, i))
            *value_item(slice, i) = *value_item(stored, i);
}

static void assign_item(machine *m, value whole, value index, value stored) {
    if (whole.kind != VALUE_ARRAY || whole.array->is_image) {
        m->now.image_uses++;
        if (value_is_image(whole) && stored.kind != VALUE_ARRAY)
            *value_item(whole, 0) = stored;
    } else if (index.kind == VALUE_RANGE) {
        assign_slice(m, whole, index, stored);
    } else if (index.kind == VALUE_UNKNOWN) {
        place_forget_items(m, whole, index);
    } else if (whole.array->is_record && code_spend(m->code, whole.array->keys.count, NULL)) {
        if (value_under_key(whole, index)) {
            *value_under_key(whole, index) = stored;
        } else if (whole.array->keys.count == whole.array->items.count &&
                   machine_spend_cells(m, 2)) {
            PUSH(whole.array->keys, index);
            PUSH(whole.array->items, stored);
        }
    } else if (index.kind == VALUE_NUMBER) {
        bool counts_back = index.number < 0 && machine_speaks(m, LANGUAGE_PYTHON);
        value *item = value_item(whole, index.number + (counts_back ? value_length(whole) : 0));
        if (item)
            value_store(item, stored);
    }
}

/* A pointer to a struct is that struct, so *out = cold replaces all its fields. */
static void assign_content(machine *m, value pointer, value stored) {
    if (pointer.kind != VALUE_ARRAY || !pointer.array->is_record)
        assign_item(m, pointer, value_number(0, NULL), stored);
    else if (stored.kind == VALUE_ARRAY && stored.array->is_record)
        *pointer.array = *stored.array;
    else
        place_forget_items(m, pointer, stored);
}

static bool declares_globals(const machine *m) {
    const routine *function = m->now.frame->function;
    m->code->work += function->body_end - function->body_first;
    for (int at = function->body_first; at < function->body_end; at++)
        if (code_is(m->code, at, "global"))
            return true;
    return false;
}

static void assign_name(machine *m, symbol *name, value stored, bool declares) {
    value *cell = declares ? NULL : place_of_name(m, name);
    if (cell && machine_speaks(m, LANGUAGE_PYTHON) && m->now.frame->function &&
        !find_local(m, name) && !declares_globals(m))
        cell = NULL;
    if (!cell && !declares && machine_speaks(m, LANGUAGE_C))
        cell = place_of_field(m, m->now.frame->self, name);
    if (!cell)
        cell = place_declare(m, name, value_unknown(NULL));
    value_store(cell, stored);
}

void place_assign(machine *m, syntax *assigned, value stored, bool declares) {
    if (stored.kind == VALUE_UNKNOWN && !stored.identity)
        stored.identity = ++m->now.identities;
    stored = list_copy_struct(m, stored);
    switch (assigned->kind) {
    case SYNTAX_NAME:
        assign_name(m, assigned->name, stored, declares);
        break;
    case SYNTAX_MEMBER:
        value_store(place_of_member(m, follow(m, assigned->left), assigned->name), stored);
        break;
    case SYNTAX_INDEX: {
        value whole = follow(m, assigned->left);
        assign_item(m, whole, follow(m, assigned->right), stored);
        break;
    }
    case SYNTAX_CONTENT:
        assign_content(m, follow(m, assigned->left), stored);
        break;
    case SYNTAX_ADDRESS: /* Rust's for &byte in ... */
        place_assign(m, assigned->left, stored, declares);
        break;
    case SYNTAX_LIST:
        syntax_open_list(m->code, assigned);
        for (int i = 0; i < assigned->items.count; i++) {
            const value *item = value_item(stored, i);
            value part = item ? *item : value_derived(stored, stored, assigned);
            if (stored.kind != VALUE_ARRAY && i == 0 && machine_speaks(m, LANGUAGE_GO))
                part = stored;
            place_assign(m, assigned->items.items[i], part, declares);
        }
        break;
    default:
        break;
    }
}

/* A name or a chain of members, which can be read without any effect. */
static bool is_plain_path(const syntax *tree) {
    while (tree->kind == SYNTAX_MEMBER)
        tree = tree->left;
    return tree->kind == SYNTAX_NAME;
}

void place_forget_target(machine *m, syntax *assigned, const syntax *cause) {
    bool is_item = assigned->kind == SYNTAX_INDEX || assigned->kind == SYNTAX_CONTENT;
    if (is_item && is_plain_path(assigned->left))
        place_forget_items(m, follow(m, assigned->left), value_unknown(cause));
    else if (is_item)
        place_forget_target(m, assigned->left, cause);
    else if (is_plain_path(assigned) && !value_is_image(follow(m, assigned)))
        place_assign(m, assigned, value_unknown(cause), false);
}

/* In tokens that were not understood, any local before an = may be assigned, and any local array
 * changed. */
static void forget_in_tokens(machine *m, const syntax *unread) {
    for (int at = unread->first; at + 1 < LESSER(unread->end, unread->first + MOST_UNREAD_TOKENS);
         at++) {
        value *cell = find_local(m, m->code->tokens.items[at].symbol);
        if (cell && IS_ONE_OF(code_text(m->code, at + 1), "=", "|=", "&=", "+=", "-="))
            *cell = value_unknown(unread);
        else if (cell && cell->kind == VALUE_ARRAY && !cell->array->is_constant)
            place_forget_items(m, *cell, value_unknown(unread));
    }
}

void place_forget(machine *m, syntax *tree) {
    if (!tree || tree->kind == SYNTAX_LIST || !code_spend(m->code, 1, NULL))
        return;
    if (tree->kind == SYNTAX_UNREAD)
        forget_in_tokens(m, tree);
    if (tree->kind == SYNTAX_ASSIGN)
        place_forget_target(m, tree->left, tree);
    bool grows_list = tree->kind == SYNTAX_CALL && tree->left->kind == SYNTAX_MEMBER &&
                      IS_ONE_OF(tree->left->name->text, "append", "extend", "push", "push_back");
    if (grows_list)
        place_forget_target(m, tree->left->left, tree);
    if (tree->kind != SYNTAX_STEP_AFTER)
        place_forget(m, tree->left);
    place_forget(m, tree->right);
    place_forget(m, tree->body);
    place_forget(m, tree->other);
    EACH(syntax *, item, tree->items)
        place_forget(m, *item);
}
