/* Driver source as it is found, without its build system. */
#include "base/path.h"
#include "base/source.h"
#include "import/choose.h"
#include "import/macros.h"

#include <dirent.h>
#include <stdio.h>
#include <string.h>

enum { MOST_HEADERS = 300 };

static int language_of_extension(const char *extension) {
    static const char *const extensions[] = {".c .h .cc .cpp .cxx .hh .hpp .ino .inl .inc .pde",
                                             ".dts .dtsi .overlay", ".py", ".rs", ".go"};
    for (int i = 0; i < COUNT_OF(extensions); i++)
        if (index_in(extensions[i], extension) >= 0)
            return i;
    return -1;
}

static language language_of(const source *file) {
    int known = language_of_extension(path_extension(file->name));
    const char *content = file->text;
    if (known >= 0)
        return (language)known;
    if (strstr(content, "u8;") || strstr(content, "[u8]"))
        return LANGUAGE_RUST;
    if (strstr(content, "]byte{") || strstr(content, "]uint8{"))
        return LANGUAGE_GO;
    if (strstr(content, "];") && !strstr(content, "0x") == !strstr(content, "<0x") &&
        !strstr(content, "= {"))
        return LANGUAGE_DEVICETREE;
    return strchr(content, '{') && !strstr(content, "def ") && !strstr(content, ": [")
               ? LANGUAGE_C
               : LANGUAGE_PYTHON;
}

bool is_driver_source(const import_job *job) {
    if (language_of_extension(path_extension(job->file->name)) >= 0 || job->request->arrays.count)
        return true;
    for (const char *equals = job->file->text; (equals = strchr(equals, '=')); equals++) {
        const char *next = equals + 1 + strspn(equals + 1, " \t\n&");
        if ((*next && strchr("{[(", *next)) || starts_with(next, "b\"") ||
            starts_with(next, "b'") || starts_with(next, "byte"))
            return true;
    }
    return false;
}

static void add_headers(const char *folder, string_list *paths) {
    DIR *listing = opendir(*folder ? folder : ".");
    string_list names = {0};
    for (const struct dirent *entry; listing && (entry = readdir(listing));)
        if (same(path_extension(entry->d_name), ".h"))
            PUSH(names, format("%s%s", folder, entry->d_name));
    if (listing)
        closedir(listing);
    sort_strings(&names);
    EACH(const char *, name, names)
        if (paths->count < MOST_HEADERS && path_is_file(*name))
            PUSH(*paths, *name);
}

/* Adds "NAME=VALUE" for each "#define NAME NUMBER" or "NAME = NUMBER," that the code has no value
 * for. */
static void borrow_from(const char *content, unit *code, string_list *borrowed) {
    for (char *line; (line = next_line(&content)); mem_free(line)) {
        char name[100], value[40];
        bool defines =
            sscanf(line, "#define%*[ \t]%99[A-Za-z0-9_]%*[ \t]%39[^ \t\n/]", name, value) == 2 ||
            sscanf(line, "%*[ \t]%99[A-Z0-9_]%*[ \t=]%39[0-9A-Fa-fxX]", name, value) == 2;
        const symbol *known = defines ? unit_symbol(code, name, strlen(name)) : NULL;
        if (known && !known->macro && !known->constant && strchr("(0123456789", *value))
            PUSH(*borrowed, format("%s=%s", name, value));
    }
}

static bool lacks_names(const array_list *arrays) {
    EACH(const byte_array, array, *arrays)
        if (array->fault && array->fault->kind == TOKEN_NAME && array->bytes.count >= 6)
            return true;
    return false;
}

/* Some files count on a header that they do not include, as Adafruit_EPD's panels do. Names that
   stand in their arrays are looked for in the headers of the -I folders, of ../drivers and, for a
   fragment, beside it; one that those headers disagree on stays unknown. */
static string_list borrowed_macros(const import_job *job, unit *code, const array_list *arrays) {
    string_list paths = {0}, found = {0}, agreed = {0};
    add_headers(path_beside(job->file->name, "../drivers/"), &paths);
    if (index_in(".inl .inc", path_extension(job->file->name)) >= 0)
        add_headers(path_beside(job->file->name, ""), &paths);
    EACH(const char *, folder, job->request->include_folders)
        add_headers(format("%s/", *folder), &paths);
    EACH(const char *, path, paths) {
        const source *file = source_read(*path, MEGABYTE, &(diagnostics){0});
        if (file && file->text && unit_spend(code, (long)file->size, NULL))
            borrow_from(file->text, code, &found);
    }
    EACH(const byte_array, array, *arrays)
        for (int at = array->token;
             array->fault && at < code->partners[array->token] && unit_spend(code, 1, NULL); at++)
            code->tokens.items[at].symbol->is_in_array = true;
    sort_strings(&found);
    for (int i = 0, end; i < found.count; i = end) {
        size_t length = strcspn(found.items[i], "=");
        for (end = i + 1;
             end < found.count && !strncmp(found.items[i], found.items[end], length + 1);)
            end++;
        if (same(found.items[i], found.items[end - 1]) &&
            unit_symbol(code, found.items[i], length)->is_in_array)
            PUSH(agreed, found.items[i]);
    }
    return agreed;
}

static array_list read_arrays(unit *code, const string_list *predefined) {
    preprocess(code, predefined);
    if (code->language == LANGUAGE_DEVICETREE || code->gave_up)
        return (array_list){0};
    return arrays_find(code);
}

void read_driver_source(import_job *job) {
    if (!source_require_text(job->file, job->log))
        return;
    unit code = unit_new(job, language_of(job->file));
    array_list arrays = read_arrays(&code, &job->request->defines);
    bool may_borrow = !code.gave_up && code.language == LANGUAGE_C && lacks_names(&arrays);
    string_list predefined = may_borrow ? borrowed_macros(job, &code, &arrays) : (string_list){0};
    if (predefined.count) {
        diag_note(job->log, "guessed", (position){job->file, 0},
                  "taken from headers that it does not include: %.300s", join(&predefined, " "));
        EACH(const char *, given, job->request->defines)
            PUSH(predefined, *given);
        mem_free(code.tokens.items);
        long work = code.work;
        code = unit_new(job, LANGUAGE_C);
        code.work = work;
        arrays = read_arrays(&code, &predefined);
    }
    if (!code.gave_up && (job->request->arrays.count || !choose_labelled(job, &code, &arrays)))
        choose_and_add(job, &code, &arrays);
}
