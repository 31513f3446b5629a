/* What a call goes to: a function, a method of some class, or something that is not here. */
#include "driver/evaluate/parts.h"

static bool names_base(const machine *m, const syntax *holder) {
    if (speaks(m, LANGUAGE_PYTHON))
        return holder->kind == SYNTAX_CALL && holder->left->kind == SYNTAX_NAME &&
               same(holder->left->name->text, "super");
    return holder->kind == SYNTAX_NAME && m->code->dialect > DIALECT_CPP &&
           IS_ONE_OF(holder->name->text, "super", "base");
}

value callee_receiver(machine *m, syntax *call) {
    syntax *named = call->left;
    if (named->kind == SYNTAX_MEMBER)
        return names_base(m, named->left) ? m->now.frame->self : follow(m, named->left);
    return named->kind == SYNTAX_NAME ? value_unknown(NULL) : follow(m, named);
}

static void take_choice(machine *m, syntax *call, callee *found, overload_choice choice,
                        value self) {
    if (choice.rival && machine_decide(m, call, 2, true))
        choice.best = choice.rival;
    if (choice.best && choice.best->has_body) {
        closure *made = machine_alloc(m, sizeof *made);
        *made = (closure){
            .function = choice.best, .self = self, .owner = choice.best->owner, .is_bound = true};
        found->closure = made;
    }
    found->is_drivers_own |= choice.best != NULL;
}

static bool is_virtual(const type_outline *type, const symbol *name) {
    EACH(routine *, function, name->meaning->routines)
        if ((*function)->is_virtual && outline_distance(type, (*function)->owner) >= 0)
            return true;
    return false;
}

/* While C++ builds or destroys an object, it is of the class that is doing so. */
static const type_outline *present_class(const machine *m, value object) {
    for (const frame *active = m->now.frame; active && m->code->dialect == DIALECT_CPP;
         active = active->caller)
        if (active->function &&
            (active->function->is_constructor || active->function->is_destructor) &&
            active->self.kind == VALUE_RECORD && active->self.array == object.array)
            return active->owner;
    return object.array->type;
}

static overload_choice method_of(machine *m, value object, const symbol *name,
                                 const argument_list *given) {
    const type_outline *actual = object.array->type;
    const type_outline *seen_as = outline_find_type(object.type_name, m->now.frame->file);
    bool has_static_types = speaks(m, LANGUAGE_C) && m->code->dialect != DIALECT_DART;
    if (has_static_types && seen_as && outline_distance(actual, seen_as) > 0) {
        overload_choice declared = overload_of_method(m, seen_as, NULL, name, given);
        if (declared.best && !is_virtual(seen_as, name))
            return declared;
    }
    return overload_of_method(m, present_class(m, object), NULL, name, given);
}

/* For a method of an unknown object: the one class that has a body for it. That is not the caller's
   own class, since bus.write() is not self.write(). */
static type_outline *only_class_with(machine *m, const symbol *name, const type_outline *base) {
    const frame *here = m->now.frame;
    const type_outline *own =
        here->self.kind == VALUE_RECORD ? here->self.array->type : here->owner;
    type_outline *only = NULL;
    for (int i = 0; name->meaning && i < name->meaning->routines.count; i++) {
        type_outline *owner = name->meaning->routines.items[i]->owner;
        if (!owner || !name->meaning->routines.items[i]->has_body || owner == only ||
            outline_distance(own, owner) >= 0 || (base && outline_distance(owner, base) < 0))
            continue;
        if (only)
            return NULL;
        only = owner;
    }
    m->code->work += name->meaning ? name->meaning->routines.count : 0;
    return only;
}

