/* Tries every balanced row up to a length, keeps the most promising for each level, and finds the
   cheapest chain of them that rises on every film. */
#include "ink/gray_solver.h"

#include <math.h>
#include <stdlib.h>

/* A row is followed on the nominal, slow and fast film, each cleared from white and from black. */
enum { NOMINAL, SLOW, FAST, FILM_COUNT, CASE_COUNT = 2 * FILM_COUNT };

/* How long each direction may last, in swings of the nominal film, and what length costs a row. */
typedef struct {
    double clearing_swings, painting_swings, cost_of_full_length;
} effort;

/* The first gives the deepest black. A later one is taken if it is the first to meet the aim. */
static const effort efforts[] = {{3.0, 2.2, 0.06}, {2.4, 1.7, 0.2}, {2.0, 1.4, 0.5}};
enum { AIM_MS = 3000, LEVELS_IN_A_PASS = 3 };

/* At high rates a step of the search is several frames, so that there are at most this many each
 * way. */
enum { MOST_STEPS = 14, FEWEST_STEPS = 6, LONGEST_PULSE = 10000 };
enum { KEPT_FOR_A_LEVEL = 500 };

#define LEAST_STEP_ON_ANY_FILM 0.006
/* A row costs the square of its distance from even spacing, counted in levels, its length, and
 * this. */
#define COST_OF_SPREAD 1.0 /* for the square of how far the other films end from the nominal */

typedef struct {
    gray_pulses pulses;
    double ends[CASE_COUNT];
    double cost;
    int order;         /* in which it was found, to settle ties alike on every machine */
    double chain_cost; /* with the cheapest darker levels that can go before it */
    int darker;
} candidate;

typedef LIST(candidate) candidate_list;

typedef struct {
    const gray_problem *problem;
    effort allowed;
    film films[FILM_COUNT];
    int step_frames, most_steps, found;
    double darkest, spacing; /* of the levels, on the nominal film */
    candidate_list by_level[MOST_LEVELS];
    double dearest[MOST_LEVELS]; /* the cost above which a row would not be kept; 0 until that is
                                    known */
    double strengths[2];         /* of the rails towards white and black */
} search;

static void drive_cases(const search *s, double ends[CASE_COUNT], int frames) {
    /* A weaker rail for longer does the same, and this spares a power for each pulse. */
    double volts = frames > 0 ? REFERENCE_VOLTS : -REFERENCE_VOLTS;
    double ms = abs(frames) * s->problem->frame_ms * s->strengths[frames > 0];
    for (int i = 0; i < CASE_COUNT; i++)
        ends[i] = ink_drive(&s->films[i % FILM_COUNT], ends[i], volts, ms);
}

/* Puts the panel's reading in place of the estimate. False if there is none. */
static bool apply_reading(const gray_problem *problem, candidate *row) {
    if (!problem->ink->grays.count)
        return false;
    ink_pulse each[MOST_GRAY_PULSES];
    for (int i = 0; i < row->pulses.count; i++) {
        int frames = row->pulses.frames[i];
        each[i] =
            (ink_pulse){frames > 0 ? problem->vsh : problem->vsl, abs(frames) * problem->frame_ms};
    }
    char *key = pulses_text(&(pulse_list){each, row->pulses.count, MOST_GRAY_PULSES});
    const gray_reading *measured = reading_of_pulses(problem->ink, key, problem->celsius);
    mem_free(key);
    for (int i = 0; measured && i < CASE_COUNT; i++)
        row->ends[i] = measured->lightness;
    return measured != NULL;
}

static double square(double value) {
    return value * value;
}

static int by_cost(const void *first, const void *second) {
    const candidate *a = first;
    const candidate *b = second;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return a->order - b->order;
}

static void keep_the_cheapest(candidate_list *rows) {
    qsort(rows->items, (size_t)rows->count, sizeof *rows->items, by_cost);
    rows->count = LESSER(rows->count, KEPT_FOR_A_LEVEL);
}

static void add_candidate(search *s, int level, const candidate *row) {
    candidate_list *rows = &s->by_level[level];
    if (s->dearest[level] > 0 && row->cost > s->dearest[level])
        return;
    PUSH(*rows, *row);
    if (rows->count < 2 * KEPT_FOR_A_LEVEL)
        return;
    keep_the_cheapest(rows);
    s->dearest[level] = LAST(*rows).cost;
}

/* A row is offered to the two levels that it lies between. */
static void offer(search *s, candidate row, int steps) {
    const ink *parameters = s->problem->ink;
    double cost = s->allowed.cost_of_full_length * steps / s->most_steps;
    if (!apply_reading(s->problem, &row) &&
        parameters->grays.count) /* an estimate may be as far off as the fit was */
        cost += square(parameters->residual / (parameters->white - parameters->black) / s->spacing);
    cost += COST_OF_SPREAD * (square(row.ends[SLOW] - row.ends[NOMINAL]) +
                              square(row.ends[FAST] - row.ends[NOMINAL]));
    row.order = s->found++;
    double place = (row.ends[NOMINAL] - s->darkest) / s->spacing;
    int below = (int)fmin(fmax(floor(place), 0), MOST_LEVELS);
    for (int level = below; level <= below + 1 && level < s->problem->levels - 1; level++) {
        row.cost = cost + square(place - level);
        add_candidate(s, level, &row);
    }
}

