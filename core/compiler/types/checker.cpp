// The order in which the parts of a program are checked.

#include "compiler/names/messages.h"
#include "compiler/types/context.h"

namespace fool::checker {
namespace {

void checkClass(Context& c, ClassId id) {
  const Class& declaration = c.ast.classes[id];
  c.owner = id;
  for (const VariableId field : declaration.fields) checkInitializer(c, field);
  if (declaration.main) checkFunction(c, declaration.main);
  if (declaration.constructor) checkFunction(c, declaration.constructor);
  for (const FunctionId method : declaration.methods) checkFunction(c, method);
  c.owner = {};
}

// Functions go first: they may run at any time, so no initialiser narrows a variable for them.
void checkHoistedBlock(Context& c, const Stmt& block) {
  for (const StmtId id : block.statements) {
    if (c.ast.stmts[id].function) checkStatement(c, id);
  }
  for (const StmtId id : block.statements) {
    if (!c.ast.stmts[id].function) checkStatement(c, id);
  }
}

void checkMainSignature(Context& c) {
  const TypeId wanted = c.typing.types.function({}, Types::integer);
  if (c.subtyping.isSubtype(c.typing.functions[c.names.main], wanted)) return;
  c.problems.report({Code::NoMain, c.ast.functions[c.names.main].name.span,
                     "`main` must return `int` and take no parameters", howToWriteMain(c.rules)});
}

void checkProgram(Context& c) {
  // A call may stand above the function that it calls, so all declarations get their types first.
  typeDeclarations(c);
  checkInheritance(c);
  if (c.names.main && !c.rules.mainIsMember) checkMainSignature(c);

  for (const ClassId id : c.ast.classes.keys()) checkClass(c, id);
  for (const StmtId block : c.ast.blocks) {
    c.rules.hoisting == Hoisting::None ? checkStatement(c, block)
                                       : checkHoistedBlock(c, c.ast.stmts[block]);
  }
  checkInitializersEnd(c);
}

}  // namespace
}  // namespace fool::checker

namespace fool {

Typing checkTypes(const Ast& ast, const Names& names, const Rules& rules, Problems& problems) {
  Typing typing{.types = Types(ast.classes.size(), rules.boolName),
                .exprs = Table<ExprId, TypeId>(ast.exprs.size()),
                .variables = Table<VariableId, TypeId>(ast.variables.size()),
                .functions = Table<FunctionId, TypeId>(ast.functions.size()),
                .uses = names.uses};
  if (names.classes.isTooLarge) return typing;
  checker::Context context{ast,
                           names,
                           rules,
                           problems,
                           typing,
                           Subtyping(typing.types, names.classes, rules),
                           Narrowing(ast, names, rules)};
  checker::checkProgram(context);
  return typing;
}

}  // namespace fool
