/* The part of the C header that lutc's runtime plays. */
#include "emit/bands.h"
#include "emit/header.h"
#include "emit/passes.h"

typedef struct {
    const char *symbol, *steps;
} written_steps;

typedef struct {
    const compiled_list *waves;
    text *out;
    LIST(written_steps) known;
    string_list objects; /* the names that a program passes to the runtime */
} runtime_writer;

/* Returns the array's name: that of an earlier one with the same steps, if there is one. */
static const char *write_steps(runtime_writer *w, const char *symbol, const program *made) {
    const char *steps = header_steps_text(made);
    EACH(const written_steps, earlier, w->known)
        if (same(earlier->steps, steps))
            return earlier->symbol;
    PUSH(w->known, (written_steps){symbol, steps});
    text_printf(w->out, "\nstatic const lutc_step %s[] LUTC_DATA = {\n%s};\n", symbol, steps);
    return symbol;
}

static const char *name_object(runtime_writer *w, const char *prefix, const char *kind) {
    PUSH(w->objects, format("%s_%s", prefix, kind));
    return LAST(w->objects);
}

static void write_waveform(runtime_writer *w, const compiled *wave) {
    const char *prefix = symbol_prefix(wave->source->name);
    program made = program_waveform(wave);
    const char *steps = write_steps(w, format("%s_steps", prefix), &made);
    text_printf(w->out, "static const lutc_waveform %s LUTC_DATA = {%s, {\n",
                name_object(w, prefix, "waveform"), steps);
    for (int i = 0; i < made.arrays.count; i++)
        text_printf(w->out, "    %s, /* array %d */\n",
                    holder_symbol(w->waves, wave, made.arrays.items[i]), i);
    text_add(w->out, "}};\n");
}

/* The bands or passes of a set share one OTP waveform and one panel, named after the set. */
static const char *device_prefix(const compiled *wave) {
    return symbol_prefix(waveform_set_name(wave->source));
}

static void write_otp(runtime_writer *w, const compiled *wave) {
    if (!target_has_otp(&wave->target)) {
        text_printf(w->out, "\n/* This panel's OTP is blank, so there is no %s_otp. */\n",
                    device_prefix(wave));
        return;
    }
    program made = program_otp(&wave->target);
    const char *steps = write_steps(w, format("%s_otp_steps", device_prefix(wave)), &made);
    text_printf(w->out, "static const lutc_waveform %s LUTC_DATA = {%s, {0}};\n",
                name_object(w, device_prefix(wave), "otp"), steps);
}

/* A program sets the panel up once, whichever of the header's waveforms it then plays. */
static bool any_lacks_vcom(const compiled_list *waves, const target *on) {
    EACH(const compiled *, wave, *waves)
        if (targets_share_a_panel(&(*wave)->target, on) && !compiled_sends_rail(*wave, RAIL_VCOM))
            return true;
    return false;
}

static void write_panel(runtime_writer *w, const target *on, const char *prefix) {
    const panel *module = on->panel;
    panel_programs made = program_panel(on, any_lacks_vcom(w->waves, on));
    const char *setup = write_steps(w, format("%s_panel_setup", prefix), &made.setup);
    const char *planes = write_steps(w, format("%s_panel_planes", prefix), &made.planes);
    const char *power_off = write_steps(w, format("%s_panel_power_off", prefix), &made.power_off);
    const char *constant_name = upper_case(prefix);
    text_printf(w->out, "\n#define %s_WIDTH %d\n", constant_name, module->width);
    text_printf(w->out, "#define %s_HEIGHT %d\n", constant_name, module->height);
    text_printf(w->out, "#define %s_ROW_BYTES %d\n", constant_name, panel_ram_width(module) / 8);
    if (module->has_power_pin)
        text_add(w->out,
                 "/* If the board has a PWR pin, drive it high before lutc_panel_init. */\n");
    text_printf(w->out, "static const lutc_panel %s LUTC_DATA = {\n",
                name_object(w, prefix, "panel"));
    text_printf(w->out, "    {%s, %s,\n     %s, %s},\n", planes, planes, planes, planes);
    text_printf(w->out, "    %s, %s, %s,\n", setup, power_off, power_off);
    text_printf(
        w->out,
        "    %d, %d, 0x%02x, 0x%02x, /* width, height, and a UC chip's 0x00 and 0x50 */\n};\n",
        panel_ram_width(module), module->height, made.psr, made.cdi);
}

