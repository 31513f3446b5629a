/* Opening, saving, exporting and patching. No path ever comes from the page. */
#include "base/output.h"
#include "base/path.h"
#include "base/source.h"
#include "device/catalog.h"
#include "edit/actions.h"
#include "job/compile.h"
#include "job/import.h"
#include "job/patch.h"
#include "job/simulate.h"

#include <string.h>

#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static const char *const simulator_formats[] = {"html", "svg", "csv", "vcd", NULL};

static const char *opened_path(const exchange *call) {
    return call->context->settings->load.inputs.items[0];
}

static bool can_save(const exchange *call) {
    return call->context->is_script || call->context->settings->script_path;
}

/* Tells one content of a file from another. */
static const char *stamp_of(const source *file) {
    return file
               ? format("%zu-%08lx", file->size, (unsigned long)hash_bytes(file->bytes, file->size))
               : "none";
}

static const source *on_disk(const char *path) {
    return path_is_file(path) ? source_peek(path, CAPTURE_SIZE_LIMIT) : NULL;
}

/* With the line ends and the mark that the file has. */
static text written_like(const source *old, const char *lua) {
    const char *line_end = old ? memchr(old->bytes, '\n', old->size) : NULL;
    bool has_returns = line_end && line_end != (const char *)old->bytes && line_end[-1] == '\r';
    text out = {0};
    if (old && starts_with((const char *)old->bytes, BYTE_ORDER_MARK))
        text_add(&out, BYTE_ORDER_MARK);
    for (const char *c = lua; *c; c++) {
        if (*c == '\n' && has_returns)
            text_char(&out, '\r');
        text_char(&out, *c);
    }
    return out;
}

static void add_lists(cJSON *reply) {
    cJSON *formats = json_new_list(reply, "formats");
    for (const backend *item = backends; item->name; item++) {
        cJSON *entry = json_append_object(formats);
        json_text(entry, "name", item->name);
        json_text(entry, "summary", item->summary);
        json_text(entry, "extension", item->extensions[0] ? item->extensions[0] : ".txt");
    }
    for (word_list name = simulator_formats; *name; name++) {
        cJSON *entry = json_append_object(formats);
        json_text(entry, "name", *name);
        json_text(entry, "summary", "from the simulator");
        json_text(entry, "extension", format(".%s", *name));
    }
    cJSON *cards = json_new_list(reply, "cards");
    for (word_list name = card_names; *name; name++)
        json_append_text(cards, *name);
    cJSON *panels = json_new_list(reply, "panels");
    string_list ids = catalog_panel_ids();
    EACH(const char *, id, ids)
        json_append_text(panels, *id);
}

static void open_script(exchange *call, const source *file) {
    if (!source_require_text(file, &call->log))
        return;
    json_verbatim(call->reply, "text", file->text);
    text again = written_like(file, file->text);
    if (again.length != file->size || memcmp(text_string(&again), file->bytes, file->size) != 0)
        diag_note(&call->log, "io", NOWHERE,
                  "saving will write this file as UTF-8, with one kind of line end");
}

void action_open(exchange *call) {
    const editor_settings *settings = call->context->settings;
    load_request request = settings->load;
    request.files = files_new();
    const source *file =
        files_read(request.files, opened_path(call), CAPTURE_SIZE_LIMIT, &call->log);
    if (file && call->context->is_script) {
        open_script(call, file);
    } else if (file) {
        text lua = {0};
        if (job_import(&request, exchange_script_path(call), &lua, &call->log).complete)
            json_verbatim(call->reply, "text", text_string(&lua));
    }
    json_text(call->reply, "file", opened_path(call));
    json_text(call->reply, "script", exchange_script_path(call));
    json_text(call->reply, "stamp", stamp_of(file));
    json_text(call->reply, "port", settings->play.port);
    json_flag(call->reply, "is_script", call->context->is_script);
    json_flag(call->reply, "can_save", can_save(call));
    add_lists(call->reply);
}

void action_disk(exchange *call) {
    json_text(call->reply, "stamp", stamp_of(on_disk(opened_path(call))));
}

/* The page says which content it means to replace. Any other is a conflict, and the reply names it.
 */
