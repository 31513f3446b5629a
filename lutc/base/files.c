/* Reads a job's files from memory or from disk, and remembers which. */
#include "base/files.h"

#include "base/path.h"

#include <dirent.h>
#include <errno.h>
#include <sys/stat.h>
#include <unistd.h>

file_set *files_new(void) {
    file_set *files = NEW(file_set);
    files->home = mem_current();
    return files;
}

void files_provide(file_set *files, const char *path, const void *bytes, size_t size) {
    arena *outer = mem_enter(files->home);
    PUSH(files->provided, source_from_bytes(path, mem_copy(bytes, size), size));
    mem_enter(outer);
}

/* The latest text that was provided for the path, or NULL. */
static const source *find_provided(const file_set *files, const char *path) {
    for (int i = files->provided.count - 1; i >= 0; i--)
        if (same(path_tidied(files->provided.items[i]->name), path_tidied(path)))
            return files->provided.items[i];
    return NULL;
}

static void remember_path(file_set *files, const char *path) {
    if (list_has(&files->paths_read, path))
        return;
    arena *outer = mem_enter(files->home);
    PUSH(files->paths_read, string_copy(path));
    mem_enter(outer);
}

const source *files_read(file_set *files, const char *path, size_t limit, diagnostics *log) {
    const source *provided = find_provided(files, path);
    if (provided)
        return provided;
    if (files->is_sealed) {
        source_report_unreadable(path, ENOENT, log);
        return NULL;
    }
    if (same(path, "-"))
        return source_from_stream(stdin, "<stdin>", limit, log);
    FILE *stream = fopen(path, "rb");
    if (!stream) {
        source_report_unreadable(path, errno, log);
        return NULL;
    }
    remember_path(files, path);
    const source *file = source_from_stream(stream, path, limit, log);
    fclose(stream);
    return file;
}

const source *files_read_once(file_set *files, const char *path, size_t limit, diagnostics *log) {
    EACH(const source *, kept, files->kept)
        if (same((*kept)->name, path))
            return *kept;
    diagnostics problems = {0};
    arena *outer = mem_enter(files->home);
    const source *file = files_read(files, path, limit, &problems);
    if (file)
        PUSH(files->kept, file);
    mem_enter(outer);
    diag_take(log, &problems, SEVERITY_NOTE);
    return file;
}

bool files_has(const file_set *files, const char *path) {
    return find_provided(files, path) || (!files->is_sealed && path_is_file(path));
}

const char *files_find(const file_set *files, const char *file, const string_list *folders,
                       const char *relative) {
    const char *beside = path_beside(file, relative);
    if (files_has(files, beside))
        return beside;
    EACH(const char *, folder, *folders) {
        const char *path = format("%s/%s", *folder, relative);
        if (files_has(files, path))
            return path;
    }
    return NULL;
}

static void add_from_disk(const char *folder, string_list *paths) {
    DIR *listing = opendir(*folder ? folder : ".");
    if (!listing)
        return;
    for (const struct dirent *entry = readdir(listing); entry; entry = readdir(listing))
        PUSH(*paths, format("%s%s", folder, entry->d_name));
    closedir(listing);
}

string_list files_in_folder(const file_set *files, const char *folder) {
    string_list paths = {0};
    if (!files->is_sealed)
        add_from_disk(folder, &paths);
    EACH(const source *, provided, files->provided) {
        const char *path = format("%s%s", folder, path_base((*provided)->name));
        if (find_provided(files, path) && !list_has(&paths, path))
            PUSH(paths, path);
    }
    sort_strings(&paths);
    return paths;
}

static bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool was_read(const file_set *files, const struct stat *output) {
    struct stat input;
    EACH(const char *, path, files->paths_read)
        if (stat(*path, &input) == 0 && is_same_file(&input, output))
            return true;
    return fstat(STDIN_FILENO, &input) == 0 && is_same_file(&input, output);
}

bool files_refuse_output(const file_set *files, const char *path, diagnostics *log) {
    struct stat output;
    if (stat(path, &output) != 0 || !S_ISREG(output.st_mode) || !was_read(files, &output))
        return false;
    diag_trouble(log, "io", "%s is an input and will not be overwritten", path);
    return true;
}
