/* Looks up in the schema what an element or attribute may be. */
#include "device/schema_errors.h"

#include "base/suggest.h"

#include <string.h>

/* The text between `before` and the next `after`; NULL if there is no `before`. */
static const char *between(const char *string, const char *before, const char *after) {
    const char *start = strstr(string, before);
    if (!start)
        return NULL;
    start += strlen(before);
    const char *end = strstr(start, after);
    return mem_copy(start, end ? (size_t)(end - start) : strlen(start));
}

/* The schema's top-level definition called `name`; its node is NULL if there is none. */
static element definition_of(element schema, const char *name) {
    element child = xml_first(schema);
    while (child.node && !same(xml_text(child, "name", NULL), name))
        child = xml_next(child);
    return child;
}

typedef LIST(element) element_list;

/* Gathers the declarations of `kind`, "attribute" or "element", that apply directly to `owner`. */
static void gather(element schema, element owner, const char *kind, element_list *found) {
    static const char *const references[] = {"type", "base", "ref"};
    for (int i = 0; i < COUNT_OF(references); i++) {
        element other = definition_of(schema, xml_text(owner, references[i], NULL));
        if (other.node)
            gather(schema, other, kind, found);
    }
    for (element child = xml_first(owner); child.node; child = xml_next(child)) {
        if (xml_is(child, kind))
            PUSH(*found, child);
        else if (!xml_is(child, "element") && !xml_is(child, "attribute"))
            gather(schema, child, kind, found);
    }
}

static element_list declared_in(element schema, element owner, const char *kind) {
    element_list found = {0};
    if (owner.node)
        gather(schema, owner, kind, &found);
    return found;
}

static element find_named(const element_list *declarations, const char *name) {
    EACH(const element, declaration, *declarations)
        if (same(xml_text(*declaration, "name", NULL), name))
            return *declaration;
    return (element){0};
}

static string_list names_of(const element_list *declarations) {
    string_list names = {0};
    EACH(const element, declaration, *declarations)
        PUSH(names, xml_text(*declaration, "name", ""));
    return names;
}

static element declaration_of(element schema, element item) {
    element parent = xml_parent(item);
    if (!parent.node)
        return definition_of(schema, xml_name(item));
    element_list children = declared_in(schema, declaration_of(schema, parent), "element");
    return find_named(&children, xml_name(item));
}

static const char *type_in_words(const char *type) {
    static const struct {
        const char *type, *words;
    } known[] = {
        {"byte", "one byte in hex, such as 2c or 0x2c"},
        {"bytes", "bytes in hex, such as \"41 a8 32\""},
        {"count", "a whole number from 0 to 16384"},
        {"pixels", "a whole number from 1 to 4096"},
        {"number", "a number without a unit, such as -1.5"},
        {"numbers", "numbers with spaces between them"},
        {"positive", "a number above 0, without a unit"},
        {"duration", "a number from 0, without a unit"},
        {"id", "a name of letters, digits, '-', '_' and '.'"},
        {"identifier", "a name of small letters, digits and '_'"},
        {"xs:byte", "a whole number from -128 to 127"},
        {"xs:unsignedByte", "a whole number from 0 to 255"},
        {"xs:boolean", "true or false"},
    };
    for (int i = 0; i < COUNT_OF(known); i++)
        if (same(known[i].type, type))
            return known[i].words;
    return "a number in the range that the manual gives";
}

static const char *what_is_wanted(element declaration, const char *complaint) {
    const char *fixed = declaration.node ? xml_text(declaration, "fixed", NULL) : NULL;
    if (fixed)
        return format("%s, the only one that this lutc reads", fixed);
    const char *set = between(complaint, "of the set {", "}");
    if (set) {
        string_list choices = split(set, "', ");
        return format("one of %s", join(&choices, ", "));
    }
    const char *type = declaration.node ? xml_text(declaration, "type", NULL) : NULL;
    const char *most = between(complaint, "maximum value allowed ('", "'");
    if (!type && most)
        return format("at most %s", most);
    return type_in_words(type);
}

static void report_attribute(element schema, element item, const char *attribute,
                             const char *complaint, diagnostics *log) {
    element_list declared = declared_in(schema, declaration_of(schema, item), "attribute");
    element declaration = find_named(&declared, attribute);
    if (!declaration.node) {
        string_list names = names_of(&declared);
        diag_error(log, "description", xml_position(item), "<%s> has no attribute '%s'",
                   xml_name(item), attribute);
        diag_hint(log, "%s", suggest(attribute, &names, "its attributes"));
        return;
    }
    diag_error(log, "description", xml_position(item), "%s=\"%.60s\" in <%s> must be %s", attribute,
               xml_text(item, attribute, ""), xml_name(item),
               what_is_wanted(declaration, complaint));
}

static void report_unexpected(element schema, element item, diagnostics *log) {
    element parent = xml_parent(item);
    element_list declared = declared_in(schema, declaration_of(schema, parent), "element");
    string_list names = names_of(&declared);
    diag_error(log, "description", xml_position(item), "<%s> cannot stand in <%s>", xml_name(item),
               xml_name(parent));
    diag_hint(log, "%s", suggest(xml_name(item), &names, "it can hold"));
}

void schema_error_report(element schema, element item, const char *complaint, diagnostics *log) {
    position at = xml_position(item);
    const char *name = xml_name(item);
    const char *attribute = between(complaint, "', attribute '", "'");
    if (attribute) {
        report_attribute(schema, item, attribute, complaint, log);
    } else if (strstr(complaint, "required but missing")) {
        diag_error(log, "description", at, "<%s> needs the attribute '%s'", name,
                   between(complaint, "The attribute '", "'"));
    } else if (strstr(complaint, "not expected") && xml_parent(item).node) {
        report_unexpected(schema, item, log);
    } else if (strstr(complaint, "Missing child")) {
        element_list declared = declared_in(schema, declaration_of(schema, item), "element");
        string_list names = names_of(&declared);
        diag_error(log, "description", at, "<%s> needs at least one <%s>", name,
                   join(&names, "> or <"));
    } else if (strstr(complaint, "Character content")) {
        diag_error(log, "description", at, "<%s> holds loose text", name);
        diag_hint(log, "values go in attributes, and remarks between <!-- and -->");
    } else if (strstr(complaint, "Element content is not allowed")) {
        diag_error(log, "description", at, "<%s> cannot hold other elements", name);
        diag_hint(log, "end it with />");
    } else {
        diag_error(log, "description", at, "%s", complaint);
    }
}
