local function range(count)
  local list = nil
  for value = count, 1, -1 do list = { value = value, next = list } end
  return list
end
local function above(list, bound)
  local kept = nil
  while list do
    if list.value > bound then kept = { value = list.value - bound, next = kept } end
    list = list.next
  end
  return kept
end
local function sum(list)
  local total = 0
  while list do
    total = total + list.value
    list = list.next
  end
  return total
end

local total = 0
for round = 0, 11000 - 1 do total = (total + sum(above(range(1000), round % 1000))) % 1000003 end
print(total)
