-- Works out and repays the net impulse of a waveform's loops; for transforms.balance.
local tree = require("lutc.tree")

local debt = {}

---A loop pays with VSL on its first row, or with VSH on its last.
---@type table<lutc.Mode, string[][]>
local loops = {
  bw = { { "kk" }, { "ww" }, { "kw", "wk" } },
  bwr = { { "black" }, { "white" }, { "red0" }, { "red1" } },
  gray4 = { { "gray0" }, { "gray1" }, { "gray2" }, { "gray3" } },
}

---Rails that the script leaves to the panel are taken to be equal and opposite.
---@param wave lutc.Waveform
---@return fun(level: lutc.Level): number
local function rails_of(wave)
  local given = wave.volts or {}
  local vsh, vsl, vsh2 = tonumber(given.vsh or ""), tonumber(given.vsl or ""), tonumber(given.vsh2 or "")
  local volts = { GND = 0, FLOAT = 0, VSH = vsh or (vsl and -vsl) or 15, VSH2 = vsh and vsh2 }
  volts.VSL = vsl or -volts.VSH
  return function(level)
    return volts[level] or error("balance needs volts.vsh and volts.vsh2, in volts, to weigh VSH2", 0)
  end
end

---The sum of volts x frames of one row, in frames of the waveform's own rate.
---@param wave lutc.Waveform
---@param node table
---@param name string
---@param hz number?
---@return number
local function impulse(wave, node, name, hz)
  local own_hz = type(wave.rate) == "number" and wave.rate or 50
  if node._kind == "phase" then
    local frames = node.frames or math.max(math.floor((node.ms or 0) * (hz or own_hz) / 1000 + 0.5), 1)
    local level = tree.level(wave.mode or "bw", node, name)
    return node.ms == 0 and 0 or rails_of(wave)(level) * frames * own_hz / (hz or own_hz)
  end
  if node._kind == "group" and node.rate and (type(node.rate) ~= "number" or type(wave.rate) == "table") then
    error("balance needs rates in hertz to weigh groups at different rates", 0)
  end
  local sum = 0
  for _, item in ipairs(node) do
    if type(item) == "table" and item._kind ~= "row" then
      sum = sum + impulse(wave, item, name, node._kind == "group" and node.rate or hz)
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

---@param wave lutc.Waveform
---@param holders table<string, lutc.Row>
---@return { name: string, level: lutc.Level, frames: integer }[]
local function payments_of(wave, holders)
  local payments = {}
  for _, loop in ipairs(loops[wave.mode or "bw"]) do
    local net = 0
    for _, name in ipairs(loop) do
      net = net + impulse(wave, holders[name] or wave, name) - impulse(wave, holders.vcom or wave, "vcom")
    end
    local level = net > 0 and VSL or VSH
    local frames = math.floor(math.abs(net / rails_of(wave)(level)) + 0.5)
    if frames > 0 then
      payments[#payments + 1] = { name = net > 0 and loop[1] or loop[#loop], level = level, frames = frames }
    end
  end
  table.sort(payments, function(a, b) return a.frames < b.frames end)
  return payments
end

---The paying group for the rows that `holds` accepts; its timing is the same for all.
---@param payments { name: string, level: lutc.Level, frames: integer }[]
---@param holds fun(name: string): boolean
---@return lutc.Group
local function paying_group(payments, holds)
  local made, paid = group { name = "balance" }, 0
  for first, shortest in ipairs(payments) do
    local step = phase { frames = shortest.frames - paid }
    for i = first, #payments do
      step[payments[i].name] = holds(payments[i].name) and payments[i].level or nil
    end
    made[#made + 1] = step.frames > 0 and step or nil
    paid = shortest.frames
  end
  return made
end

---Changes `wave`, which must be a copy from tree.map.
---@param wave lutc.Waveform
---@return lutc.Waveform
function debt.repay(wave)
  local holders, has_shared = holders_of(wave), false
  local payments = payments_of(wave, holders)
  if #payments == 0 then
    return wave
  end
  for _, item in ipairs(wave) do
    if item._kind == "row" then
      table.insert(item, 1, paying_group(payments, function(name) return holders[name] == item end))
    else
      has_shared = true
    end
  end
  local pays_shared = false
  for _, payment in ipairs(payments) do
    pays_shared = pays_shared or not holders[payment.name]
  end
  if has_shared or pays_shared then
    table.insert(wave, 1, paying_group(payments, function(name) return not holders[name] end))
  end
  return wave
end

return debt
