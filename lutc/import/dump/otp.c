/* Finds the bank, its temperature ranges and its slots. */
#include "import/dump/otp.h"

#include "import/sizes.h"

#include <math.h>
#include <string.h>

enum { CHECK_BYTE = 0xa5, LAST_BOUNDARY = 0x7f, LARGEST_OTP = 16400 };

static bool has_boundaries(const otp_map *map) {
    return map->ranges == RANGES_UP_TO || map->ranges == RANGES_BELOW;
}

static int least_size(const otp_map *map) {
    int ranges;
    if (has_boundaries(map))
        ranges = map->count;
    else
        ranges = (map->count - map->unranged) * (map->ranges == RANGES_DEGREES ? 2 : 3);
    int records;
    if (has_boundaries(map))
        records = 2;
    else
        records = map->count; /* UC dumps often stop after the used ones */
    return GREATER(GREATER(map->ranges_at + ranges, map->mode_at + 1),
                   map->records_at + records * map->stride);
}

bool otp_is_dump_size(const chip *part, int size) {
    return part->otp.ranges && size >= least_size(&part->otp) &&
           size <= LESSER(LARGEST_OTP,
                          has_boundaries(&part->otp) ? LARGEST_OTP : 3 * least_size(&part->otp));
}

bool otp_read_record(const chip *part, color_mode mode, const uint8_t *record, int size,
                     regset *found) {
    EACH(const otp_copy, copy, part->otp.copies) {
        const register_spec *spec = chip_register(part, copy->to.code);
        if (!mode_matches(copy->mode, mode) || !spec || !copy->bits)
            continue;
        if (copy->from + copy->length > size)
            return false;
        if (!regset_find(found, spec->code))
            regset_put(found, spec->code, spec->reset, spec->length);
        for (int i = 0; i < copy->length; i++)
            regset_set(found, (bit_field){spec->code, (uint8_t)(copy->to.byte + i), copy->to.mask},
                       (unsigned)(record[copy->from + i] & copy->bits) >>
                           __builtin_ctz(copy->bits));
    }
    return found->count > 0;
}

typedef struct {
    const chip *part;
    const uint8_t *bytes; /* from the start of the bank */
    int size;
    color_mode mode;
} bank;

/* The first whole degree above a signed twelve-bit count of sixteenths. */
static int degree_above(int sixteenths) {
    enum { TWELVE_BITS = 0x1000 };
    if (sixteenths >= TWELVE_BITS / 2)
        sixteenths -= TWELVE_BITS;
    return (int)floor(sixteenths / 16.0) + 1;
}

/* Each byte is the warm edge of one range and the cold edge of the next. */
static band range_between_boundaries(const otp_map *map, const uint8_t *edges, int index) {
    for (int i = 0; i < index; i++)
        if (edges[i] == LAST_BOUNDARY)
            return (band){0};
    int past_edge = map->ranges == RANGES_UP_TO ? 1 : 0;
    band range = {NULL, COLDEST, WARMEST};
    if (index > 0)
        range.from = (int8_t)edges[index - 1] + past_edge;
    if (index + 1 < map->count && edges[index] != LAST_BOUNDARY)
        range.to = (int8_t)edges[index] + past_edge;
    return range;
}

/* A range that is not used comes out empty. */
static band range_of(const bank *otp, int index) {
    const otp_map *map = &otp->part->otp;
    const uint8_t *edges = otp->bytes + map->ranges_at;
    if (has_boundaries(map))
        return range_between_boundaries(map, edges, index);
    size_t number = (size_t)(index - map->unranged);
    if (map->ranges == RANGES_DEGREES) {
        const uint8_t *pair = &edges[2 * number];
        return (band){NULL, (int8_t)pair[0] + 1, (int8_t)pair[1] + 1};
    }
    /* Two values of twelve bits share three bytes, low bits first. */
    const uint8_t *packed = &edges[3 * number];
    int low = packed[0] + 256 * (packed[1] % 16);
    int high = packed[1] / 16 + 16 * packed[2];
    return (band){NULL, degree_above(low), degree_above(high)};
}

