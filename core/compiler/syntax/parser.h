#pragma once

// Recursive descent: each rule of the grammar is a function, which reads the tokens of that rule
// and calls the functions of the rules in it. Expressions are in expression.cpp, and the rest of
// each language in a file of its name, such as lcmc.cpp.
//
// A parser here only knows its grammar. At the first token that does not fit, it notes a Failure.
// From then on it sees nothing but the end of the file, so every rule returns, and none has to test
// for errors.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "compiler/syntax/advice.h"
#include "compiler/syntax/ast.h"
#include "compiler/syntax/grammar.h"
#include "compiler/syntax/token.h"

namespace fool {

struct ParserInput {
  std::string_view text;
  const Tokens& tokens;
  const Grammar& grammar;
  bool originalGrouping = false;
  Adviser adviser = noAdvice;
  bool listsItems = false;  // for recovery
};

// The parts of a program that messages speak of.
enum class Phrase : uint8_t { Token, Name, Type, Expression, Body, Declaration, Statement };

struct Failure {
  // A part of the program that was begun and not finished.
  struct Open {
    size_t begin;
    bool isItem;  // else an expression
  };

  size_t position = 0;  // of the token that did not fit
  Phrase wantedPhrase = Phrase::Token;
  TokenKind wantedToken = TokenKind::End;
  std::string_view wording;     // of what was wanted, if there is more to say than those two do
  bool tooDeep = false;         // the grammar is fine, but the tree would pass maxTreeDepth
  std::vector<Open> enclosing;  // innermost first
};

struct ParseResult {
  Ast ast;  // of no use after a failure
  std::optional<Failure> failure;
  std::vector<Problem> errors;  // those that the parser could read past
  std::vector<Problem> warnings;
  std::vector<TokenRange> items;   // if asked for: the finished ones, in the order of their ends
  size_t lostTokens = 0;           // set by recovery
  Phrase lastGap = Phrase::Token;  // what the last made-up Identifier stood for
};

ParseResult parseFool17(const ParserInput& input);
ParseResult parseFool18(const ParserInput& input);
ParseResult parseLcmc(const ParserInput& input);
ParseResult parseMiniJava(const ParserInput& input);
ParseResult parseMiniJavaStatements(const ParserInput& input);
ParseResult parseAppel(const ParserInput& input);

// What the parsers share: the cursor, names, types and expressions.
class Parser {
 public:
  explicit Parser(const ParserInput& input);

 protected:
  using T = TokenKind;

  // The cursor.
  const Token& peek(size_t ahead = 0) const;
  bool at(TokenKind kind) const { return next_->kind == kind; }
  bool atAny(TokenSet kinds) const { return kinds.has(next_->kind); }
  const Token& advance();
  bool accept(TokenKind kind);
  void expect(TokenKind kind, std::string_view wording = {});
  // Whether the token is a name with this spelling.
  bool atWord(std::string_view word, size_t ahead = 0) const;
  size_t position() const { return static_cast<size_t>(next_ - tokens_.data()); }
  uint32_t here() const { return next_->span.begin; }
  // From `begin` to the end of the last token read.
  Span since(uint32_t begin) const;

  // Errors.
  void fail(Phrase wanted, std::string_view wording = {});
  void complain(Code code, Span span, std::string message, std::string help);
  // Expects the end of the file.
  ParseResult finish(std::string_view wording = {});

  // An item is a class, a declaration or a statement: a unit that recovery may set aside, leaving a
  // Skipped token. In `block`, an Error statement then takes its place.
  template <class ReadItem>
  void item(const ReadItem& read, std::vector<StmtId>* block = nullptr) {
    const size_t begin = position();
    if (!skippedItem(block)) read();
    endItem(begin);
  }

  // `( element, ... )`
  template <class ReadElement>
  auto parenthesisedList(const ReadElement& read) {
    std::vector<decltype(read())> elements;
    expect(T::LeftParen);
    if (accept(T::RightParen)) return elements;
    do {
      elements.push_back(read());
    } while (accept(T::Comma));
    expect(T::RightParen, "`,` or `)`");
    return elements;
  }

