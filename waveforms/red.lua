-- Black, white and red: shake, reach clean white, then lift red with a long, low voltage.
-- Checked in simulation only: it has not run on a panel, and lutc cannot predict red.
--
-- Films differ in the voltage that lifts red but not black; expect to search from 3 to 7 V.
local red_volts = param("red_volts", 5)
local rail = param("rail", 15) -- the volts of VSH and VSL, to work out the balance
local write = param("write", 40, { min = 1 }) -- frames to draw black or white
local lifts = param("lifts", 6, { min = 1 }) -- red pulses
local pull = param("pull", 8, { min = 1 }) -- frames towards white before each

-- A lift cancels its pull, exactly so where this needs no rounding.
local lift = math.floor(pull * rail / red_volts + 0.5)

return waveform {
  name = "red",
  panel = "waveshare-7in5b",
  mode = "bwr",
  rate = 50,
  volts = { vsh2 = red_volts },
  border = "white",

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
  group { name = "lift", times = lifts,
    phase { frames = pull, red = VSL },
    phase { frames = lift, red = VSH2 },
    phase { frames = 1 },
  },
}
