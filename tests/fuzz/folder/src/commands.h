#pragma once
#define WRITE_LUT 0x32
#define LEVELS(a, b, c, d) ((a) << 6 | (b) << 4 | (c) << 2 | (d))
