#include "codec/guard.h"

#include <string.h>

bool guard_forbids(family maker, int command, const uint8_t *data, int length) {
    static const uint8_t ssd_programming[] = {0x08, 0x16, 0x17, 0x2a, 0x30, 0x36, 0x39};
    if (command == 0xa0 || command == 0xa1)
        return true;
    if (maker == FAMILY_SSD)
        return memchr(ssd_programming, command, sizeof ssd_programming) != NULL;
    /* On the GD7965 this bit turns on the programming supply. */
    return command == 0x01 && length > 1 && data && (data[1] & 0x80);
}

static void guard(const target *on, int command, const uint8_t *data, int length, position at,
                  diagnostics *log) {
    if (!guard_forbids(on->layout->family, command, data, length))
        return;
    diag_error(log, "otp-program", at, "%s 0x%02x is for programming the OTP of %s, for good",
               command == 0x01 ? "bit 7 of byte 1 in command" : "command", command, on->chip->id);
    diag_hint(log, "lutc never sends it; remove it, or check that the chip is the right one");
}

void guard_registers(const target *on, const regset *set, position fallback, diagnostics *log) {
    EACH(const reg, item, *set)
        guard(on, item->code, item->bytes, item->length, item->at.file ? item->at : fallback, log);
}

static void guard_sequence(const target *on, const sequence *steps, diagnostics *log) {
    EACH(const action, step, *steps) {
        uint8_t worst[2] = {0};
        for (int i = 0; i < 2 && i < step->data.count; i++) {
            const operand *item = &step->data.items[i];
            worst[i] = item->kind == OPERAND_CONSTANT ? item->constant : 0xff;
        }
        if (!step->is_wait)
            guard(on, step->command, worst, 2, step->at, log);
    }
}

void guard_descriptions(const target *on, diagnostics *log) {
    const chip *part = on->chip;
    EACH(const register_spec, spec, part->registers) {
        guard(on, spec->code, spec->initial, spec->length, spec->at, log);
        if (spec->reset != spec->initial && spec->code == 0x01)
            guard(on, spec->code, spec->reset, spec->length, spec->at, log);
    }
    for (int i = 0; i < SEQUENCE_COUNT; i++)
        guard_sequence(on, &part->sequences[i], log);
    guard(on, part->read_table, NULL, 0, part->at, log);
    guard(on, part->read_otp, NULL, 0, part->at, log);
    guard(on, part->read_vcom, NULL, 0, part->at, log);
    if (on->panel) {
        guard_sequence(on, &on->panel->setup, log);
        guard_registers(on, &on->panel->registers, on->panel->at, log);
    }
}
