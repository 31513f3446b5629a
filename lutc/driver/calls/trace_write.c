/* Writes what a call sequence sends as a .trace file. */
#include "driver/calls/followed.h"

#include "base/escape.h"
#include "base/path.h"

static const char *call_name(const outside_call *call) {
    return escape_line(format("%.100s", call->function->name->text));
}

const char *calls_names(const call_sequence *in) {
    string_list names = {0};
    EACH(const outside_call, call, in->calls)
        if (!list_has(&names, call_name(call)))
            PUSH(names, call_name(call));
    return join(&names, ", ");
}

static void write_command(const followed_driver *driver, bus_write whole, text *out) {
    if (whole.command->byte < 0) {
        text_printf(out, "# a command that is not known, at line %d\n",
                    step_position(driver, whole.command).line);
        return;
    }
    byte_list bytes = write_data(whole);
    text_command(out, whole.command->byte, bytes.items, bytes.count);
    if (command_writes_image(driver->part, whole.command->byte))
        text_add(out, "  # an image, cut short");
    else if (write_first_unknown(whole, whole.count + 1))
        text_add(out, "  # not all known: 00 stands for such a byte");
    text_char(out, '\n');
}

static void add_branches(const source_code *code, const branching_list *branches,
                         string_list *places) {
    EACH(const branching, branch, *branches) {
        position at = code_position_of(code, branch->site->first);
        const char *place = format("%s:%d", escape_line(path_base(at.file->name)), at.line);
        if (!list_has(places, place))
            PUSH(*places, place);
    }
}

static void write_branches(const source_code *code, const call_sequence *in, text *out) {
    string_list places = {0};
    add_branches(code, &in->sent.met, &places);
    EACH(const outside_call, call, in->calls)
        add_branches(code, &call->taken, &places);
    if (places.count)
        text_printf(out, "# This is one way. The code can go another at %s\n", join(&places, ", "));
}

void calls_write_trace(const followed_driver *driver, const call_sequence *in, text *out) {
    const bus_steps *steps = &in->sent.steps;
    write_branches(driver->code, in, out);
    if (steps->count && steps->items[0].kind != BUS_STEP_RESET)
        text_add(out, "reset  # power-up\n");
    int call = -1;
    for (int i = 0; i < steps->count; i++) {
        const bus_step *step = &steps->items[i];
        if (step->call != call && step->call >= 0)
            text_printf(out, "# %s\n", call_name(&in->calls.items[step->call]));
        call = step->call;
        if (step->kind == BUS_STEP_COMMAND)
            write_command(driver, write_at(&in->sent.steps, i), out);
        else if (step->kind == BUS_STEP_RESET)
            text_add(out, "reset\n");
        else if (step->kind == BUS_STEP_WAIT)
            text_add(out, "wait\n");
        else if (step->kind == BUS_STEP_UNREAD)
            text_printf(out, "# line %d could not be followed\n", step_position(driver, step).line);
    }
}

position step_position(const followed_driver *driver, const bus_step *step) {
    return code_position_of(driver->code, step->at);
}
