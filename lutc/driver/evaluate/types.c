/* Declared types: their aliases, what they make of a value, and their sizes. */
#include "driver/evaluate/parts.h"

#include <limits.h>

enum { DEEPEST = 8, POINTER_BYTES = 8 };

static const declared_type *merged(machine *m, const declared_type *written,
                                   const declared_type *base, bool is_lasting) {
    arena *outer = is_lasting ? mem_enter(m->code->home) : mem_current();
    declared_type *made = NEW(declared_type);
    *made = (declared_type){.name = base->name,
                            .number = base->number,
                            .pointers = base->pointers + written->pointers,
                            .is_reference = base->is_reference || written->is_reference,
                            .is_static = written->is_static,
                            .is_const = base->is_const || (written->is_const && !base->pointers),
                            .is_volatile = base->is_volatile || written->is_volatile,
                            .is_container = base->is_container || written->is_container,
                            .is_view = base->is_view || written->is_view,
                            .is_overlaid = written->is_overlaid,
                            .is_bit_field = written->is_bit_field};
    EACH(syntax *, size, written->sizes)
        PUSH(made->sizes, *size);
    if (written->pointers && base->sizes.count) { /* a pointer to a whole array */
        made->name = NULL;
        made->number = (number_type){0};
    } else {
        EACH(syntax *, size, base->sizes)
            PUSH(made->sizes, *size);
    }
    made->resolved = made;
    mem_enter(outer);
    return made;
}

static bool are_alike(const declared_type *a, const declared_type *b) {
    return a->name == b->name && a->number.kind == b->number.kind &&
           a->number.bits == b->number.bits && a->pointers == b->pointers &&
           a->sizes.count == b->sizes.count;
}

/* NULL if the name is no alias, or stands for different types in different places. */
static const declared_type *alias_of(const symbol *name) {
    const meaning *known = name ? name->meaning : NULL;
    if (!known || !known->aliases.count)
        return NULL;
    EACH(const declared_type *, other, known->aliases)
        if (!are_alike(*other, known->aliases.items[0]))
            return NULL;
    return known->aliases.items[0];
}

static const declared_type *type_like(machine *m, syntax *example) {
    declared_type *made = machine_alloc(m, sizeof *made);
    value held = syntax_is_pure(m->code, example) ? follow(m, example) : value_unknown(NULL);
    made->number = held.number.type;
    if (held.kind != VALUE_NUMBER)
        *made = (declared_type){.name = symbol_at_home(m->code, "typeof"), .is_overlaid = true};
    return made;
}

static const declared_type *resolve_within(machine *m, const declared_type *type, int depth,
                                           bool *is_lasting) {
    if (type->resolved || depth == DEEPEST)
        return type->resolved ? type->resolved : type;
    const meaning *known = type->name ? type->name->meaning : NULL;
    const cell *bound = known && known->is_template_name ? name_local(m, type->name) : NULL;
    const declared_type *base = alias_of(type->name);
    const type_outline *outlined = outline_find_type(type->name, m->now.frame->file);
    if (type->like || (bound && bound->held.kind == VALUE_ALIAS)) {
        *is_lasting = false;
        base = type->like ? type_like(m, type->like) : bound->held.alias;
        declared_type written = *type;
        written.is_overlaid |= base->is_overlaid;
        return merged(m, &written, base, false);
    }
    if (known && known->is_template_name)
        *is_lasting = false;
    if (base) {
        base = resolve_within(m, base, depth + 1, is_lasting);
        return merged(m, type, base, *is_lasting);
    }
    if (outlined && outlined->is_enum && !type->number.kind)
        return merged(m, type, &(declared_type){.name = type->name, .number = outlined->number},
                      *is_lasting);
    return type;
}

const declared_type *type_resolve(machine *m, const declared_type *type) {
    if (!type || type->resolved)
        return type ? type->resolved : NULL;
    bool is_lasting = true;
    const declared_type *found = resolve_within(m, type, 0, &is_lasting);
    if (is_lasting)
        type_remember(type, found);
    return found;
}

const declared_type *type_of_elements(machine *m, const declared_type *type) {
    if (!type || !type->sizes.count)
        return NULL;
    declared_type *inner = machine_alloc(m, sizeof *inner);
    *inner = *type;
    inner->sizes.items++;
    inner->sizes.count--;
    inner->is_container = inner->is_reference = false;
    inner->resolved = inner;
    return inner;
}

type_outline *type_record(const machine *m, const declared_type *type) {
    if (!type || !type->name || type->pointers || type->sizes.count)
        return NULL;
    if (speaks(m, LANGUAGE_RUST) && same(type->name->text, "Self"))
        return m->now.frame->owner;
    type_outline *found = outline_find_type(type->name, m->now.frame->file);
    return found && !found->is_enum && (found->is_defined || !speaks(m, LANGUAGE_C)) ? found : NULL;
}

