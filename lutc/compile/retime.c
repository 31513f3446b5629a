/* Rounds each phase, and then rounds some the other way until the loops balance. */
#include "compile/retime.h"

#include "model/impulse.h"

#include <math.h>
#include <string.h>

enum { MOST_ADJUSTABLE = 200, MOST_MOVES = 64 };
#define NEGLIGIBLE 1e-6

/* A phase, and what each of its frames adds to each loop, in volt-frames. */
typedef struct {
    node *phase;
    double exact_frames;
    double effect[PIXEL_ROWS];
} rounded_phase;

typedef LIST(rounded_phase) phase_list;

static void collect(node *tree, double runs, unsigned rows, const retiming *how,
                    phase_list *phases) {
    EACH(node, child, tree->children)
        collect(child, runs * tree->times, rows, how, phases);
    double exact = tree->frames * how->old_frame_ms[tree->rate_index] / how->new_frame_ms;
    tree->rate = tree->ms = (quantity){0};
    tree->rate_index = 0;
    if (tree->is_group || tree->frames <= 0)
        return;
    rounded_phase item = {tree, exact, {0}};
    tree->frames = fmax(floor(exact + 0.5 + 1e-9), 1);
    drive state = {0};
    memcpy(state.levels, tree->levels, ROW_COUNT);
    state = drive_of_rows(state, rows);
    const loop *loops = mode_loops(how->mode);
    for (int i = 0; loops[i].name; i++)
        for (int row = 0; row < PIXEL_ROWS; row++)
            if (loops[i].rows & how->balanced_rows & ROW_BIT(row))
                item.effect[i] += runs * pixel_volts(how->new_volts, state.levels, row);
    PUSH(*phases, item);
}

typedef struct {
    rounded_phase *changed;
    int by;
} move;

static double debt_after(const double debt[PIXEL_ROWS], move a, move b) {
    double total = 0;
    for (int i = 0; i < PIXEL_ROWS; i++)
        total += fabs(debt[i] + a.by * a.changed->effect[i] + b.by * b.changed->effect[i]);
    return total;
}

/* A phase may be rounded the other way, and no further. */
static move other_rounding(rounded_phase *item) {
    double frames = item->phase->frames;
    if (fabs(frames - item->exact_frames) < NEGLIGIBLE)
        return (move){item, 0};
    if (frames < item->exact_frames)
        return (move){item, 1};
    return (move){item, frames > 1 ? -1 : 0};
}

static void apply(move change, double debt[PIXEL_ROWS]) {
    change.changed->phase->frames += change.by;
    for (int i = 0; i < PIXEL_ROWS; i++)
        debt[i] += change.by * change.changed->effect[i];
}

/* Rounds the one or two phases the other way that lower the debt most. */
static bool improve(const phase_list *phases, double debt[PIXEL_ROWS]) {
    move none = {phases->items, 0};
    move best[2] = {none, none};
    double least = debt_after(debt, none, none) - NEGLIGIBLE;
    int count = LESSER(phases->count, MOST_ADJUSTABLE);
    for (int i = 0; i < count; i++) {
        for (int j = i; j < count; j++) {
            move a = other_rounding(&phases->items[i]);
            move b = j == i ? none : other_rounding(&phases->items[j]);
            if (debt_after(debt, a, b) < least) {
                least = debt_after(debt, a, b) - NEGLIGIBLE;
                best[0] = a;
                best[1] = b;
            }
        }
    }
    apply(best[0], debt);
    apply(best[1], debt);
    return best[0].by || best[1].by;
}

/* Pays what is left first, so that every row's last pulse stays as it was. */
static node repayment(const double debt[PIXEL_ROWS], const retiming *how, position at) {
    const loop *loops = mode_loops(how->mode);
    double owed[PIXEL_ROWS] = {0};
    uint8_t levels[ROW_COUNT] = {0};
    for (int i = 0; loops[i].name; i++) {
        int row = debt[i] > 0 ? first_row(loops[i].rows) : last_row(loops[i].rows);
        levels[row] = debt[i] > 0 ? LEVEL_VSL : LEVEL_VSH;
        owed[row] = round(fabs(debt[i] / level_volts(how->new_volts, row, levels[row])));
    }
    node group = node_group("repay", 1, at);
    for (double paid = 0;;) {
        double next = INFINITY;
        for (int row = 0; row < PIXEL_ROWS; row++) {
            if (owed[row] <= paid)
                levels[row] = LEVEL_GND;
            else
                next = fmin(next, owed[row]);
        }
        if (isinf(next))
            return group;
        PUSH(group.children, node_phase(next - paid, levels, at));
        paid = next;
    }
}

static void prepend(node *body, const node *first) {
    PUSH(body->children, *first);
    memmove(body->children.items + 1, body->children.items,
            sizeof(node) * (size_t)(body->children.count - 1));
    body->children.items[0] = node_copy(first);
}

static void even_out(const lane_list *lanes) {
    double longest = 0;
    EACH(lane, item, *lanes)
        longest = fmax(longest, node_measure(&item->body));
    EACH(lane, item, *lanes)
        if (item->body.frames < longest)
            PUSH(item->body.children, node_phase(longest - item->body.frames, NULL, item->body.at));
}

retime_report retime(const lane_list *lanes, const retiming *how) {
    phase_list phases = {0};
    EACH(lane, item, *lanes)
        collect(&item->body, 1, item->rows, how, &phases);
    double debt[PIXEL_ROWS] = {0};
    EACH(const rounded_phase, item, phases)
        for (int i = 0; i < PIXEL_ROWS; i++)
            debt[i] += item->phase->frames * item->effect[i];
    for (int moves = 0; phases.count && moves < MOST_MOVES && improve(&phases, debt);)
        moves++;
    retime_report report = {0};
    EACH(const rounded_phase, item, phases)
        report.worst_ms = fmax(report.worst_ms,
                               fabs(item->phase->frames - item->exact_frames) * how->new_frame_ms);
    node first = repayment(debt, how, lanes->items[0].body.at);
    report.added_frames = (int)fmin(node_measure(&first), FRAME_LIMIT);
    EACH(lane, item, *lanes)
        if (report.added_frames)
            prepend(&item->body, &first);
    if (report.worst_ms > NEGLIGIBLE)
        even_out(lanes);
    return report;
}
