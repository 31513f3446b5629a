/* Loops are followed turn by turn. One that sends an image, runs too long or depends on an unknown
   is cut short: the turns that remain are then followed as one, under a doubt, until they make
   nothing more unknown. */
#include "driver/evaluate/parts.h"

#include <limits.h>

enum {
    MOST_TURNS = 2 * LONGEST_KEPT_ARRAY + 8,
    MOST_WORK_IN_A_CALL = 800000,
    MOST_SILENT_WORK = 400000, /* since anything was sent */
    MOST_IMAGE_WORK = 3000,    /* in a loop that works on pixels */
    ROWS_FOLLOWED = 3,         /* of an image that is sent with commands for each row */
    FEWEST_ROWS = 16,
    ENDLESS_TURNS = 2,
    MOST_ROUNDS = 24
};

typedef struct {
    loop_run run;
    value over;       /* that SYNTAX_EACH goes through */
    bool is_numbered; /* each item comes with its index */
    int64_t turn;
    int image_turns; /* in a row */
    long work_at_start;
} loop;

static bool has_word(const machine *m, const syntax *tree, word_list words) {
    m->code->work += (tree->end - tree->first) / 8;
    for (int at = tree->first; at < tree->end; at++)
        if (word_index(words, code_text(m->code, at)) >= 0)
            return true;
    return false;
}

static bool is_comprehension(const syntax *tree) {
    while (tree && (tree->kind == SYNTAX_EACH || tree->kind == SYNTAX_IF))
        tree = tree->body;
    return tree && tree->kind == SYNTAX_GATHER;
}

static bool is_enumerate(machine *m, syntax *tree) {
    return speaks(m, LANGUAGE_PYTHON) && tree->kind == SYNTAX_CALL && tree->items.count == 1 &&
           tree->left->kind == SYNTAX_NAME && same(tree->left->name->text, "enumerate") &&
           follow(m, tree->left).kind == VALUE_LIBRARY;
}

static void begin_each(machine *m, loop *going) {
    syntax *tree = going->run.tree;
    going->is_numbered = is_enumerate(m, tree->right);
    going->over = follow(m, going->is_numbered ? tree->right->items.items[0] : tree->right);
    if (going->over.kind == VALUE_RECORD) /* its class says what going through it does */
        forget_contents(m, going->over, value_unknown(tree->right));
    /* At the top level too, [v for v in a] leaves a global v alone. */
    if (is_comprehension(tree))
        place_assign(m, tree->left, value_unknown(tree), true);
}

/* In Rust, "*byte" shows that the items are references. */
static bool is_dereferenced(const machine *m, const syntax *tree) {
    for (int at = tree->body->first; at < tree->body->end; at++)
        if (code_is(m->code, at, "*") && m->code->tokens.items[at + 1].symbol == tree->left->name &&
            m->code->tokens.items[at - 1].kind == TOKEN_MARK && !code_is(m->code, at - 1, ")"))
            return true;
    return false;
}

static void bind_item(machine *m, const loop *going, bool is_remainder) {
    syntax *tree = going->run.tree;
    value over = going->over;
    value index = is_remainder ? value_unknown(tree) : whole_number(m, going->turn);
    value item = item_in_turn(m, tree, over, going->turn);
    cell *shared = is_remainder ? NULL : value_cell(over, going->turn);
    if (is_remainder && over.kind != VALUE_UNKNOWN && !value_is_bulk(over)) {
        note_escape(m, over);
        item = value_unknown(tree);
    }
    const declared_type *type = type_resolve(m, tree->type);
    /* In Go, "for i := range a" gives the index, and "for i, b := range a" both. */
    if (speaks(m, LANGUAGE_GO)) {
        item = tree->left->kind == SYNTAX_LIST ? array_pair(m, index, item) : index;
    } else if (going->is_numbered) {
        item = array_pair(m, index, item);
    } else if (speaks(m, LANGUAGE_RUST) && shared && item.kind == VALUE_NUMBER &&
               is_dereferenced(m, tree)) {
        item = pointer_to(m, shared);
        item.array->is_reference = true;
        item.via = over.via;
    }
    if (!type || !tree->left->name) {
        if (type && type->is_reference && !type->is_const) /* auto &[a, b] */
            forget_contents(m, over, item = value_unknown(tree));
        place_assign(m, tree->left, item, !speaks(m, LANGUAGE_PYTHON));
    } else if (type->is_reference) {
        argument referred = {.held = item, .written = tree->left, .cell = shared};
        if (!shared)
            referred.within = over;
        name_declare(m, tree->left->name, place_refer(m, referred, type));
    } else {
        name_declare(m, tree->left->name, initialise_with(m, type, item, tree->left));
    }
}

