#pragma once

#include <string_view>

namespace fool::cli {

// How each course's own tools work, where suites and students' compilers depend on it.
struct CourseConventions {
  std::string_view language;
  std::string_view assembly;  // the flavour its compilers emit
  bool suitesShowLastLine;    // of the output, and no more
  std::string_view simplestProgram;
};

// In the order in which they are preferred for a suite.
inline constexpr CourseConventions courses[] = {
    {"fool17", "svm", true, "print(1);"},
    {"fool18", "svm18", false, "let int x = 1; in print(x);"},
    {"lcmc", "svm", false, "print(1);"},
    {"minijava", "svm", false, "int main() { write(1); return 0; }"},
    {"appel", "svm", false,
     "class Main { public static void main(String[] a) { System.out.println(1); } }"},
};

// None for assembly.
inline const CourseConventions* conventionsOf(std::string_view language) {
  for (const CourseConventions& conventions : courses) {
    if (conventions.language == language) return &conventions;
  }
  return nullptr;
}

}  // namespace fool::cli
