/* A program's steps as the macros of runtime/lutc_steps.h, one to a line with its remark. */
#include "emit/common.h"
#include "emit/header.h"

enum { REMARK_COLUMN = 44 };

static const char *command_text(lutc_step step, int data_bytes) {
    if (data_bytes == 0)
        return format("LUTC_COMMAND(0x%02x)", step.add);
    if (data_bytes == LUTC_DATA_IS_ARRAY)
        return format("LUTC_COMMAND_ARRAY(0x%02x, %d, %d)", step.add, step.shift, step.mask);
    if (data_bytes == 1)
        return format("LUTC_COMMAND_1(0x%02x, 0x%02x)", step.add, step.shift);
    return format("LUTC_COMMAND_2(0x%02x, 0x%02x, 0x%02x)", step.add, step.shift, step.mask);
}

static const char *step_text(lutc_step step) {
    static const char *const values[LUTC_VALUE_COUNT] = {
        "RUN",   "PSR", "CDI",    "VCOM",    "CELSIUS", "WINDOW",   "LEFT",
        "RIGHT", "TOP", "BOTTOM", "COLUMNS", "ROWS",    "EXCHANGED"};
    int selector = step.op >> LUTC_SELECTOR_SHIFT;
    const char *value = values[selector];
    switch (step.op & LUTC_OP_MASK) {
    case LUTC_OP_COMMAND:
        return command_text(step, selector);
    case LUTC_OP_DATA:
        if (!step.mask)
            return format("LUTC_BYTE(0x%02x)", step.add);
        return format("LUTC_BYTE_OF(%s, %d, 0x%02x, %d)", value, step.shift, step.mask, step.add);
    case LUTC_OP_ARRAY:
        return format("LUTC_ARRAY(%d, %d, %d)", step.shift, step.mask, step.add);
    case LUTC_OP_MERGE:
        return format("LUTC_MERGE(%s, 0x%02x, %d, 0x%02x)", value, step.mask, step.shift, step.add);
    case LUTC_OP_SKIP_UNLESS:
        if (!step.mask)
            return format("LUTC_SKIP(%d)", step.add);
        return format("LUTC_SKIP_UNLESS(%s, %d, 0x%02x, %d)", value, step.shift, step.mask,
                      step.add);
    case LUTC_OP_SET:
        return format("LUTC_SET(%s, %d, %d)", value, step.mask, step.add);
    case LUTC_OP_WAIT_WHILE_LOW:
        return format("LUTC_WAIT_WHILE(LOW, %d, %d, %d)", step.mask, step.add, step.shift);
    case LUTC_OP_WAIT_WHILE_HIGH:
        return format("LUTC_WAIT_WHILE(HIGH, %d, %d, %d)", step.mask, step.add, step.shift);
    default:
        return step.add ? "LUTC_END(LUTC_ERR_SETUP)" : "LUTC_END(LUTC_OK)";
    }
}

const char *header_steps_text(const program *made) {
    text out = {0};
    for (int i = 0; i < made->steps.count; i++) {
        text_printf(&out, "    %s, ", step_text(made->steps.items[i]));
        text_pad(&out, REMARK_COLUMN);
        write_comment(&out, &c_syntax, made->remarks.items[i]);
    }
    return out.bytes;
}
