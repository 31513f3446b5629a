/* Follows one node of the tree. */
#include "driver/evaluate/parts.h"

#include "driver/syntax/parser.h"

#include <math.h>

enum { DEEPEST = 1200, STEPS_FOR_A_NODE = 2, FURTHEST_OFFSET = 1 << 24 };

static bool is_operation(const syntax *site, const char *mark) {
    return operator_is(site->operation, mark);
}

static value moved_pointer(value pointer, value places, bool is_backwards, const syntax *site) {
    if (value_is_image(pointer))
        return pointer;
    if (places.kind != VALUE_NUMBER || places.number > FURTHEST_OFFSET ||
        places.number < -FURTHEST_OFFSET || pointer.number > FURTHEST_OFFSET ||
        pointer.number < -FURTHEST_OFFSET)
        return value_derived(pointer, places, site);
    pointer.number += is_backwards ? -places.number : places.number;
    return pointer;
}

static value array_operation(machine *m, const syntax *site, value a, value b) {
    if (a.kind != VALUE_ARRAY && (is_operation(site, "+") || is_operation(site, "*")))
        return array_operation(m, site, b, a);
    if (is_operation(site, "*"))
        return list_repeat(m, a, b);
    if (a.kind == b.kind && is_operation(site, "+"))
        return list_join(m, a, b);
    if (a.kind == b.kind && a.array == b.array && !a.array->is_image)
        return follow_operation(m, site, value_number(a.number, NULL),
                                value_number(b.number, NULL));
    if (a.kind == VALUE_ARRAY && machine_speaks(m, LANGUAGE_C) &&
        (is_operation(site, "+") || is_operation(site, "-")))
        return moved_pointer(a, b, is_operation(site, "-"), site);
    return value_derived(a, b, site);
}

static value real_operation(const syntax *site, double a, double b) {
    if (!site->operation) /* Python's ** */
        return value_real(pow(a, b), site);
    word_list marks = WORDS("+", "-", "*", "/", "//", "<", ">", "<=", ">=", "==", "!=");
    const double results[] = {a + b,     a - b,  a * b,  b ? a / b : NAN, b ? floor(a / b) : NAN,
                              a<b, a> b, a <= b, a >= b, a == b,          a != b};
    for (int i = 0; marks[i]; i++)
        if (is_operation(site, marks[i]))
            return value_real(results[i], site);
    return value_unknown(site);
}

value follow_operation(machine *m, const syntax *site, value a, value b) {
    bool are_whole = a.kind == VALUE_NUMBER && b.kind == VALUE_NUMBER;
    int64_t result;
    if (are_whole && site->operation &&
        operator_apply(site->operation, m->code->language, a.number, b.number, &result))
        return value_number(result, NULL);
    double first;
    double second;
    if (machine_speaks(m, LANGUAGE_PYTHON) && value_is_real(a, &first) && value_is_real(b, &second))
        return real_operation(site, first, second);
    if (are_whole)
        return value_unknown(site);
    if (is_operation(site, "==") || is_operation(site, "!=")) {
        value equal = decide_equal(m, site, a, b);
        if (is_operation(site, "=="))
            return equal;
        return equal.kind == VALUE_NUMBER ? value_number(!equal.number, NULL) : decide_not(equal);
    }
    if (a.kind == VALUE_TEXT && b.kind == VALUE_TEXT && is_operation(site, "+") &&
        a.text->cost + b.text->cost < LONGEST_KEPT_ARRAY &&
        code_spend(m->code, LONGEST_KEPT_ARRAY, NULL))
        return value_text(symbol_at_home(m->code, format("%s%s", a.text->text, b.text->text)));
    if (a.kind == VALUE_ARRAY || b.kind == VALUE_ARRAY)
        return array_operation(m, site, a, b);
    return value_derived(a, b, site);
}

static value follow_binary(machine *m, syntax *tree) {
    value left = follow(m, tree->left);
    return follow_operation(m, tree, left, follow(m, tree->right));
}

static value follow_unary(machine *m, syntax *tree) {
    value inner = follow(m, tree->left);
    bool is_logical = tree->kind == SYNTAX_NOT;
    if (is_logical && machine_speaks(m, LANGUAGE_RUST) && inner.kind == VALUE_NUMBER &&
        (inner.number > 1 || inner.width))
        is_logical = false; /* there ! also inverts bits */
    if (is_logical) {
        int truth = decide_truth(m, inner);
        return truth < 0 ? decide_not(inner) : value_number(!truth, NULL);
    }
    if (inner.kind != VALUE_NUMBER)
        return value_derived(inner, inner, tree);
    if (tree->kind == SYNTAX_NEGATE)
        return value_number((int64_t)(0 - (uint64_t)inner.number), NULL);
    return value_number(~inner.number, NULL);
}

