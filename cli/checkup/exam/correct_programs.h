#pragma once

#include <string_view>
#include <vector>

#include "fool/internal/probing.h"

namespace fool::cli::checkup {

// The correct programs that show whether one trait works.
struct Feature {
  probing::Trait trait;
  std::vector<std::string_view> programs;
};

// One for each trait, in their order. A program uses no later trait, so the first to fail names
// what is broken.
const std::vector<Feature>& features();

}  // namespace fool::cli::checkup
