-- Chooses, for each debt of a waveform, the mend that harms the predicted picture least.
local harm = require("lutc.harm")
local mends = require("lutc.mends")
local prelude = require("lutc.prelude")
local tree = require("lutc.tree")

---@alias lutc.Reporter fun(wave: lutc.Waveform, message: string, hint: string)
---@type { try: (fun(wave: table): lutc.Trial?), warn: lutc.Reporter, note: lutc.Reporter }
local native = require("lutc.native")

local settle = {}

---Volt-seconds towards black that some rows together have too many of.
---@alias lutc.Debt { rows: string[], excess: number }

---How one debt is settled. What remains after `trim` and `rewrite` is paid at the start.
---@class lutc.Mend
---@field row string
---@field trim? "first"|"last"|"all" which of its surplus frames are rested, or the whole row
---@field rewrite? lutc.Payment a last pulse towards the row's colour

---@class lutc.Case
---@field wave lutc.Waveform
---@field weights lutc.Weights
---@field name string of the transform, and of the group that it adds
---@field debts lutc.Debt[]
---@field before lutc.Trial

---@class lutc.Outcome
---@field plan lutc.Mend[]
---@field wave lutc.Waveform
---@field after lutc.Trial?
---@field losses lutc.Loss[]
---@field cost number[] the gravest kind first
---@field is_sound boolean it brings no error and no harm

---Plays a waveform that has no target yet. It has every mode, and the widest choice of rates.
local STAND_IN_CHIP = "ssd1680"
---Volt-seconds are compared in steps of this, below which the checks see no imbalance.
local IMPULSE_STEP = 0.001
---In frames: what one phase of a chip can hold.
local LONGEST_REWRITE = 255

