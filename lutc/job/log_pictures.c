/* Replays a log to the controller model, and plays each refresh on the ink model. */
#include "job/log_pictures.h"

#include "compile/lift.h"
#include "device/catalog.h"
#include "import/capture/capture.h"
#include "picture/appearance.h"
#include "picture/picture.h"

enum { MOST_PICTURES = 64, RGB = 3 };

typedef struct {
    const load_request *request;
    png_list pictures;
    appearance shown;
    long left_out;
    bool has_red;
} viewing;

static const source *only_input(const load_request *request) {
    if (request->inputs.count != 1 || same(request->inputs.items[0], "-"))
        return NULL;
    return files_read_once(request->files, request->inputs.items[0], CAPTURE_SIZE_LIMIT,
                           &(diagnostics){0});
}

bool log_pictures_apply(const load_request *request) {
    importer run = {.file = only_input(request), .request = &request->import};
    if (!run.file || !run.file->text || import_is_script(run.file, run.request))
        return false;
    return request->import.kind ? IS_ONE_OF(request->import.kind, "trace", "capture")
                                : is_trace(&run) || is_capture(&run);
}

text log_pictures_of_shades(const controller *model) {
    static const uint8_t colours[][RGB] = {
        [SHADE_BLACK] = {0, 0, 0}, [SHADE_WHITE] = {255, 255, 255}, [SHADE_RED] = {200, 30, 30}};
    int samples = RGB * model->panel->width * model->panel->height;
    uint8_t *rgb = NEW_ARRAY(uint8_t, samples);
    for (int at = 0; at < samples; at++)
        rgb[at] = colours[model->shades[at / RGB]][at % RGB];
    return png_encode(rgb, model->panel->width, model->panel->height, RGB);
}

static void play_table(viewing *seen, const controller *model, const refresh *played) {
    compiled wave = decode_as_sent(model->chip, MODE_BW, &played->registers);
    const import_request *asked = &seen->request->import;
    film on = ink_films(target_ink(&(target){.chip = model->chip, .panel = model->panel}),
                        asked->has_temperature ? asked->celsius : ROOM_CELSIUS)
                  .nominal;
    appearance_play(&seen->shown, &on, &wave, model->rows);
}

static void on_refresh(void *context, const controller *model, const refresh *played,
                       color_mode mode) {
    viewing *seen = context;
    const panel *module = model->panel;
    if (seen->pictures.count == MOST_PICTURES) {
        seen->left_out++;
        return;
    }
    if (!seen->shown.lightness)
        seen->shown = appearance_white(module->width, module->height);
    bool is_red = mode == MODE_BWR || module->has_red;
    seen->has_red |= is_red;
    for (int at = 0; played->from_otp && at < module->width * module->height; at++)
        seen->shown.lightness[at] = model->shades[at] == SHADE_WHITE;
    if (!played->from_otp && !is_red)
        play_table(seen, model, played);
    text png =
        is_red ? log_pictures_of_shades(model)
               : appearance_png(&seen->shown,
                                target_ink(&(target){.chip = model->chip, .panel = module}), RGB);
    PUSH(seen->pictures, png);
}

png_list log_pictures_make(const load_request *request, import_uses *uses, diagnostics *log) {
    importer run = {.file = only_input(request),
                    .files = request->files,
                    .request = &request->import,
                    .uses = uses,
                    .log = log};
    if (!request->import.panel) {
        diag_trouble(log, "usage",
                     "a log does not say where its pixels lie on the glass: pass --panel");
        diag_hint(log, "'lutc list panels' has the built-in ones, and 'lutc import DRIVER -o "
                       "my-panel.xml' describes another");
        return (png_list){0};
    }
    const panel *module =
        catalog_panel(request->files, (located_text){request->import.panel, NOWHERE}, log);
    viewing seen = {.request = request};
    if (!module ||
        !capture_replay(
            &run, &(capture_viewer){.module = module, .on_refresh = on_refresh, .context = &seen}))
        return (png_list){0};
    position at = {run.file, 0};
    if (!seen.pictures.count)
        diag_error(log, "input", at, "this log holds no refresh, so it leaves no picture");
    if (seen.left_out)
        diag_warn(log, "limit", at,
                  "only the first %d refreshes have a picture; %ld more are left out",
                  MOST_PICTURES, seen.left_out);
    if (seen.pictures.count)
        diag_note(log, "input", at, "%s, from a white panel: %s",
                  plural(seen.pictures.count, "picture"),
                  seen.has_red ? "each pixel has the colour of its last pulse, as the ink model "
                                 "says nothing about red"
                               : "a table's greys are the ink model's estimate, and a refresh from "
                                 "OTP is drawn as black and white");
    return seen.pictures;
}
