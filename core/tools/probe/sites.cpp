#include "tools/probe/sites.h"

#include "compiler/source/concat.h"

namespace fool::probing {
namespace {

TypeId operandTypeOf(Operator op) {
  if (op == Operator::Equal) return {};
  const bool logical = op == Operator::And || op == Operator::Or || op == Operator::Not;
  return logical ? Types::boolean : Types::integer;
}

class SiteFinder {
 public:
  explicit SiteFinder(SitedProgram& program)
      : program_(program), names_(program.names), typing_(program.typing) {}

  void inBlock(StmtId block, FunctionId function) {
    for (const StmtId id : program_.ast.stmts[block].statements) {
      const Stmt& stmt = program_.ast.stmts[id];
      if (stmt.function) {
        inFunction(stmt.function);
      } else if (stmt.variable) {
        place(program_.ast.variables[stmt.variable].initializer,
              {"variable", typing_.variables[stmt.variable], {}, function, stmt.variable});
      } else if (function) {
        const TypeId result = typing_.typeOf(function).inner;
        place(stmt.value,
              {names_.isMethod(function) ? "method-result" : "result", result, {}, function});
      } else {
        place(stmt.value, {});
      }
    }
  }

  void inFunction(FunctionId id) { inBlock(program_.ast.functions[id].body, id); }

 private:
  void place(ExprId id, const Site& site) {
    program_.sites[id] = site;
    const Expr& expr = program_.ast.exprs[id];
    const auto part = [&](ExprId child, std::string_view rule, TypeId wanted = {}) {
      if (child) place(child, {rule, wanted, id, site.function, site.variable});
    };
    if (expr.kind == Expr::Kind::Unary || expr.kind == Expr::Kind::Binary) {
      part(expr.left, spelling(expr.op), operandTypeOf(expr.op));
      part(expr.right, spelling(expr.op), operandTypeOf(expr.op));
    } else if (expr.kind == Expr::Kind::If) {
      part(expr.condition, "condition", Types::boolean);
      part(expr.left, "branches");
      part(expr.right, "branches");
    } else {
      part(expr.left, expr.kind == Expr::Kind::Print ? "print" : "");
    }
    for (size_t index = 0; index < expr.arguments.size(); ++index) {
      part(expr.arguments[index], argumentRuleOf(id), parameterTypeOf(id, index));
    }
  }

  std::string_view argumentRuleOf(ExprId call) const {
    const Expr::Kind kind = program_.ast.exprs[call].kind;
    if (kind == Expr::Kind::New) return "new-argument";
    if (kind == Expr::Kind::MethodCall) return "method-argument";
    return names_.isMethod(typing_.uses[call].function) ? "sibling-argument" : "argument";
  }

  TypeId parameterTypeOf(ExprId call, size_t index) const {
    const Symbol& symbol = typing_.uses[call];
    if (program_.ast.exprs[call].kind == Expr::Kind::New) {
      return typing_.variables[names_.classes[program_.typeOf(call).classId].fields[index]];
    }
    const TypeId callee =
        symbol.function ? typing_.functions[symbol.function] : typing_.variables[symbol.variable];
    return typing_.types[callee].parameters[index];
  }

  SitedProgram& program_;
  const Names& names_;
  const Typing& typing_;
};

}  // namespace

SitedProgram::SitedProgram(std::string_view text)
    : Checked(text, Language::Lcmc), sites(ast.exprs.size()) {
  if (!ok) return;
  SiteFinder finder(*this);
  for (const Class& declared : ast.classes) {
    for (const FunctionId method : declared.methods) finder.inFunction(method);
  }
  for (const StmtId block : ast.blocks) finder.inBlock(block, {});
}

std::string SitedProgram::replacing(Span span, std::string_view text) const {
  return concat(source.text().substr(0, span.begin), text, source.text().substr(span.end));
}

}  // namespace fool::probing
