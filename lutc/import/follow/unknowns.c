/* Reports whatever could not be worked out on the way to a refresh. */
#include "import/follow/findings.h"

#include "import/sizes.h"

/* The same line is reached by several waveforms. */
static bool is_new(const diagnostics *log, position at, const char *message) {
    EACH(const diagnostic, earlier, log->list)
        if (earlier->at.file == at.file && earlier->at.line == at.line &&
            same(earlier->message, message))
            return false;
    return true;
}

static bool report(diagnostics *log, severity level, const char *check, position at,
                   const char *message) {
    if (!is_new(log, at, message))
        return false;
    diag_add(log, level, check, at, "%s", message);
    return true;
}

const char *unknown_cause(const followed_driver *driver, const bus_step *unknown) {
    const syntax *from = unknown->origin;
    if (unknown->is_argument)
        return "it comes from the driver's caller";
    if (from && (from->kind == SYNTAX_NAME || from->kind == SYNTAX_MEMBER))
        return format("'%.100s' has no value that lutc can find", from->name->text);
    bool is_call = from && from->kind == SYNTAX_CALL && from->left->name;
    if (is_call && unknown->kind == BUS_STEP_UNREAD &&
        hints_of_name(driver->code, from->left->name) & (HINT_SPI | HINT_WRITE))
        return format("lutc cannot tell which bytes %.100s() sends, or whether as commands",
                      from->left->name->text);
    const meaning *known = is_call ? from->left->name->meaning : NULL;
    for (int i = 0; known && i < known->routines.count; i++)
        if (known->routines.items[i]->has_body)
            return format("lutc cannot work out what %.100s() does", from->left->name->text);
    if (is_call)
        return format("the source of %.100s() is not here", from->left->name->text);
    if (from && driver->code->tokens.items[from->first].kind == TOKEN_MISSING_FILE)
        return format("it includes %.100s, which was not found",
                      code_text(driver->code, from->first));
    if (unknown->kind == BUS_STEP_MORE)
        return "the number of its bytes is not known";
    if (!from && unknown->kind == BUS_STEP_UNREAD)
        return "a loop's later turns are not known";
    if (!from || from->kind == SYNTAX_INDEX)
        return "it reads past the end of its array";
    return format("lutc cannot follow line %d", code_position_of(driver->code, from->first).line);
}

static void report_unknown_table(const followed_driver *driver, bus_write table,
                                 const bus_step *unknown, diagnostics *log) {
    const syntax *from = unknown->origin;
    bool is_in_list = from && from->list;
    position at =
        is_in_list ? code_position_of(driver->code, from->first) : step_position(driver, unknown);
    const char *message = format("table 0x%02X cannot be worked out: %s", table.command->byte,
                                 unknown_cause(driver, unknown));
    bool has_others = false;
    EACH(const sent_wave, other, driver->waves)
        has_others |= wave_list_of(other) != NULL &&
                      write_at(&other->in->sent.steps, other->table_step).command != table.command;
    /* A function that takes any table is no fault in a driver that has tables of its own. */
    bool is_passed_in = unknown->is_argument && unknown == table.command + 1 && has_others;
    severity level = SEVERITY_ERROR;
    if (unknown->is_argument && has_others)
        level = is_passed_in ? SEVERITY_NOTE : SEVERITY_WARNING;
    if (!report(log, level, level == SEVERITY_WARNING ? "guessed" : "input", at, message))
        return;
    if (from && from->kind == SYNTAX_NAME && driver->code->language == LANGUAGE_C)
        diag_hint(log, "pass -D %.100s=VALUE, or -I with the folder of the header that defines it",
                  from->name->text);
    else if (!is_passed_in)
        diag_hint(log, "name the array with --array, or " SHOW_A_LOG);
}

/* A length that is exactly another chip's shows that the chip is wrong. */
static bool suits_chip(const followed_driver *driver, bus_write table, diagnostics *log) {
    byte_list bytes = write_data(table);
    regset alone = {0};
    const reg *sent = regset_put(&alone, table.command->byte, bytes.items, bytes.count);
    if (chip_has_table_per_row(driver->part) || sizes_table_fits(driver->part, sent))
        return true;
    const char *others = sizes_chips_for_tables(&alone);
    if (!*others)
        return true;
    const char *message =
        format("table 0x%02X has %s, but %s takes %d", sent->code, plural(sent->length, "byte"),
               driver->part->id, chip_register(driver->part, sent->code)->length);
    bool has_others = false;
    EACH(const sent_wave, other, driver->waves)
        has_others |= write_at(&other->in->sent.steps, other->table_step).count ==
                      chip_table_bytes(driver->part);
    if (report(log, has_others ? SEVERITY_WARNING : SEVERITY_ERROR,
               has_others ? "implausible" : "input", step_position(driver, table.command), message))
        diag_hint(log,
                  has_others ? "it is left out; that length suits %s"
                             : "that length suits %s; to convert it, name that chip and add --to",
                  others);
    return false;
}

