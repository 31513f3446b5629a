/* Expands a table into frames, one layout at a time. */
#include "support/oracle.h"

typedef struct {
    int levels[4], frames[4], pair_runs[2], runs;
} plain_group;

static void play(byte_list *out, plain_group group) {
    for (int run = 0; run < group.runs; run++)
        for (int pair = 0; pair < 2; pair++)
            for (int again = 0; again < group.pair_runs[pair]; again++)
                for (int phase = 2 * pair; phase < 2 * pair + 2; phase++)
                    for (int frame = 0; frame < group.frames[phase]; frame++)
                        PUSH(*out, (uint8_t)group.levels[phase]);
}

static plain_group four_phases(int levels, const uint8_t *frames, int runs) {
    return (plain_group){{levels >> 6, levels >> 4 & 3, levels >> 2 & 3, levels & 3},
                         {frames[0], frames[1], frames[2], frames[3]},
                         {1, 1},
                         runs};
}

static plain_group seven_bytes(const uint8_t *b) {
    return (plain_group){{b[1] >> 6, b[2] >> 6, b[3] >> 6, b[4] >> 6},
                         {b[1] & 63, b[2] & 63, b[3] & 63, b[4] & 63},
                         {b[5], b[6]},
                         b[0]};
}

static void play_ssd(byte_list *out, const reg *lut, bool three_colour, int row) {
    const uint8_t *b = lut->bytes;
    if (lut->length == 29) {
        for (int p = 0; p < 10; p += 2)
            play(out, (plain_group){{row == 4 ? 0 : b[p] >> 2 * row & 3,
                                     row == 4 ? 0 : b[p + 1] >> 2 * row & 3},
                                    {b[16 + p] & 31, b[17 + p] & 31},
                                    {1},
                                    1 + b[16 + p] / 32 + b[17 + p] / 32 * 8});
    } else if (lut->length == 30) {
        for (int p = 0; p < 20; p++)
            play(out, (plain_group){{row == 4 ? 0 : b[p] >> 2 * row & 3},
                                    {b[20 + p / 2] >> p % 2 * 4 & 15},
                                    {1},
                                    1});
    } else if (lut->length == 227) {
        static const int bw[] = {168, 126, 84, 42, 0}, bwr[] = {168, 112, 56, 56, 0};
        for (int g = 0; g < (three_colour ? 8 : 6); g++)
            play(out, seven_bytes(&b[(three_colour ? bwr : bw)[row] + 7 * g]));
    } else if (lut->length == 153) {
        for (int g = 0; g < 12; g++) {
            const uint8_t *t = &b[60 + 7 * g];
            plain_group group =
                four_phases(b[12 * row + g], (uint8_t[]){t[0], t[1], t[3], t[4]}, t[6] + 1);
            group.pair_runs[0] = t[2] + 1;
            group.pair_runs[1] = t[5] + 1;
            play(out, group);
        }
    } else {
        for (int g = 0, groups = lut->length / 10; g < groups; g++)
            play(out, four_phases(b[groups * row + g], &b[5 * groups + 5 * g],
                                  b[5 * groups + 5 * g + 4] + 1));
    }
}

static plain_group eight_bytes(const uint8_t *b) {
    plain_group group = four_phases(b[1], (uint8_t[]){b[2], b[3], b[5], b[6]}, b[0]);
    group.pair_runs[0] = b[4];
    group.pair_runs[1] = b[7];
    return group;
}

typedef struct {
    const char *id;
    int group_bytes, groups, red_groups;
} uc_facts;

static uc_facts facts_of(const char *id) {
    static const uc_facts unusual[] = {
        {"uc8151d", 6, 6, 10}, {"uc8179", 6, 7, 10}, {"uc8171", 6, 7, 10},
        {"uc8253", 7, 6, 8},   {"uc8276", 7, 6, 8},  {"jd79653a", 7, 6, 8},
        {"jd79656", 7, 6, 0},  {"uc8279", 7, 7, 0},  {"uc8251d", 8, 7, 10}};
    for (int i = 0; i < COUNT_OF(unusual); i++)
        if (same(unusual[i].id, id))
            return unusual[i];
    return (uc_facts){id, 6, 7, 7};
}

/* 0 for a row that rests. */
static int uc_table_of(const char *id, const regset *registers, bool three_colour, int row) {
    static const int bw[] = {0x24, 0x22, 0x23, 0x21, 0x20}, bwr[] = {0x24, 0x23, 0x22, 0x22, 0x20};
    static const int all_pixels[] = {0x24, 0x23, 0x24, 0x23, 0}, changed[] = {0, 0x23, 0x24, 0, 0};
    if (same(id, "uc8175"))
        return (regset_find(registers, 0x50)->bytes[0] & 0x20 ? changed : all_pixels)[row];
    return (three_colour ? bwr : bw)[row];
}

static void play_uc(byte_list *out, const char *id, const regset *registers, bool three_colour,
                    int row) {
    int table = uc_table_of(id, registers, three_colour, row);
    if (!table)
        return;
    const uint8_t *b = regset_find(registers, table)->bytes;
    uc_facts facts = facts_of(id);
    int groups = three_colour ? facts.red_groups : facts.groups;
    b += same(id, "il91874") && row == 4 ? 2 : 0;
    for (int before = -1; groups-- && before != out->count; b += facts.group_bytes) {
        before = out->count;
        if (facts.group_bytes == 8)
            play(out, eight_bytes(b));
        else if (facts.group_bytes == 7)
            play(out, seven_bytes(b));
        else
            play(out, four_phases(b[0], b + 1, b[5]));
    }
}

byte_list oracle_frames(const char *chip_id, bool three_colour, const regset *registers, int row) {
    byte_list frames = {0};
    if (starts_with(chip_id, "ssd") || same(chip_id, "il3895"))
        play_ssd(&frames, regset_find(registers, 0x32), three_colour, row);
    else
        play_uc(&frames, chip_id, registers, three_colour, row);
    return frames;
}
