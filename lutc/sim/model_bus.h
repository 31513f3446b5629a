/* The runtime's callbacks, answered by the controller model in its own time. */
#ifndef LUTC_SIM_MODEL_BUS_H
#define LUTC_SIM_MODEL_BUS_H

#include "lutc.h"
#include "sim/controller.h"

lutc_display model_bus(controller *model);

#endif
