// The words that explanations are made of.

#include <map>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "tools/compare/diagnosis.h"
#include "tools/compare/source_names.h"

namespace fool::comparison {

Word Diagnosis::instructionAt(Moment at) const {
  return at.index < at.trail.steps.size() ? at.trail.steps[at.index].instruction
                                          : tracked_.registers().ip;
}

Explanation Diagnosis::blame(Moment at, Word guilty, Span source, const char* cause,
                             const std::string& message, std::string help) const {
  const bool hasRun = at.index < at.trail.steps.size();
  return {.cause = cause,
          .message = concat(within(source), message),
          .help = std::move(help),
          .source = source,
          .guilty = guilty == nowhere ? instructionAt(at) : guilty,
          .step = hasRun ? run_.stepOf(at.trail.steps[at.index]) : run_.machine().steps()};
}

std::string Diagnosis::within(Span span) const {
  FunctionId innermost;
  for (const FunctionId id : ast_.functions.keys()) {
    const Span whole = ast_.functions[id].span;
    if (contains(whole, span) && (!innermost || contains(ast_.functions[innermost].span, whole))) {
      innermost = id;
    }
  }
  return innermost ? concat("in ", nameOf(SourceIndex::bodyOf(innermost)), ", ") : "";
}

// On one line, and cut if it is long.
std::string Diagnosis::quoted(Span span) const {
  constexpr size_t longest = 48;
  std::string text;
  for (const char c : sourceIndex_.text.slice(span)) {
    if (text.size() >= longest && !isContinuationByte(c)) return concat("`", text, "...`");
    const bool isBlank = c == ' ' || c == '\n' || c == '\t';
    if (!isBlank || !text.ends_with(' ')) text += isBlank ? ' ' : c;
  }
  return concat("`", text, "`");
}

std::string Diagnosis::nameOf(BodyId body) const {
  return body == topLevelBody ? "the top level" : concat("`", sourceIndex_.nameOf(body), "`");
}

std::string Diagnosis::shown(Value value, ExprId id) const {
  if (value.isFunction()) return nameOf(SourceIndex::bodyOf(FunctionId{value.number}));
  if (value.tag == Value::null) return "null";
  if (value.tag == Value::object) {
    const Object& object = source_.objectOf(value);
    const std::string name = sourceIndex_.nameOf(object.type);
    return object.address == Object::unknown ? concat("a new `", name, "`")
                                             : concat("`", name, "@", object.address, "`");
  }
  return shownWord(value.number, value, id);
}

std::string Diagnosis::shownWord(Word word, Value instead, ExprId id) const {
  if (instead.tag != Value::integer && word == run_.machine().image().null()) return "null";
  const bool isTruth = id && sourceIndex_.typing.exprs[id] == Types::boolean && isBelow(word, 2);
  return isTruth ? (word == 1 ? "true" : "false") : concat(word);
}

int64_t Diagnosis::lineNumberOf(Word instruction) const {
  return assembly_.position(tracked_.spanAt(instruction).begin).line;
}

std::string Diagnosis::lineOf(Word instruction) const {
  return concat("line ", lineNumberOf(instruction), " of your assembly");
}

std::string Diagnosis::shouldBe(Moment at, ExprId id, const char* verb, Word found) const {
  const Value value = valueOf(at.trail, id);
  return concat(quoted(sourceIndex_.spanOf(id)), " should be ", shown(value, id), ", but ",
                lineOf(instructionAt(at)), " ", verb, " ", shownWord(found, value, id));
}

// A finding names functions by their labels.
std::string Diagnosis::withSourceNames(std::string_view text) const {
  std::map<std::string, std::string> names;
  for (const BodyId body : sourceIndex_.bodies.keys()) {
    const Word entry = alignment_.entryOf(body);
    if (entry > 0) names[tracked_.code().nameOf(entry)] = sourceIndex_.nameOf(body);
  }
  return withNames(text, names);
}

}  // namespace fool::comparison
