/* Works out the arguments of a call, and gives them to the parameters. */
#include "driver/evaluate/parts.h"

void call_add_argument(machine *m, argument_list *given, argument added) {
    if (given->count == given->capacity) {
        given->capacity = GREATER(2 * given->count, 2);
        argument *larger = machine_alloc(m, sizeof *larger * (size_t)given->capacity);
        for (int i = 0; i < given->count; i++)
            larger[i] = given->items[i];
        given->items = larger;
    }
    given->items[given->count++] = added;
}

/* One whose items are not known stays one argument, which stands for any number of them. */
static void add_spread(machine *m, argument_list *given, syntax *spread) {
    value whole = follow(m, spread->left);
    int64_t count = value_is_bulk(whole) ? -1 : item_count(whole);
    if (count < 0 || count > LONGEST_KEPT_ARRAY) {
        note_escape(m, whole);
        call_add_argument(m, given,
                          (argument){.held = value_derived(whole, whole, spread),
                                     .written = spread,
                                     .is_open = true});
        return;
    }
    for (int64_t i = 0; i < count; i++) {
        argument one = {.held = item_in_turn(m, spread, whole, i), .written = spread};
        if (spread->takes_labels && one.held.kind == VALUE_TEXT) {
            one.label = one.held.text;
            one.held = item_read(m, spread, whole, one.held);
        }
        call_add_argument(m, given, one);
    }
}

argument_list call_arguments(machine *m, const syntax_list *written) {
    argument_list given = {0};
    bool are_pure = true;
    EACH(syntax *, item, *written)
        are_pure = are_pure && syntax_is_pure(m->code, *item);
    operands group;
    order_begin(m, &group, !are_pure && written->count > 1);
    EACH(syntax *, item, *written) {
        if ((*item)->kind == SYNTAX_SPREAD) {
            add_spread(m, &given, *item);
            continue;
        }
        bool has_label = (*item)->kind == SYNTAX_ENTRY;
        argument one = follow_referable(m, has_label ? (*item)->right : *item);
        one.label = has_label ? (*item)->name : NULL;
        call_add_argument(m, &given, one);
        order_next(m, &group);
    }
    if (order_end(m, &group)) {
        EACH(argument, one, given) {
            note_escape(m, one->held);
            one->held = value_unknown(one->written);
        }
    }
    return given;
}

static bool is_template_name(const routine *function, const symbol *name) {
    EACH(symbol *, known, function->template_names)
        if (*known == name)
            return true;
    return false;
}

static void declare_alias(machine *m, const symbol *name, const declared_type *type) {
    name_declare(m, name, cell_new(m, (value){.kind = VALUE_ALIAS, .alias = type}, NULL));
}

/* T from a number or from an array's elements, and N from "T (&table)[N]". */
static void deduce(machine *m, const routine *function, const declared_type *written, value given) {
    const syntax *size = written->sizes.count ? written->sizes.items[0] : NULL;
    if (size && is_template_name(function, size->name) && !name_local(m, size->name))
        name_declare(m, size->name,
                     cell_new(m,
                              value_length(given) < 0 ? value_unknown(size)
                                                      : whole_number(m, value_length(given)),
                              NULL));
    if (!is_template_name(function, written->name) || name_local(m, written->name))
        return;
    declared_type *type = machine_alloc(m, sizeof *type);
    if (given.kind == VALUE_NUMBER || (given.kind == VALUE_UNKNOWN && !given.test))
        type->number = given.number.type;
    else if (given.kind == VALUE_ARRAY && (written->pointers || written->sizes.count) &&
             given.array->element)
        type->number = given.array->element->number;
    declare_alias(m, written->name, type);
}

value_list parameters_of_template(machine *m, const syntax *site) {
    value_list given = {0};
    if (!site || site->kind != SYNTAX_CALL)
        return given;
    EACH(const declared_type *, written, site->left->type_arguments) {
        bool is_number = !(*written)->name && !(*written)->number.kind && (*written)->sizes.count;
        PUSH(given, is_number ? follow(m, (*written)->sizes.items[0])
                              : (value){.kind = VALUE_ALIAS, .alias = type_resolve(m, *written)});
    }
    return given;
}

void parameters_bind_template(machine *m, const routine *function, const value_list *written,
                              const argument_list *given) {
    for (int i = 0; i < LESSER(written->count, function->template_names.count); i++)
        name_declare(m, function->template_names.items[i], cell_new(m, written->items[i], NULL));
    for (int i = 0; i < LESSER(function->parameters.count, given->count); i++)
        if (function->template_names.count && function->parameters.items[i]->type)
            deduce(m, function, function->parameters.items[i]->type, given->items[i].held);
}

