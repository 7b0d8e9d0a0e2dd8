#include "facade/comparison.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/source/render.h"
#include "facade/records.h"
#include "machine/listing.h"
#include "tools/compare/source_names.h"

namespace fool {
namespace {

using comparison::Comparator;
using comparison::Ending;

constexpr int64_t defaultStepLimit = 100'000'000;

int lineOfInstruction(const Compilation& assembly, Word address) {
  return assembly.source.position(assembly.image.siteAt(address).span.begin).line;
}

// With its labels. A function's ending is placed at its last character, but is no expression's.
std::string ourCodeFor(const Compilation& source, Span span, bool isExpression) {
  constexpr int mostLines = 200;
  std::string text;
  int lines = 0;
  RoutineId ending;
  const auto& items = source.image.items;
  const auto is = [&](size_t index, Op op) {
    return index < items.size() && items[index].kind == Item::Kind::Instruction &&
           items[index].op == op;
  };
  for (size_t index = 0; index < items.size(); ++index) {
    const Item& item = items[index];
    // The course's `stm ltm ltm` only copies a word, in the middle of a call.
    if (is(index, Op::Sra) || (is(index, Op::Srv) && !is(index + 1, Op::Lrv)))
      ending = item.site.routine;
    if (!comparison::contains(span, item.site.span) ||
        (isExpression && item.site.routine == ending))
      continue;
    if (++lines > mostLines) return text + "...\n";
    text += itemText(source.image, item) + "\n";
  }
  return text;
}

// Its words in the code, or else the instructions that lay it on the heap.
std::string ourTableOf(const Compilation& source, ClassId id) {
  const Image& image = source.image;
  const Shape& shape = image.debug->shapes[ShapeId{id.index}];
  if (!shape.table) return ourCodeFor(source, source.ast.classes[id].name.span, false);
  std::string text = concat(image.labels[shape.table].name, ":\n");
  for (const Shape::Method& method : shape.methods) {
    text += concat(image.labels[image.debug->routines[method.routine].entry].name, "\n");
  }
  return text;
}

Comparison::Difference differenceOf(const Compilation& source, const Compilation& assembly,
                                    const Comparator& comparator) {
  const comparison::Explanation& found = *comparator.difference();
  const bool isExpression = static_cast<bool>(comparator.alignment().originOf(found.guilty).expr);
  const Range guilty = assembly.rangeOf(assembly.image.siteAt(found.guilty).span);
  Comparison::Difference difference{found.cause,
                                    found.message,
                                    found.help,
                                    found.step,
                                    source.rangeOf(found.source),
                                    guilty,
                                    guilty.line,
                                    guilty.line,
                                    ourCodeFor(source, found.source, isExpression)};
  const auto include = [&](Word address) {
    difference.firstLine = std::min(difference.firstLine, lineOfInstruction(assembly, address));
    difference.lastLine = std::max(difference.lastLine, lineOfInstruction(assembly, address));
  };
  if (found.tableOf) {
    difference.ours = ourTableOf(source, found.tableOf);
    for (const Word address : found.tableCode) include(address);
    return difference;
  }
  // A store elsewhere may be at fault, and is then shown alone.
  if (!comparison::contains(found.source, comparator.alignment().originOf(found.guilty).span))
    return difference;
  for (Word address = 0; address < assembly.image.size(); ++address) {
    const bool isPart =
        comparison::contains(found.source, comparator.alignment().originOf(address).span) &&
        comparator.alignment().bodyAt(address) == comparator.alignment().bodyAt(found.guilty);
    if (!isPart || (isExpression && !comparator.alignment().originOf(address).expr)) continue;
    include(address);
  }
  return difference;
}

// One heading, and then the place in each file.
std::string renderDifference(const Compilation& source, const Compilation& assembly,
                             const Comparator& comparator) {
  const comparison::Explanation& found = *comparator.difference();
  const bool colour = source.options.colour;
  const Problem inSource{Code::BadSetting, found.source, found.message};
  Problem inAssembly{Code::BadSetting, assembly.image.siteAt(found.guilty).span, "", found.help};
  const std::optional<Problem>& fault = comparator.run().machine().fault();
  if (fault && infoOf(fault->code).id == found.cause) inAssembly.notes = fault->notes;

  std::string first = render(inSource, source.source, source.options.fileName, colour);
  const std::string_view code = infoOf(Code::BadSetting).id;
  first.replace(first.find(code), code.size(), found.cause);
  const std::string second = render(inAssembly, assembly.source, assembly.options.fileName, colour);
  return first + second.substr(second.find('\n') + 1);
}

std::string renderAgreement(const Compilation& assembly, const Comparator& comparator) {
  const Machine& machine = comparator.lastRun().machine();
  std::string text =
      concat("same: the assembly does what the source does (", counted(machine.steps(), "step"),
             ", ", counted(machine.printed(), "value"), " printed)\n");
  const comparison::Event::Kind last = comparator.lastRun().source().event().kind;
  if (last == comparison::Event::Kind::UsesNull) {
    text +=
        "note: the source then uses null as an object, and the language does not define what "
        "happens then\n";
  } else if (last == comparison::Event::Kind::DividesByZero) {
    text += "note: both end with a division by zero\n";
  }
  const comparison::Conventions chosen = comparator.lastRun().options().conventions;
  if (chosen.has(comparison::Choice::EagerAnd) || chosen.has(comparison::Choice::EagerOr)) {
    text += "note: it evaluates both sides of `&&` or `||`, as some compilers do\n";
  }
  if (comparator.lastRun().options().onlyOutput) {
    text += "note: its calls are not those of the source, so only the output was compared\n";
  }
  if (machine.memoryWords() != assembly.memory) {
    text += concat("note: it ran on a machine of ", machine.memoryWords(), " words\n");
  }
  return text;
}

void addLinks(Comparison& result, const Compilation& source, const Compilation& assembly,
              const Pairing& pairing) {
  const comparison::Alignment& alignment = pairing.comparator->alignment();
  const Image& image = assembly.image;
  const comparison::SourceNames names = sourceNamesOf(pairing.sourceIndex, *pairing.comparator);
  for (const Item& item : image.items) {
    if (item.kind == Item::Kind::Definition) {
      const bool isTable =
          !alignment.layout().conventions.courseObjects && !image.isInstruction(item.address);
      if (const auto* type = isTable ? names.classOf(item.address) : nullptr) {
        result.names[image.labels[item.label].name] = type->name;
      }
      const comparison::BodyId body = alignment.bodyAt(item.address);
      if (body && body != comparison::topLevelBody && alignment.entryOf(body) == item.address) {
        result.names[image.labels[item.label].name] = pairing.sourceIndex.nameOf(body);
      }
      continue;
    }
    const Span span = alignment.originOf(item.address).span;
    if (span.empty()) continue;
    const int line = lineOfInstruction(assembly, item.address);
    if (result.links.empty() || result.links.back().line < line) {
      result.links.push_back({line, source.rangeOf(span)});
    }
  }
}

std::vector<Diagnostic> errorsOf(const Compilation& compilation) {
  return compilation.ok ? std::vector<Diagnostic>{} : compilation.diagnostics;
}

}  // namespace

std::optional<Problem> refusalOf(const Compilation& source, const Compilation& assembly) {
  const auto refuse = [](std::string message, std::string help) {
    return Problem{Code::BadSetting, {}, std::move(message), std::move(help)};
  };
  if (source.isAssembly()) {
    return refuse("the first file is assembly, where its source should be",
                  "give the source first, and then the assembly that was made from it");
  }
  if (rulesOf(*source.dialect->language).startsAtMain) {
    return refuse(concat("a `", source.dialect->id, "` program cannot be compared with assembly"),
                  "the source must be `lcmc`, `fool17` or `fool18`");
  }
  if (!assembly.isAssembly() || assembly.dialect->flavour == Flavour::Pgdp) {
    return refuse(
        concat("the second file is `", assembly.dialect->id, "`, and not assembly for the SVM"),
        "give the source first, and then the assembly that was made from it");
  }
  return std::nullopt;
}

// Assembly need not say which machine it is for, so after a difference the likely others are tried.
Pairing::Pairing(const Compilation& source, const Compilation& assembly, const RunOptions& options)
    : sourceIndex(source.source, source.ast, source.names, source.typing,
                  rulesOf(*source.dialect->language)) {
  comparison::LockstepOptions settings{
      {assembly.machineOptions(options).memoryWords},
      std::max<int64_t>(options.maxSteps.value_or(defaultStepLimit), 0)};
  comparator = std::make_unique<Comparator>(sourceIndex, assembly.image, assembly.source, settings);
  if (!comparator->difference()) return;

  const bool isStopped = comparator->run().ending().kind == Ending::Kind::Faults;
  const std::optional<Word> memory =
      isStopped ? comparator->run().tracked().intendedMemory() : std::nullopt;
  if (memory && !options.memory) {
    settings.machine.memoryWords = *memory;
    comparator =
        std::make_unique<Comparator>(sourceIndex, assembly.image, assembly.source, settings);
  }

  // Without objects, code of 2018 shows itself only by a `print` that is meant to pop.
  const bool mayPop = sourceIndex.rules.fields == FieldStyle::Initialized &&
                      assembly.image.flavour == Flavour::Svm && assembly.options.language.empty();
  if (!mayPop || !comparator->difference()) return;
  otherFlavour = assembly.image;
  otherFlavour->flavour = Flavour::Svm18;
  auto popping =
      std::make_unique<Comparator>(sourceIndex, *otherFlavour, assembly.source, settings);
  if (!popping->difference() || popping->run().progress() > comparator->run().progress()) {
    comparator = std::move(popping);
  }
}

Comparison compare(const Program& sourceProgram, const Program& assemblyProgram,
                   const RunOptions& options) {
  const Compilation& source = *sourceProgram.compilation_;
  const Compilation& assembly = *assemblyProgram.compilation_;
  Comparison result{.status = Comparison::Status::CompileError,
                    .sourceDiagnostics = errorsOf(source),
                    .assemblyDiagnostics = errorsOf(assembly)};
  const std::optional<Problem> refusal = refusalOf(source, assembly);
  if (refusal && source.ok && (source.isAssembly() || assembly.ok)) {
    const bool isSourceAtFault =
        source.isAssembly() || rulesOf(*source.dialect->language).startsAtMain;
    result.assemblyDiagnostics.clear();
    (isSourceAtFault ? result.sourceDiagnostics : result.assemblyDiagnostics)
        .push_back((isSourceAtFault ? source : assembly).describe(*refusal));
  }

  if (source.ok && assembly.ok && !refusal) {
    const Pairing pairing(source, assembly, options);
    const Comparator& comparator = *pairing.comparator;
    addLinks(result, source, assembly, pairing);
    if (comparator.difference()) {
      result.status = Comparison::Status::Differs;
      result.difference = differenceOf(source, assembly, comparator);
      result.rendered = renderDifference(source, assembly, comparator);
    } else if (comparator.lastRun().ending().kind == Ending::Kind::Limit) {
      const Machine& machine = comparator.lastRun().machine();
      result.status = Comparison::Status::Limit;
      Problem limit = machine.fault().value_or(stepLimitProblem(machine));
      limit.message += "; up to there, the assembly does what the source does";
      result.assemblyDiagnostics.push_back(assembly.describe(limit));
    } else {
      result.status = Comparison::Status::Same;
      result.rendered = renderAgreement(assembly, comparator);
    }
  }
  for (const auto* diagnostics : {&result.sourceDiagnostics, &result.assemblyDiagnostics}) {
    for (const Diagnostic& diagnostic : *diagnostics) result.rendered += diagnostic.rendered;
  }
  return result;
}

std::string Comparison::toJson() const {
  constexpr std::string_view statuses[] = {"same", "differs", "compile-error", "limit"};
  JsonWriter json;
  json.beginObject().key("status").string(statuses[static_cast<int>(status)]);
  json.key("names").beginObject();
  for (const auto& [label, name] : names) json.key(label).string(name);
  json.endObject().key("difference");
  if (difference) {
    json.beginObject().key("cause").string(difference->cause);
    json.key("message").string(difference->message).key("help").string(difference->help);
    writeRange(json.key("step").number(difference->step).key("source").beginObject(),
               difference->source);
    writeRange(json.endObject().key("assembly").beginObject(), difference->assembly);
    json.key("firstLine")
        .number(difference->firstLine)
        .key("lastLine")
        .number(difference->lastLine);
    json.endObject().key("ours").string(difference->ours).endObject();
  } else {
    json.null();
  }
  json.key("diagnostics").beginArray();
  for (const Diagnostic& diagnostic : sourceDiagnostics)
    writeDiagnostic(json, diagnostic, "source");
  for (const Diagnostic& diagnostic : assemblyDiagnostics)
    writeDiagnostic(json, diagnostic, "assembly");
  json.endArray().key("rendered").string(rendered).key("links").beginArray();
  for (const Link& link : links) {
    writeRange(json.beginObject().key("line").number(link.line).key("source").beginObject(),
               link.source);
    json.endObject().endObject();
  }
  return json.endArray().endObject().take();
}

}  // namespace fool
