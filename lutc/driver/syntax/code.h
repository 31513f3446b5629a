/* A driver file as tokens, in any of the languages, and the limit of work on it. */
#ifndef LUTC_DRIVER_SYNTAX_CODE_H
#define LUTC_DRIVER_SYNTAX_CODE_H

#include "base/files.h"

typedef enum {
    LANGUAGE_C,
    LANGUAGE_DEVICETREE,
    LANGUAGE_PYTHON,
    LANGUAGE_RUST,
    LANGUAGE_GO
} language;
/* The languages that are read as LANGUAGE_C. */
typedef enum { DIALECT_C, DIALECT_CPP, DIALECT_C_SHARP, DIALECT_DART } dialect;

typedef enum { TOKEN_NAME, TOKEN_NUMBER, TOKEN_STRING, TOKEN_MARK, TOKEN_MISSING_FILE } token_kind;

/* Each spelling is stored once, with whatever is known under that name. */
typedef struct symbol {
    const char *text;
    struct symbol *next;
    struct macro *macro;

    struct meaning *meaning; /* made by outline.c */
    int cost;                /* the steps that handling one token of this spelling counts as */
    int array;               /* 1 + the index of the latest array of this name, or 0 */
    bool is_in_array;
} symbol;

typedef struct token {
    symbol *symbol;
    int line;
    uint16_t file; /* these two are of the macro's use, for a token that comes from one */
    uint8_t kind;
    bool starts_line : 1, after_space : 1;
    bool
        is_sent_from : 1; /* the name of an array, whose bytes were followed from here to the bus */
    uint16_t column, spelt_in; /* that file, and `offset` in its text, is where it is written */
    uint32_t offset;
    const struct token *use; /* the name of the outermost macro that it comes from, or NULL */
} token;

typedef LIST(token) token_list;

enum { SYMBOL_BUCKETS = 1 << 16, MOST_TOKENS = 3000000 };

/* The file to read, where its other files are, and where findings go. */
typedef struct {
    const source *file;
    file_set *files;
    const string_list *include_folders;
    diagnostics *log;
    string_list *macros_used; /* gets those of the command line that were looked at */
} source_request;

/* One driver file, with all that it includes. */
typedef struct {
    source_request asked;
    language language;
    dialect dialect;
    struct outline *outline; /* once its declarations are being read */
    symbol **symbols;
    LIST(const source *) files;
    token_list tokens;
    int *partners; /* for each bracket, the index of its other half; else -1 */
    long work;
    arena *home; /* of the tokens, and of all that is made from them */
    struct preprocessor *preprocessor;
    LIST(string_list)
    guards; /* for each skipped block that is full of numbers, the macros that would open it */
    LIST(const token *) assumed; /* undefined macros on which numbers in the named file depend */
    int twin; /* the file that implements the input, if that is a header; else 0 */
    bool gave_up;
} source_code;

source_code code_new(source_request asked, language spoken);
symbol *code_symbol(source_code *code, const char *start, size_t length);
/* The same for a whole string, whatever arena is current. */
symbol *symbol_at_home(source_code *code, const char *spelling);
position code_position(const source_code *code, const token *at);
position code_position_of(const source_code *code, int index);
/* For the bracket that opens a value: the line of its name, even where the bracket has its own. */
position code_position_of_value(const source_code *code, int index);
/* Counts steps. Past the limit it reports that, once, and returns false from then on. */
bool code_spend(source_code *code, long steps, const token *at);
void code_give_up(source_code *code, const token *at, const char *reason);
void code_match_brackets(source_code *code);
/* The spelling of a token, or "" outside the list. */
const char *code_text(const source_code *code, int index);
bool code_is(const source_code *code, int index, const char *spelling);
bool code_is_name(const source_code *code, int index);
/* The names and texts of the input, and of the headers that are called like it. */
string_list code_own_texts(const source_code *code);
/* Whether that token is in the file that the user named, or in its twin. */
bool code_is_main(const source_code *code, int index);

#endif
