/* Opens the port when it is first needed, and takes each waveform through the pictures. */
#include "job/play.h"

#include "check/gate.h"
#include "job/log_pictures.h"
#include "model/excerpt.h"
#include "model/impulse.h"

#include <math.h>

#define NO_ANSWER "it is blank, or the board does not let the chip drive the data line"

enum { RGB = 3 };

const char *const readable_names[] = {"otp", "table", "vcom", NULL};

static bool is_panel_in_use(const session *live, const target *on) {
    return same(on->panel->id, live->on.panel->id) && same(on->chip->id, live->on.chip->id) &&
           on->panel->width == live->shown.width && on->panel->height == live->shown.height;
}

/* Opens the port on first use, and later refuses another panel. */
static bool connect_to(player *playing, const target *on, position at, diagnostics *log) {
    if (!on->panel) {
        diag_error(log, "device", at,
                   "playing needs a panel, for its size and set-up: pass --panel");
        return false;
    }
    if (playing->live) {
        if (is_panel_in_use(playing->live, on))
            return true;
        diag_error(log, "device", at, "this is for %s, but the panel in use is %s", target_name(on),
                   target_name(&playing->live->on));
        return false;
    }
    playing->live =
        session_open(playing->request.port, on, playing->request.spi_hz, playing->home, log);
    if (!playing->live) {
        playing->link_failed = true;
        return false;
    }
    if (playing->live->link->model)
        playing->listener.say(
            "This is the controller model, not a panel: pass --port for hardware.");
    return true;
}

static const char *total_text(const session *live) {
    double least;
    double most;
    session_extremes(live, &least, &most);
    return format("pixels hold %s to %s V·s", decimal(least, 2), decimal(most, 2));
}

static waveform *cut_down(const waveform *whole, const waveform *so_far, const char *group,
                          bool is_alone, diagnostics *log) {
    waveform *changed = waveform_excerpt(so_far, group, is_alone);
    if (!changed) {
        diag_error(log, "input", whole->at, "there is no group '%s'", group);
        diag_hint(log, "as written, it has: %s", waveform_group_list(whole));
    }
    return changed;
}

/* The whole waveform has passed the checks. A part of it rarely balances, which the total shows. */
static const compiled *excerpt_of(const play_request *request, const compiled *wave,
                                  diagnostics *log) {
    if (!request->group && !request->muted.count)
        return wave;
    waveform *fragment = waveform_copy(wave->source);
    for (int i = 0; fragment && i < request->muted.count; i++)
        fragment = cut_down(wave->source, fragment, request->muted.items[i], false, log);
    if (fragment && request->group)
        fragment = cut_down(wave->source, fragment, request->group, true, log);
    return fragment ? gate_admit_fragment(fragment, log) : NULL;
}

static bool cut_to_request(const play_request *request, panel_update *update, diagnostics *log) {
    if (update->passes.count == 1) {
        update->passes.items[0].wave = excerpt_of(request, update_first(update), log);
        return update_first(update) != NULL;
    }
    if (!request->group && !request->muted.count)
        return true;
    diag_error(log, "input", update_first(update)->source->at,
               "%s has several passes, and a group belongs to one of them", update->name);
    diag_hint(log, "choose the pass, as in --only %s", update_first(update)->source->name);
    return false;
}

/* Follows the rows that the controller model gave each pixel. */
static void predict(void *context, const compiled *wave) {
    player *playing = context;
    const controller *model = playing->live->link->model;
    if (!model || !playing->request.wants_preview)
        return;
    if (!ink_applies(wave))
        playing->has_played_red = true;
    const panel *module = model->panel;
    if (!playing->predicted.lightness) {
        arena *outer = mem_enter(playing->home);
        playing->predicted = appearance_white(module->width, module->height);
        mem_enter(outer);
    }
    int pixels = module->width * module->height;
    uint8_t *rows = NEW_ARRAY(uint8_t, pixels);
    for (int at = 0; at < pixels; at++)
        rows[at] = (uint8_t)target_row_of_code(&wave->target, model->rows[at]);
    double celsius = ink_temperature(wave, playing->request.celsius);
    film on = ink_films(target_ink(&wave->target), celsius).nominal;
    appearance_play(&playing->predicted, &on, wave, rows);
    mem_free(rows);
}

typedef LIST(picture) picture_list;

/* Empty on failure. */
static picture_list pictures_for(const play_request *request, file_set *files,
                                 const panel_update *update, diagnostics *log) {
    const compiled *first = update_first(update);
    palette tones = palette_of(update, ink_temperature(first, request->celsius));
    picture_list all = {0};
    for (int i = 0; i < picture_input_count(&request->images); i++) {
        PUSH(all, picture_input_load(&request->images, i, files, first->target.panel, &tones, log));
        if (!LAST(all).tones)
            return (picture_list){0};
    }
    return all;
}

