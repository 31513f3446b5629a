/* Compares what a user types with the names of panels. */
#include "device/panel_names.h"

#include "base/source.h"

#include <ctype.h>
#include <string.h>

/* "GxEPD2_213_B74" and "gxepd2 213-b74" are one name. */
static const char *plain_name(const char *name) {
    text plain = {0};
    for (; *name; name++)
        if (isalnum((unsigned char)*name))
            text_char(&plain, tolower((unsigned char)*name));
    return text_string(&plain);
}

/* Built-in descriptions are written alike, so a search of their text finds an attribute. */
static const char *attribute_in(const char *description, const char *start) {
    const char *value = strstr(description, start);
    if (!value)
        return "";
    value += strlen(start);
    return mem_copy(value, strcspn(value, "\""));
}

static bool has_name(const char *id, const char *plain) {
    const char *description = source_built_in(format("panels/%s.xml", id))->text;
    string_list names = split(attribute_in(description, " names=\""), ",");
    PUSH(names, id);
    PUSH(names, attribute_in(description, " title=\""));
    EACH(const char *, name, names)
        if (same(plain_name(*name), plain))
            return true;
    return false;
}

string_list panel_ids_named(const char *name) {
    const char *plain = plain_name(name);
    string_list all = source_built_in_names("panels");
    string_list found = {0};
    EACH(const char *, id, all)
        if (*plain && has_name(*id, plain))
            PUSH(found, *id);
    return found;
}

/* Sizes are typed as 2in9, 2.9inch, 2.9in or 2.9". */
static const char *plain_size(const char *word) {
    size_t whole = strspn(word, "0123456789");
    const char *rest = word + whole;
    if (!whole || !(*rest == '.' || starts_with(rest, "in")))
        return word;
    rest += *rest == '.' ? 1 : 2;
    size_t fraction = strspn(rest, "0123456789");
    if (!fraction || !IS_ONE_OF(rest + fraction, "", "in", "inch", "\""))
        return word;
    return format("%.*s.%.*s", (int)whole, word, (int)fraction, rest);
}

/* A number does not match inside a longer one, so that 2.1 does not find 2.13. */
static bool has_word(const char *known, const char *word) {
    size_t length = strlen(word);
    bool is_number = strspn(word, "0123456789.") == length;
    for (const char *at = known; (at = strstr(at, word)); at++) {
        bool has_digit_before = at > known && isdigit((unsigned char)at[-1]);
        if (!is_number || (!has_digit_before && !isdigit((unsigned char)at[length])))
            return true;
    }
    return false;
}

bool panel_matches(const panel *module, const char *query) {
    const char *known =
        lower_case(format("%s %s %s %s %dx%d %s", module->id, panel_summary(module),
                          join(&module->names, " "), join(&module->chip->aliases, " "),
                          module->width, module->height, module->has_red ? "red" : ""));
    string_list words = split(lower_case(query), " -_,");
    EACH(const char *, word, words)
        if (!has_word(known, plain_size(*word)))
            return false;
    return true;
}

const char *panel_summary(const panel *module) {
    text out = {0};
    text_printf(&out, "%-9s %3d x %3d  %-3s  %s", module->chip->id, module->width, module->height,
                module->has_red ? "bwr" : "bw", module->title);
    if (module->marks)
        text_printf(&out, "; %s", module->marks);
    return out.bytes;
}
