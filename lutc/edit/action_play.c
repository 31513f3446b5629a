/* Plays on the panel. One process does so for as long as the editor runs, and keeps the session. */
#include "base/escape.h"
#include "edit/actions.h"

#include <stdio.h>

static arena session_memory;
static player playing;
static cJSON *log_lines; /* of the reply that is being made, or NULL */

static void say(const char *line) {
    if (log_lines)
        json_append_text(log_lines, line);
    else
        puts(escape_line(line));
}

static void go_straight_on(const char *label) {
    (void)label;
}

static string_list texts_at(const cJSON *asked, const char *key) {
    string_list texts = {0};
    const cJSON *list = json_item_at(asked, key);
    for (const cJSON *item = list ? list->child : NULL; item; item = item->next)
        if (JSON(cJSON_IsString)(item))
            PUSH(texts, item->valuestring);
    return texts;
}

static void forget_session(void) {
    mem_release(&session_memory);
    playing = (player){0};
}

void action_play(exchange *call) {
    const editor_settings *settings = call->context->settings;
    const load_request *request = exchange_request(call);
    loaded result = draft_compile(request, exchange_script(call), &call->log);
    if (result.complete) {
        panel_update update = exchange_update(call, &result.waves);
        const compiled *shown = result.waves.items[exchange_wave(call, &result.waves)];
        bool is_in_part = json_text_at(call->asked, "solo") || texts_at(call->asked, "muted").count;
        result.waves = (compiled_list){0};
        EACH(const update_pass, one, update.passes)
            if (!is_in_part || one->wave == shown)
                PUSH(result.waves, one->wave);
        const panel *module = update_first(&update)->target.panel;
        if (playing.live && playing.live->link->model && module &&
            !same(module->id, playing.live->on.panel->id))
            forget_session(); /* a model can be exchanged */
    }
    playing.request = settings->play;
    playing.request.images = exchange_pictures(call, request->files);
    playing.request.group = json_text_at(call->asked, "solo");
    playing.request.muted = texts_at(call->asked, "muted");
    playing.listener = (play_listener){say, go_straight_on, settings->is_interrupted};
    playing.home = &session_memory;
    playing.has_played = false;
    log_lines = json_new_list(call->reply, "log");
    play_loaded(&playing, request->files, &result, "", &call->log);
    text preview = play_preview(&playing, &(diagnostics){0});
    json_base64(call->reply, "preview", &preview);
    if (playing.link_failed) { /* the next click opens the port again */
        play_finish(&playing, false, &call->log);
        forget_session();
    }
    log_lines = NULL;
}

void action_stop_playing(const editor_context *context) {
    diagnostics log = {0};
    play_finish(&playing, context->settings->repays, &log);
    diag_flush(&log);
    fflush(stdout);
}
