#include "check/gate.h"
#include "cli/commands.h"
#include "cli/player.h"
#include "cli/save.h"
#include "cli/trials.h"
#include "cli/watch.h"
#include "codec/duration.h"
#include "model/excerpt.h"
#include "model/impulse.h"

#include <math.h>
#include <poll.h>
#include <unistd.h>

static const char *total_text(const session *live) {
    double least, most;
    session_extremes(live, &least, &most);
    return format("pixels hold %s to %s V·s", decimal(least, 2), decimal(most, 2));
}

/* The whole waveform has passed the checks. A part of it rarely balances, which the total shows. */
static const compiled *excerpt_of(const player *p, const compiled *wave, diagnostics *log) {
    string_list muted = option_list(p->plan.line, "--mute");
    const char *alone = option_text(p->plan.line, "--group");
    const waveform *changed = wave->source;
    for (int i = 0; i < muted.count + (alone != NULL); i++) {
        const char *group = i < muted.count ? muted.items[i] : alone;
        changed = waveform_excerpt(changed, group, i == muted.count);
        if (!changed) {
            diag_error(log, "input", wave->source->at, "there is no group '%s'", group);
            diag_hint(log, "as written, it has: %s", waveform_group_list(wave->source));
            return NULL;
        }
    }
    if (changed == wave->source)
        return wave;
    waveform *fragment = waveform_copy(changed);
    gate_allow_fragment(fragment);
    diagnostics findings = {0}; /* its warnings repeat those of the whole */
    const compiled *made = gate_admit(fragment, &findings);
    diag_take(log, &findings, SEVERITY_ERROR);
    return made && made->passed ? made : NULL;
}

/* On a terminal, each waveform after the first waits for Enter. */
static void wait_for_enter(const player *p, const char *label) {
    if (!p->has_played || !isatty(STDIN_FILENO))
        return;
    player_say("Press Enter for %s.", label);
    for (char typed = 0; typed != '\n' && !watch_interrupted();)
        if (poll(&(struct pollfd){STDIN_FILENO, POLLIN, 0}, 1, 100) > 0 &&
            read(STDIN_FILENO, &typed, 1) < 1)
            return;
}

/* Follows the rows that the controller model gave each pixel. */
static void predict(player *p, const compiled *wave) {
    const controller *model = p->live->link->model;
    if (!model || !option_flag(p->plan.line, "--preview"))
        return;
    p->has_played_red |= !ink_applies(wave);
    const panel *module = model->panel;
    if (!p->predicted.lightness) {
        arena *outer = mem_enter(p->home);
        p->predicted = appearance_white(module->width, module->height);
        mem_enter(outer);
    }
    int pixels = module->width * module->height;
    uint8_t *rows = NEW_ARRAY(uint8_t, pixels);
    for (int at = 0; at < pixels; at++)
        rows[at] = (uint8_t)target_row_of_code(&wave->target, model->rows[at]);
    const import_request *request = &p->plan.import;
    double celsius = ink_temperature(wave, request->has_temperature ? &request->celsius : NULL);
    film on = ink_films(target_ink(&wave->target), celsius).nominal;
    appearance_play(&p->predicted, &on, wave, rows);
    mem_free(rows);
}

static bool play_pictures(player *p, const compiled *wave, const char *label, diagnostics *log) {
    string_list paths = option_list(p->plan.line, "--image");
    const panel *module = wave->target.panel;
    int count = paths.count ? paths.count : 2;
    picture *all = NEW_ARRAY(picture, count);
    for (int i = 0; i < count; i++) {
        all[i] = paths.count ? picture_read(paths.items[i], module, log)
                             : picture_test_card(module->width, module->height, i);
        if (!all[i].tones)
            return false;
    }
    wait_for_enter(p, label);
    for (long update = 0; update < p->rounds * count && !watch_interrupted(); update++) {
        double busy_ms = 0;
        p->link_failed = !session_show(p->live, wave, &all[update % count], &busy_ms, log);
        if (p->link_failed)
            return false;
        predict(p, wave);
        player_say("%s, image %ld: BUSY %.0f ms %s, %.0f ms predicted (an estimate); %s", label,
                   update % count + 1, busy_ms, p->live->link->model ? "in the model" : "measured",
                   duration_of(wave).busy_ms, total_text(p->live));
    }
    p->has_played = true;
    return true;
}

static void play_loaded(player *p, const loaded *result, const char *flags, diagnostics *log) {
    if (!result->complete || diag_failed(log)) {
        diag_note(log, "input", NOWHERE, "%s is not played, because of the errors above",
                  *flags ? flags : "this");
        return;
    }
    EACH(const compiled *, whole, result->waves) {
        const compiled *wave = watch_interrupted() ? NULL : excerpt_of(p, *whole, log);
        const char *label = format("%s%s%s", (*whole)->source->name, *flags ? " " : "", flags);
        if (!wave || !player_connect(p, &wave->target, wave->source->at, log) ||
            !play_pictures(p, wave, label, log))
            return;
    }
}

