/* Structs and objects: their fields, and what constructors and destructors do with them. */
#include "driver/evaluate/parts.h"

enum { DEEPEST_BASE = 8 };

static void add_fields(machine *m, array *record, type_outline *type, value fill, int depth) {
    for (int i = 0; i < type->bases.count && depth < DEEPEST_BASE; i++)
        add_fields(m, record, type->bases.items[i], fill, depth + 1);
    record->is_open |= type->has_gaps;
    EACH(syntax *, field, type->fields) {
        if (!spend(m, 1))
            return;
        const declared_type *declared = type_resolve(m, (*field)->type);
        if (type->is_union) {
            declared_type *overlaid = machine_alloc(m, sizeof *overlaid);
            overlaid->is_overlaid = true;
            declared = overlaid;
        }
        value key = value_text((*field)->name);
        key.type_name = type->name;
        record_add(m, record, key, initialise_blank(m, declared, fill), declared);
    }
}

value object_blank(machine *m, type_outline *type, value fill) {
    value made = array_new(m, ARRAY_RECORD);
    made.array->type = type;
    add_fields(m, made.array, type, fill, 0);
    return made;
}

static bool has_own_constructor(const type_outline *type) {
    EACH(routine *, function, type->name->meaning->routines)
        if ((*function)->is_constructor && (*function)->owner == type)
            return true;
    return false;
}

bool object_has_constructor(const type_outline *type) {
    return has_own_constructor(type) || (type->bases.count && type->bases.items[0]->has_methods);
}

static cell *field_of(machine *m, value object, const type_outline *type, const syntax *field) {
    object.type_name = type->name;
    return member_field(m, object, field->name);
}

static void set_field(machine *m, cell *field, value given) {
    if (doubt_covers(m, field->born))
        machine_store(m, field, given);
    else
        field->held = given;
}

/* A field that is a reference has the cell of what it refers to. */
static void share_field(value object, const cell *field, cell *shared) {
    for (int i = 0; i < object.array->cells.count; i++)
        if (object.array->cells.items[i] == field)
            object.array->cells.items[i] = shared;
}

static void set_default(machine *m, value object, type_outline *type, syntax *field) {
    cell *target = field_of(m, object, type, field);
    if (!target)
        return;
    if (!field->right) {
        object_construct_all(m, target->held, target->type);
        return;
    }
    frame inside = {.caller = m->now.frame,
                    .function = m->now.frame->function,
                    .owner = type,
                    .self = object,
                    .scope = machine_alloc(m, sizeof(scope)),
                    .file = type->file,
                    .at = m->now.frame->at};
    m->now.frame = &inside;
    set_field(m, target, initialise(m, field, false)->held);
    m->now.frame = inside.caller;
}

void object_set_defaults(machine *m, value object) {
    type_outline *type = object.array->type;
    for (int i = 0; type && i < type->fields.count; i++)
        if (type->fields.items[i]->right)
            set_default(m, object, type, type->fields.items[i]);
}

void object_construct_all(machine *m, value whole, const declared_type *type) {
    if (!value_holds_cells(whole) || whole.is_pointer || !type || !type->name ||
        m->code->dialect == DIALECT_C || !spend(m, 1))
        return;
    if (whole.kind == VALUE_RECORD && whole.array->type)
        object_construct(m, whole, whole.array->type, &(argument_list){0}, NULL);
    for (int i = 0; whole.kind == VALUE_ARRAY && value_cell(whole, i); i++)
        object_construct_all(m, value_cell(whole, i)->held, type);
}

static syntax *initialiser_of(const routine *constructor, const symbol *name, bool is_base) {
    for (int i = 0; constructor && i < constructor->initialisers.count; i++) {
        syntax *item = constructor->initialisers.items[i];
        if (item->kind == SYNTAX_CALL &&
            (item->left->name == name ||
             (is_base && IS_ONE_OF(item->left->name->text, "base", "super"))))
            return item;
    }
    return NULL;
}

static argument_list arguments_of(machine *m, syntax *initialiser) {
    if (!initialiser)
        return (argument_list){0};
    syntax_open_list(m->code, initialiser->right);
    return call_arguments(m, &initialiser->right->items);
}

static void initialise_field(machine *m, value object, type_outline *type, syntax *field,
                             syntax *given) {
    cell *target = field_of(m, object, type, field);
    if (!target)
        return;
    syntax_open_list(m->code, given->right);
    syntax declared = {.kind = SYNTAX_DECLARE, .type = field->type, .first = given->first};
    bool is_reference = field->type->is_reference && given->right->items.count == 1;
    if (is_reference)
        declared.right = given->right->items.items[0];
    else if (given->right->is_tuple && given->right->items.count)
        declared.other = given->right;
    else
        declared.right = given->right;
    cell *made = given->right->items.count || !given->right->is_tuple
                     ? initialise(m, &declared, true)
                     : initialise_as(m, field->type, NULL, true);
    if (is_reference)
        share_field(object, target, made);
    set_field(m, target, made->held);
}

