#include "tools/shrink/lifts.h"

#include "compiler/source/concat.h"
#include "tools/generate/surface_syntax.h"

namespace fool::shrinking {
namespace {

// Of the expressions that use no name, the outermost. Literals alone would show nothing.
std::vector<ExprId> closedExpressions(const Ast& ast) {
  Table<ExprId, uint8_t> isClosed(ast.exprs.size());
  std::vector<ExprId> found;
  for (const ExprId id : ast.exprs.keys()) {  // operands come before their operator
    const Expr& expr = ast.exprs[id];
    bool closed =
        !expr.name.id && expr.kind != Expr::Kind::This && expr.kind != Expr::Kind::SuperCall;
    for (const ExprId part : {expr.condition, expr.left, expr.right}) {
      closed = closed && (!part || isClosed[part]);
    }
    isClosed[id] = closed;
    if (!closed || !expr.left) continue;
    while (!found.empty() && ast.exprs[found.back()].span.begin >= expr.span.begin)
      found.pop_back();
    found.push_back(id);
  }
  return found;
}

std::string simplestCall(const Ast& ast, const Function& function) {
  generation::Lines arguments;
  for (const VariableId parameter : function.parameters) {
    const TypeName::Kind kind = ast.typeNames[ast.variables[parameter].type].kind;
    arguments.emplace_back(kind == TypeName::Kind::Int    ? "1"
                           : kind == TypeName::Kind::Bool ? "true"
                                                          : "null");
  }
  return concat(ast.text(function.name), "(", generation::join(arguments, ", "), ")");
}

}  // namespace

std::vector<std::string> liftedParts(const Checked& program, Language language) {
  std::vector<std::string> programs;
  const auto add = [&](std::string_view declaration, std::string_view printed) {
    const SourceText text(
        generation::fill(generation::syntaxOf(language).smallProgram, {declaration, printed}));
    programs.push_back(concat(settingsOf(program.source, language), Draft(text, language).text()));
  };
  for (const ExprId id : closedExpressions(program.ast)) {
    add("", program.source.slice(program.ast.exprs[id].span));
  }
  for (const Function& function : program.ast.functions) {
    const std::string indentation(program.source.position(function.span.begin).column - 1, ' ');
    add(concat(indentation, program.source.slice(function.span)),
        simplestCall(program.ast, function));
  }
  return programs;
}

}  // namespace fool::shrinking
