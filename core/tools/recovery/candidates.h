#pragma once

// The repairs that are worth an attempt, each list with the likeliest first.

#include <vector>

#include "tools/recovery/repair.h"

namespace fool {

// How far before a failure smallRepairs() looks.
inline constexpr size_t repairLookBehind = 6;

// A missing or surplus brace can show up pages later. Indentation tells where it is.
std::vector<Repair> braceRepairs(const FailureSite& site);

// Adding, removing or replacing one token near the failure, or adding a pair of brackets.
std::vector<Repair> smallRepairs(const FailureSite& site);

// Giving up on an expression or an item around the failure, shortest first.
std::vector<Repair> skips(const FailureSite& site);

}  // namespace fool
