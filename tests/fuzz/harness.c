/* Turns the start of an input into choices, and takes waveforms through the checks and a back end.
 */
#include "harness.h"

#include "base/source.h"
#include "check/check.h"
#include "check/gate.h"
#include "device/catalog.h"
#include "device/guard.h"
#include "emit/emit.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

/* Made once, outside the arena of any input. */
static string_list devices;

static void list_devices(void) {
    devices = source_built_in_names("chips");
    string_list panels = catalog_panel_ids();
    EACH(const char *, id, panels)
        PUSH(devices, *id);
    PUSH(devices, "-");
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (!devices.count)
        list_devices();
    arena scratch = {0}, *outer = mem_enter(&scratch);
    fuzz_one((fuzz_input){bytes, size});
    mem_enter(outer);
    mem_release(&scratch);
    return 0;
}

void fuzz_fail(const char *claim, const char *file, int line) {
    fprintf(stderr, "%s:%d: this does not hold: %s\n", file, line, claim);
    abort();
}

uint8_t take_byte(fuzz_input *in) {
    if (!in->size)
        return 0;
    in->size--;
    return *in->bytes++;
}

const char *take_choice(fuzz_input *in, string_list choices) {
    text given = {0};
    unsigned sum = 0;
    for (uint8_t c; (c = take_byte(in)) > ' '; sum += c)
        text_char(&given, c);
    return list_has(&choices, given.bytes) ? given.bytes
                                           : choices.items[sum % (unsigned)choices.count];
}

const char *take_word(fuzz_input *in, word_list choices) {
    return take_choice(in, words_as_list(choices));
}

import_request take_request(fuzz_input *in) {
    import_request request = {0};
    const char *device = take_choice(in, devices);
    if (catalog_is_panel(NULL, device))
        request.panel = device;
    else if (!same(device, "-"))
        request.chip = device;
    request.has_mode = mode_parse(take_word(in, WORDS("-", "bw", "bwr", "gray4")), &request.mode);
    return request;
}

void require_sound_findings(const diagnostics *log) {
    text out = {0};
    diag_render(log, &out);
    EACH(const diagnostic, item, log->list)
        if (same(item->check, "internal"))
            fuzz_fail(out.bytes, __FILE__, __LINE__);
}

static void write_output(const compiled_list *waves, size_t choice, diagnostics *log) {
    EACH(const compiled *, wave, *waves) {
        REQUIRE((*wave)->encoded);
        EACH(const reg, item, (*wave)->registers)
            REQUIRE(!guard_forbids((*wave)->target.chip, item->code, item->bytes, item->length));
    }
    size_t count = 1;
    while (backends[count].name)
        count++;
    backend_run(&backends[choice % count], waves, NULL, &(text){0}, log);
}

void import_and_compile(const source *file, const import_request *request) {
    diagnostics log = {0};
    waveform_list waves = import_file(file, folder_files, request, &(import_uses){0}, &log);
    REQUIRE(waves.count || diag_failed(&log));
    compiled_list made = {0};
    EACH(waveform *, wave, waves) {
        for (const check *item = checks; item->name; item++)
            if (item->can_allow)
                PUSH((*wave)->allowed, (allowance){item->name, "to reach the back ends", NOWHERE});
        const compiled *result = gate_admit(*wave, &log);
        REQUIRE(result || diag_failed(&log));
        if (result)
            PUSH(made, result);
    }
    if (made.count && made.count == waves.count) {
        check_bands(&made, &log);
        if (!diag_failed(&log))
            write_output(&made, file->size, &log);
    }
    require_sound_findings(&log);
}
