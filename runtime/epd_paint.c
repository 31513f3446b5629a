/* Plays passes from one packed image, without a frame buffer. SPDX-License-Identifier: MIT */
#include "lutc.h"

/* Eight pixels are four packed bytes, and one byte of a plane. */
enum { PACKED_FOR_A_BYTE = 4, BYTES_AT_ONCE = 8, LEVEL_BITS = 4, LEVEL_MASK = 0x0f };

typedef struct {
    lutc_image_reader *read;
    void *context;
    uint32_t offset;
} image_cursor;

static uint8_t plane_byte(const uint8_t *packed, unsigned bit_of_level) {
    unsigned byte = 0;
    for (int i = 0; i < PACKED_FOR_A_BYTE; i++) {
        /* NOLINTNEXTLINE(clang-analyzer-core.Undefined*): the reader has filled them */
        unsigned left = (bit_of_level >> (packed[i] >> LEVEL_BITS)) & 1;
        unsigned right = (bit_of_level >> (packed[i] & LEVEL_MASK)) & 1;
        byte = byte << 2 | left << 1 | right;
    }
    return (uint8_t)byte;
}

static int write_row(lutc_display *display, image_cursor *image, unsigned bytes_left,
                     unsigned bit_of_level) {
    int result = LUTC_OK;
    while (bytes_left > 0 && result >= 0) {
        uint8_t buffer[BYTES_AT_ONCE * PACKED_FOR_A_BYTE];
        size_t count = bytes_left < BYTES_AT_ONCE ? bytes_left : (unsigned)BYTES_AT_ONCE;
        result = image->read(image->context, image->offset, buffer, count * PACKED_FOR_A_BYTE);
        if (result < 0)
            break;
        for (size_t i = 0; i < count; i++)
            buffer[i] = plane_byte(buffer + i * PACKED_FOR_A_BYTE, bit_of_level);
        result = lutc_panel_write(display, buffer, count);
        image->offset += (uint32_t)count * PACKED_FOR_A_BYTE;
        bytes_left -= (unsigned)count;
    }
    return result;
}

static int play_pass(lutc_display *display, const lutc_panel *panel, const lutc_pass *pass,
                     image_cursor *image) {
    unsigned row_bytes = LUTC_READ_WORD(&panel->width) / 8u;
    unsigned rows = LUTC_READ_WORD(&panel->height);
    for (int plane = LUTC_OLD; plane <= LUTC_NEW; plane++) {
        image->offset = 0;
        int result = lutc_panel_begin(display, panel, (lutc_plane)plane);
        for (unsigned y = 0; y < rows && result >= 0; y++)
            result = write_row(display, image, row_bytes, LUTC_READ_WORD(&pass->planes[plane]));
        if (result < 0)
            return result;
    }
    return lutc_refresh(display, LUTC_READ_POINTER(const lutc_waveform *, &pass->waveform));
}

int lutc_paint_from(lutc_display *display, const lutc_panel *panel, const lutc_pass *passes,
                    lutc_image_reader *read, void *context) {
    image_cursor image = {read, context, 0};
    int result = lutc_panel_window(display, panel, 0, 0, LUTC_READ_WORD(&panel->width),
                                   LUTC_READ_WORD(&panel->height));
    for (; result >= 0 && LUTC_READ_POINTER(const lutc_waveform *, &passes->waveform); passes++)
        result = play_pass(display, panel, passes, &image);
    if (result < 0)
        lutc_panel_power_off(display, panel); /* an earlier pass may have left the rails on */
    return result;
}

static int read_array(void *context, uint32_t offset, uint8_t *bytes, size_t count) {
    const uint8_t *from = *(const uint8_t **)context + offset;
    for (size_t i = 0; i < count; i++)
        bytes[i] = LUTC_READ_BYTE(from + i);
    return LUTC_OK;
}

int lutc_paint(lutc_display *display, const lutc_panel *panel, const lutc_pass *passes,
               const uint8_t *image) {
    return lutc_paint_from(display, panel, passes, read_array, (void *)&image);
}
