/* Hands a script to gnuplot through temporary files. */
#include "view/gnuplot.h"

#include "base/escape.h"
#include "base/source.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ;

enum { INPUT, OUTPUT, ERRORS, STREAMS };

/* In single quotes gnuplot expands neither backticks nor macros. */
const char *gnuplot_quote(const char *string) {
    text out = {0};
    text_char(&out, '\'');
    for (const char *c = escape_line(string); *c; c++) {
        text_char(&out, *c);
        if (*c == '\'')
            text_char(&out, '\'');
        else if (starts_with(c, "&#x") ||
                 starts_with(c, "\\U+")) /* its drivers read these as characters */
            text_add(&out, "\xe2\x81\xa0");
    }
    text_char(&out, '\'');
    return out.bytes;
}

bool gnuplot_knows(const char *kind) {
    return IS_ONE_OF(kind, "svg", "png", "pdf", "gp");
}

static const char *terminal_command(const figure *plot, const char *kind) {
    if (same(kind, "png"))
        return format("pngcairo size %d,%d font 'DejaVu Sans,9'", plot->width, plot->height);
    if (same(kind, "pdf"))
        return format("pdfcairo size %.2fin,%.2fin font 'DejaVu Sans,11'", plot->width / 110.0,
                      plot->height / 110.0);
    return format("svg size %d,%d dynamic font 'DejaVu Sans,12' background rgb 'white'",
                  plot->width, plot->height);
}

static void read_back(FILE *stream, text *out) {
    if (fseek(stream, 0, SEEK_SET) == 0)
        source_read_stream(stream, SIZE_MAX, out);
}

/* Returns an errno value, or 0 with gnuplot's wait status in *status. */
static int spawn(FILE *streams[STREAMS], int *status) {
    static char name[] = "gnuplot";
    static char no_start_up_files[] = "--default-settings";
    char *arguments[] = {name, no_start_up_files, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < STREAMS; i++)
        posix_spawn_file_actions_adddup2(&actions, fileno(streams[i]), i);
    pid_t child;
    int failure = posix_spawnp(&child, name, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    while (!failure && waitpid(child, status, 0) < 0)
        failure = errno == EINTR ? 0 : errno;
    return failure;
}

static void run(const char *script, FILE *streams[STREAMS], text *out, diagnostics *log) {
    int status = 0;
    bool ready = streams[INPUT] && streams[OUTPUT] && streams[ERRORS] &&
                 fputs(script, streams[INPUT]) >= 0 && !fflush(streams[INPUT]) &&
                 !fseek(streams[INPUT], 0, SEEK_SET);
    int failure = ready ? spawn(streams, &status) : errno;
    if (ready && failure == ENOENT) {
        diag_trouble(log, "io", "plots need gnuplot, which is not on the path");
        diag_hint(
            log,
            "install it (Debian, Ubuntu: apt install gnuplot-nox; macOS: brew install gnuplot),\n"
            "or leave out -o for a picture in the terminal");
    } else if (!ready || failure) {
        diag_trouble(log, "io", "cannot run gnuplot: %s", strerror(failure));
    } else if (status) {
        text complaint = {0};
        read_back(streams[ERRORS], &complaint);
        diag_trouble(log, "io", "gnuplot failed: %s", trimmed(text_string(&complaint)));
    } else {
        read_back(streams[OUTPUT], out);
        if (!out->length)
            diag_trouble(log, "io", "gnuplot drew nothing");
    }
}

/* A viewer without DejaVu Sans would fall back to a serif face, and gnuplot takes only one name.
   A user's text cannot match, as gnuplot writes its < as &lt;. */
static void add_fallback_fonts(text *svg) {
    static const char attribute[] = "font-family=\"DejaVu Sans";
    text mended = {0};
    bool is_in_tag = false;
    const char *copied = text_string(svg);
    for (const char *c = copied; *c; c++) {
        if (*c == '<' || *c == '>')
            is_in_tag = *c == '<';
        if (!is_in_tag || *c != attribute[0] || !starts_with(c, attribute))
            continue;
        const char *end = c + strlen(attribute);
        text_append(&mended, copied, (size_t)(end - copied));
        text_add(&mended, ", Verdana, sans-serif");
        copied = end;
    }
    text_add(&mended, copied);
    *svg = mended;
}

bool gnuplot_render(const figure *plot, const char *kind, text *out, diagnostics *log) {
    const char *script = format(
        "# Run as: gnuplot FILE > plot.svg\nset encoding utf8\nset terminal %s noenhanced\n%s",
        terminal_command(plot, kind), text_string(&plot->commands));
    if (same(kind, "gp")) {
        text_add(out, script);
        return true;
    }
    int first = log->list.count;
    FILE *streams[STREAMS] = {tmpfile(), tmpfile(), tmpfile()};
    run(script, streams, out, log);
    if (same(kind, "svg"))
        add_fallback_fonts(out);
    for (int i = 0; i < STREAMS; i++)
        if (streams[i])
            fclose(streams[i]);
    return !diag_failed_since(log, first);
}
