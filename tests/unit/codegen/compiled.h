#pragma once

#include <string>
#include <string_view>

#include "compiler/codegen/codegen.h"
#include "compiler/syntax/parse.h"
#include "compiler/types/check.h"
#include "support/catch.h"

namespace fool {

// A correct program, taken through every phase.
struct Compiled {
  Compiled(Language language, std::string_view text) : source(text) {
    Problems problems;
    ast = parse(source, {language}, problems);
    model = check(ast, rulesOf(language), problems);
    for (const Problem& problem : problems.sorted()) UNSCOPED_INFO(problem.message);
    REQUIRE_FALSE(problems.hasErrors());
    generated = generateCode(ast, model, rulesOf(language));
  }

  const Image& image() const { return generated.image; }
  const DebugInfo& debug() const { return *generated.image.debug; }

  SourceText source;
  Ast ast;
  Model model;
  Generated generated;
};

}  // namespace fool
