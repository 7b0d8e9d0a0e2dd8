#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "checkup/compiler_under_test.h"
#include "checkup/java/java_file.h"

namespace fool::cli::checkup {

// What is in the folder of a compiler built on the course's skeleton. It is only ever read.
struct Project {
  // Throws UsageError if the folder holds no such compiler.
  explicit Project(const std::string& folder);

  // For the stages from Tree on.
  const JavaFile& phase(Stage stage) const;
  // The packages in which the sources expect the classes generated from a grammar.
  std::set<std::string> packagesFor(const JavaFile& grammar) const;
  // The MEMSIZE that its code generator knows.
  std::optional<int64_t> memory() const;
  // The Java version that its IDE or build files ask for; 0 if they do not say.
  int declaredJava() const;

  std::vector<JavaFile> sources;  // one for each class, also those that ANTLR generated
  std::vector<JavaFile> grammars;
  std::vector<std::string> jars;
  std::vector<std::string> settings;
  std::string choice;  // which compiler was taken, if the folder holds several

 private:
  void findPhases();

  std::string anchor_;  // the code generator's file
  std::array<size_t, 4> phases_{};
};

// Of two paths, how many characters they share up to a `/`.
size_t nearness(std::string_view one, std::string_view other);

}  // namespace fool::cli::checkup
