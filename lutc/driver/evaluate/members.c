/* What follows a dot, an arrow or two colons. */
#include "driver/evaluate/parts.h"

enum { FARTHEST = 1000, DEEPEST_BASE = 8 };

/* A driver has one device, so all unknown pointers to one kind of struct are taken to be the same.
   Other unknowns are told apart by their identity. */
static value outsider_for(machine *m, value holder) {
    m->code->work += m->now.outsiders.count;
    EACH(const value, known, m->now.outsiders)
        if (holder.type_name ? known->type_name == holder.type_name
                             : known->identity == holder.identity)
            return *known;
    value offered = m->now.offered ? machine_variable(m, m->now.offered) : value_nothing();
    type_outline *type = outline_find_type(holder.type_name, m->now.frame->file);
    if (type && offered.kind == VALUE_RECORD && offered.array->type == type)
        return offered;
    m->now.before_all++;
    doubt current = m->now.doubt;
    m->now.doubt = (doubt){0};
    value fill = value_derived(holder, holder, NULL);
    if (!holder.is_argument)
        fill.origin = NULL;
    value made = type && !type->is_enum ? object_blank(m, type, fill) : array_new(m, ARRAY_RECORD);
    m->now.doubt = current;
    m->now.before_all--;
    made.array->is_open = made.array->is_outside = made.is_pointer = true;
    made.type_name = holder.type_name;
    made.identity = holder.identity;
    made.is_argument = holder.is_argument;
    made.origin = fill.origin;
    PUSH(m->now.outsiders, made);
    return made;
}

value member_holder(machine *m, value holder) {
    if (holder.kind == VALUE_ARRAY && holder.is_pointer && !speaks(m, LANGUAGE_PYTHON)) {
        value target = item_read(m, NULL, holder, whole_number(m, 0));
        if (target.kind != VALUE_NUMBER && (speaks(m, LANGUAGE_C) || target.kind == VALUE_RECORD) &&
            !value_is_bulk(holder)) {
            target.type_name = holder.type_name;
            holder = target;
        }
    }
    bool has_own_identity = holder.identity && !holder.test && !holder.blame;
    if (holder.kind == VALUE_UNKNOWN && (has_own_identity || (holder.type_name && !holder.blame)))
        return outsider_for(m, holder);
    return holder;
}

/* A class's field hides one of the same name in its base. */
cell *member_field(machine *m, value record, const symbol *name) {
    const array *fields = record.array;
    cell *best = NULL;
    int best_distance = FARTHEST;
    m->code->work += fields->keys.count / 8;
    for (int i = fields->keys.count - 1; i >= 0; i--) {
        if (fields->keys.items[i].text != name)
            continue;
        const type_outline *owner = outline_find_type(fields->keys.items[i].type_name, 0);
        const type_outline *seen_as = outline_find_type(record.type_name, 0);
        int distance = owner && seen_as ? outline_distance(seen_as, owner) : 0;
        if (distance < 0)
            distance = FARTHEST - 1;
        if (distance < best_distance) {
            best = fields->cells.items[i];
            best_distance = distance;
        }
    }
    return best;
}

static cell *class_cell(machine *m, const type_outline *type, symbol *name, int depth) {
    if (speaks(m, LANGUAGE_PYTHON))
        run_start_up(m, type->file);
    EACH(variable *, candidate, meaning_of(m->code, name)->variables) {
        const type_outline *owner = (*candidate)->owner;
        bool is_set = (*candidate)->declared || (*candidate)->run == m->all->run;
        /* An enum that is declared in a class gives the class its members. */
        bool is_inner = owner && owner->is_enum && !owner->is_scoped_enum &&
                        speaks(m, LANGUAGE_C) && owner->at > type->at && owner->at < type->end;
        if ((owner == type || is_inner) && is_set)
            return name_variable(m, *candidate);
    }
    cell *found = NULL;
    for (int i = 0; i < type->bases.count && !found && depth < DEEPEST_BASE; i++)
        found = class_cell(m, type->bases.items[i], name, depth + 1);
    return found;
}

