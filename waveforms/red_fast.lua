-- A quick black and white update on a red panel. Pixels in the red plane rest, and so stay red.
-- Checked in simulation only: it has not run on a panel, and lutc cannot judge red.
--
-- Write the same red plane as for the last red refresh: this can neither draw red nor remove it.
-- The chip has no old image in this mode, so black and white blink once; that pays for the write.
-- VSH also lifts red particles, so black may turn brown over time: refresh now and then with red.
local write = param("write", 18, { min = 1 }) -- frames to draw black or white

return waveform {
  name = "red_fast",
  panel = "waveshare-7in5b",
  mode = "bwr",
  rate = 50,
  holds = "red",

  group { name = "erase",
    phase { frames = write, white = VSH, black = VSL },
    phase { frames = 1 },
  },
  group { name = "write",
    phase { frames = write, white = VSL, black = VSH },
    phase { frames = 1 },
  },
}
