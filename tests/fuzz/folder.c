/* Confines the readers to one folder, whatever an #include names. The linker sends their calls to
   source_read, path_is_file and opendir here. */
#include "base/source.h"
#include "harness.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>

const source *__real_source_read(const char *path, size_t limit, diagnostics *log);
const source *__wrap_source_read(const char *path, size_t limit, diagnostics *log);
bool __real_path_is_file(const char *path);
bool __wrap_path_is_file(const char *path);
DIR *__real_opendir(const char *path);
DIR *__wrap_opendir(const char *path);

/* The readers see the folder under this name, so that its true place changes no result. */
#define ROOT "/folder/"
#define ON_DISK "tests/fuzz/folder/"

/* The input is not on disk, but it can include itself. */
static const source *input;

const source *folder_file(fuzz_input in, const char *extension) {
    static bool runs_from_project_root;
    runs_from_project_root = runs_from_project_root || __real_path_is_file(ON_DISK "src/group.inc");
    REQUIRE(runs_from_project_root);
    source *file = NEW(source);
    *file = *source_from_bytes(format(ROOT "src/input%s", extension), in.bytes, in.size);
    if (file->text) /* without spare capacity, in which reading past the end would go unseen */
        file->text = string_copy(file->text);
    return input = file;
}

/* The path on disk, with no "." or ".." left in it; NULL if it leaves the folder. */
static const char *on_disk(const char *path) {
    if (!starts_with(path, ROOT))
        return NULL;
    string_list parts = split(path + strlen(ROOT), "/"), kept = {0};
    EACH(const char *, part, parts) {
        if (same(*part, "..") && !kept.count--)
            return NULL;
        if (!same(*part, "..") && !same(*part, "."))
            PUSH(kept, *part);
    }
    return format(ON_DISK "%s", join(&kept, "/"));
}

static bool is_input(const char *path) {
    return same(on_disk(path), on_disk(input->name));
}

bool __wrap_path_is_file(const char *path) {
    const char *real = on_disk(path);
    return real && (is_input(path) || __real_path_is_file(real));
}

const source *__wrap_source_read(const char *path, size_t limit, diagnostics *log) {
    /* A reader asks whether a path is a file before it opens it, and those outside are not. */
    REQUIRE(__wrap_path_is_file(path));
    const source *file = is_input(path) ? input : __real_source_read(on_disk(path), limit, log);
    return file ? source_from_bytes(path, file->bytes, file->size) : NULL;
}

/* libFuzzer lists its corpus through this too. */
DIR *__wrap_opendir(const char *path) {
    if (!starts_with(path, ROOT))
        return __real_opendir(path);
    const char *real = on_disk(path);
    errno = ENOENT;
    return real ? __real_opendir(real) : NULL;
}