cell *member_of_class(machine *m, const type_outline *type, symbol *name) {
    m->code->work += meaning_of(m->code, name)->variables.count;
    return name->meaning->variables.count ? class_cell(m, type, name, 0) : NULL;
}

static bool is_in_namespace(const machine *m, value holder, const syntax *member) {
    return holder.kind != VALUE_TYPE && code_is(m->code, member->end - 2, "::");
}

static const symbol *namespace_of(machine *m, const syntax *member) {
    return member->left->name ? member->left->name : symbol_at_home(m->code, "");
}

static cell *existing_cell(machine *m, value holder, syntax *member) {
    if (is_in_namespace(m, holder, member))
        return name_global_cell(m, member->name, namespace_of(m, member), member);
    cell *found = NULL;
    const frame *here = m->now.frame;
    if (holder.kind == VALUE_TYPE && speaks(m, LANGUAGE_C) && here->self.kind == VALUE_RECORD) {
        value base = here->self; /* Base::field */
        base.type_name = holder.type->name;
        found = member_field(m, base, member->name);
    }
    if (holder.kind == VALUE_TYPE)
        return found ? found : member_of_class(m, holder.type, member->name);
    if (holder.kind != VALUE_RECORD)
        return NULL;
    found = member_field(m, holder, member->name);
    if (!found && holder.array->type)
        found = member_of_class(m, holder.array->type, member->name);
    return found;
}

static cell *add_unknown_field(machine *m, value holder, syntax *member) {
    value fresh = machine_fresh(m, holder.is_argument && holder.origin ? holder.origin : member,
                                holder.is_argument);
    return record_add(m, holder.array, value_text(member->name), fresh, NULL);
}

cell *member_cell(machine *m, value holder, syntax *member) {
    if (speaks(m, LANGUAGE_PYTHON))
        return NULL; /* what an attribute means is decided as it is read or written */
    if (!is_in_namespace(m, holder, member))
        holder = member_holder(m, holder);
    cell *found = existing_cell(m, holder, member);
    return found || holder.kind != VALUE_RECORD ? found : add_unknown_field(m, holder, member);
}

static const type_outline *class_of(value holder) {
    if (holder.kind == VALUE_TYPE)
        return holder.type;
    return holder.kind == VALUE_RECORD ? holder.array->type : NULL;
}

static routine *accessor_of(machine *m, value holder, const symbol *name, bool sets) {
    routine *best = NULL;
    for (int i = 0; name->meaning && i < name->meaning->routines.count; i++) {
        routine *function = name->meaning->routines.items[i];
        int distance = outline_distance(class_of(holder), function->owner);
        if (distance >= 0 && (sets ? function->is_setter : function->is_property) &&
            (!best || distance < outline_distance(class_of(holder), best->owner)))
            best = function;
        m->code->work++;
    }
    return holder.kind == VALUE_RECORD ? best : NULL;
}

static bool has_special(machine *m, value holder, const char *name) {
    const type_outline *type = class_of(holder);
    return type && callee_method(m, type, symbol_at_home(m->code, name), NULL);
}

static value read_method(machine *m, value holder, routine *method) {
    if (method->is_class_method)
        holder = (value){.kind = VALUE_TYPE,
                         .type = holder.kind == VALUE_TYPE ? holder.type : holder.array->type};
    else if (holder.kind == VALUE_TYPE)
        holder = value_unknown(NULL);
    return name_function(m, method, holder);
}

