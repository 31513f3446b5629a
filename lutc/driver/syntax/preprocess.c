/* Follows conditionals and includes. */
#include "driver/syntax/preprocess.h"

#include "base/path.h"
#include "base/source.h"
#include "driver/syntax/macros.h"
#include "driver/syntax/syntax.h"
#include "driver/syntax/tokens.h"

#include <string.h>

enum { DEEPEST_INCLUDE = 40, MOST_INCLUDES = 2000, MOST_GUARDS = 16, SHORTEST_TABLE = 24 };

typedef struct {
    const char *path;
    token_list tokens;
    bool only_once;
} included;

typedef struct preprocessor {
    source_code *code;
    LIST(included) files;
    int depth, includes;
    LIST(const token *) own_macros; /* their names, in the input itself */
} preprocessor;

typedef struct {
    bool active, was_taken;
    const token *test, *test_end; /* of a branch that is skipped, until it is noted as a guard */
    int numbers;
    const token *undefined; /* the first such macro in that test, until it is noted */
    const token *rests_on;  /* the first such macro in any test up to this branch */
} branch;

static void run_file(preprocessor *p, int index);

static bool condition_holds(source_code *code, const token *first, const token *end) {
    token_list resolved = {0};
    token_list expanded = {0};
    for (const token *at = first; at < end; at++) {
        token item = *at;
        if (same(at->symbol->text, "defined") && at + 1 < end) {
            bool in_brackets = same(at[1].symbol->text, "(") && at + 3 < end;
            item.symbol =
                code_symbol(code, macro_is_defined(at[1 + in_brackets].symbol) ? "1" : "0", 1);
            item.kind = TOKEN_NUMBER;
            at += in_brackets ? 3 : 1;
        }
        PUSH(resolved, item);
    }
    if (resolved.count)
        macros_expand(code, resolved.items, resolved.items + resolved.count, &expanded);
    int64_t result = 0;
    bool has_value =
        expanded.count &&
        syntax_constant(code, expanded.items, expanded.items + expanded.count, true, &result);
    mem_free(resolved.items);
    mem_free(expanded.items);
    return has_value && result;
}

static int open_include(preprocessor *p, const char *path) {
    for (int i = 0; i < p->files.count; i++)
        if (same(p->files.items[i].path, path))
            return i;
    const source *file =
        files_read(p->code->asked.files, path, SOURCE_SIZE_LIMIT, &(diagnostics){0});
    if (!file || !file->text || !code_spend(p->code, (long)file->size, NULL))
        return -1;
    PUSH(p->files, (included){path, tokenize(p->code, file), false});
    return p->files.count - 1;
}

const char *preprocess_find_header(const source_code *code, const char *beside, const char *name) {
    const char *path = files_find(code->asked.files, beside, code->asked.include_folders, name);
    /* Where ESP-IDF, PlatformIO, CMake and STM32Cube projects keep their headers. */
    word_list folders = WORDS("include", "../include", "../../include", "inc", "../inc", "../Inc");
    for (int i = 0; folders[i] && !path; i++) {
        const char *tried =
            path_tidied(path_beside(code->asked.file->name, format("%s/%s", folders[i], name)));
        if (files_has(code->asked.files, tried))
            path = tried;
    }
    return path;
}

static void include(preprocessor *p, const token *directive, const token *end) {
    token_list words = {0};
    bool is_macro = directive + 1 < end && directive[1].kind == TOKEN_NAME;
    if (is_macro)
        macros_expand(p->code, directive + 1, end, &words);
    text name = {0};
    for (int i = 0; i < (is_macro ? words.count : end - directive - 1); i++)
        text_add(&name, (is_macro ? words.items : directive + 1)[i].symbol->text);
    if (name.length < 3 || name.length > 1000)
        return;
    const char *bare = mem_copy(name.bytes + 1, name.length - 2);
    if (++p->includes > MOST_INCLUDES || p->depth >= DEEPEST_INCLUDE) {
        code_give_up(p->code, directive,
                     format("includes go past the limit of %d deep or %d in all, at %s",
                            DEEPEST_INCLUDE, MOST_INCLUDES, bare));
        return;
    }
    const char *path =
        preprocess_find_header(p->code, p->code->files.items[directive->file]->name, bare);
    int index = path ? open_include(p, path) : -1;
    if (index < 0) /* harmless, unless it stands inside a table */
        PUSH(p->code->tokens, (token){.symbol = code_symbol(p->code, name.bytes, name.length),
                                      .line = directive->line,
                                      .file = directive->file,
                                      .kind = TOKEN_MISSING_FILE,
                                      .starts_line = true,
                                      .after_space = true,
                                      .spelt_in = directive->file,
                                      .offset = directive->offset});
    else if (!p->files.items[index].only_once)
        run_file(p, index);
}

