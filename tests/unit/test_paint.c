/* lutc_paint_from on the controller model, with a reader that can fail. */
#include "controller/bus.h"
#include "lutc.h"
#include "support/picture.h"
#include "support/testing.h"

#include "panels.h"

#include <string.h>

enum { PACKED_BYTES = SOFTEN_ROW_BYTES * 4 * SOFTEN_HEIGHT, READ_FAILED = -9, LARGEST_PIECE = 32 };

/* Every byte is a pixel of level 1 and one of level 3. It fails once `bytes_left` run out. */
static int read_stripes(void *context, uint32_t offset, uint8_t *bytes, size_t count) {
    long *bytes_left = context;
    assert_true(count <= LARGEST_PIECE && offset + count <= PACKED_BYTES);
    memset(bytes, 0x13, count);
    *bytes_left -= (long)count;
    return *bytes_left < 0 ? READ_FAILED : LUTC_OK;
}

static void a_failed_read_powers_off_and_the_next_call_works(void **state) {
    (void)state;
    controller *model = model_of_panel("depg0290bns800");
    lutc_display display = model_bus(model);
    assert_int_equal(lutc_panel_init(&display, &soften_panel), LUTC_OK);
    long bytes_left = 3L * PACKED_BYTES; /* up to the last plane of the second pass */
    assert_int_equal(
        lutc_paint_from(&display, &soften_panel, soften_passes, read_stripes, &bytes_left),
        READ_FAILED);
    assert_int_equal(model->refresh_count, 1);
    assert_false(model->powered);

    bytes_left = 4L * PACKED_BYTES;
    assert_int_equal(lutc_panel_window(&display, &soften_panel, 8, 8, 16, 16),
                     LUTC_OK); /* it paints the whole panel anyway */
    assert_int_equal(
        lutc_paint_from(&display, &soften_panel, soften_passes, read_stripes, &bytes_left),
        LUTC_OK);
    assert_int_equal(model->refresh_count, 3);
    assert_false(model->powered);
    for (int at = 0; at < SOFTEN_WIDTH * SOFTEN_HEIGHT;
         at++) /* soften.lua gives level 1 to gray3, and white holds */
        assert_int_equal(model->rows[at], at % 2 ? 0 : 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_read_powers_off_and_the_next_call_works)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
