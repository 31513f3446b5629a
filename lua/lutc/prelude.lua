-- Globals that are written in Lua. The host passes each a C function to build on as its first
-- argument. Lua's own pairs, next and sort can give another order in each run; these do not.
local prelude = {}

---The temperatures of the band whose function is running, which its waveform does not have yet.
---@type integer[]|false
prelude.open_band = false

local rank = { number = 1, string = 2, boolean = 3 }

---@param a any
---@param b any
---@return boolean
local function key_before(a, b)
  local kind_a, kind_b = type(a), type(b)
  if not (rank[kind_a] and rank[kind_b]) then
    error("tables and functions have no fixed order as keys\nuse numbers or strings", 0)
  end
  if kind_a ~= kind_b then
    return rank[kind_a] < rank[kind_b]
  end
  if kind_a == "boolean" then
    return b and not a
  end
  return a < b
end

---A stable merge sort.
---@param list any[]
---@param before? fun(a: any, b: any): boolean
function prelude.sort(_, list, before)
  before = before or function(a, b) return a < b end
  local count, width = #list, 1
  while width < count do
    local old = table.move(list, 1, count, 1, {})
    for first = 1, count, 2 * width do
      local middle, last = math.min(first + width - 1, count), math.min(first + 2 * width - 1, count)
      local left, right = first, middle + 1
      for place = first, last do
        if right <= last and (left > middle or before(old[right], old[left])) then
          list[place], right = old[right], right + 1
        else
          list[place], left = old[left], left + 1
        end
      end
    end
    width = 2 * width
  end
end

---@param raw_next function
---@param items table
---@return function
function prelude.pairs(raw_next, items)
  local meta = getmetatable(items)
  if type(meta) == "table" and meta.__pairs then
    return meta.__pairs(items)
  end
  local keys, place = {}, 0
  for key in raw_next, items do
    keys[#keys + 1] = key
  end
  prelude.sort(nil, keys, key_before)
  return function()
    repeat
      place = place + 1
    until keys[place] == nil or rawget(items, keys[place]) ~= nil
    return keys[place], rawget(items, keys[place])
  end
end

---@param raw_next function
---@param items table
---@param after any
---@return any key
---@return any value
function prelude.next(raw_next, items, after)
  local least
  for key in raw_next, items do
    if (after == nil or key_before(after, key)) and (least == nil or key_before(key, least)) then
      least = key
    end
  end
  return least, rawget(items, least)
end

---@param construct fun(spec: table): lutc.Bands
---@param spec lutc.BandsSpec
---@return lutc.Bands
function prelude.bands(construct, spec)
  local set = construct(spec)
  local edges, make = set.edges, set[1]
  if edges == nil and type(make) ~= "function" then
    return set
  end
  if type(edges) ~= "table" or #edges < 2 or type(make) ~= "function" or #set > 1 then
    error("bands takes waveforms, or edges and one function\n"
      .. "bands { edges = { 0, 15, 50 }, function(from, to) return waveform { ... } end }", 0)
  end
  set.edges = nil
  for i = 1, #edges - 1 do
    prelude.open_band = { edges[i], edges[i + 1] }
    local made = make(edges[i], edges[i + 1])
    prelude.open_band = false
    if type(made) ~= "table" or made._kind ~= "waveform" then
      error("the function in bands must return a waveform", 0)
    end
    set[i] = waveform(made)
    set[i].temperature = { edges[i], edges[i + 1] }
  end
  return set
end

return prelude
