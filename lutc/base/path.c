/* Takes paths apart, and relates one to another. */
#include "base/path.h"

#include "base/text.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

const char *path_base(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *path_extension(const char *path) {
    const char *dot = strrchr(path_base(path), '.');
    return dot ? lower_case(dot) : "";
}

const char *path_kind(const char *path) {
    const char *extension = path_extension(path);
    return *extension ? extension + 1 : "";
}

const char *path_stem(const char *path) {
    const char *base = path_base(path);
    return mem_copy(base, strlen(base) - strlen(path_extension(base)));
}

const char *path_beside(const char *file, const char *relative) {
    if (relative[0] == '/')
        return relative;
    return format("%.*s%s", (int)(path_base(file) - file), file, relative);
}

const char *path_tidied(const char *path) {
    string_list parts = split(path, "/");
    string_list kept = {0};
    EACH(const char *, part, parts) {
        if (same(*part, "..") && kept.count && !same(LAST(kept), ".."))
            kept.count--;
        else if (!same(*part, "."))
            PUSH(kept, *part);
    }
    return format("%s%s", path[0] == '/' ? "/" : "", join(&kept, "/"));
}

bool path_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* The folders down to the one that holds `file`, with links resolved; false if there is none. */
static bool folders_of(const char *file, string_list *folders) {
    char resolved[PATH_MAX];
    if (!realpath(path_beside(file, "."), resolved))
        return false;
    *folders = split(resolved, "/");
    return true;
}

const char *path_seen_from(const char *owner, const char *path) {
    string_list from;
    string_list to;
    bool is_here = owner == path_base(owner) || starts_with(owner, "/dev/");
    if (path[0] == '/' || is_here || !folders_of(owner, &from) || !folders_of(path, &to))
        return path;
    int shared = 0;
    while (shared < from.count && shared < to.count && same(from.items[shared], to.items[shared]))
        shared++;
    text relative = {0};
    text_repeat(&relative, "../", from.count - shared);
    for (int i = shared; i < to.count; i++)
        text_printf(&relative, "%s/", to.items[i]);
    text_add(&relative, path_base(path));
    return relative.bytes;
}
