local function build(depth)
  if depth == 0 then return {} end
  return { build(depth - 1), build(depth - 1) }
end
local function size(tree)
  if not tree[1] then return 1 end
  return 1 + size(tree[1]) + size(tree[2])
end
local function churn(times, depth)
  local total = 0
  for _ = 1, times do total = total + size(build(depth)) end
  return total
end

local kept = build(16)
print(churn(4000, 8))
print(churn(500, 12))
print(churn(120, 15))
print(size(kept))
