/* The two inputs of a patch, read to suit each other. */
#ifndef LUTC_JOB_PATCH_INPUTS_H
#define LUTC_JOB_PATCH_INPUTS_H

#include "job/load.h"

/* The driver's waveforms, compiled and not checked. `edited`, unless NULL, stands in for the file
 * of its name. */
compiled_list patch_read_driver(const load_request *request, const source *edited,
                                import_uses *uses, diagnostics *log);
/* The new waveform, compiled for the chip that `on` is for, as it is written. `name` picks among
 * several. */
const compiled *patch_read_waveform(const load_request *request, const compiled *on,
                                    const char *name, import_uses *uses, diagnostics *log);
/* The waveform of the driver that is to go: by its name, or the one of the same kind and mode as
   `own`. Where there is no single such one they report it, and give NULL or the nearest. */
const compiled *patch_named_host(const compiled_list *waves, const char *name, diagnostics *log);
const compiled *patch_choose_host(const compiled_list *waves, const compiled *own,
                                  diagnostics *log);
#endif
