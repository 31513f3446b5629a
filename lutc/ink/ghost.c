/* A lighter pixel never ends darker than a darker one that gets the same pulses. So it is enough to
   follow the darkest and the lightest pixel of each level, and the search is exact in the model. */
#include "ink/ghost.h"

#include <math.h>

enum { DARKEST, LIGHTEST, EXTREMES };
#define ROUNDING_NOISE 1e-13

/* The panel after one update. */
typedef struct {
    const panel_update *update; /* NULL for the clean black and white that it begins with */
    int levels;
    double lightness[EXTREMES][MOST_LEVELS];
    uint8_t came_from[EXTREMES][MOST_LEVELS];
} moment;

typedef LIST(moment) moment_list;

static film nominal_film(const panel_update *update, double celsius) {
    return ink_films(target_ink(&update_first(update)->target), celsius).nominal;
}

static moment_list clean_panel(void) {
    moment_list moments = {0};
    PUSH(moments, (moment){.levels = 2, .lightness = {{0, 1}, {0, 1}}});
    return moments;
}

static void follow(moment_list *moments, const panel_update *update, const film *on) {
    const moment *before = &LAST(*moments);
    moment next = {.update = update, .levels = update->levels};
    for (int extreme = 0; extreme < EXTREMES; extreme++) {
        double sign = extreme == LIGHTEST ? 1 : -1;
        for (int to = 0; to < next.levels; to++) {
            for (int from = 0; from < before->levels; from++) {
                double end = update_play(update, on, update_tone_for(update, from, before->levels),
                                         to, before->lightness[extreme][from]);
                if (from == 0 || sign * end > sign * next.lightness[extreme][to]) {
                    next.lightness[extreme][to] = end;
                    next.came_from[extreme][to] = (uint8_t)from;
                }
            }
        }
    }
    PUSH(*moments, next);
}

static double size_at(const moment *at, int level) {
    double size = at->lightness[LIGHTEST][level] - at->lightness[DARKEST][level];
    return size > ROUNDING_NOISE ? size : 0;
}

static int worst_level(const moment *at) {
    int worst = at->levels - 1;
    for (int level = worst - 1; level >= 0; level--)
        if (size_at(at, level) > size_at(at, worst) + ROUNDING_NOISE)
            worst = level;
    return worst;
}

static const char *tone_name_at(const moment *at, int level) {
    if (at->update)
        return update_tone_name(at->update, level);
    return level ? "white" : "black";
}

/* "white x3, black, white"; of a long history, only the end. */
static const char *history_text(const moment_list *moments, int last, int extreme, int level) {
    enum { MOST_PARTS = 10 };
    const char *story = NULL;
    for (int parts = 0; last >= 0; parts++) {
        if (parts == MOST_PARTS)
            return format("..., %s", story);
        const char *name = tone_name_at(&moments->items[last], level);
        int times = 0;
        for (; last >= 0 && same(name, tone_name_at(&moments->items[last], level)); last--, times++)
            level = moments->items[last].came_from[extreme][level];
        const char *part = times > 1 ? format("%s x%d", name, times) : name;
        story = story ? format("%s, %s", part, story) : part;
    }
    return story;
}

/* The worst from moment `first` on. A later one must be clearly worse, so that its history is
   short. Frees the moments. */
static ghost worst_since(moment_list moments, int first) {
    int worst = first;
    for (int i = first + 1; i < moments.count; i++) {
        double so_far = size_at(&moments.items[worst], worst_level(&moments.items[worst]));
        if (size_at(&moments.items[i], worst_level(&moments.items[i])) >
            so_far * (1 + 1e-9) + ROUNDING_NOISE)
            worst = i;
    }
    const moment *at = &moments.items[worst];
    ghost found = {.is_known = true, .after = at->update, .level = worst_level(at)};
    found.size = size_at(at, found.level);
    found.darker_history = history_text(&moments, worst, DARKEST, found.level);
    found.lighter_history = history_text(&moments, worst, LIGHTEST, found.level);
    for (int level = 0; level < at->levels; level++) {
        found.darkest[level] = at->lightness[DARKEST][level];
        found.lightest[level] = at->lightness[LIGHTEST][level];
    }
    mem_free(moments.items);
    return found;
}

/* A second pass by itself is taken to start from a clean page, which would hide any ghost. */
static bool can_be_judged(const panel_update *update) {
    return !update->has_red && !update->lacks_page;
}

ghost ghost_of_update(const panel_update *update, const film *on, int history) {
    if (!can_be_judged(update))
        return (ghost){0};
    moment_list moments = clean_panel();
    for (int i = 0; i < history; i++)
        follow(&moments, update, on);
    return worst_since(moments, 1);
}

ghost ghost_nominal(const panel_update *update, const sim_options *how) {
    film on = nominal_film(update, ink_temperature(update_first(update), how->celsius));
    return ghost_of_update(update, &on, how->history);
}

static bool can_judge_all(const turns *taken) {
    EACH(const panel_update, update, taken->updates)
        if (!can_be_judged(update))
            return false;
    return true;
}

/* Plays the first `count` updates, each for its turn. */
static void follow_turns(moment_list *moments, const turns *taken, int count) {
    for (int i = 0; i < count; i++) {
        film on = nominal_film(&taken->updates.items[i], taken->celsius);
        for (long played = 0; played < LESSER(taken->counts[i], LONGEST_HISTORY); played++)
            follow(moments, &taken->updates.items[i], &on);
    }
}

ghost ghost_of_turns(const turns *taken, int history) {
    if (!can_judge_all(taken))
        return (ghost){0};
    moment_list moments = clean_panel();
    int count = taken->updates.count;
    if (taken->counts) {
        follow_turns(&moments, taken, count);
        follow_turns(&moments, taken, count);
    }
    for (int i = 0; !taken->counts && i < GREATER(history, count); i++) {
        const panel_update *update = &taken->updates.items[i % count];
        film on = nominal_film(update, taken->celsius);
        follow(&moments, update, &on);
    }
    return worst_since(moments, 1);
}

ghost ghost_before_turn(const turns *taken, int index) {
    if (!can_judge_all(taken))
        return (ghost){0};
    moment_list moments = clean_panel();
    follow_turns(&moments, taken, taken->updates.count);
    follow_turns(&moments, taken, index);
    return worst_since(moments, moments.count - 1);
}

int ghost_longest_run(const panel_update *full, const panel_update *fast, double celsius,
                      double limit) {
    film on = nominal_film(fast, celsius);
    moment_list moments = clean_panel();
    follow(&moments, full, &on);
    int run = 0;
    for (; run < LONGEST_HISTORY; run++) {
        follow(&moments, fast, &on);
        if (size_at(&LAST(moments), worst_level(&LAST(moments))) > limit)
            break;
    }
    mem_free(moments.items);
    return run;
}

const char *ghost_text(double size) {
    return format("%.2g", size);
}

const char *ghost_cause(const ghost *found) {
    if (found->size == 0)
        return "no history leaves one";
    return format("a pixel that showed %s is darker than one that showed %s", found->darker_history,
                  found->lighter_history);
}
