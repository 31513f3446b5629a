/* Copies an array that two registers or two waveforms read, so that one of them can change. */
#include "patch/rewrite.h"

#include "base/escape.h"

#include <string.h>

static bool changes(const compiled *wanted, const register_origin *sent) {
    const reg *item = regset_find(&wanted->registers, sent->code);
    for (int at = 0; item && at < item->length; at++)
        if (item->bytes[at] != (at < sent->bytes.count ? sent->bytes.items[at].value : 0))
            return true;
    return false;
}

static bool start_alike(const register_origin *a, const register_origin *b) {
    return a->bytes.count && b->bytes.count && a->bytes.items[0].literal &&
           a->bytes.items[0].literal == b->bytes.items[0].literal;
}

static bool must_stay_equal(const compiled *wanted, const register_origin *a,
                            const register_origin *b) {
    const reg *first = regset_find(&wanted->registers, a->code);
    const reg *second = regset_find(&wanted->registers, b->code);
    for (int at = 0; first && second && at < LESSER(first->length, second->length); at++)
        if (first->bytes[at] != second->bytes[at])
            return false;
    return true;
}

static bool is_shared(const compiled *host, const compiled *wanted, const compiled_list *others,
                      const register_origin *sent) {
    EACH(const register_origin, other, host->source->origins->registers)
        if (other < sent && start_alike(sent, other) && !must_stay_equal(wanted, sent, other))
            return true;
    if (!changes(wanted, sent))
        return false;
    EACH(const compiled *, wave, *others)
        for (int i = 0; (*wave)->source->origins && i < (*wave)->source->origins->registers.count;
             i++)
            if (start_alike(sent, &(*wave)->source->origins->registers.items[i]))
                return true;
    return false;
}

static const char *unused_name(source_code *code, const char *base, const compiled *host,
                               int command) {
    const char *suffix = format("%s_%02x", escape_identifier(host->source->name), command);
    const char *name =
        format("%s_%s", base, same(base, upper_case(base)) ? upper_case(suffix) : suffix);
    EACH(const source *, file, code->files)
        while (strstr((*file)->text, name))
            name = format("%s_new", name);
    return name;
}

static const char *between(const char *content, size_t from, size_t to) {
    return mem_copy(content + from, to - from);
}

/* A copy of a C++ class's array is a plain static one, which needs no change to the header. */
static const char *copy_of_declaration(const source_code *code, const syntax *list, int name_at,
                                       const char *name, size_t *end) {
    bool is_qualified = code_is(code, name_at - 1, "::");
    text_span named = span_of_token(code, name_at);
    const char *content = named.file->text;
    size_t start = line_start(content, named.from);
    *end = line_end(content, span_of_token(code, list->end - 1).to);
    const char *before =
        between(content, start, is_qualified ? span_of_token(code, name_at - 2).from : named.from);
    return escape_ascii(format("%s%s%s%s", is_qualified ? "static " : "", before, name,
                               between(content, named.to, *end)));
}

/* The use, and any sizeof beside it. */
static void rename_use(rewriting *made, const source_code *code, const syntax *via,
                       const char *name) {
    int line = code->tokens.items[via->end - 1].line;
    for (int at = via->end - 1;
         at < code->tokens.count && code->tokens.items[at].line == line && !code_is(code, at, ";");
         at++)
        if (code->tokens.items[at].symbol == via->name &&
            (at == via->end - 1 || IS_ONE_OF(code_text(code, at - 2), "sizeof", "len") ||
             code_is(code, at - 1, "sizeof")))
            rewriting_add(made, span_of_token(code, at), name, "the array's name");
}

static rewriting separate(const compiled *host, const register_origin *sent) {
    const wave_origins *origins = host->source->origins;
    source_code *code = origins->code;
    const syntax *list = outermost_list(sent->bytes.items[0].literal);
    const syntax *via = sent->bytes.items[0].via;
    int name_at = list ? list_name_token(code, list) : -1;
    rewriting made = {0};
    if (!via || name_at < 0 || !span_of_token(code, name_at).file ||
        span_of_token(code, name_at).file != span_of_token(code, list->end - 1).file) {
        rewriting_refuse(&made, host->source->at,
                         format("the array of table 0x%02X is used elsewhere too, and lutc cannot "
                                "give it a copy of its own",
                                sent->code));
        return made;
    }
    const char *name = unused_name(code, via->name->text, host, sent->code);
    size_t end;
    const char *copy = copy_of_declaration(code, list, name_at, name, &end);
    const source *file = span_of_token(code, name_at).file;
    if (name_at < via->first || code->language != LANGUAGE_C) {
        rewriting_add(&made, (text_span){file, end, end}, format("\n%s", copy), "the array");
    } else {
        const routine *function = origins_function_at(origins, via->first);
        text_span user = span_of_token(code, function ? function->at : via->first);
        user.from = user.to = user.file ? line_start(user.file->text, user.from) : 0;
        rewriting_add(&made, user, format("%s\n\n", copy), "the array");
    }
    rename_use(&made, code, via, name);
    rewriting_sort(&made);
    return made;
}

rewriting rewrite_shared(const compiled *host, const compiled *wanted,
                         const compiled_list *others) {
    EACH(const register_origin, sent, host->source->origins->registers)
        if (chip_is_table(wanted->target.chip, sent->code) && is_shared(host, wanted, others, sent))
            return separate(host, sent);
    return (rewriting){0};
}
