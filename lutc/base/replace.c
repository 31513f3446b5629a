/* A finished temporary file is renamed over the old one. Where that would lose the owner, an ACL or
 * a hard link, the file itself is overwritten, while a temporary one holds what it had. */
#include "base/replace.h"

#include "base/path.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

enum { PERMISSION_BITS = 0777, EVERYONE_MAY_WRITE = 0666, READ_SIZE = 4096 };

/* The helpers that return an int return 0 or an errno value. */

int write_fully(int descriptor, const text *content) {
    for (size_t done = 0; done < content->length;) {
        ssize_t written = write(descriptor, content->bytes + done, content->length - done);
        if (written < 0 && errno != EINTR)
            return errno;
        if (written > 0)
            done += (size_t)written;
    }
    return 0;
}

static int read_all(int descriptor, text *content) {
    char block[READ_SIZE];
    for (;;) {
        ssize_t count = read(descriptor, block, sizeof block);
        if (count <= 0)
            return count < 0 ? errno : 0;
        text_append(content, block, (size_t)count);
    }
}

static int write_to_disk(int descriptor, const text *content) {
    int failure = write_fully(descriptor, content);
    if (!failure && fsync(descriptor) && errno != EINVAL)
        failure = errno;
    return failure;
}

typedef struct {
    char *path;
    int descriptor; /* negative if it could not be made, and errno says why */
} temporary_file;

static temporary_file temporary_beside(const char *path) {
    char *name = string_copy(path_beside(path, ".lutc-XXXXXX"));
    return (temporary_file){name, mkstemp(name)};
}

static int fill_and_close(temporary_file file, const text *content) {
    int failure = write_to_disk(file.descriptor, content);
    if (close(file.descriptor) && !failure)
        failure = errno;
    return failure;
}

static int fill_and_rename(temporary_file file, const char *path, mode_t permissions,
                           const text *content) {
    (void)fchmod(file.descriptor, permissions); /* FAT drives, such as CIRCUITPY, refuse this */
    int failure = fill_and_close(file, content);
    if (!failure && rename(file.path, path))
        failure = errno;
    if (failure)
        unlink(file.path);
    return failure;
}

/* Only root can give a file away. On a FAT drive nobody can, but all files have one owner. */
static bool give_owner(int descriptor, const struct stat *existing) {
    struct stat own;
    if (fstat(descriptor, &own) == 0 && own.st_uid == existing->st_uid &&
        own.st_gid == existing->st_gid)
        return true;
    return fchown(descriptor, existing->st_uid, existing->st_gid) == 0;
}

/* The owner of a read-only file can lift that for a moment. */
static int open_to_overwrite(const char *path, const struct stat *existing) {
    int descriptor = open(path, O_RDWR);
    if (descriptor >= 0 || errno != EACCES)
        return descriptor;
    if (chmod(path, existing->st_mode | S_IRUSR | S_IWUSR)) {
        errno = EACCES;
        return -1;
    }
    descriptor = open(path, O_RDWR);
    (void)chmod(path, existing->st_mode);
    return descriptor;
}

/* It is cut to length last, so that the old content keeps its blocks until then. */
static int overwrite(int descriptor, const text *content) {
    if (lseek(descriptor, 0, SEEK_SET) < 0)
        return errno;
    int failure = write_to_disk(descriptor, content);
    if (!failure && ftruncate(descriptor, (off_t)content->length))
        failure = errno;
    return failure;
}

static replacement overwrite_or_restore(int descriptor, const struct stat *existing,
                                        temporary_file copy, const text *content) {
    text old = {0};
    int failure = read_all(descriptor, &old);
    int copy_failure = fill_and_close(copy, &old);
    if (failure || copy_failure) {
        unlink(copy.path);
        return (replacement){.failure = failure ? failure : copy_failure};
    }
    failure = overwrite(descriptor, content);
    if (failure) {
        if (overwrite(descriptor, &old))
            return (replacement){.failure = failure, .old_copy = copy.path};
        /* Or make would take the old content for up to date. */
        const struct timespec times[] = {{.tv_sec = existing->st_atime},
                                         {.tv_sec = existing->st_mtime}};
        (void)futimens(descriptor, times);
    }
    unlink(copy.path);
    return (replacement){.failure = failure};
}

static mode_t usual_permissions(void) {
    mode_t mask = umask(0);
    umask(mask);
    return EVERYONE_MAY_WRITE & ~mask;
}

static bool has_acl(const char *path) {
#ifdef __linux__
    return getxattr(path, "system.posix_acl_access", NULL, 0) > 0;
#else
    (void)path;
    return false;
#endif
}

static replacement replace(const char *path, const struct stat *existing, const text *content) {
    temporary_file spare = temporary_beside(path);
    if (spare.descriptor < 0)
        return (replacement){.failure = errno};
    mode_t permissions = existing ? existing->st_mode & PERMISSION_BITS : usual_permissions();
    if (!existing ||
        (existing->st_nlink <= 1 && !has_acl(path) && give_owner(spare.descriptor, existing)))
        return (replacement){.failure = fill_and_rename(spare, path, permissions, content)};

    int descriptor = open_to_overwrite(path, existing);
    if (descriptor >= 0) {
        replacement done = overwrite_or_restore(descriptor, existing, spare, content);
        close(descriptor);
        return done;
    }
    if (errno == EACCES) { /* another user's file, in a folder that is ours to change */
        int failure = fill_and_rename(spare, path, permissions, content);
        return (replacement){.failure = failure, .is_another_file = !failure};
    }
    int failure = errno;
    close(spare.descriptor);
    unlink(spare.path);
    return (replacement){.failure = failure};
}

/* Signals wait until the temporary file is renamed or removed. */
replacement replace_file(const char *path, const struct stat *existing, const text *content) {
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    signal(SIGXFSZ, SIG_IGN);
    sigprocmask(SIG_BLOCK, &all, &before);
    replacement done = replace(path, existing, content);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return done;
}
