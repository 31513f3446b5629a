/* Test pictures, sent through the runtime and looked for on the controller model. */
#ifndef TESTS_SUPPORT_PICTURE_H
#define TESTS_SUPPORT_PICTURE_H

#include "controller/controller.h"
#include "lutc.h"

typedef struct {
    int x, y, width, height;
} rectangle;

/* A pattern with no symmetry, which differs for each seed; a seed of 0 gives zeros. */
int picture_bit(int seed, int x, int y);
/* Streams a line at a time, and stops at the first error. */
int picture_write(lutc_display *display, const lutc_panel *driver, lutc_plane plane, int seed,
                  rectangle area);
rectangle picture_whole(const lutc_panel *driver);
/* Inside `area` the model must show seed `inside`, and elsewhere `outside`. */
void assert_picture(const controller *model, int inside, int outside, rectangle area);
void assert_no_faults(controller *model);
controller *model_of_panel(const char *id);

#endif
