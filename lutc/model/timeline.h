/* What a waveform plays, as stretches of frames in which nothing changes. */
#ifndef LUTC_MODEL_TIMELINE_H
#define LUTC_MODEL_TIMELINE_H

#include "model/waveform.h"

enum { RATE_INDEXES = 16 };

/* Everything that can change from one frame to the next. */
typedef struct {
    uint8_t levels[ROW_COUNT];
    uint8_t xon;
    uint8_t rate_index; /* the group's rate code on chips that have one, else 0 */
} drive;

typedef struct {
    drive drive;
    int frames;
} segment;

/* Neighbours always differ, so two lists play alike only if they are equal. */
typedef LIST(segment) segment_list;

typedef struct {
    segment_list segments;
    int frames;
    int row_frames[ROW_COUNT]; /* a row that ends early rests at GND */
    double frame_ms[RATE_INDEXES];
} timeline;

bool drive_equal(drive a, drive b);
/* Keeps the levels of `rows`; XON and rate go with the VCOM row. */
drive drive_of_rows(drive whole, unsigned rows);

void segments_add(segment_list *list, drive state, int frames);
/* Appends what a measured tree plays on `rows`. */
void segments_add_node(segment_list *list, const node *tree, unsigned rows);
segment_list segments_of_rows(const segment_list *list, unsigned rows);
bool segments_equal(const segment_list *a, const segment_list *b);

/* Plays measured lanes side by side. The caller fills in frame_ms. */
timeline timeline_of_lanes(const lane_list *lanes);
double segment_ms(const timeline *played, const segment *part);
double timeline_ms(const timeline *played);
bool timeline_uses_level(const timeline *played, unsigned rows, int level);
bool timeline_drives(const timeline *played, int row);
bool timeline_rows_equal(const timeline *played, int a, int b);
/* In mode bw: whether the new colour alone decides a pixel's drive, and whether ww and kk rest. */
bool timeline_ignores_old(const timeline *played);
bool timeline_spares_unchanged(const timeline *played);

#endif
