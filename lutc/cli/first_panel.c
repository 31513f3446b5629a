/* Reads each answer as a number on standard input. */
#include "cli/first_panel.h"

#include "base/output.h"
#include "base/parse.h"
#include "base/path.h"
#include "cli/watch.h"
#include "job/first_panel.h"

#include <stdio.h>

static int ask(const panel_question *asked) {
    int count = 0;
    printf("\n%s\n", asked->question);
    for (; asked->answers[count]; count++)
        printf("  %d  %s\n", count + 1, asked->answers[count]);
    for (;;) {
        printf("Type 1 to %d, or Enter to skip: ", count);
        fflush(stdout);
        const char *typed = watch_read_line();
        long number = 0;
        if (!typed || !*trimmed(typed))
            return NOT_ANSWERED;
        if (parse_whole(trimmed(typed), 1, count, &number))
            return (int)number - 1;
    }
}

/* Before the panel is touched, so that ten minutes are not lost at the end. */
static bool prepare_folder(const invocation *call, const char *folder, diagnostics *log) {
    static const char *const names[] = {"report.txt", "panel.xml", "chip.xml"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *path = format("%s/%s", folder, names[i]);
        if (!files_refuse_output(call->load.files, path, log) && path_is_file(path) &&
            !option_flag(call->given, "--force"))
            diag_trouble(log, "io", "%s already exists: name another folder, or add --force", path);
    }
    return !diag_failed(log) && output_make_folder(folder, log);
}

void first_panel_run(const invocation *call, player *playing, diagnostics *log) {
    const char *folder = option_text(call->given, "-o");
    panel_findings found;
    if (!prepare_folder(call, folder, log) ||
        !job_first_panel(playing, &call->load, ask, &found, log))
        return;
    const char *panel_path = format("%s/panel.xml", folder);
    text report = first_panel_report(&found);
    text rates = first_panel_chip(&found);
    output_list files = {0};
    PUSH(files, (output_file){format("%s/report.txt", folder), report});
    if (rates.length)
        PUSH(files, (output_file){format("%s/chip.xml", folder), rates});
    PUSH(files,
         (output_file){panel_path, first_panel_description(&found, rates.length ? "chip.xml" : NULL,
                                                           panel_path, log)});
    text said = {0};
    text_printf(&said, "\n%s", report.bytes);
    if (invocation_save_all(call, &files, log))
        text_add(&said,
                 "\nThe folder has this report to share, and panel.xml to pass to --panel.\n");
    output_write(NULL, &said, log);
}
