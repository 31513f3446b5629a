/* Opening a serial port for the bridge. */
#ifndef LUTC_LINK_SERIAL_PORT_H
#define LUTC_LINK_SERIAL_PORT_H

#include "base/diag.h"

typedef struct {
    int descriptor; /* non-blocking; negative on failure */
    struct sp_port *port;
} serial_port;

serial_port serial_port_open(const char *path, int baud, diagnostics *log);
void serial_port_close(const serial_port *opened);

#endif
