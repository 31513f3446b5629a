/* Reads commands and their data out of the steps. */
#include "driver/bus/traffic.h"

#include "device/commands.h"

enum { SHORTEST_TABLE = 6 };

bus_write write_at(const bus_steps *steps, int step) {
    bus_write whole = {.command = &steps->items[step]};
    int next = step + 1;
    while (next < steps->count && steps->items[next].kind == BUS_STEP_DATA)
        next++;
    whole.count = next - step - 1;
    whole.is_cut = next < steps->count && steps->items[next].kind == BUS_STEP_MORE;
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

bool command_writes_image(const chip *part, int code) {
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

bool step_is_reset(const chip *part, const bus_step *step) {
    return step->kind == BUS_STEP_RESET ||
           (part->family == FAMILY_SSD && step->kind == BUS_STEP_COMMAND &&
            step->byte == SSD_SW_RESET);
}

bus_write steps_last_write(const bus_steps *steps, const chip *part, int code, int before) {
    for (int i = before; i >= 0 && !step_is_reset(part, &steps->items[i]); i--)
        if (steps->items[i].kind == BUS_STEP_COMMAND && steps->items[i].byte == code)
            return write_at(steps, i);
    return (bus_write){0};
}
