/* What the page can ask for. Each action runs in a worker process, takes JSON and answers with
 * JSON. */
#ifndef LUTC_EDIT_ACTIONS_H
#define LUTC_EDIT_ACTIONS_H

#include "edit/editor.h"
#include "job/draft.h"
#include "view/json.h"

typedef struct {
    const editor_settings *settings;
    bool is_script; /* the file is one; otherwise it is imported */
    text picture;   /* the last that was dropped on the page */
} editor_context;

typedef struct {
    const editor_context *context;
    const cJSON *asked;
    cJSON *reply;
    diagnostics log; /* is added to the reply */
} exchange;

typedef void action_function(exchange *call);

action_function action_open, action_disk, action_save, action_view, action_revise, action_export,
    action_patch, action_play;

/* NULL if there is no such action. */
action_function *action_named(const char *name);
text action_run(action_function *run, const editor_context *context, const char *body);
/* Puts the panel to sleep, if the process has played on it. */
void action_stop_playing(const editor_context *context);

/* NULL, or `otherwise`, if the request lacks it. */
const char *json_text_at(const cJSON *object, const char *key);
int json_whole_at(const cJSON *object, const char *key, int otherwise);
const cJSON *json_item_at(const cJSON *object, const char *key);
bool json_flag_at(const cJSON *object, const char *key);
/* Keeps every character, where json_text makes one safe line. */
void json_verbatim(cJSON *object, const char *key, const char *value);
void json_flag(cJSON *object, const char *key, bool value);
void json_base64(cJSON *object, const char *key, const text *bytes);
cJSON *json_new_list(cJSON *object, const char *key);
cJSON *json_new_object(cJSON *object, const char *key);
void json_append_number(cJSON *list, double value);

/* The script as the page has it; empty if the request lacks it. */
const char *exchange_script(const exchange *call);
/* Where the script is saved, or would be. */
const char *exchange_script_path(const exchange *call);
/* How to compile that script, for the panel that the page has chosen. */
const load_request *exchange_request(const exchange *call);
/* The waveform that the page shows, among at least one. */
int exchange_wave(const exchange *call, const compiled_list *waves);
/* The update that it is part of. */
panel_update exchange_update(const exchange *call, const compiled_list *waves);
/* The page's test card, or its picture. */
picture_input exchange_pictures(const exchange *call, file_set *files);

/* The parts of a view. */
void view_add_timeline(cJSON *view, const draft *from, int wave, const draft_item_list *items);
void view_add_tracks(cJSON *object, const compiled *wave, double celsius);
void view_add_bytes(cJSON *view, const compiled *wave, const draft_item_list *items);
void view_add_choices(cJSON *view, const compiled *wave);
void view_add_parameters(cJSON *view, const draft *from);

#endif
