/* Finds a driver's other files by the rules of its language. */
#include "driver/syntax/companions.h"

#include "base/path.h"
#include "driver/syntax/preprocess.h"
#include "driver/syntax/tokens.h"

#include <ctype.h>
#include <string.h>

enum {
    MOST_FILES = 80,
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

static void add_twins(source_code *code) {
    int included = code->files.count;
    for (int i = 0; i < included; i++) {
        const char *header = code->files.items[i]->name;
        if (!IS_ONE_OF(path_extension(header), ".h", ".hpp", ".hh"))
            continue;
        word_list endings = WORDS(".c", ".cpp", ".cc");
        for (int e = 0; endings[e]; e++) {
            int next = code->files.count;
            add_file(code, path_beside(header, format("%s%s", path_stem(header), endings[e])));
            if (i == 0 && code->files.count > next && !code->twin)
                code->twin = next;
        }
    }
}

/* Adafruit_EPD's panels, among others, do not include the header of their base class. */
static void add_base_class(source_code *code) {
    for (int at = 0; at + 4 < code->tokens.count; at++) {
        if (!code_is(code, at, "class") || !code_is(code, at + 2, ":") ||
            !code_is(code, at + 3, "public") || !code_is_main(code, at))
            continue;
        const char *header = format("%.200s.h", code_text(code, at + 4));
        const string_list *folders = code->asked.include_folders;
        const char *path = files_find(code->asked.files, code->asked.file->name, folders, header);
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
    if (code->language == LANGUAGE_C)
        add_base_class(code);
    if (code->language == LANGUAGE_C)
        add_twins(code);
    else if (code->language == LANGUAGE_GO)
        add_go_package(code);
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
