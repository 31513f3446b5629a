/* switch in C, C#, Dart and Go, and match in Rust. */
#include "driver/syntax/parser.h"

static int next_label(const parser *cases, int from) {
    return LESSER(parser_find(cases, from, "case"), parser_find(cases, from, "default"));
}

static syntax *parse_labelled_case(parser *cases) {
    syntax *made = parser_node(cases, SYNTAX_CASE, cases->at);
    int colon = parser_find(cases, cases->at, ":");
    if (parser_sees(cases, "case"))
        made->items = parse_items(parser_within(cases, cases->at + 1, colon));
    int first = LESSER(colon + 1, cases->end);
    cases->at = next_label(cases, first);
    made->body = parse_statements(parser_within(cases, first, cases->at));
    made->body->has_no_scope = true;
    return made;
}

/* A | B => body, */
static syntax *parse_arm(parser *arms) {
    syntax *made = parser_node(arms, SYNTAX_CASE, arms->at);
    parser patterns = parser_within(arms, arms->at, parser_find(arms, arms->at, "=>"));
    bool takes_anything = parser_sees(&patterns, "_") && patterns.end == patterns.at + 1;
    while (!takes_anything && patterns.at < patterns.end) {
        int bar = parser_find(&patterns, patterns.at, "|");
        PUSH(made->items, parse_whole_expression(parser_within(arms, patterns.at, bar)));
        patterns.at = bar + 1;
    }
    arms->at = LESSER(patterns.end + 1, arms->end);
    if (parser_sees(arms, "{")) {
        made->body = parse_statements(parser_enter(arms));
    } else {
        int comma = parser_find(arms, arms->at, ",");
        made->body = parse_statements(parser_within(arms, arms->at, comma));
        arms->at = comma;
    }
    parser_take(arms, ",");
    return made;
}

syntax *parse_switch(parser *p) {
    syntax *made = parser_node(p, SYNTAX_SWITCH, p->at - 1);
    parser head = parser_take_head(p);
    made->left =
        head.at < head.end ? parse_whole_expression(head) : parser_number(p, 1, made->first);
    made->falls_through = parser_speaks(p, LANGUAGE_C);
    parser cases = parser_enter(p);
    bool is_match = parser_speaks(p, LANGUAGE_RUST);
    if (!is_match)
        cases.at = next_label(&cases, cases.at);
    while (cases.at < cases.end && !p->code->gave_up)
        PUSH(made->items, is_match ? parse_arm(&cases) : parse_labelled_case(&cases));
    made->end = p->at;
    return made;
}