static bool add_bytes(machine *m, value whole, value out, int depth) {
    if (depth == DEEPEST || whole.array->is_bulk || whole.array->is_open ||
        (whole.array->type && (whole.array->type->is_union || whole.array->type->has_gaps ||
                               whole.array->type->has_methods)))
        return false;
    for (int i = 0; value_cell(whole, i) && spend(m, 1); i++) {
        cell *item = value_cell(whole, i);
        const declared_type *type = item->type;
        if (value_holds_cells(item->held) && !item->held.is_pointer) {
            if (!add_bytes(m, item->held, out, depth + 1))
                return false;
        } else if (!type || type->pointers || type->number.bits != CHAR_BIT || type->is_bit_field) {
            return false; /* the order of a wider number's bytes is the processor's */
        } else {
            array_share_cell(m, out, item);
        }
    }
    return true;
}

value type_as_bytes(machine *m, value whole, const syntax *site) {
    const cell *first = value_cell(whole, 0);
    if (whole.kind == VALUE_ARRAY && !first && !whole.array->is_bulk && whole.start > 0)
        first = value_cell(whole, -1);
    bool is_flat = whole.kind == VALUE_ARRAY &&
                   (!first || (!value_holds_cells(first->held) &&
                               (!first->type || first->type->number.bits <= CHAR_BIT)));
    if (is_flat)
        return whole;
    value made = array_new(m, ARRAY_LIST);
    made.array->is_constant = whole.array->is_constant;
    made.via = whole.via;
    made.is_pointer = true;
    if (add_bytes(m, whole, made, 0))
        return made;
    note_escape(m, whole);
    return value_unknown(site);
}

/* C has a struct stand for the one that it starts with, or that starts with it. */
static bool is_other_struct(const machine *m, value given, const type_outline *wanted) {
    const cell *first = given.kind == VALUE_ARRAY ? value_cell(given, 0) : NULL;
    value target = first ? first->held : given;
    const type_outline *actual = target.kind == VALUE_RECORD ? target.array->type : NULL;
    return speaks(m, LANGUAGE_C) && actual && !target.array->is_outside && !actual->has_methods &&
           wanted->is_defined && outline_distance(actual, wanted) < 0 &&
           outline_distance(wanted, actual) < 0;
}

static value convert_pointer(machine *m, value given, const declared_type *type,
                             const syntax *site) {
    if (given.kind == VALUE_NUMBER && speaks(m, LANGUAGE_C))
        return number_truth(given.number) == 0 ? value_nothing() : value_unknown(site);
    if (!value_holds_cells(given))
        return given;
    const cell *first = given.kind == VALUE_ARRAY ? value_cell(given, 0) : NULL;
    bool is_to_number = type->pointers == 1 && type->number.kind && speaks(m, LANGUAGE_C);
    bool holds_numbers = first && first->type && first->type->number.kind &&
                         !first->type->pointers && !value_holds_cells(first->held);
    const type_outline *wanted =
        type->pointers == 1 && !type->number.kind ? outline_find_type(type->name, 0) : NULL;
    if (is_to_number && type->number.bits == CHAR_BIT) {
        given = type_as_bytes(m, given, site);
    } else if ((is_to_number && first &&
                (!holds_numbers || first->type->number.bits != type->number.bits ||
                 (first->type->number.kind == NUMBER_REAL) !=
                     (type->number.kind == NUMBER_REAL))) ||
               (is_to_number && (given.kind == VALUE_RECORD || value_is_bulk(given))) ||
               (wanted && (holds_numbers || is_other_struct(m, given, wanted)))) {
        /* The same bytes are taken for something else, and what is written through that is lost. */
        note_escape(m, given);
        if (wanted && !type->is_const)
            forget_contents(m, given, value_unknown(site));
        return value_unknown(site);
    }
    given.is_pointer = true;
    given.is_read_only = type->is_const && type->pointers == 1;
    if (given.kind == VALUE_ARRAY)
        given.number.type = is_to_number ? type->number : (number_type){0};
    return given;
}

/* A type from a header that is not here is taken to be an integer's, of unknown width. */
static value convert_to_unseen(value given, const declared_type *type, const syntax *site) {
    const meaning *known = type->name->meaning;
    if ((known && (known->is_template_name || known->aliases.count || known->types.count)) ||
        given.number.type.kind == NUMBER_REAL)
        return value_unknown(site);
    given.number.is_vague |= given.number.whole < 0 || given.number.whole > UINT8_MAX;
    return given;
}

