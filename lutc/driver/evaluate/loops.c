/* Loops. Those over an image, and those that wait, are cut short; those over a table are not. */
#include "driver/evaluate/parts.h"

enum {
    MOST_TURNS_ON_IMAGE = 16, /* enough to gather the pixels of one byte */
    MOST_SILENT_TURNS = LONGEST_KEPT_ARRAY + 1,
    MOST_TURNS_ON_GUESSES = 2,
    MOST_SILENT_WORK = 200000 /* by all loops together, since anything was sent */
};

/* The machine's counts at the start of a turn, and what the turns so far have done. */
typedef struct {
    long commands, image_uses, loops_cut, guesses;
    int steps, length;
    int turns, silent_turns, guessed_turns;
    bool is_endless; /* no known condition ends it */
} progress;

static void begin_turn(const machine *m, progress *so_far) {
    so_far->commands = m->now.commands;
    so_far->image_uses = m->now.image_uses;
    so_far->loops_cut = m->now.loops_cut;
    so_far->guesses = m->now.guesses;
    so_far->steps = m->now.made.steps.count;
    so_far->length = bus_length(m);
}

static bool is_going_nowhere(machine *m, syntax *tree, progress *so_far) {
    bool is_aside = !(effects_of(m, tree) & (EFFECT_SENDS | EFFECT_TABLE));
    bool sent_command = m->now.commands > so_far->commands;
    bool sent = m->now.made.steps.count > so_far->steps;
    bool used_image = m->now.image_uses > so_far->image_uses;
    bool cut_inner_loop = m->now.loops_cut > so_far->loops_cut;
    so_far->turns++;
    so_far->silent_turns = sent ? 0 : so_far->silent_turns + 1;
    if (m->now.guesses > so_far->guesses && (so_far->is_endless || is_aside))
        so_far->guessed_turns++;
    if (sent && !sent_command && m->now.is_in_image)
        return true;
    if (cut_inner_loop && (!sent || used_image))
        return !sent || so_far->turns > MOST_TURNS_ON_GUESSES;
    if (used_image && (!sent || sent_command) && so_far->turns > MOST_TURNS_ON_IMAGE)
        return true;
    if (!sent && m->code->work - m->now.work_at_last_step > MOST_SILENT_WORK)
        return true;
    if ((so_far->is_endless || is_aside) && so_far->turns > LONGEST_WRITE)
        return true;
    return so_far->guessed_turns >= MOST_TURNS_ON_GUESSES ||
           so_far->silent_turns > MOST_SILENT_TURNS;
}

static bool waits_for_busy(const machine *m, syntax *tree) {
    if (tree->left && (hints_of_syntax(m->code, tree->left) & HINT_BUSY))
        return true;
    return tree->body && (hints_of_syntax(m->code, tree->body) & HINT_BUSY) && !tree->other;
}

/* What the turns that are left out would have sent or assigned is unknown. */
static void cut_short(machine *m, syntax *tree, const progress *so_far, value reason) {
    bool sent_data = m->now.made.steps.count > so_far->steps &&
                     m->now.commands == so_far->commands &&
                     LAST(m->now.made.steps).kind == BUS_STEP_DATA;
    if (sent_data)
        bus_add(m, BUS_STEP_MORE, reason);
    else if (m->now.commands > so_far->commands && (effects_of(m, tree) & EFFECT_TABLE) &&
             !so_far->is_endless && !m->now.is_in_image && !waits_for_busy(m, tree))
        bus_add(m, BUS_STEP_UNREAD, reason);
    m->now.loops_cut++;
    if (m->now.pixel < 0 || !sent_data)
        place_forget(m, tree->body);
}

/* Each turn that is left is taken to send as many bytes as the last. */
static void count_turns_left(machine *m, const progress *so_far, int64_t turns) {
    if (m->now.commands == so_far->commands && turns < INT32_MAX)
        bus_count_unseen(m, turns * (bus_length(m) - so_far->length));
}

/* Of for (...; i < count; i++); 0 for any other loop. */
static int64_t turns_left(machine *m, const syntax *tree) {
    const syntax *test = tree->left;
    if (!test || !operator_is(test->operation, "<") || test->left->kind != SYNTAX_NAME ||
        !tree->other || (tree->other->kind != SYNTAX_STEP_AFTER))
        return 0;
    value reached = follow(m, test->left);
    value bound = follow(m, test->right);
    return reached.kind == VALUE_NUMBER && bound.kind == VALUE_NUMBER && reached.number >= 0 &&
                   bound.number > reached.number
               ? bound.number - reached.number
               : 0;
}

