// Every code of the registry has an explanation in docs/errors/, whose two examples do as they say.

#include <map>
#include <sstream>

#include "compiler/source/diagnostic.h"
#include "diagnostics/project_files.h"
#include "support/catch.h"

namespace {

struct Example {
  std::string role;  // "wrong" or "corrected"
  std::string source;
  fool::CompileOptions compile;
  fool::RunOptions run{.maxSteps = 50'000'000};
  int repeat = 1;
};

struct Explanation {
  std::string prose;
  std::vector<Example> examples;
};

// From a fence's info string, such as "svm wrong sanitize".
Example exampleFor(const std::string& info) {
  Example example;
  std::istringstream words(info);
  words >> example.compile.language >> example.role;
  if (example.compile.language == "text") example.compile.language.clear();  // it is detected
  for (std::string flag; words >> flag;) {
    const std::string value = flag.substr(flag.find('=') + 1);
    if (flag == "sanitize") {
      example.run.sanitize = true;
    } else if (flag.starts_with("max-steps=")) {
      example.run.maxSteps = std::stoll(value);
    } else if (flag.starts_with("repeat=")) {
      example.repeat = std::stoi(value);
    } else {
      FAIL("unknown flag in ```" << info);
    }
  }
  return example;
}

std::map<std::string, Explanation> readExplanations() {
  std::map<std::string, Explanation> explanations;
  for (const ProjectFile& page : filesIn("docs/errors")) {
    Explanation preamble;
    Explanation* current = &preamble;
    bool inFence = false;
    std::istringstream lines(page.text);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("```")) {
        inFence = !inFence;
        if (inFence) current->examples.push_back(exampleFor(line.substr(3)));
      } else if (inFence) {
        current->examples.back().source += line + "\n";
      } else if (line.starts_with("## ")) {
        INFO(line);
        REQUIRE(explanations.count(line.substr(3)) == 0);
        current = &explanations[line.substr(3)];
      } else {
        current->prose += line;
      }
    }
  }
  return explanations;
}

// Repeats each stretch between « and ».
std::string expanded(const Example& example) {
  const std::string open = "«";
  const std::string close = "»";
  std::string source;
  size_t done = 0;
  for (size_t begin = 0; (begin = example.source.find(open, done)) != std::string::npos;) {
    source += example.source.substr(done, begin - done);
    begin += open.size();
    const size_t end = example.source.find(close, begin);
    REQUIRE(end != std::string::npos);
    for (int i = 0; i < example.repeat; ++i) source.append(example.source, begin, end - begin);
    done = end + close.size();
  }
  return source + example.source.substr(done);
}

void checkExample(const Example& example, const std::string& code) {
  const fool::Result result =
      fool::run(fool::Program(expanded(example), example.compile), example.run);
  INFO(example.role << ":\n" << example.source << rendered(result.diagnostics));
  if (example.role == "wrong") {
    CHECK(std::any_of(result.diagnostics.begin(), result.diagnostics.end(),
                      [&](const fool::Diagnostic& found) { return found.code == code; }));
  } else {
    CHECK(result.status == fool::Status::Ok);
    CHECK(result.diagnostics.empty());
  }
}

}  // namespace

TEST_CASE("every code is explained, with a wrong and a corrected example") {
  std::map<std::string, Explanation> explanations = readExplanations();
  for (const fool::CodeInfo& info : fool::codeTable) {
    const std::string code(info.id);
    INFO(code);
    const Explanation explanation = explanations[code];
    explanations.erase(code);
    CHECK_FALSE(explanation.prose.empty());

    std::map<std::string, int> roles;
    for (const Example& example : explanation.examples) {
      ++roles[example.role];
      if (example.role == "wrong" || example.role == "corrected") checkExample(example, code);
    }
    CHECK(roles["wrong"] > 0);
    CHECK(roles["corrected"] > 0);
  }
  for (const auto& entry : explanations) FAIL_CHECK("no such code: " << entry.first);
}
