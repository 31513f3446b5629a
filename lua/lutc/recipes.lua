-- Ready parts for a waveform. Each takes a table of options and returns a group or a list of them.
local recipes = {}

---Fills in defaults, and refuses a mistyped option.
---@param recipe string
---@param given table?
---@param defaults table<string, any>
---@return table
local function options(recipe, given, defaults)
  if given ~= nil and type(given) ~= "table" then
    error(("%s takes a table of options\nwrite recipes.%s { ... }"):format(recipe, recipe), 0)
  end
  local names = {}
  for name in pairs(defaults) do
    names[#names + 1] = name
  end
  for name, value in pairs(given or {}) do
    if defaults[name] == nil then
      error(("%s has no option '%s'\nits options: %s"):format(recipe, name, table.concat(names, ", ")), 0)
    end
    defaults[name] = value
  end
  return defaults
end

---@param frames integer
---@return lutc.Phase|false
local function rest(frames)
  return frames > 0 and phase { frames = frames }
end

---Equal pulses to black and to white on every pixel. Balanced by itself; any mode.
---@param given? { frames?: integer, times?: integer, name?: string }
---@return lutc.Group
function recipes.shake(given)
  local o = options("shake", given, { frames = 4, times = 4, name = "shake" })
  return group { name = o.name, times = o.times,
    phase { frames = o.frames, all = VSH },
    phase { frames = o.frames, all = VSL },
  }
end

---The negative of the image. Balances a write of as many frames; bw or bwr.
---@param given? { frames?: integer, rest?: integer, name?: string }
---@return lutc.Group
function recipes.erase(given)
  local o = options("erase", given, { frames = 15, rest = 2, name = "erase" })
  return group { name = o.name, phase { frames = o.frames, white = VSH, black = VSL }, rest(o.rest) }
end

---Draws the image; bw or bwr.
---@param given? { frames?: integer, rest?: integer, name?: string }
---@return lutc.Group
function recipes.write(given)
  local o = options("write", given, { frames = 15, rest = 1, name = "write" })
  return group { name = o.name, phase { frames = o.frames, white = VSL, black = VSH }, rest(o.rest) }
end

---Drives only the pixels that change, after `kick` frames the other way. Balanced as a loop; bw.
---To take turns with a waveform whose rows net zero, make `kick` as long as `frames`.
---@param given? { frames?: integer, kick?: integer, rest?: integer, name?: string }
---@return lutc.Group
function recipes.fast(given)
  local o = options("fast", given, { frames = 13, kick = 1, rest = 1, name = "fast" })
  return group { name = o.name,
    o.kick > 0 and phase { frames = o.kick, kw = VSH, wk = VSL },
    phase { frames = o.frames, kw = VSL, wk = VSH },
    rest(o.rest),
  }
end

---Takes every pixel to white in `swing` frames, then `light` or `dark` frames back. Balanced; gray4.
---@param given? { swing?: integer, dark?: integer, light?: integer }
---@return lutc.Group[]
function recipes.grays(given)
  local o = options("grays", given, { swing = 15, dark = 4, light = 2 })
  if not (0 < o.light and o.light < o.dark and o.dark < o.swing) then
    error("grays needs 0 < light < dark < swing", 0)
  end
  return {
    group { name = "pay",
      phase { frames = o.light, gray3 = VSH },
      phase { frames = o.dark - o.light, gray3 = VSH, gray2 = VSH },
      phase { frames = o.swing - o.dark, all = VSH, gray0 = GND },
      phase { frames = o.swing, all = VSL },
    },
    group { name = "shade",
      phase { frames = o.light, all = VSH, gray3 = GND },
      phase { frames = o.dark - o.light, gray0 = VSH, gray1 = VSH },
      phase { frames = o.swing - o.dark, gray0 = VSH },
      phase { frames = 1 },
    },
  }
end

---Pulls red pixels towards white, then lifts them with VSH2. Balanced if pull x VSL = lift x VSH2,
---as the defaults are at 15 V and 5 V; bwr.
---@param given? { pull?: integer, lift?: integer, times?: integer, name?: string }
---@return lutc.Group
function recipes.red(given)
  local o = options("red", given, { pull = 8, lift = 24, times = 6, name = "red" })
  return group { name = o.name, times = o.times,
    phase { frames = o.pull, red = VSL },
    phase { frames = o.lift, red = VSH2 },
    phase { frames = 1 },
  }
end

---The same for any rails: each lift is as long as cancels its pull, to the nearest frame. Returns the
---group that pays what is left over, to play first, and the lifts; bwr.
---@param given? { pull?: integer, times?: integer, pulling?: number, lifting?: number } frames, runs and two volts
---@return lutc.Group|false pay
---@return lutc.Group lifts
function recipes.lifts(given)
  local o = options("lifts", given, { pull = 8, times = 6, pulling = 15, lifting = 5 })
  -- In millivolts, so that the sums are exact.
  local pulling = math.floor(o.pulling * 1000 + 0.5)
  local lifting = math.max(math.floor(o.lifting * 1000 + 0.5), 1)
  local lift = math.floor(o.pull * pulling / lifting + 0.5)
  local left_over = o.times * (lift * lifting - o.pull * pulling)
  -- The fewest extra lifting frames that make the rest a whole number of frames at the main rails.
  local extra_lift = 0
  while (left_over + extra_lift * lifting) % pulling ~= 0 do
    extra_lift = extra_lift + 1
  end
  local extra_pull = (left_over + extra_lift * lifting) // pulling

  local pay = left_over ~= 0 and group { name = "pay",
    extra_lift > 0 and phase { frames = extra_lift, red = VSH2 },
    extra_pull ~= 0 and phase { frames = math.abs(extra_pull), red = extra_pull > 0 and VSL or VSH },
  }
  return pay, recipes.red { name = "lift", pull = o.pull, lift = lift, times = o.times }
end

return recipes