void action_save(exchange *call) {
    if (!can_save(call) || !json_text_at(call->asked, "text")) {
        diag_trouble(&call->log, "usage",
                     "no file was named for this script: start lutc edit with -o FILE.lua");
        return;
    }
    const char *path = exchange_script_path(call);
    const source *old = on_disk(path);
    if (path_is_file(path) && (!old || !same(stamp_of(old), json_text_at(call->asked, "stamp")))) {
        json_text(call->reply, "conflict", stamp_of(old));
        return;
    }
    text content = written_like(old, exchange_script(call));
    if (!json_flag_at(call->asked, "force") &&
        output_refuse_read_only(path, &content, &call->log)) {
        diag_hint(&call->log, "make it writable and save again, or download the script");
        json_flag(call->reply, "is_read_only", true);
        return;
    }
    if (output_force(path, &content, &call->log))
        json_text(call->reply, "stamp",
                  stamp_of(source_from_bytes(path, text_string(&content), content.length)));
}

static text simulated(exchange *call, const load_request *request, const loaded *result,
                      const char *kind) {
    sim_options how = DEFAULT_SIM_OPTIONS;
    presentation wanted = {.kind = SHOW_PLOT, .plot_kind = kind};
    pictures made = {0};
    if (same(kind, "html")) {
        wanted.kind = SHOW_PAGE;
        simulate_check(request, result, &how, &call->log);
        made = pictures_make(&(picture_request){request->files,
                                                exchange_pictures(call, request->files),
                                                .wants_previews = true},
                             &result->waves, &how, &call->log);
    } else if (!same(kind, "svg")) {
        wanted.kind = same(kind, "csv") ? SHOW_CSV : SHOW_VCD;
    }
    return simulate_present(&result->waves, &how, &made, &wanted, &call->log);
}

void action_export(exchange *call) {
    const char *name = json_text_at(call->asked, "format");
    const load_request *request = exchange_request(call);
    loaded result = draft_compile(request, exchange_script(call), &call->log);
    if (!result.complete)
        return;
    text content = {0};
    if (word_index(simulator_formats, name) >= 0) {
        content = simulated(call, request, &result, name);
    } else {
        const backend *chosen = backend_choose(name, NULL, &call->log);
        if (!chosen || diag_failed(&call->log))
            return;
        if (chosen->one_waveform)
            result.waves =
                (compiled_list){result.waves.items + exchange_wave(call, &result.waves), 1, 1};
        content = job_compile(request, &result, chosen, NULL, &call->log);
        if (diag_failed(&call->log))
            return;
    }
    if (!call->log.trouble)
        json_base64(call->reply, "content", &content);
}

/* It is applied only if the page sends back the very diff that it showed. */
static void apply_patch(exchange *call, const patch_result *result) {
    if (!same(json_text_at(call->asked, "apply"), text_string(&result->shown))) {
        diag_error(&call->log, "io", NOWHERE,
                   "the driver has changed since this patch was shown, so nothing is written; this "
                   "is the new patch");
    } else if (!same(result->before->name, opened_path(call))) {
        diag_error(
            &call->log, "io", NOWHERE,
            "the table is in %s, and the editor writes only the file that it was started with",
            result->before->name);
        diag_hint(&call->log, "save the script, and use lutc patch --in-place");
    } else {
        text content = {0};
        text_append(&content, result->after->bytes, result->after->size);
        if (output_refuse_read_only(opened_path(call), &content, &call->log))
            diag_hint(&call->log, "make it writable, and apply the patch again");
        else if (output_force(opened_path(call), &content, &call->log))
            json_text(call->reply, "stamp", stamp_of(result->after));
    }
}

void action_patch(exchange *call) {
    if (call->context->is_script) {
        diag_trouble(&call->log, "usage",
                     "a script has no driver to patch: open the driver instead");
        return;
    }
    const char *lua = exchange_script(call);
    diagnostics own = {0};
    loaded edited = draft_compile(exchange_request(call), lua, &own);
    if (!edited.complete) {
        diag_take(&call->log, &own, SEVERITY_ERROR);
        return;
    }
    load_request request = call->context->settings->load;
    request.files = files_new();
    request.inputs = (string_list){0};
    PUSH(request.inputs, opened_path(call));
    PUSH(request.inputs, exchange_script_path(call));
    files_provide(request.files, exchange_script_path(call), lua, strlen(lua));
    request.only = edited.waves.items[exchange_wave(call, &edited.waves)]->source->name;
    if (edited.waves.count > 1)
        diag_note(
            &call->log, "input", NOWHERE,
            "this is only for %s; to patch another waveform, choose it at the top of the page",
            request.only);
    patch_result result = job_patch(&request, request.only, &call->log);
    if (!result.complete)
        return;
    json_verbatim(call->reply, "diff", text_string(&result.shown));
    if (result.after && json_text_at(call->asked, "apply"))
        apply_patch(call, &result);
}
