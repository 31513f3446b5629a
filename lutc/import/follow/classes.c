/* Picks one class of a file that has a driver for each of several panels. */
#include "import/follow/findings.h"

#include "device/commands.h"
#include "import/sizes.h"

enum { GATE_BITS = 0x3ff, MOST_LISTED = 40 };

typedef LIST(const type_outline *) class_list;

/* What one class sends. */
typedef struct {
    const type_outline *type;
    probe_list probes;
    LIST(uint32_t)
    tables; /* a hash of each table that it sends, if that is known and suits the chip */
    string_list voltages; /* each VCOM and set of rails that it sends */
    int gates;            /* 0 if it does not say */
    bool refreshes;
} class_facts;

typedef LIST(class_facts) class_facts_list;

static int gates_in(const chip *part, bus_write whole) {
    if (whole.count < 3 || write_first_unknown(whole, whole.count))
        return 0;
    const bus_step *data = whole.command + 1;
    if (part->family == FAMILY_SSD && whole.command->byte == SSD_DRIVER_OUTPUT)
        return ((data[1].byte << 8 | data[0].byte) & GATE_BITS) + 1;
    if (part->family == FAMILY_UC && whole.command->byte == UC_TRES)
        return data[whole.count - 2].byte << 8 | data[whole.count - 1].byte;
    return 0;
}

static bool has_table(const class_facts *facts, uint32_t hash) {
    EACH(const uint32_t, known, facts->tables)
        if (*known == hash)
            return true;
    return false;
}

static bool sets_voltage(const chip *part, int code) {
    if (part->family == FAMILY_SSD)
        return code == SSD_VCOM || code == SSD_SOURCE_VOLTAGE;
    return code == UC_VDCS || code == UC_PWR;
}

static const char *voltage_text(int code, const byte_list *bytes) {
    return format("%x:%x", code, hash_bytes(bytes->items, (size_t)bytes->count));
}

static void note_probe(const chip *part, const probe *one, class_facts *facts) {
    PUSH(facts->probes, *one);
    facts->refreshes |= one->refreshes;
    for (int i = 0; i < one->sent.steps.count; i++) {
        if (one->sent.steps.items[i].kind != BUS_STEP_COMMAND)
            continue;
        bus_write whole = write_at(&one->sent.steps, i);
        facts->gates = GREATER(facts->gates, gates_in(part, whole));
        if (write_first_unknown(whole, whole.count + 1))
            continue;
        byte_list bytes = write_data(whole);
        if (sets_voltage(part, whole.command->byte) &&
            !list_has(&facts->voltages, voltage_text(whole.command->byte, &bytes)))
            PUSH(facts->voltages, voltage_text(whole.command->byte, &bytes));
        if (!write_is_table(part, whole))
            continue;
        reg sent = {
            .code = (uint8_t)whole.command->byte, .bytes = bytes.items, .length = bytes.count};
        uint32_t hash = hash_bytes(bytes.items, (size_t)bytes.count);
        if ((chip_has_table_per_row(part) || sizes_table_fits(part, &sent)) &&
            !has_table(facts, hash))
            PUSH(facts->tables, hash);
    }
}

/* Those that refresh a panel. A base class that leaves that to others is none. */
static class_facts_list drivers_among(const followed_driver *driver) {
    class_facts_list found = {0};
    EACH(type_outline *, type, driver->code->outline->types) {
        class_facts facts = {.type = *type};
        EACH(const probe, one, driver->probes)
            if (one->call.owner == *type)
                note_probe(driver->part, one, &facts);
        code_spend(driver->code, driver->probes.count, NULL);
        if (facts.refreshes || follow_family_of(&facts.probes) >= 0)
            PUSH(found, facts);
    }
    return found;
}

typedef bool class_test(const class_facts *facts, const chip *part, int gates);

static bool is_of_family(const class_facts *facts, const chip *part, int gates) {
    (void)gates;
    int family_sent = follow_family_of(&facts->probes);
    return family_sent < 0 || family_sent == (int)part->family;
}

