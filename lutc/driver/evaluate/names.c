/* What a name means where it stands: a local, a field, a global, a function or a type. */
#include "driver/evaluate/parts.h"

#include "base/path.h"

#include <stdlib.h>
#include <string.h>

enum { DEEPEST_IMPORT = 8, LOCALS_FOR_A_STEP = 16 };

local *name_declare(machine *m, const symbol *name, cell *target) {
    local *made = machine_alloc(m, sizeof *made);
    *made = (local){.name = name, .cell = target, .earlier = m->now.frame->scope->latest};
    return m->now.frame->scope->latest = made;
}

static cell *find_in_scope(machine *m, const scope *within, const symbol *name) {
    int looked = 0;
    const local *found = within->latest;
    for (; found && found->name != name; found = found->earlier)
        looked++;
    m->code->work += looked / LOCALS_FOR_A_STEP;
    return found ? found->cell : NULL;
}

cell *name_local(machine *m, const symbol *name) {
    cell *found = NULL;
    for (const scope *within = m->now.frame->scope; within && !found; within = within->outer)
        found = find_in_scope(m, within, name);
    return found;
}

/* A variable gets its first value when it is first used. */
cell *name_variable(machine *m, variable *global) {
    if (global->run == m->all->run)
        return global->cell;
    interlude saved;
    interlude_begin(m, &saved, global->file, global->owner);
    global->run = m->all->run;
    global->cell = cell_new(m, value_unknown(NULL), NULL); /* for one that refers to itself */
    saved.frame.is_first_value = true;
    saved.frame.space = global->space;
    m->now.muted++;
    if (global->declared) {
        saved.frame.iota = global->declared->place;
        global->cell = initialise(m, global->declared, !speaks(m, LANGUAGE_RUST));
    }
    m->now.muted--;
    interlude_end(m, &saved);
    const type_outline *owner = global->owner;
    if (owner && owner->is_enum) {
        global->cell->is_constant = true;
        global->cell->held.type_name = owner->name;
        if (owner->is_scoped_enum && global->cell->held.kind == VALUE_NUMBER)
            number_convert(&global->cell->held.number, owner->number);
    }
    return global->cell;
}

static bool share_a_folder(const source_code *code, int a, int b) {
    const char *first = code->files.items[a]->name;
    const char *second = code->files.items[b]->name;
    size_t length = (size_t)(path_base(first) - first);
    return length == (size_t)(path_base(second) - second) && !strncmp(first, second, length);
}

int name_nearness(const machine *m, int file, const symbol *space, const symbol *asked_space) {
    enum { SAME_FOLDER = 1, SAME_FILE = 2, NO_SPACE = 4, SAME_SPACE = 8, ASKED_SPACE = 16 };
    const frame *here = m->now.frame;
    const symbol *own_space = here->function ? here->function->space : here->space;
    int nearness = 1;
    if (file == here->file)
        nearness += SAME_FILE;
    else if (share_a_folder(m->code, file, here->file))
        nearness += SAME_FOLDER;
    if (!space)
        nearness += NO_SPACE;
    if (asked_space && !*asked_space->text) /* ::name */
        return space ? 1 : nearness;
    if (asked_space)
        return space == asked_space ? nearness + ASKED_SPACE : nearness;
    return space && space == own_space ? nearness + SAME_SPACE : nearness;
}

static int rank_of(const machine *m, const variable *candidate, const symbol *space) {
    enum { HAS_VALUE = 64 };
    const type_outline *owner = candidate->owner;
    if (owner && (!owner->is_enum || (owner->is_scoped_enum && !speaks(m, LANGUAGE_RUST) &&
                                      m->now.frame->owner != owner)))
        return 0;
    return name_nearness(m, candidate->file, candidate->space, space) +
           (candidate->declared ? HAS_VALUE : 0);
}

