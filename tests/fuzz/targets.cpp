#include "fuzz/targets.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "compiler/source/concat.h"
#include "exit_status.h"
#include "properties/oracle/properties.h"
#include "suite/judge.h"
#include "suite/program_file.h"
#include "suite/yaml_suite.h"
#include "support/engine_comparison.h"
#include "tools/pgdp/pgdp.h"

namespace fool::testing {
namespace {

constexpr int64_t fuzzSteps = 4000;

struct Finding {
  std::string what;
};

void expect(bool holds, std::string_view what, std::string_view details) {
  if (!holds) throw Finding{concat(what, ":\n", details)};
}

void expectJson(const std::string& text) {
  expect(nlohmann::json::accept(text), "this is not JSON", text);
}

void expectPrintable(const std::string& text) {
  const auto isControl = [](unsigned char byte) {
    return (byte < ' ' && byte != '\n' && byte != '\t') || byte == 0x7f;
  };
  expect(std::none_of(text.begin(), text.end(), isControl), "a terminal would act on this", text);
}

void showEveryPhase(const Program& program) {
  expectJson(program.toJson());
  expect(program.ok() || !program.diagnostics().empty(), "refused without a reason", "");
  for (const Diagnostic& diagnostic : program.diagnostics()) expectPrintable(diagnostic.rendered);
  for (const Phase phase : {Phase::Tokens, Phase::Ast, Phase::Symbols, Phase::Bytecode}) {
    if (const auto text = program.dump(phase, false)) expectPrintable(*text);
    if (const auto json = program.dump(phase, true)) expectJson(*json);
  }
}

// `dice` varies with the input, so that between them the inputs stop everywhere.
void travelInTime(const Program& program, const RunOptions& options, size_t dice) {
  constexpr Window window{.frames = 4, .objects = 6, .words = 12, .output = 4};
  const int64_t end = run(program, options).steps;
  const int64_t middle = static_cast<int64_t>(dice) % (end + 1);
  Session session(program, options);
  session.seek(middle);
  const std::string first = session.snapshot(window);
  expectJson(first);

  session.move(static_cast<Motion>(dice % 5), Direction::Forward);
  session.seek(end + 1);
  expectJson(session.snapshot(window));
  expectJson(session.timeline());
  session.move(static_cast<Motion>(dice / 5 % 5), Direction::Backward);
  session.seekLastWrite(static_cast<int32_t>(*options.memory - static_cast<int64_t>(dice % 8)));
  session.seek(middle);
  const std::string again = session.snapshot(window);
  expect(again == first, "going back gave another state", concat(first, "\n", again));

  Run traced(program, options);
  std::string lines;
  for (int step = 0; step < 10; ++step) traced.trace(false, lines);
  expectPrintable(lines);
}

void fuzzSource(NamedLanguage language, std::string_view bytes) {
  const Program program = compileAs(bytes, language.id);
  showEveryPhase(program);
  if (bytes.size() % 4 == 0) showEveryPhase(Program(bytes, {.originalGrouping = true}));
  if (!program.ok()) return;
  const Violation violation = checkAnyProgram(std::string(bytes), language, boundedRun(fuzzSteps));
  expect(violation.property.empty(), "it is not true that " + violation.property,
         violation.details);
  travelInTime(program, boundedRun(fuzzSteps), bytes.size());
}

// Without a flavour, it is one of the SVM's.
void fuzzAssembly(std::optional<Flavour> flavour, std::string_view bytes) {
  const Program program = compileAs(bytes, flavour == Flavour::Pgdp ? "pgdp" : "svm");
  showEveryPhase(program);
  if (!program.ok()) return;

  RunOptions options = boundedRun(fuzzSteps);
  // Some programs have the course's size built in, and others should run out.
  options.memory = bytes.size() % 2 == 0 ? 10'000 : 250;
  options.gcStress = bytes.size() % 3 == 0;
  const SourceText source(bytes);
  Problems none;
  EngineComparison how;
  how.options = {static_cast<Word>(*options.memory), options.gcStress};
  how.maxSteps = fuzzSteps;
  const std::string difference =
      compareEngines(pgdp::assembleForEitherMachine(source, flavour, none), how);
  expect(difference.empty(), "the engines differ", difference);

  for (const bool sanitize : {false, true}) {
    options.sanitize = sanitize;
    const Result result = run(program, options);
    expectJson(result.toJson());
    for (const Diagnostic& diagnostic : result.diagnostics) expectPrintable(diagnostic.rendered);
    travelInTime(program, options, bytes.size());
  }

  const Result direct = run(program, options);
  if (flavour != Flavour::Pgdp || direct.status != Status::Ok) return;
  options.sanitize = false;
  const Result built = run(Program(program.assembly(), {}), options);
  expect(built.status == Status::Ok && built.output == direct.output,
         "the translation's text does something else", program.assembly());
}

// The bytes are read both as a YAML suite and as a program with expectations in its comments.
void fuzzSuite(std::string_view bytes) {
  cli::Suite suite;
  try {
    suite = cli::readYamlSuite(bytes, {.fileName = "suite.yml"});
  } catch (const cli::UsageError& error) {
    const std::string_view message = error.what();
    expect(message.starts_with("suite.yml:"), "the error has no place", message);
  }
  suite.cases.push_back(cli::readProgramCase(std::string(bytes), {}));
  for (const cli::Case& test : suite.cases) {
    const cli::Verdict verdict = cli::judge(test, boundedRun(fuzzSteps));
    expect(verdict.kind == cli::Verdict::Kind::Passed || !verdict.reason.empty(),
           "a case failed without a reason", test.name);
  }
}

}  // namespace

std::string fuzz(std::string_view target, std::string_view bytes) {
  try {
    for (const NamedLanguage language : sourceLanguages) {
      if (target == language.id) fuzzSource(language, bytes);
    }
    if (target == "assembly") fuzzAssembly(std::nullopt, bytes);
    if (target == "pgdp") fuzzAssembly(Flavour::Pgdp, bytes);
    if (target == "suite") fuzzSuite(bytes);
  } catch (const Finding& finding) {
    return finding.what;
  }
  return "";
}

}  // namespace fool::testing