static value goes_on(machine *m, const loop *going) {
    syntax *tree = going->run.tree;
    if (tree->kind == SYNTAX_EACH) {
        value over = going->over;
        int64_t count = value_is_whole(over) ? over.number.whole : item_count(over);
        if (count >= 0)
            return value_truth(going->turn < count);
        value reason = value_is_bulk(over) ? over.array->cells.items[0]->held : over;
        value asked = value_derived(reason, reason, tree->right);
        asked.blame = over.blame ? over.blame : asked.blame;
        return asked;
    }
    if (!tree->left || (tree->tests_after && going->turn == 0))
        return value_truth(true);
    return follow_condition(m, tree->left);
}

static void take_turn(machine *m, loop *going, bool is_remainder) {
    syntax *tree = going->run.tree;
    local *outer = m->now.frame->scope->latest;
    doubt_mark before = doubt_open(m);
    if (tree->kind == SYNTAX_EACH)
        bind_item(m, going, is_remainder);
    if (tree->body && tree->body->kind != SYNTAX_BLOCK)
        m->now.frame->at = tree->body->first;
    follow(m, tree->body);
    if (!speaks(m, LANGUAGE_PYTHON))
        leave_scope(m, outer);
    doubt_close(m, before, FLOW_CONTINUE);
    follow(m, tree->other);
    going->turn++;
}

static void take_doubtful_turn(machine *m, loop *going, bool is_remainder) {
    doubt_begin(m, going->run.tree);
    take_turn(m, going, is_remainder);
    if (m->now.flow == FLOW_GOTO) /* what stands at its label may never be followed */
        forget_in_body(m, NULL, going->run.tree);
    doubt_absorb(m);
    if (going->run.tree->kind == SYNTAX_LOOP)
        goes_on(m, going);
    doubt_absorb(m);
}

/* One round is not enough for "a = b; b = c; c = i;", where each makes one more unknown. */
static void follow_remainder(machine *m, loop *going) {
    syntax *tree = going->run.tree;
    unsigned left_before = m->now.may_have_left;
    doubt_mark before = doubt_open(m);
    m->now.in_remainder++;
    int first_born = m->now.doubts + 1;
    int oldest = m->now.oldest_changed;
    for (int round = 0; !m->code->gave_up; round++) {
        m->now.oldest_changed = INT_MAX;
        if (round < MOST_ROUNDS)
            take_doubtful_turn(m, going, true);
        else
            forget_named(m, tree, tree);
        oldest = LESSER(oldest, m->now.oldest_changed);
        if (m->now.oldest_changed >= first_born || round == MOST_ROUNDS)
            break;
    }
    m->now.oldest_changed = oldest;
    m->now.in_remainder--;
    /* A split loop cannot be split further, so it is taken not to leave its function. */
    if (doubt_is_split(m, tree) && !before.doubt.number && !going->run.is_endless)
        m->now.may_have_left &= FLOW_BREAK | left_before;
    doubt_close(m, before, 0);
}

/* How far a loop such as "i < n" or "n--" is from its end; -1 if that is not plain. */
static int64_t distance_left(machine *m, const loop *going) {
    syntax *test = going->run.tree->left;
    if (going->run.tree->kind == SYNTAX_EACH)
        return item_count(going->over) < 0 ? -1 : item_count(going->over) - going->turn;
    if (!test)
        return -1;
    syntax *ends[] = {test, NULL};
    if (test->kind == SYNTAX_BINARY && operation_compares(test->operation)) {
        ends[0] = test->left;
        ends[1] = test->right;
    }
    int64_t at[] = {0, 0};
    for (int i = 0; i < COUNT_OF(ends) && ends[i]; i++) {
        syntax *end = ends[i]->kind == SYNTAX_ASSIGN ? ends[i]->left : ends[i];
        value reached = syntax_is_pure(m->code, end) ? follow(m, end) : value_unknown(NULL);
        if (!value_is_whole(reached) || (uint64_t)reached.number.whole > INT32_MAX)
            return -1;
        at[i] = reached.number.whole;
    }
    bool is_inclusive =
        test->operation == OPERATION_AT_MOST || test->operation == OPERATION_AT_LEAST;
    return GREATER(at[0] - at[1], at[1] - at[0]) + is_inclusive;
}

