/* lutc sim: chooses what to simulate and where each result goes. */
#include "base/output.h"
#include "base/path.h"
#include "cli/commands.h"
#include "cli/picture_options.h"
#include "cli/sim_options.h"
#include "cli/watch.h"
#include "ink/ink.h"
#include "job/log_pictures.h"
#include "job/simulate.h"
#include "view/gnuplot.h"

enum { PLAIN_COLUMNS = 80 };

static const char *const kinds[] = {"svg", "png", "pdf", "gp", "csv", "vcd", "html", "txt", NULL};

typedef struct {
    invocation *call;
    const char *kind; /* NULL for the terminal */
} sim_command;

static const char *output_kind(const options *given, diagnostics *log) {
    const char *kind = option_text(given, "-f");
    if (!kind && !option_names_a_file(given, "-o"))
        return NULL;
    if (!kind)
        kind = path_kind(option_text(given, "-o"));
    if (IS_ONE_OF(kind, "gnuplot", "plt", "gpi"))
        return "gp";
    if (word_index(kinds, kind) < 0) {
        string_list names = words_as_list(kinds);
        diag_trouble(log, "usage", "sim has no format '%s'", kind);
        diag_hint(log, "end the file's name with one of these, or give it to -f: %s",
                  join(&names, " "));
    }
    return kind;
}

static presentation presentation_of(const char *kind, bool is_watching) {
    if (!kind)
        return (presentation){.kind = SHOW_TEXT, .screen = terminal_of_output()};
    if (same(kind, "txt"))
        return (presentation){.kind = SHOW_TEXT, .screen = {.columns = PLAIN_COLUMNS}};
    if (same(kind, "html"))
        return (presentation){.kind = SHOW_PAGE, .reloads = is_watching};
    if (gnuplot_knows(kind))
        return (presentation){.kind = SHOW_PLOT, .plot_kind = kind};
    return (presentation){.kind = same(kind, "csv") ? SHOW_CSV : SHOW_VCD};
}

static bool any_is_predicted(const compiled_list *waves) {
    EACH(const compiled *, wave, *waves)
        if (ink_applies(*wave))
            return true;
    return false;
}

static bool needs_pictures(const options *given, const presentation *wanted) {
    return wanted->kind == SHOW_PAGE || option_flag(given, "--image") ||
           option_flag(given, "--card") || option_flag(given, "--preview") ||
           option_flag(given, "--impulse-map");
}

static pictures make_pictures(const invocation *call, const compiled_list *waves,
                              const sim_options *how, const presentation *wanted,
                              diagnostics *log) {
    const options *given = call->given;
    picture_request request = {
        .files = call->load.files,
        .input = picture_options(given, option_list(given, "--image"), log),
        .rounds = option_whole(given, "--rounds", 0, 1, MOST_ROUNDS, log),
        .wants_previews = wanted->kind == SHOW_PAGE || option_flag(given, "--preview"),
        .takes_any_size = option_flag(given, "--chip") && !option_flag(given, "--panel")};
    if (option_flag(given, "--preview") && !ink_applies_to_all(waves))
        diag_trouble(log, "usage",
                     "the ink model says nothing about red, so mode bwr has no preview");
    return pictures_make(&request, waves, how, log);
}

/* "out.png" for a lone picture; else "out-1.png" and so on. */
static const char *numbered_path(const char *path, int number, int count) {
    if (count == 1)
        return path;
    return path_beside(path, format("%s-%d%s", path_stem(path), number, path_extension(path)));
}

static void add_picture_files(const options *given, const pictures *made, output_list *files) {
    const char *preview = option_text(given, "--preview");
    for (int i = 0; preview && i < made->previews.count; i++)
        PUSH(*files, (output_file){numbered_path(preview, i + 1, made->previews.count),
                                   made->previews.items[i].png});
    if (option_flag(given, "--impulse-map"))
        PUSH(*files, (output_file){option_text(given, "--impulse-map"), made->map.png});
}

/* Of a log, --preview shows what the firmware drew, unless other pictures are given to show. */
static bool previews_a_log(const invocation *call) {
    const options *given = call->given;
    return option_flag(given, "--preview") && !option_flag(given, "--image") &&
           !option_flag(given, "--card") && !option_flag(given, "--updates") &&
           log_pictures_apply(&call->load);
}

static int preview_log(const invocation *call, diagnostics *log) {
    const options *given = call->given;
    word_list others = WORDS("-o", "-f", "--json", "--impulse-map", "--ghost-preview");
    for (int i = 0; others[i]; i++)
        option_refuse(given, others[i],
                      "with --preview, a log gives only the pictures that it draws; add --card for "
                      "a test card",
                      log);
    png_list made = {0};
    if (!log->trouble)
        made = log_pictures_make(&call->load, &(import_uses){0}, log);
    output_list files = {0};
    for (int i = 0; i < made.count && !diag_failed(log); i++)
        PUSH(files, (output_file){numbered_path(option_text(given, "--preview"), i + 1, made.count),
                                  made.items[i]});
    invocation_save_all(call, &files, log);
    return diag_exit_status(log);
}

