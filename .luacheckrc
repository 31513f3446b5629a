std = "lua54"
max_line_length = 120
read_globals = {
  "phase", "group", "row", "waveform", "bands", "passes", "param", "code", "target", "solve_grays",
  "GND", "VSH", "VSL", "VSH2", "VDH", "VDL", "VDHR", "FLOAT",
}
exclude_files = { "build" }
-- This file declares the globals, with empty bodies.
files["lua/annotations.lua"] = { globals = read_globals, unused_args = false }
