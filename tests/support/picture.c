/* Patterns that differ in every row, written through the runtime and read from the model. */
#include "support/picture.h"

#include "device/catalog.h"
#include "support/testing.h"

int picture_bit(int seed, int x, int y) {
    return seed && (x * x / 7 + 3 * y + x * y / 5 + seed * (x + 1)) % 5 < 2;
}

rectangle picture_whole(const lutc_panel *driver) {
    return (rectangle){0, 0, driver->width, driver->height};
}

int picture_write(lutc_display *display, const lutc_panel *driver, lutc_plane plane, int seed,
                  rectangle area) {
    int result = lutc_panel_begin(display, driver, plane);
    for (int y = 0; y < area.height && result == LUTC_OK; y++) {
        uint8_t line[128] = {0};
        for (int x = 0; x < area.width; x++)
            line[x / 8] |= (uint8_t)(picture_bit(seed, area.x + x, area.y + y) << (7 - x % 8));
        result = lutc_panel_write(display, line, (size_t)area.width / 8);
    }
    return result;
}

void assert_picture(const controller *model, int inside, int outside, rectangle area) {
    for (int y = 0; y < model->panel->height; y++) {
        int line = model->panel->is_bottom_up ? model->panel->height - 1 - y : y;
        for (int x = 0; x < model->panel->width; x++) {
            bool is_inside =
                x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
            if (model->shades[line * model->panel->width + x] !=
                picture_bit(is_inside ? inside : outside, x, y))
                fail_msg("%s shows the wrong colour at %d, %d", model->chip->id, x, y);
        }
    }
}

void assert_no_faults(controller *model) {
    controller_finish(model);
    if (model->faults.count)
        fail_msg("%s: %s", model->chip->id, model->faults.items[0].message);
}

controller *model_of_panel(const char *id) {
    const panel *module = catalog_panel(NULL, (located_text){id, NOWHERE}, &(diagnostics){0});
    return controller_new(module->chip, module);
}
