#include "base/source.h"

#include "base/embedded.h"
#include "base/encoding.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

static arena paths_arena;
static string_list paths_read;

const string_list *source_paths_read(void) {
    return &paths_read;
}

static void remember_path(const char *path) {
    arena *outer = mem_enter(&paths_arena);
    if (!list_has(&paths_read, path))
        PUSH(paths_read, string_copy(path));
    mem_enter(outer);
}

static source *source_wrap(const char *name, const void *bytes, size_t size) {
    source *file = NEW(source);
    *file = (source){string_copy(name), bytes, size, NULL, false};
    return file;
}

const source *source_from_bytes(const char *name, const void *bytes, size_t size) {
    source *file = source_wrap(name, bytes, size);
    file->text = decode_text(bytes, size);
    return file;
}

static void report_too_large(const char *name, size_t limit, diagnostics *log) {
    diag_error(log, "limit", (position){source_wrap(name, "", 0), 0},
               "the file is larger than the limit of %zu MB", limit / MEGABYTE);
}

/* Stops soon after `limit`, so that an endless stream is refused too. Returns an errno value. */
static int read_stream(FILE *stream, size_t limit, text *content) {
    char chunk[16384];
    for (size_t got; content->length <= limit && (got = fread(chunk, 1, sizeof chunk, stream));)
        text_append(content, chunk, got);
    return ferror(stream) ? errno : 0;
}

const source *source_read(const char *path, size_t limit, diagnostics *log) {
    bool piped = same(path, "-");
    const char *name = piped ? "<stdin>" : path;
    FILE *stream = piped ? stdin : fopen(path, "rb");
    text content = {0};
    int failure = stream ? read_stream(stream, limit, &content) : errno;
    if (stream && !piped) {
        fclose(stream);
        remember_path(path);
    }
    if (failure)
        diag_trouble(log, "io", "cannot read %s: %s", name, strerror(failure));
    else if (content.length > limit)
        report_too_large(name, limit, log);
    else
        return source_from_bytes(name, text_string(&content), content.length);
    return NULL;
}

bool source_require_text(const source *file, diagnostics *log) {
    if (file->size > SOURCE_SIZE_LIMIT)
        report_too_large(file->name, SOURCE_SIZE_LIMIT, log);
    else if (!file->text)
        diag_error(log, "input", (position){file, 0}, "expected text, found binary data");
    else
        return true;
    return false;
}

const source *source_built_in(const char *path) {
    for (const embedded_file *entry = embedded_files; entry->path; entry++) {
        if (same(entry->path, path)) {
            source *file = source_wrap(format("<lutc>/%s", path), entry->bytes, entry->size);
            file->text = (const char *)entry->bytes;
            file->built_in = true;
            return file;
        }
    }
    return NULL;
}

string_list source_built_in_names(const char *folder) {
    string_list names = {0};
    for (const embedded_file *entry = embedded_files; entry->path; entry++)
        if (starts_with(entry->path, folder) && entry->path[strlen(folder)] == '/')
            PUSH(names, path_stem(entry->path));
    return names;
}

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
