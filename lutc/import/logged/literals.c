/* Lays out the literals of each list one after the other, and searches those runs. */
#include "import/logged/literals.h"

#include "base/parse.h"
#include "base/path.h"
#include "driver/bus/hints.h"
#include "driver/syntax/parser.h"
#include "driver/syntax/tokens.h"

#include <ctype.h>
#include <string.h>

enum {
    DEEPEST = 6,
    SHORTEST_MATCH = 6,
    MOST_FILES_BESIDE = 400,
    MOST_PLACES_LISTED = 6,
    TOKENS_BACK_TO_A_NAME = 16
};

typedef struct {
    source_code code;
    syntax_list literals; /* with NULL between two runs */
} scanned;

struct literal_index {
    const importer *run;
    scanned *own;
    LIST(const source *) beside;
    bool has_listed_files;
};

static int byte_of(const syntax *literal) {
    bool is_byte = literal && literal->kind == SYNTAX_NUMBER &&
                   literal->number.type.kind != NUMBER_REAL &&
                   (uint64_t)literal->number.whole <= UINT8_MAX;
    return is_byte ? (int)literal->number.whole : -1;
}

static void add_literals(scanned *in, syntax *tree, int depth, bool *is_taken) {
    while (tree->kind == SYNTAX_ENTRY || tree->kind == SYNTAX_ADDRESS)
        tree = tree->kind == SYNTAX_ENTRY ? tree->right : tree->left;
    if (tree->kind != SYNTAX_LIST || depth == DEEPEST) {
        PUSH(in->literals, byte_of(tree) >= 0 ? tree : NULL);
        return;
    }
    syntax_open_list(&in->code, tree);
    for (int at = tree->first; at < (tree->is_bytes ? tree->end : tree->first + 1); at++)
        is_taken[at] = true;
    EACH(syntax *, item, tree->items)
        add_literals(in, *item, depth + 1, is_taken);
}

static bool opens_numbers(const source_code *code, int at) {
    while (code->partners[at] > at)
        at++;
    return code->tokens.items[at].kind == TOKEN_NUMBER && code_is(code, at + 1, ",");
}

/* YAML's list of lines such as "- 0x80". Returns its last token. */
static int add_dashed_list(scanned *in, int at) {
    source_code *code = &in->code;
    syntax *list = NEW(syntax);
    *list = (syntax){.kind = SYNTAX_LIST, .first = at};
    for (; code_is(code, at, "-") && at + 1 < code->tokens.count &&
           code->tokens.items[at + 1].kind == TOKEN_NUMBER;
         at += 2) {
        syntax *item = parse_whole_expression((parser){.code = code, .at = at + 1, .end = at + 2});
        item->list = list;
        item->place = list->items.count;
        PUSH(list->items, item);
        PUSH(in->literals, item);
    }
    PUSH(list->items, NULL); /* so that it is never lengthened with commas */
    list->end = at;
    return GREATER(at - 1, list->first);
}

static void find_literals(scanned *in) {
    source_code *code = &in->code;
    bool *is_taken = NEW_ARRAY(bool, code->tokens.count + 1);
    for (int at = 0; at < code->tokens.count && !code->gave_up; at++) {
        const token *here = &code->tokens.items[at];
        parser p = {.code = code, .at = at, .end = code->tokens.count};
        if (is_taken[at])
            continue;
        if (code->partners[at] > at && opens_numbers(code, at))
            add_literals(in, parse_list(&p, NULL), 0, is_taken);
        else if (here->kind == TOKEN_STRING)
            add_literals(in, parse_strings(&p), 0, is_taken);
        else if (here->starts_line && code_is(code, at, "-"))
            at = add_dashed_list(in, at);
        else
            continue;
        PUSH(in->literals, NULL);
    }
    mem_free(is_taken);
}

