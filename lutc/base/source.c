/* Wraps bytes as a source, with their text decoded. */
#include "base/source.h"

#include "base/embedded.h"
#include "base/encoding.h"
#include "base/path.h"

#include <errno.h>
#include <string.h>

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

int source_read_stream(FILE *stream, size_t limit, text *content) {
    char chunk[16384];
    for (size_t got; content->length <= limit && (got = fread(chunk, 1, sizeof chunk, stream));)
        text_append(content, chunk, got);
    return ferror(stream) ? errno : 0;
}

void source_report_unreadable(const char *name, int failure, diagnostics *log) {
    diag_trouble(log, "io", "cannot read %s: %s", name, strerror(failure));
}

const source *source_from_stream(FILE *stream, const char *name, size_t limit, diagnostics *log) {
    text content = {0};
    int failure = source_read_stream(stream, limit, &content);
    if (failure) {
        source_report_unreadable(name, failure, log);
        return NULL;
    }
    if (content.length > limit) {
        report_too_large(name, limit, log);
        return NULL;
    }
    return source_from_bytes(name, text_string(&content), content.length);
}

const source *source_peek(const char *path, size_t limit) {
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return NULL;
    text content = {0};
    int failure = source_read_stream(stream, limit, &content);
    fclose(stream);
    return failure ? NULL : source_from_bytes(path, text_string(&content), content.length);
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
