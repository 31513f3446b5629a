/* Finds them by their tokens, once the driver has been followed. */
#include "driver/calls/unmodelled.h"

enum { LONGEST_DECLARATION = 24 };

typedef struct {
    const followed_driver *driver;
    source_code *code;
    const outline *all;
    unmodelled_list found;
} search;

static void add(search *in, int at, const char *what) {
    PUSH(in->found, (unmodelled){at, what});
}

static bool is_a_driver(const search *in, const type_outline *type) {
    EACH(const probe, one, in->driver->probes)
        if (one->refreshes && outline_distance(one->call.owner, type) >= 0)
            return true;
    return false;
}

/* Whether a function that was followed names it, or a field of another class does. */
static bool is_used(const search *in, const type_outline *type) {
    EACH(routine *, function, in->all->routines) {
        if (!(*function)->was_followed)
            continue;
        if ((*function)->owner == type && ((*function)->was_reached || is_a_driver(in, type)))
            return true;
        for (int at = (*function)->at; at < (*function)->body_end; at++)
            if (!code_spend(in->code, 1, NULL) || in->code->tokens.items[at].symbol == type->name)
                return true;
    }
    EACH(type_outline *, other, in->all->types)
        for (int at = (*other)->at;
             *other != type && (*other)->is_in_main_file && at < (*other)->end; at++)
            if (!code_spend(in->code, 1, NULL) || in->code->tokens.items[at].symbol == type->name)
                return true;
    return false;
}

/* Whether the language calls it where the code does not name it. A driver's own end comes after
   its last refresh. */
static bool is_called_unseen(const search *in, const routine *function) {
    const char *name = function->name->text;
    if (!function->owner)
        return in->code->language == LANGUAGE_GO && same(name, "init");
    bool is_an_end = function->is_destructor || IS_ONE_OF(name, "__del__", "__exit__") ||
                     (in->code->language == LANGUAGE_RUST && same(name, "drop"));
    if (is_an_end)
        return !is_a_driver(in, function->owner);
    return IS_ONE_OF(name, "operator", "__post_init__", "__setitem__", "__setattr__", "__set__",
                     "__set_name__", "__init_subclass__");
}

static bool is_store(const source_code *code, int at) {
    return IS_ONE_OF(code_text(code, at), "=",
                     "+=", "-=", "|=", "&=", "^=", "*=", "<<=", ">>=", "++", "--");
}

/* Whether it sends, or names a variable that outlives it, or sets up its object. */
static bool may_act(const search *in, routine *function) {
    if (bus_may_be_reached(in->driver->run->bus, function))
        return true;
    for (int at = function->body_first; at < function->body_end; at++) {
        const meaning *known = in->code->tokens.items[at].symbol->meaning;
        if (code_is_name(in->code, at) && known && known->variables.count &&
            in->code->language != LANGUAGE_PYTHON)
            return true;
        if (is_store(in->code, at) && same(function->name->text, "__post_init__"))
            return true;
    }
    return false;
}

static bool is_weak(const source_code *code, const routine *function) {
    for (int at = function->at - 1; at >= 0 && at > function->at - LONGEST_DECLARATION; at--) {
        if (IS_ONE_OF(code_text(code, at), ";", "{", "}"))
            return false;
        if (IS_ONE_OF(code_text(code, at), "weak", "__weak", "__WEAK"))
            return true;
    }
    return false;
}

static bool is_specialised_and_used(const routine *function) {
    const routine_list *namesakes = &function->name->meaning->routines;
    EACH(routine *, other, *namesakes)
        if ((*other)->was_reached && namesakes->count > 1 &&
            !same(function->name->text, "operator"))
            return true;
    return false;
}

/* Python gives each class its own __name. */
static bool is_mangled_twice(const routine *function) {
    const char *name = function->name->text;
    return starts_with(name, "__") && !ends_with(name, "__") &&
           function->name->meaning->routines.count > 1;
}

/* func (c Config) set() { c.v = 9 } changes only its own copy. */
static bool stores_in_copied_receiver(const source_code *code, const routine *function) {
    if (!function->self || code_is(code, function->at - 3, "*"))
        return false;
    for (int at = function->body_first; at + 3 < function->body_end; at++)
        if (code->tokens.items[at].symbol == function->self && is_store(code, at + 3))
            return true;
    return false;
}

