-- Each transform returns a new waveform, or new bands, and leaves its argument alone.
local tree = require("lutc.tree")

local transforms = {}

---@alias lutc.Subject lutc.Waveform|lutc.Bands
---@alias lutc.GroupChoice string|integer a name, or its place among the groups as written, from 0

local is_level = { GND = true, VSH = true, VSL = true, VSH2 = true, FLOAT = true }

---Maps a copy. A patch and an allowed imbalance describe the original, so both are dropped.
---@param subject lutc.Subject
---@param change fun(copy: table, number: integer?): table|false
---@return lutc.Subject
local function rebuild(subject, change)
  if type(subject) ~= "table" or (subject._kind ~= "waveform" and subject._kind ~= "bands") then
    error("a transform takes a waveform or bands as its first argument", 0)
  end
  return tree.map(subject, function(node, number)
    if node._kind == "waveform" then
      node.patch = nil
      node.allow = node.allow and tree.with_items(node.allow, {})
      if node.allow then
        node.allow["dc-balance"] = nil
      end
    end
    return change(node, number)
  end) --[[@as lutc.Subject]]
end

---@param subject lutc.Subject
---@param choice lutc.GroupChoice
---@param change fun(copy: lutc.Group): table|false
---@return lutc.Subject
local function change_group(subject, choice, change)
  local found = false
  local result = rebuild(subject, function(node, number)
    if choice ~= nil and node._kind == "group" and (node.name == choice or number == choice) then
      found = true
      return change(node)
    end
    return node
  end)
  if not found then
    error(("there is no group %s\ngive a group's name, or its number counted from 0"):format(choice), 0)
  end
  return result
end

---@param node table
---@param change fun(level: lutc.Level): lutc.Level?
---@return table
local function change_levels(node, change)
  for key, value in pairs(node._kind == "phase" and node or {}) do
    if key ~= "name" and is_level[value] then
      node[key] = change(value)
    end
  end
  return node
end

---Changes named values, such as name, panel or rate.
---@param subject lutc.Subject
---@param values lutc.WaveformSpec
---@return lutc.Subject
function transforms.with(subject, values)
  return rebuild(subject, function(node)
    for key, value in pairs(values) do
      if node._kind == "waveform" or (node._kind == "bands" and key == "name") then
        node[key] = value
      end
    end
    return node
  end)
end

---Multiplies the length of every phase, or of one group's, keeping at least one frame. Equal
---phases stay equal; follow it with balance if others must add up.
---@param subject lutc.Subject
---@param factor number
---@param choice? lutc.GroupChoice
---@return lutc.Subject
function transforms.scale(subject, factor, choice)
  if type(factor) ~= "number" or factor <= 0 then
    error("scale needs a factor above 0", 0)
  end
  local function stretch(node)
    node.ms = node.ms and node.ms * factor
    if node.frames and node.frames > 0 then
      node.frames = math.max(math.floor(node.frames * factor + 0.5), 1)
    end
    return node
  end
  if choice == nil then
    return rebuild(subject, stretch)
  end
  return change_group(subject, choice, function(node) return tree.map(node, stretch) end)
end

---Removes a group.
---@param subject lutc.Subject
---@param choice lutc.GroupChoice
---@return lutc.Subject
function transforms.drop(subject, choice)
  return change_group(subject, choice, function() return false end)
end

---Keeps a group's time, with every row at rest.
---@param subject lutc.Subject
---@param choice lutc.GroupChoice
---@return lutc.Subject
function transforms.mute(subject, choice)
  return change_group(subject, choice, function(muted)
    return tree.map(muted, function(node) return change_levels(node, function() end) end)
  end)
end

---Swaps VSH and VSL, so that the waveform draws the negative.
---@param subject lutc.Subject
---@return lutc.Subject
function transforms.invert(subject)
  local opposite = { VSH = VSL, VSL = VSH }
  return rebuild(subject, function(node)
    return change_levels(node, function(level) return opposite[level] or level end)
  end)
end

---Makes each loop net zero: by a first group, "balance", or where that would harm the predicted
---picture, by resting surplus frames. It warns if even the best mend does harm.
---@param subject lutc.Subject
---@return lutc.Subject
function transforms.balance(subject)
  return rebuild(subject, function(node)
    return node._kind == "waveform" and require("lutc.debt").repay(node) or node
  end)
end

---Keeps the waveform balanced when it takes turns with `other`. It mends as balance does, and calls
---its group "match".
---@param subject lutc.Subject
---@param other lutc.Subject of bands, the first
---@return lutc.Subject
function transforms.match(subject, other)
  if type(other) ~= "table" or (other._kind ~= "waveform" and other._kind ~= "bands") then
    error("match takes the waveform to change, and then the one to match", 0)
  end
  local copy = tree.map(other, function(node) return node end) --[[@as table]]
  local reference = copy._kind == "bands" and copy[1] or copy
  return rebuild(subject, function(node)
    return node._kind == "waveform" and require("lutc.debt").match(node, reference) or node
  end)
end

return transforms