/* The bases first, and then the fields in the order that they are declared. */
static void initialise_parts(machine *m, value object, type_outline *type,
                             const routine *constructor, const argument_list *inherited) {
    syntax *delegated = initialiser_of(constructor, type->name, false);
    if (delegated) {
        argument_list given = arguments_of(m, delegated);
        object_construct(m, object, type, &given, delegated);
        return;
    }
    EACH(type_outline *, base, type->bases) {
        syntax *written = initialiser_of(constructor, (*base)->name, true);
        argument_list given = inherited ? *inherited : arguments_of(m, written);
        object_construct(m, object, *base, &given, written);
    }
    EACH(syntax *, field, type->fields) {
        syntax *given = initialiser_of(constructor, (*field)->name, false);
        if (given)
            initialise_field(m, object, type, *field, given);
        else
            set_default(m, object, type, *field);
    }
    for (int i = 0; constructor && i < constructor->initialisers.count; i++)
        if (constructor->initialisers.items[i]->kind == SYNTAX_ASSIGN)
            follow(m, constructor->initialisers.items[i]);
}

void object_run_initialisers(machine *m, const routine *constructor) {
    if (m->now.frame->self.kind == VALUE_RECORD && speaks(m, LANGUAGE_C))
        initialise_parts(m, m->now.frame->self, constructor->owner, constructor, NULL);
}

void object_construct(machine *m, value object, type_outline *type, const argument_list *given,
                      syntax *site) {
    symbol *name = speaks(m, LANGUAGE_PYTHON) ? symbol_at_home(m->code, "__init__") : type->name;
    routine *constructor = callee_method(m, type, name, given);
    bool is_copy = given->count == 1 && given->items[0].held.kind == VALUE_RECORD &&
                   given->items[0].held.array->type == type && !given->items[0].held.is_pointer;
    bool copies_itself = constructor && constructor->parameters.count == 1 &&
                         constructor->parameters.items[0]->type &&
                         constructor->parameters.items[0]->type->name == type->name;
    if (++m->now.depth > LONGEST_KEPT_ARRAY / 2) {
        forget_contents(m, object, value_unknown(site));
    } else if (is_copy && !copies_itself && !shares_all(m)) {
        cell_assign(m, cell_new(m, object, NULL), given->items[0].held, site);
    } else if (constructor) {
        call_method(m, constructor, object, given, site);
    } else if (!speaks(m, LANGUAGE_PYTHON)) {
        initialise_parts(m, object, type, NULL, given->count ? given : NULL);
        if (given->count ? !type->bases.count : callee_is_only_declared(type, name))
            forget_contents(m, object, value_unknown(site));
    } else if (given->count) { /* such as a dataclass, or one whose base is not here */
        object.array->is_open = true;
    }
    m->now.depth--;
}

static value object_to_construct(machine *m, type_outline *type) {
    /* C# and Dart start every field at zero. */
    return object_blank(m, type, shares_all(m) ? whole_number(m, 0) : value_unknown(NULL));
}

value object_new(machine *m, type_outline *type, const argument_list *given, syntax *site) {
    if (type->has_operators && speaks(m, LANGUAGE_PYTHON) &&
        callee_method(m, type, symbol_at_home(m->code, "__new__"), NULL))
        return value_unknown(site);
    value made = object_to_construct(m, type);
    object_construct(m, made, type, given, site);
    return made;
}

value machine_construct(machine *m, type_outline *type, routine *constructor,
                        const argument_list *given) {
    value made = object_to_construct(m, type);
    bool returns_object = speaks(m, LANGUAGE_RUST) || speaks(m, LANGUAGE_GO);
    value result = value_nothing();
    if (constructor)
        result = machine_call(m, constructor, returns_object ? value_unknown(NULL) : made, given);
    else
        object_construct(m, made, type, &(argument_list){0}, NULL);
    if (returns_object && result.kind == VALUE_RECORD)
        made = result;
    made.array->is_open |= returns_object;
    made.is_pointer = true;
    return made;
}

static void destroy_as(machine *m, value object, type_outline *type, int depth) {
    EACH(routine *, function, type->name->meaning->routines)
        if ((*function)->is_destructor && (*function)->has_body && (*function)->owner == type)
            call_method(m, *function, object, &(argument_list){0}, NULL);
    for (int i = 0; i < type->bases.count && depth < DEEPEST_BASE; i++)
        destroy_as(m, object, type->bases.items[i], depth + 1);
}

void object_destroy(machine *m, value object) {
    if (object.kind != VALUE_RECORD || !object.array->type || m->now.flow == FLOW_STOP)
        return;
    flow leaving = m->now.flow;
    m->now.flow = FLOW_ON;
    destroy_as(m, object, object.array->type, 0);
    if (m->now.flow == FLOW_ON)
        m->now.flow = leaving;
}