static const char *feature_at(const source_code *code, int at) {
    const char *word = code_text(code, at);
    const char *next = code_text(code, at + 1);
    if (code->language == LANGUAGE_PYTHON)
        return same(word, "__dict__") ? "__dict__" : NULL;
    if (code->language == LANGUAGE_GO) {
        bool is_part =
            same(word, "append") && code_is(code, at + 3, "[") && !code_is(code, at + 4, "]");
        return is_part ? "append() to a part of a slice" : NULL;
    }
    if (code->language != LANGUAGE_C)
        return NULL;
    if (IS_ONE_OF(word, "make_unique", "make_shared") && same(next, "<")) {
        const type_outline *made = outline_find_type(code->tokens.items[at + 2].symbol, 0);
        return made && made->has_methods ? "an object made for a smart pointer" : NULL;
    }
    if (same(word, "optional") && same(next, "<"))
        return "std::optional";
    if (IS_ONE_OF(word, ".", "->") && same(next, "*"))
        return "a pointer to a member";
    bool is_cleanup = same(word, "cleanup") && starts_with(code_text(code, at - 3), "__attr");
    return is_cleanup ? "the cleanup attribute" : NULL;
}

static void search_followed(search *in, const routine *function) {
    source_code *code = in->code;
    const char *name = function->name->text;
    if (code->language == LANGUAGE_C && is_weak(code, function))
        add(in, function->at, format("whether another file overrides the weak %.100s()", name));
    if (code->language == LANGUAGE_PYTHON && is_mangled_twice(function))
        add(in, function->at, format("that each class has its own %.100s()", name));
    if (code->language == LANGUAGE_GO && stores_in_copied_receiver(code, function))
        add(in, function->at, format("that %.100s() works on a copy", name));
    int end = LESSER(function->body_end, code->tokens.count - 2);
    for (int at = function->body_first; at < end && code_spend(code, 1, NULL); at++)
        if (feature_at(code, at))
            add(in, at, feature_at(code, at));
}

/* Of a Python class. @dataclass only adds methods. */
static bool is_decorated(const source_code *code, const type_outline *type) {
    int line = type->at - 1;
    while (line > 0 && !code->tokens.items[line].starts_line)
        line--;
    for (int at = line; at >= 0 && at < type->at; at++)
        if (IS_ONE_OF(code_text(code, at), "dataclass", "unique", "final"))
            return false;
    return code_is(code, line, "@");
}

/* A class template's static member is one variable to lutc, whatever the arguments. */
static bool is_template_with_variables(const search *in, const type_outline *type) {
    if (!code_is(in->code, type->at - 1, ">"))
        return false;
    EACH(variable *, one, in->all->variables) {
        const syntax *declared = (*one)->declared;
        if ((*one)->owner == type && declared && declared->type && !declared->type->is_const)
            return true;
    }
    return false;
}

static void search_type(search *in, const type_outline *type) {
    const char *what = NULL;
    if (type->has_namesake && !type->is_enum)
        what = "that several types are called";
    else if (in->code->language == LANGUAGE_PYTHON && is_decorated(in->code, type))
        what = "the decorator of";
    else if (in->code->language == LANGUAGE_C && is_template_with_variables(in, type))
        what = "the static members of the template";
    if (what && is_used(in, type))
        add(in, type->at, format("%s %.100s", what, type->name->text));
}

unmodelled_list unmodelled_in(const followed_driver *driver) {
    search in = {.driver = driver, .code = driver->code, .all = driver->code->outline};
    EACH(routine *, each, in.all->routines) {
        routine *function = *each;
        if (!function->has_body)
            continue;
        if (function->was_followed)
            search_followed(&in, function);
        if (code_is(in.code, function->at + 1, "<") && in.code->language == LANGUAGE_C &&
            is_specialised_and_used(function))
            add(&in, function->at,
                format("which specialisation of %.100s() is called", function->name->text));
        if (!function->was_reached && is_called_unseen(&in, function) && may_act(&in, function) &&
            (!function->owner || is_used(&in, function->owner)))
            add(&in, function->at,
                format("when %s%.100s is called", function->is_destructor ? "~" : "",
                       function->name->text));
    }
    EACH(type_outline *, type, in.all->types)
        search_type(&in, *type);
    return in.found;
}
