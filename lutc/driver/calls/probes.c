/* Follows each entry once, and once more for each other way that it could go. */
#include "driver/calls/probes.h"

#include "device/commands.h"

enum { MOST_VARIANTS = 100, STEPS_FOR_KEEPING = 10, MOST_WORK_ON_AN_ENTRY = 5000000 };

static void classify(const source_code *code, probe *made, const chip *part) {
    int update = -1;
    hint_set table_kinds = 0;
    for (int i = 0; i < made->sent.steps.count; i++) {
        const bus_step *step = &made->sent.steps.items[i];
        made->resets |= step_is_reset(part, step);
        if (step->kind != BUS_STEP_COMMAND || step->call < 0)
            continue;
        bus_write whole = write_at(&made->sent.steps, i);
        made->commands++;
        if (step->byte == SSD_UPDATE_CONTROL_2 && whole.count)
            update = step[1].byte;
        if (write_is_table(part, whole)) {
            made->loads_table = made->ends_with_table = true;
            const syntax *list = write_list(whole);
            if (list)
                table_kinds = hints_of_name(code, list->name) & HINTS_OF_KIND;
        } else if (command_is_refresh(part, step->byte, update)) {
            made->refreshes = true;
            made->refresh_count++;
            made->ends_with_table = false;
        }
        if (command_writes_image(part, step->byte)) {
            made->writes_image = true;
            made->writes_callers_image |= write_first_unknown(whole, 1) != NULL;
            made->writes_new_plane |=
                step->byte != (part->family == FAMILY_SSD ? SSD_WRITE_RED_RAM : UC_DTM1);
        }
        /* On an SSD chip, 0x10 = 00 leaves deep sleep. */
        made->sleeps = step->byte == (part->family == FAMILY_SSD ? SSD_DEEP_SLEEP : UC_DSLP) &&
                       !(whole.count && step[1].byte == 0);
    }
    /* A set-up whose name does not say is of the kind that its table is called. */
    made->kinds = made->hints & HINTS_OF_KIND;
    if (!made->kinds && !made->refreshes)
        made->kinds = table_kinds;
}

/* A constructor is a set-up, and init(FAST) or a message MSG_INIT says more than the name does. */
static hint_set hints_of_probe(const source_code *code, const probe *made) {
    hint_set hints = made->call.function->is_constructor
                         ? HINT_SETUP
                         : hints_of_name(code, made->call.function->name);
    hint_set label = hints_of_name(code, made->sent.label);
    hints |= label & HINT_SETUP;
    return label & HINTS_OF_KIND ? (hints & ~HINTS_OF_KIND) | (label & HINTS_OF_KIND) : hints;
}

typedef enum { LIKENESS_NONE, LIKENESS_BUT_FOR_UNKNOWNS, LIKENESS_FULL } likeness;

/* init(vcom=0x9b) is followed with its default and with any value, which is no second waveform. */
static likeness likeness_of(const bus_steps *earlier, const bus_steps *later) {
    likeness found = earlier->count == later->count ? LIKENESS_FULL : LIKENESS_NONE;
    for (int i = 0; i < later->count && found != LIKENESS_NONE; i++) {
        const bus_step *step = &later->items[i];
        if (step->kind != earlier->items[i].kind)
            found = LIKENESS_NONE;
        else if (step->byte != earlier->items[i].byte)
            found = step->byte < 0 && step->is_argument ? LIKENESS_BUT_FOR_UNKNOWNS : LIKENESS_NONE;
    }
    return found;
}

/* As after "if (timed_out()) return;". */
static bool only_stops_early(const bus_steps *earlier, const probe *later) {
    const bus_steps *steps = &later->sent.steps;
    if (!later->call.taken.count || LAST(later->call.taken).is_callers)
        return false;
    int matched = 0;
    for (int i = 0; i < earlier->count && matched < steps->count; i++)
        matched += earlier->items[i].kind == steps->items[matched].kind &&
                   earlier->items[i].byte == steps->items[matched].byte;
    return matched == steps->count;
}