static void run_directive(preprocessor *p, int index, const token *name, const token *end) {
    const char *spelling = name->symbol->text;
    if (same(spelling, "define") && index == 0 && end - name > 2 * SHORTEST_TABLE)
        PUSH(p->own_macros, name + 1);
    if (same(spelling, "define"))
        macro_define(p->code, name + 1, end);
    else if (same(spelling, "undef") && name + 1 < end)
        name[1].symbol->macro = NULL;
    else if (same(spelling, "include"))
        include(p, name, end);
    else if (same(spelling, "pragma") && name + 1 < end && same(name[1].symbol->text, "once"))
        p->files.items[index].only_once = true;
}

static bool branch_holds(source_code *code, const token *name, const token *end) {
    if (ends_with(name->symbol->text, "def"))
        return name + 1 < end &&
               macro_is_defined(name[1].symbol) != ends_with(name->symbol->text, "ndef");
    return same(name->symbol->text, "else") || condition_holds(code, name + 1, end);
}

typedef LIST(branch) branch_stack;

static const token *first_undefined(const token *test, const token *end) {
    for (const token *at = test; at < end; at++)
        if (at->kind == TOKEN_NAME && !at->symbol->macro && !same(at->symbol->text, "defined"))
            return at;
    return NULL;
}

/* False if the directive is not a conditional. */
static bool run_conditional(source_code *code, branch_stack *open, const token *name,
                            const token *end) {
    const char *spelling = name->symbol->text;
    bool opens = IS_ONE_OF(spelling, "if", "ifdef", "ifndef");
    if (opens)
        PUSH(*open, (branch){.was_taken = open->count && !LAST(*open).active});
    if (open->count && (opens || IS_ONE_OF(spelling, "elif", "elifdef", "elifndef", "else"))) {
        if (!LAST(*open).was_taken && !LAST(*open).rests_on)
            LAST(*open).rests_on = first_undefined(name + 1, end);
        LAST(*open).active = !LAST(*open).was_taken && branch_holds(code, name, end);
        bool is_shut = !LAST(*open).active && !LAST(*open).was_taken;
        LAST(*open).test = is_shut ? name + 1 : NULL;
        LAST(*open).test_end = end;
        LAST(*open).undefined = is_shut ? first_undefined(name + 1, end) : NULL;
        LAST(*open).numbers = 0;
        LAST(*open).was_taken |= LAST(*open).active;
        return true;
    }
    if (!same(spelling, "endif"))
        return false;
    if (open->count)
        open->count--;
    return true;
}

/* "defined(A) && B == 2" gives A=1 and B=2. */
static string_list opening_macros(const token *test, const token *end) {
    string_list macros = {0};
    for (const token *at = test; at < end && !same(at->symbol->text, "||"); at++) {
        bool is_negated = false;
        for (const token *before = at - 1; before >= test && before >= at - 3; before--)
            is_negated |= same(before->symbol->text, "!");
        if (at->kind != TOKEN_NAME || at->symbol->macro || is_negated ||
            same(at->symbol->text, "defined"))
            continue;
        bool has_value = at + 2 < end && same(at[1].symbol->text, "==");
        PUSH(macros,
             format("%.100s=%.100s", at->symbol->text, has_value ? at[2].symbol->text : "1"));
        if (has_value)
            at += 2;
    }
    return macros;
}

static void note_skipped(source_code *code, const branch_stack *open, const token *first,
                         const token *end) {
    EACH(branch, outer, *open) {
        if (!outer->test)
            continue;
        for (const token *at = first; at < end; at++)
            if (at->kind == TOKEN_NUMBER || at->kind == TOKEN_STRING)
                outer->numbers++;
        if (outer->numbers < SHORTEST_TABLE)
            return;
        string_list macros = opening_macros(outer->test, outer->test_end);
        if (macros.count && code->guards.count < MOST_GUARDS)
            PUSH(code->guards, macros);
        outer->test = NULL;
        return;
    }
}

/* A skipped block with a byte or a store to an array in it: whoever builds the driver may well
   define that macro. */
static void note_assumed(source_code *code, const branch_stack *open, const token *first,
                         const token *end) {
    bool has_byte = false;
    for (const token *at = first; at < end && at->file == 0; at++) {
        has_byte |= at->kind == TOKEN_NUMBER && starts_with(at->symbol->text, "0x");
        has_byte |= at + 2 < end && same(at->symbol->text, "]") &&
                    IS_ONE_OF(at[1].symbol->text, "=", "+=", "-=", "|=") &&
                    at[2].kind == TOKEN_NUMBER;
    }
    EACH(branch, outer, *open) {
        if (!has_byte || !outer->undefined)
            continue;
        PUSH(code->assumed, outer->undefined);
        outer->undefined = NULL;
    }
}

