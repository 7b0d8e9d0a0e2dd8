local function fold(f, combine, low, high)
  if low == high then return f(low) end
  local middle = (low + high) // 2
  return combine(fold(f, combine, low, middle), fold(f, combine, middle + 1, high))
end
local function plus(a, b) return a + b end
local function larger(a, b) return a >= b and a or b end
local function row(i)
  local function distance(j) return i >= j and i - j or j - i end
  local function product(j) return (i * j) // 1000 end
  return fold(distance, plus, 1, 3000) // 1000 + fold(product, larger, 1, 3000)
end
print(fold(row, plus, 1, 3000))
