/* The runtime's callbacks, answered by the controller model in its own time. */
#ifndef LUTC_CONTROLLER_BUS_H
#define LUTC_CONTROLLER_BUS_H

#include "controller/controller.h"
#include "lutc.h"

lutc_display model_bus(controller *model);

#endif
