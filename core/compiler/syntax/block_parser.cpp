#include "compiler/syntax/block_parser.h"

#include <utility>

namespace fool {

Variable BlockParser::another(const Variable& first) {
  const Identifier next = name();
  return {.name = next, .type = first.type, .span = next.span, .access = first.access};
}

// block = "{" { stm } "}"
StmtId BlockParser::block() {
  const Nested nested(*this);
  const uint32_t begin = here();
  expect(T::LeftBrace);
  std::vector<StmtId> list = statements();
  expect(T::RightBrace);
  return addBlock(begin, std::move(list));
}

std::vector<StmtId> BlockParser::statements() {
  std::vector<StmtId> list;
  while (!atAny({T::RightBrace, T::End})) item([&] { statement(list); }, &list);
  return list;
}

// The body of an `if` or a `while`, which is a block in the tree even without braces.
StmtId BlockParser::body() {
  if (at(T::LeftBrace)) return block();
  const Nested nested(*this);
  const uint32_t begin = here();
  std::vector<StmtId> list;
  item([&] { statement(list); }, &list);
  checkBareBody(ast().stmts[list.front()]);
  return addBlock(begin, std::move(list));
}

// Appends to `list`, since `int a, b;` makes two.
void BlockParser::statement(std::vector<StmtId>& list) {
  if (atAny({T::If, T::While})) return list.push_back(ifOrWhile());
  if (at(T::LeftBrace)) return list.push_back(block());
  if (atVariables()) return variables(list);
  list.push_back(simpleStatement());
}

// A class name starts a declaration if a name or `[]` follows: `a[i] = 1;` is an assignment.
bool BlockParser::atVariables() const {
  if (!at(T::Identifier)) return atAny(typeTokens);
  const size_t next = 1 + typeArgumentsAt(1);
  return peek(next).kind == T::Identifier ||
         (peek(next).kind == T::LeftBracket && peek(next + 1).kind == T::RightBracket);
}

// type ID [ "=" exp ] { "," ID [ "=" exp ] } ";"
void BlockParser::variables(std::vector<StmtId>& list) {
  for (Variable head = typedName();; head = another(head)) {
    list.push_back(addDeclaration(at(T::Assign) ? initialised(head) : add(head)));
    if (!accept(T::Comma)) break;
  }
  expect(T::Semicolon);
}

// "if" "(" exp ")" stm [ "else" stm ] | "while" "(" exp ")" stm
// A chain of `else if` is read in a loop, and then put together from its end.
StmtId BlockParser::ifOrWhile() {
  struct Arm {
    uint32_t begin;
    ExprId condition;
    StmtId body;
  };
  const Nested nested(*this);
  const Stmt::Kind kind = at(T::If) ? Stmt::Kind::If : Stmt::Kind::While;
  std::vector<Arm> arms;
  bool hasElse = false;
  do {
    arms.push_back({advance().span.begin, parenthesised(), body()});
    hasElse = kind == Stmt::Kind::If && accept(T::Else);
  } while (hasElse && at(T::If));

  for (StmtId rest = hasElse ? body() : StmtId{};; arms.pop_back()) {
    const Arm& arm = arms.back();
    rest = add(arm.begin,
               Stmt{.kind = kind, .value = arm.condition, .body = arm.body, .otherwise = rest});
    if (arms.size() == 1) return rest;
    rest = addBlock(arm.begin, {rest});
  }
}

// [ print "(" exp ")" | "return" [ exp ] | exp [ "=" exp ] ] ";"
StmtId BlockParser::simpleStatement() {
  const uint32_t begin = here();
  Stmt stmt{.kind = Stmt::Kind::Block};
  if (acceptPrint()) {
    stmt.kind = Stmt::Kind::Print;
    stmt.arguments = {parenthesised()};
  } else if (accept(T::Return)) {
    stmt.kind = Stmt::Kind::Return;
    if (!at(T::Semicolon)) stmt.value = expression();
  } else if (!at(T::Semicolon)) {
    stmt.kind = Stmt::Kind::Expression;
    stmt.value = expression(Phrase::Statement);
    if (at(T::Semicolon)) checkDropped(ast().exprs[stmt.value], since(begin));
    if (accept(T::Assign)) {
      stmt.kind = Stmt::Kind::Assign;
      stmt.target = stmt.value;
      stmt.value = expression();
    }
  }
  expect(T::Semicolon);
  return add(begin, std::move(stmt));
}

}  // namespace fool
