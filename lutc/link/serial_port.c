/* Opens a real port with libserialport, and a pseudo-terminal without it. */
#include "link/serial_port.h"

#include <errno.h>
#include <fcntl.h>
#include <libserialport.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "base/on_demand.h"

#define SERIAL(function) ON_DEMAND(SERIAL_LIBRARY, function)

static bool open_with_library(const char *path, int baud, serial_port *opened) {
    char resolved[PATH_MAX]; /* libserialport does not follow links, such as those in
                                /dev/serial/by-id */
    if (!realpath(path, resolved) || SERIAL(sp_get_port_by_name)(resolved, &opened->port) != SP_OK)
        return false;
    struct sp_port *port = opened->port;
    if (SERIAL(sp_open)(port, SP_MODE_READ_WRITE) == SP_OK) {
        if (SERIAL(sp_set_baudrate)(port, baud) == SP_OK && SERIAL(sp_set_bits)(port, 8) == SP_OK &&
            SERIAL(sp_set_parity)(port, SP_PARITY_NONE) == SP_OK &&
            SERIAL(sp_set_stopbits)(port, 1) == SP_OK &&
            SERIAL(sp_set_flowcontrol)(port, SP_FLOWCONTROL_NONE) == SP_OK &&
            SERIAL(sp_get_port_handle)(port, &opened->descriptor) == SP_OK)
            return true;
        SERIAL(sp_close)(port);
    }
    SERIAL(sp_free_port)(port);
    opened->port = NULL;
    return false;
}

/* libserialport refuses pseudo-terminals, which simulators and network bridges offer. Only those
   come here: they have no baud rate to set. */
static int open_pseudo_terminal(const char *path) {
    int descriptor = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const char *name = descriptor >= 0 ? ttyname(descriptor) : NULL;
    struct termios raw;
    if (name && (starts_with(name, "/dev/pts/") || starts_with(name, "/dev/ttys")) &&
        !tcgetattr(descriptor, &raw)) {
        raw.c_iflag = raw.c_oflag = raw.c_lflag = 0;
        raw.c_cc[VMIN] = 1;
        if (!tcsetattr(descriptor, TCSANOW, &raw))
            return descriptor;
    }
    if (descriptor >= 0) {
        close(descriptor);
        errno = ENOTTY;
    }
    return -1;
}

serial_port serial_port_open(const char *path, int baud, diagnostics *log) {
    serial_port opened = {-1, NULL};
    if (!open_with_library(path, baud, &opened))
        opened.descriptor = open_pseudo_terminal(path);
    if (opened.descriptor < 0) {
        diag_trouble(log, "io", "cannot open %s: %s", path,
                     errno == ENOTTY ? format("it is not a serial port that runs at %d baud", baud)
                                     : strerror(errno));
        diag_hint(log, "--port takes a serial port such as /dev/ttyACM0, spidev:..., or model");
    }
    return opened;
}

void serial_port_close(const serial_port *opened) {
    if (!opened->port) {
        close(opened->descriptor);
        return;
    }
    SERIAL(sp_close)(opened->port);
    SERIAL(sp_free_port)(opened->port);
}