/* The state before a turn, to tell what the turn did. */
typedef struct {
    output output;
    long image_uses, loops_cut;
} milestone;

static milestone milestone_of(const machine *m) {
    return (milestone){m->now.output, m->now.image_uses, m->now.loops_cut};
}

static bool should_cut(machine *m, loop *going, const milestone *before) {
    const output *sent = &m->now.output;
    bool sent_image = sent->is_image && sent->length > before->output.length;
    bool has_commands = sent->commands > before->output.commands;
    bool is_silent = sent->events == before->output.events;
    going->image_turns =
        sent_image || m->now.loops_cut > before->loops_cut ? going->image_turns + 1 : 0;
    /* "for (...) send_data(image[i]);" is cut as soon as it is seen to send an image. */
    if (going->turn >= MOST_TURNS || (sent_image && !has_commands) ||
        m->code->work - m->now.work_at_call > MOST_WORK_IN_A_CALL)
        return true;
    /* An address before each row is cut too, but a loop over a few planes or passes is not. */
    if (has_commands)
        return going->image_turns >= FEWEST_ROWS ||
               (going->image_turns >= ROWS_FOLLOWED && distance_left(m, going) >= FEWEST_ROWS);
    /* Converting a picture is cut early. Working out a table is given much longer. */
    long work = m->code->work - GREATER(going->work_at_start, m->now.work_at_last_event);
    bool works_on_pixels = m->now.image_uses > before->image_uses || going->image_turns;
    return is_silent && work > (works_on_pixels ? MOST_IMAGE_WORK : MOST_SILENT_WORK);
}

/* One more turn shows how far each takes the loop, and how much each sends. */
static void cut_short(machine *m, loop *going) {
    int64_t distance = distance_left(m, going);
    int64_t length = m->now.output.length;
    if (decide_truth(m, goes_on(m, going)) == 0)
        return;
    if (distance > 0) {
        take_turn(m, going, false);
        int64_t left = distance_left(m, going);
        if (left == 0 || m->now.flow != FLOW_ON) {
            if (left == 0 && decide_truth(m, goes_on(m, going)) != 0)
                follow_remainder(m, going);
            return;
        }
        int64_t stride = distance - left;
        if (left > 0 && stride > 0 && m->now.output.length - length < INT32_MAX)
            m->now.output.length += (left + stride - 1) / stride * (m->now.output.length - length);
    }
    m->now.loops_cut++;
    /* A sample is the last value stored, which the remainder would only make unknown. */
    if (!m->now.samples_pixels)
        follow_remainder(m, going);
}

/* Once a loop on an unknown is seen to send something, it is taken to make at least one turn. */
static void follow_unknown_turns(machine *m, loop *going, value asked) {
    syntax *tree = going->run.tree;
    long events = m->now.output.events;
    bool is_first = going->turn == 0;
    if (is_first && (doubt_may_decide(m, tree) || (m->now.samples_pixels && !asked.is_awaited))) {
        take_turn(m, going, false);
        if (m->now.flow != FLOW_ON || m->now.samples_pixels)
            return;
    } else if (!m->now.in_remainder && (is_first || m->now.may_have_left)) {
        doubt_mark before = doubt_open(m);
        take_doubtful_turn(m, going, !is_first);
        doubt_close(m, before, 0);
    }
    if (m->now.flow == FLOW_ON && !m->now.samples_pixels)
        follow_remainder(m, going);
    if (m->now.output.events > events || value_holds_cells(going->over))
        machine_demand(m, asked);
}

