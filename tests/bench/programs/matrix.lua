local function matrix(n, seed)
  local rows = {}
  for i = 1, n do
    local row = {}
    for j = 1, n do row[j] = ((i - 1) * seed + j - 1) % 10 end
    rows[i] = row
  end
  return rows
end

local n = 440
local a, b, c = matrix(n, 3), matrix(n, 7), matrix(n, 0)
local check = 0
for i = 1, n do
  local row = a[i]
  for j = 1, n do
    local sum = 0
    for k = 1, n do sum = sum + row[k] * b[k][j] end
    c[i][j] = sum
    check = (check * 31 + sum) % 1000003
  end
end
print(check)
