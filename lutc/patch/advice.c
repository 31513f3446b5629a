/* Spells an upload in the driver's own calls. */
#include "patch/advice.h"

#include "base/escape.h"
#include "compile/explain.h"
#include "compile/label.h"
#include "device/commands.h"
#include "patch/spans.h"

enum { BYTES_PER_LINE = 12, LONGEST_CALLEE_TOKENS = 8 };

typedef struct {
    const char *command, *data; /* a call up to its last argument: "send(dev, " */
    const char *indent;
    bool is_python, sends_both; /* one call takes a command and its data */
} spelling;

/* NULL unless the statement is a plain call. With `keeps_handle`, its first argument stays if there
 * are several. */
static const char *callee_at(const source_code *code, int first, bool keeps_handle) {
    for (int at = first;
         first >= 0 && at < first + LONGEST_CALLEE_TOKENS && at < code->tokens.count; at++) {
        if (!code_is(code, at, "("))
            continue;
        text_span from = span_of_token(code, first);
        bool has_handle = keeps_handle && code_is_name(code, at + 1) &&
                          code_is(code, at + 2, ",") && !code->tokens.items[at + 1].use;
        text_span to = span_of_token(code, has_handle ? at + 2 : at);
        if (!from.file || from.file != to.file ||
            IS_ONE_OF(code_text(code, first), "if", "for", "while"))
            return NULL;
        return format("%s%s", escape_line(mem_copy(from.file->text + from.from, to.to - from.from)),
                      has_handle ? " " : "");
    }
    return NULL;
}

static void write_python(const spelling *calls, const reg *item, text *out) {
    text bytes = {0};
    text_hex(&bytes, item->bytes, item->length, "", "");
    const char *data = format("bytes.fromhex(\"%s\")", bytes.bytes);
    if (calls->sends_both)
        text_printf(out, "%s%s0x%02x, %s)\n", calls->indent, calls->command, item->code, data);
    else
        text_printf(out, "%s%s0x%02x)\n%sfor byte in %s:\n%s    %sbyte)\n", calls->indent,
                    calls->command, item->code, calls->indent, data, calls->indent, calls->data);
}

static void write_c(const spelling *calls, const compiled *wave, const reg *item, text *out) {
    const char *indent = calls->indent;
    const char *name = format("%s_%02x", symbol_prefix(wave->source->name), item->code);
    if (item->length == 1 && !calls->sends_both) {
        text_printf(out, "%s%s0x%02x); %s0x%02x);\n", indent, calls->command, item->code,
                    calls->data, item->bytes[0]);
        return;
    }
    text_printf(out, "%sstatic const unsigned char %s[%d] = {", indent, name, item->length);
    for (int at = 0; at < item->length; at += BYTES_PER_LINE) {
        text_add(out, item->length > BYTES_PER_LINE ? format("\n%s    ", indent) : "");
        text_hex(out, item->bytes + at, LESSER(item->length - at, BYTES_PER_LINE), "0x", ", ");
        text_add(out, at + BYTES_PER_LINE < item->length ? "," : "};\n");
    }
    if (calls->sends_both)
        text_printf(out, "%s%s0x%02x, %s, %d);\n", indent, calls->command, item->code, name,
                    item->length);
    else
        text_printf(out, "%s%s0x%02x);\n%sfor (int i = 0; i < %d; i++)\n%s    %s%s[i]);\n", indent,
                    calls->command, item->code, indent, item->length, indent, calls->data, name);
}

/* The driver's own bits stay, such as the direction of the scan. */
static reg with_host_bits(const chip *part, const otp_refresh *played, const reg *item) {
    reg sent = *item;
    const reg *theirs = regset_find(&played->sent, item->code);
    unsigned mask = chip_register(part, item->code)->host_mask;
    sent.bytes = mem_copy(item->bytes, (size_t)item->length);
    if (theirs)
        sent.bytes[0] = (uint8_t)((sent.bytes[0] & ~mask) | (theirs->bytes[0] & mask));
    return sent;
}

/* An SSD chip has VCOM from OTP. A UC chip that plays a table has none unless it is sent. */
static bool is_left_alone(const otp_refresh *played, const compiled *wave, int code) {
    const chip *part = wave->target.chip;
    if (code != part->rails[RAIL_VCOM].field.code)
        return code == part->settings[SETTING_BORDER].field.code;
    return part->family == FAMILY_SSD || regset_find(&played->sent, code) ||
           wave->rails.origins[RAIL_VCOM] == FROM_CHIP;
}