static void follow_turns(machine *m, loop *going) {
    syntax *tree = going->run.tree;
    /* The "for (;;)" of main() is followed for its first refresh and its second. */
    bool never_ends = going->run.is_endless &&
                      !has_word(m, tree, WORDS("break", "return", "goto", "raise", "throw"));
    while (m->now.flow == FLOW_ON && !(never_ends && going->turn == ENDLESS_TURNS)) {
        value asked = goes_on(m, going);
        int truth = decide_truth(m, asked);
        /* In "while (gpio_get(BUSY))" the chip is taken to be ready, so no timeout runs out. */
        if (truth == 0 || m->now.flow != FLOW_ON ||
            (truth < 0 && asked.is_awaited && tree->kind == SYNTAX_LOOP))
            return;
        bool may_have_ended = m->now.may_have_left && tree->kind == SYNTAX_LOOP;
        if (truth < 0 || may_have_ended || m->now.in_remainder) {
            follow_unknown_turns(m, going, asked);
            break;
        }
        milestone before = milestone_of(m);
        take_turn(m, going, false);
        if (m->now.flow == FLOW_ON && should_cut(m, going, &before)) {
            cut_short(m, going);
            break;
        }
    }
    /* What follows an endless loop is never reached. */
    if (going->run.is_endless && m->now.flow == FLOW_ON && !(m->now.may_have_left & FLOW_BREAK))
        m->now.flow = FLOW_RETURN;
}

void follow_loop(machine *m, syntax *tree) {
    local *outer = m->now.frame->scope->latest;
    loop going = {.run = {.outer = m->now.loop, .tree = tree, .frame = m->now.frame},
                  .work_at_start = m->code->work};
    if (tree->kind == SYNTAX_EACH) {
        begin_each(m, &going);
    } else {
        follow(m, tree->right);
        going.run.is_endless = !tree->left || (tree->left->kind == SYNTAX_NUMBER &&
                                               number_truth(tree->left->number) > 0);
    }
    m->now.loop = &going.run;
    doubt_mark before = doubt_open(m);
    follow_turns(m, &going);
    m->now.loop = going.run.outer;
    if (going.over.kind == VALUE_ARRAY && going.over.array->kind == ARRAY_ITERATOR)
        going.over.array->is_spent = true;
    /* A break in the else clause belongs to the loop around this one. */
    bool completes = m->now.flow == FLOW_ON;
    bool may_have_broken = m->now.may_have_left & FLOW_BREAK;
    syntax *cause = m->now.doubt.site;
    doubt_close(m, before, FLOW_BREAK);
    if (completes && tree->completed) {
        before = doubt_open(m);
        if (may_have_broken)
            doubt_begin(m, cause);
        follow(m, tree->completed);
        if (may_have_broken)
            doubt_absorb(m);
        doubt_close(m, before, 0);
    }
    if (!speaks(m, LANGUAGE_PYTHON))
        leave_scope(m, outer);
    if (m->observer.loop_ended && m->now.flow != FLOW_STOP)
        m->observer.loop_ended(m->observer.context, tree);
}

value follow_collect(machine *m, syntax *tree) {
    /* A generator does its work as it is gone through, which is at once only in a call. */
    bool is_argument = code_is_name(m->code, tree->first - 1) &&
                       !IS_ONE_OF(code_text(m->code, tree->first - 1), "return", "in");
    if ((tree->is_tuple && !is_argument && !code_is(m->code, tree->first - 1, "(")) ||
        has_word(m, tree, WORDS(":=")))
        return follow_unread(m, tree);
    frame *here = m->now.frame;
    scope *outer = here->scope;
    value earlier = here->gathered;
    value made = here->gathered = array_new(m, tree->is_tuple ? ARRAY_ITERATOR : ARRAY_LIST);
    here->scope = machine_alloc(m, sizeof(scope));
    here->scope->outer = outer;
    follow(m, tree->body);
    here->scope = outer;
    here->gathered = earlier;
    return made;
}

value follow_gather(machine *m, syntax *tree) {
    value item = follow(m, tree->left);
    value list = m->now.frame->gathered;
    if (m->now.flow == FLOW_ON && (list.array->is_bulk || array_may_reshape(m, list, tree)))
        array_push(m, list, item);
    return item;
}