static bool show_picture(player *playing, const panel_update *update, const picture *next,
                         double *busy_ms, diagnostics *log) {
    playing->live->on_refresh = predict;
    playing->live->context = playing;
    if (!session_show(playing->live, update, next, busy_ms, log))
        return false;
    if (playing->predicted.lightness)
        appearance_apply_readings(&playing->predicted, update,
                                  ink_temperature(update_first(update), playing->request.celsius),
                                  next);
    return true;
}

static bool play_pictures(player *playing, file_set *files, const panel_update *played,
                          const char *label, diagnostics *log) {
    picture_list all = pictures_for(&playing->request, files, played, log);
    if (!all.count)
        return false;
    if (playing->has_played)
        playing->listener.before_next(label);
    long updates = playing->request.rounds * all.count;
    for (long update = 0; update < updates && !playing->listener.is_interrupted(); update++) {
        long index = update % all.count;
        double busy_ms = 0;
        if (!show_picture(playing, played, &all.items[index], &busy_ms, log)) {
            playing->link_failed = true;
            return false;
        }

        const char *how_known = playing->live->link->model ? "in the model" : "measured";
        playing->listener.say(format(
            "%s, %s %ld: BUSY %.0f ms %s, %.0f ms predicted (an estimate); %s", label,
            playing->request.images.card == CARD_MIXED ? "image"
                                                       : card_names[playing->request.images.card],
            index + 1, busy_ms, how_known, update_busy_ms(played), total_text(playing->live)));
    }
    playing->has_played = true;
    return true;
}

void play_loaded(player *playing, file_set *files, const loaded *from, const char *variant,
                 diagnostics *log) {
    if (!from->complete || diag_failed(log)) {
        diag_note(log, "input", NOWHERE, "%s is not played, because of the errors above",
                  *variant ? variant : "this");
        return;
    }
    update_list updates = updates_of(&from->waves);
    EACH(panel_update, update, updates) {
        if (playing->listener.is_interrupted() || !cut_to_request(&playing->request, update, log))
            return;
        const compiled *first = update_first(update);
        const char *label = *variant ? format("%s %s", update->name, variant) : update->name;
        if (!connect_to(playing, &first->target, first->source->at, log) ||
            !play_pictures(playing, files, update, label, log))
            return;
    }
}

/* The colour that each pixel was last driven towards. */
text play_preview(const player *playing, diagnostics *log) {
    if (!playing->has_played || !playing->predicted.lightness)
        return (text){0};
    if (!playing->has_played_red)
        return appearance_png(&playing->predicted, target_ink(&playing->live->on), RGB);
    diag_warn(log, "usage", NOWHERE,
              "the ink model says nothing about red, so the preview is no prediction: it shows "
              "the colour of each pixel's last pulse");
    return log_pictures_of_shades(playing->live->link->model);
}

/* Leaves the code alone in `bytes`. */
static bool is_vcom_code(const player *playing, text *bytes, diagnostics *log) {
    uint8_t code = (uint8_t)bytes->bytes[VCOM_READ_BYTES - 1];
    *bytes = (text){0};
    text_char(bytes, code);
    if (code != 0x00 && code != 0xff)
        return true;
    if (playing->live->link->model)
        diag_warn(log, "io", NOWHERE, "VCOM reads as 0x%02x: the model's OTP is blank", code);
    else
        diag_trouble(log, "io", "VCOM reads as 0x%02x: " NO_ANSWER, code);
    return false;
}

/* The first byte may be a dummy. */
static bool is_dump(const text *bytes, diagnostics *log) {
    for (size_t i = 2; i < bytes->length; i++)
        if (bytes->bytes[i] != bytes->bytes[1])
            return true;
    diag_trouble(log, "io", "every byte read as 0x%02x: " NO_ANSWER, (uint8_t)bytes->bytes[1]);
    return false;
}

bool play_read(player *playing, const target *on, readable what, text *bytes, diagnostics *log) {
    if (!session_read_command(on->chip, what)) {
        diag_error(log, "unsupported", NOWHERE, "%s has no known command to read its %s",
                   on->chip->id, readable_names[what]);
        if (what == READ_VCOM && on->chip->read_otp)
            diag_hint(log, "each waveform in its OTP holds a VCOM: use --read otp, and 'lutc show' "
                           "on the file");
        return false;
    }
    if (!connect_to(playing, on, NOWHERE, log) ||
        !session_read(playing->live, what, playing->request.celsius, bytes, log))
        return false;
    return what == READ_VCOM ? is_vcom_code(playing, bytes, log) : is_dump(bytes, log);
}

void play_finish(player *playing, bool repays, diagnostics *log) {
    if (!playing->live)
        return;
    double least;
    double most;
    session_extremes(playing->live, &least, &most);
    if (repays && !playing->link_failed && session_repay(playing->live, log))
        playing->listener.say(format("Repaid: %s.", total_text(playing->live)));
    else if (fmax(-least, most) > IMPULSE_EPSILON)
        playing->listener.say(format("On leaving, %s; --repay cancels that before it leaves.",
                                     total_text(playing->live)));
    session_close(playing->live, log);
}
