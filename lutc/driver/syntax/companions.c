/* Finds a driver's other files by the rules of its language. */
#include "driver/syntax/companions.h"

#include "base/path.h"
#include "base/source.h"
#include "driver/syntax/preprocess.h"
#include "driver/syntax/tokens.h"

#include <ctype.h>
#include <string.h>

enum {
    MOST_FILES = 80,
    MOST_CLASSES = 64,
    LONGEST_PATH_WORDS = 8,
    FURTHEST_CRATE_ROOT = 4,
    STEPS_FOR_A_LOOK = 5000,
    LONGEST_FOLDER = 500
};

static bool is_read(const source_code *code, const char *path) {
    EACH(const source *, file, code->files)
        if (same(path_tidied((*file)->name), path_tidied(path)))
            return true;
    return false;
}

static bool add_file(source_code *code, const char *path) {
    if (!files_has(code->asked.files, path))
        return false;
    if (code->files.count >= MOST_FILES || is_read(code, path))
        return true;
    if (code->language == LANGUAGE_C) {
        preprocess_more(code, path);
        return true;
    }
    const source *file = files_read(code->asked.files, path, SOURCE_SIZE_LIMIT, &(diagnostics){0});
    token_list more = file && file->text ? tokenize(code, file) : (token_list){0};
    for (int i = 0; i < more.count && code->tokens.count < MOST_TOKENS; i++)
        PUSH(code->tokens, more.items[i]);
    return true;
}

/* Whether a file defines methods of a class that the code has declared, as Class::name. */
static bool extends_a_class(const char *path, const string_list *classes) {
    const source *file = source_peek(path, SOURCE_SIZE_LIMIT);
    for (int i = 0; file && file->text && i < classes->count; i++) {
        /* A file that declares such a class itself has another of the same name. */
        if (strstr(file->text, format("class %s ", classes->items[i])))
            continue;
        const char *sought = format(" %s::", classes->items[i]);
        for (const char *at = file->text; (at = strstr(at, sought)); at++) {
            const char *line = at;
            while (line > file->text && line[-1] != '\n')
                line--;
            if (!isspace((unsigned char)*line) && *line != '/' &&
                strcspn(at, "(\n") < strcspn(at, "\n"))
                return true;
        }
    }

    return false;
}

/* Those that the named file defines or gives methods to, and all their bases. */
static string_list own_classes(const source_code *code) {
    string_list names = {0};
    for (int at = 0; at + 3 < code->tokens.count; at++) {
        bool is_declared = IS_ONE_OF(code_text(code, at - 1), "class", "struct");
        bool has_method = code_is(code, at + 1, "::") && code_is(code, at + 3, "(") &&
                          code_is(code, code->partners[at + 3] + 1, "{");
        if (code_is_main(code, at) && code_is_name(code, at) && (is_declared || has_method) &&
            names.count < MOST_CLASSES && !list_has(&names, code_text(code, at)))
            PUSH(names, code_text(code, at));
    }
    for (int at = code->tokens.count - 1; at >= 0; at--) {
        if (!code_is(code, at, "class") || !list_has(&names, code_text(code, at + 1)))
            continue;
        for (int base = at + 2; base < LESSER(at + LONGEST_PATH_WORDS, code->tokens.count) &&
                                !IS_ONE_OF(code_text(code, base), "{", ";");
             base++)
            if (code_is(code, base - 1, "public") && names.count < MOST_CLASSES)
                PUSH(names, code_text(code, base));
    }
    return names;
}

/* A class's methods may be spread over files of any name, beside the one that declares it. */
static void add_other_methods(source_code *code) {
    string_list classes = own_classes(code);
    string_list folders = {0};
    PUSH(folders, path_beside(code->asked.file->name, ""));
    for (int at = 0; at < code->tokens.count; at++) {
        const char *file = code->files.items[code->tokens.items[at].file]->name;
        if (code_is(code, at, "class") && list_has(&classes, code_text(code, at + 1)) &&
            !list_has(&folders, path_beside(file, "")))
            PUSH(folders, path_beside(file, ""));
    }
    for (int i = 0; classes.count && i < folders.count; i++) {
        string_list paths = files_in_folder(code->asked.files, folders.items[i]);
        EACH(const char *, path, paths)
            if (IS_ONE_OF(path_extension(*path), ".cpp", ".cc") && !code->asked.files->is_sealed &&
                !is_read(code, *path) && code_spend(code, STEPS_FOR_A_LOOK, NULL) &&
                extends_a_class(*path, &classes))
                add_file(code, *path);
    }
}

/* Beside the header, or else beside the named file, or in the src next to an include folder. */
static void add_twins(source_code *code) {
    int included = code->files.count;
    for (int i = 0; i < included; i++) {
        const char *header = code->files.items[i]->name;
        if (!IS_ONE_OF(path_extension(header), ".h", ".hpp", ".hh"))
            continue;
        word_list folders = WORDS(path_beside(header, ""), path_beside(code->asked.file->name, ""),
                                  path_beside(header, "../src/"), path_beside(header, "../"));
        word_list endings = WORDS(".c", ".cpp", ".cc");
        bool is_in_own_folder = IS_ONE_OF(
            lower_case(path_stem(path_tidied(path_beside(header, ".")))), "include", "inc");
        int next = code->files.count;
        bool is_found = false;
        for (int folder = 0; folders[folder] && !is_found && (folder == 0 || is_in_own_folder);
             folder++)
            for (int e = 0; endings[e]; e++)
                is_found |= add_file(code, path_tidied(format("%s%s%s", folders[folder],
                                                              path_stem(header), endings[e])));
        if (i == 0 && code->files.count > next)
            code->twin = next;
    }
}

