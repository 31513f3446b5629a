/* Scales a photo in linear light, and turns it. It is scaled as it is stored, and turned once
 * small. */
#include "picture/photo.h"

#include <math.h>
#include <string.h>

enum { SAMPLE_VALUES = 256, WHITE = 255, FIRST_SIDEWAYS_ORIENTATION = 5 };

/* The sRGB transfer curve. */
double light_of_sample(int sample) {
    double level = sample / (double)WHITE;
    return level <= 0.04045 ? level / 12.92 : pow((level + 0.055) / 1.055, 2.4);
}

uint8_t sample_of_light(double light) {
    double level = light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055;
    return (uint8_t)lround(WHITE * fmin(fmax(level, 0), 1));
}

static photo white_photo(int width, int height) {
    size_t size = (size_t)width * (size_t)height * RGB_CHANNELS;
    return (photo){width, height, memset(mem_alloc(size), WHITE, size), 1};
}

static uint8_t *pixel_of(const photo *image, int x, int y) {
    return image->rgb + ((size_t)y * (size_t)image->width + (size_t)x) * RGB_CHANNELS;
}

/* One direction of the scaling: `size` pixels become `scaled`, which begin at `offset` in the
 * frame. */
typedef struct {
    int size, scaled, offset;
} stretch;

/* The pixels that one pixel of the frame is made from, weighted by a tent around `centre`. */
typedef struct {
    int first, last;
    double centre, reach;
} tent;

static tent tent_at(stretch along, int place) {
    double ratio = (double)along.size / along.scaled;
    tent made = {.centre = (place - along.offset + 0.5) * ratio - 0.5, .reach = fmax(ratio, 1)};
    made.first = (int)fmax(ceil(made.centre - made.reach), 0);
    made.last = (int)fmin(floor(made.centre + made.reach), along.size - 1);
    return made;
}

static double weight_at(tent around, int place) {
    return fmax(1 - fabs(place - around.centre) / around.reach, 0);
}

static void blend_rows(const photo *from, tent around, const float *lights, float *line) {
    int samples = from->width * RGB_CHANNELS;
    double total = 0;
    for (int y = around.first; y <= around.last; y++)
        total += weight_at(around, y);
    memset(line, 0, sizeof *line * (size_t)samples);
    for (int y = around.first; y <= around.last; y++) {
        float weight = (float)(weight_at(around, y) / total);
        const uint8_t *row = pixel_of(from, 0, y);
        for (int at = 0; at < samples; at++)
            line[at] += weight * lights[row[at]];
    }
}

static void blend_columns(const float *line, tent around, uint8_t *pixel) {
    for (int channel = 0; channel < RGB_CHANNELS; channel++) {
        double sum = 0;
        double total = 0;
        for (int x = around.first; x <= around.last; x++) {
            sum += weight_at(around, x) * line[x * RGB_CHANNELS + channel];
            total += weight_at(around, x);
        }
        pixel[channel] = sample_of_light(sum / total);
    }
}

static stretch stretch_of(int size, double scale, int room) {
    int scaled = (int)fmax(round(size * scale), 1);
    return (stretch){size, scaled, (room - scaled) / 2};
}

static photo scaled_into(const photo *from, int width, int height, bool crops) {
    double wide = (double)width / from->width;
    double high = (double)height / from->height;
    double scale = crops ? fmax(wide, high) : fmin(wide, high);
    stretch across = stretch_of(from->width, scale, width);
    stretch down = stretch_of(from->height, scale, height);
    float lights[SAMPLE_VALUES];
    for (int sample = 0; sample < SAMPLE_VALUES; sample++)
        lights[sample] = (float)light_of_sample(sample);
    photo made = white_photo(width, height);
    float *line = NEW_ARRAY(float, from->width *RGB_CHANNELS);
    for (int y = GREATER(down.offset, 0); y < LESSER(down.offset + down.scaled, height); y++) {
        blend_rows(from, tent_at(down, y), lights, line);
        for (int x = GREATER(across.offset, 0); x < LESSER(across.offset + across.scaled, width);
             x++)
            blend_columns(line, tent_at(across, x), pixel_of(&made, x, y));
    }
    mem_free(line);
    return made;
}

/* Undoes an EXIF orientation, and frees the photo that it is given. */
static photo upright(photo stored, int orientation) {
    static const struct {
        bool from_right, from_bottom;
    } starts[] = {[2] = {true, false}, [3] = {true, true}, [4] = {false, true},
                  [6] = {false, true}, [7] = {true, true}, [8] = {true, false}};
    if (orientation == 1)
        return stored;
    bool is_sideways = orientation >= FIRST_SIDEWAYS_ORIENTATION;
    photo made = is_sideways ? white_photo(stored.height, stored.width)
                             : white_photo(stored.width, stored.height);
    for (int y = 0; y < made.height; y++) {
        for (int x = 0; x < made.width; x++) {
            int column = is_sideways ? y : x;
            int row = is_sideways ? x : y;
            if (starts[orientation].from_right)
                column = stored.width - 1 - column;
            if (starts[orientation].from_bottom)
                row = stored.height - 1 - row;
            memcpy(pixel_of(&made, x, y), pixel_of(&stored, column, row), RGB_CHANNELS);
        }
    }
    mem_free(stored.rgb);
    return made;
}

photo photo_fit(const photo *original, photo_frame frame, bool *was_scaled) {
    static const int orientation_of_turns[] = {1, 6, 3, 8};
    bool is_sideways = original->orientation >= FIRST_SIDEWAYS_ORIENTATION;
    int wider_by = (original->width - original->height) * (is_sideways ? -1 : 1);
    int turns = frame.quarter_turns;
    if (turns == TURN_TO_SUIT)
        turns = wider_by * (frame.width - frame.height) < 0;
    bool exchanges_sides = is_sideways != (turns % 2 == 1);
    int width = exchanges_sides ? frame.height : frame.width;
    int height = exchanges_sides ? frame.width : frame.height;
    *was_scaled = frame.width && (width != original->width || height != original->height);
    photo made = *original;
    if (*was_scaled)
        made = scaled_into(original, width, height, frame.crops);
    else
        made.rgb = mem_copy(original->rgb, (size_t)made.width * (size_t)made.height * RGB_CHANNELS);
    made.orientation = 1;
    return upright(upright(made, original->orientation), orientation_of_turns[turns]);
}
