/* What a driver puts in the two image planes. */
#include "driver/calls/followed.h"

#include "device/commands.h"

enum { TWO_BIT_PIXELS = 0x55 }; /* a byte of four pixels of value 1 */

static int plane_of(const chip *part, int code) {
    if (part->family == FAMILY_SSD)
        return code == SSD_WRITE_RED_RAM ? PLANE_OLD : PLANE_NEW;
    return code == UC_DTM1 || code == UC_PDTM1 ? PLANE_OLD : PLANE_NEW;
}

static bool is_image_at(const chip *part, const traffic *sent, int step) {
    return sent->steps.items[step].kind == BUS_STEP_COMMAND &&
           command_writes_image(part, sent->steps.items[step].byte);
}

bool wave_draws_red_alone(const followed_driver *driver, const sent_wave *wave) {
    const traffic *sent = &wave->in->sent;
    bool gets_image[2] = {false, false};
    for (int i = 0; i < sent->steps.count; i++) {
        if (!is_image_at(driver->part, sent, i))
            continue;
        bus_write whole = write_at(&sent->steps, i);
        if (write_first_unknown(whole, 1))
            gets_image[plane_of(driver->part, whole.command->byte)] = true;
    }
    int red = driver->part->family == FAMILY_SSD ? PLANE_OLD : PLANE_NEW;
    int black_and_white = red == PLANE_OLD ? PLANE_NEW : PLANE_OLD;
    return gets_image[red] && !gets_image[black_and_white];
}

/* The first time round, drivers often clear both planes; so the last time counts. */
void wave_planes(const followed_driver *driver, const sent_wave *wave, bool is_written[2]) {
    const call_sequence *in = wave->in;
    int last_call = in->calls.count - 1;
    int first_call = last_call;
    while (first_call > 0 &&
           in->calls.items[first_call - 1].function != in->calls.items[last_call].function)
        first_call--;
    bool plays_to_the_end =
        in->model->refreshes.count && !LAST(in->model->refreshes).from_otp &&
        waves_have_equal_tables(driver->part, &LAST(in->model->refreshes).registers,
                                &wave->registers);
    bool last_call_sends = false;
    EACH(const bus_step, step, in->sent.steps)
        last_call_sends |= step->call >= first_call && step->kind == BUS_STEP_COMMAND;
    plays_to_the_end &= last_call_sends;
    is_written[PLANE_OLD] = is_written[PLANE_NEW] = false;
    for (int i = 0; i < in->sent.steps.count; i++) {
        bool counts =
            plays_to_the_end ? in->sent.steps.items[i].call >= first_call : i < wave->step;
        if (counts && is_image_at(driver->part, &in->sent, i))
            is_written[plane_of(driver->part, in->sent.steps.items[i].byte)] = true;
    }
}

/* The RAM bits that the last writes give to a flat image; -1 if its bytes are not flat. */
static int ram_bits(const chip *part, const traffic *sent) {
    int bytes[2] = {-1, -1};
    for (int i = 0; i < sent->steps.count; i++) {
        if (!is_image_at(part, sent, i))
            continue;
        bus_write whole = write_at(&sent->steps, i);
        bytes[plane_of(part, whole.command->byte)] =
            whole.count ? whole.command[whole.count].byte : -1;
    }
    for (int plane = 0; plane < 2; plane++)
        if (bytes[plane] != 0 && bytes[plane] != UINT8_MAX)
            return -1;
    return 2 * (bytes[PLANE_OLD] & 1) + (bytes[PLANE_NEW] & 1);
}

/* The bits that the chip inverts on their way from RAM to a row. */
static int inverted_bits(const followed_driver *driver, const sent_wave *wave) {
    enum { SSD_INVERTS_NEW = 0x08, SSD_INVERTS_OLD = 0x80 };
    if (driver->part->family == FAMILY_SSD) {
        bus_write control =
            calls_last_write(wave->in, driver->part, SSD_UPDATE_CONTROL_1, wave->step);
        int options = control.count ? GREATER(control.command[1].byte, 0) : 0;
        return (options & SSD_INVERTS_OLD ? 2 : 0) | (options & SSD_INVERTS_NEW ? 1 : 0);
    }
    const register_spec *spec = chip_register(driver->part, UC_CDI);
    const reg *sent = regset_find(&wave->registers, UC_CDI);
    if (!spec || !spec->reset)
        return 0;
    int byte = sent ? sent->bytes[0] : spec->reset[0];
    bool one_is_white = (spec->length == 2 ? byte : byte >> 4) & 1;
    return one_is_white ? 0 : PIXEL_ROWS - 1;
}

bool wave_pixel_rows(const followed_driver *driver, const sent_wave *wave,
                     uint8_t rows[PIXEL_ROWS]) {
    outside_calls calls = wave->in->calls;
    calls.count = GREATER(wave->in->sent.steps.items[wave->step].call + 1, 1);
    unsigned seen = 0;
    /* A driver of one-bit pixels already fails at the value 1. */
    static const int order[PIXEL_ROWS] = {1, 2, 0, 3};
    for (int i = 0; i < PIXEL_ROWS; i++) {
        traffic sent = runner_follow(driver->run, &calls, order[i] * TWO_BIT_PIXELS);
        int bits = ram_bits(driver->part, &sent);
        mem_free(sent.steps.items);
        if (bits < 0 || (seen & (1U << bits)))
            return false;
        seen |= 1U << bits;
        rows[order[i]] = (uint8_t)(bits ^ inverted_bits(driver, wave));
    }
    return true;
}

bool wave_writes_true_old(const followed_driver *driver, const sent_wave *wave) {
    traffic sent = runner_follow(driver->run, &wave->in->calls, PIXELS_BY_CALL);
    int held[2] = {-1, -1};
    int shown = -1;
    int update = -1;
    bool is_true = true;
    for (int i = 0; i < sent.steps.count; i++) {
        if (sent.steps.items[i].kind != BUS_STEP_COMMAND)
            continue;
        bus_write whole = write_at(&sent.steps, i);
        if (command_writes_image(driver->part, whole.command->byte)) {
            held[plane_of(driver->part, whole.command->byte)] =
                whole.count ? whole.command[whole.count].byte : -1;
        } else if (whole.command->byte == SSD_UPDATE_CONTROL_2 && whole.count) {
            update = whole.command[1].byte;
        } else if (command_is_refresh(driver->part, whole.command->byte, update)) {
            bool is_constant =
                (held[PLANE_OLD] == 0 || held[PLANE_OLD] == UINT8_MAX) && held[PLANE_NEW] < 0;
            is_true =
                !is_constant && (held[PLANE_OLD] < 0 || shown < 0 || held[PLANE_OLD] == shown);
            shown = held[PLANE_NEW];
        }
    }
    mem_free(sent.steps.items);
    return is_true;
}
