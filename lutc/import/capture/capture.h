/* Bus captures, reduced to the bytes that the chip received. */
#ifndef LUTC_IMPORT_CAPTURE_CAPTURE_H
#define LUTC_IMPORT_CAPTURE_CAPTURE_H

#include "controller/controller.h"
#include "import/importer.h"

enum { BUS_DATA = 0x100, BUS_RESET = 0x200 };

typedef struct {
    int word; /* a byte, with BUS_DATA if D/C was high; or BUS_RESET */
    int line;
} bus_event;

typedef LIST(bus_event) bus_events;

enum { PIN_CLK, PIN_MOSI, PIN_DC, PIN_CS, PIN_RESET, PIN_COUNT };

/* Decodes SPI mode 0 or 3 from the levels of the pins. */
typedef struct {
    int channels[PIN_COUNT]; /* -1 for a pin that was not captured */
    bool levels[PIN_COUNT];
    bool clock_was_high, reset_was_low, three_wire;
    int bits, shifter;
    bus_events *events;
    string_list unused; /* the items of --pins that name no pin or no channel */
} spi_decoder;

/* Finds the pins among `names`, by --pins or by what they are called. */
spi_decoder spi_find_pins(const importer *run, const string_list *names, bus_events *events);
/* Reports missing pins and slips in --pins. `has_clock` is false for captures of whole bytes. */
bool spi_has_pins(const importer *run, const spi_decoder *spi, const string_list *names,
                  bool has_clock, position at);
/* Call after setting the levels for each moment. */
void spi_sample(spi_decoder *spi, int line);

/* Each reports and returns false on failure. */
bool capture_read_csv(const importer *run, bus_events *events);
bool capture_read_vcd(const importer *run, bus_events *events);
bool capture_read_annotations(const importer *run, bus_events *events);
bool capture_looks_like_csv(const importer *run);
bool capture_looks_like_annotations(const char *content);

/* A copy of the line, without colour codes, timestamps and a logger's prefix. */
/* `speaker` is 0 without a prefix, and else the same for the lines of one logger. */
char *log_line_cleaned(const char *line, uint32_t *speaker);
/* A chip that boots at another baud rate puts any bytes into its log. Other files stay as they are.
 */
const source *log_as_text(const source *file);
bool capture_looks_like_trace(const source *file);
bool capture_read_trace(const importer *run, bus_events *events);

/* For the picture that each refresh leaves. */
typedef struct {
    const panel *module;
    refresh_watcher *on_refresh;
    void *context;
} capture_viewer;

/* Replays a log of any kind, and reports what went wrong in it. NULL after an error. `viewer` may
 * be NULL. */
controller *capture_replay(importer *run, const capture_viewer *viewer);
/* For a table that clears the panel or draws greys, which a log does not say. */
void capture_note_purpose(const chip *part, const regset *played, const waveform_list *earlier,
                          waveform *wave);
/* Whether no earlier refresh played the same registers. */
bool capture_is_first_of_its_kind(const controller *model, const refresh *played);
/* If they are asked for; after its waveforms have been added. */
void capture_list_refreshes(const importer *run, const source *log_file, const controller *model);

#endif