/* Adafruit_EPD's panels, among others, do not include the header of their base class. */
static void add_base_class(source_code *code) {
    for (int at = 0; at + 4 < code->tokens.count; at++) {
        if (!code_is(code, at, "class") || !code_is(code, at + 2, ":") ||
            !code_is(code, at + 3, "public") || !code_is_main(code, at))
            continue;
        const char *header = format("%.200s.h", code_text(code, at + 4));
        const char *path = preprocess_find_header(code, code->asked.file->name, header);
        if (!path)
            path = path_beside(code->asked.file->name, format("../drivers/%s", header));
        if (files_has(code->asked.files, path) && code_spend(code, STEPS_FOR_A_LOOK, NULL))
            add_file(code, path);
    }
}

static const char *file_of(const source_code *code, int at) {
    return code->files.items[code->tokens.items[at].file]->name;
}

/* Any name in an import line may be a module beside the file, or one folder up. */
static void add_python_imports(source_code *code, int at) {
    const char *beside = file_of(code, at);
    for (int word = at + 1; word < code->tokens.count && word < at + LONGEST_PATH_WORDS &&
                            !code->tokens.items[word].starts_line;
         word++) {
        const char *module = format("%.200s.py", code_text(code, word));
        if (code_is_name(code, word) && !add_file(code, path_beside(beside, module)) &&
            code_is(code, at + 2, "."))
            add_file(code, path_beside(beside, format("../%s", module)));
    }
}

static const char *crate_root(const source_code *code, const char *file) {
    text up = {0};
    for (int i = 0; i < FURTHEST_CRATE_ROOT; i++, text_add(&up, "../"))
        if (files_has(code->asked.files, path_beside(file, format("%slib.rs", text_string(&up)))))
            return text_string(&up);
    return "";
}

/* mod a; and use crate::a::{b::C, d::E}; */
static void add_rust_modules(source_code *code, int at) {
    const char *beside = file_of(code, at);
    const char *folders[LONGEST_PATH_WORDS] = {""};
    const char *folder = "";
    int depth = 0;
    for (at++; at < code->tokens.count && !code_is(code, at, ";") &&
               code_spend(code, STEPS_FOR_A_LOOK, NULL);
         at++) {
        const char *word = code_text(code, at);
        if (same(word, "{") && (depth + 1 == LONGEST_PATH_WORDS || !code_is(code, at - 1, "::")))
            return;
        if (same(word, "{")) {
            folders[++depth] = folder;
        } else if (same(word, "}") && depth > 0) {
            depth--;
        } else if (same(word, ",")) {
            folder = folders[depth];
        } else if (same(word, "crate")) {
            folder = crate_root(code, beside);
            if (isupper((unsigned char)*code_text(code, at + 2)) || code_is(code, at + 2, "{"))
                add_file(code, path_beside(beside, format("%slib.rs", folder)));
        } else if (same(word, "super") && same(path_base(beside), "mod.rs")) {
            folder = "../";
        } else if (code_is_name(code, at) && !IS_ONE_OF(word, "self", "super") &&
                   strlen(folder) < LONGEST_FOLDER) {
            if (!add_file(code, path_beside(beside, format("%s%.200s.rs", folder, word))))
                add_file(code, path_beside(beside, format("%s%.200s/mod.rs", folder, word)));
            folder = format("%s%.200s/", folder, word);
        }
    }
}

static void add_go_package(source_code *code) {
    string_list paths = files_in_folder(code->asked.files, path_beside(code->asked.file->name, ""));
    EACH(const char *, path, paths)
        if (ends_with(*path, ".go") && !ends_with(*path, "_test.go"))
            add_file(code, *path);
}

void companions_add(source_code *code) {
    token_list copy = {0};
    EACH(const token, item, code->tokens)
        PUSH(copy, *item);
    code->tokens = copy;
    int own = code->tokens.count;
    if (code->language == LANGUAGE_C) {
        add_base_class(code);
        add_twins(code);
        code_match_brackets(code);
        add_other_methods(code);
    } else if (code->language == LANGUAGE_GO) {
        add_go_package(code);
    }
    for (int at = 0; at < code->tokens.count && !code->gave_up; at++) {
        if (code->language == LANGUAGE_PYTHON && code->tokens.items[at].starts_line &&
            IS_ONE_OF(code_text(code, at), "import", "from") &&
            code_spend(code, STEPS_FOR_A_LOOK, NULL))
            add_python_imports(code, at);
        else if (code->language == LANGUAGE_RUST && at < own &&
                 IS_ONE_OF(code_text(code, at), "mod", "use"))
            add_rust_modules(code, at);
    }
    code_match_brackets(code);
}
