#include <utility>

#include "compiler/syntax/type_first_parser.h"

namespace fool {
namespace {

// A statement that starts with `if` is nearly always an if statement, but it could be a call such
// as `if c then { a } else { b }.m()`. Only the token after the last brace tells, so this marks all
// such `if`s in one pass. It gives nothing if there is none.
std::vector<bool> findIfReceivers(const Tokens& tokens) {
  using T = TokenKind;
  std::vector<bool> isReceiver;
  std::vector<size_t> openIfs;
  for (size_t i = 0; i + 1 < tokens.size(); ++i) {
    if (tokens[i].kind == T::If) openIfs.push_back(i);
    if (tokens[i].kind != T::RightBrace || tokens[i + 1].kind == T::Else || openIfs.empty()) {
      continue;
    }
    if (tokens[i + 1].kind == T::Dot) {
      isReceiver.resize(tokens.size());
      isReceiver[openIfs.back()] = true;
    }
    openIfs.pop_back();
  }
  return isReceiver;
}

class Fool18Parser final : public TypeFirstParser {
 public:
  explicit Fool18Parser(const ParserInput& input)
      : TypeFirstParser(input), isReceiver_(findIfReceivers(input.tokens)) {}

  // program = block ";" { block ";" }
  ParseResult program() {
    do {
      item([&] { block(); });
    } while (!at(T::End));
    return finish();
  }

 private:
  // block = class | let stm { stm }
  void block() {
    const uint32_t begin = here();
    if (at(T::Class)) {
      classDeclaration();
    } else {
      if (!at(T::Let)) fail(Phrase::Declaration, "`class` or `let`");
      const Nested nested(*this, 2);
      ast().blocks.push_back(addBlock(begin, withStatements(let())));
    }
    expect(T::Semicolon);
  }

  // class = "class" ID [ "extends" ID ] [ "(" var { "," var } ")" ]
  //         "{" function ";" { function ";" } "}"
  void classDeclaration() {
    const uint32_t begin = advance().span.begin;
    Class declared{.name = name()};
    if (accept(T::Extends)) declared.parent = name();
    if (const uint32_t fields = here(); at(T::LeftParen)) {
      declared.fields = parenthesisedList([&] { return initialised(typedName()); });
      if (declared.fields.empty()) {
        complain(Code::ForeignSyntax, since(fields), "a list of fields cannot be empty",
                 "leave out the `()`");
      }
    }
    const uint32_t body = here();
    expect(T::LeftBrace);
    const bool isEmpty = at(T::RightBrace);
    declared.methods = methods();
    if (isEmpty) {
      complain(Code::ForeignSyntax, since(body), "a class in fool18 needs at least one method",
               "add one, such as `int id() return 0;`");
    }
    add(begin, std::move(declared));
  }

  // [ "let" var ";" { var ";" } "in" ] ( stm { stm } | { stm } "return" exp )
  StmtId functionBody() override {
    const Nested nested(*this, 2);
    const uint32_t begin = here();
    std::vector<StmtId> block;
    if (at(T::Let)) block = let();
    for (const StmtId declaration : block) refuseFunction(ast().stmts[declaration]);
    if (at(T::LeftBrace)) fail(Phrase::Body);
    if (!at(T::Return)) block = withStatements(std::move(block));
    if (const uint32_t keyword = here(); accept(T::Return)) block.push_back(result(keyword));
    return addBlock(begin, std::move(block));
  }

  void refuseFunction(const Stmt& declaration) {
    if (declaration.kind != Stmt::Kind::Function) return;
    complain(Code::Misplaced, ast().functions[declaration.function].name.span,
             "functions do not nest in fool18",
             "move it to the outer `let` or class, and pass it what it needs");
  }

  static constexpr TokenSet starters = {T::Identifier, T::Print,       T::If,     T::LeftParen,
                                        T::New,        T::Number,      T::True,   T::False,
                                        T::Null,       T::CapitalNull, T::Skipped};

