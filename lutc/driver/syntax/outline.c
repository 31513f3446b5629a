/* Keeps declarations under their names. */
#include "driver/syntax/outline.h"

#include "base/path.h"

enum { DEEPEST_INHERITANCE = 8, MOST_BASES = 4 };

meaning *meaning_of(const source_code *code, symbol *name) {
    if (!name->meaning) {
        arena *outer = mem_enter(code->home);
        name->meaning = NEW(meaning);
        mem_enter(outer);
    }
    return name->meaning;
}

bool outline_is_main(const outline *all, int token_index) {
    return token_index < all->code->tokens.count && code_is_main(all->code, token_index);
}

static int file_at(const outline *all, int at) {
    return all->code->tokens.items[LESSER(at, all->code->tokens.count - 1)].file;
}

/* In Python and Rust a file is a module, with names of its own. */
static bool has_modules(const outline *all) {
    return all->code->language == LANGUAGE_PYTHON || all->code->language == LANGUAGE_RUST;
}

static symbol *space_at(const outline *all, int at) {
    if (all->space || !has_modules(all))
        return all->space;
    const char *path = all->code->files.items[file_at(all, at)]->name;
    if (IS_ONE_OF(path_stem(path), "mod", "__init__"))
        path = path_tidied(path_beside(path, "."));
    return symbol_at_home(all->code, path_stem(path));
}

type_outline *outline_find_type(const symbol *name, int file) {
    const meaning *known = name ? name->meaning : NULL;
    if (!known || !known->types.count)
        return NULL;
    EACH(type_outline *, type, known->types)
        if ((*type)->file == file)
            return *type;
    return known->types.items[0];
}

type_outline *outline_type(outline *all, symbol *name, int at) {
    type_outline *type = outline_find_type(name, file_at(all, at));
    if (!type || (all->code->language == LANGUAGE_PYTHON && type->file != file_at(all, at))) {
        type = NEW(type_outline);
        *type = (type_outline){.name = name, .file = file_at(all, at), .at = at};
        PUSH(meaning_of(all->code, name)->types, type);
        PUSH(all->types, type);
    }
    type->is_in_main_file |= outline_is_main(all, at);
    return type;
}

static variable *add_variable(outline *all, symbol *name, type_outline *owner, int at) {
    arena *outer = mem_enter(all->code->home);
    variable *made = NEW(variable);
    *made = (variable){.name = name,
                       .owner = owner,
                       .space = space_at(all, at),
                       .file = file_at(all, at),
                       .is_in_main_file = outline_is_main(all, at)};
    PUSH(meaning_of(all->code, name)->variables, made);
    PUSH(all->variables, made);
    mem_enter(outer);
    return made;
}

variable *outline_variable(outline *all, symbol *name, type_outline *owner, int at) {
    meaning *known = meaning_of(all->code, name);
    code_spend(all->code, known->variables.count, NULL);
    EACH(variable *, earlier, known->variables) {
        bool is_same_place = has_modules(all) ? (*earlier)->file == file_at(all, at)
                                              : (*earlier)->space == all->space;
        if ((*earlier)->owner == owner && (owner || is_same_place))
            return *earlier;
    }
    return add_variable(all, name, owner, at);
}

void outline_define(outline *all, syntax *declared, type_outline *owner) {
    int at = declared->first;
    variable *named = outline_variable(all, declared->name, owner, at);
    const syntax *earlier = named->declared;
    if (earlier && (earlier->right || earlier->other)) {
        /* A patched copy lies beside its original, which the header leads to. */
        bool is_overruled = outline_is_main(all, earlier->first) && !outline_is_main(all, at);
        bool is_files_own = declared->type && declared->type->is_static && !owner;
        if ((!declared->right && !declared->other) || (is_overruled && !is_files_own))
            return;
        named = add_variable(all, declared->name, owner, at);
    }
    named->declared = declared;
    named->file = file_at(all, at);
    named->is_in_main_file = outline_is_main(all, at);
}

routine *outline_add_routine(outline *all, int name_at, type_outline *owner) {
    routine *made = NEW(routine);
    *made = (routine){.name = all->code->tokens.items[name_at].symbol,
                      .owner = owner,
                      .space = space_at(all, name_at),
                      .file = file_at(all, name_at),
                      .at = name_at,
                      .is_in_main_file = outline_is_main(all, name_at)};
    if (owner) {
        owner->has_methods = true;
        owner->has_operators |=
            IS_ONE_OF(made->name->text, "operator", "__bool__", "__len__", "__eq__", "__getattr__",
                      "__setattr__", "__getattribute__", "__new__");
    }
    PUSH(meaning_of(all->code, made->name)->routines, made);
    PUSH(all->routines, made);
    return made;
}

void outline_add_start_up(outline *all, syntax *statement) {
    int file = has_modules(all) ? file_at(all, statement->first) : 0;
    if (!all->start_ups.count || LAST(all->start_ups).file != file)
        PUSH(all->start_ups, (start_up){.file = file});
    PUSH(LAST(all->start_ups).statements, statement);
}

