#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "compiler/source/concat.h"
#include "compiler/syntax/parse.h"
#include "tools/dump/syntax_dump.h"
#include "tools/recovery/damaged_program.h"

inline constexpr fool::Language fool17 = fool::Language::Fool17;
inline constexpr fool::Language fool18 = fool::Language::Fool18;
inline constexpr fool::Language lcmc = fool::Language::Lcmc;
inline constexpr fool::Language miniJava = fool::Language::MiniJava;
inline constexpr fool::Language appel = fool::Language::Appel;

struct Parsed {
  Parsed(const std::string& text, const fool::ParseOptions& options, bool recovers = true)
      : source(text) {
    fool::Problems found;
    const auto mending = fool::withRecovery(options.language, options.originalGrouping);
    ast = fool::parse(source, recovers ? mending : options, found);
    problems = found.sorted();
    ok = !found.hasErrors();
  }
  Parsed(const Parsed&) = delete;

  // "1:5 message", a line for each problem.
  std::string report() const {
    std::string text;
    for (const fool::Problem& problem : problems) {
      const fool::Position at = source.position(problem.span.begin);
      text += fool::concat(text.empty() ? "" : "\n", at.line, ":", at.column, " ", problem.message);
      if (!problem.repeats.empty()) text += fool::concat(" x", problem.repeats.size() + 1);
    }
    return text;
  }

  // The dump on one line, as in "Block(Return(+(1 x)))".
  std::string tree() const {
    std::istringstream dump(fool::dumpAst(source, ast, false));
    std::string text;
    size_t depth = 1;
    std::string line;
    for (std::getline(dump, line); std::getline(dump, line);) {
      const size_t indent = line.find_first_not_of(' ');
      std::string label = line.substr(indent, line.find("  @") - indent);
      for (const std::string obvious : {"Int ", "Bool ", "Name ", "Unary ", "Binary "}) {
        if (label.starts_with(obvious)) label.erase(0, obvious.size());
      }
      if (!text.empty())
        text += indent / 2 > depth ? "(" : std::string(depth - indent / 2, ')') + " ";
      text += label;
      depth = indent / 2;
    }
    return text + std::string(depth - 1, ')');
  }

  fool::SourceText source;
  fool::Ast ast;
  std::vector<fool::Problem> problems;
  bool ok = false;
};

inline std::string repeated(const std::string& text, int times) {
  std::string all;
  for (int i = 0; i < times; ++i) all += text;
  return all;
}
