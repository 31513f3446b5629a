/* Register dumps. */
#include "base/parse.h"
#include "base/path.h"
#include "base/source.h"
#include "compile/label.h"
#include "import/importer.h"

#include <stdio.h>
#include <string.h>

/* The opcode before a colon; `rest` is then what follows it. */
static bool take_opcode(char *line, uint8_t *code, char **rest) {
    char *colon = strchr(line, ':');
    *rest = line;
    char digits[8];
    int length = 0;
    if (!colon || sscanf(line, " %7[0-9a-fA-FxXhH] %n", digits, &length) != 1 ||
        line + length != colon || !parse_hex_byte(digits, code))
        return false;
    *rest = colon + 1;
    return true;
}

/* Hex logs have "00:", "10:", "20:" too, but those count the bytes before them. */
bool is_dump(const importer *run) {
    if (same(path_extension(run->file->name), ".regs"))
        return true;
    const char *cursor = run->file->text;
    byte_list bytes = {0};
    bool has_table = false, all_addresses = true;
    int lines = 0;
    for (char *line, *rest; lines++ < 400 && (line = next_line(&cursor));) {
        uint8_t code;
        line[strcspn(line, "#")] = '\0';
        int before = bytes.count;
        bool has_opcode = take_opcode(line, &code, &rest);
        if (!parse_hex_bytes(rest, &bytes) || !has_opcode ||
            strcspn(line + strspn(line, " \t"), ":") > 4)
            continue;
        has_table |= code == SSD_LUT || (code >= 0x20 && code <= 0x24);
        all_addresses &= code == before % 256;
    }
    return has_table && !all_addresses;
}

typedef struct {
    importer *run;
    waveform *wave;
    regset found;
    byte_list bytes;
    int code; /* of the register being read, or -1 */
    position at;
} dump_reader;

static void end_register(dump_reader *in) {
    const reg *earlier = in->code >= 0 ? regset_find(&in->found, in->code) : NULL;
    if (earlier &&
        !reg_equal(earlier, &(reg){.length = in->bytes.count, .bytes = in->bytes.items})) {
        diag_warn(in->run->log, "key-twice", in->at,
                  "register 0x%02X is given twice, and only the last counts", in->code);
        diag_hint(in->run->log,
                  "the bytes on line %d are lost: put each waveform in a file of its own",
                  earlier->at.line);
    }
    if (in->code >= 0)
        regset_put(&in->found, in->code, in->bytes.items, in->bytes.count)->at = in->at;
    in->bytes.count = 0;
    in->code = -1;
}

static void end_waveform(dump_reader *in) {
    end_register(in);
    if (in->found.count && !in->wave->at.line)
        in->wave->at = in->found.items[0].at;
    if (in->found.count)
        importer_add(in->run, in->wave, &in->found);
    in->found = (regset){0};
}

static bool read_line(dump_reader *in, char *line, position at) {
    const char *label = strstr(line, "# " LABEL_MARK);
    if (label && label == line + strspn(line, " \t")) {
        end_waveform(in);
        in->wave = importer_new_waveform(in->run, NULL, at);
        return label_read(label + 2, in->wave, in->run->log);
    }
    line[strcspn(line, "#")] = '\0';
    uint8_t code;
    char *rest;
    if (take_opcode(line, &code, &rest)) {
        end_register(in);
        in->code = code;
        in->at = at;
    }
    bool is_hex_line = parse_hex_bytes(rest, &in->bytes);
    if (in->code < 0 && !is_hex_line) { /* a title */
        in->bytes.count = 0;
        return true;
    }
    if (is_hex_line && (in->code >= 0 || !in->bytes.count))
        return true;
    diag_error(in->run->log, "input", at, "%s",
               in->code < 0 ? "these bytes come before any command" : "this line is not hex bytes");
    diag_hint(in->run->log, "a line is \"COMMAND: BYTES\" in hex, or more bytes for the line "
                            "above; # starts a comment");
    return false;
}

void read_dump(importer *run) {
    if (!source_require_text(run->file, run->log))
        return;
    dump_reader in = {
        .run = run, .wave = importer_new_waveform(run, NULL, (position){run->file, 0}), .code = -1};
    int first = run->log->list.count;
    const char *cursor = run->file->text;
    position at = {run->file, 1};
    for (char *line; (line = next_line(&cursor)); at.line++) {
        int before = run->log->list.count;
        if (!read_line(&in, line, at) || diag_failed_since(run->log, before))
            return;
        mem_free(line);
    }
    end_waveform(&in);
    if (!run->waves.count && !diag_failed_since(run->log, first))
        diag_error(run->log, "input", (position){run->file, 0}, "the dump has no registers");
}