static language language_for_tokens(const source *file) {
    const char *extension = path_extension(file->name);
    if (IS_ONE_OF(extension, ".yaml", ".yml", ".toml", ".rb"))
        return LANGUAGE_PYTHON; /* for its comments */
    return has_source_extension(file) ? driver_language(file) : LANGUAGE_C;
}

/* The driver's own tokens come too, since it may write to a table that stands elsewhere. */
static scanned *scan(const importer *run, const source *file) {
    scanned *made = NEW(scanned);
    source_request asked = {.file = file, .files = run->files, .log = NEW(diagnostics)};
    made->code = code_new(asked, language_for_tokens(file));
    made->code.tokens = tokenize(&made->code, file);
    if (file != run->file && language_for_tokens(run->file) == made->code.language) {
        token_list more = tokenize(&made->code, run->file);
        EACH(const token, one, more)
            PUSH(made->code.tokens, *one);
    }
    code_match_brackets(&made->code);
    find_literals(made);
    return made;
}

literal_index *literals_read(const importer *run) {
    literal_index *index = NEW(literal_index);
    index->run = run;
    index->own = scan(run, run->file);
    return index;
}

static void list_folder(literal_index *index, const char *folder) {
    const importer *run = index->run;
    string_list paths = files_in_folder(run->files, folder);
    EACH(const char *, path, paths) {
        source named = {.name = *path};
        bool may_hold_table = has_source_extension(&named) ||
                              same(path_extension(*path), path_extension(run->file->name));
        if (!may_hold_table || same(path_base(*path), path_base(run->file->name)) ||
            index->beside.count == MOST_FILES_BESIDE)
            continue;
        const source *file =
            files_read_once(run->files, *path, SOURCE_SIZE_LIMIT, &(diagnostics){0});
        if (file && file->text)
            PUSH(index->beside, file);
    }
}

static void list_files_beside(literal_index *index) {
    const char *name = index->run->file->name;
    if (index->has_listed_files)
        return;
    index->has_listed_files = true;
    list_folder(index, path_beside(name, ""));
    list_folder(index, path_beside(name, "include/"));
    list_folder(index, path_beside(name, "../include/"));
    EACH(const char *, folder, index->run->request->include_folders)
        list_folder(index, format("%s/", *folder));
}

/* How many of a table's bytes stand from there on: all, or all but zeros at the end of a list; else
 * 0. */
static int bytes_matched(const scanned *in, int first, const reg *table) {
    int count = 0;
    while (count < table->length && first + count < in->literals.count &&
           byte_of(in->literals.items[first + count]) == table->bytes[count])
        count++;
    if (count == table->length)
        return count;
    for (int rest = count; rest < table->length; rest++)
        if (table->bytes[rest])
            return 0;
    const syntax *last = count >= SHORTEST_MATCH ? in->literals.items[first + count - 1] : NULL;
    return last && in->literals.items[first]->place == 0 &&
                   last->place + 1 == last->list->items.count
               ? count
               : 0;
}

static const char *array_name(const scanned *in, const syntax *literal) {
    const syntax *list = literal->list;
    while (list->list)
        list = list->list;
    int at = list->first - 1;
    while (at > list->first - TOKENS_BACK_TO_A_NAME && at > 0 &&
           !IS_ONE_OF(code_text(&in->code, at), "=", ":"))
        at--;
    for (at--; at >= 0 && (!code_is_name(&in->code, at) || code_is(&in->code, at, "PROGMEM")); at--)
        if (in->code.partners[at] >= 0 && in->code.partners[at] < at)
            at = in->code.partners[at];
    return code_text(&in->code, at);
}

/* The name that --array gives for a register, or for any; NULL if it gives none. */
static const char *asked_array(const importer *run, int code) {
    EACH(const char *, asked, run->request->arrays) {
        const char *equals = strchr(*asked, '=');
        uint8_t asked_code;
        if (!equals)
            return *asked;
        if (parse_hex_byte(mem_copy(*asked, (size_t)(equals - *asked)), &asked_code) &&
            asked_code == code)
            return equals + 1;
    }
    return NULL;
}