cell *name_global_cell(machine *m, symbol *name, const symbol *space, const syntax *site) {
    const meaning *known = meaning_of(m->code, name);
    int best_rank = 0;
    int equals = 0;
    m->code->work += known->variables.count;
    EACH(variable *, candidate, known->variables) {
        int rank = rank_of(m, *candidate, space);
        if (rank > best_rank)
            equals = 0;
        best_rank = GREATER(best_rank, rank);
        equals += rank && rank == best_rank;
    }
    /* Rust's #[cfg] picks one of several as it is built. Elsewhere it is only a namesake. */
    if (equals > 1 && !speaks(m, LANGUAGE_RUST))
        return cell_new(m, value_unknown(site), NULL);
    int option = 0;
    bool is_chosen = equals < 2;
    EACH(variable *, candidate, known->variables) {
        if (!best_rank || rank_of(m, *candidate, space) != best_rank)
            continue;
        if (!is_chosen)
            option = machine_decide(m, (*candidate)->declared, equals, true);
        is_chosen = true;
        if (option-- == 0)
            return name_variable(m, *candidate);
    }
    return NULL;
}

static cell *module_cell(machine *m, int file, symbol *name, const type_outline *owner) {
    run_start_up(m, file);
    EACH(variable *, global, meaning_of(m->code, name)->variables)
        if ((*global)->file == file && (*global)->owner == owner &&
            ((*global)->declared || (*global)->run == m->all->run))
            return name_variable(m, *global);
    return NULL;
}

static cell *python_cell(machine *m, symbol *name) {
    const frame *here = m->now.frame;
    cell *found =
        here->function || !here->owner ? NULL : module_cell(m, here->file, name, here->owner);
    return found ? found : module_cell(m, here->file, name, NULL);
}

cell *name_cell(machine *m, symbol *name, const syntax *site) {
    cell *found = name_local(m, name);
    const frame *here = m->now.frame;
    if (found || speaks(m, LANGUAGE_PYTHON))
        return found ? found : python_cell(m, name);
    /* A class's static member hides a field of its base. */
    for (int i = 0; here->owner && name->meaning && i < name->meaning->variables.count; i++)
        if (name->meaning->variables.items[i]->owner == here->owner && speaks(m, LANGUAGE_C))
            found = member_of_class(m, here->owner, name);
    if (!found && speaks(m, LANGUAGE_C) && here->self.kind == VALUE_RECORD)
        found = member_field(m, here->self, name);
    if (!found && here->owner && (speaks(m, LANGUAGE_C) || !here->function))
        found = member_of_class(m, here->owner, name);
    return found ? found : name_global_cell(m, name, NULL, site);
}

/* A hardware register, or something from a header that is not here. */
static cell *undeclared_cell(machine *m, symbol *name, const syntax *site) {
    if (!m->now.undeclared) {
        m->now.undeclared = array_new(m, ARRAY_RECORD).array;
        m->now.undeclared->born = 0;
    }
    cell *found = member_field(m, value_of_array(m->now.undeclared), name);
    return found ? found
                 : record_add(m, m->now.undeclared, value_text(name), value_unknown(site), NULL);
}

cell *name_python_global(machine *m, syntax *name, type_outline *owner) {
    return name_variable(m, outline_variable(m->all, name->name, owner, name->first));
}

cell *name_cell_to_write(machine *m, syntax *name, bool *is_outside) {
    const frame *here = m->now.frame;
    *is_outside = false;
    if (!speaks(m, LANGUAGE_PYTHON)) {
        cell *found = name_cell(m, name->name, name);
        *is_outside = !found;
        /* What is read from a register such as SPDR is not what was written to it. */
        if (!found && name->name->text[0] >= 'A' && name->name->text[0] <= 'Z')
            return cell_new(m, value_unknown(name), NULL);
        return found ? found : undeclared_cell(m, name->name, name);
    }
    cell *found = find_in_scope(m, here->scope, name->name);
    if (found || !here->function)
        return found ? found : name_python_global(m, name, here->owner);
    found = cell_new(m, value_unknown(name), NULL);
    found->born = here->born;
    return name_declare(m, name->name, found)->cell;
}

