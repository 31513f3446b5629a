/* Sends a result to standard output, a device or a file, and reports what fails. */
#include "base/output.h"

#include "base/path.h"
#include "base/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { EVERYONE_MAY_USE = 0777 };

/* Returns 0 or an errno value. */
static int write_device(const char *path, const text *content) {
    int descriptor = open(path, O_WRONLY);
    if (descriptor < 0)
        return errno;
    int failure = write_fully(descriptor, content);
    close(descriptor);
    return failure;
}

static bool already_holds(const char *path, const struct stat *status, const text *content) {
    FILE *stream = (size_t)status->st_size == content->length ? fopen(path, "rb") : NULL;
    if (!stream)
        return false;
    char *old = mem_alloc(content->length + 1);
    bool equal = fread(old, 1, content->length, stream) == content->length &&
                 !memcmp(old, text_string(content), content->length);
    fclose(stream);
    mem_free(old);
    return equal;
}

static bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

bool output_is_standard(const char *path) {
    struct stat named;
    struct stat standard_output;
    return stat(path, &named) == 0 && fstat(STDOUT_FILENO, &standard_output) == 0 &&
           same_file(&standard_output, &named);
}

/* Root may write anything, so the write bits are asked too. */
static bool is_read_only(const char *path, const text *content) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) || output_is_standard(path))
        return false;
    bool is_denied = access(path, W_OK) != 0 && errno == EACCES;
    bool has_write_bit = status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH);
    return (is_denied || !has_write_bit) && !already_holds(path, &status, content);
}

static replacement write_path(const char *path, const text *content) {
    struct stat existing;
    char target[PATH_MAX] = {0};
    if (stat(path, &existing) != 0) {
        /* A symbolic link to a file that is yet to be written stays a link. */
        if (readlink(path, target, sizeof target - 1) > 0)
            path = target[0] == '/' ? target : path_beside(path, target);
        return replace_file(path, NULL, content);
    }
    if (output_is_standard(path))
        return (replacement){.failure = write_fully(STDOUT_FILENO, content)};
    if (!S_ISREG(existing.st_mode))
        return (replacement){.failure = write_device(path, content)};
    if (already_holds(path, &existing, content))
        return (replacement){0};
    char resolved[PATH_MAX]; /* keeps a symbolic link a link */
    return replace_file(realpath(path, resolved) ? resolved : path, &existing, content);
}

static bool names_standard_output(const char *path) {
    return !path || same(path, "-");
}

bool output_force(const char *path, const text *content, diagnostics *log) {
    replacement done = {0};
    if (names_standard_output(path)) {
        path = "standard output";
        done.failure = write_fully(STDOUT_FILENO, content);
    } else {
        done = write_path(path, content);
    }
    if (done.failure)
        diag_trouble(log, "io", "cannot write %s: %s", path, strerror(done.failure));
    if (done.old_copy)
        diag_hint(log, "it may be damaged; what it held is in %s", done.old_copy);
    if (done.is_another_file)
        diag_warn(log, "io", NOWHERE,
                  "%s was not yours to write, so it is now a file of your own; any hard links keep "
                  "the old content",
                  path);
    return !done.failure;
}

bool output_refuse_read_only(const char *path, const text *content, diagnostics *log) {
    if (names_standard_output(path) || !is_read_only(path, content))
        return false;
    diag_trouble(log, "io", "%s is read-only, so it is not replaced", path);
    return true;
}

bool output_write(const char *path, const text *content, diagnostics *log) {
    return !output_refuse_read_only(path, content, log) && output_force(path, content, log);
}

bool output_make_folder(const char *folder, diagnostics *log) {
    if (mkdir(folder, EVERYONE_MAY_USE) == 0 || errno == EEXIST)
        return true;
    diag_trouble(log, "io", "cannot make the folder %s: %s", folder, strerror(errno));
    return false;
}