static value follow_size_of(machine *m, syntax *tree) {
    const syntax *inner = tree->left;
    if (inner->kind == SYNTAX_NAME && type_bytes(inner->name->text))
        return value_number(type_bytes(inner->name->text), NULL);
    value measured = follow(m, tree->left);
    int64_t size = value_size(measured);
    return size < 0 ? value_derived(measured, measured, tree) : value_number(size, NULL);
}

static value follow_range(machine *m, syntax *tree) {
    value from = tree->left ? follow(m, tree->left) : value_number(0, NULL);
    value to = tree->right ? follow(m, tree->right) : value_number(INT32_MAX - 1, NULL);
    if (from.kind != VALUE_NUMBER || to.kind != VALUE_NUMBER || to.number >= INT32_MAX ||
        to.number < INT32_MIN || from.number > INT32_MAX || from.number < INT32_MIN)
        return value_derived(from, to, tree);
    return (value){.kind = VALUE_RANGE,
                   .number = from.number,
                   .end = (int)(to.number + tree->number),
                   .step = 1};
}

static value follow_is_in(machine *m, syntax *tree) {
    value sought = follow(m, tree->left);
    value among = follow(m, tree->right);
    if (sought.kind == VALUE_UNKNOWN || among.kind != VALUE_ARRAY)
        return value_derived(sought, among, tree);
    const value_list *items = among.array->keys.count ? &among.array->keys : &among.array->items;
    code_spend(m->code, items->count, NULL);
    EACH(const value, item, *items) {
        if (item->kind == VALUE_UNKNOWN)
            return *item;
        if (values_are_equal(sought, *item))
            return value_number(1, NULL);
    }
    return value_number(0, NULL);
}

/* A table is known by the name that it is first given. */
static void name_list(syntax *given, symbol *name) {
    while (given && given->kind == SYNTAX_CALL && given->items.count == 1)
        given = given->items.items[0];
    while (given && (given->kind == SYNTAX_ADDRESS || given->kind == SYNTAX_CAST))
        given = given->left;
    if (given && given->kind == SYNTAX_LIST && !given->name)
        given->name = name;
}

static value follow_assignment(machine *m, syntax *tree) {
    name_list(tree->right, tree->left->name);
    value stored = follow(m, tree->right);
    if (tree->operation)
        stored = follow_operation(m, tree, follow(m, tree->left), stored);
    bus_assignment_sets_pin(m, tree, stored);
    place_assign(m, tree->left, stored, false);
    return stored;
}

static value follow_declaration(machine *m, syntax *tree) {
    name_list(tree->right, tree->name);
    bool is_zeroed = machine_speaks(m, LANGUAGE_GO) || (tree->type && tree->type->is_static);
    value initial = list_initial(m, tree, is_zeroed);
    if (!m->now.frame->function)
        return initial;
    if (tree->type && tree->type->is_static && !tree->type->is_const &&
        initial.kind == VALUE_NUMBER)
        value_store(&initial, decide_fresh(m, tree, false)); /* it is what earlier calls left */
    if (tree->name)
        place_declare(m, tree->name, initial);
    else if (tree->left)
        place_assign(m, tree->left, initial, true);
    return initial;
}

static value follow_block(machine *m, syntax *block) {
    int locals = m->now.local_count;
    value last = value_unknown(block);
    for (int i = 0; i < block->items.count && m->now.flow == FLOW_ON; i++) {
        m->now.frame->at = block->items.items[i]->first;
        last = follow(m, block->items.items[i]);
    }
    if (!block->has_no_scope && !machine_speaks(m, LANGUAGE_PYTHON))
        m->now.local_count = locals;
    return last;
}

static value follow_leaving(machine *m, syntax *tree, flow leaves) {
    value result = follow(m, tree->left);
    if (m->now.flow == FLOW_ON) {
        m->now.returned = result;
        m->now.flow = leaves;
    }
    return result;
}

static value follow_unread(machine *m, syntax *tree) {
    if (effects_of(m, tree) & (EFFECT_SENDS | EFFECT_TABLE))
        bus_add(m, BUS_STEP_UNREAD, value_unknown(tree));
    place_forget(m, tree);
    return value_unknown(tree);
}

static value follow_cast(machine *m, syntax *tree) {
    if (tree->left->kind == SYNTAX_NOTHING && tree->type->sizes.count) /* new byte[30] */
        return list_initial(m, &(syntax){.type = tree->type, .first = tree->first}, true);
    value inner = follow(m, tree->left);
    if (inner.kind == VALUE_ARRAY && tree->type->is_pointer && tree->type->bytes == 1)
        return list_as_bytes(m, tree, inner);
    return inner.kind == VALUE_NUMBER ? value_as_type(inner, tree->type) : inner;
}

