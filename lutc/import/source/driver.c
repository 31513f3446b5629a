/* Driver source as it is found, without its build system. */
#include "base/path.h"
#include "base/source.h"
#include "driver/syntax/companions.h"
#include "driver/syntax/outline.h"
#include "driver/syntax/preprocess.h"
#include "import/colour.h"
#include "import/follow/follow.h"
#include "import/source/borrow.h"
#include "import/source/choose.h"

#include <string.h>

enum { DEEPEST_GUARD = 3, LONGEST_UNLOCK = 8, STEPS_FOR_A_TRIAL = 1000000 };

static int language_of_extension(const char *extension) {
    const word_list extensions[] = {WORDS(".c", ".h", ".cc", ".cpp", ".cxx", ".hh", ".hpp", ".ino",
                                          ".inl", ".inc", ".pde", ".cs", ".dart"),
                                    WORDS(".dts", ".dtsi", ".overlay"), WORDS(".py"), WORDS(".rs"),
                                    WORDS(".go")};
    for (int i = 0; i < COUNT_OF(extensions); i++)
        if (word_index(extensions[i], extension) >= 0)
            return i;
    return -1;
}

static bool has_line_starting(const char *content, const char *start) {
    for (const char *line = content; *line; line = line_after(line))
        if (starts_with(line + strspn(line, " \t"), start))
            return true;
    return false;
}

language driver_language(const source *file) {
    int known = language_of_extension(path_extension(file->name));
    const char *content = file->text;
    if (known >= 0)
        return (language)known;
    if (strstr(content, "u8;") || strstr(content, "[u8]"))
        return LANGUAGE_RUST;
    if (strstr(content, "]byte{") || strstr(content, "]uint8{"))
        return LANGUAGE_GO;
    if (strstr(content, "];") && !strstr(content, "0x") == !strstr(content, "<0x") &&
        !strstr(content, "= {"))
        return LANGUAGE_DEVICETREE;
    bool is_python =
        !strchr(content, '{') || has_line_starting(content, "def ") || strstr(content, ": [");
    return is_python && !has_line_starting(content, "#define ") ? LANGUAGE_PYTHON : LANGUAGE_C;
}

bool has_source_extension(const source *file) {
    return language_of_extension(path_extension(file->name)) >= 0;
}

bool is_driver_source(const importer *run) {
    if (has_source_extension(run->file) || run->request->arrays.count)
        return true;
    for (const char *equals = run->file->text; (equals = strchr(equals, '=')); equals++) {
        const char *next = equals + 1 + strspn(equals + 1, " \t\n&");
        if ((*next && strchr("{[(", *next)) || starts_with(next, "b\"") ||
            starts_with(next, "b'") || starts_with(next, "byte"))
            return true;
    }
    return false;
}

/* A file under one set of macros. */
typedef struct {
    source_code code;
    array_list arrays;
    gap_list gaps;
    const following *followed; /* if it plays only OTP */ /* once it has been followed */
} parsed_file;

static parsed_file *parse_with(const importer *run, const string_list *predefined, long work) {
    parsed_file *file = NEW(parsed_file);
    source_request asked = {.file = run->file,
                            .files = run->files,
                            .include_folders = &run->request->include_folders,
                            .log = run->log,
                            .macros_used = &run->uses->names};
    file->code = code_new(asked, driver_language(run->file));
    run->uses->include_folders |= file->code.language <= LANGUAGE_DEVICETREE;
    file->code.work = work;
    preprocess(&file->code, predefined);
    if (file->code.language == LANGUAGE_DEVICETREE || file->code.gave_up)
        return file;
    int included = file->code.tokens.count;
    companions_add(&file->code);
    outline_of(&file->code);
    file->arrays = arrays_find(&file->code, included);
    return file;
}

static string_list with_defines(string_list first, const string_list *more) {
    string_list all = {0};
    EACH(const char *, item, first)
        PUSH(all, *item);
    EACH(const char *, item, *more)
        PUSH(all, *item);
    return all;
}

static parsed_file *parse_file(const importer *run, const string_list *defines, long work) {
    parsed_file *file = parse_with(run, defines, work);
    string_list borrowed = borrow_macros(&file->code, &file->arrays);
    if (!borrowed.count)
        return file;
    diag_note(run->log, "guessed", (position){run->file, 0},
              "taken from headers that it does not include: %.300s", join(&borrowed, " "));
    mem_free(file->code.tokens.items);
    string_list all = with_defines(borrowed, defines);
    return parse_with(run, &all, file->code.work);
}

