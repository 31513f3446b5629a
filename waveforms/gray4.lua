-- Four greys: every pixel goes to white, then part of the way to black.
-- Checked in simulation only: it has not run on a panel.
--
-- Each row gets `swing` frames of VSH in all, some before the white pulse and the rest after it,
-- so every row nets zero for any parameters.
local swing = param("swing", 15, { min = 3 }) -- frames from black to white
local dark = param("dark", 4, { min = 2, max = swing - 1 }) -- frames from white to dark grey
local light = param("light", 2, { min = 1, max = dark - 1 }) -- frames to light grey

return waveform {
  name = "gray4",
  panel = "depg0290bns800",
  mode = "gray4",
  rate = 50,

  group { name = "pay",
    phase { frames = light, gray3 = VSH },
    phase { frames = dark - light, gray3 = VSH, gray2 = VSH },
    phase { frames = swing - dark, all = VSH, gray0 = GND },
  },
  group { name = "shake", times = 3,
    phase { frames = 5, all = VSL },
    phase { frames = 5, all = VSH },
  },
  group { name = "whiten",
    phase { frames = swing, all = VSL },
    phase { frames = 2 },
  },
  group { name = "shade",
    phase { frames = light, all = VSH, gray3 = GND },
    phase { frames = dark - light, gray0 = VSH, gray1 = VSH },
    phase { frames = swing - dark, gray0 = VSH },
    phase { frames = 1 },
  },
}
