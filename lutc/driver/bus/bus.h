/* Watches the calls and stores that leave a driver's source, and tells which of them are the bus.

   This is where names count. A function whose body is here is followed, and its name is looked at
   only if the body hands its bytes on in a way that shows no bus. */
#ifndef LUTC_DRIVER_BUS_BUS_H
#define LUTC_DRIVER_BUS_BUS_H

#include "driver/bus/hints.h"
#include "driver/bus/traffic.h"
#include "driver/evaluate/machine.h"

typedef struct bus bus;

/* With a `pixel` of 0 to 255, every byte of the caller's image has that value. With
   PIXELS_BY_CALL, each call has a value of its own. */
enum { PIXELS_UNKNOWN = -1, PIXELS_BY_CALL = 256 };

/* With `part`, which may be NULL, images are known by their commands and cut short. */
bus *bus_new(outline *all, const chip *part);
machine *bus_machine(const bus *watched);
/* After machine_begin. */
void bus_begin(bus *watched, int pixel);
void bus_begin_call(bus *watched, int call);
const bus_steps *bus_finish(bus *watched);
/* Calls that were met in any run, whose source is not here and whose names say nothing. One for
   each name. */
const syntax_list *bus_unfollowed(const bus *watched);

/* Whether a function might reach the bus, going by the calls that it names. */
bool bus_may_be_reached(bus *watched, routine *function);
/* Whether a user would leave it to the driver, as with send_command(). */
bool bus_is_primitive(const bus *watched, const routine *function);
#endif
