#include "compiler/codegen/statements.h"

#include "compiler/codegen/conditions.h"
#include "compiler/codegen/expressions.h"
#include "compiler/codegen/functions.h"
#include "compiler/codegen/labels.h"
#include "compiler/codegen/variables.h"
#include "compiler/syntax/traversal.h"

namespace fool::codegen {
namespace {

void emitStatement(Context& c, StmtId id);

// Pushes the variable's word, with 0, false or null in it.
void emitEmptyVariable(Context& c, VariableId id) {
  c.out.comment(c.strings.name(c.ast.variables[id].name));
  emitDefaultValue(c, c.typing.variables[id]);
  describeValue(c, c.typing.variables[id], contentOf(c, id, Role::Local));
}

// Nothing has to be stored: the initialiser leaves its value just where layout put the variable.
void emitVariableDeclaration(Context& c, VariableId id) {
  const ExprId initializer = c.ast.variables[id].initializer;
  if (!initializer) return emitEmptyVariable(c, id);
  if (c.names.variables[id].readsItself) {
    emitEmptyVariable(c, id);
    emitValue(c, initializer);
    return emitStore(c, id);
  }
  c.ownership.takes(id) ? emitOwnedValue(c, initializer) : emitValue(c, initializer);
  describeValue(c, c.typing.variables[id], contentOf(c, id, Role::Local));
}

// The function's own code comes later. Where functions are values, this pushes its two words.
void emitFunctionDeclaration(Context& c, FunctionId id) {
  if (c.layout.conventions.functionWords == 0) return;
  const Identifier name = c.ast.functions[id].name;
  Content word{WordKind::Frame, c.strings.type(c.typing.functions[id]), c.strings.name(name),
               Role::Function};
  c.out.moveTo(name.span);
  c.out.comment(word.name).emit(Op::Lfp, word);
  word.kind = WordKind::Code;
  c.out.emit(Op::Push, c.debug.routines[routineOf(id)].entry, word);
}

void emitBlock(Context& c, StmtId id) {
  const int32_t height = c.stack.height();
  emitStatementsOf(c, id);
  c.out.moveTo(lastCharacter(c.ast.stmts[id].span));
  emitDropTo(c, height);
}

void emitPrint(Context& c, const Stmt& stmt) {
  for (const ExprId argument : stmt.arguments) {
    emitValue(c, argument);
    c.out.emitInPlace(Op::Print);
    c.out.drop();
  }
}

//            condition, which jumps to `main` or to `else`
//     main:  the first branch
//            b end
//     else:  the second branch, which may be the next `if` of a chain
//     end:
void emitIfStatement(Context& c, StmtId id) {
  const std::vector<StmtId> chain = elseIfChain(c.ast, id);
  std::vector<LabelId> ends;
  for (const StmtId link : chain) {
    const Stmt& stmt = c.ast.stmts[link];
    const LabelGroup labels = statementLabels(c, "if");
    const LabelId body = labels.add("body_main");
    const LabelId otherwise = labels.add("body_else");
    ends.push_back(labels.add("body_end"));

    c.out.moveTo(stmt.span);
    emitCondition(c, stmt.value, {body, otherwise, body});
    c.out.define(body);
    emitStatement(c, stmt.body);
    if (stmt.otherwise) c.out.jump(Op::B, ends.back());
    c.out.define(otherwise);
  }
  if (const StmtId last = c.ast.stmts[chain.back()].otherwise) emitStatement(c, last);
  c.out.define(ends.back());
  for (size_t i = chain.size() - 1; i-- > 0;) {
    c.out.moveTo(lastCharacter(c.ast.stmts[c.ast.stmts[chain[i]].otherwise].span));
    c.out.define(ends[i]);
  }
}

void emitWhile(Context& c, const Stmt& stmt) {
  const LabelGroup labels = statementLabels(c, "while");
  const LabelId test = labels.add("cond");
  const LabelId body = labels.add("body");
  const LabelId end = labels.add("end");

  c.out.define(test);
  emitCondition(c, stmt.value, {body, end, body});
  c.out.define(body);
  emitStatement(c, stmt.body);
  c.out.jump(Op::B, test);
  c.out.define(end);
}

void emitStatement(Context& c, StmtId id) {
  const Stmt& stmt = c.ast.stmts[id];
  c.out.moveTo(stmt.span);
  if (stmt.kind != Stmt::Kind::Block && stmt.kind != Stmt::Kind::Function) {
    c.out.startStep(stmt.span);
  }
  switch (stmt.kind) {
    case Stmt::Kind::Error: break;
    case Stmt::Kind::Block: emitBlock(c, id); break;
    case Stmt::Kind::Variable: emitVariableDeclaration(c, stmt.variable); break;
    case Stmt::Kind::Function: emitFunctionDeclaration(c, stmt.function); break;
    case Stmt::Kind::Assign: c.objects->assign(stmt); break;
    case Stmt::Kind::Expression: emitDiscarded(c, stmt.value); break;
    case Stmt::Kind::Print: emitPrint(c, stmt); break;
    case Stmt::Kind::Return: emitReturn(c, stmt); break;
    case Stmt::Kind::If: emitIfStatement(c, id); break;
    case Stmt::Kind::While: emitWhile(c, stmt); break;
  }
}

}  // namespace

void emitStatementsOf(Context& c, StmtId block) {
  for (const StmtId id : c.ast.stmts[block].statements) emitStatement(c, id);
}

// A function called by one initialiser may use any variable of the block, so all are there first.
void emitHoistedStatementsOf(Context& c, StmtId block) {
  for (const StmtId id : c.ast.stmts[block].statements) {
    const VariableId variable = c.ast.stmts[id].variable;
    if (!variable) continue;
    c.out.moveTo(c.ast.variables[variable].name.span);
    emitEmptyVariable(c, variable);
  }
  for (const StmtId id : c.ast.stmts[block].statements) {
    const VariableId variable = c.ast.stmts[id].variable;
    variable ? emitInitializer(c, variable) : emitStatement(c, id);
  }
}

void emitInitializer(Context& c, VariableId id) {
  const Variable& variable = c.ast.variables[id];
  c.out.moveTo(variable.span);
  c.out.startStep(variable.span);
  emitValue(c, variable.initializer);
  emitStore(c, id);
}

void emitDiscarded(Context& c, ExprId id) {
  const int32_t height = c.stack.height();
  emitValue(c, id);
  emitDropTo(c, height);
}

void emitDropTo(Context& c, int32_t height) {
  while (c.stack.height() > height) c.out.comment(c.stack.top().name).drop();
}

}  // namespace fool::codegen
