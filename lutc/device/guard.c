/* Applies the list in otp_guard.h to registers and descriptions. */
#include "device/guard.h"

otp_list guard_list(const chip *part) {
    if (part->family == FAMILY_SSD)
        return OTP_LIST_SSD;
    return part->has_supply_command ? OTP_LIST_JD : OTP_LIST_UC;
}

bool guard_forbids(const chip *part, int command, const uint8_t *data, int length) {
    otp_list list = guard_list(part);
    if (otp_is_programming_command(list, command))
        return true;
    return otp_may_raise_supply(list, command) && data && length > OTP_SUPPLY_BYTE &&
           (data[OTP_SUPPLY_BYTE] & OTP_SUPPLY_BIT);
}

static void guard(const chip *part, int command, const uint8_t *data, int length, position at,
                  diagnostics *log) {
    if (!guard_forbids(part, command, data, length))
        return;
    diag_error(log, "otp-program", at, "%s 0x%02x is for programming the OTP of %s, for good",
               command == OTP_SUPPLY_COMMAND ? "bit 7 of byte 1 in command" : "command", command,
               part->id);
    diag_hint(log, "lutc never sends it; remove it, or check that the chip is the right one");
}

void guard_registers(const chip *part, const regset *set, position fallback, diagnostics *log) {
    EACH(const reg, item, *set)
        guard(part, item->code, item->bytes, item->length, item->at.file ? item->at : fallback,
              log);
}

static void guard_sequence(const chip *part, const sequence *steps, diagnostics *log) {
    EACH(const action, step, *steps) {
        uint8_t worst[2] = {0};
        for (int i = 0; i < 2 && i < step->data.count; i++) {
            const operand *item = &step->data.items[i];
            worst[i] = item->kind == OPERAND_CONSTANT ? item->constant : 0xff;
        }
        if (!step->is_wait)
            guard(part, step->command, worst, 2, step->at, log);
    }
}

void guard_descriptions(const chip *part, const panel *module, diagnostics *log) {
    EACH(const register_spec, spec, part->registers) {
        guard(part, spec->code, spec->initial, spec->length, spec->at, log);
        if (spec->reset != spec->initial && spec->code == OTP_SUPPLY_COMMAND)
            guard(part, spec->code, spec->reset, spec->length, spec->at, log);
    }
    for (int i = 0; i < SEQUENCE_COUNT; i++)
        guard_sequence(part, &part->sequences[i], log);
    guard(part, part->read_table, NULL, 0, part->at, log);
    guard(part, part->read_otp, NULL, 0, part->at, log);
    guard(part, part->read_vcom, NULL, 0, part->at, log);
    if (module) {
        guard_sequence(part, &module->setup, log);
        guard_registers(part, &module->registers, module->at, log);
    }
}
