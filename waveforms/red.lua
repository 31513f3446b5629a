-- Black, white and red: shake, reach clean white, then lift red with a long, low voltage.
-- Checked in simulation only: it has not run on a panel, and lutc cannot predict red.
--
-- Films differ in the voltage that lifts red but not black; expect to search from 3 to 7 V.
local red_volts = param("red_volts", 5)
local write = param("write", 40, { min = 1 }) -- frames to draw black or white
local lifts = param("lifts", 6, { min = 1 }) -- red pulses
local pull = param("pull", 8, { min = 1 }) -- frames towards white before each

local rails = target {
  panel = "waveshare-7in5b",
  volts = { vsh2 = red_volts },
}
local rail = param("rail", -rails.vsl, { min = 1 }) -- the volts that a pull is taken to have

-- In millivolts, so that the sums are exact.
local pulling = math.floor(rail * 1000 + 0.5)
local lifting = math.max(math.floor(rails.vsh2 * 1000 + 0.5), 1)

-- A lift cancels its pull to the nearest frame. The fewest extra lifting frames that make the rest
-- a whole number of frames at the main rails are played first, with those.
local lift = math.floor(pull * pulling / lifting + 0.5)
local left_over = lifts * (lift * lifting - pull * pulling)
local extra_lift = 0
while (left_over + extra_lift * lifting) % pulling ~= 0 do
  extra_lift = extra_lift + 1
end
local extra_pull = (left_over + extra_lift * lifting) // pulling

return waveform {
  name = "red",
  panel = "waveshare-7in5b",
  mode = "bwr",
  rate = 50,
  volts = { vsh2 = red_volts },
  border = "white",

  left_over ~= 0 and group { name = "pay",
    extra_lift > 0 and phase { frames = extra_lift, red = VSH2 },
    extra_pull ~= 0 and phase { frames = math.abs(extra_pull), red = extra_pull > 0 and VSL or VSH },
  },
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
