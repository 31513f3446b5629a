/* One waveform's groups, rows and bytes, as tables. */
#ifndef LUTC_VIEW_WAVEFORM_TABLES_H
#define LUTC_VIEW_WAVEFORM_TABLES_H

#include "compile/compiled.h"
#include "view/table.h"

table waveform_groups_table(const compiled *wave);
table waveform_phases_table(const compiled *wave);
table waveform_rows_table(const compiled *wave, double celsius);
table waveform_bytes_table(const compiled *wave);

#endif
