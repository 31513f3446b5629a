-- Black, white and red in under half the time of red.lua: less shaking, and fewer lifts.
-- Checked in simulation only: it has not run on a panel, and lutc cannot judge red.
--
-- Expect a paler red and more ghosts. Raise `lifts` until the red is good enough for you.
local red_volts = param("red_volts", 5) -- expect to search from 3 to 7 V
local write = param("write", 22, { min = 1 }) -- frames to draw black or white
local lifts = param("lifts", 3, { min = 1 }) -- red pulses

local recipes = require("lutc.recipes")
local volts = { vsh2 = red_volts } -- add vsh, vsl and vcom here, if you know your panel's
local rails = target {
  panel = "waveshare-7in5b",
  mode = "bwr",
  volts = volts,
}
local pay, lift = recipes.lifts { pull = 8, times = lifts, pulling = -rails.vsl, lifting = rails.vsh2 }

return waveform {
  name = "red_short",
  panel = "waveshare-7in5b",
  mode = "bwr",
  rate = 50,
  volts = volts,

  pay,
  group { name = "erase", phase { frames = write, all = VSH, black = VSL }, phase { frames = 1 } },
  recipes.shake { frames = 4, times = 4 },
  group { name = "write", phase { frames = write, all = VSL, black = VSH }, phase { frames = 1 } },
  lift,
}
