/* Tells lutc's own outputs, of this and earlier releases, from text that a person wrote. */
#ifndef LUTC_EMIT_PROVENANCE_H
#define LUTC_EMIT_PROVENANCE_H

#include "base/text.h"

typedef enum {
    WRITTEN_BY_LUTC,
    WRITTEN_BY_OTHERS,
    SCRIPT_EDITED,          /* lutc wrote it, and it no longer matches its checksum */
    SCRIPT_WITHOUT_CHECKSUM /* lutc 0.1 wrote it, so only its text can say if it was edited */
} provenance;

/* `content` is decoded text. */
provenance provenance_of(const char *content);
/* `body` under a first line that names its source and holds its checksum. */
void provenance_write_script(const char *source_name, const char *body, text *out);
/* The source that such a first line names, with or without a checksum. */
const char *provenance_script_source(const char *script);

#endif