static value follow_index(machine *m, syntax *tree) {
    value whole = follow(m, tree->left);
    return list_index(m, tree, whole, follow(m, tree->right));
}

static value follow_content(machine *m, syntax *tree) {
    value pointer = follow(m, tree->left);
    bool is_itself = machine_speaks(m, LANGUAGE_RUST) || pointer.kind == VALUE_OBJECT ||
                     pointer.kind == VALUE_FUNCTION ||
                     (pointer.kind == VALUE_ARRAY && pointer.array->is_record);
    pointer.is_address = false;
    return is_itself ? pointer : list_index(m, tree, pointer, value_number(0, NULL));
}

static value follow_repeat(machine *m, syntax *tree) {
    value once = value_new_array();
    value item = follow(m, tree->left);
    PUSH(once.array->items, item);
    return list_repeat(m, once, follow(m, tree->right));
}

static value follow_step_after(machine *m, syntax *tree) {
    value before = follow(m, tree->left);
    follow(m, tree->body);
    return before;
}

static value follow_by_kind(machine *m, syntax *tree) {
    switch (tree->kind) {
    case SYNTAX_NUMBER:
        return value_number(tree->number, tree);
    case SYNTAX_TEXT:
        return value_text(tree->name);
    case SYNTAX_NOTHING:
        return (value){.kind = VALUE_NOTHING};
    case SYNTAX_NAME:
        return place_read_name(m, tree);
    case SYNTAX_MEMBER:
        return place_read_member(m, tree);
    case SYNTAX_LIST:
        return list_build(m, tree, tree->type);
    case SYNTAX_ENTRY:
        return follow(m, tree->right);
    case SYNTAX_SPREAD:
        return follow(m, tree->left);
    case SYNTAX_REPEAT:
        return follow_repeat(m, tree);
    case SYNTAX_INDEX:
        return follow_index(m, tree);
    case SYNTAX_RANGE:
        return follow_range(m, tree);
    case SYNTAX_CALL:
        return follow_call(m, tree);
    case SYNTAX_NEGATE:
    case SYNTAX_INVERT:
    case SYNTAX_NOT:
        return follow_unary(m, tree);
    case SYNTAX_ADDRESS:
        return place_address(m, tree->left);
    case SYNTAX_CONTENT:
        return follow_content(m, tree);
    case SYNTAX_SIZE_OF:
        return follow_size_of(m, tree);
    case SYNTAX_CAST:
        return follow_cast(m, tree);
    case SYNTAX_BINARY:
        return follow_binary(m, tree);
    case SYNTAX_AND:
    case SYNTAX_OR:
        return follow_logic(m, tree);
    case SYNTAX_IS_IN:
        return follow_is_in(m, tree);
    case SYNTAX_ASSIGN:
        return follow_assignment(m, tree);
    case SYNTAX_STEP_AFTER:
        return follow_step_after(m, tree);
    case SYNTAX_BLOCK:
        return follow_block(m, tree);
    case SYNTAX_DECLARE:
        return follow_declaration(m, tree);
    case SYNTAX_IF:
        return follow_if(m, tree);
    case SYNTAX_SWITCH:
        return follow_switch(m, tree);
    case SYNTAX_LOOP:
        follow_loop(m, tree);
        return value_unknown(tree);
    case SYNTAX_EACH:
    case SYNTAX_COLLECT:
        return follow_each(m, tree);
    case SYNTAX_RETURN:
        return follow_leaving(m, tree, FLOW_RETURN);
    case SYNTAX_BREAK:
        return follow_leaving(m, tree, FLOW_BREAK);
    case SYNTAX_CONTINUE:
        return follow_leaving(m, tree, FLOW_CONTINUE);
    case SYNTAX_FAIL:
        return follow_leaving(m, tree, FLOW_STOP);
    case SYNTAX_UNREAD:
        return follow_unread(m, tree);
    default:
        return value_unknown(tree);
    }
}

value follow(machine *m, syntax *tree) {
    if (!tree)
        return value_unknown(NULL);
    if (m->now.depth == DEEPEST)
        machine_give_up(m,
                        format("calls and statements nest deeper than the limit of %d", DEEPEST));
    if (!code_spend(m->code, STEPS_FOR_A_NODE, &m->code->tokens.items[tree->first]))
        m->now.flow = FLOW_STOP;
    if (m->now.flow == FLOW_STOP)
        return value_unknown(tree);
    m->now.depth++;
    value result = follow_by_kind(m, tree);
    m->now.depth--;
    return result;
}
