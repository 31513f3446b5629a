/* Driver source as it is found, without its build system. */
#include "base/path.h"
#include "base/source.h"
#include "import/source/borrow.h"
#include "import/source/choose.h"
#include "import/source/preprocess.h"

#include <string.h>

static int language_of_extension(const char *extension) {
    const word_list extensions[] = {
        WORDS(".c", ".h", ".cc", ".cpp", ".cxx", ".hh", ".hpp", ".ino", ".inl", ".inc", ".pde"),
        WORDS(".dts", ".dtsi", ".overlay"), WORDS(".py"), WORDS(".rs"), WORDS(".go")};
    for (int i = 0; i < COUNT_OF(extensions); i++)
        if (word_index(extensions[i], extension) >= 0)
            return i;
    return -1;
}

static bool has_line_starting(const char *content, const char *start) {
    for (const char *line = content; *line; line = line_after(line))
        if (starts_with(line + strspn(line, " \t"), start))
            return true;
    return false;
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
    bool is_python =
        !strchr(content, '{') || has_line_starting(content, "def ") || strstr(content, ": [");
    return is_python && !has_line_starting(content, "#define ") ? LANGUAGE_PYTHON : LANGUAGE_C;
}

bool is_driver_source(const importer *run) {
    if (language_of_extension(path_extension(run->file->name)) >= 0 || run->request->arrays.count)
        return true;
    for (const char *equals = run->file->text; (equals = strchr(equals, '=')); equals++) {
        const char *next = equals + 1 + strspn(equals + 1, " \t\n&");
        if ((*next && strchr("{[(", *next)) || starts_with(next, "b\"") ||
            starts_with(next, "b'") || starts_with(next, "byte"))
            return true;
    }
    return false;
}

static array_list read_arrays(source_code *code, const string_list *predefined) {
    preprocess(code, predefined);
    if (code->language == LANGUAGE_DEVICETREE || code->gave_up)
        return (array_list){0};
    return arrays_find(code);
}

void read_driver_source(importer *run) {
    if (!source_require_text(run->file, run->log))
        return;
    run->uses->arrays = true;
    source_code code = code_new(run, language_of(run->file));
    array_list arrays = read_arrays(&code, &run->request->defines);
    string_list predefined = borrow_macros(&code, &arrays);
    if (predefined.count) {
        diag_note(run->log, "guessed", (position){run->file, 0},
                  "taken from headers that it does not include: %.300s", join(&predefined, " "));
        EACH(const char *, given, run->request->defines)
            PUSH(predefined, *given);
        mem_free(code.tokens.items);
        long work = code.work;
        code = code_new(run, LANGUAGE_C);
        code.work = work;
        arrays = read_arrays(&code, &predefined);
    }
    if (!code.gave_up && (run->request->arrays.count || !choose_labelled(run, &code, &arrays)))
        choose_and_add(run, &code, &arrays);
}
