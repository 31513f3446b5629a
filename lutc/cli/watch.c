#include "cli/watch.h"

#include "base/path.h"
#include "base/source.h"
#include "device/catalog.h"

#include <signal.h>
#include <stdio.h>
#include <time.h>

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

/* Contents, not times: editors replace files, and two saves can share a timestamp. */
static uint64_t fingerprint(const string_list *paths, int count) {
    uint64_t hash = 0;
    for (int i = 0; i < count; i++) {
        FILE *stream = path_is_file(paths->items[i]) ? fopen(paths->items[i], "rb") : NULL;
        for (int c; stream && (c = getc_unlocked(stream)) != EOF;)
            hash = (hash ^ (unsigned)c) * 1099511628211u + 1;
        hash = hash * 31 + (stream != NULL);
        if (stream)
            fclose(stream);
    }
    return hash;
}

static uint64_t state_of(const string_list *inputs, int files_read) {
    return fingerprint(inputs, inputs->count) * 31 + fingerprint(source_paths_read(), files_read);
}

static bool run_once(const watched_job *job) {
    arena scratch = {0}, *outer = mem_enter(&scratch);
    diagnostics log = {0};
    bool goes_on = job->run(job->context, &log);
    diag_flush(&log);
    mem_enter(outer);
    mem_release(&scratch);
    return goes_on;
}

/* Waits for a change, and then for one quiet look, so that a half-written file is not read. */
static bool wait_for_save(const string_list *inputs, uint64_t seen) {
    for (uint64_t previous = seen; !interrupted;) {
        nanosleep(&(struct timespec){0, LOOK_EVERY_MS * 1000000L}, NULL);
        uint64_t now = state_of(inputs, source_paths_read()->count);
        if (now != seen && now == previous)
            return true;
        previous = now;
    }
    return false;
}

void watch(const watched_job *job, const string_list *inputs) {
    watch_catch_interrupts();
    for (;;) {
        int files_read = source_paths_read()->count;
        uint64_t before = state_of(inputs, files_read);
        if (!run_once(job))
            return;
        /* A save during the run counts as one after it. */
        uint64_t seen = state_of(inputs, files_read) == before
                            ? state_of(inputs, source_paths_read()->count)
                            : 0;
        fputs("lutc: watching for changes; Ctrl-C stops\n", stderr);
        if (!wait_for_save(inputs, seen))
            return;
        catalog_reread_files();
    }
}
