// Takes a trait out of a program, one occurrence at a time: by writing the same thing in another
// way if there is one, else by putting something simpler in its place.

#include <algorithm>

#include "compiler/source/concat.h"
#include "tools/generate/surface_syntax.h"
#include "tools/probe/traits.h"

namespace fool::probing {
namespace {

using Programs = std::vector<std::string>;

constexpr int mostSteeringEdits = 200;

struct Workaround {
  Trait trait;
  std::string_view pattern;
};

constexpr Workaround workarounds[] = {
    {Trait::Add, "($0 - (0 - $1))"},
    {Trait::Subtract, "($0 + (-1 * $1))"},
    {Trait::LessEqual, "($1 >= $0)"},
    {Trait::GreaterEqual, "($1 <= $0)"},
    {Trait::LessEqual, "($0 == $1)"},  // not the same, but it too ends a count down to 0
    {Trait::And, "if $0 then { $1 } else { false }"},
    {Trait::Or, "if $0 then { true } else { $1 }"},
    {Trait::Not, "if $0 then { false } else { true }"},
    {Trait::Boolean, "(0 == 0)"},
};

std::string asOperand(const SitedProgram& program, ExprId id) {
  if (!id) return {};
  const Expr::Kind kind = program.ast.exprs[id].kind;
  const bool loose = kind == Expr::Kind::Binary || kind == Expr::Kind::Unary;
  return loose ? concat("(", program.textOf(id), ")") : std::string(program.textOf(id));
}

// What else could stand for an expression, the most like it first.
std::vector<std::string> standInsFor(const SitedProgram& program, ExprId id, Trait trait) {
  const Expr& expr = program.ast.exprs[id];
  const std::string left = asOperand(program, expr.left);
  const std::string right = asOperand(program, expr.right);
  std::vector<std::string> texts;
  for (const Workaround& workaround : workarounds) {
    if (workaround.trait != trait) continue;
    texts.push_back(generation::fill(workaround.pattern, {left, right}));
  }
  if (trait == Trait::Grouping && expr.right) {
    texts.push_back(concat(left, " ", spelling(expr.op), " ", right));
  }
  if (expr.left) texts.push_back(left);
  if (expr.right) texts.push_back(right);

  const Site& site = program.sites[id];
  const TypeId type = site.wanted ? site.wanted : program.typing.exprs[id];
  if (type == Types::integer) texts.emplace_back("3");
  if (type == Types::boolean) texts.emplace_back("true");
  if (type == Types::integer || type == Types::boolean) return texts;
  for (const VariableId variable : program.ast.variables.keys()) {
    if (program.typing.variables[variable] != type) continue;
    texts.emplace_back(program.ast.text(program.ast.variables[variable].name));
  }
  texts.emplace_back("null");
  return texts;
}

// Failing the expression itself, one of those around it can go.
void addReplacements(const SitedProgram& program, ExprId id, Trait trait, Programs& programs) {
  for (; id; id = program.sites[id].parent, trait = Trait::Print) {
    for (const std::string& text : standInsFor(program, id, trait)) {
      programs.push_back(program.replacing(program.ast.exprs[id].span, text));
    }
  }
}

std::string withoutDeclaration(const SitedProgram& program, Span span) {
  if (program.source.text().substr(span.end, 1) == ";") ++span.end;
  shrinking::Draft draft(program.source, Language::Lcmc);
  draft.apply({{span}});
  return draft.text();
}

size_t countOf(const std::vector<Occurrence>& occurrences, const Traits& unwanted) {
  return std::count_if(occurrences.begin(), occurrences.end(), [&](const Occurrence& occurrence) {
    return hasAll(unwanted, only(occurrence.trait));
  });
}

// The first of the programs that compiles, and shows the unwanted traits fewer than `limit` times.
std::optional<std::string> firstBelow(const Programs& programs, const Traits& unwanted,
                                      size_t limit) {
  for (const std::string& text : programs) {
    const SitedProgram changed(text);
    if (changed.ok && countOf(occurrencesIn(changed), unwanted) < limit) return text;
  }
  return {};
}

std::optional<std::string> withoutOne(const SitedProgram& program, Occurrence place,
                                      const Traits& unwanted, size_t count) {
  const Ast& ast = program.ast;
  Programs programs;
  if (place.trait == Trait::NewWithoutMethods) {
    const uint32_t end = ast.classes[program.typeOf(place.expr).classId].span.end;
    programs.push_back(program.replacing({end - 1, end}, " fun spare:int() 0; }"));
  }
  if (place.expr) {
    addReplacements(program, place.expr, place.trait, programs);
    return firstBelow(programs, unwanted, count);
  }
  if (place.variable) {
    const VariableEntry& variable = program.names.variables[place.variable];
    if (variable.kind == VariableEntry::Kind::Parameter) place = {.function = variable.function};
  }
  const Span span = place.variable   ? ast.variables[place.variable].span
                    : place.function ? ast.functions[place.function].span
                                     : ast.classes[place.classId].span;
  if (auto text = firstBelow({withoutDeclaration(program, span)}, unwanted, count)) return text;

  // A declaration can go once its uses have gone.
  for (const ExprId id : ast.exprs.keys()) {
    const Symbol& symbol = program.typing.uses[id];
    if (place.classId || symbol.variable != place.variable || symbol.function != place.function) {
      continue;
    }
    addReplacements(program, id, Trait::Print, programs);
    std::erase(programs, program.source.text());
    return firstBelow(programs, unwanted, count + 1);
  }
  return {};
}

}  // namespace

std::optional<std::string> steerRound(std::string source, const std::vector<Traits>& combinations) {
  Traits unwanted;
  for (const Traits& combination : combinations) {
    if (combination.count() == 1) unwanted |= combination;
  }
  for (int edits = 0; edits < mostSteeringEdits; ++edits) {
    const SitedProgram program(source);
    const std::vector<Occurrence> occurrences = occurrencesIn(program);
    const Traits traits = traitsAmong(occurrences);
    for (const Traits& combination : combinations) {
      if (hasAll(traits & ~unwanted, combination)) unwanted |= only(hardestOf(combination));
    }
    if ((traits & unwanted).none()) return source;

    const Occurrence& first = *std::find_if(
        occurrences.begin(), occurrences.end(),
        [&](const Occurrence& occurrence) { return hasAll(unwanted, only(occurrence.trait)); });
    std::optional<std::string> changed =
        withoutOne(program, first, unwanted, countOf(occurrences, unwanted));
    if (!changed) break;
    source = std::move(*changed);
  }
  return {};
}

}  // namespace fool::probing