/* False if the body leaves the loop. */
static bool take_turn(machine *m, syntax *body) {
    m->now.loops_deep++;
    follow(m, body);
    m->now.loops_deep--;
    if (m->now.flow == FLOW_CONTINUE)
        m->now.flow = FLOW_ON;
    if (m->now.flow == FLOW_ON)
        return true;
    if (m->now.flow == FLOW_BREAK)
        m->now.flow = FLOW_ON;
    return false;
}

void follow_loop(machine *m, syntax *tree) {
    int locals = m->now.local_count;
    progress so_far = {.is_endless = !tree->left || tree->left->kind == SYNTAX_NUMBER};
    follow(m, tree->right);
    while (m->now.flow == FLOW_ON) {
        value asked = value_number(1, NULL);
        if (tree->left && (so_far.turns || !tree->tests_after))
            asked = follow(m, tree->left);
        int truth = decide_truth(m, asked);
        if (truth == 0)
            break;
        if (truth < 0 && so_far.turns) {
            cut_short(m, tree, &so_far, asked);
            break;
        }
        begin_turn(m, &so_far);
        if (!take_turn(m, tree->body))
            break;
        follow(m, tree->other);
        if (is_going_nowhere(m, tree, &so_far)) {
            count_turns_left(m, &so_far, turns_left(m, tree));
            cut_short(m, tree, &so_far, value_unknown(tree));
            break;
        }
    }
    if (!(effects_of(m, tree) & EFFECT_TABLE) && !tree->right && waits_for_busy(m, tree) &&
        m->now.flow != FLOW_STOP)
        bus_add(m, BUS_STEP_WAIT, value_unknown(tree));
    if (!machine_speaks(m, LANGUAGE_PYTHON))
        m->now.local_count = locals;
}

/* -1 if it is not known. */
static int64_t count_of(value over) {
    if (over.kind == VALUE_NUMBER) /* Go's range 10 */
        return GREATER(over.number, 0);
    if (over.kind != VALUE_RANGE)
        return value_length(over);
    int64_t span = over.step > 0 ? over.end - over.number : over.number - over.end;
    int64_t stride = over.step > 0 ? over.step : -(int64_t)over.step;
    return GREATER((span + stride - 1) / stride, 0);
}

static value item_for_turn(machine *m, syntax *tree, value over, int turn) {
    if (over.kind == VALUE_RANGE)
        return value_number(over.number + (int64_t)turn * over.step, NULL);
    if (over.kind == VALUE_NUMBER)
        return value_number(turn, NULL);
    if (over.kind == VALUE_ARRAY && turn < over.array->keys.count)
        return over.array->keys.items[turn];
    return list_index(m, tree, over, value_number(turn, NULL));
}

static void name_item(machine *m, syntax *names, value item, int turn) {
    bool declares = !machine_speaks(m, LANGUAGE_PYTHON);
    if (!machine_speaks(m, LANGUAGE_GO)) {
        place_assign(m, names, item, declares);
        return;
    }
    bool has_pair = names->kind == SYNTAX_LIST && names->items.count == 2;
    place_assign(m, has_pair ? names->items.items[0] : names, value_number(turn, NULL), true);
    if (has_pair)
        place_assign(m, names->items.items[1], item, true);
}

static void collect_item(machine *m, syntax *tree, value list) {
    int is_kept = tree->other ? decide_truth(m, follow(m, tree->other)) : 1;
    value one = value_new_array();
    value item = follow(m, tree->body);
    PUSH(one.array->items, item);
    machine_spend_cells(m, MOST_TURNS_ON_IMAGE);
    if (is_kept)
        list_extend(m, list, is_kept > 0 ? one : value_unknown(tree));
}

value follow_each(machine *m, syntax *tree) {
    value over = follow(m, tree->right);
    value collected = tree->kind == SYNTAX_COLLECT ? value_new_array() : value_unknown(tree);
    int64_t count = count_of(over);
    int locals = m->now.local_count;
    progress so_far = {0};
    for (int turn = 0; (count < 0 || turn < count) && m->now.flow == FLOW_ON; turn++) {
        if (!machine_speaks(m, LANGUAGE_PYTHON))
            m->now.local_count = locals;
        begin_turn(m, &so_far);
        name_item(m, tree->left, item_for_turn(m, tree, over, turn), turn);
        if (tree->kind == SYNTAX_COLLECT)
            collect_item(m, tree, collected);
        else if (!take_turn(m, tree->body))
            break;
        if (count < 0 || (is_going_nowhere(m, tree, &so_far) && turn + 1 < count)) {
            count_turns_left(m, &so_far, count - turn - 1);
            cut_short(m, tree, &so_far, value_derived(over, over, tree));
            list_extend(m, collected,
                        value_new_image(-1, list_index(m, tree, collected, value_number(0, NULL))));
            break;
        }
    }
    if (!machine_speaks(m, LANGUAGE_PYTHON))
        m->now.local_count = locals;
    return collected;
}
