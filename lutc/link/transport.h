/* Ways to reach a panel. Each is one file and one entry in transport.c. */
#ifndef LUTC_LINK_TRANSPORT_H
#define LUTC_LINK_TRANSPORT_H

#include "controller/controller.h"
#include "lutc.h"

typedef struct transport transport;
struct transport {
    lutc_display display;
    controller *model; /* NULL for hardware */
    /* Call before each update; it is NULL where nothing is needed. */
    int (*wake)(transport *link);
    double (*now_ms)(transport *link); /* by the clock nearest the panel */
    int (*read)(transport *link, uint8_t command, uint8_t *bytes, size_t count);
    const char *(*cause)(transport *link); /* of the last LUTC_ERR_BUS */
    void (*close)(transport *link);        /* these two are NULL for the model */
};

/* "model", "spidev:DEVICE,GPIOCHIP,DC,RESET,BUSY[,POWER]", or a serial port. NULL on failure. */
transport *transport_open(const char *port, const panel *module, double spi_hz, diagnostics *log);

typedef transport *transport_opener(const char *address, const panel *module, double spi_hz,
                                    diagnostics *log);
transport_opener model_transport_open, spidev_transport_open, serial_transport_open;

double monotonic_ms(void);

#endif
