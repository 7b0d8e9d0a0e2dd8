local function class()
  local methods = {}
  methods.__index = methods
  return methods
end

local Variable, Number, Sum, Difference, Choice = class(), class(), class(), class(), class()
function Variable:eval(x) return x end
function Number:eval() return self.value end
function Sum:eval(x) return self.left:eval(x) + self.right:eval(x) end
function Difference:eval(x) return self.left:eval(x) - self.right:eval(x) end
function Choice:eval(x)
  if x < self.bound then return self.left:eval(x + 1) end
  return self.right:eval(x - 1)
end

local function build(depth, seed)
  local kind = seed % 5
  if depth == 0 then
    return kind < 2 and setmetatable({ value = kind + 1 }, Number) or setmetatable({}, Variable)
  end
  local function pair(left, right)
    return { left = build(depth - 1, left), right = build(depth - 1, right) }
  end
  if kind < 2 then return setmetatable(pair(seed * 2 + 1, seed + 3), Sum) end
  if kind < 4 then return setmetatable(pair(seed + 1, seed * 3), Difference) end
  local choice = setmetatable(pair(seed + 2, seed + 4), Choice)
  choice.bound = seed
  return choice
end

local tree, total = build(10, 1), 0
for i = 1, 360000 do total = total + tree:eval(i // 3000) end
print(total)
