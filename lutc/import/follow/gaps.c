/* Names what was not followed. Only a driver without such gaps is said to send no table. */
#include "import/follow/findings.h"

#include "base/path.h"
#include "device/commands.h"
#include "driver/calls/unmodelled.h"
#include "driver/syntax/macros.h"

#include <string.h>

enum { MOST_GAPS = 3, MOST_HEADERS = 4 };

static void add_gap(gap_list *gaps, position at, const char *what) {
    EACH(const gap, earlier, *gaps)
        if (same(earlier->what, what))
            return;
    if (gaps->count < MOST_GAPS)
        PUSH(*gaps, (gap){at, what});
}

static void add_steps(const followed_driver *driver, const bus_steps *steps, gap_list *gaps) {
    for (int i = 0; i < steps->count; i++) {
        const bus_step *step = &steps->items[i];
        if (step->kind == BUS_STEP_UNREAD)
            add_gap(gaps, step_position(driver, step), unknown_cause(driver, step));
        if (step->kind != BUS_STEP_COMMAND)
            continue;
        bus_write whole = write_at(steps, i);
        const bus_step *unknown = write_first_unknown(whole, whole.count + 1);
        if (step->byte < 0 && !step->is_argument)
            add_gap(gaps, step_position(driver, step),
                    format("a command is not known: %s", unknown_cause(driver, step)));
        else if (!whole.count && !whole.is_cut && driver->part->family == FAMILY_SSD &&
                 step->byte == SSD_LUT)
            add_gap(gaps, step_position(driver, step), "lutc finds no bytes for table 0x32");
        else if (unknown && write_is_table(driver->part, whole))
            add_gap(gaps, step_position(driver, step),
                    format("table 0x%02X is not known: %s", step->byte,
                           unknown_cause(driver, unknown)));
    }
}

static bool is_unused_sender(source_code *code, const symbol *name) {
    bool sends = false;
    for (const token *at = name->macro->body; at + 1 < name->macro->body_end; at++)
        sends |= at->file == 0 && at->kind == TOKEN_NAME && same(at[1].symbol->text, "(") &&
                 (hints_of_name(code, at->symbol) & HINT_COMMAND) &&
                 at + 2 < name->macro->body_end && at[2].kind == TOKEN_NUMBER;
    for (int at = 0; sends && at < code->tokens.count && code_spend(code, 1, NULL); at++)
        sends = !code->tokens.items[at].use || code->tokens.items[at].use->symbol != name;
    return sends;
}

static void add_unused_macros(source_code *code, gap_list *gaps) {
    for (int i = 0; i < SYMBOL_BUCKETS; i++)
        for (const symbol *name = code->symbols[i]; name; name = name->next)
            if (name->macro && gaps->count < MOST_GAPS && is_unused_sender(code, name))
                add_gap(gaps, code_position(code, name->macro->body),
                        format("the macro %.100s sends commands, but no function here uses it",
                               name->text));
}

static void add_missing_bases(const source_code *code, gap_list *gaps) {
    for (int i = 0; code->outline && i < code->outline->types.count; i++) {
        const type_outline *type = code->outline->types.items[i];
        /* MicroPython's FrameBuffer only draws in memory. */
        if (type->is_in_main_file && type->bases.count < type->base_names.count &&
            !IS_ONE_OF(LAST(type->base_names)->text, "FrameBuffer", "Exception", "Enum", "IntEnum"))
            add_gap(gaps, code_position_of(code, type->at),
                    format("the source of %.100s's base class is not here", type->name->text));
    }
}

gap_list follow_gaps(source_code *code, const following *done) {
    gap_list gaps = {0};
    if (done) {
        const followed_driver *driver = &done->driver;
        EACH(const probe, one, driver->probes)
            add_steps(driver, &one->sent.steps, &gaps);
        EACH(syntax *, call, *bus_unfollowed(driver->run->bus))
            add_gap(&gaps, code_position_of(code, (*call)->first),
                    format("the source of %.100s() is not here",
                           (*call)->left->name ? (*call)->left->name->text : "this"));
    }
    add_unused_macros(code, &gaps);
    if (code->language != LANGUAGE_RUST)
        add_missing_bases(code, &gaps);
    return gaps;
}

/* <sdkconfig.h> holds the project's macros, and <stdint.h> does not. */
static bool is_projects_own(const char *header) {
    return *header == '"' || strstr(header, "conf");
}

const char *follow_missing_headers(const source_code *code) {
    string_list names = {0};
    EACH(const token, one, code->tokens)
        if (one->kind == TOKEN_MISSING_FILE && is_projects_own(one->symbol->text) &&
            names.count < MOST_HEADERS && !list_has(&names, one->symbol->text))
            PUSH(names, one->symbol->text);
    return names.count ? format("%.400s", join(&names, ", ")) : NULL;
}

void follow_hint_gaps(const source_code *code, const gap_list *gaps, diagnostics *log) {
    text lines = {0};
    EACH(const gap, one, *gaps)
        text_printf(&lines, "%s:%d: %s\n", path_base(one->at.file->name), one->at.line, one->what);
    if (follow_missing_headers(code))
        text_printf(&lines, "not found: %s; -I gives a header's folder\n",
                    follow_missing_headers(code));
    diag_hint(log, "%s" SHOW_A_LOG, text_string(&lines));
}

static bool is_compilers(const char *name) {
    return starts_with(name, "__") || (strstr(name, "INT") && ends_with(name, "_MAX"));
}

/* The undefined macro on which the macro that gives this byte rests, or NULL. */
static const token *assumption_of(const source_code *code, const bus_step *step) {
    if (step->kind != BUS_STEP_DATA || step->byte < 0 || !step->origin)
        return NULL;
    const token *use = code->tokens.items[step->origin->first].use;
    return use && use->symbol->macro ? use->symbol->macro->rests_on : NULL;
}

static void report_macros(const followed_driver *driver, diagnostics *log) {
    const source_code *code = driver->code;
    const char *headers = follow_missing_headers(code);
    LIST(const token *) names = {0};
    for (int i = 0; i < code->assumed.count && headers; i++)
        PUSH(names, code->assumed.items[i]);
    EACH(const probe, one, driver->probes)
        EACH(const bus_step, step, one->sent.steps) {
            const token *name = assumption_of(code, step);
            if (name && (headers || is_compilers(name->symbol->text)))
                PUSH(names, name);
        }
    string_list said = {0};
    for (int i = 0; i < names.count && said.count < MOST_GAPS; i++) {
        const char *name = names.items[i]->symbol->text;
        if (list_has(&said, name))
            continue;
        PUSH(said, name);
        diag_warn(log, "guessed", code_position(code, names.items[i]),
                  "%.100s is taken to be undefined, but %s may define it", name,
                  is_compilers(name) ? "the compiler" : "a header that was not found");
        if (is_compilers(name))
            diag_hint(log, "give it with -D");
        else
            diag_hint(log, "not found: %s; give the folder with -I, or the macro with -D", headers);
    }
}

void follow_report_assumed(const following *done, diagnostics *log) {
    report_macros(&done->driver, log);
    unmodelled_list features = unmodelled_in(&done->driver);
    for (int i = 0; i < LESSER(features.count, MOST_GAPS); i++) {
        diag_warn(log, "guessed", code_position_of(done->driver.code, features.items[i].at),
                  "lutc does not follow %s, so the driver may send other bytes than it read",
                  features.items[i].what);
        diag_hint(log, SHOW_A_LOG);
    }
}