static bool has_the_gates(const class_facts *facts, const chip *part, int gates) {
    (void)part;
    return gates && facts->gates == gates;
}

static bool sends_tables(const class_facts *facts, const chip *part, int gates) {
    (void)gates;
    return facts->tables.count && facts->gates <= part->gates;
}

/* A test that no class passes says nothing. */
static void narrow(class_facts_list *classes, class_test *passes, const chip *part, int gates) {
    class_facts_list passed = {0};
    EACH(const class_facts, facts, *classes)
        if (passes(facts, part, gates))
            PUSH(passed, *facts);
    if (passed.count)
        *classes = passed;
}

/* Portrait and landscape classes, and a base with its subclass, often share their tables. */
static const class_facts *one_with_all_tables(const class_facts_list *classes) {
    const class_facts *best = &classes->items[0];
    EACH(const class_facts, facts, *classes)
        if (facts->tables.count > best->tables.count ||
            (facts->tables.count == best->tables.count &&
             outline_distance(facts->type, best->type) > 0))
            best = facts;
    EACH(const class_facts, facts, *classes) {
        EACH(const uint32_t, hash, facts->tables)
            if (!has_table(best, *hash))
                return NULL;
        /* A subclass overrides its base's voltages. */
        EACH(const char *, sent, facts->voltages)
            if (!list_has(&best->voltages, *sent) && outline_distance(best->type, facts->type) < 0)
                return NULL;
    }
    return best;
}

static void hint_classes(diagnostics *log, const class_list *classes) {
    text names = {0};
    for (int i = 0; i < LESSER(classes->count, MOST_LISTED); i++)
        text_item(&names, ", ", format("%.100s", classes->items[i]->name->text));
    if (classes->count)
        diag_hint(log, "--class takes one of: %s%s", names.bytes,
                  classes->count > MOST_LISTED ? " and more" : "");
}

bool follow_find_class(importer *run, const outline *all, const type_outline **found) {
    const char *asked = run->request->class_name;
    class_list classes = {0};
    *found = NULL;
    if (!asked)
        return true;
    run->uses->class_name = true;
    EACH(type_outline *, type, all->types) {
        bool has_code = (*type)->has_methods || (*type)->bases.count;
        if (has_code && same((*type)->name->text, asked) && (!*found || (*type)->is_in_main_file))
            *found = *type;
        if ((*type)->is_in_main_file && (*type)->has_methods)
            PUSH(classes, *type);
    }
    if (*found)
        return true;
    diag_error(run->log, "usage", (position){run->file, 0},
               "there is no class called '%.100s' here that has methods", asked);
    hint_classes(run->log, &classes);
    return false;
}

bool follow_choose_class(following *done, int gates) {
    followed_driver *driver = &done->driver;
    class_facts_list classes = drivers_among(driver);
    int count = classes.count;
    if (count < 2)
        return true;
    narrow(&classes, is_of_family, driver->part, gates);
    narrow(&classes, has_the_gates, driver->part, gates);
    narrow(&classes, sends_tables, driver->part, gates);
    const class_facts *chosen = one_with_all_tables(&classes);
    position at = {done->run->file, 0};
    class_list names = {0};
    EACH(const class_facts, facts, classes)
        PUSH(names, facts->type);
    if (!chosen) {
        diag_error(done->run->log, "input", at,
                   "%d classes here suit %s, and their waveforms differ: pick one with --class",
                   classes.count, driver->part->id);
        hint_classes(done->run->log, &names);
        return false;
    }
    diag_note(done->run->log, "guessed", at, "of the %d drivers here, this reads the class %.100s",
              count, chosen->type->name->text);
    if (names.count > 1)
        hint_classes(done->run->log, &names);
    done->is_one_of_several = true;
    probe_list kept = chosen->probes;
    EACH(const probe, one, driver->probes)
        if (!one->call.owner && one->call.function != &driver->run->top_level)
            PUSH(kept, *one);
    driver->probes = kept;
    return true;
}
