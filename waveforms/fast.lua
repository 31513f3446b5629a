-- Fast differential update: only the pixels that change are driven, and nothing flashes.
-- Checked in simulation only: it has not run on a panel.
--
-- kw and wk are equal and opposite, so a pixel is balanced whenever it is back at its old colour.
-- Ghosts build up: refresh now and then with ghost_reduce, built with -D match=12.
local write = param("write", 13, { min = 1 }) -- frames towards the new colour
local kick = param("kick", 1, { min = 0 }) -- frames the other way first, to free the particles

return waveform {
  name = "fast",
  panel = "depg0290bns800",
  rate = 50,

  group { name = "write",
    kick > 0 and phase { frames = kick, kw = VSH, wk = VSL },
    phase { frames = write, kw = VSL, wk = VSH },
    phase { frames = 1 },
  },
}
