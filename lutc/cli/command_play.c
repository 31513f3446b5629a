/* lutc play: connects the player to the terminal, to --vary and to --watch. */
#include "base/escape.h"
#include "cli/commands.h"
#include "cli/first_panel.h"
#include "cli/picture_options.h"
#include "cli/watch.h"
#include "job/play.h"

#include <stdio.h>
#include <unistd.h>

enum { MOST_PLAYED_ROUNDS = 1000000 };

typedef struct {
    invocation *call;
    player playing;
} play_command;

/* At once, as the next line may be a refresh away. */
static void say(const char *message) {
    puts(escape_line(message));
    fflush(stdout);
}

static void wait_for_enter(const char *label) {
    if (!isatty(STDIN_FILENO))
        return;
    say(format("Press Enter for %s.", label));
    watch_read_line();
}

static bool should_stop(const player *playing) {
    return watch_interrupted() || playing->link_failed;
}

/* A candidate with errors is passed over. */
static void play_candidates(const invocation *call, player *playing, diagnostics *log) {
    trials all;
    if (!invocation_open_trials(call, &all, log))
        return;
    for (long candidate = 0; candidate < all.space.size && !should_stop(playing); candidate++) {
        arena scratch = {0};
        arena *outer = mem_enter(&scratch);
        diagnostics findings = {0};
        loaded result = trials_run(&all, candidate, &findings);
        play_loaded(playing, call->load.files, &result, space_flags(&all.space, candidate),
                    &findings);
        diag_flush(&findings);
        mem_enter(outer);
        mem_release(&scratch);
    }
    script_close(all.host);
    if (!playing->has_played && !should_stop(playing))
        diag_error(log, "input", NOWHERE, "no candidate could be played");
}

static void write_preview(const invocation *call, const player *playing, diagnostics *log) {
    text png = play_preview(playing, log);
    if (!png.length)
        return;
    load_settle(&call->load, NULL, log->list.count, log);
    if (!diag_failed(log))
        invocation_save(call, option_text(call->given, "--preview"), &png, log);
}

static bool play_inputs(void *context, file_set *files, diagnostics *log) {
    play_command *command = context;
    invocation *call = command->call;
    call->load.files = files;
    command->playing.has_played = false;
    if (option_flag(call->given, "--vary")) {
        play_candidates(call, &command->playing, log);
    } else {
        loaded result = invocation_load(call, log);
        play_loaded(&command->playing, files, &result, "", log);
    }
    write_preview(call, &command->playing, log);
    return !command->playing.link_failed;
}

static void say_vcom(const chip *part, uint8_t code) {
    scale_point point = scale_at_code(&part->rails[RAIL_VCOM], code);
    say(format("VCOM is code 0x%02x, %s V%s. For a script: volts = { vcom = code(0x%02x) }", code,
               decimal(point.value, 3), point.trust == TRUST_LISTED ? "" : " (an estimate)", code));
}

static void read_back(const invocation *call, player *playing, diagnostics *log) {
    int what = word_index(readable_names, option_text(call->given, "--read"));
    const char *output = option_text(call->given, "-o");
    const char *panel_name = call->load.import.panel;
    if (what < 0 || !panel_name || (what != READ_VCOM && !output)) {
        diag_trouble(log, "usage",
                     "--read takes vcom, otp or table, and needs --panel; the last two need -o");
        diag_hint(log, "lutc play --read otp --panel NAME --port PORT -o FILE.bin");
        return;
    }
    target on;
    text bytes = {0};
    if (!target_of_panel(call->load.files, panel_name, &on, log) ||
        !play_read(playing, &on, (readable)what, &bytes, log))
        return;
    if (output && !invocation_save(call, output, &bytes, log))
        return;
    if (what == READ_VCOM)
        say_vcom(on.chip, (uint8_t)bytes.bytes[0]);
    else
        say(format("Read %zu bytes; 'lutc import' takes the file with the same --panel.",
                   bytes.length));
}

static void refuse_beside_read(const options *given, diagnostics *log) {
    EACH(const given_option, item, given->items)
        if (!IS_ONE_OF(item->name, "--read", "-o", "--force", "--panel", "--port", "--spi",
                       "--temperature"))
            option_refuse(given, item->name, "--read plays no waveform", log);
    if (given->inputs.count)
        diag_trouble(log, "usage", "--read plays no waveform, so it takes no input such as %s",
                     given->inputs.items[0]);
    if (!same(option_text(given, "--read"), "table"))
        option_refuse(given, "--temperature", "it picks the table that --read table loads", log);
}

static void refuse_beside_first_panel(const options *given, diagnostics *log) {
    EACH(const given_option, item, given->items)
        if (!IS_ONE_OF(item->name, "--first-panel", "-o", "--force", "--panel", "--port", "--spi",
                       "--allow"))
            option_refuse(given, item->name, "--first-panel plays its own waveforms", log);
    if (given->inputs.count || !option_flag(given, "--panel") ||
        !option_names_a_file(given, "-o")) {
        diag_trouble(log, "usage", "--first-panel takes no input, and needs --panel and -o");
        diag_hint(log, "lutc play --first-panel --panel NAME --port PORT -o FOLDER");
    }
}

static void refuse_idle_options(const options *given, const char *port, diagnostics *log) {
    if (!starts_with(port, "spidev:"))
        option_refuse(given, "--spi", "only a spidev port takes its clock from lutc", log);
    if (option_flag(given, "--first-panel")) {
        refuse_beside_first_panel(given, log);
        return;
    }
    if (option_flag(given, "--read")) {
        refuse_beside_read(given, log);
        return;
    }
    option_refuse(
        given, "-o",
        "it is written only by --read and --first-panel; --preview writes the predicted image",
        log);
    if (!same(port, "model"))
        option_refuse(given, "--preview",
                      "it shows the model's image, so it does not go with a port", log);
    if (option_flag(given, "--group"))
        option_refuse(given, "--mute", "--group leaves the other groups out", log);
}

int command_play(invocation *call, diagnostics *log) {
    const options *given = call->given;
    play_request request = {.port = option_flag(given, "--port") ? option_text(given, "--port")
                                                                 : "model",
                            .images = picture_options(given, option_list(given, "--image"), log),
                            .group = option_text(given, "--group"),
                            .muted = option_list(given, "--mute"),
                            .wants_preview = option_flag(given, "--preview")};
    request.spi_hz = option_number(given, "--spi", 4e6, 1e3, 2e7, log);
    request.rounds = option_whole(given, "--rounds", 1, 1, MOST_PLAYED_ROUNDS, log);
    refuse_idle_options(given, request.port, log);
    call->predicts_ink = request.wants_preview;
    if (!invocation_read(call, log))
        return diag_exit_status(log);
    request.celsius = invocation_celsius(call);
    play_command command = {call,
                            {.request = request,
                             .listener = {say, wait_for_enter, watch_interrupted},
                             .home = mem_current()}};

    watch_catch_interrupts(); /* so that a refresh ends, and the panel is powered down */
    if (option_flag(given, "--first-panel"))
        first_panel_run(call, &command.playing, log);
    else if (option_flag(given, "--read"))
        read_back(call, &command.playing, log);
    else if (option_flag(given, "--watch"))
        watch(&(watched_job){play_inputs, &command}, &given->inputs);
    else
        play_inputs(&command, call->load.files, log);
    play_finish(&command.playing, option_flag(given, "--repay"), log);
    return command.playing.link_failed ? EXIT_TROUBLE : diag_exit_status(log);
}