static int simulate(const sim_command *command, diagnostics *log) {
    const invocation *call = command->call;
    const options *given = call->given;
    if (previews_a_log(call))
        return preview_log(call, log);
    presentation wanted = presentation_of(command->kind, option_flag(given, "--watch"));
    loaded result = invocation_load(call, log);
    sim_options how = sim_options_read(call, log);
    if (result.complete) {
        sim_options_read_updates(given, &result.waves, &how, log);
        if (!result.uses.bands && !any_is_predicted(&result.waves))
            option_refuse(given, "--temperature", "the ink model says nothing about red", log);
        simulate_check(&call->load, &result, &how, log);
    }
    pictures made = {0};
    if (result.complete && needs_pictures(given, &wanted)) {
        made = make_pictures(call, &result.waves, &how, &wanted, log);
        result.complete = made.map.caption != NULL;
    }

    bool wants_json = option_flag(given, "--json");
    output_list files = {0};
    if (invocation_viewer_status(call, &result, log) == EXIT_DONE) {
        if (command->kind || !wants_json)
            PUSH(files, (output_file){option_text(given, "-o"),
                                      simulate_present(&result.waves, &how, &made, &wanted, log)});
        add_picture_files(given, &made, &files);
        if (option_flag(given, "--ghost-preview"))
            PUSH(files, (output_file){option_text(given, "--ghost-preview"),
                                      simulate_ghost_picture(&result.waves, &how, log)});
        if (log->trouble)
            files.count = 0;
    } else if (wanted.reloads) { /* the open page then shows the errors */
        text page = simulate_present(&(compiled_list){0}, &how, &(pictures){0}, &wanted, log);
        PUSH(files, (output_file){option_text(given, "-o"), page});
    }
    invocation_save_all(call, &files, log);
    if (wants_json) {
        text out = simulate_json(&result.waves, &how, &made, log);
        output_write(NULL, &out, log);
    }
    return invocation_viewer_status(call, &result, log);
}

static bool simulate_again(void *context, file_set *files, diagnostics *log) {
    const sim_command *command = context;
    command->call->load.files = files;
    simulate(command, log);
    return true;
}

/* A plot or a trace has no place for totals. */
static void refuse_idle_options(const options *given, const char *kind, diagnostics *log) {
    bool is_page = same(kind, "html");
    picture_options(given, option_list(given, "--image"), log);
    if (!kind || !gnuplot_knows(kind))
        option_refuse(given, "--overlay",
                      "it is for a plot, as in -o both.svg; the report always has one", log);
    if (!option_flag(given, "--every")) {
        option_refuse(given, "--sleep-current", "it is for a day; add --every", log);
        option_refuse(given, "--ghost", "it limits the run of fast updates in a day; add --every",
                      log);
    }
    bool has_summary = !kind || same(kind, "txt") || is_page || option_flag(given, "--json");
    bool has_map = option_flag(given, "--impulse-map"),
         has_preview = option_flag(given, "--preview");
    if (!has_summary) {
        const char *reason =
            format("the %s output does not show it; the summary, the report and --json do", kind);
        option_refuse(given, "--spi", reason, log);
        option_refuse(given, "--every", reason, log);
        option_refuse(given, "--update-current", reason, log);
        if (!option_flag(given, "--ghost-preview"))
            option_refuse(given, "--history", reason, log);
        if (!has_map)
            option_refuse(given, "--rounds", reason, log);
        if (!has_map && !has_preview) {
            option_refuse(given, "--updates", reason, log);
            option_refuse(given, "--image", reason, log);
            option_refuse(given, "--card", reason, log);
        }
    } else if (!is_page && !has_map && !has_preview && !option_flag(given, "--image")) {
        option_refuse(given, "--rounds",
                      "it repeats images; add --image or --impulse-map, or use --updates", log);
    }
}

int command_sim(invocation *call, diagnostics *log) {
    const options *given = call->given;
    sim_command command = {call, output_kind(given, log)};
    if (option_flag(given, "--json") && command.kind && !option_flag(given, "-o"))
        diag_trouble(log, "usage", "--json takes standard output: add -o for the %s", command.kind);
    refuse_idle_options(given, command.kind, log);
    call->predicts_ink = true;
    if (!invocation_read(call, log))
        return diag_exit_status(log);
    if (!option_flag(given, "--watch"))
        return simulate(&command, log);
    watch(&(watched_job){simulate_again, &command}, &given->inputs);
    return EXIT_DONE;
}