---@param case lutc.Case
---@param wave lutc.Waveform
---@return lutc.Trial?
local function try(case, wave)
  local alone = tree.with_items(wave, table.move(wave, 1, #wave, 1, {}))
  alone.paints = nil
  alone.temperature = alone.temperature or prelude.open_band or nil
  local needs_stand_in = case.weights.is_guess and not wave.chip and not wave.panel
  if needs_stand_in then
    alone.chip = STAND_IN_CHIP
  end
  local trial = native.try(alone)
  if trial and needs_stand_in then
    trial.errors, trial.warnings = {}, {} -- they are not those of the chip that it will get
  end
  return trial
end

---The first is the plain one: VSL is added to a loop's first row, and VSH to its last.
---@param owed lutc.Debt
---@return lutc.Mend[]
local function mends_for(owed)
  local rows = owed.rows
  if owed.excess <= 0 and #rows > 1 then
    rows = { rows[2], rows[1] }
  end
  local choices = {}
  for _, name in ipairs(rows) do
    choices[#choices + 1] = { row = name }
    choices[#choices + 1] = { row = name, trim = "first" }
    choices[#choices + 1] = { row = name, trim = "last" }
    if name == "kk" or name == "ww" then -- these need no drive, as they keep their colour
      choices[#choices + 1] = { row = name, trim = "all" }
    end
  end
  return choices
end

---@param case lutc.Case
---@param plan lutc.Mend[] for the first debts, or for all
---@return lutc.Waveform
---@return number left the volt-seconds that whole frames could not settle
local function carry_out(case, plan)
  local wave = tree.map(case.wave, function(node) return node end) --[[@as lutc.Waveform]]
  local payments, rewrites, all_left = {}, {}, 0
  for i, mend in ipairs(plan) do
    local excess = case.debts[i].excess
    if mend.trim == "all" then
      excess = mends.rest(wave, case.weights, mend.row)
    elseif mend.trim then
      excess = mends.trim(wave, case.weights, mend.row, excess, mend.trim == "last")
    end
    if mend.rewrite then
      rewrites[#rewrites + 1] = mend.rewrite
      excess = excess + mend.rewrite.frames * case.weights.volts[mend.rewrite.level] / case.weights.hz
    end
    local payment, left = mends.payment(case.weights, mend.row, excess)
    if payment.frames > 0 then
      payments[#payments + 1] = payment
    end
    all_left = all_left + math.abs(left)
  end
  mends.pay(wave, case.name, payments, "first")
  mends.pay(wave, "rewrite", rewrites, "last")
  return wave, all_left
end

---Whether resting frames leaves pixels undrawn in a driver that does not write the old image.
---@param case lutc.Case
---@param plan lutc.Mend[]
---@param after lutc.Trial
---@return boolean
local function loses_drawing(case, plan, after)
  for _, mend in ipairs(plan) do
    if mend.trim then
      return after.needs_old_image and not case.before.needs_old_image
    end
  end
  return false
end

---@param case lutc.Case
---@param plan lutc.Mend[]
---@return lutc.Outcome
local function outcome_of(case, plan)
  local wave, left = carry_out(case, plan)
  local before, after = case.before, try(case, wave)
  if not after then
    return { plan = plan, wave = wave, losses = {}, cost = { math.huge }, is_sound = false }
  end
  local losses, loss = harm.losses(before, after), 0
  for _, one in ipairs(losses) do
    loss = loss + one.size
  end
  local errors = harm.new_faults(before.errors, after.errors)
  local warnings = harm.new_faults(before.warnings, after.warnings)
  if loses_drawing(case, plan, after) then
    warnings = warnings + 1
  end
  local rows_rested = 0 -- they lose their shaking too, whose worth the model cannot judge
  for _, mend in ipairs(plan) do
    rows_rested = rows_rested + (mend.trim == "all" and 1 or 0)
  end
  local cost = { errors, loss, warnings, math.floor(left / IMPULSE_STEP), rows_rested, after.flashes, after.frames }
  return { plan = plan, wave = wave, after = after, losses = losses, cost = cost, is_sound = errors + loss == 0 }
end

---@param best lutc.Outcome?
---@param other lutc.Outcome
---@return lutc.Outcome the cheaper, or of equals the first
local function cheaper(best, other)
  if not best then
    return other
  end
  for i, cost in ipairs(best.cost) do
    if other.cost[i] ~= cost then
      return other.cost[i] < cost and other or best
    end
  end
  return best
end

---@param case lutc.Case
---@param plan lutc.Mend[]
---@param index integer
---@param mend lutc.Mend takes that place in the plan
---@return lutc.Outcome
local function outcome_with(case, plan, index, mend)
  local changed = table.move(plan, 1, #plan, 1, {})
  changed[index] = mend
  return outcome_of(case, changed)
end

---Tries every mend for one debt, with the others as `plan` has them.
---@param case lutc.Case
---@param plan lutc.Mend[]
---@param index integer
---@return lutc.Outcome
local function best_for(case, plan, index)
  local best
  for _, mend in ipairs(mends_for(case.debts[index])) do
    best = cheaper(best, outcome_with(case, plan, index, mend))
  end
  return best
end

---@param outcome lutc.Outcome
---@param name string
---@return boolean
local function harms_row(outcome, name)
  for _, loss in ipairs(outcome.losses) do
    if loss.what == name then
      return true
    end
  end
  return false
end

---The last resort, as it takes longer and flashes: a harmed black or white row is written again at
---the end, for the fewest frames that bring it back to its colour.
---@param case lutc.Case
---@param best lutc.Outcome
---@param index integer
---@return lutc.Outcome
local function with_rewrite(case, best, index)
  local name, level = best.plan[index].row, nil
  for _, ends in ipairs(case.before) do
    if ends.name == name and ends.direction ~= 0 then
      level = ends.direction > 0 and VSH or VSL
    end
  end
  if not level or not harms_row(best, name) then
    return best
  end
  local too_few, enough, found = 0, LONGEST_REWRITE + 1, best
  while enough - too_few > 1 do
    local rewrite = { name = name, level = level, frames = (too_few + enough) // 2 }
    local tried = outcome_with(case, best.plan, index, { row = name, rewrite = rewrite })
    if harms_row(tried, name) then
      too_few = rewrite.frames
    else
      enough, found = rewrite.frames, tried
    end
  end
  return found
end

---Settles the debts one by one, so that the harm of one does not hide another's. Then each but the
---last is chosen again beside all the others, with which it shares the chip's slots.
---@param case lutc.Case
---@param plain lutc.Outcome of paying at the start
---@return lutc.Outcome
local function search(case, plain)
  local best = best_for(case, {}, 1)
  for index = 2, #case.debts do
    best = best_for(case, best.plan, index)
  end
  for index = 1, #case.debts - 1 do
    best = cheaper(best, best_for(case, best.plan, index))
  end
  best = cheaper(plain, best)
  if best.is_sound then
    return best
  end
  for _, start in ipairs { best, plain } do
    local rewritten = start
    for index = 1, #case.debts do
      rewritten = with_rewrite(case, rewritten, index)
    end
    if rewritten.is_sound then
      return rewritten
    end
  end
  return best
end

---@param case lutc.Case
---@return string "balance", with the waveform's name and band where it has them
local function subject_of(case)
  local words, band = case.name, case.wave.temperature or prelude.open_band
  if type(case.wave.name) == "string" then
    words = ("%s of %s"):format(words, case.wave.name)
  end
  if type(band) == "table" then
    words = ("%s for %s to %s °C"):format(words, band[1], band[2])
  end
  return words
end

---@param case lutc.Case
---@param chosen lutc.Outcome
local function report(case, chosen)
  local words = {}
  for i, loss in ipairs(chosen.losses) do
    words[i] = loss.words
  end
  if #words > 0 then
    native.warn(case.wave,
      ("%s makes the predicted picture worse: %s"):format(subject_of(case), table.concat(words, ", ")),
      "this is an estimate, from 0 for black to 1 for white, for the least harmful mend found; "
      .. "a longer write leaves more room for one")
  end
  if #words == 0 and chosen.after and harm.in_the_cold(case.before, chosen.after) then
    native.warn(case.wave,
      ("at 10 °C, %s takes the predicted ghost from %.4f to %.4f"):format(
        subject_of(case), case.before.cold_ghost, chosen.after.cold_ghost),
      "this is an estimate; rest the pulses that cause the imbalance instead, or give the waveform a temperature band")
  end
  for _, mend in ipairs(chosen.plan) do
    if mend.rewrite then
      native.note(case.wave,
        ("%s takes %d frames, in place of %d"):format(subject_of(case), chosen.after.frames, case.before.frames),
        "it writes some rows again at the end, as every shorter mend harms the predicted picture")
      break
    end
  end
  if chosen.after and loses_drawing(case, chosen.plan, chosen.after) then
    native.warn(case.wave,
      ("after %s, pixels are drawn only if the chip has the old image"):format(subject_of(case)),
      "make sure that your driver writes the old plane; then allow side-effect")
  end
end

---A copy of `wave` without its debts. Paying at the start keeps every pulse that the author wrote,
---so that is taken whenever it is sound.
---@param wave lutc.Waveform
---@param weights lutc.Weights
---@param name string
---@param debts lutc.Debt[]
---@return lutc.Waveform
function settle.debts(wave, weights, name, debts)
  local case, plain = { wave = wave, weights = weights, name = name, debts = {} }, {}
  for _, owed in ipairs(debts) do
    if mends.payment(weights, owed.rows[1], owed.excess).frames > 0 then
      case.debts[#case.debts + 1] = owed
      plain[#plain + 1] = mends_for(owed)[1]
    end
  end
  if #plain == 0 then
    return wave
  end
  case.before = try(case, wave)
  if not case.before or case.before.has_red then
    native.warn(case.wave,
      ("%s adds pulses whose effect on the picture is not predicted"):format(subject_of(case)),
      case.before and "the ink model cannot judge red" or "the waveform could not be compiled as it was")
    return (carry_out(case, plain))
  end
  local chosen = outcome_of(case, plain)
  if not chosen.is_sound then
    chosen = search(case, chosen)
  end
  report(case, chosen)
  return chosen.wave
end

return settle
