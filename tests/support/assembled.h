#pragma once

#include <optional>
#include <string_view>

#include "support/catch.h"
#include "tools/pgdp/pgdp.h"

namespace fool::testing {

// For assembly that has no errors.
inline Image assembled(std::string_view text, std::optional<Flavour> flavour = std::nullopt) {
  Problems problems;
  Image image = pgdp::assembleForEitherMachine(SourceText(text), flavour, problems);
  if (problems.hasErrors()) FAIL(problems.sorted().front().message << " in: " << text);
  return image;
}

}  // namespace fool::testing