/* A setter, with the names that it writes. */
typedef struct {
    outside_call call;
    symbol_list written;
} setter;

typedef struct {
    runner *run;
    const chip *part;
    LIST(setter) setters;
    probe_list found;

    /* For the entry at hand. */
    probe_list waiting;
    branching_list varied;
    int first_found;
    bool has_offered_tables;
} search;

static void add_waiting(search *in, probe variant) {
    if (in->waiting.count < MOST_VARIANTS)
        PUSH(in->waiting, (probe){.call = variant.call, .is_second_call = variant.is_second_call});
}

/* Earlier choices about the same mode leave a switch with other cases, so each is varied anew. */
static bool has_been_varied(const branching_list *list, const branching *met) {
    EACH(const branching, item, *list)
        if (item->site == met->site &&
            (met->site->kind != SYNTAX_SWITCH || item->cases == met->cases))
            return true;
    return false;
}

/* Each branch is varied once, under the first choices that reach it. */
static void vary_branches(search *in, const probe *from) {
    EACH(const branching, met, from->sent.met) {
        if (has_been_varied(&in->varied, met))
            continue;
        PUSH(in->varied, *met);
        for (int option = 1; option < met->options; option++) {
            probe other = *from;
            other.call.taken = (branching_list){0};
            EACH(const branching, earlier, from->call.taken)
                PUSH(other.call.taken, *earlier);
            PUSH(other.call.taken, *met);
            LAST(other.call.taken).option = option;
            add_waiting(in, other);
        }
    }
}

static bool share_a_name(const symbol_list *a, const symbol_list *b) {
    EACH(symbol *, one, *a)
        EACH(symbol *, other, *b)
            if (*one == *other)
                return true;
    return false;
}

/* What a function reads of the driver's state may have been changed: by the function itself, as a
   first-time flag or a counter is, by a setter, or by the struct that the caller passes. */
static void vary_state(search *in, const probe *from) {
    const traffic *sent = &from->sent;
    code_spend(in->run->code,
               (long)sent->read.count * (1 + sent->written.count + in->setters.count), NULL);
    probe other = *from;
    other.is_second_call =
        share_a_name(&sent->read, &sent->written) && !from->call.function->is_constructor;
    if (other.is_second_call)
        add_waiting(in, other);
    other = *from;
    EACH(symbol *, name, sent->read)
        other.call.counters_are_unknown |= (*name)->meaning->is_counter;
    if (other.call.counters_are_unknown)
        add_waiting(in, other);
    other = *from;
    EACH(const setter, one, in->setters) {
        other.call.setter = one->call.function;
        if (one->call.owner == from->call.owner && one->call.function != from->call.function &&
            !from->call.function->is_constructor && share_a_name(&sent->read, &one->written))
            add_waiting(in, other);
    }
    other = *from;
    EACH(symbol *, type, sent->wanted) {
        EACH(variable *, global, in->run->m->all->variables) {
            const syntax *declared = (*global)->declared;
            other.call.offered = *global;
            if (declared && declared->right && declared->type && declared->type->name == *type &&
                !declared->type->pointers && !declared->type->sizes.count)
                add_waiting(in, other);
        }
    }
}

/* The parameter of its own function that a probe sends as a table; NULL if there is none. */
static const syntax *parameter_sent_as_table(const chip *part, const probe *from) {
    for (int i = 0; i < from->sent.steps.count; i++) {
        const bus_step *step = &from->sent.steps.items[i];
        bool is_table = step->kind == BUS_STEP_COMMAND &&
                        (part ? chip_is_table(part, step->byte)
                              : step->byte == SSD_LUT || step->byte == UC_LUTC);
        if (!is_table || !write_at(&from->sent.steps, i).count)
            continue;
        EACH(syntax *, parameter, from->call.function->parameters)
            if (step[1].byte < 0 && step[1].origin == *parameter)
                return *parameter;
    }
    return NULL;
}

/* set_lut(table) is for its user to call with the file's tables. In Python every helper is public,
   so there that holds only if the driver does not call it itself. */
