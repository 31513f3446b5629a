/* Drivers differ in what a set bit means, and in which plane holds the old image. */
#ifndef LUTC_PATCH_POLARITY_H
#define LUTC_PATCH_POLARITY_H

#include "compile/compiled.h"

/* `wave` with its rows where the driver of `host` expects them, going by where the host's own rows
end. NULL, after reporting it, if the host does not show that and it matters. */
const compiled *polarity_apply(const compiled *wave, const compiled *host, diagnostics *log);
/* Whether the driver's rows are the usual way round. */
bool polarity_is_usual(const compiled *host);

#endif
