#include "compiler/codegen/generator.h"

namespace fool {

void Generator::statement(StmtId id) {
  const Stmt& stmt = ast.stmts[id];
  out.moveTo(stmt.span);
  if (stmt.kind != Stmt::Kind::Block && stmt.kind != Stmt::Kind::Function) out.startStep(stmt.span);
  switch (stmt.kind) {
    case Stmt::Kind::Error: break;
    case Stmt::Kind::Block: block(id); break;
    case Stmt::Kind::Variable:
      declareVariable(stmt.variable, ast.variables[stmt.variable].initializer);
      break;
    case Stmt::Kind::Function: declareFunction(stmt.function); break;
    case Stmt::Kind::Assign: objects_->assign(stmt); break;
    case Stmt::Kind::Expression: discard(stmt.value); break;
    case Stmt::Kind::Print: printStatement(stmt); break;
    case Stmt::Kind::Return: returnStatement(stmt); break;
    case Stmt::Kind::If: ifStatement(stmt); break;
    case Stmt::Kind::While: whileStatement(stmt); break;
  }
}

void Generator::statements(StmtId block) {
  for (const StmtId id : ast.stmts[block].statements) statement(id);
}

void Generator::block(StmtId id) {
  const int32_t height = out.height();
  statements(id);
  out.moveTo(lastCharacter(ast.stmts[id].span));
  dropTo(height);
}

// A function called by one initialiser may use any variable of the block, so all are there first.
void Generator::hoistedStatements(StmtId block) {
  for (const StmtId id : ast.stmts[block].statements) {
    const Stmt& stmt = ast.stmts[id];
    if (stmt.kind != Stmt::Kind::Variable) continue;
    out.moveTo(ast.variables[stmt.variable].name.span);
    declareVariable(stmt.variable, {});
  }
  for (const StmtId id : ast.stmts[block].statements) {
    const Stmt& stmt = ast.stmts[id];
    if (stmt.kind == Stmt::Kind::Variable) {
      initialize(stmt.variable);
    } else {
      statement(id);
    }
  }
}

void Generator::dropTo(int32_t height) {
  while (out.height() > height) out.comment(out.top().name).drop();
}

void Generator::discard(ExprId id) {
  const int32_t height = out.height();
  value(id);
  dropTo(height);
}

void Generator::printStatement(const Stmt& stmt) {
  for (const ExprId argument : stmt.arguments) {
    value(argument);
    out.emitInPlace(Op::Print);
    out.drop();
  }
}

// Along a chain of `else if`, the ends of the arms wait until the last is written.
void Generator::ifStatement(const Stmt& first) {
  struct Arm {
    LabelId end;
    Span span;
  };
  std::vector<Arm> arms;
  for (const Stmt* stmt = &first;;) {
    const std::string prefix = labelPrefix("if", frame_.statementLabels);
    const LabelId body = label(prefix, "body_main");
    const LabelId otherwise = label(prefix, "body_else");
    const LabelId end = label(prefix, "body_end");

    condition(stmt->value, {body, otherwise, body});
    out.define(body);
    statement(stmt->body);
    if (stmt->otherwise) out.jump(Op::B, end);
    out.define(otherwise);
    const StmtId next = ast.elseIf(*stmt);
    if (!next) {
      if (stmt->otherwise) statement(stmt->otherwise);
      out.define(end);
      break;
    }
    arms.push_back({end, lastCharacter(ast.stmts[stmt->otherwise].span)});
    stmt = &ast.stmts[next];
    out.moveTo(stmt->span);
  }
  for (; !arms.empty(); arms.pop_back()) {
    out.moveTo(arms.back().span);
    out.define(arms.back().end);
  }
}

void Generator::whileStatement(const Stmt& stmt) {
  const std::string prefix = labelPrefix("while", frame_.statementLabels);
  const LabelId test = label(prefix, "cond");
  const LabelId body = label(prefix, "body");
  const LabelId end = label(prefix, "end");

  out.define(test);
  condition(stmt.value, {body, end, body});
  out.define(body);
  statement(stmt.body);
  out.jump(Op::B, test);
  out.define(end);
}

}  // namespace fool