static value read_of_other(machine *m, value holder, syntax *member) {
    const char *word = member->name->text;
    if (holder.kind == VALUE_ARRAY && m->code->dialect > DIALECT_CPP &&
        IS_ONE_OF(word, "length", "Length", "Count") && value_length(holder) >= 0)
        return whole_number(m, value_length(holder));
    type_outline *type = outline_find_type(member->name, m->now.frame->file);
    if (type && !speaks(m, LANGUAGE_PYTHON) && holder.kind != VALUE_RECORD)
        return (value){.kind = VALUE_TYPE, .type = type};
    if (type && holder.kind != VALUE_UNKNOWN && class_of(holder) &&
        type->file == class_of(holder)->file)
        return (value){.kind = VALUE_TYPE, .type = type}; /* a class inside a class */
    if (holder.kind == VALUE_RECORD)
        return name_value_of(m, add_unknown_field(m, holder, member), member->name, member);
    /* What is read from a list in this way may be a method, which could change it later. */
    note_escape(m, holder);
    if (holder.kind == VALUE_ARRAY && speaks(m, LANGUAGE_PYTHON))
        forget_contents(m, holder, value_unknown(member));
    value unknown = value_derived(holder, holder, member);
    if (!unknown.is_argument && !unknown.blame)
        unknown.origin = member;
    unknown.via = member;
    return unknown;
}

value member_read(machine *m, value holder, syntax *member) {
    if (holder.kind == VALUE_MODULE)
        return name_in_module(m, holder.file, member->name, member);
    if (!is_in_namespace(m, holder, member))
        holder = member_holder(m, holder);
    routine *getter = accessor_of(m, holder, member->name, false);
    if (getter)
        return call_method(m, getter, holder, &(argument_list){0}, member);
    cell *found = existing_cell(m, holder, member);
    bool is_of_class =
        found && holder.kind == VALUE_RECORD && !member_field(m, holder, member->name);
    /* Code that was not followed may have given the object its own. */
    if (is_of_class && holder.array->is_open && speaks(m, LANGUAGE_PYTHON))
        return value_unknown(member);
    if (found) {
        value held = name_value_of(m, found, member->name, member);
        /* The bytes of a table in a struct are reached by the struct's name. */
        if (value_holds_cells(held) && !held.is_pointer && holder.kind == VALUE_RECORD &&
            holder.via && !shares_all(m) &&
            !(holder.array->type && holder.array->type->has_methods))
            held.via = holder.via;
        if (is_of_class && held.kind == VALUE_FUNCTION && speaks(m, LANGUAGE_PYTHON))
            return read_method(m, holder, held.closure->function); /* draw = show, in a class */
        return held;
    }
    routine *method =
        class_of(holder) ? callee_method(m, class_of(holder), member->name, NULL) : NULL;
    if (method)
        return read_method(m, holder, method);
    if (speaks(m, LANGUAGE_PYTHON) && holder.kind == VALUE_RECORD && !holder.array->is_open &&
        !outline_lacks_base(holder.array->type))
        doubt_may_raise(m, member);
    return read_of_other(m, holder, member);
}

static cell *python_cell_to_write(machine *m, value holder, syntax *member) {
    if (holder.kind == VALUE_TYPE)
        return name_variable(m,
                             outline_variable(m->all, member->name, holder.type, holder.type->at));
    if (holder.kind == VALUE_MODULE) {
        run_start_up(m, holder.file);
        EACH(variable *, global, meaning_of(m->code, member->name)->variables)
            if ((*global)->file == holder.file && !(*global)->owner)
                return name_variable(m, *global);
    }
    if (holder.kind != VALUE_RECORD)
        return NULL;
    cell *own = member_field(m, holder, member->name);
    const cell *shared = own ? NULL : existing_cell(m, holder, member);
    return own ? own
               : record_add(m, holder.array, value_text(member->name),
                            shared ? shared->held : value_unknown(member), NULL);
}

void member_write(machine *m, value holder, syntax *member, value stored) {
    holder = member_holder(m, holder);
    routine *setter = accessor_of(m, holder, member->name, true);
    argument only = {.held = stored};
    if (setter) {
        call_method(m, setter, holder, &(argument_list){&only, 1, 1}, member);
        return;
    }
    if (holder.kind == VALUE_RECORD && speaks(m, LANGUAGE_PYTHON) &&
        has_special(m, holder, "__setattr__"))
        stored = value_unknown(member);
    cell *target = python_cell_to_write(m, holder, member);
    if (target) {
        cell_assign(m, target, stored, member);
        return;
    }
    note_escape(m, stored);
    forget_contents(m, holder, value_unknown(member));
    if (holder.kind == VALUE_UNKNOWN)
        forget_through(m, holder, member);
}