/* Only the innermost #if counts, since the outermost is mostly a header's guard. */
static void note_definition(const branch_stack *open, const token *name, const token *end) {
    if (!same(name->symbol->text, "define") || name + 1 == end || !name[1].symbol->macro ||
        !open->count)
        return;
    const token *tested = LAST(*open).rests_on;
    if (tested && (tested->symbol == name[1].symbol || !tested->symbol->macro))
        name[1].symbol->macro->rests_on = tested;
}

static bool starts_directive(const token *at) {
    return at->starts_line && same(at->symbol->text, "#");
}

static void run_file(preprocessor *p, int index) {
    token_list list = p->files.items[index].tokens;
    branch_stack open = {0};
    p->depth++;
    for (int at = 0, end; at < list.count && !p->code->gave_up; at = end) {
        const token *first = &list.items[at];
        bool is_directive = starts_directive(first), active = !open.count || LAST(open).active;
        for (end = at + 1;
             end < list.count &&
             !(is_directive ? list.items[end].starts_line : starts_directive(&list.items[end]));)
            end++;
        code_spend(p->code, end - at + open.count, first);
        if (!active) {
            note_skipped(p->code, &open, first, list.items + end);
            note_assumed(p->code, &open, first, list.items + end);
        }
        if (!is_directive && active)
            macros_expand(p->code, first, list.items + end, &p->code->tokens);
        else if (is_directive && end > at + 1 &&
                 !run_conditional(p->code, &open, first + 1, list.items + end) && active) {
            run_directive(p, index, first + 1, list.items + end);
            note_definition(&open, first + 1, list.items + end);
        }
    }
    p->depth--;
}

static const source *definitions_of(const string_list *predefined) {
    text lines = {0};
    EACH(const char *, item, *predefined) {
        int length = (int)strcspn(*item, "=");
        text_printf(&lines, "#define %.*s %s\n", length, *item,
                    (*item)[length] ? *item + length + 1 : "1");
    }
    source *file = NEW(source);
    *file = (source){.name = "<command line>", .text = text_string(&lines)};
    return file;
}

static void add_mark(source_code *code, const token *beside, const char *spelling) {
    token mark = *beside;
    mark.kind = TOKEN_MARK;
    mark.symbol = code_symbol(code, spelling, strlen(spelling));
    PUSH(code->tokens, mark);
}

/* A header may hold its table as a macro that nothing here uses. It becomes NAME = {...}; */
static void add_unused_macros(const preprocessor *p) {
    EACH(const token *, name, p->own_macros) {
        const macro *defined = (*name)->symbol->macro;
        if (!defined || defined->was_consulted || defined->takes_arguments)
            continue;
        const token *first = defined->body;
        const token *end = defined->body_end;
        while (first < end && !same(first->symbol->text, "{"))
            first++;
        while (end > first && !same(end[-1].symbol->text, "}"))
            end--;
        bool has_braces = first + 1 < end;
        PUSH(p->code->tokens, **name);
        add_mark(p->code, *name, "=");
        add_mark(p->code, *name, "{");
        macros_expand(p->code, has_braces ? first + 1 : defined->body,
                      has_braces ? end - 1 : defined->body_end, &p->code->tokens);
        add_mark(p->code, *name, "}");
        add_mark(p->code, *name, ";");
    }
}

/* Runs the file under the macros of the command line, and notes those that it looks at. */
static void run_with_definitions(preprocessor *p, const string_list *predefined) {
    run_file(p, 1);
    string_list names = {0};
    LIST(const macro *) given = {0};
    EACH(const char *, item, *predefined) {
        size_t length = strcspn(*item, "=(");
        PUSH(names, mem_copy(*item, length));
        PUSH(given, code_symbol(p->code, *item, length)->macro);
    }
    run_file(p, 0);
    add_unused_macros(p);

    for (int i = 0; i < given.count; i++)
        if (given.items[i] && given.items[i]->was_consulted)
            PUSH(*p->code->asked.macros_used, names.items[i]);
}

void preprocess(source_code *code, const string_list *predefined) {
    preprocessor p = {.code = code};
    bool has_directives = code->language <= LANGUAGE_DEVICETREE;
    PUSH(p.files, (included){code->asked.file->name, tokenize(code, code->asked.file), false});
    PUSH(p.files,
         (included){NULL,
                    tokenize(code, definitions_of(has_directives ? predefined : &(string_list){0})),
                    false});
    if (has_directives)
        run_with_definitions(&p, predefined);
    else
        code->tokens = p.files.items[0].tokens;
    code->preprocessor = mem_copy(&p, sizeof p);
    code_match_brackets(code);
}

void preprocess_more(source_code *code, const char *path) {
    int index = open_include(code->preprocessor, path);
    if (index >= 0)
        run_file(code->preprocessor, index);
}
