-- The waveforms of a step wedge, for lutc calibrate. Each pass saturates the panel, rests, and then
-- drives four strips back for different times. Every row pays first and nets zero.

---Phases in which strip i is driven for lengths[i] frames, all starting together.
---@param lengths integer[]
---@param level lutc.Level
---@return lutc.Phase[]
local function staircase(lengths, level)
  local ends = table.move(lengths, 1, #lengths, 1, {})
  table.sort(ends)
  local phases, done = {}, 0
  for _, frames in ipairs(ends) do
    if frames > done then
      local step = phase { frames = frames - done }
      for strip, length in ipairs(lengths) do
        step["gray" .. strip - 1] = length > done and level or nil
      end
      phases[#phases + 1], done = step, frames
    end
  end
  return phases
end

---@param spec { panel: string, rate: number, steps: integer[] }
---@return lutc.Waveform[] passes from white first, then from black
return function(spec)
  local saturate = math.max(math.floor(spec.rate), spec.steps[#spec.steps]) -- a second
  local passes = {}
  for _, levels in ipairs { { VSL, VSH }, { VSH, VSL } } do
    for first = 1, #spec.steps, 4 do
      local driven, paid = table.move(spec.steps, first, first + 3, 1, {}), {}
      for strip, frames in ipairs(driven) do
        paid[strip] = saturate - frames
      end
      passes[#passes + 1] = waveform {
        name = "pass" .. #passes + 1,
        panel = spec.panel,
        mode = "gray4",
        rate = spec.rate,
        allow = { ["last-drive"] = "the strips are steps, not greys in order" },
        group { name = "pay", staircase(paid, levels[2]) },
        group { name = "saturate",
          phase { frames = saturate, all = levels[1] },
          phase { frames = saturate // 2 },
        },
        group { name = "step", staircase(driven, levels[2]) },
        phase { frames = 2 },
      }
    end
  end
  return passes
end