typedef LIST(int) place_list;

static place_list places_of(const literal_index *index, const scanned *in, const reg *table) {
    place_list places = {0};
    const char *asked = asked_array(index->run, table->code);
    for (int first = 0; first < in->literals.count; first++) {
        const syntax *literal = in->literals.items[first];
        if (byte_of(literal) != table->bytes[0] ||
            in->code.tokens.items[literal->first].file != 0 || !bytes_matched(in, first, table) ||
            (asked && !same(array_name(in, literal), asked)))
            continue;
        PUSH(places, first);
    }
    return places;
}

static const char *describe_places(const scanned *in, const place_list *places, int code) {
    text listed = {0};
    for (int i = 0; i < LESSER(places->count, MOST_PLACES_LISTED); i++) {
        const syntax *literal = in->literals.items[places->items[i]];
        text_item(&listed, ", ",
                  format("%.60s at line %d", array_name(in, literal),
                         code_position_of(&in->code, literal->first).line));
    }
    return format("the bytes of table 0x%02X stand in %d places in %s: %s; say which is sent, with "
                  "--array %02x=NAME",
                  code, places->count, path_base(in->code.asked.file->name), listed.bytes, code);
}

static void add_origin(wave_origins *origins, const scanned *in, const reg *sent, int first,
                       int count) {
    register_origin found = {.code = sent->code};
    for (int i = 0; i < sent->length; i++)
        PUSH(found.bytes,
             (byte_origin){.value = sent->bytes[i],
                           .literal = i < count ? in->literals.items[first + i] : NULL});
    PUSH(origins->registers, found);
}

/* Vendors keep an SSD table's settings after it, in the same array. */
static void add_settings(wave_origins *origins, const scanned *in, const chip *part,
                         const regset *sent, int next) {
    const syntax *list =
        next > 0 && in->literals.items[next - 1] ? in->literals.items[next - 1]->list : NULL;
    EACH(const register_spec, spec, part->registers) {
        const reg *item = regset_find(sent, spec->code);
        if (spec->is_table || !item)
            continue;
        bool follows = list != NULL;
        for (int i = 0; i < item->length && follows; i++)
            follows = next + i < in->literals.count &&
                      byte_of(in->literals.items[next + i]) == item->bytes[i] &&
                      in->literals.items[next + i]->list == list;
        add_origin(origins, in, item, next, follows ? item->length : 0);
        if (follows)
            next += item->length;
    }
}

static bool is_blank(const reg *table) {
    for (int i = 0; i < table->length; i++)
        if (table->bytes[i])
            return false;
    return true;
}

static bool is_called_table(scanned *in, int place) {
    const char *name = array_name(in, in->literals.items[place]);
    return hints_of_name(&in->code, code_symbol(&in->code, name, strlen(name))) & HINT_TABLE;
}

/* NULL if the file lacks a table altogether. */
static wave_origins *find_in(const literal_index *index, scanned *in, const chip *part,
                             const regset *sent) {
    wave_origins *origins = NEW(wave_origins);
    *origins = (wave_origins){.code = &in->code, .is_from_log = true};
    int after_table = 0;
    EACH(const reg, table, *sent) {
        if (!chip_is_table(part, table->code))
            continue;
        place_list places = places_of(index, in, table);
        if (!places.count && !is_blank(table))
            return NULL;
        if (places.count > 1 && !origins->why_not_found && !is_blank(table))
            origins->why_not_found = describe_places(in, &places, table->code);
        /* Zeros are as likely a blank glyph, unless they are called a table. */
        if (places.count == 1 && is_blank(table) && !asked_array(index->run, table->code) &&
            !is_called_table(in, places.items[0]))
            places.count = 0;
        int count = places.count == 1 ? bytes_matched(in, places.items[0], table) : 0;
        add_origin(origins, in, table, count ? places.items[0] : 0, count);
        after_table = count && part->family == FAMILY_SSD ? places.items[0] + count : 0;
    }
    add_settings(origins, in, part, sent, after_table);
    return origins;
}

