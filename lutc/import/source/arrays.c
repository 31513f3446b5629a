/* Finds where source gives a value a name, and which command the code sends each array after. */
#include "import/source/arrays.h"

#include "driver/syntax/parser.h"
#include "driver/syntax/tokens.h"
#include "import/source/values.h"

#include <string.h>

enum { LOOK_BACK = 48, LONGEST_TABLE = 256 };

const char *array_short_name(const byte_array *listed) {
    const char *name = listed->name;
    for (const char *c = name; *c; c++)
        if (*c == '.' || *c == ':')
            name = c + 1;
    return name;
}

void array_report_fault(const source_code *code, const byte_array *listed) {
    const token *fault = listed->fault;
    diagnostics *log = code->asked.log;
    position at = code_position(code, fault);
    if (fault->kind == TOKEN_MISSING_FILE) {
        diag_error(log, "input", at, "%s includes %.100s, which was not found", listed->name,
                   fault->symbol->text);
        diag_hint(log, "give its folder with -I");
    } else if (fault->kind == TOKEN_NAME) {
        diag_error(log, "input", at, "%s uses '%.100s', which has no single constant value here%s",
                   listed->name, fault->symbol->text,
                   fault->symbol->macro ? ": the macro refers to itself" : "");
        diag_hint(log, "pass -D %.100s=VALUE, or -I with the folder of the header that defines it",
                  fault->symbol->text);
    } else {
        diag_error(log, "input", at, "%s has an element at '%.40s' that is not a byte",
                   listed->name, fault->symbol->text);
    }
}

/* What stands before the = of a value. */
typedef struct {
    const char *name;
    declared_type type; /* with the sizes in its brackets alone */
} declarator;

static int opener_of(const source_code *code, int close) {
    return close >= 0 && code->partners[close] < close ? code->partners[close] : -1;
}

/* name[2][42] PROGMEM __attribute__((...)), read backwards from its last token. */
static int c_declarator(source_code *code, int last, declarator *declared) {
    if (code_is_name(code, last) && code_is(code, last - 1, "]") && code_is(code, last - 2, "[") &&
        parser_is_type_name(code, last - 3))
        return last; /* C#'s byte[] name */
    for (int at = last, steps = 0; at >= 0 && steps < 4; steps++) {
        if (code_is(code, at, "]"))
            last = at;
        if (code_is(code, at, ")") && opener_of(code, at) > 0)
            at = opener_of(code, at) - 2;
        else if (code_is_name(code, at))
            at--;
        else
            break;
    }
    last -= code_is(code, last, "PROGMEM");
    int sizes_end = last;
    while (code_is(code, last, "]") && opener_of(code, last) > 0)
        last = opener_of(code, last) - 1;
    for (int open = last + 1; open < sizes_end; open = code->partners[open] + 1) {
        parser inside = {.code = code, .at = open + 1, .end = code->partners[open]};
        PUSH(declared->type.sizes, inside.at < inside.end ? parse_whole_expression(inside) : NULL);
    }
    return last;
}

/* "NAME: type =" in Rust and Python, and "var NAME type =" in Go. */
static int typed_declarator(const source_code *code, int last) {
    for (int at = last, steps = 0; at > 0 && steps < 12; at--, steps++) {
        if (opener_of(code, at) >= 0 && !code_is(code, at, "}"))
            at = opener_of(code, at);
        if (code_is(code, at, "var") ||
            (code_is(code, at, "const") && code->language == LANGUAGE_GO))
            return at + 1;
        if (code_is(code, at, ":") && code_is_name(code, at - 1) && at < last)
            return at - 1;
        if (code->tokens.items[at].starts_line ||
            IS_ONE_OF(code_text(code, at), ";", "{", "}", ",", "("))
            break;
    }
    return last;
}

static int declarator_before(source_code *code, int mark, declarator *declared) {
    if (mark < 1)
        return -1;
    int name;
    if (code->language == LANGUAGE_C)
        name = c_declarator(code, mark - 1, declared);
    else
        name = typed_declarator(code, mark - 1);
    /* tables["mono"] = [...] */
    if (code->language == LANGUAGE_PYTHON && code_is(code, name, "]") &&
        code_is(code, name - 2, "[") && code_is_name(code, name - 3) &&
        code->tokens.items[name - 1].kind == TOKEN_STRING) {
        byte_list key = token_string_bytes(&code->tokens.items[name - 1]);
        declared->name = format("%.100s.%.100s", code_text(code, name - 3),
                                (const char *)mem_copy(key.items, (size_t)key.count));
    }
    if (!code_is_name(code, name))
        return -1;
    if (code_is(code, name - 1, "::") && code_is_name(code, name - 2))
        declared->name = format("%.100s::%.100s", code_text(code, name - 2), code_text(code, name));
    else
        declared->name = code_text(code, name);
    return name;
}

static bool assigns(const source_code *code, int at) {
    return code_is(code, at, "=") || code_is(code, at, ":=");
}

static const char *function_named_at(const source_code *code, int at) {
    if (IS_ONE_OF(code_text(code, at - 1), "def", "fn") && code_is_name(code, at))
        return code_text(code, at);
    bool has_body = code_is(code, at + 1, "(") && code->partners[at + 1] > at &&
                    code_is(code, code->partners[at + 1] + 1, "{");
    if (has_body && code_is_name(code, at) &&
        !IS_ONE_OF(code_text(code, at), "if", "for", "while", "switch"))
        return code_text(code, at);
    return NULL;
}