static void find_in_stranger(machine *m, syntax *call, callee *found, value holder,
                             const argument_list *given) {
    const type_outline *base = holder.kind == VALUE_RECORD ? holder.array->type : NULL;
    if (!base && m->observer.is_hardware &&
        m->observer.is_hardware(m->observer.context, call, found->receiver))
        return;
    /* time.sleep() is no method of the driver's. */
    const syntax *from = found->receiver.origin;
    if (speaks(m, LANGUAGE_PYTHON) && from && from->kind == SYNTAX_NAME &&
        !found->receiver.is_argument && !name_cell(m, from->name, from))
        return;
    type_outline *type = only_class_with(m, found->name, base);
    if (!type)
        return;
    value stranger = value_derived(found->receiver, found->receiver, call);
    stranger.type_name = type->name;
    stranger.blame = NULL;
    take_choice(m, call, found, overload_of_method(m, type, NULL, found->name, given),
                type->is_enum || number_type_named(type->name->text, m->code->language).kind
                    ? found->receiver
                    : member_holder(m, stranger));
}

/* A value that is called. */
static void find_in_value(machine *m, syntax *call, callee *found, value called,
                          const argument_list *given) {
    if (called.kind == VALUE_FUNCTION) {
        found->closure = called.closure;
    } else if (called.kind == VALUE_TYPE) {
        found->constructed = called.type;
    } else if (called.kind == VALUE_LIBRARY) {
        found->name = called.text;
    } else if (called.kind == VALUE_RECORD && called.array->type) {
        const char *name = speaks(m, LANGUAGE_PYTHON) ? "__call__" : "operator";
        take_choice(m, call, found, method_of(m, called, symbol_at_home(m->code, name), given),
                    called);
    } else if (called.kind == VALUE_UNKNOWN && called.blame) { /* one of the driver's functions */
        machine_demand(m, called);
        found->is_drivers_own = true;
    }
    found->is_method = false;
    found->receiver = called;
}

static void find_in_class(machine *m, syntax *call, callee *found, const argument_list *given) {
    type_outline *type = found->receiver.type;
    overload_choice choice = overload_of_method(m, type, NULL, found->name, given);
    value self = m->now.frame->self;
    if (!choice.best) {
        find_in_value(m, call, found, member_read(m, found->receiver, call->left), given);
    } else if (speaks(m, LANGUAGE_C) || choice.best->is_class_method) { /* Base::method() */
        take_choice(m, call, found, choice, speaks(m, LANGUAGE_C) ? self : found->receiver);
    } else if (choice.best->has_body) { /* its object is its first argument */
        found->closure = name_function(m, choice.best, value_unknown(NULL)).closure;
    }
}

static void find_in_object(machine *m, syntax *call, callee *found, value object,
                           const argument_list *given) {
    const type_outline *type = object.array->type;
    overload_choice choice = type ? method_of(m, object, found->name, given) : (overload_choice){0};
    bool is_attribute =
        member_field(m, object, found->name) || (type && member_of_class(m, type, found->name));
    if ((is_attribute && (!choice.best || speaks(m, LANGUAGE_PYTHON))) ||
        (choice.best && choice.best->is_property)) {
        find_in_value(m, call, found, member_read(m, object, call->left), given);
        return;
    }
    if (choice.best && choice.best->is_class_method)
        object = (value){.kind = VALUE_TYPE, .type = object.array->type};
    take_choice(m, call, found, choice, object);
    if (!found->closure && (!type || object.array->is_outside))
        find_in_stranger(m, call, found, object, given);
    found->is_inherited = !found->closure && type && !object.array->is_outside;
}

/* A trait may have the same name, as Command has in epd-waveshare. */
static const type_outline *enum_named(const symbol *name) {
    for (int i = 0; name && name->meaning && i < name->meaning->types.count; i++)
        if (name->meaning->types.items[i]->is_enum)
            return name->meaning->types.items[i];
    return NULL;
}

