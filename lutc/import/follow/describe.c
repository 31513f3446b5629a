/* Writes a panel's description from its driver's usual set-up and refresh. */
#include "import/follow/findings.h"

#include "base/escape.h"
#include "base/path.h"
#include "device/commands.h"
#include "device/guard.h"
#include "driver/syntax/macros.h"
#include "layout/layout.h"

#include <stdlib.h>
#include <string.h>

enum { SMALLEST_SIDE = 32, LARGEST_SIDE = 2048, LONGEST_SETUP_COMMAND = 16 };
enum { PSR_RESOLUTION = 0xc0 };

typedef struct {
    const followed_driver *driver;
    const call_sequence *in;
    int step; /* of the refresh */
    int width, height;
} subject;

static int byte_of(bus_write whole, int index) {
    return index < whole.count ? GREATER(whole.command[index + 1].byte, 0) : 0;
}

static bus_write last_write(const subject *shown, int code) {
    bus_write whole = calls_last_write(shown->in, shown->driver->part, code, shown->step);
    if (whole.command && write_first_unknown(whole, whole.count))
        return (bus_write){0};
    return whole;
}

/* The widest window that any function sets. */
static void size_from_windows(subject *shown) {
    EACH(const probe, one, shown->driver->probes) {
        for (int i = 0; i < one->sent.steps.count; i++) {
            const bus_step *step = &one->sent.steps.items[i];
            bus_write whole =
                step->kind == BUS_STEP_COMMAND ? write_at(&one->sent.steps, i) : (bus_write){0};
            if (!whole.count || write_first_unknown(whole, whole.count))
                continue;
            int span = abs((byte_of(whole, 3) << 8 | byte_of(whole, 2)) -
                           (byte_of(whole, 1) << 8 | byte_of(whole, 0))) +
                       1;
            if (step->byte == SSD_RAM_X_RANGE)
                shown->width = GREATER(
                    shown->width,
                    whole.count == 2 ? 8 * (abs(byte_of(whole, 1) - byte_of(whole, 0)) + 1) : span);
            else if (step->byte == SSD_RAM_Y_RANGE)
                shown->height = GREATER(shown->height, span);
        }
    }
}

static void size_from_bus(subject *shown) {
    if (shown->driver->part->family == FAMILY_SSD) {
        size_from_windows(shown);
        return;
    }
    bus_write size = last_write(shown, UC_TRES);
    if (size.count == 2) {
        shown->width = byte_of(size, 0);
        shown->height = byte_of(size, 1);
    }
    if (size.count < 3)
        return;
    shown->width = size.count == 3 ? byte_of(size, 0) : byte_of(size, 0) << 8 | byte_of(size, 1);
    shown->height = byte_of(size, size.count - 2) << 8 | byte_of(size, size.count - 1);
}

static bool names_side(const symbol *name, const char *side) {
    const char *upper = upper_case(format("%.100s", name->text));
    return (ends_with(upper, side) || ends_with(upper, format("%s_VISIBLE", side))) &&
           !strstr(upper, "FONT") && !strstr(upper, "RAM");
}

/* A constant such as EPD_WIDTH, from the driver's own files; the visible one if there are two. */
static int side_from_names(const followed_driver *driver, const outline *all, const char *side) {
    int64_t found = 0;
    EACH(variable *, global, all->variables) {
        if (!names_side((*global)->name, side) ||
            !((*global)->is_in_main_file ||
              ((*global)->owner && (*global)->owner->is_in_main_file)))
            continue;
        int64_t side_length = runner_constant(driver->run, *global);
        if (side_length >= SMALLEST_SIDE && side_length <= LARGEST_SIDE &&
            (!found || strstr((*global)->name->text, "VISIBLE")))
            found = side_length;
    }
    for (int at = 0; at < driver->code->tokens.count && !found; at++) {
        const token *use = driver->code->tokens.items[at].use;
        const macro *defined = use ? use->symbol->macro : NULL;
        if (!defined || defined->body == defined->body_end || !code_is_main(driver->code, at) ||
            !names_side(use->symbol, side))
            continue;
        int64_t length;
        if (syntax_constant(driver->code, defined->body, defined->body_end, false, &length) &&
            length >= SMALLEST_SIDE && length <= LARGEST_SIDE)
            found = length;
    }
    return (int)found;
}

