/* Lines up a panel's set-up and a waveform as one list of commands. */
#include "emit/framed.h"

#include "compile/program.h"
#include "device/commands.h"

static void add_sequence(framed_list *list, const target *on, const sequence *steps) {
    EACH(const action, step, *steps) {
        if (step->is_wait && list->count) {
            LAST(*list).then_waits = true;
        } else if (!step->is_wait && step->when == WHEN_ALWAYS) {
            byte_list data = steps_constant_data(on, step);
            PUSH(*list,
                 (framed_command){{step->command, data.count, data.items, NOWHERE}, false, false});
        }
    }
}

/* No driver is there to add its bits of the panel setting, so the description's are. */
static reg with_panels_scan(const target *on, const reg *item) {
    reg sent = *item;
    unsigned mask = chip_register(on->chip, item->code)->host_mask;
    if (!on->panel || !mask || item->code != UC_PSR)
        return sent;
    sent.bytes = mem_copy(item->bytes, (size_t)item->length);
    sent.bytes[0] = (uint8_t)((sent.bytes[0] & ~mask) | (program_panel(on, false).psr & mask));
    return sent;
}

framed_list framed_start(const compiled *wave, const syntax *language, text *out,
                         diagnostics *log) {
    const target *on = &wave->target;
    framed_list list = {0};
    add_sequence(&list, on, &on->chip->sequences[SEQUENCE_SETUP]);
    if (on->panel)
        add_sequence(&list, on, &on->panel->setup);
    else
        report_limit(
            out, language, wave,
            "without a panel, the set-up is for the chip's full size and has no booster setting",
            log);
    add_sequence(&list, on, &on->chip->sequences[SEQUENCE_WINDOW]);
    EACH(const reg, item, wave->registers)
        PUSH(list, (framed_command){with_panels_scan(on, item), true, false});
    if (!on->chip->settings[SETTING_POWER_ON].choices.count)
        add_sequence(&list, on, &on->chip->sequences[SEQUENCE_POWER_ON]);
    const reg *mode = regset_find(&wave->registers, UC_PSR);
    if (mode && on->chip->forgets_mode_at_power_on)
        PUSH(list, (framed_command){with_panels_scan(on, mode), true, false});
    return list;
}

void framed_write_data(text *out, const syntax *language, const compiled *wave,
                       const framed_command *item) {
    if (item->is_waveform) {
        write_bytes(out, language, wave, &item->sent);
    } else if (item->sent.length) {
        text_add(out, language->line_start);
        text_hex(out, item->sent.bytes, item->sent.length, language->byte_prefix,
                 language->between);
        text_printf(out, "%s\n", language->line_end);
    }
}
