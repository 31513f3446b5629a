-- Works out what the rows of a waveform net, in volt-seconds.
local tree = require("lutc.tree")

local impulse = {}

---What one frame of each level weighs.
---@class lutc.Weights
---@field volts table<lutc.Level, number>
---@field hz number the waveform's own rate
---@field is_guess boolean the waveform has no usable target yet

---Volts that the script gives count as given, since the checks know that they are rounded. The rest
---come from the target; without one, the rails are taken to be equal and opposite.
---@param wave lutc.Waveform
---@return lutc.Weights
function impulse.weights_of(wave)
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

---@param item lutc.Phase one that lasts
---@param hz number
---@return integer
function impulse.frames_of(item, hz)
  return item.frames or math.max(math.floor((item.ms or 0) * hz / 1000 + 0.5), 1)
end

---The impulse of one row of a node, in volt-seconds.
---@param wave lutc.Waveform
---@param weights lutc.Weights
---@param node table
---@param name string
---@param hz number
---@return number
function impulse.of_node(wave, weights, node, name, hz)
  if node._kind == "phase" then
    if node.ms == 0 then
      return 0
    end
    local volts = weights.volts[tree.level(wave.mode or "bw", node, name)]
    if not volts then
      error("balance needs a panel or chip, or volts.vsh and volts.vsh2, to weigh VSH2", 0)
    end
    return volts * impulse.frames_of(node, hz) / hz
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
      sum = sum + impulse.of_node(wave, weights, item, name, hz)
    end
  end
  return sum * (node.times or 1)
end

---Maps each row that has its own timing to its row { }.
---@param wave lutc.Waveform
---@return table<string, lutc.Row>
function impulse.holders_of(wave)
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
function impulse.net_of(wave, weights, name)
  local holders = impulse.holders_of(wave)
  return impulse.of_node(wave, weights, holders[name] or wave, name, weights.hz)
    - impulse.of_node(wave, weights, holders.vcom or wave, "vcom", weights.hz)
end

return impulse
