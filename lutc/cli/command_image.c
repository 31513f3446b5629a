/* lutc image: a picture as the planes of a waveform's panel, and its preview. */
#include "cli/commands.h"
#include "cli/picture_options.h"
#include "job/image.h"

int command_image(invocation *call, diagnostics *log) {
    const options *given = call->given;
    if (given->inputs.count != 1 || !option_flag(given, "--for")) {
        diag_trouble(log, "usage",
                     "image takes one picture, and --for with the waveform that will show it");
        diag_hint(log, "lutc image photo.jpg --for grays.lua -o photo.h");
        return EXIT_TROUBLE;
    }
    string_list paths = {0};
    PUSH(paths, given->inputs.items[0]);
    if (option_flag(given, "--over"))
        PUSH(paths, option_text(given, "--over"));
    const char *output = option_text(given, "-o");
    image_request request = {.input = picture_options(given, paths, log),
                             .format = image_format_choose(option_text(given, "-f"), output, log),
                             .wants_preview = option_flag(given, "--preview")};
    call->predicts_ink = true;
    if (!invocation_read(call, log))
        return diag_exit_status(log);
    request.celsius = invocation_celsius(call);
    call->load.inputs = option_list(given, "--for");
    loaded waves = invocation_load(call, log);
    if (!waves.complete || diag_failed(log))
        return diag_exit_status(log);

    image_result made = job_image(&call->load, &waves, &request, log);
    output_list files = {0};
    if (output || !request.wants_preview)
        PUSH(files, (output_file){output, made.content});
    if (request.wants_preview)
        PUSH(files, (output_file){option_text(given, "--preview"), made.preview});
    if (!diag_failed(log))
        invocation_save_all(call, &files, log);
    return diag_exit_status(log);
}
