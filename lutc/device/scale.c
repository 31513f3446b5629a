/* Goes from codes to values and back. */
#include "device/scale.h"

#include <math.h>
#include <stdlib.h>

enum { RANGE_BIT = 0x80, FURTHER_THAN_ANY_CODE = 256 };

bool scale_defines(const scale *codes, unsigned code) {
    EACH(const scale_point, point, codes->points)
        if (point->code == code)
            return true;
    return false;
}

static int code_distance(const scale_point *point, unsigned code) {
    return abs((int)point->code - (int)code);
}

/* Codes that differ in their top bit belong to different ranges of the SSD source rails. */
static const scale_point *closest_code(const scale *codes, unsigned code, const scale_point *skip) {
    const scale_point *best = NULL;
    int best_distance = 0;
    EACH(const scale_point, point, codes->points) {
        int distance = code_distance(point, code);
        if ((point->code ^ code) & RANGE_BIT)
            distance += FURTHER_THAN_ANY_CODE;
        if ((!skip || point->code != skip->code) && (!best || distance < best_distance)) {
            best = point;
            best_distance = distance;
        }
        if (best && !best_distance)
            break;
    }
    return best;
}

scale_point scale_at_code(const scale *codes, unsigned code) {
    const scale_point *near = closest_code(codes, code, NULL);
    if (near && near->code == code)
        return *near;
    const scale_point *next = near ? closest_code(codes, near->code, near) : NULL;
    if (!next)
        return (scale_point){code, near ? near->value : 0, TRUST_UNLISTED};
    double slope = (next->value - near->value) / ((double)next->code - near->code);
    return (scale_point){code, near->value + slope * ((double)code - near->code), TRUST_UNLISTED};
}

scale_point scale_nearest(const scale *codes, double value) {
    scale_point best = {0, 0, TRUST_UNLISTED};
    double best_error = INFINITY;
    EACH(const scale_point, point, codes->points) {
        double error = fabs(point->value - value);
        /* Halfway between two rails, the gentler one is safer. */
        bool gentler = error < best_error + 1e-9 && fabs(point->value) < fabs(best.value) - 1e-9;
        if (point->trust != TRUST_UNLISTED && (error < best_error - 1e-9 || gentler)) {
            best = *point;
            best_error = error;
        }
    }
    return best;
}

double scale_lowest(const scale *codes) {
    return scale_nearest(codes, -1e6).value;
}

double scale_highest(const scale *codes) {
    return scale_nearest(codes, 1e6).value;
}
