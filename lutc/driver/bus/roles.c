/* Which functions send a command, and which data: by how they are used, and by their names. */
#include "driver/evaluate/parts.h"

#include "device/commands.h"

#include <string.h>

enum { LEAST_UC_TABLES = 3, LEAST_USES = 3, ARGUMENTS_LOOKED_AT = 3 };

typedef struct usage {
    int calls;
    int after_command;       /* calls that follow a command, or other data */
    bool sends_table;        /* one of those is given a table */
    unsigned table_commands; /* that it was given just before a table: a bit for each */
    bool has_worded_role;
    role worded_role;
} usage;

typedef struct {
    machine *m;
    const routine *function;
    bool counts_data; /* the second pass, when the commands are known */
} survey;

static usage *usage_of(const machine *m, symbol *name) {
    meaning *known = meaning_of(m->code, name);
    if (!known->usage) {
        arena *outer = mem_enter(m->code->home);
        known->usage = NEW(usage);
        mem_enter(outer);
    }
    return known->usage;
}

static role role_by_words(unsigned hints, const char *name) {
    bool is_bare = IS_ONE_OF(name + strspn(name, "_"), "data", "Data", "dat");
    if (hints & HINT_SEQUENCE)
        return ROLE_NONE;
    if (hints & HINT_BUSY)
        return hints & HINT_SET ? ROLE_NONE : ROLE_WAIT;
    if ((hints &
         (HINT_READ | HINT_ELSEWHERE | HINT_DELAY | HINT_TABLE | HINT_CONFIGURE | HINT_PIN)) ||
        ((hints & HINT_DC) && !(hints & HINT_WRITE)))
        return ROLE_NONE;
    if ((hints & HINT_RESET) && !(hints & (HINT_SOFT | HINT_COMMAND)) &&
        ends_with(lower_case(name), "reset"))
        return ROLE_RESET;
    if ((hints & HINT_COMMAND) && !(hints & HINT_SET))
        return ROLE_COMMAND;
    if ((hints & HINT_DATA) &&
        (is_bare || (hints & (HINT_WRITE | HINT_SPI)) || starts_with(name, "data_") ||
         ends_with(name, "_data")) &&
        !(hints & HINT_SET))
        return ROLE_DATA;
    return (hints & HINT_SPI) && (hints & HINT_WRITE) ? ROLE_BYTES : ROLE_NONE;
}

static bool precedes_tables(const usage *used) {
    bool has_ssd_table = used->table_commands >> (SSD_LUT - UC_LUTC);
    unsigned both_of_a_uc8175 = 1U << (UC_LUTWK - UC_LUTC) | 1U << (UC_LUTKK - UC_LUTC);
    return has_ssd_table || used->table_commands == both_of_a_uc8175 ||
           __builtin_popcount(used->table_commands) >= LEAST_UC_TABLES;
}

role role_of_name(const machine *m, symbol *name) {
    usage *used = usage_of(m, name);
    unsigned hints = hints_of_name(m->code, name);
    if (!used->has_worded_role) {
        used->has_worded_role = true;
        used->worded_role = role_by_words(hints, name->text);
    }
    role worded = used->worded_role;
    if (worded != ROLE_NONE ||
        (hints & (HINT_DELAY | HINT_ELSEWHERE | HINT_PIN | HINT_READ | HINT_SEQUENCE)))
        return worded;
    if (precedes_tables(used))
        return ROLE_COMMAND;
    bool mostly_follows = used->after_command * 2 > used->calls;
    return mostly_follows &&
                   (used->sends_table || (hints & HINT_WRITE) || used->after_command >= LEAST_USES)
               ? ROLE_DATA
               : ROLE_NONE;
}

role role_of_call(const machine *m, syntax *call) {
    symbol *name = call->left->name;
    if (!name)
        return ROLE_NONE;
    unsigned own = hints_of_name(m->code, name);
    unsigned path =
        call->left->kind == SYNTAX_MEMBER ? hints_of_syntax(m->code, call->left->left) : 0;
    if (path & (HINT_ELSEWHERE | HINT_DC | HINT_RESET | HINT_BUSY))
        return ROLE_NONE;
    role played = role_of_name(m, name);
    bool is_plain_write =
        (own & HINT_WRITE) &&
        !(own & (HINT_PIN | HINT_ELSEWHERE | HINT_TABLE | HINT_COMMAND | HINT_DATA));
    bool is_on_spi =
        (path & HINT_SPI) || (call->left->kind == SYNTAX_MEMBER &&
                              !meaning_of(m->code, name)->routines.count && played == ROLE_NONE);
    return is_plain_write && is_on_spi ? ROLE_BYTES : played;
}

/* The call that a statement is, or that is all which a loop or a check of its result does. */
static syntax *call_in(syntax *statement) {
    while (statement) {
        if (statement->kind == SYNTAX_CALL)
            return statement->left->name ? statement : NULL;
        if (statement->kind == SYNTAX_LOOP || statement->kind == SYNTAX_EACH)
            statement = statement->body;
        else if (statement->kind == SYNTAX_BLOCK && statement->items.count == 1)
            statement = statement->items.items[0];
        else if (statement->kind == SYNTAX_ASSIGN)
            statement = statement->right;
        else
            return NULL;
    }
    return NULL;
}

