/* Any bytes as a chip's tables: "DEVICE MODE\n", every table in a row, and then any other
   registers, each as its place in the chip's list and its bytes. Missing bytes are zeros. */
#include "check/check.h"
#include "check/gate.h"
#include "compile/lift.h"
#include "device/guard.h"
#include "harness.h"

static void take_register(fuzz_input *in, const register_spec *spec, regset *given) {
    const reg *item = regset_put(given, spec->code, NULL, spec->length);
    for (int i = 0; i < item->length; i++)
        item->bytes[i] = take_byte(in);
}

static regset take_registers(fuzz_input *in, const chip *part) {
    regset given = {0};
    EACH(const register_spec, spec, part->registers)
        if (spec->is_table)
            take_register(in, spec, &given);
    while (in->size)
        take_register(in, &part->registers.items[take_byte(in) % part->registers.count], &given);
    return given;
}

static void require_same_tables(const regset *given, const compiled *result) {
    EACH(const reg, item, *given)
        if (chip_is_table(result->target.chip, item->code))
            REQUIRE(reg_equal(item, regset_find(&result->registers, item->code)));
}

void fuzz_one(fuzz_input in) {
    import_request request = take_request(&in);
    waveform *wave = waveform_new("table", (position){folder_file(in, ".bin"), 0});
    wave->chip.text = request.chip;
    wave->panel.text = request.panel;
    wave->mode = request.mode;
    diagnostics log = {0};
    target on;
    if (!target_of(wave, &on, &log))
        return;
    regset given = take_registers(&in, on.chip);
    guard_registers(on.chip, &given, wave->at, &log);
    if (diag_failed(&log)) /* no reader lifts these */
        return;
    regset all = lift_complete(&on, &given);
    decode(&on, &all, wave->at);
    lift(wave, &on, &given, &log);
    const compiled *result = compile(wave, &log);
    REQUIRE((result && result->encoded) || diag_failed(&log));
    if (result && !diag_failed(&log))
        require_same_tables(&given, result);
    gate_admit(wave, &log);
    require_sound_findings(&log);
}
