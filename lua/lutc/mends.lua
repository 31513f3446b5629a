-- The two ways to change what a row nets: pulses added, and frames put to rest.
local impulse = require("lutc.impulse")
local tree = require("lutc.tree")

local mends = {}

---@alias lutc.Payment { name: string, level: lutc.Level, frames: integer }

---The whole frames nearest to `volt_seconds`. A half rounds up, whatever the sum's last bit.
---@param volt_seconds number
---@param volts number
---@param hz number
---@return integer
local function frames_for(volt_seconds, volts, hz)
  return math.floor(math.abs(volt_seconds / volts) * hz + 0.5 + 1e-9)
end

---The pulse that best cancels `excess` volt-seconds on a row, and what it leaves of them.
---@param weights lutc.Weights
---@param name string
---@param excess number
---@return lutc.Payment payment it may have no frames
---@return number left
function mends.payment(weights, name, excess)
  local level = excess > 0 and VSL or VSH
  local frames = frames_for(excess, weights.volts[level], weights.hz)
  return { name = name, level = level, frames = frames }, excess + frames * weights.volts[level] / weights.hz
end

---The paying group for the rows that `holds` accepts; its timing is the same for all.
---@param name string
---@param payments lutc.Payment[] shortest first
---@param holds fun(name: string): boolean
---@return lutc.Group
local function paying_group(name, payments, holds)
  local steps, paid = { name = name }, 0
  for first, shortest in ipairs(payments) do
    if shortest.frames > paid then
      local step = { frames = shortest.frames - paid }
      for i = first, #payments do
        step[payments[i].name] = holds(payments[i].name) and payments[i].level or nil
      end
      steps[#steps + 1] = phase(step)
    end
    paid = shortest.frames
  end
  return group(steps)
end

---Adds the payments to `wave`, as a group called `name`: its first, or its last, which ends at rest.
---@param wave lutc.Waveform is changed
---@param name string
---@param payments lutc.Payment[]
---@param place "first"|"last"
function mends.pay(wave, name, payments, place)
  if #payments == 0 then
    return
  end
  local function add(holder, holds)
    local paying = paying_group(name, payments, holds)
    if place == "first" then
      table.insert(holder, 1, paying)
    else
      table.insert(paying, phase { frames = 1 })
      table.insert(holder, paying)
    end
  end
  table.sort(payments, function(a, b) return a.frames < b.frames end)
  local holders, has_shared = impulse.holders_of(wave), false
  for _, item in ipairs(wave) do
    if item._kind == "row" then
      add(item, function(paid) return holders[paid] == item end)
    else
      has_shared = true
    end
  end
  local pays_shared = false
  for _, payment in ipairs(payments) do
    pays_shared = pays_shared or not holders[payment.name]
  end
  if has_shared or pays_shared then
    add(wave, function(paid) return not holders[paid] end)
  end
end

---One row's way through the tree, as its frames are put to rest.
---@class lutc.Trim
---@field wave lutc.Waveform
---@field weights lutc.Weights
---@field name string
---@field excess number the volt-seconds that are still to go
---@field from_end boolean

local trim_node

---@param trim lutc.Trim
---@param items table[] in the order that they were reached
---@return table[] in the order that they play
local function in_order(trim, items)
  local ordered = {}
  for i = 1, #items do
    ordered[i] = items[trim.from_end and #items + 1 - i or i]
  end
  return ordered
end

---@param trim lutc.Trim
---@param item lutc.Phase
---@param hz number
---@return table[] the phase, or its two parts
local function trim_phase(trim, item, hz)
  local net = impulse.of_node(trim.wave, trim.weights, item, trim.name, hz)
  if net * trim.excess <= 0 then
    return { item }
  end
  local length = impulse.frames_of(item, hz)
  local frames = math.min(frames_for(trim.excess, net * hz / length, hz), length)
  if frames == 0 then
    return { item }
  end
  trim.excess = trim.excess - net * frames / length
  local rested = tree.with_items(item, {})
  rested[trim.name] = GND
  if frames == length then
    return { rested }
  end
  local kept = tree.with_items(item, {})
  rested.frames, rested.ms, kept.frames, kept.ms = frames, nil, length - frames, nil
  return in_order(trim, { rested, kept })
end

---One run of a node's items, trimmed.
---@param trim lutc.Trim
---@param node table
---@param hz number
---@return any[]
local function trim_items(trim, node, hz)
  local reached = {}
  for _, item in ipairs(in_order(trim, node)) do
    local is_played = type(item) == "table" and item._kind ~= "row"
    for _, part in ipairs(in_order(trim, is_played and trim_node(trim, item, hz) or { item })) do
      reached[#reached + 1] = part
    end
  end
  return in_order(trim, reached)
end

---Runs that differ once they are trimmed become groups inside it, so it keeps its name and number.
---@param trim lutc.Trim
---@param node lutc.Group
---@param hz number
---@return lutc.Group
local function trim_group(trim, node, hz)
  local parts, runs_left = {}, node.times or 1
  while runs_left > 0 do
    local before = trim.excess
    local items = trim_items(trim, node, hz)
    local saved, runs = before - trim.excess, runs_left
    if saved ~= 0 then
      runs = math.max(math.min(math.floor(before / saved + 1e-9), runs_left), 1)
    end
    trim.excess, runs_left = before - saved * runs, runs_left - runs
    parts[#parts + 1] = tree.with_items({ _kind = "group", _at = node._at, times = runs }, items)
  end
  if #parts == 1 then
    return tree.with_items(node, table.move(parts[1], 1, #parts[1], 1, {}))
  end
  local split = tree.with_items(node, in_order(trim, parts))
  split.times = nil
  return split
end

---@param trim lutc.Trim
---@param node table
---@param hz number
---@return table[] what takes its place
function trim_node(trim, node, hz)
  if node._kind == "phase" then
    return trim_phase(trim, node, hz)
  end
  if node.xon then -- every row must have the same level there
    return { node }
  end
  return { trim_group(trim, node, node.rate or hz) }
end

---Rests a row in its first or its last frames that drive the way of `excess`. The timing stays.
---@param wave lutc.Waveform is changed
---@param weights lutc.Weights
---@param name string
---@param excess number
---@param from_end boolean
---@return number left what remains of `excess`
function mends.trim(wave, weights, name, excess, from_end)
  local trim = { wave = wave, weights = weights, name = name, excess = excess, from_end = from_end }
  local holder = impulse.holders_of(wave)[name] or wave
  local items = trim_items(trim, holder, weights.hz)
  table.move(items, 1, #items, 1, holder)
  return trim.excess
end

---Rests a row throughout.
---@param wave lutc.Waveform is changed
---@param weights lutc.Weights
---@param name string
---@return number left what it still nets, from VCOM
function mends.rest(wave, weights, name)
  local function rest(node)
    if node._kind == "phase" then
      node[name] = GND
    end
    for _, item in ipairs(node) do
      if type(item) == "table" and item._kind ~= "row" then
        rest(item)
      end
    end
  end
  rest(impulse.holders_of(wave)[name] or wave)
  return impulse.net_of(wave, weights, name)
end

return mends
