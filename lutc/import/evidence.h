/* Tells which chip an input is for. */
#ifndef LUTC_IMPORT_EVIDENCE_H
#define LUTC_IMPORT_EVIDENCE_H

#include "device/catalog.h"
#include "import/importer.h"

/* What an input shows of its chip. */
typedef struct {
    LIST(regset) waves; /* each with its tables as they are sent, and any other commands */
    string_list texts;  /* whose comments and names may mention a chip */
} chip_clues;

typedef struct {
    chip_list chips;     /* that remain */
    string_list reasons; /* that ruled others out */
    bool rests_on_content;
} chip_verdict;

/* The family whose commands those are; -1 if they show neither, or both. */
int evidence_family(const regset *sent);
chip_verdict evidence_weigh(const chip_clues *clues);
/* Narrows `verdict` to the chips that the texts mention, if they mention any of them. */
void evidence_weigh_mentions(const string_list *texts, chip_verdict *verdict);
/* Makes the one chip that remains the input's, and says why. With several, it lists them and is
 * false. */
bool evidence_settle(importer *run, const chip_verdict *verdict);

#endif
