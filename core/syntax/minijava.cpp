#include <utility>

#include "syntax/type_first_parser.h"

namespace fool {
namespace {

class MiniJavaParser final : public TypeFirstParser {
 public:
  using TypeFirstParser::TypeFirstParser;

  // program = { class | function }
  Reading program() {
    const uint32_t begin = here();
    std::vector<StmtId> functions;
    while (at(T::Class) || atDeclaration()) {
      item([&] {
        if (at(T::Class)) return classDeclaration();
        functions.push_back(addDeclaration(function(typedName())));
      });
    }
    ast().blocks.push_back(addBlock(begin, std::move(functions)));
    return finish("a class or a function");
  }

 private:
  // class = "class" ID [ "extends" ID ] "{" { fields } [ constructor ] { function } "}"
  void classDeclaration() {
    const uint32_t begin = advance().span.begin;
    Class declared{.name = name()};
    if (accept(T::Extends)) declared.parent = name();
    expect(T::LeftBrace);
    while (atDeclaration()) item([&] { member(declared); });
    expect(T::RightBrace, "a field, a method or `}`");
    add(begin, std::move(declared));
  }

  void member(Class& declared) {
    if (at(T::Identifier) && peek(1).kind == T::LeftParen) return constructor(declared);
    const Variable head = typedName();
    if (at(T::LeftParen)) return declared.methods.push_back(function(head));
    fields(declared, head);
  }

  // fields = type ID { "," ID } ";"
  void fields(Class& declared, const Variable& first) {
    declared.fields.push_back(add(first));
    while (accept(T::Comma)) declared.fields.push_back(add(another(first)));
    expect(T::Semicolon);
    if (declared.constructor || !declared.methods.empty()) {
      complain(Code::Misplaced, first.span, "fields come before the constructor and the methods",
               "move this to the start of the class");
    }
  }

  // constructor = ID "(" (type ID),* ")" block
  void constructor(Class& declared) {
    const Identifier written = name();
    if (declared.constructor) {
      complain(Code::Misplaced, written.span, "a class has only one constructor",
               "if this is a method, write its result type first");
    } else if (!declared.methods.empty()) {
      complain(
          Code::Misplaced, written.span, "the constructor comes before the methods",
          "move it to just after the fields; if this is a method, write its result type first");
    }
    const FunctionId id = function({.name = written, .span = written.span});
    if (!declared.constructor) declared.constructor = id;
  }

  // The name after a comma, which has the type of the first.
  Variable another(const Variable& first) {
    const Identifier next = name();
    return {.name = next, .type = first.type, .span = next.span};
  }

  StmtId functionBody() override { return block(); }

  // block = "{" { stm } "}"
  StmtId block() {
    const Nested nested(*this);
    const uint32_t begin = here();
    std::vector<StmtId> statements;
    expect(T::LeftBrace);
    while (!atAny({T::RightBrace, T::End})) item([&] { statement(statements); }, &statements);
    expect(T::RightBrace);
    return addBlock(begin, std::move(statements));
  }

  // The body of an `if` or a `while`, which is a block in the tree even without braces.
  StmtId body() {
    if (at(T::LeftBrace)) return block();
    const Nested nested(*this);
    const uint32_t begin = here();
    std::vector<StmtId> statements;
    statement(statements);
    return addBlock(begin, std::move(statements));
  }

  // Appends to `statements`, since `int a, b;` makes two.
  void statement(std::vector<StmtId>& statements) {
    if (atAny({T::If, T::While})) return statements.push_back(ifOrWhile());
    if (at(T::LeftBrace)) return statements.push_back(block());
    if (atVariables()) return variables(statements);
    statements.push_back(simpleStatement());
  }

  // A class name starts a declaration if a name or `[]` follows: `a[i] = 1;` is an assignment.
  bool atVariables() const {
    if (!at(T::Identifier)) return atAny(typeTokens);
    return peek(1).kind == T::Identifier ||
           (peek(1).kind == T::LeftBracket && peek(2).kind == T::RightBracket);
  }

  // type ID [ "=" exp ] { "," ID [ "=" exp ] } ";"
  void variables(std::vector<StmtId>& statements) {
    for (Variable head = typedName();; head = another(head)) {
      statements.push_back(addDeclaration(at(T::Assign) ? initialised(head) : add(head)));
      if (!accept(T::Comma)) break;
    }
    expect(T::Semicolon);
  }

  // "if" "(" exp ")" stm [ "else" stm ] | "while" "(" exp ")" stm
  StmtId ifOrWhile() {
    const Nested nested(*this);
    const Token& keyword = advance();
    Stmt stmt{.kind = keyword.kind == T::If ? Stmt::Kind::If : Stmt::Kind::While,
              .value = parenthesised(),
              .body = body()};
    if (keyword.kind == T::If && accept(T::Else)) stmt.otherwise = body();
    return add(keyword.span.begin, std::move(stmt));
  }

  // [ "write" "(" exp ")" | "return" [ exp ] | exp [ "=" exp ] ] ";"
  StmtId simpleStatement() {
    const uint32_t begin = here();
    Stmt stmt{.kind = Stmt::Kind::Block};
    if (accept(T::Write)) {
      stmt.kind = Stmt::Kind::Print;
      stmt.arguments = {parenthesised()};
    } else if (accept(T::Return)) {
      stmt.kind = Stmt::Kind::Return;
      if (!at(T::Semicolon)) stmt.value = expression();
    } else if (!at(T::Semicolon)) {
      stmt.kind = Stmt::Kind::Expression;
      stmt.value = expression(Phrase::Statement);
      if (accept(T::Assign)) {
        stmt.kind = Stmt::Kind::Assign;
        stmt.target = stmt.value;
        stmt.value = expression();
      }
    }
    expect(T::Semicolon);
    return add(begin, std::move(stmt));
  }
};

}  // namespace

Reading readMiniJava(const ParserInput& input) {
  return MiniJavaParser(input).program();
}

}  // namespace fool