/* The constants give the visible pixels, which the bus rounds up to whole bytes; but they may be
those of the panel on its side. */
static bool find_size(subject *shown, const outline *all, diagnostics *log) {
    const chip *part = shown->driver->part;
    size_from_bus(shown);
    int width = side_from_names(shown->driver, all, "WIDTH");
    int height = side_from_names(shown->driver, all, "HEIGHT");
    bool is_turned = width > part->sources || height > part->gates ||
                     (width != height && width == shown->height);
    position at = {shown->driver->code->asked.file, 0};
    if (width && height) {
        int bus_height = shown->height;
        shown->width = is_turned ? height : width;
        shown->height = is_turned ? width : height;
        if (bus_height && bus_height != shown->height)
            diag_warn(
                log, "guessed", at,
                "its constants give %d gates, and its commands %d; the description has the first",
                shown->height, bus_height);
    }
    if (shown->width && shown->height)
        return true;
    diag_error(log, "input", at,
               "neither its commands nor its constants give the size of the panel");
    return false;
}

static bool is_in_sequence(const sequence *actions, int code) {
    EACH(const action, step, *actions)
        if (!step->is_wait && step->command == code)
            return true;
    return false;
}

/* Whether the command scans more lines than the panel has, or in another order than one by one. */
static bool has_unusual_scan(const subject *shown, bus_write whole) {
    const chip *part = shown->driver->part;
    if (whole.command != last_write(shown, whole.command->byte).command)
        return false;
    if (part->family == FAMILY_UC)
        return whole.count > 2 && (byte_of(whole, whole.count - 2) << 8 |
                                   byte_of(whole, whole.count - 1)) > shown->height;
    if (chip_has_short_addresses(part))
        return byte_of(whole, 1) & ~SSD_GATES_DESCEND;
    int gates = 1 + (byte_of(whole, 1) << 8 | byte_of(whole, 0));
    return (byte_of(whole, 2) & ~SSD_GATES_DESCEND) ||
           (gates != shown->height && !chip_is_line_timed(part));
}

/* What lutc sends by itself, or with each waveform, is no part of a panel's set-up. */
static bool is_setup_command(const subject *shown, bus_write whole) {
    const chip *part = shown->driver->part;
    int code = whole.command->byte;
    if (code < 0 || !whole.count || whole.count > LONGEST_SETUP_COMMAND ||
        command_writes_image(part, whole.command->byte))
        return false;
    if (part->family == FAMILY_SSD && code == SSD_UPDATE_CONTROL_1)
        return byte_of(whole, 1) != 0;
    if (code == (part->family == FAMILY_SSD ? SSD_DRIVER_OUTPUT : UC_TRES))
        return has_unusual_scan(shown, whole);
    if (chip_register(part, code) || (part->family == FAMILY_UC && code == UC_AUTO) ||
        (part->ram == RAM_INLINE && code == UC_PDRF))
        return false;
    for (int i = 0; i < SEQUENCE_COUNT; i++)
        if (is_in_sequence(&part->sequences[i], code))
            return false;
    return true;
}

static void write_setup(const subject *shown, text *out, diagnostics *log) {
    const bus_steps *steps = &shown->in->sent.steps;
    string_list lines = {0};
    int first = shown->step;
    while (first > 0 && steps->items[first].kind != BUS_STEP_RESET)
        first--;
    for (int i = first; i < shown->step; i++) {
        if (steps->items[i].kind == BUS_STEP_UNREAD)
            diag_warn(log, "guessed", step_position(shown->driver, &steps->items[i]),
                      "lutc cannot follow this, and the set-up may lack what it sends");
        bus_write whole = write_at(&shown->in->sent.steps, i);
        if (steps->items[i].kind != BUS_STEP_COMMAND || !is_setup_command(shown, whole))
            continue;
        byte_list data = write_data(whole);
        if (whole.command->byte == SSD_UPDATE_CONTROL_1)
            data.items[0] = 0; /* what the planes mean belongs to each refresh */
        const char *line = format("    <send command=\"%02x\" data=\"%s\"/>\n", whole.command->byte,
                                  hex_string(data.items, data.count));
        if (write_first_unknown(whole, whole.count + 1))
            diag_warn(log, "guessed", step_position(shown->driver, whole.command),
                      "the data of 0x%02X cannot be worked out, so the set-up lacks it",
                      whole.command->byte);
        else if (guard_forbids(shown->driver->part, whole.command->byte, data.items, data.count))
            diag_warn(log, "otp-program", step_position(shown->driver, whole.command),
                      "0x%02X programs OTP, so the set-up lacks it", whole.command->byte);
        else if (!list_has(&lines, line))
            PUSH(lines, line);
    }
    if (lines.count)
        text_printf(out, "  <setup>\n%s  </setup>\n", join(&lines, ""));
}

