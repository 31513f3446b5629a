/* Shows pictures on a simulated panel: how each looks, and the impulse that they leave. */
#ifndef LUTC_JOB_PICTURES_H
#define LUTC_JOB_PICTURES_H

#include "job/picture_input.h"
#include "view/report.h"

typedef struct {
    file_set *files;
    picture_input input;
    long rounds;         /* 0: enough for the updates that are simulated, or else one */
    bool wants_previews; /* none are made of red waveforms */
    bool takes_any_size; /* of picture, not only the panel's */
} picture_request;

typedef struct {
    LIST(report_image) previews;
    report_image map; /* its caption is NULL if there were no pictures */
    double least, most;
    long updates;
    bool is_balanced; /* every pixel of the map is zero */
} pictures;

enum { MOST_ROUNDS = 1000000 };

pictures pictures_make(const picture_request *request, const compiled_list *waves,
                       const sim_options *how, diagnostics *log);

#endif
