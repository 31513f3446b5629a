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
    if (lut->length == 30) {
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

static void play_uc(byte_list *out, const char *id, const regset *registers, bool three_colour,
                    int row) {
    static const int bw[] = {0x24, 0x22, 0x23, 0x21, 0x20}, bwr[] = {0x24, 0x23, 0x22, 0x22, 0x20};
    const uint8_t *b = regset_find(registers, (three_colour ? bwr : bw)[row])->bytes;
    bool seven = same(id, "uc8253") || same(id, "uc8276");
    int groups = seven ? (three_colour ? 8 : 6) : same(id, "uc8151d") && !three_colour ? 6 : 7;
    if (three_colour && (same(id, "uc8151d") || same(id, "uc8179")))
        groups = 10;
    b += same(id, "il91874") && row == 4 ? 2 : 0;
    for (int before = -1; groups-- && before != out->count; b += seven ? 7 : 6) {
        before = out->count;
        play(out, seven ? seven_bytes(b) : four_phases(b[0], b + 1, b[5]));
    }
}

byte_list oracle_frames(const char *chip_id, bool three_colour, const regset *registers, int row) {
    byte_list frames = {0};
    if (starts_with(chip_id, "ssd"))
        play_ssd(&frames, regset_find(registers, 0x32), three_colour, row);
    else
        play_uc(&frames, chip_id, registers, three_colour, row);
    return frames;
}
