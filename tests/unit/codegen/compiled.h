#pragma once

#include <string>
#include <string_view>

#include "compiler/compiler.h"
#include "support/catch.h"

namespace fool {

// A correct program, taken through every phase.
struct Compiled : CompiledProgram {
  Compiled(Language language, std::string_view text) : source(text) {
    Problems problems;
    CompiledProgram::operator=(compile(source, {language}, problems));
    for (const Problem& problem : problems.sorted()) UNSCOPED_INFO(problem.message);
    REQUIRE_FALSE(problems.hasErrors());
  }

  const DebugInfo& debug() const { return *image.debug; }

  SourceText source;
};

}  // namespace fool
