/* The waveforms that a driver file may hold for one chip. */
#ifndef LUTC_IMPORT_SOURCE_CANDIDATES_H
#define LUTC_IMPORT_SOURCE_CANDIDATES_H

#include "import/importer.h"
#include "import/source/arrays.h"

typedef struct {
    const char *name, *kind; /* "159 bytes", "5 tables" */
    position at;
    regset registers;
    LIST(const byte_array *) members;
    string_list other_names;
    const char *guess, *remark; /* to warn of, and to note, if it is chosen */
    const char *chip_id;        /* if the source names one */
    int gates;
    bool is_bb_epaper; /* a command list in that library's framing */
} candidate;

typedef LIST(candidate) candidate_list;

candidate_list candidates_in_arrays(source_code *code, const array_list *arrays, const chip *part);
/* The registers of an array that is a flat table or a packed sequence; false if it is neither. */
bool candidate_of_array(const source_code *code, const array_list *arrays, const byte_array *array,
                        const chip *part, candidate *made);
/* Whether its name or its content makes it a table. `part` may be NULL. */
bool candidate_is_likely(source_code *code, const candidate *item, const chip *part);
/* Reports the first of its arrays that has an element which is not a known byte. */
bool candidate_is_sound(const source_code *code, const candidate *item);

/* uc_sets.c: UC tables come as one array for each register. */
void candidates_add_uc_sets(const source_code *code, const array_list *arrays, const chip *part,
                            candidate_list *list);
/* Adds an array as that table, without a leading command byte. */
void candidate_add_table(const source_code *code, candidate *made, int command,
                         const byte_array *array, const chip *part);
/* devicetree.c */
candidate_list candidates_in_devicetree(source_code *code);
/* How many of a UC chip's tables make a waveform; drivers may leave the others out. */
int candidate_least_tables(const chip *part);

#endif