/* Blank cells read as all ones or all zeros. */
static bool is_blank(const uint8_t *bytes, int length) {
    return !memcmp(bytes, bytes + 1, (size_t)length - 1);
}

static void read_border(const bank *otp, regset *found) {
    const register_spec *spec = chip_register(otp->part, UC_LUTBD);
    int at = otp->part->otp.border_at;
    if (at && spec && at + spec->length <= otp->size && !is_blank(otp->bytes + at, spec->length))
        regset_put(found, spec->code, otp->bytes + at, spec->length);
    /* The dump's own register defaults, which count if their key is set, choose the border's table.
     */
    const otp_map *map = &otp->part->otp;
    const register_spec *choosing = chip_register(otp->part, UC_CDI);
    if (map->border_choice_at && choosing && map->mode_at > 0 &&
        map->border_choice_at + choosing->length <= otp->size &&
        otp->bytes[map->mode_at - 1] == CHECK_BYTE)
        regset_put(found, UC_CDI, otp->bytes + map->border_choice_at, choosing->length);
}

static bool read_slot(const bank *otp, int index, regset *found) {
    const otp_map *map = &otp->part->otp;
    int at = map->records_at + index * map->stride;
    if (at + map->stride > otp->size)
        return false;
    if (map->copies.count)
        otp_read_record(otp->part, otp->mode, otp->bytes + at, map->stride, found);
    else if (chip_record_bytes(otp->part) <= map->stride)
        sizes_split_record(otp->part, otp->bytes + at, found);
    EACH(const reg, item, *found)
        if (chip_is_table(otp->part, item->code) && !is_blank(item->bytes, item->length))
            return true;
    return false;
}

static bool find_bank(const importer *run, const byte_list *bytes, bank *otp) {
    const otp_map *map = &otp->part->otp;
    /* A dummy byte may come first. Those places are tried last, because on the UC8253 address 1
       holds A5 too, as the key of the register defaults. */
    int first = map->second_bank_wins ? map->second_bank : 0;
    int second = map->second_bank - first;
    const int starts[] = {first, second, first + 1, second + 1};
    for (int i = 0; i < COUNT_OF(starts); i++) {
        if (starts[i] + least_size(map) > bytes->count ||
            (has_boundaries(map) && bytes->items[starts[i]] != CHECK_BYTE))
            continue;
        otp->bytes = bytes->items + starts[i];
        otp->size = bytes->count - starts[i];
        if (has_boundaries(map) && chip_has_mode(otp->part, MODE_BWR) &&
            !(otp->bytes[map->mode_at] & UC_PSR_KW))
            otp->mode = MODE_BWR;
        else
            otp->mode = MODE_BW;
        if (run->request->has_mode)
            otp->mode = run->request->mode;
        return true;
    }
    position at = {run->file, 0};
    if (bytes->count < least_size(map)) {
        diag_error(run->log, "input", at, "this has %d bytes, but the OTP of %s needs at least %d",
                   bytes->count, otp->part->id, least_size(map));
        return false;
    }
    diag_error(run->log, "input", at,
               "this has the size of an OTP dump, but no bank starts with the check byte A5");
    diag_hint(run->log, "the read may have been damaged, or this is not the OTP of %s",
              otp->part->id);
    return false;
}

/* The warmest band of a set includes its upper edge. */
static void close_set(const waveform_list *waves, int first) {
    if (first == waves->count)
        return;
    band range = LAST(*waves)->band;
    if (range.to < WARMEST && range.to - range.from > 1)
        range.to--;
    waveform_set_band(LAST(*waves), range);
}

typedef struct {
    regset registers;
    color_mode mode;
} otp_slot;

/* Slots that the chip searches together, as the one that it picks at each temperature. */
typedef struct {
    const otp_slot *picked[WARMEST - COLDEST];
    color_mode mode;
} slot_set;

typedef LIST(slot_set) slot_set_list;

static bool is_picked_outside(const slot_set *set, const otp_slot *item, band range) {
    for (int celsius = COLDEST; celsius < WARMEST; celsius++)
        if ((celsius < range.from || celsius >= range.to) && set->picked[celsius - COLDEST] == item)
            return true;
    return false;
}