/* A member without a value is one more than the last that has one, for each step from it. */
void outline_read_enum(outline *all, int open, type_outline *owner) {
    parser outer = {.code = all->code, .at = open, .end = all->code->tokens.count};
    parser inside = parser_enter(&outer);
    syntax *last_given = parser_number(&inside, 0, open);
    owner->is_enum = true;
    for (int steps = 0; inside.at < inside.end && !all->code->gave_up; steps++) {
        parser member = parser_within(&inside, inside.at, parser_find(&inside, inside.at, ","));
        inside.at = member.end + 1;
        while (parser_take(&member, "#") || parser_sees(&member, "["))
            parser_enter(&member);
        syntax *made = parser_name(&member);
        bool has_value = made->kind == SYNTAX_NAME && parser_take(&member, "=");
        if (has_value || made->kind != SYNTAX_NAME) {
            last_given = parse_whole_expression(member);
            steps = 0;
        }
        /* Such a member of Rust's carries data, and in C it is a macro that may stand for several.
         */
        if (made->kind != SYNTAX_NAME || (!has_value && member.at < member.end)) {
            last_given = parser_node(&member, SYNTAX_OPAQUE, made->first);
            continue;
        }
        made->kind = SYNTAX_DECLARE;
        made->right = last_given;
        if (steps) {
            made->right = parser_pair(&member, SYNTAX_BINARY, last_given,
                                      parser_number(&member, steps, made->first));
            made->right->operation = OPERATION_ADD;
        }
        outline_define(all, made, owner);
    }
}

static bool is_same_signature(const routine *a, const routine *b) {
    if (a->owner != b->owner || a->parameters.count != b->parameters.count ||
        a->is_destructor != b->is_destructor)
        return false;
    for (int i = 0; i < a->parameters.count; i++) {
        const declared_type *first = a->parameters.items[i]->type;
        const declared_type *second = b->parameters.items[i]->type;
        if (first && second &&
            (first->number.bits != second->number.bits ||
             first->number.kind != second->number.kind || first->pointers != second->pointers))
            return false;
    }
    return true;
}

static void compare_with_namesakes(const outline *all, routine *defined) {
    const routine_list *namesakes = &meaning_of(all->code, defined->name)->routines;
    code_spend(all->code, namesakes->count, NULL);
    EACH(routine *, item, *namesakes) {
        const routine *other = *item;
        if (other == defined || !is_same_signature(other, defined))
            continue;
        /* A patched copy lies beside its original, which the header leads to. */
        if (other->has_body && other->is_in_main_file && !defined->is_in_main_file &&
            other->space == defined->space)
            defined->has_body = false;
        if (other->has_body)
            continue;
        /* C++ gives defaults and access where a method is declared, not where it is defined. */
        defined->is_private |= other->is_private;
        defined->is_virtual |= other->is_virtual;
        for (int i = 0; i < defined->parameters.count; i++)
            if (!defined->parameters.items[i]->right)
                defined->parameters.items[i]->right = other->parameters.items[i]->right;
    }
}

/* Python's "class EPD(base.EPD)" means the other class of that name. */
static void find_bases(type_outline *type) {
    EACH(symbol *, name, type->base_names) {
        type_outline *base = outline_find_type(*name, type->file);
        for (int i = 0; base == type && i < (*name)->meaning->types.count; i++)
            base = (*name)->meaning->types.items[i];
        if (base && base != type && type->bases.count < MOST_BASES &&
            outline_distance(base, type) < 0)
            PUSH(type->bases, base);
    }
}

outline *outline_of(source_code *code) {
    outline *all = NEW(outline);
    all->code = code;
    code->outline = all;
    if (!code->tokens.count)
        return all;
    if (code->language == LANGUAGE_PYTHON)
        outline_read_python(all);
    else if (code->language == LANGUAGE_GO)
        outline_read_go(all);
    else if (code->language == LANGUAGE_RUST)
        outline_read_rust(all, 0, code->tokens.count, NULL, 0);
    else
        outline_read_c(all, 0, code->tokens.count, NULL, 0);
    EACH(type_outline *, type, all->types)
        find_bases(*type);
    EACH(routine *, function, all->routines)
        if ((*function)->has_body && !code->gave_up)
            compare_with_namesakes(all, *function);
    return all;
}

syntax *outline_body(const outline *all, routine *function) {
    if (!function->body) {
        arena *outer = mem_enter(all->code->home);
        function->body = syntax_of_body(all->code, function->body_first, function->body_end);
        mem_enter(outer);
    }
    return function->body;
}

static int distance_within(const type_outline *derived, const type_outline *base, int most) {
    if (derived == base)
        return 0;
    for (int i = 0; most && i < derived->bases.count; i++) {
        int further = distance_within(derived->bases.items[i], base, i ? most / 2 : most - 1);
        if (further >= 0)
            return further + 1;
    }
    return -1;
}

int outline_distance(const type_outline *derived, const type_outline *base) {
    return derived && base ? distance_within(derived, base, DEEPEST_INHERITANCE) : -1;
}

bool outline_lacks_base(const type_outline *type) {
    for (int depth = 0; type && depth < DEEPEST_INHERITANCE; depth++) {
        if (type->bases.count < type->base_names.count)
            return true;
        type = type->bases.count ? type->bases.items[0] : NULL;
    }
    return false;
}

routine *outline_function_at(const outline *all, int at) {
    code_spend(all->code, all->routines.count / 8, NULL);
    EACH(routine *, function, all->routines)
        if ((*function)->body_first <= at && at < (*function)->body_end)
            return *function;
    return NULL;
}
