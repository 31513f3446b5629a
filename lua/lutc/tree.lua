-- Walking and copying the tables that the constructors return; for the transforms.
local tree = {}

---The rows that each key of a phase sets, widest first, as in the compiler.
---@type table<lutc.Mode, { [1]: string, [2]: string[] }[]>
local row_sets = {
  bw = { { "all", { "kk", "kw", "wk", "ww" } }, { "white", { "kw", "ww" } }, { "black", { "kk", "wk" } } },
  bwr = { { "all", { "black", "white", "red0", "red1" } }, { "red", { "red0", "red1" } } },
  gray4 = { { "all", { "gray0", "gray1", "gray2", "gray3" } } },
}

---The single rows that `name` stands for.
---@param mode lutc.Mode
---@param name string
---@return string[]
function tree.rows_of(mode, name)
  for _, set in ipairs(row_sets[mode]) do
    if set[1] == name then
      return set[2]
    end
  end
  return { name }
end

---@param mode lutc.Mode
---@param item lutc.Phase
---@param name string a single row
---@return lutc.Level
function tree.level(mode, item, name)
  local level = item.level
  for _, set in ipairs(row_sets[mode]) do
    for _, member in ipairs(set[2]) do
      level = member == name and item[set[1]] or level
    end
  end
  return item[name] or level or GND
end

---The items of a node, with bare lists spliced in and false left out.
---@param node table
---@param items? any[]
---@return any[]
function tree.items(node, items)
  items = items or {}
  for key, item in pairs(node) do
    if math.type(key) == "integer" and item then
      if type(item) == "table" and not item._kind then
        tree.items(item, items)
      else
        items[#items + 1] = item
      end
    end
  end
  return items
end

---A copy of a node's named values, with `items` as its contents.
---@param node table
---@param items any[]
---@return table
function tree.with_items(node, items)
  local copy = table.move(items, 1, #items, 1, {})
  for key, value in pairs(node) do
    if type(key) == "string" then
      copy[key] = value
    end
  end
  return copy
end

---Copies a node. `change` gets each copy, children first, and returns it, another, or false.
---@param node table
---@param change fun(copy: table, number: integer?): table|false
---@param number? integer the place among the waveform's or row's groups, from 0
---@return table|false
function tree.map(node, change, number)
  local items, count = {}, 0
  local numbered = node._kind == "waveform" or node._kind == "row"
  for _, item in ipairs(tree.items(node)) do
    local is_group = type(item) == "table" and item._kind == "group"
    if type(item) == "table" then
      item = tree.map(item, change, numbered and is_group and count or nil)
    end
    count = count + (is_group and 1 or 0)
    items[#items + 1] = item or nil
  end
  return change(tree.with_items(node, items), number)
end

return tree
