/* Shows one balanced picture. Everything after that only reads, or plays frames in which every row
 * rests. */
#include "job/first_panel.h"

#include "check/gate.h"
#include "compile/rate.h"

#include <math.h>
#include <string.h>

/* A rate follows from the difference between two lengths, so the chip's overhead drops out. */
enum { SHORT_MS = 200, LONG_MS = 1200, LEAST_DIFFERENCE_MS = 50 };

const panel_question panel_questions[QUESTION_COUNT] = {
    [ASK_POLARITY] = {"What does the panel show?",
                      {"a black letter on white", "a white letter on black", "neither", NULL}},
    [ASK_MIRROR] =
        {"Turn the panel until the letter stands upright, with its long bar at the top. Is it",
         {"an F", "a mirrored F", "neither", NULL}},
    [ASK_CORNER] = {"Is the letter",
                    {"whole, and right in a corner", "cut off, or away from the corner", NULL}},
    [ASK_CABLE] = {"Held like that, where is the cable?", {"top", "bottom", "left", "right", NULL}},
};

static bool show_letter(player *playing, const load_request *request, diagnostics *log) {
    static const char starter[] = "return require('waveforms.ghost_reduce')";
    load_request own = *request;
    own.inputs = (string_list){0};
    PUSH(own.inputs, "first_panel.lua");
    files_provide(own.files, own.inputs.items[0], starter, strlen(starter));
    loaded result = load_inputs(&own, log);
    playing->request.images = TEST_CARDS;
    playing->request.images.card = CARD_CORNER;
    play_loaded(playing, own.files, &result, "", log);
    return playing->has_played;
}

/* A UC chip has no command for it, but each waveform in its OTP holds one. */
static bool vcom_in_otp(const target *on, const text *dump, unsigned *code, diagnostics *log) {
    load_request request = {
        .files = files_new(),
        .import = {
            .panel = on->device, .kind = "otp", .has_temperature = true, .celsius = ROOM_CELSIUS}};
    PUSH(request.inputs, "the OTP");
    files_provide(request.files, request.inputs.items[0], dump->bytes, dump->length);
    loaded result = load_inputs(&request, log);
    if (!result.waves.count || result.waves.items[0]->rails.origins[RAIL_VCOM] != FROM_WAVEFORM)
        return false;
    *code = result.waves.items[0]->rails.codes[RAIL_VCOM].code;
    return true;
}

static void read_vcom(player *playing, panel_findings *found) {
    const chip *part = found->on.chip;
    diagnostics problems = {0};
    text bytes = {0};
    unsigned code = 0;
    if (!part->read_vcom && part->read_otp) {
        found->has_vcom = play_read(playing, &found->on, READ_OTP, &bytes, &problems) &&
                          vcom_in_otp(&found->on, &bytes, &code, &problems);
    } else if (play_read(playing, &found->on, READ_VCOM, &bytes, &problems)) {
        found->has_vcom = true;
        code = (uint8_t)bytes.bytes[0];
    }
    if (found->has_vcom)
        found->vcom = scale_at_code(&part->rails[RAIL_VCOM], code);
    else
        found->vcom_problem =
            problems.list.count ? problems.list.items[0].message : "the OTP holds none";
}

static bool time_rest(player *playing, const load_request *request, unsigned code, int frames,
                      double *busy_ms, diagnostics *log) {
    session *live = playing->live;
    waveform *wave = waveform_new("rest", NOWHERE);
    wave->files = request->files;
    wave->panel.text = request->import.panel;
    wave->rate = (quantity){QUANTITY_CODE, code, NOWHERE};
    lane all = {EVERY_ROW, node_group(NULL, 1, NOWHERE)};
    PUSH(all.body.children, node_phase(frames, NULL, NOWHERE));
    PUSH(wave->lanes, all);
    const compiled *made = gate_admit_fragment(load_apply_request(request, wave), log);
    if (!made || playing->listener.is_interrupted())
        return false;
    panel_update update = update_of_waveform(made);
    picture same_again = live->shown;
    same_again.tones =
        mem_copy(live->shown.tones, (size_t)live->shown.width * (size_t)live->shown.height);
    playing->link_failed = !session_show(live, &update, &same_again, busy_ms, log);
    mem_free(same_again.tones);
    return !playing->link_failed;
}

static bool measure_rate(player *playing, const load_request *request, scale_point rate,
                         panel_findings *found, diagnostics *log) {
    int few = (int)ceil(rate.value * SHORT_MS / 1000) + 1;
    int many = few + (int)ceil(rate.value * (LONG_MS - SHORT_MS) / 1000);
    double few_ms = 0;
    double many_ms = 0;
    if (!time_rest(playing, request, rate.code, few, &few_ms, log) ||
        !time_rest(playing, request, rate.code, many, &many_ms, log))
        return false;
    measured_rate made = {.described = rate};
    if (many_ms - few_ms >= LEAST_DIFFERENCE_MS) {
        made.hz = 1000 * (many - few) / (many_ms - few_ms);
        made.overhead_ms = few_ms - 1000 * few / made.hz;
    }
    PUSH(found->rates, made);
    playing->listener.say(format("Rate code 0x%02x: %s Hz.", rate.code, decimal(made.hz, 1)));
    return true;
}

/* Codes that nothing lists are never played. */
static bool measure_rates(player *playing, const load_request *request, panel_findings *found,
                          diagnostics *log) {
    if (chip_is_line_timed(found->on.chip))
        return measure_rate(playing, request, rate_nearest(&found->on, DEFAULT_HZ), found, log);
    EACH(const scale_point, rate, found->on.chip->rates.points)
        if (rate->trust != TRUST_UNLISTED && !measure_rate(playing, request, *rate, found, log))
            return false;
    return true;
}

bool job_first_panel(player *playing, const load_request *request,
                     int (*ask)(const panel_question *), panel_findings *found, diagnostics *log) {
    *found = (panel_findings){0};
    if (!target_of_panel(request->files, request->import.panel, &found->on, log) ||
        !show_letter(playing, request, log))
        return false;
    found->is_model = playing->live->link->model != NULL;
    for (int i = 0; i < QUESTION_COUNT; i++)
        found->answers[i] = ask(&panel_questions[i]);
    read_vcom(playing, found);
    playing->listener.say("Timing each rate code. The picture should not change.");
    found->is_cut_short = !measure_rates(playing, request, found, log);
    return true;
}
