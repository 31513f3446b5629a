/* Scans nearby headers for plain numeric definitions. */
#include "import/source/borrow.h"

#include "base/path.h"
#include "base/source.h"
#include "driver/syntax/outline.h"

#include <stdio.h>
#include <string.h>

enum { MOST_HEADERS = 300 };

static void add_headers(const source_request *asked, const char *folder, string_list *paths) {
    string_list all = files_in_folder(asked->files, folder);
    EACH(const char *, path, all)
        if (paths->count < MOST_HEADERS && same(path_extension(*path), ".h") &&
            files_has(asked->files, *path))
            PUSH(*paths, *path);
}

/* Adds "NAME=VALUE" for each "#define NAME NUMBER" or "NAME = NUMBER," that the code has no value
 * for. */
static void borrow_from(const char *content, source_code *code, string_list *borrowed) {
    for (char *line; (line = next_line(&content)); mem_free(line)) {
        char name[100];
        char value[40];
        bool defines =
            sscanf(line, "#define%*[ \t]%99[A-Za-z0-9_]%*[ \t]%39[^ \t\n/]", name, value) == 2 ||
            sscanf(line, "%*[ \t]%99[A-Z0-9_]%*[ \t=]%39[0-9A-Fa-fxX]", name, value) == 2;
        const symbol *known = defines ? code_symbol(code, name, strlen(name)) : NULL;
        if (known && !known->macro && !(known->meaning && known->meaning->variables.count) &&
            strchr("(0123456789", *value))
            PUSH(*borrowed, format("%s=%s", name, value));
    }
}

static bool lacks_names(const array_list *arrays) {
    EACH(const byte_array, array, *arrays)
        if (array->fault && array->fault->kind == TOKEN_NAME && array->bytes.count >= 6)
            return true;
    return false;
}

static string_list nearby_headers(const source_request *asked) {
    string_list paths = {0};
    add_headers(asked, path_beside(asked->file->name, "../drivers/"), &paths);
    if (IS_ONE_OF(path_extension(asked->file->name), ".inl", ".inc"))
        add_headers(asked, path_beside(asked->file->name, ""), &paths);
    EACH(const char *, folder, *asked->include_folders)
        add_headers(asked, format("%s/", *folder), &paths);
    return paths;
}

static void mark_names_in_faulty_arrays(source_code *code, const array_list *arrays) {
    EACH(const byte_array, array, *arrays)
        for (int at = array->token;
             array->fault && at < code->partners[array->token] && code_spend(code, 1, NULL); at++)
            code->tokens.items[at].symbol->is_in_array = true;
}

static string_list agreed_and_marked(source_code *code, const string_list *found) {
    string_list agreed = {0};
    sort_strings(found);
    for (int i = 0, end; i < found->count; i = end) {
        size_t length = strcspn(found->items[i], "=");
        for (end = i + 1;
             end < found->count && !strncmp(found->items[i], found->items[end], length + 1);)
            end++;
        if (same(found->items[i], found->items[end - 1]) &&
            code_symbol(code, found->items[i], length)->is_in_array)
            PUSH(agreed, found->items[i]);
    }
    return agreed;
}

string_list borrow_macros(source_code *code, const array_list *arrays) {
    string_list found = {0};
    if (code->gave_up || code->language != LANGUAGE_C || !lacks_names(arrays))
        return found;
    string_list paths = nearby_headers(&code->asked);
    EACH(const char *, path, paths) {
        const source *file = files_read(code->asked.files, *path, MEGABYTE, &(diagnostics){0});
        if (file && file->text && code_spend(code, (long)file->size, NULL))
            borrow_from(file->text, code, &found);
    }
    mark_names_in_faulty_arrays(code, arrays);
    return agreed_and_marked(code, &found);
}
