/* For targets whose one sequence stands in for a panel's whole set-up. */
#ifndef LUTC_EMIT_FRAMED_H
#define LUTC_EMIT_FRAMED_H

#include "emit/common.h"

typedef struct {
    reg sent;
    bool is_waveform; /* one of the waveform's own registers */
    bool then_waits;
} framed_command;

typedef LIST(framed_command) framed_list;

/* Set-up, the whole window, the waveform, and power-on where that is a command of its own. Reports
   it if no panel is known. */
framed_list framed_start(const compiled *wave, const syntax *language, text *out, diagnostics *log);

void framed_write_data(text *out, const syntax *language, const compiled *wave,
                       const framed_command *item);

#endif
