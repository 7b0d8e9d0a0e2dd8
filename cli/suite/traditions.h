#pragma once

#include <string_view>

namespace fool::cli {

// How each course's own tools work, where suites and students' compilers depend on it.
struct Tradition {
  std::string_view language;
  std::string_view assembly;  // the flavour its compilers emit
  bool suitesShowLastLine;    // of the output, and no more
};

// In the order in which they are preferred for a suite.
inline constexpr Tradition traditions[] = {
    {"fool17", "svm", true},
    {"fool18", "svm18", false},
    {"lcmc", "svm", false},
    {"minijava", "svm", false},
};

// None for assembly.
inline const Tradition* traditionOf(std::string_view language) {
  for (const Tradition& tradition : traditions) {
    if (tradition.language == language) return &tradition;
  }
  return nullptr;
}

}  // namespace fool::cli