  // Appends stm { stm }.
  std::vector<StmtId> withStatements(std::vector<StmtId> block) {
    if (!atAny(starters)) fail(Phrase::Statement);
    return withMoreStatements(std::move(block));
  }

  // Nothing separates statements, so the list goes on while one could start.
  std::vector<StmtId> withMoreStatements(std::vector<StmtId> block) {
    while (atAny(starters)) item([&] { block.push_back(statement()); }, &block);
    return block;
  }

  bool atIfStatement() const {
    return at(T::If) && (isReceiver_.empty() || !isReceiver_[position()]);
  }

  StmtId statement() {
    if (atIfStatement()) return ifStatement();
    return at(T::Print) ? printStatement() : assignmentOrCall();
  }

  // "if" exp "then" "{" stm { stm } "}" [ "else" "{" stm { stm } "}" ]
  // Going down a chain of `else { if` is a loop, and so is closing its braces.
  StmtId ifStatement() {
    struct Arm {
      size_t position;
      uint32_t begin;
      Stmt stmt;
      uint32_t elseBegin = 0;
    };
    const Nested nested(*this, 2);
    const int deepestBefore = std::exchange(deepest, depth());
    std::vector<Arm> arms;
    for (bool goesOn = true; goesOn;) {
      Arm arm{position(), advance().span.begin, {.kind = Stmt::Kind::If, .value = expression()}};
      expect(T::Then);
      const uint32_t body = here();
      expect(T::LeftBrace);
      arm.stmt.body = endBranch(body, withStatements({}));
      const bool hasElse = accept(T::Else);
      arm.elseBegin = here();
      if (hasElse) expect(T::LeftBrace);
      goesOn = hasElse && atIfStatement();
      if (hasElse && !goesOn) arm.stmt.otherwise = endBranch(arm.elseBegin, withStatements({}));
      arms.push_back(std::move(arm));
    }

    for (;;) {
      const size_t begin = arms.back().position;
      const StmtId id = add(arms.back().begin, std::move(arms.back().stmt));
      arms.pop_back();
      if (arms.empty()) {
        deepest = std::max(deepest, deepestBefore);
        return id;
      }
      endItem(begin);
      // With more statements after it, the inner `if` was nested after all.
      if (atAny(starters)) checkDepth(deepest - depth() + 2);
      arms.back().stmt.otherwise = endBranch(arms.back().elseBegin, withMoreStatements({id}));
    }
  }

  StmtId endBranch(uint32_t begin, std::vector<StmtId> block) {
    expect(T::RightBrace, "a statement or `}`");
    return addBlock(begin, std::move(block));
  }

  // "print" "(" exp { "," exp } ")"
  StmtId printStatement() {
    const uint32_t begin = advance().span.begin;
    if (at(T::LeftParen) && peek(1).kind == T::RightParen) {
      advance();
      fail(Phrase::Expression);
    }
    return add(begin, Stmt{.kind = Stmt::Kind::Print, .arguments = arguments()});
  }

  // ID "=" exp | exp "." ID "=" exp | call
  StmtId assignmentOrCall() {
    const uint32_t begin = here();
    const ExprId first = postfix(Phrase::Statement);
    const Expr& expr = ast().exprs[first];
    if (expr.span != since(begin)) expect(T::Dot);  // parentheses only suit a receiver
    // An Error has a span only where it stands for a call that was not understood.
    const bool isCall = expr.kind == Expr::Kind::Call || expr.kind == Expr::Kind::MethodCall ||
                        (expr.kind == Expr::Kind::Error && !expr.span.empty());
    if (isCall && !at(T::Assign)) {
      return add(begin, Stmt{.kind = Stmt::Kind::Expression, .value = first});
    }
    expect(T::Assign, "an assignment or a call");
    return add(begin, Stmt{.kind = Stmt::Kind::Assign, .target = first, .value = expression()});
  }

  std::vector<bool> isReceiver_;  // by token
};

}  // namespace

ParseResult parseFool18(const ParserInput& input) {
  return Fool18Parser(input).program();
}

}  // namespace fool
