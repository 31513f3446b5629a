/* The runtime's callbacks, answered by the controller model in its own time. */
#ifndef LUTC_SIM_MODEL_BUS_H
#define LUTC_SIM_MODEL_BUS_H

#include "epd_lut.h"
#include "sim/controller.h"

epd model_bus(controller *model);

#endif