static void write_bands(runtime_writer *w, const band_entry_list *bands, const compiled *last) {
    const char *prefix = device_prefix(last);
    text_printf(w->out, "\nstatic const lutc_band %s[] LUTC_DATA = {\n",
                name_object(w, prefix, "bands"));
    EACH(const band_entry, entry, *bands)
        text_printf(w->out, "    {&%s_waveform, %d, %d},\n", symbol_prefix(entry->name),
                    entry->coldest, entry->warmest);
    if (target_has_otp(&last->target))
        text_printf(w->out, "    {&%s_otp, -128, 127},\n};\n", prefix);
    else
        text_printf(w->out, "    {&%s_waveform, -128, 127},\n};\n",
                    symbol_prefix(LAST(*bands).name));
}

static void write_passes(runtime_writer *w, const pass_entry_list *passes, const compiled *last) {
    const char *prefix = device_prefix(last);
    text_printf(w->out, "\n#define %s_LEVELS %d\n", upper_case(prefix), last->source->pass.levels);
    text_add(w->out,
             "/* For lutc_paint. Bit n of the two numbers is level n's bit in each plane. */\n");
    text_printf(w->out, "static const lutc_pass %s[] LUTC_DATA = {\n",
                name_object(w, prefix, "passes"));
    EACH(const pass_entry, entry, *passes)
        text_printf(w->out, "    {&%s_waveform, {0x%04x, 0x%04x}},\n", symbol_prefix(entry->name),
                    entry->first_plane, entry->second_plane);
    text_add(w->out, "    {NULL, {0, 0}},\n};\n");
}

static void write_exchange_remark(const runtime_writer *w) {
    EACH(const compiled *, wave, *w->waves) {
        if ((*wave)->target.chip->planes != PLANES_EXCHANGED)
            continue;
        text_add(w->out, "/* This chip exchanges its two planes after every refresh. lutc_refresh "
                         "ends with a soft\n"
                         "   reset, which puts them back, and then sends the set-up that you see "
                         "in its steps. Send\n"
                         "   any other setting of your own driver again. lutc_upload counts the "
                         "refreshes instead. */\n");
        return;
    }
}

/* The compiler's complaint about an unknown name then says what to do. */
static void write_without_runtime(const runtime_writer *w) {
    text_add(w->out, "\n#elif defined(EPD_LUT_FORMAT)\n"
                     "#error \"This header needs a newer runtime: copy runtime/ from the lutc that "
                     "generated it\"\n"
                     "#else\n");
    EACH(const char *, name, w->objects)
        text_printf(w->out, "#define %s %s_needs_lutc_h_included_before_this_header\n", *name,
                    *name);
}

void header_write_runtime(const compiled_list *waves, text *out) {
    runtime_writer w = {.waves = waves, .out = out};
    text_printf(out,
                "\n/* For lutc's runtime: include lutc.h before this file. */\n"
                "#ifdef LUTC_FORMAT\n#if LUTC_FORMAT < %d\n"
                "#error \"This header is for runtime format %d: copy runtime/ from the lutc that "
                "generated it\"\n"
                "#endif\n",
                LUTC_FORMAT, LUTC_FORMAT);
    write_exchange_remark(&w);
    for (int i = 0; i < waves->count; i++) {
        const compiled *wave = waves->items[i];
        write_waveform(&w, wave);
        if (!ends_its_set(waves, i))
            continue;
        write_otp(&w, wave);
        band_entry_list bands = bands_ending_at(waves, i);
        if (bands.count)
            write_bands(&w, &bands, wave);
        pass_entry_list passes = passes_ending_at(waves, i);
        if (passes.count)
            write_passes(&w, &passes, wave);
        if (wave->target.panel)
            write_panel(&w, &wave->target, device_prefix(wave));
    }
    write_without_runtime(&w);
    text_add(out, "#endif\n");
}
