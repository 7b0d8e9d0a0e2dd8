#pragma once

// Debian 12 ships Catch2 2, newer systems ship Catch2 3. Their matchers have other names, so tests
// use those below.
#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>

using Catch::Matchers::ContainsSubstring;
#else
#include <catch2/catch.hpp>

// NOLINTNEXTLINE(readability-identifier-naming): as Catch2 3 spells it
inline auto ContainsSubstring(const std::string& part) {
  return Catch::Matchers::Contains(part);
}
#endif

using Catch::Matchers::EndsWith;
using Catch::Matchers::Equals;