static void find_member(machine *m, syntax *call, callee *found, const argument_list *given) {
    const frame *here = m->now.frame;
    value receiver = found->receiver;
    const type_outline *named = enum_named(receiver.type_name);
    if (names_base(m, call->left->left) && here->owner) {
        const type_outline *actual = receiver.kind == VALUE_RECORD ? receiver.array->type : NULL;
        take_choice(
            m, call, found,
            overload_of_method(m, actual ? actual : here->owner, here->owner, found->name, given),
            receiver);
        found->is_inherited = !found->closure;
    } else if (receiver.kind == VALUE_TYPE) {
        find_in_class(m, call, found, given);
    } else if (receiver.kind == VALUE_MODULE) {
        find_in_value(m, call, found, member_read(m, receiver, call->left), given);
    } else if (code_is(m->code, call->left->end - 2, "::")) {
        const symbol *space = call->left->left->name;
        take_choice(m, call, found,
                    overload_of_function(m, found->name,
                                         space ? space : symbol_at_home(m->code, ""), given),
                    value_unknown(NULL));
        found->is_method = false;
        if (!found->closure)
            found->constructed = outline_find_type(found->name, here->file);
    } else if (named && (receiver.kind == VALUE_NUMBER || named->name->meaning->types.count == 1)) {
        take_choice(m, call, found, overload_of_method(m, named, NULL, found->name, given),
                    receiver);
    } else if (receiver.kind == VALUE_ARRAY && receiver.array->kind == ARRAY_TUPLE &&
               outline_find_type(receiver.type_name, here->file)) {
        receiver.is_pointer = true;
        take_choice(m, call, found,
                    overload_of_method(m, outline_find_type(receiver.type_name, here->file), NULL,
                                       found->name, given),
                    receiver);
    } else {
        value holder = member_holder(m, receiver);
        machine_demand(m, holder);
        if (holder.kind == VALUE_RECORD)
            find_in_object(m, call, found, holder, given);
        else if (holder.kind == VALUE_UNKNOWN ||
                 (holder.kind == VALUE_NUMBER && speaks(m, LANGUAGE_RUST)))
            find_in_stranger(m, call, found, holder, given);
    }
}

static void find_by_name(machine *m, syntax *call, callee *found, const argument_list *given) {
    const frame *here = m->now.frame;
    bool is_variable = speaks(m, LANGUAGE_PYTHON) || name_local(m, found->name);
    if (!is_variable && speaks(m, LANGUAGE_C) && here->owner && found->name != here->owner->name) {
        bool has_object = here->self.kind == VALUE_RECORD && here->self.array->type;
        overload_choice choice = has_object
                                     ? method_of(m, here->self, found->name, given)
                                     : overload_of_method(m, here->owner, NULL, found->name, given);
        if (!choice.best || !choice.best->is_constructor)
            take_choice(m, call, found, choice, here->self);
    }
    if (!is_variable && !found->is_drivers_own)
        take_choice(m, call, found, overload_of_function(m, found->name, NULL, given),
                    value_unknown(NULL));
    if (speaks(m, LANGUAGE_RUST) && !is_variable) /* before an enum's variant of the same name */
        found->constructed = outline_find_type(found->name, here->file);
    if (found->is_drivers_own || found->constructed)
        return;
    find_in_value(m, call, found, name_read(m, call->left), given);
    if (found->name->meaning && found->name->meaning->routines.count && !is_variable)
        found->is_drivers_own = true; /* it is declared, in a header */
    found->is_inherited =
        speaks(m, LANGUAGE_C) && here->owner && !found->closure && outline_lacks_base(here->owner);
}

callee callee_find(machine *m, syntax *call, value receiver, const argument_list *given) {
    syntax *named = call->left;
    callee found = {.receiver = receiver, .is_method = named->kind == SYNTAX_MEMBER};
    if (named->kind == SYNTAX_MEMBER || named->kind == SYNTAX_NAME)
        found.name = named->name;
    if (named->kind == SYNTAX_MEMBER)
        find_member(m, call, &found, given);
    else if (named->kind == SYNTAX_NAME)
        find_by_name(m, call, &found, given);
    else
        find_in_value(m, call, &found, receiver, given);
    return found;
}
