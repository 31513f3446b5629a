#include "codec/program.h"
#include "emit/bands.h"
#include "emit/header.h"

static const char *step_text(epd_step step) {
    static const char *const values[EPD_VALUE_COUNT] = {"RUN",     "PSR",    "CDI",     "VCOM",
                                                        "CELSIUS", "WINDOW", "LEFT",    "RIGHT",
                                                        "TOP",     "BOTTOM", "COLUMNS", "ROWS"};
    int op = step.op & 15;
    if (step.mask && (op == EPD_OP_DATA || op == EPD_OP_SKIP_UNLESS))
        return format(op == EPD_OP_DATA ? "EPD_STEP(DATA, %s, %d, 0x%02x, 0x%02x)"
                                        : "EPD_STEP(SKIP_UNLESS, %s, %d, 0x%02x, %d)",
                      values[step.op >> 4], step.shift, step.mask, step.add);
    switch (op) {
    case EPD_OP_COMMAND:
        return format("EPD_COMMAND(0x%02x)", step.add);
    case EPD_OP_DATA:
        return format("EPD_DATA(0x%02x)", step.add);
    case EPD_OP_TABLE:
        return format("EPD_TABLE(%d, %d)", step.shift, step.add);
    case EPD_OP_SKIP_UNLESS:
        return format("EPD_SKIP(%d)", step.add);
    case EPD_OP_END:
        return step.add ? "EPD_END(EPD_ERR_SETUP)" : "EPD_END(EPD_OK)";
    default:
        return format("EPD_WAIT(%s, %d, %d, %d)", op == EPD_OP_WAIT_WHILE_HIGH ? "HIGH" : "LOW",
                      step.mask, step.add, step.shift);
    }
}

/* A command and its data share a line, as far as they fit. */
static const char *steps_text(const program *made) {
    text out = {0};
    int width = 0;
    EACH(const epd_step, step, made->steps) {
        const char *item = step_text(*step);
        bool is_data = (step->op & 15) == EPD_OP_DATA || (step->op & 15) == EPD_OP_TABLE;
        bool continues = is_data && width + display_width(item) < 94;
        text_printf(&out, "%s%s,", continues ? " " : "\n    ", item);
        width = (continues ? width : 3) + display_width(item) + 2;
    }
    return out.bytes;
}

typedef struct {
    const char *symbol, *steps;
} written_steps;

typedef LIST(written_steps) steps_list;

/* Returns the array's name: that of an earlier one with the same steps, if there is one. */
static const char *write_steps(text *out, steps_list *known, const char *symbol,
                               const program *made) {
    const char *steps = steps_text(made);
    EACH(const written_steps, earlier, *known)
        if (same(earlier->steps, steps))
            return earlier->symbol;
    PUSH(*known, (written_steps){symbol, steps});
    text_printf(out, "\nstatic const epd_step %s[] LUTC_DATA = {%s\n};\n", symbol, steps);
    return symbol;
}

static void write_waveform(text *out, steps_list *known, const compiled_list *waves,
                           const compiled *wave) {
    const char *prefix = symbol_prefix(wave->source->name);
    program made = program_waveform(wave);
    const char *steps = write_steps(out, known, format("%s_steps", prefix), &made);
    text_printf(out, "static const epd_waveform %s_waveform LUTC_DATA = {%s, {\n", prefix, steps);
    EACH(const reg *, item, made.tables)
        text_printf(out, "    %s,\n", holder_symbol(waves, wave, *item));
    text_add(out, "}};\n");
}

/* The bands of a set share one OTP waveform and one panel, named after the set. */
static const char *device_prefix(const compiled *wave) {
    return symbol_prefix(wave->source->band.set ? wave->source->band.set : wave->source->name);
}

static void write_otp(text *out, steps_list *known, const compiled *wave) {
    program made = program_otp(&wave->target);
    const char *steps = write_steps(out, known, format("%s_otp_steps", device_prefix(wave)), &made);
    text_printf(out, "static const epd_waveform %s_otp LUTC_DATA = {%s, {0}};\n",
                device_prefix(wave), steps);
}

static void write_panel(text *out, steps_list *known, const compiled *wave) {
    static const char *const parts[PANEL_PROGRAMS] = {"old",   "new",       "bw",   "red",
                                                      "setup", "power_off", "sleep"};
    const panel *module = wave->target.panel;
    const char *prefix = device_prefix(wave), *names[PANEL_PROGRAMS];
    for (int i = 0; i < PANEL_PROGRAMS; i++) {
        program made = program_panel(&wave->target, i);
        names[i] = write_steps(out, known, format("%s_panel_%s", prefix, parts[i]), &made);
    }
    uint8_t psr, cdi;
    program_host_bytes(&wave->target, &psr, &cdi);
    text_printf(out, "\n#define %s_WIDTH %d\n#define %s_HEIGHT %d\n#define %s_ROW_BYTES %d\n",
                upper_case(prefix), module->width, upper_case(prefix), module->height,
                upper_case(prefix), panel_ram_width(module) / 8);
    text_printf(out,
                "static const epd_panel %s_panel LUTC_DATA = {\n    {%s, %s,\n"
                "     %s, %s},\n    %s, %s, %s,\n    %d, %d, 0x%02x, 0x%02x,\n};\n",
                prefix, names[0], names[1], names[2], names[3], names[PANEL_SETUP],
                names[PANEL_POWER_OFF], names[PANEL_SLEEP], panel_ram_width(module), module->height,
                psr, cdi);
}

static void write_bands(text *out, const band_entry_list *bands, const char *prefix) {
    text_printf(out, "\n#ifdef EPD_BANDS_H\nstatic const epd_band %s_bands[] LUTC_DATA = {\n",
                prefix);
    EACH(const band_entry, entry, *bands)
        text_printf(out, "    {&%s_waveform, %d, %d},\n", symbol_prefix(entry->name),
                    entry->coldest, entry->warmest);
    text_printf(out, "    {&%s_otp, -128, 127},\n};\n#endif\n", prefix);
}

void header_write_runtime(const compiled_list *waves, text *out) {
    steps_list known = {0};
    text_printf(out,
                "\n/* For lutc's runtime: include epd_lut.h or epd_panel.h before this file. */\n"
                "#ifdef EPD_LUT_FORMAT\n#if EPD_LUT_FORMAT != %d\n"
                "#error \"This header is for runtime format %d: generate it again with the "
                "runtime's lutc\"\n"
                "#endif\n",
                EPD_LUT_FORMAT, EPD_LUT_FORMAT);
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        write_waveform(out, &known, waves, wave);
        if (ends_its_set(waves, i))
            write_otp(out, &known, wave);
        band_entry_list bands = bands_ending_at(waves, i);
        if (bands.count)
            write_bands(out, &bands, device_prefix(wave));
    }
    text_add(out, "\n#ifdef EPD_PANEL_H");
    for (int i = 0; i < waves->count; i++)
        if (ends_its_set(waves, i) && waves->items[i]->target.panel)
            write_panel(out, &known, waves->items[i]);
    text_add(out, "\n#endif\n#endif\n");
}