value name_function(machine *m, routine *function, value self) {
    closure *made = machine_alloc(m, sizeof *made);
    *made = (closure){.function = function,
                      .self = self,
                      .owner = function->owner,
                      .is_bound = self.kind != VALUE_UNKNOWN};
    return (value){.kind = VALUE_FUNCTION, .closure = made};
}

static value type_value(type_outline *type) {
    return (value){.kind = VALUE_TYPE, .type = type};
}

static int file_of_module(const machine *m, const symbol *module, int importer) {
    for (int file = 0; file < m->code->files.count; file++) {
        const char *base = path_base(m->code->files.items[file]->name);
        if (file != importer && starts_with(base, module->text) &&
            same(base + strlen(module->text), ".py"))
            return file;
    }
    return -1;
}

static bool find_in_module(machine *m, int file, symbol *name, syntax *site, int depth,
                           value *found);

static bool find_imported(machine *m, int file, symbol *name, syntax *site, int depth,
                          value *found) {
    m->code->work += m->all->imports.count;
    EACH(const import_line, line, m->all->imports) {
        if (line->file != file || (line->name && line->name != name))
            continue;
        int from = file_of_module(m, line->module, file);
        symbol *member = line->name ? line->member : name;
        if (from >= 0 && member && find_in_module(m, from, member, site, depth + 1, found))
            return true;
        if (member && line->name) /* from package import module */
            from = file_of_module(m, member, file);
        if (from >= 0 && line->name) {
            *found = (value){.kind = VALUE_MODULE, .file = from};
            return true;
        }
    }
    return false;
}

static bool find_in_module(machine *m, int file, symbol *name, syntax *site, int depth,
                           value *found) {
    const meaning *known = meaning_of(m->code, name);
    cell *holder = known->variables.count ? module_cell(m, file, name, NULL) : NULL;
    if (holder) {
        *found = name_value_of(m, holder, name, site);
        return true;
    }
    for (int i = known->routines.count - 1; i >= 0; i--) {
        routine *function = known->routines.items[i];
        if (function->file == file && !function->owner) {
            *found = name_function(m, function, value_unknown(NULL));
            return true;
        }
    }
    type_outline *type = outline_find_type(name, file);
    if (type && type->file == file) {
        *found = type_value(type);
        return true;
    }
    return depth < DEEPEST_IMPORT && find_imported(m, file, name, site, depth, found);
}

value name_in_module(machine *m, int file, symbol *name, syntax *site) {
    value found = value_unknown(site);
    found.via = site;
    find_in_module(m, file, name, site, 0, &found);
    return found;
}

void name_note_write(machine *m, symbol *name) {
    meaning *known = meaning_of(m->code, name);
    if (known->written_in_run != m->all->run && !m->now.before_all)
        PUSH(m->now.written, name);
    if (!m->now.before_all)
        known->written_in_run = m->all->run;
}

value name_value_of(machine *m, cell *holder, symbol *name, const syntax *site) {
    meaning *known = meaning_of(m->code, name);
    /* A bus, a pin's object or a callback is no setting. */
    const declared_type *type = holder->type;
    bool is_setting =
        holder->held.kind != VALUE_RECORD &&
        (!type || type->number.kind || (!type->pointers && holder->held.kind != VALUE_UNKNOWN));
    if (known->read_in_run != m->all->run && is_setting && !holder->is_constant) {
        PUSH(m->now.read, name);
        known->read_in_run = m->all->run;
    }
    if (m->now.counters_are_unknown && known->is_counter && holder->held.kind == VALUE_NUMBER)
        holder->held = machine_fresh(m, site, true);
    value held = cell_read(m, holder);
    /* A global's first value was worked out before any function could change another. */
    bool has_changed = m->now.frame->is_first_value && holder->written_at && !shares_all(m);
    bool is_volatile = holder->type && holder->type->is_volatile && held.kind == VALUE_NUMBER;
    if (has_changed || is_volatile)
        held = value_unknown(site);
    if (held.kind == VALUE_UNKNOWN && !held.origin)
        held.origin = site;
    if (m->now.frame->function || held.kind == VALUE_UNKNOWN)
        held.via = site;
    return held;
}