/* A candidate with errors is passed over. */
static void play_candidates(player *p, diagnostics *log) {
    trials all;
    if (!trials_open(&p->plan, &all, log))
        return;
    for (long candidate = 0; candidate < all.space.size && !watch_interrupted() && !p->link_failed;
         candidate++) {
        arena scratch = {0}, *outer = mem_enter(&scratch);
        diagnostics findings = {0};
        loaded result = trials_run(&all, candidate, &findings);
        play_loaded(p, &result, space_flags(&all.space, candidate), &findings);
        diag_flush(&findings);
        mem_enter(outer);
        mem_release(&scratch);
    }
    script_close(all.host);
    if (!p->has_played && !p->link_failed && !watch_interrupted())
        diag_error(log, "input", NOWHERE, "no candidate could be played");
}

/* The colour that each pixel was last driven towards. */
static text intended_colours(const controller *model) {
    static const uint8_t colours[][3] = {{0, 0, 0}, {255, 255, 255}, {200, 30, 30}};
    int samples = 3 * model->panel->width * model->panel->height;
    uint8_t *rgb = NEW_ARRAY(uint8_t, samples);
    for (int at = 0; at < samples; at++)
        rgb[at] = colours[model->shades[at / 3]][at % 3];
    return png_encode(rgb, model->panel->width, model->panel->height, 3);
}

static void write_preview(const player *p, diagnostics *log) {
    const char *path = option_text(p->plan.line, "--preview");
    if (!path || !p->has_played || !p->predicted.lightness)
        return;
    text png;
    if (p->has_played_red) {
        diag_warn(log, "usage", NOWHERE,
                  "the ink model says nothing about red, so the preview is no prediction: it shows "
                  "the colour of each pixel's last pulse");
        png = intended_colours(p->live->link->model);
    } else {
        png = appearance_png(&p->predicted, target_ink(&p->live->on), 3);
    }
    load_settle(&p->plan, &(compiled_list){0}, log->list.count, log);
    if (!diag_failed(log))
        save(p->plan.line, path, &png, log);
}

static bool play_inputs(void *context, diagnostics *log) {
    player *p = context;
    p->has_played = false;
    if (option_flag(p->plan.line, "--vary")) {
        play_candidates(p, log);
    } else {
        loaded result = load_inputs(&p->plan, log);
        play_loaded(p, &result, "", log);
    }
    write_preview(p, log);
    return !p->link_failed;
}

static void finish(player *p, diagnostics *log) {
    double least, most;
    session_extremes(p->live, &least, &most);
    if (option_flag(p->plan.line, "--repay") && !p->link_failed && session_repay(p->live, log))
        player_say("Repaid: %s.", total_text(p->live));
    else if (fmax(-least, most) > IMPULSE_EPSILON)
        player_say("On leaving, %s; --repay cancels that before it leaves.", total_text(p->live));
    session_close(p->live, log);
}

static void refuse_beside_read(const options *line, diagnostics *log) {
    const char *reading_options = "--read -o --force --panel --port --spi --temperature";
    EACH(const given_option, item, line->given)
        if (index_in(reading_options, item->name) < 0)
            option_refuse(line, item->name, "--read plays no waveform", log);
    if (line->inputs.count)
        diag_trouble(log, "usage", "--read plays no waveform, so it takes no input such as %s",
                     line->inputs.items[0]);
    if (!same(option_text(line, "--read"), "table"))
        option_refuse(line, "--temperature", "it picks the table that --read table loads", log);
}

static void refuse_idle_options(const options *line, const char *port, diagnostics *log) {
    if (!starts_with(port, "spidev:"))
        option_refuse(line, "--spi", "only a spidev port takes its clock from lutc", log);
    if (option_flag(line, "--read")) {
        refuse_beside_read(line, log);
        return;
    }
    option_refuse(line, "-o", "it is written only by --read; --preview writes the predicted image",
                  log);
    if (!same(port, "model"))
        option_refuse(line, "--preview",
                      "it shows the model's image, so it does not go with a port", log);
    if (option_flag(line, "--group"))
        option_refuse(line, "--mute", "--group leaves the other groups out", log);
}

int command_play(const options *line, diagnostics *log) {
    player p = {.port = option_flag(line, "--port") ? option_text(line, "--port") : "model",
                .home = mem_current()};
    p.spi_hz = option_number(line, "--spi", 4e6, 1e3, 2e7, log);
    p.rounds = option_whole(line, "--rounds", 1, 1, 1000000, log);
    refuse_idle_options(line, p.port, log);
    if (!load_plan_read(line, &p.plan, log) || diag_failed(log))
        return diag_exit_status(log);
    p.plan.predicts_ink = option_flag(line, "--preview");
    watch_catch_interrupts(); /* so that a refresh ends, and the panel is powered down */
    if (option_flag(line, "--read"))
        player_read_back(&p, option_text(line, "--read"), log);
    else if (option_flag(line, "--watch"))
        watch(&(watched_job){play_inputs, &p}, &line->inputs);
    else
        play_inputs(&p, log);
    if (p.live)
        finish(&p, log);
    return p.link_failed ? EXIT_TROUBLE : diag_exit_status(log);
}
