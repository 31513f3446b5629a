/* What the fuzz targets share. Each target is one file that defines fuzz_one. */
#ifndef LUTC_TESTS_FUZZ_HARNESS_H
#define LUTC_TESTS_FUZZ_HARNESS_H

#include "import/import.h"

typedef struct {
    const uint8_t *bytes;
    size_t size;
} fuzz_input;

/* Runs in an arena that is released afterwards. */
void fuzz_one(fuzz_input in);

_Noreturn void fuzz_fail(const char *claim, const char *file, int line);
#define REQUIRE(claim) ((claim) ? (void)0 : fuzz_fail(#claim, __FILE__, __LINE__))

/* 0 at the end of the input. */
uint8_t take_byte(fuzz_input *in);
/* Takes a word and the space or newline after it. A word that is not among `choices` stands for one
   that is, so that every mutation is usable and a saved input outlasts a change to the list. */
const char *take_choice(fuzz_input *in, string_list choices);
const char *take_word(fuzz_input *in, word_list choices); /* separated by spaces */
/* Takes a chip or panel and then a mode; either may be "-" for none. */
import_request take_request(fuzz_input *in);

/* The rest of the input, as a file in the folder to which folder.c confines all reading. */
const source *folder_file(fuzz_input in, const char *extension);
extern file_set *folder_files; /* of the latest folder_file */

/* Renders the findings, none of which may be an internal error. */
void require_sound_findings(const diagnostics *log);
/* Imports, compiles and checks the file, and writes it with one of the back ends. */
void import_and_compile(const source *file, const import_request *request);

#endif
