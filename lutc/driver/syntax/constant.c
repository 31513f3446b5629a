/* Expressions that need no variables, as in #if and in devicetree. */
#include "driver/syntax/parser.h"

static bool fold(const syntax *tree, bool is_condition, number *result);

static bool fold_truth(const syntax *tree, bool is_condition, bool *holds) {
    number tested;
    if (!fold(tree, is_condition, &tested))
        return false;
    *holds = number_truth(tested) > 0;
    return true;
}

static bool fold_logic(const syntax *tree, bool is_condition, number *result) {
    bool holds;
    if (!fold_truth(tree->left, is_condition, &holds))
        return false;
    if (tree->kind == SYNTAX_CHOICE)
        return fold(holds ? tree->body : tree->other, is_condition, result);
    if (tree->kind == SYNTAX_NOT)
        holds = !holds;
    else if (holds == (tree->kind == SYNTAX_AND) && !fold_truth(tree->right, is_condition, &holds))
        return false;
    *result = number_of_truth(holds);
    return true;
}

static bool fold(const syntax *tree, bool is_condition, number *result) {
    number second;
    switch (tree->kind) {
    case SYNTAX_NUMBER: /* the preprocessor works in the widest type */
        *result = tree->number;
        return number_convert(result, (number_type){NUMBER_SIGNED, 64});
    case SYNTAX_NAME:
    case SYNTAX_CALL: /* such as __has_include(...) */
        *result = number_of(0, LANGUAGE_C);
        return is_condition;
    case SYNTAX_NEGATE:
        return fold(tree->left, is_condition, result) && number_negate(LANGUAGE_C, result);
    case SYNTAX_INVERT:
        return fold(tree->left, is_condition, result) && number_invert(LANGUAGE_C, result);
    case SYNTAX_BINARY:
        return fold(tree->left, is_condition, result) && fold(tree->right, is_condition, &second) &&
               number_apply(tree->operation, LANGUAGE_C, *result, second, result);
    case SYNTAX_NOT:
    case SYNTAX_AND:
    case SYNTAX_OR:
    case SYNTAX_CHOICE:
        return fold_logic(tree, is_condition, result);
    default:
        return false;
    }
}

bool syntax_constant(source_code *code, const token *first, const token *end, bool is_condition,
                     int64_t *result) {
    source_code alone = *code;
    alone.language = LANGUAGE_C;
    alone.outline = NULL;
    alone.tokens = (token_list){0};
    for (const token *at = first; at < end; at++)
        PUSH(alone.tokens, *at);
    code_match_brackets(&alone);
    number folded = {0};
    bool has_value =
        first < end &&
        fold(parse_whole_expression((parser){.code = &alone, .end = alone.tokens.count}),
             is_condition, &folded);
    *result = folded.whole;
    code->work = alone.work;
    code->gave_up = alone.gave_up;
    mem_free(alone.tokens.items);
    mem_free(alone.partners);
    return has_value;
}
