/* Counts how the driver calls its functions. That shows the bus where the names do not, as in
   "wc(0x32); wd(table[i]);". */
#include "driver/bus/parts.h"

#include "device/commands.h"

enum { LEAST_UC_TABLES = 3, LEAST_USES = 3, ARGUMENTS_LOOKED_AT = 3 };

typedef struct usage {
    int calls;
    int after_command;       /* calls that follow a command, or other data */
    bool sends_table;        /* one of those is given a table */
    unsigned table_commands; /* that it was given just before a table: a bit for each */
} usage;

typedef struct {
    bus *watched;
    const routine *function;
    bool counts_data; /* the second pass, when the commands are known */
} survey;

static usage *usage_of(const bus *watched, symbol *name) {
    meaning *known = meaning_of(watched->code, name);
    if (!known->usage) {
        arena *outer = mem_enter(watched->code->home);
        known->usage = NEW(usage);
        mem_enter(outer);
    }
    return known->usage;
}

/* 0x32 before a table is proof enough. 0x20 to 0x24 are common numbers, so several are needed. */
bool usage_shows_commands(const symbol *name) {
    const usage *used = name->meaning ? name->meaning->usage : NULL;
    if (!used)
        return false;
    bool has_ssd_table = used->table_commands >> (SSD_LUT - UC_LUTC);
    unsigned both_of_a_uc8175 = 1U << (UC_LUTWK - UC_LUTC) | 1U << (UC_LUTKK - UC_LUTC);
    return has_ssd_table || used->table_commands == both_of_a_uc8175 ||
           __builtin_popcount(used->table_commands) >= LEAST_UC_TABLES;
}

