/* Writes through a temporary file, so that a failure leaves the old one. */
#include "base/output.h"

#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { EVERYONE_MAY_USE = 0777 };

/* The helpers return 0 or an errno value. */

static int write_all(int descriptor, const text *content) {
    for (size_t done = 0; done < content->length;) {
        ssize_t written = write(descriptor, content->bytes + done, content->length - done);
        if (written < 0 && errno != EINTR)
            return errno;
        if (written > 0)
            done += (size_t)written;
    }
    return 0;
}

static int write_device(const char *path, const text *content) {
    int descriptor = open(path, O_WRONLY);
    if (descriptor < 0)
        return errno;
    int failure = write_all(descriptor, content);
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

static int write_and_rename(const char *path, mode_t permissions, const text *content) {
    char *temporary = string_copy(path_beside(path, ".lutc-XXXXXX"));
    int descriptor = mkstemp(temporary);
    if (descriptor < 0)
        return errno;
    int failure = write_all(descriptor, content);
    (void)fchmod(descriptor, permissions); /* FAT drives, such as CIRCUITPY, refuse this */
    if (!failure && fsync(descriptor) && errno != EINVAL)
        failure = errno;
    if (close(descriptor) && !failure)
        failure = errno;
    if (!failure && rename(temporary, path))
        failure = errno;
    if (failure)
        unlink(temporary);
    return failure;
}

/* Signals wait until the temporary file is renamed or removed. */
static int replace_file(const char *path, mode_t permissions, const text *content) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    signal(SIGXFSZ, SIG_IGN);
    sigprocmask(SIG_BLOCK, &all, &before);
    int failure = write_and_rename(path, permissions, content);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return failure;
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

static int write_path(const char *path, const struct stat *existing, const text *content) {
    if (!existing) {
        mode_t mask = umask(0);
        umask(mask);
        return replace_file(path, 0666 & ~mask, content);
    }
    if (output_is_standard(path))
        return write_all(STDOUT_FILENO, content);
    if (!S_ISREG(existing->st_mode))
        return write_device(path, content);
    if (already_holds(path, existing, content))
        return 0;
    char resolved[PATH_MAX]; /* keeps a symbolic link a link */
    return replace_file(realpath(path, resolved) ? resolved : path, existing->st_mode & 0777,
                        content);
}

bool output_write(const char *path, const text *content, diagnostics *log) {
    int failure;
    if (!path || same(path, "-")) {
        path = "standard output";
        failure = write_all(STDOUT_FILENO, content);
    } else {
        struct stat status;
        bool exists = stat(path, &status) == 0;
        failure = write_path(path, exists ? &status : NULL, content);
    }
    if (failure)
        diag_trouble(log, "io", "cannot write %s: %s", path, strerror(failure));
    return !failure;
}

bool output_make_folder(const char *folder, diagnostics *log) {
    if (mkdir(folder, EVERYONE_MAY_USE) == 0 || errno == EEXIST)
        return true;
    diag_trouble(log, "io", "cannot make the folder %s: %s", folder, strerror(errno));
    return false;
}
