/* Looks at where each byte of a table comes from, and at what else uses its arrays. */
#include "patch/obstacles.h"

#include "base/escape.h"
#include "patch/array_uses.h"

static position position_of_byte(const source_code *code, const byte_origin *byte) {
    return code_position_of(code, byte->literal->first);
}

static bool is_listed(const byte_origin *byte) {
    return byte->literal && byte->literal->list;
}

/* The name in "again = 1", or NULL. */
static const char *variable_of(const source_code *code, const byte_origin *byte) {
    if (!byte->literal || is_listed(byte) || !code_is(code, byte->literal->first - 1, "="))
        return NULL;
    return escape_line(format("%.100s", code_text(code, byte->literal->first - 2)));
}

/* A variable among the bytes is there to be changed, and would then mean something else. */
static void refuse_variables(const source_code *code, const register_origin *sent,
                             rewriting *made) {
    EACH(const byte_origin, byte, sent->bytes)
        if (variable_of(code, byte))
            rewriting_refuse(made, position_of_byte(code, byte),
                             format("the variable '%s' is part of table 0x%02X, as byte %d",
                                    variable_of(code, byte), sent->code,
                                    (int)(byte - sent->bytes.items)));
}

static const char *function_of(const wave_origins *origins, int at) {
    const routine *function = origins_function_at(origins, at);
    return function ? escape_line(format("%.100s", function->name->text)) : "this line";
}

/* for (i = 0; i < 42; i++) send_data(0); has no array to put a table in. */
static void refuse_repeated_literal(const wave_origins *origins, const register_origin *sent,
                                    rewriting *made) {
    const byte_origin *first = sent->bytes.items;
    if (sent->bytes.count < 2 || !first->literal || is_listed(first) ||
        first[0].literal != first[1].literal)
        return;
    rewriting_refuse(made, position_of_byte(origins->code, first),
                     format("%s sends %s to 0x%02X in a loop, so there is no array for that table",
                            function_of(origins, first->literal->first),
                            first->value ? "one value" : "zeros", sent->code));
}

static void check_arrays(const wave_origins *origins, const register_origin *sent,
                         rewriting *made) {
    const syntax *checked = NULL;
    EACH(const byte_origin, byte, sent->bytes) {
        const syntax *list = outermost_list(byte->literal);
        if (list && list != checked)
            array_uses_check(origins, list, made);
        checked = list;
    }
}

static bool alters_a_byte(const compiled *wanted, const register_origin *sent) {
    for (int i = 0; i < sent->bytes.count; i++)
        if (wanted_byte(wanted, sent, i) != sent->bytes.items[i].value)
            return true;
    return false;
}

rewriting obstacles_find(const compiled *host, const compiled *wanted) {
    const wave_origins *origins = host->source->origins;
    rewriting made = {0};
    if (origins->why_not_found)
        rewriting_refuse(&made, NOWHERE, origins->why_not_found);
    EACH(const register_origin, sent, origins->registers) {
        bool is_table = chip_is_table(host->target.chip, sent->code);
        bool changes = !reg_equal(regset_find(&host->registers, sent->code),
                                  regset_find(&wanted->registers, sent->code));
        /* Code that alters one of a UC chip's tables counts on the timing of the others. */
        if (is_table || changes)
            check_arrays(origins, sent, &made);
        if (changes && sent->shared_with && alters_a_byte(wanted, sent))
            rewriting_refuse(&made, NOWHERE,
                             format("the literals of 0x%02X would change %s too", sent->code,
                                    sent->shared_with));
        if (is_table)
            refuse_variables(origins->code, sent, &made);
        if (is_table && changes)
            refuse_repeated_literal(origins, sent, &made);
    }
    if (origins->changer)
        rewriting_refuse(&made, code_position_of(origins->code, origins->changer->at),
                         format("%s() changes this table as the driver runs, which would mean "
                                "something else in the new one",
                                escape_line(format("%.100s", origins->changer->name->text))));
    return made;
}