/* Python works a default out once, where the function is defined. */
static value python_default(machine *m, const routine *function, syntax *parameter) {
    if (!parameter->kept) {
        arena *outer = mem_enter(m->code->home);
        parameter->kept = NEW(variable);
        *parameter->kept = (variable){.name = parameter->name,
                                      .owner = function->owner,
                                      .file = function->file,
                                      .declared = parameter};
        mem_enter(outer);
    }
    value held = name_variable(m, parameter->kept)->held;
    if (function->unseen_in_run == m->all->run)
        forget_contents(m, held, value_unknown(parameter));
    return held;
}

static value default_of(machine *m, const routine *function, syntax *parameter) {
    if (speaks(m, LANGUAGE_PYTHON))
        return python_default(m, function, parameter);
    return machine_expression(m, parameter->right, parameter->type);
}

value machine_default(machine *m, const routine *function, syntax *parameter) {
    value given = default_of(m, function, parameter);
    given.is_argument = given.kind == VALUE_NUMBER;
    for (int i = 0;
         given.kind == VALUE_ARRAY && given.array->kind == ARRAY_TUPLE && value_cell(given, i); i++)
        value_cell(given, i)->held.is_argument = true; /* size=(400, 300) */
    return given;
}

static bool has_parameter(const routine *function, const symbol *name) {
    EACH(syntax *, parameter, function->parameters)
        if ((*parameter)->name == name && !(*parameter)->is_variadic)
            return true;
    return false;
}

static value labelled_rest(machine *m, const routine *function, const argument_list *given) {
    value rest = array_new(m, ARRAY_DICTIONARY);
    EACH(const argument, one, *given) {
        rest.array->is_open |= one->is_open;
        if (one->label && !has_parameter(function, one->label))
            record_add(m, rest.array, value_text(symbol_at_home(m->code, one->label->text)),
                       one->held, NULL);
    }
    return rest;
}

static value unlabelled_rest(machine *m, const syntax *parameter, const argument_list *given,
                             int *next) {
    value rest = array_new(m, speaks(m, LANGUAGE_PYTHON) ? ARRAY_TUPLE : ARRAY_LIST);
    /* C# passes an array for "params" as it is. */
    if (m->code->dialect == DIALECT_C_SHARP && given->count == *next + 1 &&
        given->items[*next].held.kind == VALUE_ARRAY)
        return given->items[(*next)++].held;
    for (; *next < given->count && !given->items[*next].label; ++*next) {
        if (given->items[*next].is_open)
            return given->items[*next].held;
        array_push(m, rest, given->items[*next].held);
        if (!parameter->name)
            PUSH(m->now.frame->spare, given->items[*next].held);
    }
    return rest;
}

static argument argument_for(machine *m, const closure *called, int index,
                             const argument_list *given, int *next) {
    syntax *parameter = called->function->parameters.items[index];
    if (*next < given->count && given->items[*next].is_open)
        return given->items[*next];
    if (*next < given->count && !given->items[*next].label)
        return given->items[(*next)++];
    EACH(const argument, one, *given)
        if (one->is_open || (one->label && one->label == parameter->name))
            return *one;
    value fallback = value_unknown(parameter);
    if (called->defaults)
        fallback = called->defaults[index];
    else if (parameter->right)
        fallback = default_of(m, called->function, parameter);
    return (argument){.held = fallback, .written = parameter->right};
}

void parameters_bind(machine *m, const closure *called, const argument_list *given) {
    const routine *function = called->function;
    int next = 0;
    for (int i = 0; i < function->parameters.count; i++) {
        syntax *parameter = function->parameters.items[i];
        cell *bound;
        if (parameter->takes_labels) {
            bound = cell_new(m, labelled_rest(m, function, given), NULL);
        } else if (parameter->is_variadic) {
            bound = cell_new(m, unlabelled_rest(m, parameter, given, &next), NULL);
        } else {
            argument passed = argument_for(m, called, i, given, &next);
            const declared_type *type = type_resolve(m, parameter->type);
            if (type && type->is_reference)
                bound = place_refer(m, passed, type);
            else
                bound = initialise_with(m, type, passed.held,
                                        passed.written ? passed.written : parameter);
        }
        if (parameter->name)
            name_declare(m, parameter->name, bound);
    }
}