  // While one of these lives, what is read lies that many levels deeper in the tree.
  class Nested {
   public:
    explicit Nested(Parser& parser, int levels = 1);
    Nested(const Nested&) = delete;
    ~Nested() { parser_.depth_ -= levels_; }

   private:
    Parser& parser_;
    int levels_;
  };

  // The most levels that anything has taken since this was last set.
  int deepest = 0;
  void checkDepth(int levels);
  int depth() const { return depth_; }
  void endItem(size_t begin);

  // Shared rules.
  Identifier name(Phrase phrase = Phrase::Name);
  TypeNameId type(bool sizeFollows = false);
  // How many tokens of a `<...>` that could be type arguments start there; 0 if none does.
  size_t typeArgumentsAt(size_t ahead) const;
  bool refuseTypeArguments();
  // An expression, as the statement that returns it.
  StmtId result(uint32_t begin, Phrase phrase = Phrase::Expression);
  ExprId expression(Phrase phrase = Phrase::Expression);
  ExprId postfix(Phrase phrase = Phrase::Expression);
  ExprId parenthesised();
  std::vector<ExprId> arguments();

  // Each of these adds a node that reaches from `begin` to the last token read.
  ExprId add(uint32_t begin, Expr&& expr);
  StmtId add(uint32_t begin, Stmt&& stmt);
  StmtId addBlock(uint32_t begin, std::vector<StmtId> statements);
  StmtId addDeclaration(VariableId variable);
  StmtId addDeclaration(FunctionId function);
  VariableId add(Variable declared);  // from the start of its span
  FunctionId add(uint32_t begin, Function&& function);
  void add(uint32_t begin, Class&& declared);

  Ast& ast() { return result_.ast; }

 private:
  // An expression with the span of its source, which includes any parentheses around it.
  struct Operand {
    ExprId id;
    Span span;
  };

  void reserveNodes();
  void failAt(Failure failure);
  bool skippedItem(std::vector<StmtId>* block);
  void noteOpen(size_t begin, bool isItem);

  // expression.cpp
  Operand operand(Phrase phrase = Phrase::Expression);
  Operand operators(Operand left, int minLevel);
  bool takesOperand(TokenKind waiting, TokenKind next) const;
  Operand addBinary(Operand left, const Token& op, Operand right);
  ExprId prefix();
  ExprId suffixes(uint32_t begin, ExprId id);
  ExprId member(uint32_t begin, ExprId receiver);
  ExprId index(uint32_t begin, ExprId array);
  ExprId primary(Phrase phrase);
  ExprId leaf(Expr::Kind kind, int32_t value = 0);
  ExprId number();
  ExprId nameOrCall(Phrase phrase);
  ExprId superCall();
  ExprId conditional();
  ExprId creation();
  ExprId arrayCreation(uint32_t begin);
  ExprId builtIn(Expr::Kind kind);

  // expression_advice.cpp
  void checkBinary(Operand left, const Token& op, Operand right);
  void warnOfChain(Operand left, const Token& op, Operand right);
  void checkPrefix(const Token& op, Operand operand);
  bool checkMember(Span receiver, const Expr& member);
  bool atCast() const;
  ExprId refuseCast();
  bool checkCreation(Span span, const Expr& creation);
  bool isBareBinary(Operand operand) const;

  std::string_view text_;
  const Tokens& tokens_;
  const Grammar& grammar_;
  const Precedence& precedence_;
  Adviser adviser_;
  const Token* next_;
  bool listsItems_;
  ParseResult result_;
  int depth_ = 0;
  std::optional<uint32_t> warnedChain_;  // where the last chain with a warning begins
  Table<ExprId, int16_t> heights_;  // the levels of recursion that walking each expression takes
};

}  // namespace fool