static bool names_array(const machine *m, const syntax *tree) {
    for (int at = tree->first; at < tree->end && code_spend(m->code, 1, NULL); at++) {
        symbol *name = m->code->tokens.items[at].symbol;
        if (name->array || (code_is_name(m->code, at) && !code_is(m->code, at + 1, "(") &&
                            (hints_of_name(m->code, name) & HINT_TABLE)))
            return true;
    }
    return false;
}

static int64_t first_constant(machine *m, const syntax *call) {
    for (int i = 0; i < LESSER(call->items.count, ARGUMENTS_LOOKED_AT); i++) {
        syntax *item = call->items.items[i];
        bool is_plain = item->kind == SYNTAX_NUMBER || item->kind == SYNTAX_NAME ||
                        (item->kind == SYNTAX_MEMBER && item->left->kind == SYNTAX_NAME);
        value given = is_plain ? follow(m, item) : value_unknown(NULL);
        if (given.kind == VALUE_NUMBER)
            return given.number;
    }
    return -1;
}

static void count_commands(machine *m, const syntax *block) {
    for (int i = 0; i < block->items.count; i++) {
        syntax *statement = block->items.items[i];
        if (!statement || statement->kind == SYNTAX_LOOP || statement->kind == SYNTAX_EACH)
            continue;
        syntax *call = call_in(statement);
        if (!call || (hints_of_name(m->code, call->left->name) & HINT_DATA))
            continue;
        int64_t code = first_constant(m, call);
        if (code != SSD_LUT && (code < UC_LUTC || code > UC_LUTKK))
            continue;
        syntax *next = i + 1 < block->items.count ? block->items.items[i + 1] : NULL;
        bool has_table = call->items.count > 1 && names_array(m, call);
        if (next && call_in(next) && call_in(next)->left->name != call->left->name)
            has_table |= names_array(m, next);
        if (has_table)
            usage_of(m, call->left->name)->table_commands |= 1U << (code - UC_LUTC);
    }
}

static void count_data(machine *m, const syntax *block) {
    bool is_open = false;
    const symbol *last = NULL;
    EACH(syntax *, statement, block->items) {
        syntax *call = call_in(*statement);
        symbol *name = call ? call->left->name : NULL;
        bool is_command = name && role_of_name(m, name) == ROLE_COMMAND;
        bool follows = call && !is_command && call->items.count && (is_open || name == last);
        if (follows) {
            usage_of(m, name)->after_command++;
            usage_of(m, name)->sends_table |= names_array(m, *statement);
        }
        last = follows ? name : NULL;
        is_open = is_command;
    }
}

static void note_setter(const survey *in, const syntax *assignment) {
    const routine *function = in->function;
    symbol *name = assignment->left->name;
    if (!name || assignment->right->kind != SYNTAX_NAME || assignment->operation ||
        function->is_constructor || function->is_private ||
        !(hints_of_name(in->m->code, function->name) & HINT_SET))
        return;
    meaning *known = meaning_of(in->m->code, name);
    EACH(syntax *, parameter, function->parameters) {
        if ((*parameter)->name != assignment->right->name || known->has_setter)
            continue;
        known->has_setter = true;
        place_of_field(in->m, function->owner, name);
        arena *outer = mem_enter(in->m->code->home);
        EACH(variable *, global, known->variables)
            PUSH(in->m->all->settable, *global);
        if (known->member)
            PUSH(in->m->all->settable, known->member);
        mem_enter(outer);
    }
}

static void note_call(const survey *in, const syntax *call) {
    usage_of(in->m, call->left->name)->calls++;
    bool is_elsewhere =
        call->left->kind == SYNTAX_MEMBER && (hints_of_syntax(in->m->code, call->left->left) &
                                              (HINT_SPI | HINT_DC | HINT_RESET | HINT_ELSEWHERE));
    EACH(routine *, called, meaning_of(in->m->code, call->left->name)->routines)
        if (code_spend(in->m->code, 1, NULL) && !is_elsewhere &&
            (*called)->name != in->function->name)
            (*called)->is_called = true;
}

static void walk(const survey *in, syntax *tree) {
    if (!tree || tree->kind == SYNTAX_LIST || !code_spend(in->m->code, 1, NULL))
        return;
    if (tree->kind == SYNTAX_BLOCK && in->counts_data)
        count_data(in->m, tree);
    else if (tree->kind == SYNTAX_BLOCK)
        count_commands(in->m, tree);
    else if (tree->kind == SYNTAX_CALL && tree->left->name && !in->counts_data)
        note_call(in, tree);
    else if (tree->kind == SYNTAX_ASSIGN && !in->counts_data)
        note_setter(in, tree);
    if (tree->kind != SYNTAX_STEP_AFTER)
        walk(in, tree->left);
    walk(in, tree->right);
    walk(in, tree->body);
    walk(in, tree->other);
    EACH(syntax *, item, tree->items)
        walk(in, *item);
}

static bool is_base_of_main(const outline *all, const type_outline *base) {
    EACH(type_outline *, type, all->types)
        if (code_spend(all->code, 1, NULL) && (*type)->is_in_main_file &&
            outline_distance(*type, base) >= 0)
            return true;
    return false;
}

void roles_survey(machine *m) {
    for (int pass = 0; pass < 2 && !m->all->is_surveyed; pass++)
        EACH(routine *, function, m->all->routines)
            if ((*function)->has_body &&
                ((*function)->is_in_main_file ||
                 ((*function)->owner && is_base_of_main(m->all, (*function)->owner))))
                walk(&(survey){m, *function, pass == 1}, outline_body(m->all, *function));
    m->all->is_surveyed = true;
}
