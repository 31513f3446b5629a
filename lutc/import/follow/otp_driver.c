/* Recognises a driver that plays only OTP, and finds where a table would go. */
#include "import/follow/findings.h"

#include "device/commands.h"

const refresh *otp_refresh_in(const scene *in) {
    for (int i = 0; in && i < in->model->refreshes.count; i++)
        if (in->model->refreshes.items[i].from_otp)
            return &in->model->refreshes.items[i];
    return NULL;
}

bool follow_found_only_otp(const following *done) {
    EACH(const probe, one, done->on.probes) {
        if (one->loads_table)
            return false;
        EACH(const bus_step, step, one->sent.steps)
            if (step->kind == BUS_STEP_UNREAD ||
                (step->kind == BUS_STEP_COMMAND && step->byte < 0 && !step->is_argument))
                return false;
    }
    return otp_refresh_in(done->on.plain) != NULL;
}

const otp_driver *follow_otp_driver(const following *done) {
    const stage *on = &done->on;
    const scene *in = on->plain;
    int step = otp_refresh_in(in)->line;
    otp_driver *found = NEW(otp_driver);
    *found = (otp_driver){.code = on->code, .part = on->part, .command_at = -1, .data_at = -1};
    while (step > 0 && in->sent.steps.items[step].kind != BUS_STEP_COMMAND)
        step--;
    found->refresh_at = in->sent.steps.items[step].at;
    for (int code = 0; code < REGISTER_COUNT; code++) {
        bus_write whole = scene_last_write(in, on->part, code, step);
        if (!whole.count || write_first_unknown(whole, whole.count) ||
            write_is_image(on->part, whole))
            continue;
        regset_put(&found->sent, code, write_data(whole).items, whole.count);
        bool is_update = on->part->family == FAMILY_SSD && code == SSD_UPDATE_CONTROL_2;
        if (is_update || found->command_at < 0) {
            found->command_at = whole.command->at;
            found->data_at = whole.command[1].at;
        }
        if (is_update) {
            found->refresh_at = whole.command->at;
            found->update = whole.command[1].origin;
        }
    }
    staged_wave as_staged = {.in = in};
    old_supply old = LAST(in->model->refreshes).old_image;
    found->supplies_old_image =
        old == OLD_COPIED || (old == OLD_WRITTEN && staged_writes_true_old(on, &as_staged));
    return found;
}
