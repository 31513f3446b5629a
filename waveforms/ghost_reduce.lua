-- Black and white refresh that clears ghosts: erase, shake, write.
-- Checked in simulation only: it has not run on a panel.
--
-- Each pulse has an equal and opposite one, so every loop nets zero for any parameters.
local write = param("write", 15, { min = 1 }) -- frames to draw the image
local shakes = param("shakes", 4, { min = 0 }) -- black and white pulse pairs
local shake = param("shake", 4, { min = 1 }) -- frames in each of those pulses
-- To take turns with the short form of fast.lua and stay balanced, give both the same match.
local match = param("match", 0, { min = 0 })

return waveform {
  name = "ghost_reduce",
  panel = "depg0290bns800",
  rate = 50,
  border = match == 0 and "white" or nil, -- on UC chips it plays kw, which match unbalances

  -- Show the negative first: it pays for the write, so the last pulse can go the right way.
  group { name = "erase",
    phase { frames = write, white = VSH, black = VSL },
    phase { frames = 2 },
  },
  -- Move every particle, whatever the old image was.
  shakes > 0 and group { name = "shake", times = shakes,
    phase { frames = shake, all = VSH },
    phase { frames = shake, all = VSL },
  },
  group { name = "write",
    phase { frames = write, white = VSL, black = VSH },
    match > 0 and phase { frames = match, kw = VSL, wk = VSH },
    phase { frames = 1 },
  },
}
