/* Says in the manual's words what libxml2 found wrong with a description. */
#ifndef LUTC_DEVICE_SCHEMA_ERRORS_H
#define LUTC_DEVICE_SCHEMA_ERRORS_H

#include "device/xml.h"

/* `complaint` is the validator's message about `item`, and `schema` the root of schema.xsd. */
void schema_error_report(element schema, element item, const char *complaint, diagnostics *log);

#endif
