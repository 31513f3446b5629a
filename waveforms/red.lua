-- Black, white and red: shake, reach clean white, then lift red with a long, low voltage.
-- Checked in simulation only: it has not run on a panel, and lutc cannot predict red.
--
-- Films differ in the voltage that lifts red but not black; expect to search from 3 to 7 V.
local red_volts = param("red_volts", 5)
local write = param("write", 40, { min = 1 }) -- frames to draw black or white
local lifts = param("lifts", 6, { min = 1 }) -- red pulses
local pull = param("pull", 8, { min = 1 }) -- frames towards white before each

local volts = { vsh2 = red_volts } -- add vsh, vsl and vcom here, if you know your panel's
local rails = target {
  panel = "waveshare-7in5b",
  mode = "bwr",
  volts = volts,
}
local rail = param("rail", -rails.vsl, { min = 1 }) -- the volts that a pull is taken to have

-- Each lift cancels its pull; `pay` makes up what whole frames leave over.
local pay, lift = require("lutc.recipes").lifts { pull = pull, times = lifts, pulling = rail, lifting = rails.vsh2 }

return waveform {
  name = "red",
  panel = "waveshare-7in5b",
  mode = "bwr",
  rate = 50,
  volts = volts,
  border = "white",

  pay,
  group { name = "erase",
    phase { frames = write, white = VSH, black = VSL, red = VSH },
    phase { frames = 2 },
  },
  group { name = "shake", times = 12,
    phase { frames = 4, all = VSL },
    phase { frames = 4, all = VSH },
  },
  group { name = "write",
    phase { frames = write, white = VSL, black = VSH, red = VSL },
    phase { frames = 2 },
  },
  lift,
}