/* Arduino's HIGH, LOW and B01010101, and the like. */
static bool find_constant(machine *m, const char *word, value *found) {
    bool is_binary = word[0] == 'B' && word[1] && strlen(word) <= strlen("B01010101") &&
                     !word[1 + strspn(word + 1, "01")];
    if (speaks(m, LANGUAGE_GO) && same(word, "iota"))
        *found = whole_number(m, m->now.frame->iota);
    else if (speaks(m, LANGUAGE_C) && IS_ONE_OF(word, "HIGH", "LOW", "TRUE", "FALSE"))
        *found = whole_number(m, IS_ONE_OF(word, "HIGH", "TRUE"));
    else if (speaks(m, LANGUAGE_C) && is_binary)
        *found = whole_number(m, strtol(word + 1, NULL, 2));
    else if (speaks(m, LANGUAGE_PYTHON) && same(word, "__name__"))
        *found = value_text(symbol_at_home(
            m->code, m->now.is_program && !m->now.frame->file ? "__main__" : "a module"));
    else
        return false;
    return true;
}

static value read_other(machine *m, syntax *name) {
    const frame *here = m->now.frame;
    const char *word = name->name->text;
    value found = value_unknown(name);
    if (speaks(m, LANGUAGE_PYTHON) && find_in_module(m, here->file, name->name, name, 0, &found))
        return found;
    if (speaks(m, LANGUAGE_C) && same(word, "this") && here->self.kind != VALUE_UNKNOWN)
        return here->self;
    if (speaks(m, LANGUAGE_RUST) && same(word, "Self") && here->owner)
        return type_value(here->self.kind == VALUE_RECORD && here->self.array->type
                              ? here->self.array->type
                              : here->owner);
    if (find_constant(m, word, &found)) {
        found.origin = name;
        return found;
    }
    if (speaks(m, LANGUAGE_PYTHON) && library_has_function(m, word))
        return (value){.kind = VALUE_LIBRARY, .text = name->name};
    const meaning *known = meaning_of(m->code, name->name);
    type_outline *type = outline_find_type(
        known->aliases.count ? known->aliases.items[0]->name : name->name, here->file);
    if (type && !speaks(m, LANGUAGE_PYTHON))
        return type_value(type);
    routine *function =
        speaks(m, LANGUAGE_PYTHON) ? NULL : callee_function(m, name->name, NULL, NULL);
    if (function)
        return name_function(m, function, value_unknown(NULL));
    return name_value_of(m, undeclared_cell(m, name->name, name), name->name, name);
}

value name_read(machine *m, syntax *name) {
    cell *holder = name_local(m, name->name);
    if (holder && holder->is_lasting)
        return name_value_of(m, holder, name->name, name);
    if (holder) {
        value held = cell_read(m, holder);
        if (held.kind == VALUE_UNKNOWN && !held.origin)
            held.origin = name;
        if (value_holds_cells(held) && !held.via)
            held.via = name;
        return held;
    }
    holder = name_cell(m, name->name, name);
    return holder ? name_value_of(m, holder, name->name, name) : read_other(m, name);
}

void machine_forget_uses(machine *m) {
    EACH(symbol *, name, m->now.read)
        (*name)->meaning->read_in_run = 0;
    EACH(symbol *, name, m->now.written)
        (*name)->meaning->written_in_run = 0;
    m->now.read.count = m->now.written.count = 0;
}
