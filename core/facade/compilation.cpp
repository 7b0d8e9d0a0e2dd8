#include "facade/compilation.h"

#include <algorithm>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/render.h"
#include "tools/detect/detection.h"
#include "tools/detect/settings.h"

namespace fool {
namespace {

constexpr int64_t memoryForSource = 10'000'000;
constexpr int64_t memoryForAssembly = 10'000;  // other compilers build this size into their code

Problem unknownLanguage(std::string_view id, Span span) {
  std::string known;
  for (const Dialect& dialect : dialects) known += concat(known.empty() ? "" : ", ", dialect.id);
  return {Code::BadSetting, span, concat("there is no language `", printable(id), "`"),
          "the languages are " + known};
}

// The language that was asked for, by option or else by comment, if any.
const Dialect* chosenDialect(std::string_view option, const Settings& settings,
                             Problems& problems) {
  const std::string_view id = option.empty() ? settings.language : option;
  const Dialect* dialect = findDialect(id);
  if (dialect == nullptr && !id.empty()) {
    problems.report(unknownLanguage(id, option.empty() ? settings.languageSpan : Span{}));
  }
  return dialect;
}

// Nothing but blanks and the comments that all languages have, or explain.
bool isEmpty(std::string_view text) {
  for (uint32_t offset = skipBlanks(text, 0); offset < text.size();) {
    const std::string_view opener = text.substr(offset, 2);
    if (opener != "/*" && opener != "//") return false;
    const size_t end = opener == "/*" ? text.find("*/", offset + 2) : text.find('\n', offset);
    if (end == std::string_view::npos) return opener == "//";
    offset = skipBlanks(text, static_cast<uint32_t>(end) + (opener == "/*" ? 2 : 1));
  }
  return true;
}

}  // namespace

Compilation::Compilation(std::string_view bytes, CompileOptions compileOptions)
    : options(std::move(compileOptions)), source(bytes.size() > maxSourceBytes ? "" : bytes) {
  Problems refusals;
  if (bytes.size() > maxSourceBytes) {
    refusals.report({Code::SourceTooLarge,
                     {},
                     concat("the source is larger than the limit of ", maxSourceBytes >> 20, " MB"),
                     "check that this is the file you meant"});
  }
  const Settings settings = readSettings(source, refusals);
  if (settings.memory && (*settings.memory < 1 || *settings.memory > maxMemoryWords)) {
    refusals.report({Code::BadSetting, settings.memorySpan, "the machine cannot have this memory",
                     concat("its size is from 1 to ", maxMemoryWords, " words")});
  }
  const Dialect* chosen = chosenDialect(options.language, settings, refusals);
  if (!refusals.hasErrors() && isEmpty(source.text())) {
    const bool isBlank = skipBlanks(source.text(), 0) == source.text().size();
    refusals.report({Code::EmptySource,
                     {},
                     isBlank ? "the file is empty" : "the file is empty, but for comments",
                     "check that the program was saved, or that its compiler wrote to this file"});
  }

  Phases& phases = *this;
  if (refusals.hasErrors()) {
    phases = {
        {}, chosen != nullptr ? chosen : &likeliestDialect(options.fileName), refusals.sorted()};
  } else if (chosen != nullptr) {
    phases = runPhases(source, *chosen, {.originalGrouping = options.originalGrouping});
  } else {
    phases = detectLanguage(source, options.fileName, options.originalGrouping);
  }

  memory = isAssembly() && dialect->flavour != Flavour::Pgdp ? memoryForAssembly : memoryForSource;
  if (settings.memory && !refusals.hasErrors()) memory = *settings.memory;
  for (Problem& problem : problems) {
    mentionRepeats(problem, source);
    diagnostics.push_back(describe(problem));
  }
}

Range Compilation::rangeOf(Span span) const {
  const Position begin = source.position(span.begin);
  const Position end = source.position(span.end);
  return {begin.line, begin.column, end.line, end.column};
}

Diagnostic Compilation::describe(const Problem& problem) const {
  constexpr const char* stageNames[] = {"syntax", "check", "runtime"};
  const CodeInfo& info = infoOf(problem.code);
  Diagnostic diagnostic{.severity = info.severity == Severity::Error ? "error" : "warning",
                        .stage = stageNames[static_cast<int>(info.stage)],
                        .code = std::string(info.id),
                        .message = problem.message,
                        .help = problem.help,
                        .range = rangeOf(problem.span),
                        .rendered = render(problem, source, options.fileName, options.colour)};
  for (const Note& note : problem.notes) {
    diagnostic.notes.push_back({note.message, rangeOf(note.span)});
  }
  for (const Call& call : problem.trace) {
    diagnostic.trace.push_back({call.function, rangeOf(call.span), call.omittedAfter});
  }
  return diagnostic;
}

MachineOptions Compilation::machineOptions(const RunOptions& runOptions) const {
  const int64_t words = std::clamp<int64_t>(runOptions.memory.value_or(memory), 1, maxMemoryWords);
  return {.memoryWords = static_cast<Word>(words), .gcStress = runOptions.gcStress};
}

}  // namespace fool
