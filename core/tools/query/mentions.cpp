#include <algorithm>

#include "tools/query/query.h"

namespace fool {

std::string_view kindOf(const VariableEntry& variable) {
  constexpr std::string_view kinds[] = {"local", "parameter", "field"};
  return kinds[static_cast<size_t>(variable.kind)];
}

std::string_view kindOf(const FunctionEntry& function) {
  return function.kind == FunctionEntry::Kind::Function ? "function" : "method";
}

std::vector<Mention> mentionsIn(const CompiledProgram& program) {
  const Ast& ast = program.ast;
  const Typing& typing = program.typing;
  std::vector<Mention> mentions;
  const auto mention = [&](Identifier name, TypeId type, Identifier declared) {
    if (name.id && type && !name.span.empty()) mentions.push_back({name.span, type, declared.span});
  };
  const auto mentionClass = [&](Identifier name) {
    const ClassId id = program.names.classes.find(name);
    if (id) mention(name, Types::ofClass(id), ast.classes[id].name);
  };

  for (const Class& declaration : ast.classes) {
    mentionClass(declaration.name);
    mentionClass(declaration.parent);
  }
  for (const TypeName& type : ast.typeNames) mentionClass(type.name);
  for (const VariableId id : ast.variables.keys()) {
    mention(ast.variables[id].name, typing.variables[id], ast.variables[id].name);
  }
  for (const FunctionId id : ast.functions.keys()) {
    mention(ast.functions[id].name, typing.functions[id], ast.functions[id].name);
  }
  for (const ExprId id : ast.exprs.keys()) {
    const Expr& expr = ast.exprs[id];
    const auto [variable, function] = typing.uses[id];
    if (expr.kind == Expr::Kind::New || (expr.kind == Expr::Kind::SuperCall && !function)) {
      mentionClass(expr.name);
    } else if (variable) {
      const bool mayBeNarrowed = expr.kind == Expr::Kind::Name;
      mention(expr.name, mayBeNarrowed ? typing.exprs[id] : typing.variables[variable],
              ast.variables[variable].name);
    } else if (function) {
      mention(expr.name, typing.functions[function], ast.functions[function].name);
    }
  }

  // The variables of `Node a, b;` may each have a copy of the type's name.
  std::sort(mentions.begin(), mentions.end(),
            [](const Mention& a, const Mention& b) { return a.span.begin < b.span.begin; });
  mentions.erase(std::unique(mentions.begin(), mentions.end(),
                             [](const Mention& a, const Mention& b) { return a.span == b.span; }),
                 mentions.end());
  return mentions;
}

std::optional<Mention> mentionAt(const CompiledProgram& program, uint32_t offset) {
  const auto holds = [&](Span span) { return span.begin <= offset && offset < span.end; };
  for (const Mention& mention : mentionsIn(program)) {
    if (holds(mention.span)) return mention;
  }
  // The parser adds a node after its parts, so the first that holds the offset is the smallest.
  for (const ExprId id : program.ast.exprs.keys()) {
    const TypeId type = program.typing.exprs[id];
    if (!holds(program.ast.exprs[id].span)) continue;
    if (type && type != Types::error) return Mention{program.ast.exprs[id].span, type};
    break;
  }
  return {};
}

}  // namespace fool
