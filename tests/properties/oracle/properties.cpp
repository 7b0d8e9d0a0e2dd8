#include "properties/oracle/properties.h"

#include <algorithm>
#include <span>

#include "compiler/compiler.h"
#include "compiler/source/concat.h"
#include "properties/oracle/evaluator.h"
#include "support/engine_comparison.h"

namespace fool::testing {
namespace {

constexpr int64_t courseWords = 10'000;

struct Subject {
  const std::string& source;
  NamedLanguage language;
  RunOptions options;
  Program program;
  Image image;
  Meaning meaning;
  Result result;  // from the fast engine
};

// Each gives "" if it holds, and otherwise what was seen.
struct Property {
  std::string_view name;
  std::string (*check)(const Subject&);
};

std::string faultOf(const Result& result) {
  return result.status == Status::Fault ? result.diagnostics.back().code : "";
}

bool ranOut(const Result& result) {
  return result.status == Status::Limit || faultOf(result) == "out-of-memory";
}

std::string describe(const Meaning& meaning) {
  const auto text = [](Shown shown) { return shown ? concat(*shown) : "?"; };
  std::string printed;
  for (const Shown shown : meaning.output) printed += text(shown) + " ";
  return concat("output ", printed, "result ", text(meaning.result), " ", meaning.fault);
}

// A run that was cut short on either side need only agree as far as it went.
std::string compare(const Meaning& meaning, const Result& result) {
  const size_t common = std::min(meaning.output.size(), result.output.size());
  bool agrees =
      std::equal(meaning.output.begin(), meaning.output.begin() + common, result.output.begin(),
                 [](Shown shown, int32_t word) { return !shown || *shown == word; });
  if (meaning.complete && !ranOut(result)) {
    agrees = agrees && meaning.output.size() == result.output.size() &&
             meaning.fault == faultOf(result) &&
             (!meaning.result || meaning.result == result.result);
  }
  return agrees ? "" : concat("expected ", describe(meaning), "\nfound ", result.toJson());
}

std::string agreesWithEvaluator(const Subject& subject) {
  return compare(subject.meaning, subject.result);
}

std::string faultsOnlyAsAllowed(const Subject& subject) {
  for (const std::string_view allowed :
       {"", "division-by-zero", "null-dereference", "no-input", "index-out-of-bounds",
        "negative-array-size", "out-of-memory"}) {
    if (faultOf(subject.result) == allowed) return "";
  }
  return subject.result.toJson();
}

std::string sameRecord(const Subject& subject, const RunOptions& options) {
  const std::string expected = subject.result.toJson();
  const std::string found = run(subject.program, options).toJson();
  return found == expected ? "" : concat("expected ", expected, "\nfound ", found);
}

std::string enginesAgree(const Subject& subject) {
  RunOptions options = subject.options;
  options.engine = Engine::Step;
  return sameRecord(subject, options);
}

// Left to itself, the fast engine would only step code that runs as seldom as this does.
std::string translationIsExact(const Subject& subject) {
  EngineComparison how{
      .maxSteps = *subject.options.maxSteps, .input = subject.options.input, .warmUp = 0};
  how.options = {static_cast<Word>(*subject.options.memory),
                 !ranOut(subject.result) && subject.source.size() % 2 == 0};
  return compareEngines(subject.image, how);
}

std::string survivesCollection(const Subject& subject) {
  RunOptions options = subject.options;
  options.gcStress = true;
  // Collecting so often is quadratic, which only a runaway program would notice.
  if (ranOut(subject.result)) *options.maxSteps /= 10;
  return compare(subject.meaning, run(subject.program, options));
}

std::string freesAllButCycles(const Subject& subject) {
  const Meaning& meaning = subject.meaning;
  const Result::Heap& heap = subject.result.heap;
  if (subject.language.language != Language::MiniJava) return "";
  if (!meaning.complete || subject.result.status != Status::Ok) return "";
  if (heap.allocated == meaning.allocated && heap.live == meaning.heldByCycles) return "";
  return concat("expected ", meaning.heldByCycles, " live of ", meaning.allocated, ", found ",
                heap.live, " of ", heap.allocated);
}

// Text carries no frame maps and no types, so a fault may go by another name.
std::string runAssembly(const Subject& subject, bool sanitize) {
  RunOptions options = subject.options;
  options.sanitize = sanitize;
  options.gcStress = !sanitize && !ranOut(subject.result);
  const Result result = run(compileAs(subject.program.assembly(), "svm"), options);
  Meaning meaning = subject.meaning;
  meaning.result = {};
  if (ranOut(subject.result)) meaning.complete = false;
  if (!meaning.fault.empty() && result.status == Status::Fault) meaning.fault = faultOf(result);
  return result.status == Status::CompileError ? result.toJson() : compare(meaning, result);
}

std::string sanitizerIsSilent(const Subject& subject) {
  if (subject.result.status != Status::Ok) return "";
  RunOptions options = subject.options;
  options.sanitize = true;
  return sameRecord(subject, options) + runAssembly(subject, true);
}

constexpr Property ofAnyProgram[] = {
    {"it fails only in the ways that the reference allows", faultsOnlyAsAllowed},
    {"the machine agrees with the evaluator", agreesWithEvaluator},
    {"the two engines agree", enginesAgree},
    {"the fast engine's translation is exact", translationIsExact},
    {"collecting at every allocation changes nothing", survivesCollection},
    {"reference counting frees all but cycles", freesAllButCycles},
    {"its assembly prints the same", [](const Subject& it) { return runAssembly(it, false); }},
    {"the sanitizer is silent", sanitizerIsSilent},
};

std::string endsCleanly(const Subject& subject) {
  const Meaning& meaning = subject.meaning;
  const bool printsAddress = std::count(meaning.output.begin(), meaning.output.end(), Shown{}) > 0;
  const bool leaks = subject.language.language == Language::MiniJava && meaning.heldByCycles > 0;
  const bool clean = subject.result.status == Status::Ok && subject.result.diagnostics.empty() &&
                     meaning.complete && !meaning.output.empty() && !printsAddress && !leaks;
  return clean ? "" : subject.result.toJson();
}

std::string isDetected(const Subject& subject) {
  const Result result = run(Program(subject.source), subject.options);
  return result.status == Status::Ok && result.output == subject.result.output ? ""
                                                                               : result.toJson();
}

std::string fitsTheCourseMachine(const Subject& subject) {
  if (subject.language.language != Language::Lcmc) return "";
  RunOptions options = subject.options;
  options.memory = courseWords;
  // A student's compiler may need more words than ours.
  const auto words = static_cast<int64_t>(subject.image.code.size());
  if (words > courseWords * 4 / 5) return concat(words, " words of code");
  const Result result = run(subject.program, options);
  return result.status == Status::Ok ? "" : result.toJson();
}

constexpr Property ofGeneratedPrograms[] = {
    {"it prints numbers, and ends with no warning, fault or cycle", endsCleanly},
    {"detection picks a language that prints the same", isDetected},
    {"it fits the course's machine", fitsTheCourseMachine},
};

Violation firstViolation(const std::string& source, NamedLanguage language,
                         const RunOptions& options, std::span<const Property> further) {
  const Program program = compileAs(source, language.id);
  if (!program.ok()) return {"it compiles", program.diagnostics().front().rendered};
  const SourceText text(source);
  Problems ignored;
  const CompiledProgram compiled = compile(text, {language.language}, ignored);
  const Subject subject{source,
                        language,
                        options,
                        program,
                        compiled.image,
                        evaluate(compiled.ast, language.language, options.input, *options.maxSteps),
                        run(program, options)};
  for (const auto properties : {std::span<const Property>(ofAnyProgram), further}) {
    for (const Property& property : properties) {
      const std::string details = property.check(subject);
      if (!details.empty()) return {std::string(property.name), details};
    }
  }
  return {};
}

}  // namespace

Program compileAs(std::string_view source, std::string_view language) {
  return Program(source, {.language = std::string(language)});
}

RunOptions boundedRun(int64_t maxSteps) {
  return {.memory = maxSteps / 4, .maxSteps = maxSteps, .input = {7, -3, 0, 12}};
}

Violation checkAnyProgram(const std::string& source, NamedLanguage language,
                          const RunOptions& options) {
  return firstViolation(source, language, options, {});
}

Violation checkGeneratedProgram(const std::string& source, NamedLanguage language) {
  return firstViolation(source, language, boundedRun(), ofGeneratedPrograms);
}

}  // namespace fool::testing
