-- Black and white refresh in four temperature bands, slower in the cold.
-- Checked in simulation only: it has not run on a panel.
local recipes = require("lutc.recipes")

local write = param("write", 15, { min = 1 }) -- frames to draw the image at 25 °C

return bands {
  name = "seasons",
  edges = { 0, 8, 16, 25, 50 },

  function(coldest)
    -- Ink takes about twice as long for every 12.5 °C below 25 °C.
    local frames = math.ceil(write * 2 ^ (math.max(25 - coldest, 0) / 12.5))
    return waveform {
      panel = "depg0290bns800",
      rate = 50,
      border = "white",
      recipes.erase { frames = frames },
      recipes.shake { frames = 4, times = 3 },
      recipes.write { frames = frames },
    }
  end,
}
