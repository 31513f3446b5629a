/* Follows one statement or expression, by its kind. */
#include "driver/evaluate/parts.h"

enum { DEEPEST = 600 };

void leave_scope(machine *m, local *outer) {
    scope *current = m->now.frame->scope;
    for (const local *ending = current->latest; ending && ending != outer; ending = ending->earlier)
        if (ending->owns_object)
            object_destroy(m, ending->cell->held);
    current->latest = outer;
}

/* -1 if the goto that is under way leads out of this block. */
static int place_of_label(const machine *m, const syntax *block) {
    for (int i = 0; i < block->items.count; i++) {
        const syntax *item = block->items.items[i];
        if (item && item->kind == SYNTAX_LABEL && item->name == m->now.leaving->name)
            return i;
    }
    return -1;
}

static value follow_block(machine *m, syntax *block) {
    frame *here = m->now.frame;
    local *outer = here->scope->latest;
    value last = value_nothing();
    for (int i = 0; i < block->items.count && m->now.flow == FLOW_ON; i++) {
        syntax *statement = block->items.items[i];
        if (statement)
            here->at = statement->first;
        last = follow(m, statement);
        if (m->now.flow == FLOW_GOTO && spend(m, block->items.count) &&
            place_of_label(m, block) >= 0) {
            i = place_of_label(m, block);
            m->now.flow = FLOW_ON;
        }
    }
    if (!block->has_no_scope)
        leave_scope(m, outer);
    return last;
}

/* It gets its first value once in a run, and has been there from the start. */
static cell *static_local(machine *m, syntax *declared) {
    if (!declared->kept) {
        arena *outer = mem_enter(m->code->home);
        declared->kept = NEW(variable);
        mem_enter(outer);
    }
    variable *kept = declared->kept;
    if (kept->run != m->all->run) {
        doubt current = m->now.doubt;
        m->now.doubt = (doubt){0};
        m->now.before_all++;
        kept->cell = initialise(m, declared, true);
        kept->cell->is_lasting = true;
        kept->run = m->all->run;
        m->now.before_all--;
        m->now.doubt = current;
    }
    const routine *function = m->now.frame->function;
    if (function && function->unseen_in_run == m->all->run)
        forget_cell(m, kept->cell, value_unknown(declared));
    return kept->cell;
}

static void follow_declaration(machine *m, syntax *tree) {
    if (!tree->name) {
        if (!tree->left)
            return;
        initialise_name_list(tree->right, tree->left->name);
        place_assign(m, tree->left, follow(m, tree->right), true);
    } else if (tree->type && tree->type->is_static) {
        name_declare(m, tree->name, static_local(m, tree));
    } else {
        cell *made = initialise(m, tree, speaks(m, LANGUAGE_GO) || shares_all(m));
        name_declare(m, tree->name, made)->owns_object =
            m->code->dialect == DIALECT_CPP && made->held.kind == VALUE_RECORD &&
            !made->held.is_pointer && tree->type && !tree->type->is_reference;
    }
}

static void follow_outer_names(machine *m, syntax *tree) {
    bool is_global = code_is(m->code, tree->first, "global");
    run_start_up(m, m->now.frame->file);
    EACH(syntax *, name, tree->items) {
        if (!(*name)->name)
            continue;
        cell *outer = is_global ? name_python_global(m, *name, NULL) : name_local(m, (*name)->name);
        if (!outer)
            continue;
        outer->is_lasting |= is_global;
        name_declare(m, (*name)->name, outer);
    }
}

static void follow_class(machine *m, syntax *tree) {
    interlude saved;
    int file = m->now.frame->file;
    interlude_begin(m, &saved, file, outline_find_type(tree->name, file));
    EACH(syntax *, statement, tree->items)
        follow(m, *statement);
    interlude_end(m, &saved);
}

static value follow_range(machine *m, syntax *tree) {
    syntax *const written[] = {tree->left, tree->right, tree->other};
    int bounds[] = {NO_BOUND, NO_BOUND, 1};
    value range = {.kind = VALUE_RANGE};
    for (int i = 0; i < COUNT_OF(written); i++) {
        value bound = written[i] ? follow(m, written[i]) : value_nothing();
        if (bound.kind == VALUE_NOTHING)
            continue;
        if (!value_is_whole(bound) || bound.number.whole >= INT32_MAX ||
            bound.number.whole <= NO_BOUND) {
            range = value_derived(range, bound, tree);
            continue;
        }
        bounds[i] = (int)bound.number.whole;
        if (bound.number.type.kind != NUMBER_EXACT && speaks(m, LANGUAGE_RUST))
            range.number.type = bound.number.type;
    }
    if (range.kind != VALUE_RANGE || !bounds[2])
        return value_derived(range, range, tree);
    range.start = bounds[0];
    range.end = bounds[1] + tree->is_inclusive;
    range.step = bounds[2];
    return range;
}

static value follow_repeat(machine *m, syntax *tree) {
    value one = array_new(m, ARRAY_LIST);
    array_push(m, one, follow(m, tree->left));
    return copy_deeply(m, array_repeat(m, one, follow(m, tree->right), tree));
}

void note_result(machine *m, value result) {
    frame *here = m->now.frame;
    if (here->has_result) {
        here->result = doubt_join(m, here->result, result, here->result_blame);
        here->result_cell = NULL;
    } else {
        here->result = result;
        here->result_blame = m->now.doubt.site;
    }
    here->has_result = true;
}

