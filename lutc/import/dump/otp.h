/* OTP dumps: one waveform for each temperature range, by the map in the chip's description. */
#ifndef LUTC_IMPORT_DUMP_OTP_H
#define LUTC_IMPORT_DUMP_OTP_H

#include "import/importer.h"

bool otp_is_dump_size(const chip *part, int size);
bool otp_read_record(const chip *part, color_mode mode, const uint8_t *record, int size,
                     regset *found);
void otp_read(importer *run, const chip *part, const byte_list *bytes);

#endif
