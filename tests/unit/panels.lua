-- The header that the runtime's tests include.
local with = require("lutc.transforms").with

local function on(panel, name, starter)
  return with(require("waveforms." .. (starter or "ghost_reduce")), { panel = panel, name = name })
end

return {
  on("xingtai-2in9", "xingtai"),
  on("waveshare-7in5b", "waveshare"),
  on("ed029tc1", "ed029"),
  on("depg0290bns800", "depg"),
  on("js1020hn01", "js1020"),
  on("depg0290bns800", "seasons", "seasons"),
  require("waveforms.soften"),
}
