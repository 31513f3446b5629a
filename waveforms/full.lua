-- Slow black and white refresh with long flashes, for the cleanest image.
-- Checked in simulation only: it has not run on a panel.
local write = param("write", 25, { min = 1 }) -- frames to draw the image
local flashes = param("flashes", 2, { min = 1 }) -- trips to full black and full white
local flash = param("flash", 12, { min = 1 }) -- frames at each end
-- To take turns with the short form of fast.lua and stay balanced, give both the same match.
local match = param("match", 0, { min = 0 })

return waveform {
  name = "full",
  panel = "depg0290bns800",
  rate = 50,
  border = match == 0 and "white" or nil, -- on UC chips it plays kw, which match unbalances

  group { name = "erase",
    phase { frames = write, white = VSH, black = VSL },
    phase { frames = 2 },
  },
  -- Long enough to reach both ends, so that the write starts from white whatever was shown.
  group { name = "flash", times = flashes,
    phase { frames = flash, all = VSH },
    phase { frames = 1 },
    phase { frames = flash, all = VSL },
    phase { frames = 1 },
  },
  group { name = "write",
    phase { frames = write, white = VSL, black = VSH },
    match > 0 and phase { frames = match, kw = VSL, wk = VSH },
    phase { frames = 2 },
  },
}
