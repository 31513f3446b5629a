/* Runs python3 on a temporary copy of python/. No shell sees its arguments. */
#include "job/log_python.h"

#include "base/embedded.h"

#include <errno.h>
#include <ftw.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>

extern char **environ;

enum { POLLS_PER_SECOND = 100, OPEN_FOLDERS = 8 };

static const char home[] = "python/";
static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP};
static volatile sig_atomic_t was_interrupted;

/* On failure errno says why. */
static bool write_file(const char *folder, const embedded_file *file) {
    char *path = format("%s/%s", folder, file->path + strlen(home));
    for (char *slash = path + strlen(folder); (slash = strchr(slash + 1, '/'));)
        if (mkdir(mem_copy(path, (size_t)(slash - path)), S_IRWXU) && errno != EEXIST)
            return false;
    FILE *stream = fopen(path, "wb");
    if (!stream)
        return false;
    bool is_whole = fwrite(file->bytes, 1, file->size, stream) == file->size;
    return !fclose(stream) && is_whole;
}

const char *python_unpack(diagnostics *log) {
    const char *wanted = getenv("TMPDIR");
    /* The program may change its folder, so the path must be absolute. */
    const char *parent = wanted && wanted[0] == '/' ? wanted : "/tmp";
    char *folder = mkdtemp(format("%s/lutc-log-XXXXXX", parent));
    bool is_done = folder != NULL;
    for (const embedded_file *file = embedded_files; is_done && file->path; file++)
        if (starts_with(file->path, home))
            is_done = write_file(folder, file);
    if (is_done)
        return folder;
    diag_trouble(log, "io", "cannot write temporary files in %s: %s", parent, strerror(errno));
    if (folder)
        python_remove(folder);
    return NULL;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk) {
    (void)status;
    (void)kind;
    (void)walk;
    return remove(path);
}

void python_remove(const char *folder) {
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

static void note_interrupt(int number) {
    (void)number;
    was_interrupted = 1;
}

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

/* Returns false if the child had to be killed. */
static bool wait_for(pid_t child, double seconds, int *status) {
    double deadline = seconds_now() + seconds;
    while (waitpid(child, status, WNOHANG) == 0) {
        if (seconds_now() > deadline) {
            kill(child, SIGKILL);
            waitpid(child, status, 0);
            return false;
        }
        if (was_interrupted) {
            was_interrupted = 0;
            kill(child, SIGTERM);
        }
        nanosleep(&(struct timespec){.tv_nsec = 1000000000 / POLLS_PER_SECOND}, NULL);
    }
    return true;
}

static bool run(char **words, double seconds, diagnostics *log) {
    pid_t child;
    int status = 0;
    int failure = posix_spawnp(&child, words[0], NULL, NULL, words, environ);
    if (failure == ENOENT) {
        diag_trouble(log, "io", "lutc log needs python3, which is not on the path");
        diag_hint(log, "install it (Debian, Ubuntu: apt install python3)");
    } else if (failure) {
        diag_trouble(log, "io", "cannot run python3: %s", strerror(failure));
    } else if (!wait_for(child, seconds, &status)) {
        diag_error(log, "limit", NOWHERE,
                   "python3 did not stop at the time limit and was killed, so there is no log");
    } else if (WIFSIGNALED(status)) {
        diag_error(log, "input", NOWHERE, "python3 died of signal %d (%s), so there is no log",
                   WTERMSIG(status), strsignal(WTERMSIG(status)));
    } else {
        return true;
    }
    return false;
}

bool python_run(const char *folder, const string_list *arguments, double seconds,
                diagnostics *log) {
    LIST(char *) words = {0};
    PUSH(words, string_copy("python3"));
    PUSH(words, string_copy("-B")); /* leaves no __pycache__ beside the user's files */
    PUSH(words, format("%s/start.py", folder));
    EACH(const char *, argument, *arguments)
        PUSH(words, string_copy(*argument));
    PUSH(words, NULL);

    struct sigaction noting = {.sa_handler = note_interrupt};
    struct sigaction before[COUNT_OF(interrupts)];
    for (int i = 0; i < COUNT_OF(interrupts); i++)
        sigaction(interrupts[i], &noting, &before[i]);
    bool has_ended = run(words.items, seconds, log);
    for (int i = 0; i < COUNT_OF(interrupts); i++)
        sigaction(interrupts[i], &before[i], NULL);
    return has_ended;
}
