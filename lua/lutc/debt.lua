-- Works out the net impulse of a waveform, and adds a group that pays it or matches another's.
local tree = require("lutc.tree")

local debt = {}

---A loop pays with VSL on its first row, or with VSH on its last.
---@type table<lutc.Mode, string[][]>
local loops = {
  bw = { { "kk" }, { "ww" }, { "kw", "wk" } },
  bwr = { { "black" }, { "white" }, { "red0" }, { "red1" } },
  gray4 = { { "gray0" }, { "gray1" }, { "gray2" }, { "gray3" } },
}

---What one frame of each level weighs.
---@class lutc.Weights
---@field volts table<lutc.Level, number>
---@field hz number the waveform's own rate
---@field is_guess boolean the waveform has no usable target yet

---Volts that the script gives count as given, since the checks know that they are rounded. The rest
---come from the target; without one, the rails are taken to be equal and opposite.
---@param wave lutc.Waveform
---@return lutc.Weights
local function weights_of(wave)
  local given = wave.volts or {}
  local vsh, vsl, vsh2 = tonumber(given.vsh or ""), tonumber(given.vsl or ""), tonumber(given.vsh2 or "")
  local is_known, real = pcall(target, wave)
  if is_known then
    local volts = { GND = 0, FLOAT = 0, VSH = vsh or real.vsh, VSL = vsl or real.vsl, VSH2 = vsh2 or real.vsh2 }
    return { volts = volts, hz = real.rate, is_guess = false }
  end
  local volts = { GND = 0, FLOAT = 0, VSH = vsh or (vsl and -vsl) or 15, VSH2 = vsh and vsh2 }
  volts.VSL = vsl or -volts.VSH
  return { volts = volts, hz = tonumber(wave.rate or "") or 50, is_guess = true }
end

---The impulse of one row of a node, in volt-seconds.
---@param wave lutc.Waveform
---@param weights lutc.Weights
---@param node table
---@param name string
---@param hz number
---@return number
local function impulse(wave, weights, node, name, hz)
  if node._kind == "phase" then
    if node.ms == 0 then
      return 0
    end
    local frames = node.frames or math.max(math.floor((node.ms or 0) * hz / 1000 + 0.5), 1)
    local volts = weights.volts[tree.level(wave.mode or "bw", node, name)]
    if not volts then
      error("balance needs a panel or chip, or volts.vsh and volts.vsh2, to weigh VSH2", 0)
    end
    return volts * frames / hz
  end
  if node._kind == "group" and node.rate then
    if type(node.rate) ~= "number" or (weights.is_guess and type(wave.rate) == "table") then
      error("balance needs rates in hertz to weigh groups at different rates", 0)
    end
    hz = node.rate
  end
  local sum = 0
  for _, item in ipairs(node) do
    if type(item) == "table" and item._kind ~= "row" then
      sum = sum + impulse(wave, weights, item, name, hz)
    end
  end
  return sum * (node.times or 1)
end

---Maps each row that has its own timing to its row { }.
---@param wave lutc.Waveform
---@return table<string, lutc.Row>
local function holders_of(wave)
  local holders = {}
  for _, item in ipairs(wave) do
    for _, name in ipairs(type(item) == "table" and item._kind == "row" and item or {}) do
      for _, single in ipairs(type(name) == "string" and tree.rows_of(wave.mode or "bw", name) or {}) do
        holders[single] = item
      end
    end
  end
  return holders
end

---What a row nets across the ink: its own impulse less VCOM's.
---@param wave lutc.Waveform
---@param weights lutc.Weights
---@param name string
---@return number
local function net_of(wave, weights, name)
  local holders = holders_of(wave)
  return impulse(wave, weights, holders[name] or wave, name, weights.hz)
    - impulse(wave, weights, holders.vcom or wave, "vcom", weights.hz)
end

---@alias lutc.Payment { name: string, level: lutc.Level, frames: integer }

---Adds the whole frames that best cancel `excess` volt-seconds on a row.
---@param payments lutc.Payment[]
---@param weights lutc.Weights
---@param name string
---@param excess number
local function add_payment(payments, weights, name, excess)
  local level = excess > 0 and VSL or VSH
  local exact = math.abs(excess / weights.volts[level]) * weights.hz
  local frames = math.floor(exact + 0.5 + 1e-9) -- a half rounds up, whatever the sum's last bit
  if frames > 0 then
    payments[#payments + 1] = { name = name, level = level, frames = frames }
  end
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

---Puts the payments in front of `wave`, as a group called `name`.
---@param wave lutc.Waveform
---@param name string
---@param payments lutc.Payment[]
---@return lutc.Waveform
local function pay(wave, name, payments)
  if #payments == 0 then
    return wave
  end
  table.sort(payments, function(a, b) return a.frames < b.frames end)
  local holders, has_shared = holders_of(wave), false
  for _, item in ipairs(wave) do
    if item._kind == "row" then
      table.insert(item, 1, paying_group(name, payments, function(paid) return holders[paid] == item end))
    else
      has_shared = true
    end
  end
  local pays_shared = false
  for _, payment in ipairs(payments) do
    pays_shared = pays_shared or not holders[payment.name]
  end
  if has_shared or pays_shared then
    table.insert(wave, 1, paying_group(name, payments, function(paid) return not holders[paid] end))
  end
  return wave
end

---Changes `wave`, which must be a copy from tree.map, so that each loop nets zero.
---@param wave lutc.Waveform
---@return lutc.Waveform
function debt.repay(wave)
  local weights, payments = weights_of(wave), {}
  for _, loop in ipairs(loops[wave.mode or "bw"]) do
    local net = 0
    for _, name in ipairs(loop) do
      net = net + net_of(wave, weights, name)
    end
    add_payment(payments, weights, net > 0 and loop[1] or loop[#loop], net)
  end
  return pay(wave, "balance", payments)
end

---The rows that take a pixel to black and to white.
---@type table<lutc.Mode, string[]>
local changing_rows = { bw = { "wk", "kw" }, bwr = { "black", "white" }, gray4 = { "gray0", "gray3" } }

---Changes `wave` so that kw and wk net what they do in `other`. Both must be copies from tree.map.
---@param wave lutc.Waveform
---@param other lutc.Waveform
---@return lutc.Waveform
function debt.match(wave, other)
  if (wave.mode or "bw") ~= "bw" then
    error("match changes a waveform in mode bw\nin other modes each row must net zero: match the other way round", 0)
  end
  local theirs, rows = weights_of(other), changing_rows[other.mode or "bw"]
  local to_black = (net_of(other, theirs, rows[1]) - net_of(other, theirs, rows[2])) / 2
  local weights, payments = weights_of(wave), {}
  add_payment(payments, weights, "kw", net_of(wave, weights, "kw") + to_black)
  add_payment(payments, weights, "wk", net_of(wave, weights, "wk") - to_black)
  return pay(wave, "match", payments)
end

return debt
