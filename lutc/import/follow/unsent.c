/* Reports the tables that no waveform holds. */
#include "import/follow/findings.h"

#include <string.h>

enum { SHORTEST_TABLE = 29, MOST_LISTED = 12, TOKENS_BEFORE_A_LIST = 8 };

/* For each token, whether the list that starts there has a byte in some waveform's call sequence.
 */
static bool *sent_lists(const followed_driver *driver) {
    bool *is_sent = NEW_ARRAY(bool, driver->code->tokens.count + TOKENS_BEFORE_A_LIST);
    EACH(const sent_wave, wave, driver->waves)
        EACH(const bus_step, step, wave->in->sent.steps)
            for (const syntax *from = step->origin; from; from = from->list)
                is_sent[from->first] = true;
    EACH(const probe, one, driver->probes)
        EACH(const bus_step, step, one->sent.steps)
            for (const syntax *from = step->origin; from && step->kind == BUS_STEP_DATA;
                 from = from->list)
                is_sent[from->first] = true;
    return is_sent;
}

static bool is_table_array(source_code *code, const byte_array *listed,
                           const candidate_list *candidates) {
    EACH(const candidate, item, *candidates)
        EACH(const byte_array *, member, item->members)
            if (code_spend(code, 1, NULL) && *member == listed)
                return true;
    return listed->bytes.count >= SHORTEST_TABLE && listed->bytes.count <= LONGEST_KEPT_ARRAY &&
           (hints_of_name(code, symbol_at_home(code, array_short_name(listed))) & HINT_TABLE);
}

/* Whether anything but its declaration names the array. */
static bool is_mentioned(const following *done, const byte_array *listed) {
    source_code *code = done->driver.code;
    const char *spelling = array_short_name(listed);
    const symbol *name = symbol_at_home(code, mem_copy(spelling, strcspn(spelling, "[")));
    for (int at = 0; at < code->tokens.count && code_spend(code, 1, NULL); at++) {
        bool is_declaration =
            (at < listed->token && at > listed->token - 2 * TOKENS_BEFORE_A_LIST) ||
            (code_is(code, at + 1, "[") && code_is(code, at + 2, "]"));
        if (code->tokens.items[at].symbol == name && !is_declaration)
            return true;
    }
    return false;
}

/* a = b, or a = bytearray(b) */
static bool is_only_a_copy(const source_code *code, const byte_array *listed) {
    int at = listed->token;
    if (code_is_name(code, at) && code_is(code, at + 1, "("))
        at += 2;
    return code_is_name(code, at) && !IS_ONE_OF(code_text(code, at + 1), "(", "{", "!", "::") &&
           !code_is(code, at + 3, "(");
}

static void report_arrays(const following *done, const array_list *unsent, severity level,
                          const char *why) {
    if (!unsent->count)
        return;
    text names = {0};
    for (int i = 0; i < LESSER(unsent->count, MOST_LISTED); i++)
        text_item(&names, ", ", format("%.100s", array_short_name(&unsent->items[i])));
    diag_add(done->run->log, level, "guessed",
             code_position_of_value(done->driver.code, unsent->items[0].token), "%s: %s%s", why,
             names.bytes, unsent->count > MOST_LISTED ? " and more" : "");
    diag_hint(done->run->log, "--array NAME reads a table by itself");
}

void follow_report_unsent(const following *done, const array_list *arrays,
                          const candidate_list *candidates) {
    source_code *code = done->driver.code;
    const bool *is_sent = sent_lists(&done->driver);
    array_list unused = {0};
    array_list unreached = {0};
    EACH(const byte_array, listed, *arrays) {
        bool has_been_sent = is_only_a_copy(code, listed);
        for (int i = 0; i < TOKENS_BEFORE_A_LIST; i++)
            has_been_sent |= is_sent[listed->token + i];
        if (has_been_sent || unused.count + unreached.count > 2 * MOST_LISTED ||
            !*array_short_name(listed) || !is_table_array(code, listed, candidates))
            continue;
        if (is_mentioned(done, listed))
            PUSH(unreached, *listed);
        else if (code_is_main(code, listed->token))
            PUSH(unused, *listed);
    }
    if (done->is_one_of_several)
        return;
    report_arrays(done, &unreached, SEVERITY_WARNING,
                  "the code names these tables, but lutc found no call that sends them");
    report_arrays(done, &unused, SEVERITY_NOTE, "no function here uses these tables");
}
