#pragma once

#include <optional>
#include <string_view>

#include "machine/assembler.h"
#include "support/catch.h"

namespace fool::testing {

// For assembly that has no errors.
inline Image assembled(std::string_view text, std::optional<Flavour> flavour = std::nullopt) {
  Problems problems;
  Image image = assemble(SourceText(text), flavour, problems);
  if (problems.hasErrors()) FAIL(problems.sorted().front().message << " in: " << text);
  return image;
}

}  // namespace fool::testing