static void offer_tables(search *in, const probe *from) {
    probe other = *from;
    other.call.takes_table = parameter_sent_as_table(in->part, from);
    bool is_helper = from->call.function->is_called && in->run->code->language == LANGUAGE_PYTHON;
    if (other.call.takes_table && in->run->tables.count && !is_helper && !in->has_offered_tables) {
        in->has_offered_tables = true;
        add_waiting(in, other);
    }
}

static void follow_variant(runner *run, probe *made) {
    outside_call twice[] = {made->call, made->call};
    made->sent =
        runner_follow(run, &(outside_calls){twice, 1 + made->is_second_call, 2}, PIXELS_UNKNOWN);
    bus_steps *steps = &made->sent.steps;
    int kept = 0;
    for (int i = 0; made->is_second_call && i < steps->count; i++)
        if (steps->items[i].call != 0)
            steps->items[kept++] = steps->items[i];
    if (made->is_second_call)
        steps->count = kept;
}

static bool is_new(const search *in, probe *made) {
    /* A base class's _transfer(), called by itself, sends bytes that mean nothing. */
    bool says_something = made->sent.steps.count && made->call.function->is_in_main_file;
    EACH(const bus_step, step, made->sent.steps)
        says_something |= step->kind == BUS_STEP_COMMAND || step->kind == BUS_STEP_RESET;
    if (!says_something || made->sent.has_failed)
        return false;
    for (int i = in->first_found; i < in->found.count; i++) {
        const bus_steps *earlier = &in->found.items[i].sent.steps;
        likeness alike = likeness_of(earlier, &made->sent.steps);
        if (alike == LIKENESS_FULL || only_stops_early(earlier, made))
            return false;
        made->only_lacks_values |= alike == LIKENESS_BUT_FOR_UNKNOWNS;
    }
    return true;
}

static void probe_entry(search *in, outside_call entry) {
    source_code *code = in->run->code;
    in->waiting.count = in->varied.count = 0;
    in->first_found = in->found.count;
    in->has_offered_tables = false;
    entry.splits_known = code->outline->splits;
    add_waiting(in, (probe){.call = entry});
    long work_before = code->work;
    int i = 0;
    for (; i < in->waiting.count && !code->gave_up &&
           code->work - work_before < MOST_WORK_ON_AN_ENTRY;
         i++) {
        probe made = in->waiting.items[i];
        follow_variant(in->run, &made);
        vary_branches(in, &made);
        offer_tables(in, &made);
        if (i == 0)
            vary_state(in, &made);
        if (!is_new(in, &made)) {
            mem_free(made.sent.steps.items);
            continue;
        }
        code_spend(code, (long)made.sent.steps.count * STEPS_FOR_KEEPING, NULL);
        made.hints = hints_of_probe(code, &made);
        if (in->part)
            classify(code, &made, in->part);
        PUSH(in->found, made);
    }
    if (in->found.count > in->first_found &&
        (in->waiting.count == MOST_VARIANTS || i < in->waiting.count))
        in->found.items[in->first_found].has_more_variants = true;
}

static void find_setters(search *in, const type_outline *only) {
    outside_calls candidates = entries_that_set(in->run, only);
    EACH(outside_call, call, candidates) {
        call->splits_known = in->run->code->outline->splits;
        traffic sent = runner_follow(in->run, &(outside_calls){call, 1, 1}, PIXELS_UNKNOWN);
        bool sends = sent.steps.count && LAST(sent.steps).call >= 0;
        if (!sends && sent.written.count)
            PUSH(in->setters, (setter){*call, sent.written});
        mem_free(sent.steps.items);
    }
}

probe_list probes_run(runner *run, const chip *part, const type_outline *only) {
    search in = {.run = run, .part = part};
    outside_calls entries = entries_that_send(run, only);
    if (entries.count)
        find_setters(&in, only);
    EACH(const outside_call, entry, entries)
        probe_entry(&in, *entry);
    return in.found;
}
