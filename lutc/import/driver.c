/* Driver source as it is found, without its build system. */
#include "base/source.h"
#include "import/choose.h"
#include "import/macros.h"

#include <dirent.h>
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

/* Adds "NAME=VALUE" for each "#define NAME NUMBER" whose name the code uses and has no value for.
 */
static void borrow_from(const char *content, unit *code, string_list *borrowed) {
    for (const char *at = content; (at = strstr(at, "#define ")); at++) {
        string_list words = split(mem_copy(at, LESSER(strcspn(at, "/\n"), 200)), " \t");
        const symbol *name =
            words.count == 3 ? unit_symbol(code, words.items[1], strlen(words.items[1])) : NULL;
        if (name && !name->macro && !name->constant && strspn(words.items[2], "(0123456789") > 0)
            PUSH(*borrowed, format("%s=%s", name->text, words.items[2]));
    }
}

static bool lacks_names(const array_list *arrays) {
    EACH(const byte_array, array, *arrays)
        if (array->fault && array->fault->kind == TOKEN_NAME && array->bytes.count >= 6)
            return true;
    return false;
}

/* Some files count on a header that they do not include, as Adafruit_EPD's panels do. Names that
   stand in their arrays are looked for in the headers of the -I folders; one that those headers
   disagree on stays unknown. */
static string_list borrowed_macros(const import_job *job, unit *code, const array_list *arrays) {
    string_list paths = {0}, found = {0}, agreed = {0};
    EACH(const char *, folder, job->request->include_folders)
        add_headers(format("%s/", *folder), &paths);
    EACH(const char *, path, paths) {
        const source *file = source_read(*path, MEGABYTE, &(diagnostics){0});
        if (file && file->text && unit_spend(code, (long)file->size, NULL))
            borrow_from(file->text, code, &found);
    }
    EACH(const byte_array, array, *arrays) /* marks the names that arrays use */
        for (int at = array->token;
             array->fault && at < code->partners[array->token] && unit_spend(code, 1, NULL); at++)
            code->tokens.items[at].symbol->array = -1;
    sort_strings(&found);
    for (int i = 0, end; i < found.count; i = end) {
        size_t length = strcspn(found.items[i], "=");
        for (end = i + 1;
             end < found.count && !strncmp(found.items[i], found.items[end], length + 1);)
            end++;
        if (same(found.items[i], found.items[end - 1]) &&
            unit_symbol(code, found.items[i], length)->array < 0)
            PUSH(agreed, found.items[i]);
    }
    return agreed;
}

static array_list read_arrays(unit *code, const string_list *predefined) {
    preprocess(code, predefined);
    return code->language == LANGUAGE_DEVICETREE || code->gave_up ? (array_list){0}
                                                                  : arrays_find(code);
}

void read_driver_source(import_job *job) {
    if (!source_require_text(job->file, job->log))
        return;
    unit code = unit_new(job, language_of(job->file));
    array_list arrays = read_arrays(&code, &job->request->defines);
    if (!code.gave_up && code.language == LANGUAGE_C && job->request->include_folders.count &&
        lacks_names(&arrays)) {
        string_list predefined = borrowed_macros(job, &code, &arrays);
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
