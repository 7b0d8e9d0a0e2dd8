local function countPrimes(limit)
  local composite = {}
  for i = 1, limit do composite[i] = false end
  local count = 0
  for i = 2, limit do
    if not composite[i] then
      count = count + 1
      for multiple = i + i, limit, i do composite[multiple] = true end
    end
  end
  return count
end

local total = 0
for round = 0, 400 - 1 do total = total + countPrimes(100000 + round) end
print(total)