/* Drivers often send VCOM only with a table of their own. */
static bus_write write_in_any_sequence(const subject *shown, int code) {
    bus_write sent = last_write(shown, code);
    EACH(const sent_wave, wave, shown->driver->waves)
        if (!sent.command)
            sent = last_write(
                &(subject){.driver = shown->driver, .in = wave->in, .step = wave->step}, code);
    return sent;
}

static void write_rails(const subject *shown, text *out) {
    const chip *part = shown->driver->part;

    for (int i = 0; i < RAIL_COUNT; i++) {
        bit_field field = part->rails[i].field;
        bus_write sent = field.mask ? write_in_any_sequence(shown, field.code) : (bus_write){0};
        if (sent.count <= field.byte || i == RAIL_GATE_LOW)
            continue;
        regset alone = {0};
        regset_put(&alone, field.code, write_data(sent).items, sent.count);
        scale_point point = scale_at_code(&part->rails[i], regset_get(&alone, field));

        if (point.trust != TRUST_UNLISTED &&
            scale_nearest(&part->rails[i], point.value).code == point.code)
            text_printf(out, "  <rail name=\"%s\" default=\"%s\"/>\n", rail_name((rail)i),
                        decimal(point.value, 3));
        else if (i == RAIL_VCOM) /* between the codes that the datasheet lists */
            text_printf(out, "  <register code=\"%02x\" default=\"%s\"/>\n", field.code,
                        hex_string(alone.items[0].bytes, 1));
        else
            text_printf(out, "  <rail name=\"%s\" default=\"%s\"/>\n", rail_name((rail)i),
                        decimal(scale_nearest(&part->rails[i], point.value).value, 3));
    }
}

/* The bits of a UC chip's registers that say how the glass and the board are made. Those of the
 * waveform and of the data's polarity are lutc's own. */
static void write_host_bits(const subject *shown, text *out) {
    const struct {
        uint8_t code, masks[2];
    } shared[] = {{UC_PSR, {PSR_RESOLUTION | UC_PSR_UD | UC_PSR_SHL, WHOLE_BYTE}},
                  {UC_PWR, {WHOLE_BYTE, 0}},
                  {UC_CDI, {LOW_NIBBLE, 0}}};
    for (int i = 0; i < COUNT_OF(shared) && shown->driver->part->family == FAMILY_UC; i++) {
        const register_spec *spec = chip_register(shown->driver->part, shared[i].code);
        bus_write sent = last_write(shown, shared[i].code);
        if (!spec || spec->sent == SENT_NEVER)
            continue;
        uint8_t masks[2] = {shared[i].masks[0], shared[i].masks[1]};
        if (spec->code == UC_CDI &&
            spec->length == 2) { /* the interval is then in the second byte */
            masks[0] = 0;
            masks[1] = LOW_NIBBLE;
        }
        int length = LESSER(LESSER(sent.count, spec->length), masks[1] ? 2 : 1);
        uint8_t bytes[2] = {0};
        for (int at = 0; at < length; at++)
            bytes[at] =
                (uint8_t)((spec->initial[at] & ~masks[at]) | (byte_of(sent, at) & masks[at]));
        if (length && memcmp(bytes, spec->initial, (size_t)length) != 0)
            text_printf(out, "  <register code=\"%02x\" default=\"%s\"/>\n", spec->code,
                        hex_string(bytes, length));
    }
}

bool driver_names_red(const followed_driver *driver) {
    EACH(const probe, one, driver->probes)
        EACH(syntax *, parameter, one->call.function->parameters)
            if (hints_of_name(driver->code, (*parameter)->name) & HINT_RED)
                return true;
    EACH(variable *, flag,
         meaning_of(driver->code, symbol_at_home(driver->code, "hasColor"))->variables)
        if (runner_constant(driver->run, *flag) > 0)
            return true;
    return false;
}

