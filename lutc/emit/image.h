/* Writes a picture for firmware. */
#ifndef LUTC_EMIT_IMAGE_H
#define LUTC_EMIT_IMAGE_H

#include "picture/picture.h"

typedef struct {
    const char *name; /* a user's text, which starts the names in the output */
    const compiled_list *waves;
    const update_list *updates;  /* all for one panel */
    const picture *shown, *next; /* what the panel shows, and what it is to show */
} image_output;

typedef struct {
    const char *name;
    const char *extensions[3];                           /* ends with NULL */
    void (*write)(const image_output *image, text *out); /* NULL for the preview */
} image_format;

/* By -f's name if given, else by the path's extension, else the C header. */
const image_format *image_format_choose(const char *name, const char *path, diagnostics *log);

#endif