/* Most of its calls must follow a command. A helper may do so once by chance. */
bool usage_shows_data(const symbol *name, hint_set hints) {
    const usage *used = name->meaning ? name->meaning->usage : NULL;
    if (!used || used->after_command * 2 <= used->calls)
        return false;
    return used->sends_table || (hints & HINT_WRITE) || used->after_command >= LEAST_USES;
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

static bool names_array(const bus *watched, const syntax *tree) {
    for (int at = tree->first; at < tree->end && code_spend(watched->code, 1, NULL); at++) {
        symbol *name = watched->code->tokens.items[at].symbol;
        if (name->array ||
            (code_is_name(watched->code, at) && !code_is(watched->code, at + 1, "(") &&
             (hints_of_name(watched->code, name) & HINT_TABLE)))
            return true;
    }
    return false;
}

/* A handle may come first, as in wc(dev, 0x32). -1 if there is none. */
static int64_t first_constant(bus *watched, const syntax *call) {
    for (int i = 0; i < LESSER(call->items.count, ARGUMENTS_LOOKED_AT); i++) {
        syntax *item = call->items.items[i];
        bool is_plain = item->kind == SYNTAX_NUMBER || item->kind == SYNTAX_NAME ||
                        (item->kind == SYNTAX_MEMBER && item->left->kind == SYNTAX_NAME);
        value given = is_plain ? machine_expression(watched->m, item, NULL) : value_unknown(NULL);
        if (value_is_whole(given))
            return given.number.whole;
    }
    return -1;
}

/* Notes each function that is given the command of a table, just before a table. */
static void count_commands(bus *watched, const syntax *block) {
    for (int i = 0; i < block->items.count; i++) {
        syntax *statement = block->items.items[i];
        if (!statement || statement->kind == SYNTAX_LOOP || statement->kind == SYNTAX_EACH)
            continue;
        syntax *call = call_in(statement);
        if (!call || (hints_of_name(watched->code, call->left->name) & HINT_DATA))
            continue;
        int64_t code = first_constant(watched, call);
        if (code != SSD_LUT && (code < UC_LUTC || code > UC_LUTKK))
            continue;
        syntax *next = i + 1 < block->items.count ? block->items.items[i + 1] : NULL;
        /* Either wc(0x32, table, 30), or wc(0x32) and then wd(table, 30). */
        bool has_table = call->items.count > 1 && names_array(watched, call);
        if (next && call_in(next) && call_in(next)->left->name != call->left->name)
            has_table |= names_array(watched, next);
        if (has_table)
            usage_of(watched, call->left->name)->table_commands |= 1U << (code - UC_LUTC);
    }
}

/* The last name before a method's own; NULL for a plain function. */
static const symbol *object_of(const syntax *call) {
    return call->left->kind == SYNTAX_MEMBER ? call->left->left->name : NULL;
}

/* Data goes where its command went: lut.insert(0, 1) after self.command(0x32) sends nothing. */
static bool may_be_data_of(const syntax *call, const syntax *command) {
    bool is_of_other_object = object_of(call) && object_of(call) != object_of(command);
    return call->items.count && !is_of_other_object;
}

/* Notes each function that is called straight after a command, or after itself there. */
static void count_data(bus *watched, const syntax *block) {
    const syntax *command = NULL; /* the statement before, if it is one */
    const symbol *last = NULL;
    EACH(syntax *, statement, block->items) {
        syntax *call = call_in(*statement);
        symbol *name = call ? call->left->name : NULL;
        bool is_command = name && role_of_name(watched, name) == ROLE_COMMAND;
        bool follows =
            call && !is_command &&
            (command ? may_be_data_of(call, command) : call->items.count && name == last);
        if (follows) {
            usage_of(watched, name)->after_command++;
            usage_of(watched, name)->sends_table |= names_array(watched, *statement);
        }
        last = follows ? name : NULL;
        command = is_command ? call : NULL;
    }
}

/* spi.write() does not call the driver's own write(). */
static void note_call(const survey *in, const syntax *call) {
    usage_of(in->watched, call->left->name)->calls++;
    bool is_elsewhere =
        call->left->kind == SYNTAX_MEMBER &&
        (hints_of_syntax(in->watched->code, call->left->left) &
         (HINT_SPI | HINT_DC | HINT_RESET | HINT_ELSEWHERE | HINT_LOG | HINT_OTHER_PIN));
    EACH(routine *, called, meaning_of(in->watched->code, call->left->name)->routines)
        if (code_spend(in->watched->code, 1, NULL) && !is_elsewhere &&
            (*called)->name != in->function->name)
            (*called)->is_called = true;
}

static void walk(const survey *in, syntax *tree) {
    if (!tree || tree->kind == SYNTAX_LIST || !code_spend(in->watched->code, 1, NULL))
        return;
    if (tree->kind == SYNTAX_BLOCK && in->counts_data)
        count_data(in->watched, tree);
    else if (tree->kind == SYNTAX_BLOCK)
        count_commands(in->watched, tree);
    else if (tree->kind == SYNTAX_CALL && tree->left->name && !in->counts_data)
        note_call(in, tree);
    walk(in, tree->left);
    walk(in, tree->completed);
    walk(in, tree->right);
    walk(in, tree->body);
    walk(in, tree->other);
    EACH(syntax *, item, tree->items)
        walk(in, *item);
}

/* GxEPD2 and its kin keep the bus in a base class, in another file. */
static bool is_base_of_main(const outline *all, const type_outline *base) {
    EACH(type_outline *, type, all->types)
        if (code_spend(all->code, 1, NULL) && (*type)->is_in_main_file &&
            outline_distance(*type, base) >= 0)
            return true;
    return false;
}

void usage_survey(bus *watched) {
    outline *all = watched->m->all;
    for (int pass = 0; pass < 2 && !all->is_surveyed; pass++) {
        EACH(routine *, item, all->routines) {
            routine *function = *item;
            survey in = {.watched = watched, .function = function, .counts_data = pass == 1};
            if (function->has_body && (function->is_in_main_file ||
                                       (function->owner && is_base_of_main(all, function->owner))))
                walk(&in, outline_body(all, function));
        }
    }
    all->is_surveyed = true;
}
