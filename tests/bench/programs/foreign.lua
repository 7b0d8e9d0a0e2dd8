local function less(a, b) return a < b end
local function tak(x, y, z)
  if not less(y, x) then return z end
  return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y))
end
print(tak(32, 20, 11))
