/* Tells the drivers of four-, six- and seven-colour panels, which share the UC commands. */
#ifndef LUTC_IMPORT_COLOUR_H
#define LUTC_IMPORT_COLOUR_H

#include "import/importer.h"

/* What a driver or a log has shown so far. It starts zeroed. */
typedef struct {
    const char *sign; /* a command that only colour chips take, or NULL */
    position at;
    long pixels, image_bytes; /* the resolution that was set, and the longest write to 0x10 */
    bool writes_second_plane;
} colour_clues;

/* `data` holds the first bytes of a write of `length` bytes. */
void colour_note_write(colour_clues *clues, int command, const byte_list *data, long length,
                       position at);
/* Reports a colour panel, whatever chip the user named. */
bool colour_refuse(const colour_clues *clues, diagnostics *log);
/* For an array whose command is not known. */
void colour_note_array(colour_clues *clues, const byte_list *bytes, position at);
#endif
