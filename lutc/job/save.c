/* Decides for each existing file whether it may be replaced. */
#include "job/save.h"

#include "base/output.h"
#include "base/path.h"
#include "base/source.h"
#include "emit/emit.h"
#include "emit/provenance.h"
#include "job/load.h"

#include <ctype.h>
#include <string.h>

typedef enum { REPLACE, REPLACE_AND_KEEP_A_COPY, KEEP } decision;

/* Source can hold a stray control byte, but a table or an image is full of them. */
enum { BYTES_PER_CONTROL_IN_TEXT = 50 };

static bool is_text(const source *file) {
    size_t controls = 0;
    size_t beyond_ascii = 0;
    for (size_t i = 0; i < file->size; i++) {
        if (file->bytes[i] < ' ' && !isspace(file->bytes[i]))
            controls++;
        else if (file->bytes[i] > '~')
            beyond_ascii++;
    }
    if (IS_ONE_OF(path_extension(file->name), ".bin", ".png", ".pdf"))
        return !controls && !beyond_ascii;
    return file->text || controls * BYTES_PER_CONTROL_IN_TEXT < file->size;
}

/* The lines after the first, sorted, since allow entries come back in another order. */
static const char *sorted_body(const char *content) {
    string_list lines = split(line_after(content), "\n");
    sort_strings(&lines);
    return join(&lines, "\n");
}

/* Whether lutc would write this script just so. A changed number still passes. */
static bool is_in_lutcs_style(const source *old) {
    load_request plain = {.files = files_new()};
    script *host = script_open(old, plain.files, &plain.import.include_folders);
    loaded result = load_script(&plain, host, &(diagnostics){0});
    script_close(host);
    if (!result.complete)
        return false;
    text again = {0};
    emit_lua(&result.waves, &again, &(diagnostics){0});
    return same(sorted_body(old->text), sorted_body(again.bytes));
}

static decision decide_without_checksum(const source *old, const char *fresh) {
    if (same(line_after(old->text), line_after(fresh)))
        return REPLACE;
    if (same(provenance_script_source(old->text), provenance_script_source(fresh)))
        return KEEP; /* the same import would give another text, so one of the two was edited */
    return is_in_lutcs_style(old) ? REPLACE_AND_KEEP_A_COPY : KEEP;
}

static decision refuse(const char *path, const char *reason, diagnostics *log) {
    diag_trouble(log, "io", "%s %s, so it is not replaced", path, reason);
    diag_hint(log, "write to another file, or add --force to replace it");
    return KEEP;
}

static decision decide(const output_file *file, diagnostics *log) {
    if (output_refuse_read_only(file->path, &file->content, log)) {
        diag_hint(log, "write to another file, or add --force to replace it");
        return KEEP;
    }
    const source *old = source_peek(file->path, CAPTURE_SIZE_LIMIT);
    if (!old)
        return refuse(file->path, "exists and cannot be read", log);
    const char *fresh = text_string(&file->content);
    bool is_unchanged = old->size == file->content.length && !memcmp(old->bytes, fresh, old->size);
    if (is_unchanged || !is_text(old) || (old->text && !*trimmed(old->text)))
        return REPLACE;
    switch (old->text ? provenance_of(old->text) : WRITTEN_BY_OTHERS) {
    case WRITTEN_BY_LUTC:
        return REPLACE;
    case SCRIPT_EDITED:
        return refuse(file->path, "was edited after lutc wrote it", log);
    case SCRIPT_WITHOUT_CHECKSUM: {
        decision made = decide_without_checksum(old, fresh);
        if (made == KEEP)
            return refuse(file->path, "may have been edited after lutc wrote it", log);
        return made;
    }
    default:
        return refuse(file->path, "holds text that lutc did not write", log);
    }
}

static bool keep_a_copy(const char *path, diagnostics *log) {
    const source *old = source_peek(path, SOURCE_SIZE_LIMIT);
    const char *copy = format("%s.old", path);
    for (int number = 2; path_is_file(copy); number++)
        copy = format("%s.old%d", path, number);
    text content = {0};
    if (old)
        text_append(&content, old->bytes, old->size);
    if (!output_write(copy, &content, log))
        return false;
    diag_note(log, "io", NOWHERE,
              "%s had no checksum to show that it was not edited; it is kept as %s", path, copy);
    return true;
}

static bool is_named_twice(const output_list *files, const output_file *file, diagnostics *log) {
    for (const output_file *earlier = files->items; earlier < file; earlier++) {
        if (same(earlier->path, file->path)) {
            diag_trouble(log, "usage", "two outputs would both be %s", file->path);
            return true;
        }
    }
    return false;
}

bool save_all(const file_set *inputs, const output_list *files, bool force, diagnostics *log) {
    string_list to_copy = {0};
    EACH(const output_file, file, *files) {
        if (is_named_twice(files, file, log))
            return false;
        if (!file->path || same(file->path, "-") || !path_is_file(file->path) ||
            output_is_standard(file->path))
            continue;
        if (files_refuse_output(inputs, file->path, log))
            return false;
        decision made = force ? REPLACE : decide(file, log);
        if (made == KEEP)
            return false;
        if (made == REPLACE_AND_KEEP_A_COPY)
            PUSH(to_copy, file->path);
    }
    EACH(const char *, path, to_copy)
        if (!keep_a_copy(*path, log))
            return false;
    EACH(const output_file, file, *files)
        if (!output_force(file->path, &file->content, log))
            return false;
    return true;
}
