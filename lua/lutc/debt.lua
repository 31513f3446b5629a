-- Works out what a waveform owes, by itself or beside another, and has it settled.
local impulse = require("lutc.impulse")
local settle = require("lutc.settle")

local debt = {}

---@type table<lutc.Mode, string[][]>
local loops = {
  bw = { { "kk" }, { "ww" }, { "kw", "wk" } },
  bwr = { { "black" }, { "white" }, { "red0" }, { "red1" } },
  gray4 = { { "gray0" }, { "gray1" }, { "gray2" }, { "gray3" } },
}

---A waveform in which each loop nets zero.
---@param wave lutc.Waveform a copy from tree.map
---@return lutc.Waveform
function debt.repay(wave)
  local weights, debts = impulse.weights_of(wave), {}
  for i, loop in ipairs(loops[wave.mode or "bw"]) do
    debts[i] = { rows = loop, excess = 0 }
    for _, name in ipairs(loop) do
      debts[i].excess = debts[i].excess + impulse.net_of(wave, weights, name)
    end
  end
  return settle.debts(wave, weights, "balance", debts)
end

---The rows that take a pixel to black and to white.
---@type table<lutc.Mode, string[]>
local changing_rows = { bw = { "wk", "kw" }, bwr = { "black", "white" }, gray4 = { "gray0", "gray3" } }

---A waveform whose kw and wk net what they do in `other`. Both must be copies from tree.map.
---@param wave lutc.Waveform
---@param other lutc.Waveform
---@return lutc.Waveform
function debt.match(wave, other)
  if (wave.mode or "bw") ~= "bw" then
    error("match changes a waveform in mode bw\nin other modes each row must net zero: match the other way round", 0)
  end
  local theirs, rows = impulse.weights_of(other), changing_rows[other.mode or "bw"]
  local to_black = (impulse.net_of(other, theirs, rows[1]) - impulse.net_of(other, theirs, rows[2])) / 2
  local weights = impulse.weights_of(wave)
  return settle.debts(wave, weights, "match", {
    { rows = { "kw" }, excess = impulse.net_of(wave, weights, "kw") + to_black },
    { rows = { "wk" }, excess = impulse.net_of(wave, weights, "wk") - to_black },
  })
end

return debt
