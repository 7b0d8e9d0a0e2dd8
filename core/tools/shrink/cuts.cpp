#include "tools/shrink/cuts.h"

#include <algorithm>
#include <cstdint>

#include "compiler/syntax/parse.h"
#include "compiler/types/typing.h"

namespace fool::shrinking {
namespace {

// Puts the cuts in the order of the text, an outer one before those inside it.
std::vector<Cut> inTextOrder(const std::vector<Cut>& cuts) {
  std::vector<int64_t> keys;  // the start, then the index: the parser makes outer nodes later
  for (const Cut& cut : cuts) {
    const auto fromEnd = static_cast<int64_t>(cuts.size() - 1 - keys.size());
    keys.push_back(int64_t{cut.front().span.begin} << 32 | fromEnd);
  }
  std::sort(keys.begin(), keys.end());
  std::vector<Cut> sorted;
  sorted.reserve(cuts.size());
  for (const int64_t key : keys)
    sorted.push_back(cuts[cuts.size() - 1 - static_cast<uint32_t>(key)]);
  return sorted;
}

std::vector<Cut> lastToFirst(const std::vector<Cut>& cuts) {
  std::vector<Cut> sorted = inTextOrder(cuts);
  std::reverse(sorted.begin(), sorted.end());
  return sorted;
}

Cut keepOnly(Span part, Span whole) {
  return {{{whole.begin, part.begin}}, {{part.end, whole.end}}};
}

// A block's last statement, if it returns a value.
ExprId returnedBy(const Ast& ast, StmtId block) {
  const std::vector<StmtId>& statements = ast.stmts[block].statements;
  if (statements.empty() || ast.stmts[statements.back()].kind != Stmt::Kind::Return) return {};
  return ast.stmts[statements.back()].value;
}

// A declaration takes its semicolon with it. After a statement, one may end the whole block.
Edit removal(const Checked& program, const Stmt& stmt) {
  Span span = stmt.span;
  if ((stmt.variable || stmt.function) && program.source.text().substr(span.end, 1) == ";") {
    ++span.end;
  }
  return {span};
}

void addRemovals(const Checked& program, const Stmt& block, std::vector<Cut>& cuts) {
  for (const StmtId id : block.statements)
    cuts.push_back({removal(program, program.ast.stmts[id])});
}

// The simplest expressions of a type. The list is shorter for one that is simple already.
std::vector<std::string_view> constantsFor(const Expr& expr, const Type& type) {
  if (expr.kind == Expr::Kind::Bool || expr.kind == Expr::Kind::Null) return {};
  if (expr.kind == Expr::Kind::Int && (expr.value == 0 || expr.value == 1)) return {};
  if (type.kind == Type::Kind::Int) return {"1", "0"};
  if (type.kind == Type::Kind::Bool) return {"false", "true"};
  if (type.isReference()) return {"null"};
  return {};
}

// Overrides and their calls are found by name, and so are constructors and their `new`.
Cut parameterRemoval(const Ast& ast, const Function& function, size_t position) {
  Cut cut;
  for (const Function& other : ast.functions) {
    if (other.name.id != function.name.id || position >= other.parameters.size()) continue;
    cut.push_back({ast.variables[other.parameters[position]].span});
  }
  for (const Expr& call : ast.exprs) {
    if (call.name.id != function.name.id || position >= call.arguments.size()) continue;
    cut.push_back({ast.exprs[call.arguments[position]].span});
  }
  return cut;
}

Cut fieldRemoval(const Checked& program, const VariableEntry& field) {
  const Ast& ast = program.ast;
  const Names& names = program.names;
  Cut cut;
  for (const VariableId id : ast.variables.keys()) {
    const VariableEntry& other = names.variables[id];
    if (other.kind == VariableEntry::Kind::Field && other.position == field.position &&
        names.classes.inherits(other.owner, field.owner)) {
      cut.push_back({ast.variables[id].span});
    }
  }
  if (program.rules.fields == FieldStyle::Private) return cut;
  for (const ExprId id : ast.exprs.keys()) {
    const Expr& made = ast.exprs[id];
    if (made.kind == Expr::Kind::New && !made.arguments.empty() &&
        names.classes.inherits(program.typing.typeOf(id).classId, field.owner)) {
      cut.push_back({ast.exprs[made.arguments[field.position]].span});
    }
  }
  return cut;
}

// Removes a class, and writes its parent's name wherever its own stood.
Cut mergeIntoParent(const Ast& ast, const Class& merged) {
  Cut cut = {{merged.span}};
  const auto rename = [&](Identifier name) {
    if (name.id == merged.name.id) cut.push_back({name.span, ast.text(merged.parent)});
  };
  for (const TypeName& type : ast.typeNames) rename(type.name);
  for (const Expr& expr : ast.exprs) rename(expr.name);
  for (const Class& child : ast.classes) rename(child.parent);
  return cut;
}

}  // namespace

Checked::Checked(std::string_view text, Language language)
    : source(text), rules(rulesOf(language)) {
  Problems problems;
  ast = parse(source, {.language = language}, problems);
  if (problems.hasErrors()) return;
  names = resolveNames(ast, rules, problems);
  typing = checkTypes(ast, names, rules, problems);
  ok = !problems.hasErrors();
}

std::vector<Cut> removeTopLevel(const Checked& program) {
  const Ast& ast = program.ast;
  std::vector<Cut> cuts;
  for (const Class& declared : ast.classes) cuts.push_back({{declared.span}});
  for (const StmtId block : ast.blocks) {
    addRemovals(program, ast.stmts[block], cuts);
    if (ast.blocks.size() > 1) cuts.push_back({{ast.stmts[block].span}});
    // The main expression would keep alive all that it uses.
    if (const ExprId result = returnedBy(ast, block))
      cuts.push_back({{ast.exprs[result].span, "0"}});
  }
  if (const FunctionId main = program.names.main) {
    addRemovals(program, ast.stmts[ast.functions[main].body], cuts);
  }
  return lastToFirst(cuts);
}

std::vector<Cut> removeNested(const Checked& program) {
  const Ast& ast = program.ast;
  std::vector<Cut> cuts;
  for (const Function& function : ast.functions) cuts.push_back({{function.span}});
  for (const Stmt& stmt : ast.stmts) {
    addRemovals(program, stmt, cuts);
    if (stmt.otherwise) cuts.push_back({{{ast.stmts[stmt.body].span.end, stmt.span.end}}});
  }
  return lastToFirst(cuts);
}

std::vector<Cut> replaceByConstants(const Checked& program) {
  std::vector<Cut> cuts;
  for (const ExprId id : program.ast.exprs.keys()) {
    const Expr& expr = program.ast.exprs[id];
    const Type& type = program.typing.typeOf(id);
    for (const std::string_view text : constantsFor(expr, type))
      cuts.push_back({{expr.span, text}});
  }
  return inTextOrder(cuts);
}

std::vector<Cut> replaceByParts(const Checked& program) {
  const Ast& ast = program.ast;
  std::vector<Cut> cuts;
  for (const Expr& expr : ast.exprs) {
    std::vector<ExprId> parts = expr.arguments;
    parts.insert(parts.end(), {expr.condition, expr.left, expr.right});
    for (const ExprId part : parts) {
      if (part) cuts.push_back(keepOnly(ast.exprs[part].span, expr.span));
    }
  }
  for (const Stmt& stmt : ast.stmts) {
    for (const StmtId branch : {stmt.body, stmt.otherwise}) {
      if (!branch || ast.stmts[branch].statements.empty()) continue;
      const std::vector<StmtId>& inner = ast.stmts[branch].statements;
      const Span kept = cover(ast.stmts[inner.front()].span, ast.stmts[inner.back()].span);
      cuts.push_back(keepOnly(kept, stmt.span));
    }
    if (stmt.kind != Stmt::Kind::Print) continue;
    for (const ExprId argument : stmt.arguments) cuts.push_back({{ast.exprs[argument].span}});
  }
  return inTextOrder(cuts);
}

std::vector<Cut> removeParametersAndFields(const Checked& program) {
  std::vector<Cut> cuts;
  for (const Function& function : program.ast.functions) {
    for (size_t position = 0; position < function.parameters.size(); ++position) {
      cuts.push_back(parameterRemoval(program.ast, function, position));
    }
  }
  for (const VariableEntry& variable : program.names.variables) {
    if (variable.kind == VariableEntry::Kind::Field)
      cuts.push_back(fieldRemoval(program, variable));
  }
  return cuts;
}

// A class cannot go while a variable or a result still has it as its type.
std::vector<Cut> replaceClassesByInt(const Checked& program) {
  const Ast& ast = program.ast;
  std::vector<Cut> cuts;
  const auto add = [&](TypeNameId type, ExprId value) {
    if (!type || !value || ast.typeNames[type].kind != TypeName::Kind::Class) return;
    cuts.push_back({{ast.typeNames[type].span, "int"}, {ast.exprs[value].span, "0"}});
  };
  for (const Variable& variable : ast.variables) add(variable.type, variable.initializer);
  for (const Function& function : ast.functions)
    add(function.result, returnedBy(ast, function.body));
  return lastToFirst(cuts);
}

std::vector<Cut> flattenClasses(const Checked& program) {
  const Ast& ast = program.ast;
  std::vector<Cut> cuts;
  for (const Class& child : ast.classes) {
    if (!child.parent.id) continue;
    cuts.push_back({{{child.name.span.end, child.parent.span.end}}});
    cuts.push_back(mergeIntoParent(ast, child));
  }
  return lastToFirst(cuts);
}

// Moves a declaration's value to where it is used, or to the end of its block if it is not.
std::vector<Cut> inlineDeclarations(const Checked& program) {
  const Ast& ast = program.ast;
  std::vector<Cut> cuts;
  for (const StmtId block : ast.stmts.keys()) {
    for (const StmtId id : ast.stmts[block].statements) {
      const Stmt& stmt = ast.stmts[id];
      if (!stmt.variable && !stmt.function) continue;
      const ExprId value = stmt.variable ? ast.variables[stmt.variable].initializer
                                         : returnedBy(ast, ast.functions[stmt.function].body);
      ExprId use = returnedBy(ast, block);
      for (const ExprId candidate : ast.exprs.keys()) {
        const Symbol& symbol = program.typing.uses[candidate];
        if (symbol.variable == stmt.variable && symbol.function == stmt.function) use = candidate;
      }
      if (!value || !use) continue;
      cuts.push_back({removal(program, stmt),
                      {ast.exprs[use].span, program.source.slice(ast.exprs[value].span)}});
    }
  }
  return lastToFirst(cuts);
}

}  // namespace fool::shrinking