static void follow_return(machine *m, syntax *tree) {
    frame *here = m->now.frame;
    const declared_type *type = here->function ? type_resolve(m, here->function->result) : NULL;
    argument returned = {.held = value_nothing()};
    if (tree->left && type && type->is_reference)
        returned = follow_referable(m, tree->left);
    else if (tree->left && tree->left->kind == SYNTAX_LIST && speaks(m, LANGUAGE_C))
        returned.held = initialise_as(m, type, tree->left, false)->held;
    else if (tree->left)
        returned.held = follow(m, tree->left);
    if (m->now.flow != FLOW_ON)
        return;
    /* What a second return refers to could not be written through. */
    if (here->has_result && type && type->is_reference && !type->is_const) {
        if (returned.cell)
            forget_cell(m, returned.cell, value_unknown(tree));
        if (here->result_cell)
            forget_cell(m, here->result_cell, value_unknown(tree));
    }
    here->result_cell = returned.cell;
    here->returned = returned.held;
    note_result(m, returned.held);
    m->now.flow = FLOW_RETURN;
}

static void follow_raise(machine *m, const syntax *tree) {
    const syntax *raised = tree->left;
    if (raised && raised->kind == SYNTAX_CALL)
        raised = raised->left;
    if (raised || !speaks(m, LANGUAGE_PYTHON)) /* a bare raise passes on the one that was caught */
        m->now.raised = raised ? raised->name : NULL;
    m->now.flow = FLOW_RAISE;
}

static value follow_statement(machine *m, syntax *tree) {
    switch (tree->kind) {
    case SYNTAX_DECLARE:
        follow_declaration(m, tree);
        break;
    case SYNTAX_OUTER:
        follow_outer_names(m, tree);
        break;
    case SYNTAX_CLASS:
        follow_class(m, tree);
        break;
    case SYNTAX_LOOP:
    case SYNTAX_EACH:
        follow_loop(m, tree);
        break;
    case SYNTAX_RETURN:
        follow_return(m, tree);
        break;
    case SYNTAX_BREAK:
        m->now.flow = FLOW_BREAK;
        break;
    case SYNTAX_CONTINUE:
        m->now.flow = FLOW_CONTINUE;
        break;
    case SYNTAX_GOTO:
        m->now.flow = FLOW_GOTO;
        m->now.leaving = tree;
        break;
    case SYNTAX_RAISE:
        follow_raise(m, tree);
        break;
    case SYNTAX_UNREAD:
        return follow_unread(m, tree);
    default:
        break;
    }
    return value_unknown(tree);
}

static value follow_place(machine *m, syntax *tree) {
    place where = place_of(m, tree);
    return m->now.flow == FLOW_ON ? place_read(m, &where) : value_unknown(tree);
}

static value follow_cast(machine *m, syntax *tree) {
    value inner = follow(m, tree->left);
    return type_convert(m, inner, type_resolve(m, tree->type), tree);
}

typedef value follower(machine *m, syntax *tree);

static follower *const followers[SYNTAX_RAISE + 1] = {
    [SYNTAX_NAME] = name_read,         [SYNTAX_LIST] = follow_list,
    [SYNTAX_REPEAT] = follow_repeat,   [SYNTAX_INDEX] = follow_place,
    [SYNTAX_CONTENT] = follow_place,   [SYNTAX_RANGE] = follow_range,
    [SYNTAX_CALL] = follow_call,       [SYNTAX_FUNCTION] = follow_function,
    [SYNTAX_NEW] = follow_new,         [SYNTAX_NEGATE] = follow_unary,
    [SYNTAX_INVERT] = follow_unary,    [SYNTAX_NOT] = follow_unary,
    [SYNTAX_SIZE_OF] = follow_size_of, [SYNTAX_CAST] = follow_cast,
    [SYNTAX_BINARY] = follow_binary,   [SYNTAX_AND] = follow_logic,
    [SYNTAX_OR] = follow_logic,        [SYNTAX_IS_IN] = follow_is_in,
    [SYNTAX_CHOICE] = follow_if,       [SYNTAX_ASSIGN] = follow_assignment,
    [SYNTAX_COLLECT] = follow_collect, [SYNTAX_GATHER] = follow_gather,
    [SYNTAX_BLOCK] = follow_block,     [SYNTAX_IF] = follow_if,
    [SYNTAX_SWITCH] = follow_switch,   [SYNTAX_TRY] = follow_try,
    [SYNTAX_WITH] = follow_with};

static value follow_by_kind(machine *m, syntax *tree) {
    switch (tree->kind) {
    case SYNTAX_NUMBER:
        return value_number(tree->number, tree);
    case SYNTAX_TEXT:
        return value_text(tree->name);
    case SYNTAX_NOTHING:
        return value_nothing();
    case SYNTAX_ENTRY:
        return follow(m, tree->right);
    case SYNTAX_SPREAD:
        return follow(m, tree->left);
    case SYNTAX_MEMBER:
        return member_read(m, follow(m, tree->left), tree);
    case SYNTAX_ADDRESS:
        return follow_address(m, tree->left);
    default:
        return followers[tree->kind] ? followers[tree->kind](m, tree) : follow_statement(m, tree);
    }
}

value follow(machine *m, syntax *tree) {
    if (!tree || m->now.flow != FLOW_ON || !spend(m, 1))
        return value_unknown(tree);
    if (m->now.depth >= DEEPEST) {
        machine_give_up(m, format("the code nests deeper than the limit of %d", DEEPEST));
        return value_unknown(tree);
    }
    m->now.depth++;
    value result = follow_by_kind(m, tree);
    m->now.depth--;
    return result;
}
