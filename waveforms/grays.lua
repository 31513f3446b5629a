-- 5 to 16 greys: one refresh clears to white, and each later one paints three levels.
-- Checked in simulation only: it has not run on a panel.
--
-- The pulses are solved from the ink model for your panel, and every row nets zero. Expect the levels
-- in order; to space them evenly, measure them and use lutc calibrate.
local levels = param("levels", 16, { min = 5, max = 16 })
local celsius = param("celsius", 25, { min = 0, max = 50 }) -- colder ink gets longer pulses

local grays = require("lutc.grays") {
  name = "grays",
  panel = "depg0290bns800",
  rate = 50,
  levels = levels,
  celsius = celsius,
}
return grays