static value convert_unknown(machine *m, value given, const declared_type *type) {
    bool is_shared =
        type->pointers || type->is_reference || shares_all(m) || !speaks(m, LANGUAGE_C);
    if (type->name && is_shared && (!given.type_name || speaks(m, LANGUAGE_C)))
        given.type_name = type->name;
    if (given.test || type->pointers || type->sizes.count || !type->number.kind)
        return given;
    if (type->number.kind == NUMBER_BOOL && given.number.type.kind != NUMBER_BOOL &&
        given.number.type.kind)
        return decide_not(m, decide_not(m, given));
    if (given.number.type.bits > type->number.bits) /* it may be another number now */
        given.identity = 0;
    given.number.type = type->number;
    return given;
}

value type_convert(machine *m, value given, const declared_type *type, const syntax *site) {
    if (!type)
        return given;
    if (given.kind == VALUE_UNKNOWN)
        return convert_unknown(m, given, type);
    if (type->sizes.count)
        return given;
    if (given.kind == VALUE_RECORD && type->name && speaks(m, LANGUAGE_C))
        given.type_name = type->name;
    if (type->pointers)
        return convert_pointer(m, given, type, site);
    if (type->number.kind == NUMBER_BOOL && given.kind != VALUE_NUMBER)
        return decide_truth(m, given) < 0 ? value_unknown(site)
                                          : value_truth(decide_truth(m, given));
    if (given.kind == VALUE_NOTHING && type->number.kind && speaks(m, LANGUAGE_C))
        given = whole_number(m, 0);
    if (given.kind != VALUE_NUMBER) {
        if (!type->number.kind || !speaks(m, LANGUAGE_C))
            return given;
        note_escape(m, given); /* an address as a number */
        return value_unknown(site);
    }
    if (!type->number.kind && type->name && speaks(m, LANGUAGE_C))
        return convert_to_unseen(given, type, site);
    if (type->number.kind || outline_find_type(type->name, 0)) /* not a generic T */
        given.type_name = type->name;
    return number_convert(&given.number, type->number) ? given : value_unknown(site);
}

/* Its size, and that of its widest and its narrowest number, which decide any padding. */
typedef struct {
    int64_t bytes;
    int widest, narrowest;
    bool is_portable;
} extent;

static extent extent_of_scalar(int bytes, bool is_portable) {
    return (extent){bytes, bytes, bytes, is_portable && bytes > 0};
}

static extent extent_of(machine *m, value given, const declared_type *type, int depth) {
    if (given.is_pointer || (type && type->pointers && !type->sizes.count))
        return extent_of_scalar(POINTER_BYTES, false);
    if (!value_holds_cells(given)) {
        number_type held = type ? type->number : given.number.type;
        bool is_long = held.kind == NUMBER_LONG || held.kind == NUMBER_UNSIGNED_LONG;
        if (given.test || (type && type->sizes.count))
            held.bits = 0;
        return extent_of_scalar(held.bits / CHAR_BIT, !is_long && !(type && type->is_bit_field));
    }
    const array *items = given.array;
    int64_t count = given.kind == VALUE_RECORD ? items->cells.count : value_length(given);
    if (count == 0 && given.kind == VALUE_ARRAY && !items->can_grow) /* table[] = {}; */
        return (extent){.is_portable = true};
    if (count <= 0 || depth == DEEPEST || items->can_grow || !spend(m, 1))
        return extent_of_scalar(0, false);
    const cell *first = items->cells.items[0];
    extent all =
        extent_of(m, first->held, items->is_bulk ? items->element : first->type, depth + 1);
    if (given.kind == VALUE_ARRAY) {
        all.bytes = GREATER(all.bytes, 1) * count;
        return all;
    }
    all.is_portable &= items->type && !items->type->is_union && !items->type->has_gaps &&
                       !items->type->has_methods;
    for (int i = 1; i < count; i++) {
        const cell *field = items->cells.items[i];
        extent one = extent_of(m, field->held, field->type, depth + 1);
        all = (extent){all.bytes + one.bytes, GREATER(all.widest, one.widest),
                       LESSER(all.narrowest, one.narrowest), all.is_portable && one.is_portable};
    }
    all.is_portable &= all.widest == all.narrowest;
    return all;
}

int64_t type_size_of_value(machine *m, value given, bool is_for_ratio) {
    if (given.kind == VALUE_TEXT || given.kind == VALUE_NOTHING)
        return -1;
    extent whole = extent_of(m, given, NULL, 0);
    return whole.is_portable || (is_for_ratio && whole.bytes > 0) ? whole.bytes : -1;
}
