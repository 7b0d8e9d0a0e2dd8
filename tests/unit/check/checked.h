#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/text.h"
#include "compiler/syntax/parse.h"
#include "compiler/types/typing.h"
#include "support/catch.h"
#include "tools/recovery/damaged_program.h"
#include "tools/recovery/habits.h"

namespace fool::testing {

// A program that parses, and what the checker makes of it.
struct Checked {
  Checked(Language language, std::string_view text) : source(text) {
    Problems found;
    ast = parse(source, withRecovery(language), found);
    INFO(text);
    REQUIRE_FALSE(found.hasErrors());
    names = resolveNames(ast, rulesOf(language), found, adviceOnWord);
    typing = checkTypes(ast, names, rulesOf(language), found);
    problems = found.sorted();
  }

  // Each problem as code(the text it underlines).
  std::string summary() const {
    std::string text;
    for (const Problem& problem : problems) {
      text.append(text.empty() ? "" : " ").append(infoOf(problem.code).id);
      text.append("(").append(source.slice(problem.span)).append(")");
    }
    return text;
  }

  SourceText source;
  Ast ast;
  Names names;
  Typing typing;
  std::vector<Problem> problems;
};

struct CheckRow {
  std::string program;
  std::string problems;  // empty if it is accepted
};

inline void checkRows(Language language, const std::string& prelude,
                      const std::vector<CheckRow>& rows) {
  for (const CheckRow& row : rows) {
    INFO(row.program);
    CHECK(Checked(language, prelude + row.program).summary() == row.problems);
  }
}

}  // namespace fool::testing
