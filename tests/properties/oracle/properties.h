#pragma once

// What must hold of every program that compiles. The property tests try generated and mutated
// programs, and the fuzz targets whatever they come up with.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/syntax/language.h"
#include "fool/fool.h"

namespace fool::testing {

struct NamedLanguage {
  Language language;
  std::string_view id;
};

inline constexpr NamedLanguage sourceLanguages[] = {
    {Language::Fool17, "fool17"},     {Language::Fool18, "fool18"}, {Language::Lcmc, "lcmc"},
    {Language::MiniJava, "minijava"}, {Language::Appel, "appel"},
};

Program compileAs(std::string_view source, std::string_view language);
// With a little input. No generated program reaches the default limits.
RunOptions boundedRun(int64_t maxSteps = 200'000);

struct Violation {
  std::string property;  // empty if all hold
  std::string details;
};

// The first property that fails. Those of a generated program include those of any other.
Violation checkAnyProgram(const std::string& source, NamedLanguage language,
                          const RunOptions& options);
Violation checkGeneratedProgram(const std::string& source, NamedLanguage language);

}  // namespace fool::testing
