-- A black and white page, and a second pass that lightens the edges of its text to two greys.
-- Checked in simulation only: it has not run on a panel.
--
-- The page draws the greys black. The second pass first pushes them further into black, which does
-- not show and pays for the pulse that lightens them. So every row nets zero.
local write = param("write", 15, { min = 1 }) -- frames to draw the page
local dark = param("dark", 2, { min = 1 }) -- frames from black to dark grey
local light = param("light", 4, { min = dark + 1 }) -- frames to light grey

return passes {
  name = "soften",
  levels = 4,

  waveform {
    name = "page",
    panel = "depg0290bns800",
    rate = 50,
    paints = { black = { 0, 1, 2 }, white = 3 },

    group { name = "erase", phase { frames = write, white = VSH, black = VSL }, phase { frames = 2 } },
    group { name = "write", phase { frames = write, white = VSL, black = VSH }, phase { frames = 1 } },
  },

  waveform {
    name = "edges",
    panel = "depg0290bns800",
    mode = "gray4",
    rate = 50,
    holds = "gray0",
    paints = { gray3 = 1, gray1 = 2 },

    group { name = "pay",
      phase { frames = light - dark, gray1 = VSH },
      phase { frames = dark, gray1 = VSH, gray3 = VSH },
    },
    group { name = "lighten",
      phase { frames = dark, gray1 = VSL, gray3 = VSL },
      phase { frames = light - dark, gray1 = VSL },
      phase { frames = 1 },
    },
  },
}