static bool is_word_part(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

static bool driver_names(const literal_index *index, const char *word) {
    const char *whole = index->run->file->text;
    for (const char *at = strstr(whole, word); *word && at; at = strstr(at + 1, word))
        if ((at == whole || !is_word_part(at[-1])) && !is_word_part(at[strlen(word)]))
            return true;
    return false;
}

static bool names_its_array(const literal_index *index, const scanned *in,
                            const wave_origins *found) {
    EACH(const register_origin, sent, found->registers)
        if (sent->bytes.count && sent->bytes.items[0].literal)
            return driver_names(index, array_name(in, sent->bytes.items[0].literal));
    return true;
}

/* Another panel's driver often has the same table, so a file counts only if this one names it or
   the array. `stranger` is set to one that does not count. */
static bool holds_for_driver(const literal_index *index, const source *file, const chip *part,
                             const regset *sent, const source **stranger) {
    arena scratch = {0};
    arena *outer = mem_enter(&scratch);
    scanned *in = scan(index->run, file);
    const wave_origins *found = find_in(index, in, part, sent);
    bool counts =
        found && (index->run->request->arrays.count || driver_names(index, path_stem(file->name)) ||
                  names_its_array(index, in, found));
    if (found && !counts)
        *stranger = file;
    mem_enter(outer);
    mem_release(&scratch);
    return counts;
}

static const char *why_nowhere(const literal_index *index, const source *stranger) {
    if (stranger)
        return format("its bytes stand in %s, but this driver names neither that file nor its "
                      "array; if it is the right one, give it with --array",
                      path_base(stranger->name));
    return format("its bytes stand nowhere in this file or those beside it as a run of literals%s; "
                  "-I gives other folders",
                  index->run->request->arrays.count ? " under the name that --array gives" : "");
}

wave_origins *literals_find(literal_index *index, const chip *part, const regset *sent) {
    wave_origins *found = find_in(index, index->own, part, sent);
    bool is_in_driver = found != NULL;
    string_list holders = {0};
    if (is_in_driver)
        PUSH(holders, index->run->file->name);
    const source *stranger = NULL;
    list_files_beside(index);
    EACH(const source *, file, index->beside) {
        if ((is_in_driver && !driver_names(index, path_stem((*file)->name))) ||
            !holds_for_driver(index, *file, part, sent, &stranger))
            continue;
        if (!found)
            found = find_in(index, scan(index->run, *file), part, sent);
        if (holders.count < MOST_PLACES_LISTED)
            PUSH(holders, (*file)->name);
    }
    if (!found) {
        found = NEW(wave_origins);
        *found = (wave_origins){.code = &index->own->code,
                                .is_from_log = true,
                                .why_not_found = why_nowhere(index, stranger)};
    } else if (holders.count > 1) {
        found->why_not_found = format("its bytes stand in several files: %s; name the right one in "
                                      "place of the driver, or its array with --array",
                                      join(&holders, ", "));
    }
    return found;
}

static int count_mentions(const source_code *code, const char *name) {
    int count = 0;
    EACH(const token, one, code->tokens)
        count += one->file == 0 && one->kind == TOKEN_NAME && same(one->symbol->text, name);
    return count;
}

const char *literals_unbuilt_twin(const literal_index *index, const source_code *built,
                                  const reg *table) {
    const scanned *own = index->own;
    place_list places = places_of(index, own, table);
    for (int i = 0;
         places.count > 1 && i < LESSER(places.count, MOST_PLACES_LISTED) && !is_blank(table);
         i++) {
        const char *name = array_name(own, own->literals.items[places.items[i]]);
        if (count_mentions(&own->code, name) > count_mentions(built, name))
            return name;
    }
    return NULL;
}
