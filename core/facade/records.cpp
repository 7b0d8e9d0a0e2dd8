#include "facade/records.h"

#include <algorithm>

#include "compiler/rules.h"
#include "compiler/source/concat.h"
#include "tools/detect/dialect.h"

namespace fool {
namespace {

// Of the next instruction, or of the last if there is none.
Span nextSpan(const Machine& machine) {
  const Image& image = machine.image();
  if (image.code.empty()) return {};
  return image.siteAt(std::min(machine.registers().ip, image.size() - 1)).span;
}

std::string statisticsOf(const Result& result, bool countsReferences) {
  const Result::Heap& heap = result.heap;
  std::string text = concat("steps:       ", result.steps, "\nallocated:   ", heap.allocated,
                            "\nfreed:       ", heap.freed, "\n");
  if (!countsReferences) {
    return concat(text, "live:        ", heap.live, "\ncollections: ", heap.collections, "\n");
  }
  if (result.status != Status::Ok) return concat(text, "live:        ", heap.live, "\n");
  return concat(text, "leaked:      ", heap.live,
                heap.live > 0 ? " (in reference cycles, or held by them)\n" : "\n");
}

}  // namespace

std::string_view nameOf(Status status) {
  constexpr std::string_view names[] = {"ok", "compile-error", "fault", "limit"};
  return names[static_cast<int>(status)];
}

void writeRange(JsonWriter& json, const Range& range) {
  json.key("line").number(range.line).key("column").number(range.column);
  json.key("endLine").number(range.endLine).key("endColumn").number(range.endColumn);
}

void writeDiagnostic(JsonWriter& json, const Diagnostic& diagnostic, std::string_view file) {
  json.beginObject().key("severity").string(diagnostic.severity);
  if (!file.empty()) json.key("file").string(file);
  json.key("stage").string(diagnostic.stage).key("code").string(diagnostic.code);
  json.key("message").string(diagnostic.message).key("help").string(diagnostic.help);
  writeRange(json, diagnostic.range);
  json.key("notes").beginArray();
  for (const Diagnostic::Note& note : diagnostic.notes) {
    writeRange(json.beginObject().key("message").string(note.message), note.range);
    json.endObject();
  }
  json.endArray().key("trace").beginArray();
  for (const Diagnostic::Call& call : diagnostic.trace) {
    writeRange(json.beginObject().key("function").string(call.function), call.range);
    json.key("omittedAfter").number(call.omittedAfter).endObject();
  }
  json.endArray().key("rendered").string(diagnostic.rendered).endObject();
}

void writeDiagnostics(JsonWriter& json, const std::vector<Diagnostic>& diagnostics) {
  json.key("diagnostics").beginArray();
  for (const Diagnostic& diagnostic : diagnostics) writeDiagnostic(json, diagnostic);
  json.endArray();
}

Problem stepLimitProblem(const Machine& machine) {
  return {Code::StepLimit, nextSpan(machine),
          concat("stopped at the limit of ", counted(machine.steps(), "step")),
          "the program may loop for ever; if it only needs longer, raise the limit"};
}

Problem outputLimitProblem(const Machine& machine) {
  return {Code::OutputLimit, nextSpan(machine),
          concat("stopped at the limit of ", maxHeldOutput, " lines of output"),
          "this much is held in memory at most; `fool run` without `--json` has no such limit"};
}

std::optional<int32_t> resultOf(const Machine& machine) {
  const auto& debug = machine.image().debug;
  if (machine.state() != Machine::State::Halted || !debug || !debug->hasResult) return {};
  const Word top = machine.registers().sp;
  if (top == machine.memoryWords()) return {};
  return machine.load(top);
}

std::string Result::toJson() const {
  JsonWriter json;
  json.beginObject().key("status").string(nameOf(status)).key("language").string(language);
  json.key("output").beginArray();
  for (const int32_t value : output) json.number(value);
  json.endArray().key("result");
  result ? json.number(*result) : json.null();
  json.key("steps").number(steps).key("heap").beginObject();
  json.key("allocated").number(heap.allocated).key("freed").number(heap.freed);
  json.key("live").number(heap.live).key("collections").number(heap.collections).endObject();
  writeDiagnostics(json, diagnostics);
  return json.endObject().take();
}

std::string Result::summary(bool withStatistics) const {
  if (status == Status::CompileError) return {};
  const Dialect* dialect = findDialect(language);
  const Rules rules =
      dialect != nullptr && dialect->language ? rulesOf(*dialect->language) : Rules{};
  std::string text;
  if (result && rules.startsAtMain) {
    text = concat("main returned ", *result, "\n");
  } else if (result && !printed && output.empty()) {
    text = concat("result: ", *result, "\n");
  }
  if (withStatistics) text += statisticsOf(*this, rules.objectModel == ObjectModel::Counted);
  return text;
}

}  // namespace fool
