/* The table of actions, and what they all read from a request. */
#include "edit/actions.h"

#include "base/path.h"
#include "device/catalog.h"

#include <limits.h>
#include <math.h>

action_function *action_named(const char *name) {
    static const struct {
        const char *name;
        action_function *run;
    } actions[] = {{"open", action_open},   {"disk", action_disk},     {"save", action_save},
                   {"view", action_view},   {"revise", action_revise}, {"export", action_export},
                   {"patch", action_patch}, {"play", action_play}};
    action_function *found = NULL;
    for (int i = 0; i < COUNT_OF(actions); i++)
        if (same(actions[i].name, name))
            found = actions[i].run;
    return found;
}

text action_run(action_function *run, const editor_context *context, const char *body) {
    cJSON *asked = JSON(cJSON_Parse)(body);
    exchange call = {.context = context, .asked = asked, .reply = JSON(cJSON_CreateObject)()};
    if (JSON(cJSON_IsObject)(asked))
        run(&call);
    else
        diag_trouble(&call.log, "usage", "the request is not a JSON object");
    text out = {0};
    json_finish(call.reply, &call.log, &out);
    JSON(cJSON_Delete)(asked);
    return out;
}

const cJSON *json_item_at(const cJSON *object, const char *key) {
    return JSON(cJSON_GetObjectItemCaseSensitive)(object, key);
}

const char *json_text_at(const cJSON *object, const char *key) {
    const cJSON *item = json_item_at(object, key);
    return item ? item->valuestring : NULL;
}

int json_whole_at(const cJSON *object, const char *key, int otherwise) {
    const cJSON *item = json_item_at(object, key);
    return JSON(cJSON_IsNumber)(item) && fabs(item->valuedouble) < INT_MAX ? (int)item->valuedouble
                                                                           : otherwise;
}

bool json_flag_at(const cJSON *object, const char *key) {
    return JSON(cJSON_IsTrue)(json_item_at(object, key));
}

void json_verbatim(cJSON *object, const char *key, const char *value) {
    JSON(cJSON_AddStringToObject)(object, key, value);
}

void json_flag(cJSON *object, const char *key, bool value) {
    JSON(cJSON_AddBoolToObject)(object, key, value);
}

void json_base64(cJSON *object, const char *key, const text *bytes) {
    text encoded = {0};
    text_base64(&encoded, bytes->bytes, bytes->length);
    json_verbatim(object, key, text_string(&encoded));
}

cJSON *json_new_list(cJSON *object, const char *key) {
    return JSON(cJSON_AddArrayToObject)(object, key);
}

cJSON *json_new_object(cJSON *object, const char *key) {
    return JSON(cJSON_AddObjectToObject)(object, key);
}

void json_append_number(cJSON *list, double value) {
    JSON(cJSON_AddItemToArray)(list, JSON(cJSON_CreateNumber)(round(value * 1e4) / 1e4));
}

const char *exchange_script(const exchange *call) {
    const char *lua = json_text_at(call->asked, "text");
    return lua ? lua : "";
}

const char *exchange_script_path(const exchange *call) {
    const editor_settings *settings = call->context->settings;
    const char *file = settings->load.inputs.items[0];
    if (call->context->is_script)
        return file;
    return settings->script_path ? settings->script_path : format("%s.lua", path_base(file));
}

const load_request *exchange_request(const exchange *call) {
    const load_request *given = &call->context->settings->load;
    load_request *request = NEW(load_request);
    if (call->context->is_script)
        *request = *given; /* otherwise those options were for the import */
    request->allowed = given->allowed;
    request->balance_limit = given->balance_limit;
    request->warnings_are_errors = given->warnings_are_errors;
    request->files = files_new();
    request->import.kind = "lua";
    request->inputs = (string_list){0};
    PUSH(request->inputs, exchange_script_path(call));
    const char *chosen = json_text_at(call->asked, "panel");
    string_list built_in = catalog_panel_ids();
    if (chosen && list_has(&built_in, chosen)) {
        request->import.panel = string_copy(chosen);
        request->import.chip = NULL;
    }
    return request;
}

int exchange_wave(const exchange *call, const compiled_list *waves) {
    int wave = json_whole_at(call->asked, "wave", 0);
    return wave >= 0 && wave < waves->count ? wave : 0;
}

panel_update exchange_update(const exchange *call, const compiled_list *waves) {
    const compiled *wave = waves->items[exchange_wave(call, waves)];
    update_list updates = updates_of(waves);
    EACH(const panel_update, update, updates)
        EACH(const update_pass, one, update->passes)
            if (one->wave == wave)
                return *update;
    return update_of_waveform(wave);
}

picture_input exchange_pictures(const exchange *call, file_set *files) {
    picture_input input = TEST_CARDS;
    const char *card = json_text_at(call->asked, "card");
    const text *dropped = &call->context->picture;
    input.card = (card_kind)GREATER(word_index(card_names, card), 0);
    if (same(card, "picture") && dropped->length) {
        PUSH(input.paths, "the picture");
        files_provide(files, input.paths.items[0], dropped->bytes, dropped->length);
    }
    return input;
}