static bool sends_command(const char *name) {
    char *lower = lower_case(name);
    bool found = strstr(lower, "command") || strstr(lower, "cmd") || strstr(lower, "writereg") ||
                 strstr(lower, "write_reg") || same(lower, "lut");
    mem_free(lower);
    return found;
}

/* The first argument of the call at `at` that is a byte, or -1. */
static int command_of_call(collector *found, int at) {
    source_code *code = found->code;
    int close = code->partners[at + 1];
    for (int first = at + 2, tries = 0, comma; first < close && tries < 2;
         first = comma + 1, tries++) {
        comma = values_skip_to(code, first, close, ",");
        if (code_is(code, first + 1, ":")) /* a label */
            first += 2;
        int64_t number_given = values_number(found, first, comma);
        if (number_given >= 0 && number_given <= UINT8_MAX)
            return (int)number_given;
    }
    return -1;
}

static bool is_command_call(const source_code *code, int at) {
    return code_is_name(code, at) && code_is(code, at + 1, "(") &&
           sends_command(code_text(code, at));
}

/* command(LUT_VCOM, {...}): the list is named after its function and its command. */
static void collect_argument(collector *found, int call, const char *function) {
    source_code *code = found->code;
    int close = code->partners[call + 1];
    for (int comma = values_skip_to(code, call + 2, close, ","); comma < close;
         comma = values_skip_to(code, comma + 1, close, ",")) {
        int at = comma + (code_is(code, comma + 2, ":") ? 3 : 1);
        bool is_literal = !code_is_name(code, at) || code_is(code, at + 1, "(") ||
                          code_is(code, at + 2, "fromList");
        int index = -1;
        if (is_literal && !found->recorded[at])
            index =
                values_read(found, &at, close,
                            format("%.100s.%.100s", function, code_text(code, comma - 1)), NULL);
        if (index >= 0)
            found->arrays.items[index].command = command_of_call(found, call);
    }
}

/* A global's whole type is in the outline. */
static const declared_type *type_at(source_code *code, int name, int at,
                                    const declarator *declared) {
    const meaning *known = name >= 0 ? code->tokens.items[name].symbol->meaning : NULL;
    for (int i = 0; known && i < known->variables.count && code_spend(code, 1, NULL); i++) {
        const syntax *global = known->variables.items[i]->declared;
        if (global && global->right && global->right->first == at && code->language == LANGUAGE_C)
            return global->type;
    }
    bool is_declaration =
        code_is_name(code, name - 1) || IS_ONE_OF(code_text(code, name - 1), "*", "::", ",");
    return declared->type.sizes.count && is_declaration
               ? mem_copy(&declared->type, sizeof declared->type)
               : NULL;
}

/* Returns the last token that needs no further look. */
static int collect_at(collector *found, int mark, const char *function) {
    source_code *code = found->code;
    declarator declared = {0};
    bool is_brace_init = code->language == LANGUAGE_C && code_is(code, mark, "{") &&
                         (code_is(code, mark - 1, "]") || code_is(code, mark - 1, "PROGMEM"));
    bool is_field = code->language > LANGUAGE_PYTHON && code_is(code, mark, ":") &&
                    IS_ONE_OF(code_text(code, mark - 2), "{", ",");
    int at = is_brace_init ? mark : mark + 1;
    int name = -1;
    if (code_is(code, mark, "return"))
        declared.name = function;
    else if (assigns(code, mark) || is_brace_init || is_field)
        name = declarator_before(code, mark, &declared);
    int index = -1;
    if (declared.name && !found->recorded[at])
        index = values_read(found, &at, code->tokens.count, declared.name,
                            type_at(code, name, at, &declared));
    if (index >= 0 && name >= 0)
        code->tokens.items[name].symbol->array = index + 1;
    return index >= 0 && !found->arrays.items[index].fault ? at - 1 : mark;
}

/* After the use of an array at `at`: "42 - sizeof(lut)" pads it, and the last command sends it. */
static void note_use(collector *found, int at, byte_array *listed) {
    source_code *code = found->code;
    if (code_is(code, at - 2, "sizeof")) {
        int64_t padded = code_is(code, at - 3, "-") ? values_number(found, at - 4, at - 3) : -1;
        while (padded <= LONGEST_TABLE && listed->bytes.count < padded)
            PUSH(listed->bytes, 0);
        return;
    }
    for (int back = at - 1;
         listed->command < 0 && back > at - LOOK_BACK && back >= 0 && code_spend(code, 2, NULL);
         back--) {
        if (code_is(code, back, "}") || function_named_at(code, back))
            return;
        if (is_command_call(code, back)) {
            listed->command = command_of_call(found, back);
            return;
        }
    }
}

array_list arrays_find(source_code *code, int end) {
    collector found = {.code = code,
                       .m = machine_new(code->outline, (observer){0}),
                       .recorded = NEW_ARRAY(bool, code->tokens.count + 2)};
    const char *function = "code";
    for (int at = 0; at < end && !code->gave_up; at++) {
        if (function_named_at(code, at)) /* shortened, as any number of arrays can take the name */
            function = format("%.200s", function_named_at(code, at));
        if (is_command_call(code, at))
            collect_argument(&found, at, function);
        else
            at = collect_at(&found, at, function);
    }
    for (int at = 0; at < end && !code->gave_up; at++) {
        int known = code->tokens.items[at].symbol->array;
        /* NOLINTNEXTLINE(clang-analyzer-core.NullDereference): known counts from 1 */
        if (known && (at < found.arrays.items[known - 1].token - 16 ||
                      at > found.arrays.items[known - 1].token))
            note_use(&found, at, &found.arrays.items[known - 1]);
    }
    return found.arrays;
}
