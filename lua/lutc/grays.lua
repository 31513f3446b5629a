-- Builds the passes for 2 to 16 balanced greys: one refresh that clears to white, and then one for
-- every three levels. solve_grays finds the pulses.

---@class lutc.GraysSpec: lutc.WaveformSpec
---@field levels integer
---@field celsius? number the temperature to solve for; 25 by default

local PAINTING_ROWS = { "gray1", "gray2", "gray3" }

---@param pulses integer[] frames, positive towards black
---@return integer
local function length_of(pulses)
  local frames = 0
  for _, pulse in ipairs(pulses) do
    frames = frames + math.abs(pulse)
  end
  return frames
end

---@param name string
---@param pulses integer[]
---@param frames integer the length of the pass; the row rests after its pulses
---@return lutc.Row
local function row_of(name, pulses, frames)
  local phases = {}
  for i, pulse in ipairs(pulses) do
    phases[i] = phase { frames = math.abs(pulse), level = pulse > 0 and VSH or VSL }
  end
  return row { name, phases, phase { frames = frames - length_of(pulses) } }
end

---@param plan lutc.GrayPlan
---@return lutc.WaveformSpec
local function clearing_pass(plan)
  return {
    name = "clear",
    paints = { gray3 = "all" },
    group { name = "clear",
      phase { frames = plan.clear, all = VSH },
      phase { frames = plan.clear, all = VSL },
      phase { frames = 1 },
    },
  }
end

---@param plan lutc.GrayPlan
---@param first integer the darkest level that it paints
---@return lutc.WaveformSpec
local function painting_pass(plan, first)
  local count = math.min(#PAINTING_ROWS, #plan - first)
  local longest = 0
  for i = 1, count do
    longest = math.max(longest, length_of(plan[first + i]))
  end
  local frames = longest + 1
  local pass = { holds = "gray0", paints = {}, phase { frames = frames } }
  for i = 1, count do
    pass.paints[PAINTING_ROWS[i]] = first + i - 1
    pass[#pass + 1] = row_of(PAINTING_ROWS[i], plan[first + i], frames)
  end
  return pass
end

---@param spec lutc.GraysSpec every pass gets its other keys
---@return lutc.Passes
return function(spec)
  local shared = { mode = "gray4" }
  for key, value in pairs(spec) do
    if key ~= "name" and key ~= "levels" and key ~= "celsius" then
      shared[key] = value
    end
  end
  local plan = solve_grays(shared, spec.levels, spec.celsius)
  shared.rate = plan.rate

  local set = { name = spec.name, levels = spec.levels, clearing_pass(plan) }
  for first = 0, #plan - 1, #PAINTING_ROWS do
    set[#set + 1] = painting_pass(plan, first)
  end
  for i, pass in ipairs(set) do
    for key, value in pairs(shared) do
      pass[key] = value
    end
    set[i] = waveform(pass)
  end
  return passes(set)
end
