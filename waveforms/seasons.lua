-- Black and white refresh in four temperature bands, slower in the cold.
-- Checked in simulation only: it has not run on a panel.
local recipes = require("lutc.recipes")

local write = param("write", 15, { min = 1 }) -- frames to draw the image at 25 °C
-- To take turns with the short form of fast.lua and stay balanced, give both the same match.
local match = param("match", 0, { min = 0 })

local rated = target {
  panel = "depg0290bns800",
}

-- From 0 to 50 °C, as far as the panel is rated for them.
local edges = { math.max(rated.coldest or 0, 0) }
local warmest = math.min(rated.warmest or 50, 50)
for _, edge in ipairs { 8, 16, 25 } do
  if edges[1] < edge and edge < warmest then
    edges[#edges + 1] = edge
  end
end
edges[#edges + 1] = warmest

return bands {
  name = "seasons",
  edges = edges,

  function(coldest)
    -- Ink takes about twice as long for every 12.5 °C below 25 °C.
    local frames = math.ceil(write * 2 ^ (math.max(25 - coldest, 0) / 12.5))
    return waveform {
      panel = "depg0290bns800",
      rate = 50,
      border = match == 0 and "white" or nil, -- on UC chips it plays kw, which match unbalances
      match > 0 and phase { frames = match, kw = VSL, wk = VSH },
      recipes.erase { frames = frames },
      recipes.shake { frames = 4, times = 3 },
      recipes.write { frames = frames },
    }
  end,
}