/* --array must work where the code cannot be followed, so what goes wrong there is not reported. */
static following *follow_quietly(importer *run, source_code *code) {
    diagnostics *log = run->log;
    diagnostics aside = {0};
    long work = code->work;
    run->log = code->asked.log = &aside;
    following *done = follow_driver(run, code);
    run->log = code->asked.log = log;
    if (!diag_failed(&aside) || run->is_colour)
        diag_take(log, &aside, SEVERITY_NOTE);
    code->gave_up = false;
    code->work = work;
    return done;
}

static void read_asked(importer *run, parsed_file *file) {
    following *done = follow_quietly(run, &file->code);
    candidate chosen = {0};
    if (run->is_colour || !choose_asked(run, &file->code, &file->arrays, &chosen))
        return;
    const char *name = choose_name(&file->code, &chosen);
    if (candidate_is_sound(&file->code, &chosen) && (!done || !follow_add_one(done, &chosen, name)))
        choose_add(run, &file->code, &chosen, name);
}

/* What a file turned out to hold. */
typedef enum { HOLDS_NOTHING, HOLDS_ONLY_OTP, HOLDS_TABLES } holding;

/* Drivers of large colour panels send through several chips, in ways that are not followed. */
static bool refuse_colour_arrays(importer *run, const parsed_file *file) {
    colour_clues clues = {0};
    EACH(const byte_array, listed, file->arrays)
        if (code_is_main(&file->code, listed->token) && listed->bytes.count <= LONGEST_UNLOCK)
            colour_note_array(&clues, &listed->bytes,
                              code_position_of_value(&file->code, listed->token));
    run->is_colour = colour_refuse(&clues, run->log);
    return run->is_colour;
}

static holding read_all(importer *run, parsed_file *file) {
    source_code *code = &file->code;
    int first = run->log->list.count;
    following *done = follow_driver(run, code);
    if (diag_failed_since(run->log, first))
        return HOLDS_TABLES;
    if (!(done && follow_found_tables(done)) && refuse_colour_arrays(run, file))
        return HOLDS_TABLES;
    if (!importer_chip(run, NULL) && code->language != LANGUAGE_DEVICETREE)
        choose_chip(run, code, &file->arrays);
    candidate_list likely = choose_likely(code, &file->arrays, importer_chip(run, NULL));
    if (done && follow_found_tables(done)) {
        const candidate *alone = likely.count == 1 ? likely.items : NULL;
        follow_report_assumed(done, run->log);
        follow_add_all(done, alone, alone ? choose_name(code, alone) : NULL);
        if (!run->request->only) {
            follow_report_unsent(done, &file->arrays, &likely);
            follow_list_refreshes(done);
        }
        if (!run->waves.count && !importer_failed_since(run, first))
            diag_error(run->log, "input", (position){run->file, 0},
                       "none of the tables that this sends can be read");
        return HOLDS_TABLES;
    }
    file->gaps = follow_gaps(code, done);
    bool is_only_otp = done && follow_found_only_otp(done);
    if (likely.count && file->gaps.count) {
        diag_warn(run->log, "guessed", likely.items[0].at,
                  "lutc found no call that sends these tables, but it could not follow everything");
        follow_hint_gaps(code, &file->gaps, run->log);
    } else if (likely.count && is_only_otp) {
        diag_warn(run->log, "protocol", likely.items[0].at,
                  "as it stands, the code plays only OTP and never sends these tables");
    }
    choose_add_all(run, code, &likely);
    if (likely.count && is_only_otp)
        follow_list_refreshes(done);
    if (likely.count || code->gave_up)
        return HOLDS_TABLES;
    if (!is_only_otp)
        return HOLDS_NOTHING;
    file->followed = done;
    if (!run->uses->otp_driver && run->request->keeps_origins)
        run->uses->otp_driver = follow_otp_driver(done);
    return HOLDS_ONLY_OTP;
}

static const char *guard_names(const string_list *macros) {
    text names = {0};
    EACH(const char *, item, *macros)
        text_item(&names, " ",
                  format("-D %s", ends_with(*item, "=1") ? split(*item, "=").items[0] : *item));
    return text_string(&names);
}

