/* What the back ends share: names, comments and annotated bytes. */
#ifndef LUTC_EMIT_COMMON_H
#define LUTC_EMIT_COMMON_H

#include "compile/label.h"

/* How a language writes comments and bytes. */
typedef struct {
    const char *comment, *comment_end;
    const char *line_start, *byte_prefix, *between, *line_end;
} syntax;

extern const syntax c_syntax, python_syntax, rust_syntax;

#define RUST_CONSTANT "#[allow(dead_code)]\npub const "

const char *constant_prefix(const char *name); /* symbol_prefix in capitals */
/* "ghost_reduce_source_volts"; readers find a waveform's registers again by these names. */
const char *register_symbol(const compiled *wave, const reg *item);

/* The array that holds a register: the bands of one set share those that are equal. */
const char *holder_symbol(const compiled_list *waves, const compiled *wave, const reg *item);

void write_comment(text *out, const syntax *language, const char *comment);

/* preface.c: which lutc wrote the file, and on what terms. */
void write_banner(text *out, const syntax *language);
/* For formats that have no summary: a comment, if all the chip's volts and hertz are guesses. */
void write_guesses(text *out, const compiled *wave);
/* The waveform in words, and its label. */
void write_summary(text *out, const syntax *language, const compiled *wave);
/* "0x04, source volts". */
const char *register_title(const compiled *wave, const reg *item);
/* One line for each group, with its meaning beside it. */
void write_bytes(text *out, const syntax *language, const compiled *wave, const reg *item);

typedef struct {
    const char *suffix, *meaning;
    long value;
} constant;

typedef LIST(constant) constant_list;

/* Length, duration and, where they apply, the grey codes and the band. */
constant_list waveform_constants(const compiled *wave);

/* A C array, or a macro for the equal one of an earlier band. */
void write_c_array(text *out, const compiled_list *waves, const compiled *wave, const reg *item,
                   const char *type, const char *attribute);

/* The same waveform with its greys at other RAM values, for a driver that maps them so. It stays as
it is if it is not grey, or if its script gives an order. */
const compiled *with_drivers_grays(const compiled *wave, const uint8_t codes[PIXEL_ROWS],
                                   const char *driver, diagnostics *log);

/* Says that a target cannot do something, in the file and as a finding. */
void report_limit(text *out, const syntax *language, const compiled *wave, const char *what,
                  diagnostics *log);
/* The same for a register that the target leaves out, unless it is at its reset value anyway. */
void report_dropped(text *out, const syntax *language, const compiled *wave, const reg *item,
                    const char *format_name, diagnostics *log);

#endif
