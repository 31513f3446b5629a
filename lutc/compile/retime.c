#include "compile/retime.h"

#include "model/impulse.h"

#include <math.h>
#include <string.h>

enum { MOST_ADJUSTABLE = 200, MOST_MOVES = 64 };

/* A phase, and what each of its frames adds to each loop, in volt-frames. */
typedef struct {
    node *phase;
    double exact_frames;
    double effect[PIXEL_ROWS];
} lever;

typedef LIST(lever) lever_list;

static void collect(node *tree, double runs, unsigned rows, const retiming *how,
                    lever_list *levers) {
    EACH(node, child, tree->children)
        collect(child, runs * tree->times, rows, how, levers);
    double exact = tree->frames * how->old_frame_ms[tree->rate_index] / how->new_frame_ms;
    tree->rate = tree->ms = (quantity){0};
    tree->rate_index = 0;
    if (tree->is_group || tree->frames <= 0)
        return;
    lever item = {tree, exact, {0}};
    tree->frames = fmax(floor(exact + 0.5 + 1e-9), 1);
    drive state = {0};
    memcpy(state.levels, tree->levels, ROW_COUNT);
    state = drive_of_rows(state, rows);
    const loop *loops = mode_loops(how->mode);
    for (int i = 0; loops[i].name; i++)
        for (int row = 0; row < PIXEL_ROWS; row++)
            if (loops[i].rows & how->balanced_rows & ROW_BIT(row))
                item.effect[i] += runs * pixel_volts(how->new_volts, state.levels, row);
    PUSH(*levers, item);
}

typedef struct {
    lever *lever;
    int by;
} move;

static double debt_after(const double debt[PIXEL_ROWS], move a, move b) {
    double total = 0;
    for (int i = 0; i < PIXEL_ROWS; i++)
        total += fabs(debt[i] + a.by * a.lever->effect[i] + b.by * b.lever->effect[i]);
    return total;
}

/* A phase may be rounded the other way, and no further. */
static move other_rounding(lever *item) {
    double frames = item->phase->frames;
    if (fabs(frames - item->exact_frames) < 1e-6)
        return (move){item, 0};
    return (move){item, frames < item->exact_frames ? 1 : frames > 1 ? -1 : 0};
}

static void apply(move change, double debt[PIXEL_ROWS]) {
    change.lever->phase->frames += change.by;
    for (int i = 0; i < PIXEL_ROWS; i++)
        debt[i] += change.by * change.lever->effect[i];
}

/* Rounds the one or two phases the other way that lower the debt most. */
static bool improve(const lever_list *levers, double debt[PIXEL_ROWS]) {
    move none = {levers->items, 0}, best[2] = {none, none};
    double least = debt_after(debt, none, none) - 1e-6;
    int count = LESSER(levers->count, MOST_ADJUSTABLE);
    for (int i = 0; i < count; i++) {
        for (int j = i; j < count; j++) {
            move a = other_rounding(&levers->items[i]);
            move b = j == i ? none : other_rounding(&levers->items[j]);
            if (debt_after(debt, a, b) < least) {
                least = debt_after(debt, a, b) - 1e-6;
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
    lever_list levers = {0};
    EACH(lane, item, *lanes)
        collect(&item->body, 1, item->rows, how, &levers);
    double debt[PIXEL_ROWS] = {0};
    EACH(const lever, item, levers)
        for (int i = 0; i < PIXEL_ROWS; i++)
            debt[i] += item->phase->frames * item->effect[i];
    for (int moves = 0; levers.count && moves < MOST_MOVES && improve(&levers, debt);)
        moves++;
    retime_report report = {0};
    EACH(const lever, item, levers)
        report.worst_ms = fmax(report.worst_ms,
                               fabs(item->phase->frames - item->exact_frames) * how->new_frame_ms);
    node first = repayment(debt, how, lanes->items[0].body.at);
    report.added_frames = (int)fmin(node_measure(&first), FRAME_LIMIT);
    EACH(lane, item, *lanes)
        if (report.added_frames)
            prepend(&item->body, &first);
    if (report.worst_ms > 1e-6)
        even_out(lanes);
    return report;
}