static void report_gaps(const followed_driver *driver, const sent_wave *wave, diagnostics *log) {
    /* What follows its first refresh may change the next, or play another table. */
    for (int i = 0; i < wave->in->sent.steps.count; i++) {
        const bus_step *step = &wave->in->sent.steps.items[i];
        const char *message = NULL;
        if (step->kind == BUS_STEP_UNREAD)
            message = format(
                "lutc cannot follow this, and it may send something that changes the waveform: %s",
                unknown_cause(driver, step));
        else if (step->kind == BUS_STEP_COMMAND && step->byte < 0 && !step->is_argument)
            message = format("a command cannot be worked out: %s", unknown_cause(driver, step));
        if (message &&
            report(log, SEVERITY_WARNING, "guessed", step_position(driver, step), message))
            diag_hint(log, "pass what it sends with --reg, or " SHOW_A_LOG);
    }
}

/* Each way of such a branch is read as a waveform, though only one of them may ever be taken. */
static void report_unfollowed_branches(const followed_driver *driver, const call_sequence *in,
                                       diagnostics *log) {
    EACH(const outside_call, call, in->calls)
        EACH(const branching, taken, call->taken)
            if (taken->unfollowed)
                report(
                    log, SEVERITY_WARNING, "guessed",
                    code_position_of(driver->code, taken->site->first),
                    format(
                        "lutc cannot tell which way this goes, and reads a waveform for each: %s",
                        unknown_cause(driver, &(bus_step){.origin = taken->unfollowed})));
}

static void report_faults(const followed_driver *driver, const call_sequence *in,
                          diagnostics *log) {
    EACH(const fault, item, in->model->faults) {
        position at = step_position(
            driver,
            &in->sent.steps.items[GREATER(item->line - (item->kind == FAULT_TABLE_SIZE), 0)]);
        if (item->kind == FAULT_OTP_PROGRAM)
            report(log, SEVERITY_ERROR, "otp-program", at, item->message);
        else if (item->kind == FAULT_TABLE_SIZE && !item->is_harmless)
            report(log, SEVERITY_WARNING, "protocol", at, item->message);
    }
}

bool wave_is_sound(const followed_driver *driver, const sent_wave *wave, const regset *given,
                   regset *registers, diagnostics *log) {
    regset known = {0};
    diagnostics warnings = {0};
    EACH(reg, item, *registers) {
        const register_spec *spec = chip_register(driver->part, item->code);
        bus_write sent = calls_last_write(wave->in, driver->part, item->code, wave->step);
        const bus_step *unknown = sent.command ? write_first_unknown(sent, item->length) : NULL;
        if (unknown && spec && spec->is_table) {
            report_unknown_table(driver, sent, unknown, log);
            return false;
        }
        if (sent.command && spec && spec->is_table && !suits_chip(driver, sent, log))
            return false;
        if (sent.command)
            item->at = step_position(driver, sent.command);
        if (!unknown)
            PUSH(known, *item);
        else if (!regset_find(given, item->code))
            diag_warn(&warnings, "guessed", item->at,
                      "the value of 0x%02X cannot be worked out: %s", item->code,
                      unknown_cause(driver, unknown));
    }
    const char *headers = follow_missing_headers(driver->code);
    EACH(const diagnostic, warning, warnings.list)
        if (report(log, warning->severity, warning->check, warning->at, warning->message) &&
            headers)
            diag_hint(log, "not found: %s; -I gives a header's folder", headers);
    *registers = known;
    report_gaps(driver, wave, log);
    report_unfollowed_branches(driver, wave->in, log);
    report_faults(driver, wave->in, log);
    return true;
}

static const char *condition_of(const followed_driver *driver, const probe *by,
                                const symbol *usual_label) {
    if (by->call.setter)
        return format("after %.100s()", by->call.setter->name->text);
    if (by->sent.label && by->sent.label != usual_label)
        return format("with %.100s", by->sent.label->text);
    if (!by->call.taken.count)
        return format("with %.100s()", by->call.function->name->text);
    return format("as line %d decides",
                  code_position_of(driver->code, LAST(by->call.taken).site->first).line);
}

static const char *describe_alternative(const followed_driver *driver, const alternative *other) {
    const char *when = condition_of(driver, other->by, other->usual->sent.label);
    const bus_step *unknown = write_first_unknown(other->sent, other->sent.count);
    if (unknown && unknown->is_argument && unknown->origin && unknown->origin->name)
        return format("what the caller's '%.100s' makes it", unknown->origin->name->text);
    if (unknown)
        return format("a value that is not known, %s", when);
    byte_list bytes = write_data(other->sent);
    return format("%s %s", hex_string(bytes.items, bytes.count), when);
}

void wave_report_alternatives(const followed_driver *driver, const sent_wave *wave,
                              const regset *given, driver_facts *facts, diagnostics *log) {
    alternative_list all = wave_alternatives(driver, wave);
    for (int i = 0; i < all.count;) {
        int code = all.items[i].code;
        bus_write played = calls_last_write(wave->in, driver->part, code, wave->step);
        string_list others = {0};
        for (; i < all.count && all.items[i].code == code; i++)
            PUSH(others, describe_alternative(driver, &all.items[i]));
        if (write_first_unknown(played, played.count) || regset_find(given, code))
            continue;
        byte_list bytes = write_data(played);
        const char *said = format("0x%02X is read as %s, but can also be %s", code,
                                  hex_string(bytes.items, bytes.count), join(&others, ", or "));
        PUSH(facts->alternatives, said);
        if (report(log, SEVERITY_WARNING, "guessed", step_position(driver, played.command), said))
            diag_hint(log, "to check another, pass --reg %02x=BYTES", code);
    }
}
