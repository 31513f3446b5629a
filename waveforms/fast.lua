-- Fast differential update: only the pixels that change are driven, and nothing flashes.
-- Checked in simulation only: it has not run on a panel.
--
-- A pixel is first pushed further into its old colour, which does not show and pays for the write.
-- So every row nets zero, and this can take turns with any other starter.
-- Ghosts build up: refresh now and then with ghost_reduce.
local write = param("write", 13, { min = 1 }) -- frames towards the new colour
-- -D match=12 leaves 12 frames unpaid, which nearly halves the time. Build the waveforms that it
-- takes turns with using the same match.
local match = param("match", 0, { min = 0, max = write })
local kick = param("kick", write - match, { min = 0 }) -- frames the other way first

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