static bool draws_red(const subject *shown) {
    const followed_driver *driver = shown->driver;
    if (!chip_has_mode(driver->part, MODE_BWR))
        return false;
    if (driver->part->family == FAMILY_UC) {
        bus_write options = last_write(shown, UC_PSR);
        return options.count && !(byte_of(options, 0) & UC_PSR_KW);
    }
    return driver_names_red(driver);
}

static const char *scan_name(bool ascends) {
    return ascends ? "ascending" : "descending";
}

/* A driver that fills RAM from its last gate shows an upright picture with the other scan. */
static void write_scans(const subject *shown, text *out) {
    if (shown->driver->part->family == FAMILY_UC) {
        bus_write options = last_write(shown, UC_PSR);
        if (options.count)
            text_printf(out, "\n       gate-scan=\"%s\" source-scan=\"%s\"",
                        scan_name(byte_of(options, 0) & UC_PSR_UD),
                        scan_name(byte_of(options, 0) & UC_PSR_SHL));
        return;
    }
    bus_write entry = last_write(shown, SSD_DATA_ENTRY);
    bool fills_upwards = !entry.count || (byte_of(entry, 0) & SSD_ENTRY_Y_UP);
    int scan_byte = chip_has_short_addresses(shown->driver->part) ? 1 : 2;
    bool scans_upwards =
        !(byte_of(last_write(shown, SSD_DRIVER_OUTPUT), scan_byte) & SSD_GATES_DESCEND);
    text_printf(out, "\n       gate-scan=\"%s\"", scan_name(fills_upwards == scans_upwards));
    bus_write columns = last_write(shown, SSD_RAM_X_RANGE);
    if (columns.count == 2 && shown->driver->part->ram == RAM_BYTES &&
        LESSER(byte_of(columns, 0), byte_of(columns, 1)) == 1)
        text_add(out, " first-source=\"8\"");
}

/* The usual refresh, unless it plays OTP and a table's call sequence shows the rails. */
static subject choose_subject(const followed_driver *driver) {
    subject shown = {.driver = driver, .in = driver->plain};
    if (driver->plain && driver->plain->sent.steps.count)
        shown.step = driver->plain->model->refreshes.count
                         ? driver->plain->model->refreshes.items[0].line
                         : driver->plain->sent.steps.count - 1;
    else
        shown.in = NULL;
    EACH(const sent_wave, wave, driver->waves) {
        if (shown.in && last_write(&shown, driver->part->rails[RAIL_VSH].field.code).count)
            break;
        subject other = {.driver = driver, .in = wave->in, .step = wave->step};
        if (!shown.in || last_write(&other, driver->part->rails[RAIL_VSH].field.code).count)
            shown = other;
    }
    return shown;
}

void driver_describe(const importer *run, const followed_driver *driver, const outline *all,
                     text *out) {

    subject shown = choose_subject(driver);
    if (!shown.in)
        diag_error(run->log, "input", (position){run->file, 0},
                   "lutc finds no function here that sets the panel up");
    if (!shown.in || !find_size(&shown, all, run->log))
        return;
    char *id = lower_case(escape_identifier(path_stem(run->file->name)));
    for (char *mark = id; (mark = strchr(mark, '_'));)
        *mark = '-';
    bool is_own_file = run->request->chip && ends_with(run->request->chip, ".xml");
    text_printf(out,
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- From %s, as lutc reads it. A "
                "driver gives no ratings: add the panel's maxima and its\n     temperatures from "
                "its specification. -->\n",
                escape_identifier(path_base(run->file->name)));
    text_printf(out, "<panel id=\"%s\" chip=\"%s\" width=\"%d\" height=\"%d\" colors=\"%s\"", id,
                is_own_file ? escape_html(run->request->chip) : driver->part->id, shown.width,
                shown.height, draws_red(&shown) ? "bwr" : "bw");
    write_scans(&shown, out);
    if (last_write(&shown, driver->part->rails[RAIL_VSH].field.code).count)
        text_add(out, ">\n");
    else
        text_add(out, " default-rails=\"true\">\n  <!-- The driver sets no rails, so they are the "
                      "chip's defaults. -->\n");
    write_rails(&shown, out);
    write_host_bits(&shown, out);
    write_setup(&shown, out, run->log);
    text_add(out, "</panel>\n");
}