static void write_register(const spelling *calls, const compiled *wave, const reg *item,
                           text *out) {
    if (calls->is_python)
        write_python(calls, item, out);
    else
        write_c(calls, wave, item, out);
}

/* A UC chip keeps playing its registers until it is told to play OTP again. */
static void write_way_back(const otp_driver *driver, const otp_refresh *played,
                           const otp_refresh *other, const compiled *wave, spelling calls,
                           text *out, diagnostics *log) {
    if (other->refresh_at < 0) {
        diag_error(log, "unsupported", code_position_of(driver->code, played->refresh_at),
                   "the other refresh (%s) would play the table too, and lutc finds no line of its "
                   "own before which to undo that",
                   other->calls);
        return;
    }
    text_span refresh = span_of_token(driver->code, other->refresh_at);
    calls.indent = refresh.file ? indent_at(refresh.file->text, refresh.from) : "";
    text_printf(out,
                "\nSo that the other refresh (%s) still plays OTP, add these before line %d of the "
                "file as it is now:\n\n",
                escape_line(other->calls), code_position_of(driver->code, other->refresh_at).line);
    waveform named = {.name = format("otp%d", (int)(other - driver->refreshes.items))};
    EACH(const reg, item, wave->registers) {
        const register_spec *spec = chip_register(driver->part, item->code);
        const reg *theirs = regset_find(&other->sent, item->code);
        if (spec->is_table || is_left_alone(played, wave, item->code) || (!theirs && !spec->reset))
            continue;
        regset usual = {0};
        write_register(&calls, &(compiled){.source = &named},
                       theirs ? theirs : regset_put(&usual, item->code, spec->reset, spec->length),
                       out);
    }
}

void advice_write(const otp_driver *driver, const otp_refresh *played, const compiled *wave,
                  text *out, diagnostics *log) {
    const source_code *code = driver->code;
    position at = code_position_of(code, played->refresh_at);
    spelling calls = {.is_python = code->language == LANGUAGE_PYTHON,
                      .sends_both = played->command_at == played->data_at};
    calls.command = callee_at(code, played->command_at, !calls.sends_both);
    calls.data = callee_at(code, played->data_at, true);
    text_span refresh = span_of_token(code, played->refresh_at);
    if (!calls.command || !calls.data || !refresh.file ||
        (code->language != LANGUAGE_C && !calls.is_python)) {
        diag_error(log, "unsupported", at,
                   "this driver has no table, and lutc cannot spell an upload in its calls");
        diag_hint(log, "'lutc -f regs' lists what it would have to send before this line");
        return;
    }
    calls.indent = indent_at(refresh.file->text, refresh.from);
    const reg *update = NULL; /* to be changed where the driver sends its own */
    if (driver->part->family == FAMILY_SSD && played->update)
        update = regset_find(&wave->registers, SSD_UPDATE_CONTROL_2);
    text_printf(out, "%s has no table to replace. Add these lines before line %d:\n\n",
                escape_line(at.file->name), at.line);
    EACH(const reg, item, wave->registers) {
        if (item == update || is_left_alone(played, wave, item->code))
            continue;
        reg sent = with_host_bits(driver->part, played, item);
        write_register(&calls, wave, &sent, out);
    }
    EACH(const otp_refresh, other, driver->refreshes)
        if (other != played && driver->part->family == FAMILY_UC)
            write_way_back(driver, played, other, wave, calls, out, log);
    if (update) {
        /* Display mode 2 is what makes the chip keep the old image for this driver. */
        int mode_2 = regset_find(&played->sent, SSD_UPDATE_CONTROL_2)->bytes[0] & SSD_STEP_MODE_2;
        int line = code_position_of(code, played->update->first).line;
        text_printf(out,
                    "\nThen make the value of 0x22 on line %d 0x%02X, so that the refresh does not "
                    "load OTP over the table.\n",
                    line, update->bytes[0] | mode_2);
    }
    text_add(out, "\nThat refresh then plays the table every time. To keep the one from OTP too, "
                  "change a copy of the function.\n");
    if (calls.sends_both && !calls.is_python)
        diag_warn(log, "guessed", at,
                  "the lines pass a command, an array and its length: check that order against the "
                  "driver's function");
}
