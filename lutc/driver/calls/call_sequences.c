/* Makes a sequence of calls around a function that loads a table, and plays it to a model of the
 * chip. */
#include "driver/calls/ranking.h"

/* Three refreshes show the first, the usual one, and a chip that exchanges its planes. */
enum { REFRESHES = 3 };
enum { STEPS_FOR_A_BYTE = 8, STEPS_FOR_A_REPLAY = 20000, NO_COMMAND = 0xff };

bus_write calls_last_write(const call_sequence *in, const chip *part, int code, int before) {
    return steps_last_write(&in->sent.steps, part, code, before);
}

bool calls_have_reset_before(const call_sequence *in, const chip *part, int step) {
    for (int i = 0; i < step; i++)
        if (step_is_reset(part, &in->sent.steps.items[i]))
            return true;
    return false;
}

static const call_sequence *play(const followed_driver *driver, call_sequence *made) {
    made->sent = runner_follow(driver->run, &made->calls, PIXELS_UNKNOWN);
    controller *model = made->model = controller_new(driver->part, NULL);
    model->has_time = false;
    for (int i = 0; i < made->sent.steps.count; i++) {
        const bus_step *step = &made->sent.steps.items[i];
        model->line = i;
        if (step->kind == BUS_STEP_RESET)
            controller_reset(model);
        else if (step->kind == BUS_STEP_COMMAND)
            controller_write(model, false, step->byte < 0 ? NO_COMMAND : (uint8_t)step->byte);
        else if (step->kind == BUS_STEP_DATA)
            controller_write(model, true, (uint8_t)GREATER(step->byte, 0));
    }
    controller_finish(model);
    code_spend(driver->code, STEPS_FOR_A_REPLAY + (long)made->sent.steps.count * STEPS_FOR_A_BYTE,
               NULL);
    return made;
}

static void add_call(call_sequence *made, const probe *called) {
    if (!called)
        return;
    PUSH(made->calls, called->call);
    if (!made->kinds)
        made->kinds = called->hints & HINTS_OF_KIND;
}

static call_sequence *begin_with(const probe *setup, const probe *loader) {
    call_sequence *made = NEW(call_sequence);
    *made = (call_sequence){.loader = loader, .kinds = loader->kinds};
    add_call(made, setup);
    return made;
}

/* A private method that nothing here calls is called by the framework, such as a timer's tick()
   that writes the old plane once the refresh has ended. NULL if there is none. */
static const probe *hook_for_old_plane(const followed_driver *driver, const probe *loader) {
    EACH(const probe, one, driver->probes) {
        const routine *function = one->call.function;
        if (function->is_private && function->is_virtual && !function->is_called &&
            function->owner && one->call.owner == loader->call.owner && one->writes_callers_image &&
            !one->writes_new_plane && !one->refreshes && !one->resets)
            return one;
    }
    return NULL;
}

const call_sequence *calls_that_refresh(const followed_driver *driver, const probe *setup,
                                        const probe *loader, const probe *refresher) {
    call_sequence *made = begin_with(setup, loader);
    const probe *writer = NULL;
    probe_refs writers = ranking_best(driver, JOB_WRITE_IMAGE, loader);
    /* GxEPD2 has writeImage() apart from refresh(). */
    if (writers.count && !loader->writes_image && !(refresher && refresher->writes_image))
        writer = writers.items[0];
    /* init(PARTIAL) is called once, and set_lut() before each refresh. */
    bool only_resets = loader->resets && !loader->refreshes && !loader->writes_image;
    bool loads_once = refresher && ((loader->hints & HINT_SETUP) || only_resets);
    if (loads_once)
        add_call(made, loader);
    for (int i = 0; i < (loader->refresh_count < REFRESHES ? REFRESHES : 1); i++) {
        add_call(made, writer);
        add_call(made, loads_once ? NULL : loader);
        add_call(made, refresher);
        add_call(made, hook_for_old_plane(driver, loader));
    }
    return play(driver, made);
}

const call_sequence *calls_that_load(const followed_driver *driver, const probe *setup,
                                     const probe *loader) {
    call_sequence *made = begin_with(setup, loader);
    add_call(made, loader);
    /* As in "if (has_run) load_table();". */
    if (loader->is_second_call)
        add_call(made, loader);
    return play(driver, made);
}
