#include "base/path.h"

#include "base/text.h"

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

const char *path_stem(const char *path) {
    const char *base = path_base(path);
    return mem_copy(base, strlen(base) - strlen(path_extension(base)));
}

const char *path_beside(const char *file, const char *relative) {
    if (relative[0] == '/')
        return relative;
    return format("%.*s%s", (int)(path_base(file) - file), file, relative);
}

bool path_is_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}
