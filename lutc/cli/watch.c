/* Looks at the files that the last run read, several times a second. */
#include "cli/watch.h"

#include "base/path.h"

#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { LOOK_EVERY_MS = 100 };

static volatile sig_atomic_t interrupted;

static void note_interrupt(int signal_number) {
    (void)signal_number;
    interrupted = 1;
}

void watch_catch_interrupts(void) {
    static const int signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    struct sigaction handler = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    for (int i = 0; i < COUNT_OF(signals); i++)
        sigaction(signals[i], &handler, NULL);
}

bool watch_interrupted(void) {
    return interrupted;
}

/* Of contents, not times: editors replace files, and two saves can share a timestamp. */
static const char *fingerprint(const string_list *paths) {
    text hashes = {0};
    EACH(const char *, path, *paths) {
        const source *file = path_is_file(*path) ? source_peek(*path, CAPTURE_SIZE_LIMIT) : NULL;
        if (file)
            text_printf(&hashes, "%zu:%lx ", file->size,
                        (unsigned long)hash_bytes(file->bytes, file->size));
        else
            text_add(&hashes, "none ");
    }
    return text_string(&hashes);
}

/* A hash of those fingerprints, which keeps no memory. */
static uint32_t state_of(const string_list *paths) {
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    const char *all = fingerprint(paths);
    uint32_t state = hash_bytes(all, strlen(all));
    mem_enter(outer);
    mem_release(&scratch);
    return state;
}

/* Adds the files that the run reads to `watched`. */
static bool run_once(const watched_job *job, string_list *watched) {
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    diagnostics log = {0};
    file_set *files = files_new();
    bool goes_on = job->run(job->context, files, &log);
    diag_flush(&log);
    mem_enter(outer);
    EACH(const char *, path, files->paths_read)
        if (!list_has(watched, *path))
            PUSH(*watched, string_copy(*path));
    mem_release(&scratch);
    return goes_on;
}

/* Waits for a change, and then for one quiet look, so that a half-written file is not read. */
static bool wait_for_save(const string_list *watched, uint32_t previous, bool has_changed) {
    while (!interrupted) {
        nanosleep(&(struct timespec){0, LOOK_EVERY_MS * 1000000L}, NULL);
        uint32_t now = state_of(watched);
        if (now != previous)
            has_changed = true;
        else if (has_changed)
            return true;
        previous = now;
    }
    return false;
}

void watch(const watched_job *job, const string_list *inputs) {
    watch_catch_interrupts();
    string_list watched = {0};
    EACH(const char *, path, *inputs)
        PUSH(watched, *path);
    for (;;) {
        int known = watched.count;
        uint32_t before = state_of(&watched);
        if (!run_once(job, &watched))
            return;
        uint32_t seen = state_of(&watched);
        bool was_saved_meanwhile = state_of(&(string_list){watched.items, known, known}) != before;
        fputs("lutc: watching for changes; Ctrl-C stops\n", stderr);
        if (!wait_for_save(&watched, seen, was_saved_meanwhile))
            return;
    }
}

const char *watch_read_line(void) {
    enum { LOOK_FOR_INTERRUPT_MS = 100 };
    text line = {0};
    while (!watch_interrupted()) {
        char typed = 0;
        if (poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, LOOK_FOR_INTERRUPT_MS) <= 0)
            continue;
        if (read(STDIN_FILENO, &typed, 1) < 1)
            break;
        if (typed == '\n')
            return text_string(&line);
        text_char(&line, typed);
    }
    return line.bytes;
}