/* Opens each skipped block in turn, and those inside it, until one holds a table. */
static bool read_guarded(importer *run, source_code *code, string_list opened, int depth) {
    for (int i = 0; i < code->guards.count && depth < DEEPEST_GUARD; i++) {
        diagnostics findings = {0};
        importer trial = *run;
        trial.log = &findings;
        string_list macros = with_defines(opened, &code->guards.items[i]);
        string_list all = with_defines(macros, &run->request->defines);
        parsed_file *file = parse_file(&trial, &all, code->work + STEPS_FOR_A_TRIAL);
        bool holds_tables = !file->code.gave_up && read_all(&trial, file) == HOLDS_TABLES;
        if (holds_tables) {
            diag_note(run->log, "guessed", (position){run->file, 0},
                      "the only tables here are behind #if, so this is read as with %s",
                      guard_names(&macros));
            for (int other = i + 1; other < code->guards.count; other++)
                diag_warn(run->log, "guessed", (position){run->file, 0},
                          "%s would open other code, which is left out",
                          guard_names(&code->guards.items[other]));
            diag_take(run->log, &findings, SEVERITY_NOTE);
            run->waves = trial.waves;
            return true;
        }
        if (file->code.guards.count >= code->guards.count &&
            read_guarded(run, &file->code, macros, depth + 1))
            return true;
        code->work = file->code.work;
        if (!code_spend(code, 0, NULL))
            return true;
    }
    return false;
}

static void report_only_otp(const importer *run) {
    const chip *part = importer_chip(run, NULL);
    diag_error(run->log, "input", (position){run->file, 0},
               "this driver sends no table: it plays only the waveform in the panel's OTP");
    if (part->read_otp || part->read_table)
        diag_hint(run->log,
                  "to read that from the panel: lutc play --panel PANEL --port PORT "
                  "--read %s -o otp.bin",
                  part->read_otp ? "otp" : "table");
    else
        diag_hint(run->log,
                  "'lutc play --read otp' reads the OTP of other chips, but no command is known "
                  "that reads that of %s;\n'lutc new' writes a waveform to use instead",
                  part->id);
}

/* It is an error unless its refreshes were asked for, and some were found. */
static void conclude_only_otp(const importer *run, const parsed_file *file) {
    follow_list_refreshes(file->followed);
    bool is_listed = run->uses->refreshes.count > 0;
    if (is_listed)
        follow_report_assumed(file->followed, run->log);
    if (file->gaps.count) {
        diag_add(run->log, is_listed ? SEVERITY_WARNING : SEVERITY_ERROR,
                 is_listed ? "guessed" : "input", (position){run->file, 0},
                 "as far as lutc could follow it, this driver sends no table, and plays the "
                 "waveform in the panel's OTP");
        follow_hint_gaps(&file->code, &file->gaps, run->log);
    } else if (!is_listed) {
        report_only_otp(run);
    }
}

static void write_instead(importer *run, source_code *code) {
    int first = run->log->list.count;
    following *done = follow_driver(run, code);
    if (!follow_found_commands(done))
        done = NULL;
    if (done && run->trace)
        follow_write_trace(done, run->trace);
    else if (done)
        follow_write_panel(done, run->description);
    else if (!diag_failed_since(run->log, first))
        diag_error(run->log, "input", (position){run->file, 0},
                   "lutc finds no code here that sends commands to a chip");
}

void read_driver_source(importer *run) {
    if (!source_require_text(run->file, run->log))
        return;
    parsed_file *file = parse_file(run, &run->request->defines, 0);
    source_code *code = &file->code;
    if (code->gave_up)
        return;
    if (run->trace || run->description) {
        write_instead(run, code);
        return;
    }
    run->uses->arrays = true;
    if (run->request->arrays.count) {
        read_asked(run, file);
        return;
    }
    if (choose_labelled(run, code, &file->arrays))
        return;
    holding found = read_all(run, file);
    if (code->gave_up)
        diag_note(run->log, "limit", (position){run->file, 0},
                  "--class reads one class alone; or " SHOW_A_LOG);
    if (found == HOLDS_TABLES || read_guarded(run, code, (string_list){0}, 0))
        return;
    if (found == HOLDS_ONLY_OTP)
        conclude_only_otp(run, file);
    else
        choose_report_none(run, code, &file->arrays, NULL, &file->gaps);
}
