// Measures error recovery: how well a program with one token deleted is diagnosed.

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <map>
#include <random>
#include <sstream>

#include "diagnostics/project_files.h"
#include "support/catch.h"

namespace {

struct PlacedToken {
  int line;
  size_t offset;
  std::string text;
};

size_t offsetOf(const std::string& source, int line, int column) {
  size_t offset = 0;
  while (--line > 0) offset = source.find('\n', offset) + 1;
  while (--column > 0) {
    do {
      ++offset;
    } while ((source[offset] & 0xC0) == 0x80);
  }
  return offset;
}

// None for assembly.
std::vector<PlacedToken> tokensOf(const fool::Program& program, const std::string& source) {
  std::istringstream dump(program.dump(fool::Phase::Tokens, false).value_or(""));
  std::vector<PlacedToken> tokens;
  int line = 0;
  int column = 0;
  char colon = 0;
  for (std::string kind, text; dump >> line >> colon >> column >> kind >> text;) {
    tokens.push_back({line, offsetOf(source, line, column), text});
  }
  return tokens;
}

struct Score {
  int broken = 0;
  int wellDiagnosed = 0;
  int withEcho = 0;  // an error of names or types beside the syntax error

  double percent() const { return 100.0 * wellDiagnosed / broken; }
};

// Scores by language. It deletes `samples` random tokens of each example in turn, or with 0 all.
std::map<std::string, Score> measureDeletions(size_t samples, std::ostream& misses) {
  std::mt19937 random(1);
  std::map<std::string, Score> scores;
  for (const ProjectFile& example : filesIn("examples")) {
    const fool::CompileOptions options{.fileName = example.name};
    const fool::Program intact(example.text, options);
    if (!intact.ok()) continue;
    const std::vector<PlacedToken> tokens = tokensOf(intact, example.text);

    for (size_t i = 0; !tokens.empty() && i < (samples == 0 ? tokens.size() : samples); ++i) {
      const PlacedToken& token = tokens[samples == 0 ? i : random() % tokens.size()];
      std::string source = example.text;
      source.erase(token.offset, token.text.size());
      const std::vector<fool::Diagnostic> errors = errorsOf(fool::Program(source, options));
      if (errors.empty()) continue;

      const bool isGood = errors.size() <= 2 && std::abs(errors[0].range.line - token.line) <= 1;
      const auto has = [&](const char* stage) {
        return std::any_of(errors.begin(), errors.end(),
                           [&](const auto& error) { return error.stage == stage; });
      };
      const bool hasEcho = has("syntax") && has("check");
      for (const std::string_view key : {intact.language(), std::string_view("all")}) {
        Score& score = scores[std::string(key)];
        ++score.broken;
        score.wellDiagnosed += isGood ? 1 : 0;
        score.withEcho += hasEcho ? 1 : 0;
      }
      if (isGood && !hasEcho) continue;
      misses << "== " << example.name << " without `" << token.text << "` in line " << token.line
             << "\n"
             << rendered(errors);
    }
  }
  return scores;
}

}  // namespace

TEST_CASE("a deleted token gives at most two errors, the first within a line of it") {
  std::ostringstream misses;
  const std::map<std::string, Score> scores = measureDeletions(30, misses);
  INFO(misses.str());
  REQUIRE(scores.size() == 6);
  for (const auto& entry : scores) {
    INFO(entry.first);
    CHECK(entry.second.broken >= 80);
    CHECK(entry.second.percent() >= 90);
  }
  CHECK(100 * scores.at("all").withEcho <= scores.at("all").broken);
}

// Hidden, because it is slow: `test_diagnostics "[every-deletion]"` prints the documented figure.
TEST_CASE("every token of every example, deleted in turn", "[.every-deletion]") {
  for (const auto& entry : measureDeletions(0, std::cout)) {
    const Score& score = entry.second;
    std::cout << entry.first << ": " << score.wellDiagnosed << " of " << score.broken << ", "
              << score.percent() << "%; " << score.withEcho << " with an echo\n";
    CHECK(score.percent() >= 90);
  }
}