static bool hides_a_slot(const slot_set *set, band range) {
    for (int celsius = range.from; celsius < range.to; celsius++) {
        const otp_slot *earlier = set->picked[celsius - COLDEST];
        if (earlier && !is_picked_outside(set, earlier, range))
            return true;
    }
    return false;
}

/* Where ranges overlap, the last match wins. SSD chips also keep a slot for each display mode, and
   the dump does not say which is which. So a range that would leave an earlier slot with no
   temperature at all starts another set. */
static void place_slot(slot_set_list *sets, const otp_slot *item, band range) {
    slot_set *set = NULL;
    EACH(slot_set, known, *sets)
        if (known->mode == item->mode)
            set = known;
    if (!set || hides_a_slot(set, range)) {
        PUSH(*sets, (slot_set){.mode = item->mode});
        set = &LAST(*sets);
    }
    for (int celsius = range.from; celsius < range.to; celsius++)
        set->picked[celsius - COLDEST] = item;
}

static waveform *new_waveform(const importer *run, const otp_slot *item) {
    waveform *wave = importer_new_waveform(run, NULL, (position){run->file, 0});
    wave->mode = item->mode;
    return wave;
}

static void add_set(importer *run, const slot_set *set, int number) {
    int first = run->waves.count;
    for (int from = COLDEST, to; from < WARMEST; from = to) {
        const otp_slot *item = set->picked[from - COLDEST];
        for (to = from + 1; to < WARMEST && set->picked[to - COLDEST] == item;)
            to++;
        if (!item)
            continue;
        waveform *wave = new_waveform(run, item);
        const char *name = number > 1 ? format("%s_set%d", wave->name, number) : wave->name;
        waveform_set_band(wave, (band){name, from, to});
        importer_add(run, wave, &item->registers);
    }
    close_set(&run->waves, first);
}

/* An SSD1683 keeps slots of both layouts side by side. */
static color_mode mode_of_slot(const importer *run, const bank *otp, const regset *found) {
    const layout *shape = layout_find(otp->part->layout);
    const reg *item = regset_find(found, SSD_LUT);
    if (run->request->has_mode || !shape || !shape->likely_mode || !item)
        return otp->mode;
    return shape->likely_mode(item);
}

static void read_slots(importer *run, const bank *otp, text *listed) {
    slot_set_list sets = {0};
    for (int index = 0; index < otp->part->otp.count; index++) {
        bool has_range = index >= otp->part->otp.unranged;
        band range = has_range ? range_of(otp, index) : (band){0};
        otp_slot *item = NEW(otp_slot);
        if ((has_range && range.from >= range.to) || !read_slot(otp, index, &item->registers))
            continue;
        read_border(otp, &item->registers);
        item->mode = mode_of_slot(run, otp, &item->registers);
        text_item(listed, "; ",
                  has_range ? format("%d: %d to %d °C", index, range.from, range.to - 1)
                            : format("%d: otherwise", index));
        if (has_range) {
            place_slot(&sets, item, range);
        } else {
            waveform *wave = new_waveform(run, item);
            wave->name = format("%s_fallback", wave->name);
            importer_add(run, wave, &item->registers);
        }
    }
    for (int i = 0; i < sets.count; i++)
        add_set(run, &sets.items[i], i + 1);
}

void otp_read(importer *run, const chip *part, const byte_list *bytes) {
    position at = {run->file, 0};
    bank otp = {.part = part};
    text listed = {0};
    if (!part->otp.ranges) {
        diag_error(run->log, "input", at, "the OTP map of %s is not published", part->id);
    } else if (find_bank(run, bytes, &otp)) {
        read_slots(run, &otp, &listed);
        if (!listed.length) {
            diag_error(run->log, "input", at, "as the OTP of %s this holds no waveform", part->id);
            return;
        }
        diag_note(run->log, "input", at, "as the OTP of %s this holds slots %s", part->id,
                  listed.bytes);
        if (!run->request->has_temperature)
            diag_hint(run->log, "--temperature takes one of them");
    }
}
