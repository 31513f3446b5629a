/* The two image planes of the controller model. */
#include "controller/parts.h"

#include <string.h>

int model_row_bytes(const controller *model) {
    return (model->chip->sources + 7) / 8;
}

size_t model_plane_size(const controller *model) {
    return (size_t)model_row_bytes(model) * (size_t)model->chip->gates;
}

void model_clear_ram(controller *model) {
    model->old_image = OLD_NOT_SUPPLIED;
    model->plane_written[PLANE_OLD] = model->plane_written[PLANE_NEW] = false;
    if (!model->panel) /* a replay shows no image, and may sleep very often */
        return;
    memset(model->planes[PLANE_OLD], 0, model_plane_size(model));
    memset(model->planes[PLANE_NEW], 0, model_plane_size(model));
}

void model_swap_planes(controller *model) {
    uint8_t *was_new = model->planes[PLANE_NEW];
    model->planes[PLANE_NEW] = model->planes[PLANE_OLD];
    model->planes[PLANE_OLD] = was_new;
}

int model_ram_bit(const controller *model, int plane, int source_line, int gate) {
    uint8_t pixels = model->planes[plane][gate * model_row_bytes(model) + source_line / 8];
    return (pixels >> (7 - source_line % 8)) & 1;
}

static bool is_outside(axis line, int size) {
    return line.at < LESSER(line.first, line.last) || line.at > GREATER(line.first, line.last) ||
           line.at < 0 || line.at >= size;
}

void model_store_pixels(controller *model, int plane, uint8_t byte) {
    model->plane_written[plane] = true;
    axis y = model->y;
    /* Waveshare's IL3895 driver sends two bytes for each Y, which makes a window of one line, and
     * then writes every line by its address. */
    if (chip_has_short_addresses(model->chip))
        y = (axis){0, model->chip->gates - 1, y.at};
    if (is_outside(model->x, model_row_bytes(model)) || is_outside(y, model->chip->gates))
        model_fault(model, FAULT_WINDOW, "image data falls outside the window or the RAM");
    else
        model->planes[plane][model->y.at * model_row_bytes(model) + model->x.at] = byte;
}
