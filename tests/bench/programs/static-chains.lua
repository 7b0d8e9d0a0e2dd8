local function ball(radius)
  local limit = radius * radius
  local function overW(w)
    local function overX(x)
      local function overY(y)
        local function overZ(z)
          if z > radius then return 0 end
          return (w * w + x * x + y * y + z * z <= limit and 1 or 0) + overZ(z + 1)
        end
        if y > radius then return 0 end
        return overZ(-radius) + overY(y + 1)
      end
      if x > radius then return 0 end
      return overY(-radius) + overX(x + 1)
    end
    if w > radius then return 0 end
    return overX(-radius) + overW(w + 1)
  end
  return overW(-radius)
end
print(ball(36))
