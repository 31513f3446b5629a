/* Reads <send> and <wait> elements. */
#include "device/sequence.h"

#include "base/parse.h"
#include "device/xml.h"

#include <string.h>

enum { MOST_DATA_BYTES = 240 }; /* what the runtime can skip over */

static bool parse_operand(const char *word, operand *parsed) {
    *parsed = (operand){0};
    if (parse_hex_byte(word, &parsed->constant))
        return true;
    static const int shifts[] = {0, 8, 3};
    string_list parts = split(word, ".");
    if (parts.count != 2)
        return false;
    int name = word_index(WORDS("width", "height", "last_gate", "left", "right", "top", "bottom",
                                "columns", "rows", "celsius"),
                          parts.items[0]);
    int part = word_index(WORDS("lo", "hi", "byte"), parts.items[1]);
    if (name < 0 || part < 0)
        return false;
    *parsed = (operand){(operand_kind)(OPERAND_WIDTH + name), shifts[part], 0};
    return true;
}

static action read_send(element send, diagnostics *log) {
    action step = {.command = xml_byte(send, "command", 0), .at = xml_position(send)};
    step.when = (condition)xml_choice(send, "when",
                                      WORDS("-", "window", "no-window", "forced", "not-forced"), 0);
    string_list words = split(xml_text(send, "data", ""), " \t\n,");
    if (words.count > MOST_DATA_BYTES)
        diag_error(log, "description", step.at, "%d data bytes; the limit is %d", words.count,
                   MOST_DATA_BYTES);
    EACH(const char *, word, words) {
        operand parsed;
        if (!parse_operand(*word, &parsed)) {
            diag_error(log, "description", step.at, "'%s' is not a data byte", *word);
            diag_hint(log, "write two hex digits, or a value such as width.lo or height.hi");
        }
        PUSH(step.data, parsed);
    }
    return step;
}

sequence sequence_read(element parent, diagnostics *log) {
    sequence steps = {0};
    for (element child = xml_first(parent); child.node; child = xml_next(child)) {
        action wait = {.is_wait = true, .at = xml_position(child)};
        PUSH(steps, xml_is(child, "wait") ? wait : read_send(child, log));
    }
    return steps;
}
