/* Writes what a scene sends as a .trace file. */
#include "driver/calls/scenes.h"

#include "base/escape.h"

static const char *call_name(const outside_call *call) {
    return escape_line(format("%.100s", call->function->name->text));
}

const char *scene_calls(const scene *in) {
    string_list names = {0};
    EACH(const outside_call, call, in->calls)
        if (!list_has(&names, call_name(call)))
            PUSH(names, call_name(call));
    return join(&names, ", ");
}

static void write_command(const stage *on, bus_write whole, text *out) {
    if (whole.command->byte < 0) {
        text_printf(out, "# a command that is not known, at line %d\n",
                    step_position(on, whole.command).line);
        return;
    }
    byte_list bytes = write_data(whole);
    text_command(out, whole.command->byte, bytes.items, bytes.count);
    if (write_is_image(on->part, whole))
        text_add(out, "  # an image, cut short");
    else if (write_first_unknown(whole, whole.count + 1))
        text_add(out, "  # not all known: 00 stands for such a byte");
    text_char(out, '\n');
}

void scene_write_trace(const stage *on, const scene *in, text *out) {
    const bus_steps *steps = &in->sent.steps;
    if (steps->count && steps->items[0].kind != BUS_STEP_RESET)
        text_add(out, "reset  # power-up\n");
    int call = -1;
    for (int i = 0; i < steps->count; i++) {
        const bus_step *step = &steps->items[i];
        if (step->call != call)
            text_printf(out, "# %s\n", call_name(&in->calls.items[step->call]));
        call = step->call;
        if (step->kind == BUS_STEP_COMMAND)
            write_command(on, write_at(&in->sent, i), out);
        else if (step->kind == BUS_STEP_RESET)
            text_add(out, "reset\n");
        else if (step->kind == BUS_STEP_WAIT)
            text_add(out, "wait\n");
        else if (step->kind == BUS_STEP_UNREAD)
            text_printf(out, "# line %d could not be followed\n", step_position(on, step).line);
    }
}

position step_position(const stage *on, const bus_step *step) {
    return code_position_of(on->code, step->at);
}
