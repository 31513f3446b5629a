/* The --json report. */
#ifndef LUTC_VIEW_JSON_H
#define LUTC_VIEW_JSON_H

#include "base/on_demand.h"
#include "view/summary.h"

#include <cjson/cJSON.h>

#define JSON(function) ON_DEMAND(JSON_LIBRARY, function)

/* {"format": 1, "waveforms": [...]}, for commands to add to. */
cJSON *json_report(const compiled_list *waves);
void json_add_simulation(cJSON *report, const compiled_list *waves, const sim_options *how);
/* Rounded, so that output does not show floating-point noise. */
void json_number(cJSON *object, const char *key, double value);
/* To six significant digits, for ghosts, which rank however small they are. */
void json_small_number(cJSON *object, const char *key, double value);
void json_text(cJSON *object, const char *key, const char *value);
void json_add_registers(cJSON *object, const regset *set); /* as "registers" */
cJSON *json_append_object(cJSON *list);
void json_append_text(cJSON *list, const char *value);
/* Adds the diagnostics, prints the report and frees it. */
void json_finish(cJSON *report, const diagnostics *log, text *out);

#endif
