-- Compares what the ink model predicts for a waveform before and after a change.
local harm = {}

---Where a row leaves a pixel, from 0 for black to 1 for white. In bw both figures are the same.
---@class lutc.RowEnd
---@field name string
---@field direction number 1 for a row that should end black, -1 for white, 0 for a grey
---@field from_black number
---@field from_white number

---A waveform, compiled and simulated.
---@class lutc.Trial
---@field [integer] lutc.RowEnd
---@field ghost number
---@field cold_ghost number at 10 °C, unless it has a band
---@field frames number
---@field flashes number
---@field has_red boolean
---@field has_grays boolean
---@field grays_rise boolean they are in order, and apart
---@field is_second_pass boolean
---@field needs_old_image boolean
---@field errors table<string, true> by the name of the check
---@field warnings table<string, true>

---As shares of the range from black to white: a ghost or a miss that is too faint to see, and the
---least change in a visible one that counts.
local UNSEEN, LEAST_CHANGE = 0.01, 0.002

---@alias lutc.Loss { what: string, size: number, words: string }

---@param losses lutc.Loss[]
---@param size number
---@param what string
---@param old number
---@param new number
local function add_loss(losses, size, what, old, new)
  if size > LEAST_CHANGE then
    losses[#losses + 1] = { what = what, size = size, words = ("%s goes from %.3f to %.3f"):format(what, old, new) }
  end
end

---A black or white row may come nearer to its colour. A grey must stay where its author put it,
---which is anywhere between its ends from black and from white.
---@param losses lutc.Loss[]
---@param old lutc.RowEnd
---@param new lutc.RowEnd
local function compare_row(losses, old, new)
  local darkest, lightest = old.from_black - UNSEEN, old.from_white + UNSEEN
  if old.direction > 0 then
    darkest, lightest = 0, math.max(old.from_white, UNSEEN)
  elseif old.direction < 0 then
    darkest, lightest = math.min(old.from_black, 1 - UNSEEN), 1
  end
  add_loss(losses, darkest - new.from_black, old.name, old.from_black, new.from_black)
  add_loss(losses, new.from_white - lightest, old.name, old.from_white, new.from_white)
end

---A row of a second pass is for the pixels that it moves most, and they must end where they did.
---@param losses lutc.Loss[]
---@param old lutc.RowEnd
---@param new lutc.RowEnd
local function compare_second_pass_row(losses, old, new)
  local start = 1 - old.from_white > old.from_black and "from_white" or "from_black"
  add_loss(losses, math.abs(new[start] - old[start]) - UNSEEN, old.name, old[start], new[start])
end

---What is worse in `after`; nothing if no harm is done. The model cannot judge the ghosts of greys.
---@param before lutc.Trial
---@param after lutc.Trial
---@return lutc.Loss[]
function harm.losses(before, after)
  local losses = {}
  if not before.has_grays then
    add_loss(losses, after.ghost - math.max(before.ghost, UNSEEN), "the ghost", before.ghost, after.ghost)
  elseif before.grays_rise and not after.grays_rise and not before.is_second_pass then
    losses[1] = { what = "the order", size = 1, words = "two greys are swapped or look alike" }
  end
  local compare = before.is_second_pass and compare_second_pass_row or compare_row
  for i, old in ipairs(before) do
    compare(losses, old, after[i])
  end
  return losses
end

---How many checks fail in `after` and did not before. What is left of the debt is judged apart.
---@param before table<string, true>
---@param after table<string, true>
---@return integer
function harm.new_faults(before, after)
  local count = 0
  for check in pairs(after) do
    if not before[check] and check ~= "dc-balance" then
      count = count + 1
    end
  end
  return count
end

---Whether a ghost that can be seen in the cold has appeared or doubled.
---@param before lutc.Trial
---@param after lutc.Trial
---@return boolean
function harm.in_the_cold(before, after)
  return not before.has_grays and after.cold_ghost > 2 * math.max(before.cold_ghost, UNSEEN)
end

return harm
