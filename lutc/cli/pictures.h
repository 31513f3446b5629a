/* The pictures of `lutc sim`: previews and the impulse map. */
#ifndef LUTC_CLI_PICTURES_H
#define LUTC_CLI_PICTURES_H

#include "cli/save.h"
#include "emit/report.h"

typedef struct {
    LIST(report_image) previews;
    report_image map; /* its caption is NULL if there were no pictures */
    double least, most;
    long updates;
} pictures;

/* From --image, or else from two test cards. */
pictures pictures_make(const options *line, const compiled_list *waves, const sim_options *how,
                       bool with_previews, diagnostics *log);
/* Adds what --preview and --impulse-map ask for. */
void pictures_add_files(const options *line, const pictures *made, output_list *files);

#endif