/* Adds a pulse of every length that still fits; `used` counts the steps towards white and black. */
static void extend(search *s, const candidate *so_far, bool to_black, const int used[2]) {
    for (int steps = 1; used[to_black] + steps <= s->most_steps; steps++) {
        int now_used[2] = {used[0], used[1]};
        now_used[to_black] += steps;
        bool is_balanced = now_used[0] == now_used[1];
        bool is_last = so_far->pulses.count + 1 == MOST_GRAY_PULSES;
        if (is_last && !is_balanced)
            continue;
        candidate row = *so_far;
        int frames = (to_black ? steps : -steps) * s->step_frames;
        row.pulses.frames[row.pulses.count++] = frames;
        drive_cases(s, row.ends, frames);
        if (is_balanced)
            offer(s, row, now_used[0]);
        if (!is_last)
            extend(s, &row, !to_black, now_used);
    }
}

static bool rises(const candidate *darker, const candidate *lighter) {
    for (int i = 0; i < CASE_COUNT; i++) {
        double least = i % FILM_COUNT == NOMINAL ? LEAST_GRAY_STEP : LEAST_STEP_ON_ANY_FILM;
        if (lighter->ends[i] - darker->ends[i] < least)
            return false;
    }
    return true;
}

static void chain_to(const candidate_list *darker, candidate *row) {
    double least = INFINITY;
    for (int i = 0; i < darker->count; i++) {
        if (darker->items[i].chain_cost < least && rises(&darker->items[i], row)) {
            least = darker->items[i].chain_cost;
            row->darker = i;
        }
    }
    row->chain_cost = row->cost + least;
}

static bool cheapest_chain(search *s, gray_plan *plan) {
    int white = s->problem->levels - 1;
    for (int level = 0; level <= white; level++) {
        candidate_list *rows = &s->by_level[level];
        if (!rows->count)
            return false;
        keep_the_cheapest(rows);
        EACH(candidate, row, *rows) {
            row->chain_cost = row->cost;
            if (level > 0)
                chain_to(&s->by_level[level - 1], row);
        }
    }
    const candidate *row = s->by_level[white].items;
    if (isinf(row->chain_cost))
        return false;
    for (int level = white - 1; level >= 0; level--) {
        row = &s->by_level[level].items[row->darker];
        plan->rows[level] = row->pulses;
    }
    return true;
}

/* How many frames at the problem's rails cross the range this many times at the steady speed. */
static int frames_of_swings(const search *s, double swings) {
    double strength = fmin(s->strengths[0], s->strengths[1]);
    double frames = swings * s->films[NOMINAL].swing_ms / strength / s->problem->frame_ms;
    return (int)fmin(fmax(round(frames), FEWEST_STEPS), LONGEST_PULSE);
}

static bool solve_with(const gray_problem *problem, effort allowed, gray_plan *plan) {
    film_range films = ink_films(problem->ink, problem->celsius);
    search s = {
        .problem = problem, .allowed = allowed, .films = {films.nominal, films.slow, films.fast}};
    s.strengths[0] = ink_strength(&films.nominal, problem->vsl);
    s.strengths[1] = ink_strength(&films.nominal, problem->vsh);
    int painting_frames = frames_of_swings(&s, allowed.painting_swings);
    s.step_frames = (painting_frames + MOST_STEPS - 1) / MOST_STEPS;
    s.most_steps = (painting_frames + s.step_frames - 1) / s.step_frames;
    *plan = (gray_plan){.clearing_frames = frames_of_swings(&s, allowed.clearing_swings)};

    candidate white = {.ends = {1, 1, 1, 0, 0, 0}};
    drive_cases(&s, white.ends, plan->clearing_frames);
    drive_cases(&s, white.ends, -plan->clearing_frames);
    candidate black = white;
    drive_cases(&s, black.ends, s.most_steps * s.step_frames);
    s.darkest = black.ends[NOMINAL];
    s.spacing = (white.ends[NOMINAL] - s.darkest) / (problem->levels - 1);
    if (s.spacing < LEAST_GRAY_STEP)
        return false;
    PUSH(s.by_level[problem->levels - 1], white);
    extend(&s, &white, false, (const int[]){0, 0});
    extend(&s, &white, true, (const int[]){0, 0});
    return cheapest_chain(&s, plan);
}

/* Every refresh ends with one frame of rest. */
static double plan_ms(const gray_problem *problem, const gray_plan *plan) {
    int frames = 2 * plan->clearing_frames + 1;
    for (int first = 0; first < problem->levels - 1; first += LEVELS_IN_A_PASS) {
        int longest = 0;
        for (int level = first; level < LESSER(first + LEVELS_IN_A_PASS, problem->levels);
             level++) {
            int length = 0;
            for (int i = 0; i < plan->rows[level].count; i++)
                length += abs(plan->rows[level].frames[i]);
            longest = GREATER(longest, length);
        }
        frames += longest + 1;
    }
    return frames * problem->frame_ms;
}

bool gray_solve(const gray_problem *problem, gray_plan *plan) {
    bool is_solved = false;
    for (int i = 0; i < COUNT_OF(efforts); i++) {
        gray_plan tried;
        if (!solve_with(problem, efforts[i], &tried))
            continue;
        bool meets_aim = plan_ms(problem, &tried) < AIM_MS;
        if (meets_aim || !is_solved)
            *plan = tried;
        is_solved = true;
        if (meets_aim)
            break;
    }
    return is_solved;
}
