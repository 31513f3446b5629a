/* Turns a picture into what a waveform needs to show it. */
#ifndef LUTC_JOB_IMAGE_H
#define LUTC_JOB_IMAGE_H

#include "emit/image.h"
#include "job/load.h"
#include "job/picture_input.h"

typedef struct {
    picture_input input; /* the picture, and then perhaps the one that the panel shows before it */
    const image_format *format;
    const double *celsius; /* NULL if not given */
    bool wants_preview;
} image_request;

typedef struct {
    text content, preview;
} image_result;

/* For waveforms that have passed the checks. Usable only if no error was added. */
image_result job_image(const load_request *load, const loaded *from, const image_request *request,
                       diagnostics *log);

#endif
