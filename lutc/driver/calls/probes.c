/* Follows each entry once, and once more for each other way that it could go. */
#include "driver/calls/probes.h"

#include "device/commands.h"

enum { MOST_VARIANTS = 100, SHORTEST_TABLE = 6, STEPS_FOR_KEEPING = 10 };

bus_write write_at(const traffic *sent, int step) {
    bus_write whole = {.command = &sent->steps.items[step]};
    int next = step + 1;
    while (next < sent->steps.count && sent->steps.items[next].kind == BUS_STEP_DATA)
        next++;
    whole.count = next - step - 1;
    whole.is_cut = next < sent->steps.count && sent->steps.items[next].kind == BUS_STEP_MORE;
    return whole;
}

byte_list write_data(bus_write whole) {
    byte_list bytes = {0};
    for (int i = 1; i <= whole.count; i++)
        PUSH(bytes, (uint8_t)GREATER(whole.command[i].byte, 0));
    return bytes;
}

const bus_step *write_first_unknown(bus_write whole, int length) {
    const bus_step *data = whole.command + 1;
    for (int i = 0; i < LESSER(whole.count, length); i++)
        if (data[i].byte < 0)
            return data + i;
    return whole.is_cut && whole.count < length ? data + whole.count : NULL;
}

const syntax *write_list(bus_write whole) {
    for (int i = 1; i <= whole.count; i++) {
        const syntax *list = whole.command[i].origin ? whole.command[i].origin->list : NULL;
        while (list && !list->name && list->list)
            list = list->list;
        if (list)
            return list;
    }
    return NULL;
}

bool write_is_table(const chip *part, bus_write whole) {
    if (whole.command->byte < 0 || !chip_is_table(part, whole.command->byte))
        return false;
    /* The other family has short commands with these codes. */
    return whole.count >= SHORTEST_TABLE || whole.is_cut ||
           (part->family == FAMILY_SSD && whole.count > 0);
}

bool write_is_image(const chip *part, bus_write whole) {
    int code = whole.command->byte;
    if (part->family == FAMILY_SSD)
        return code == SSD_WRITE_BW_RAM || code == SSD_WRITE_RED_RAM;
    return code == UC_DTM1 || code == UC_DTM2 ||
           (part->ram == RAM_INLINE && (code == UC_PDTM1 || code == UC_PDTM2));
}

bool command_is_refresh(const chip *part, int code, int update) {
    if (part->family == FAMILY_SSD)
        return code == SSD_ACTIVATE && (update < 0 || (update & SSD_STEP_DISPLAY));
    return code == UC_DRF || code == UC_AUTO || (part->ram == RAM_INLINE && code == UC_PDRF);
}

static void classify(const source_code *code, probe *made, const chip *part) {
    int update = -1;
    unsigned table_kinds = 0;
    for (int i = 0; i < made->sent.steps.count; i++) {
        const bus_step *step = &made->sent.steps.items[i];
        made->resets |= step->kind == BUS_STEP_RESET ||
                        (step->kind == BUS_STEP_COMMAND && part->family == FAMILY_SSD &&
                         step->byte == SSD_SW_RESET);
        if (step->kind != BUS_STEP_COMMAND || step->call < 0)
            continue;
        bus_write whole = write_at(&made->sent, i);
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
        made->writes_image |= write_is_image(part, whole);
        made->sleeps = step->byte == (part->family == FAMILY_SSD ? SSD_DEEP_SLEEP : UC_DSLP) &&
                       !(whole.count && step[1].byte == 0);
    }
    /* A set-up whose name does not say is of the kind that its table is called. */
    made->kinds = made->hints & HINTS_OF_KIND;
    if (!made->kinds && !made->refreshes)
        made->kinds = table_kinds;
}

static bool sends_the_same(const traffic *a, const traffic *b) {
    if (a->steps.count != b->steps.count)
        return false;
    for (int i = 0; i < a->steps.count; i++)
        if (a->steps.items[i].kind != b->steps.items[i].kind ||
            a->steps.items[i].byte != b->steps.items[i].byte)
            return false;
    return true;
}

static bool has_site(const branching_list *list, const syntax *site) {
    EACH(const branching, item, *list)
        if (item->site == site)
            return true;
    return false;
}

/* Each site is varied once, under the first choices that reach it. */
static void add_variants(const outside_call *from, const traffic *sent, branching_list *varied,
                         outside_calls *waiting) {
    EACH(const branching, met, sent->met) {
        if (has_site(varied, met->site))
            continue;
        PUSH(*varied, *met);
        for (int option = 1; option < met->options && waiting->count < MOST_VARIANTS; option++) {
            outside_call other = *from;
            other.taken = (branching_list){0};
            EACH(const branching, earlier, from->taken)
                PUSH(other.taken, *earlier);
            PUSH(other.taken, (branching){met->site, option, met->options});
            PUSH(*waiting, other);
        }
    }
}

static unsigned hints_of_probe(const source_code *code, const probe *made) {
    unsigned hints = hints_of_name(code, made->call.function->name);
    unsigned label = hints_of_name(code, made->sent.label) & HINTS_OF_KIND;
    if (made->call.function->is_constructor)
        hints = HINT_SETUP;
    hints |= hints_of_name(code, made->sent.label) & HINT_SETUP;
    return label ? (hints & ~(unsigned)HINTS_OF_KIND) | label : hints;
}

static void probe_entry(machine *m, source_code *code, const chip *part, outside_call entry,
                        probe_list *all) {
    outside_calls waiting = {0};
    branching_list varied = {0};
    int first = all->count;
    PUSH(waiting, entry);
    for (int i = 0; i < waiting.count && !code->gave_up; i++) {
        probe made = {.call = waiting.items[i]};
        made.sent = machine_follow(m, &(outside_calls){&made.call, 1, 1}, PIXELS_UNKNOWN);
        add_variants(&made.call, &made.sent, &varied, &waiting);
        bool is_new = made.sent.steps.count > 0 && !made.sent.has_failed;
        for (int earlier = first; earlier < all->count && is_new; earlier++)
            is_new = !sends_the_same(&all->items[earlier].sent, &made.sent);
        if (!is_new) {
            mem_free(made.sent.steps.items);
            continue;
        }
        code_spend(code, (long)made.sent.steps.count * STEPS_FOR_KEEPING, NULL);
        made.hints = hints_of_probe(code, &made);
        if (part)
            classify(code, &made, part);
        PUSH(*all, made);
    }
    if (all->count > first && waiting.count == MOST_VARIANTS)
        all->items[first].has_more_variants = true;
}

probe_list probes_run(machine *m, source_code *code, const chip *part) {
    probe_list all = {0};
    outside_calls entries = machine_entries(m);
    EACH(const outside_call, entry, entries)
        probe_entry(m, code, part, *entry, &all);
    return all;
}
