#include "compiler/syntax/parser.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/wording.h"

namespace fool {

Parser::Parser(const ParserInput& input)
    : text_(input.text),
      tokens_(input.tokens),
      grammar_(input.grammar),
      precedence_(input.originalGrouping ? *grammar_.originalPrecedence : *grammar_.precedence),
      adviser_(input.adviser),
      next_(tokens_.data()),
      listsItems_(input.listsItems) {
  reserveNodes();
}

// For huge programs. To move the tables as they grow would take thrice their memory.
void Parser::reserveNodes() {
  constexpr TokenSet expressionMarks =
      binaryOperatorTokens | TokenSet{T::Identifier, T::Number, T::True, T::False,      T::Null,
                                      T::This,       T::Bang,   T::If,   T::LeftBracket};
  constexpr TokenSet statementMarks = {T::Semicolon, T::LeftBrace, T::If, T::Else, T::While};
  size_t expressions = 1;
  size_t statements = 4;
  for (const Token& token : tokens_) {
    expressions += expressionMarks.has(token.kind) ? 1 : 0;
    statements += statementMarks.has(token.kind) ? 1 : 0;
    statements += token.kind == T::If || token.kind == T::While ? 1 : 0;  // a body without braces
  }
  ast().exprs.reserve(expressions);
  ast().stmts.reserve(statements);
}

const Token& Parser::peek(size_t ahead) const {
  return tokens_[std::min(position() + ahead, tokens_.size() - 1)];
}

const Token& Parser::advance() {
  return at(T::End) ? *next_ : *next_++;
}

bool Parser::accept(TokenKind kind) {
  if (!at(kind)) return false;
  advance();
  return true;
}

void Parser::expect(TokenKind kind, std::string_view wording) {
  if (!accept(kind)) failAt({.wantedToken = kind, .wording = wording});
}

bool Parser::atWord(std::string_view word, size_t ahead) const {
  const Token& token = peek(ahead);
  return token.kind == T::Identifier && brief(text_, token.span, "") == word;
}

Span Parser::since(uint32_t begin) const {
  return {begin, position() == 0 ? begin : std::max(begin, (next_ - 1)->span.end)};
}

void Parser::fail(Phrase wanted, std::string_view wording) {
  failAt({.wantedPhrase = wanted, .wantedToken = T::Identifier, .wording = wording});
}

void Parser::failAt(Failure failure) {
  if (result_.failure) return;
  failure.position = position();
  result_.failure = std::move(failure);
  next_ = &tokens_.back();
}

void Parser::complain(Code code, Span span, std::string message, std::string help) {
  const bool isError = infoOf(code).severity == Severity::Error;
  std::vector<Problem>& problems = isError ? result_.errors : result_.warnings;
  if (result_.failure || isFull(problems)) return;
  problems.push_back({code, span, std::move(message), std::move(help)});
}

ParseResult Parser::finish(std::string_view wording) {
  expect(T::End, wording);
  return std::move(result_);
}

bool Parser::skippedItem(std::vector<StmtId>* block) {
  const uint32_t begin = here();
  if (!accept(T::Skipped)) return false;
  if (block != nullptr) block->push_back(add(begin, Stmt{.kind = Stmt::Kind::Error}));
  return true;
}

void Parser::endItem(size_t begin) {
  noteOpen(begin, true);
  if (listsItems_ && !result_.failure) result_.items.push_back({begin, position()});
}

void Parser::noteOpen(size_t begin, bool isItem) {
  if (result_.failure && begin <= result_.failure->position) {
    result_.failure->enclosing.push_back({begin, isItem});
  }
}

Parser::Nested::Nested(Parser& parser, int levels) : parser_(parser), levels_(levels) {
  parser.checkDepth(levels);
  parser.depth_ += levels;
}

void Parser::checkDepth(int levels) {
  deepest = std::max(deepest, depth_ + levels);
  if (depth_ + levels > maxTreeDepth) failAt({.tooDeep = true});
}

Identifier Parser::name(Phrase phrase) {
  if (!at(T::Identifier)) fail(phrase);
  const Token& token = advance();
  if (token.span.empty() && !result_.failure) result_.lastGap = phrase;
  return {token.name, token.span};
}

size_t Parser::typeArgumentsAt(size_t ahead) const {
  constexpr TokenSet inside =
      typeTokens | TokenSet{T::Less,     T::Greater, T::Comma,       T::Extends,
                            T::Reserved, T::Stray,   T::LeftBracket, T::RightBracket};
  constexpr size_t longest = 64;
  if (!grammar_.readsJava || peek(ahead).kind != T::Less) return 0;
  int open = 0;
  for (size_t count = 0; count < longest && inside.has(peek(ahead + count).kind);) {
    const TokenKind kind = peek(ahead + count++).kind;
    open += (kind == T::Less) - (kind == T::Greater);
    if (open == 0) return count;
  }
  return 0;
}

// Passes over them, if there are any.
bool Parser::refuseTypeArguments() {
  const uint32_t begin = here();
  const size_t count = typeArgumentsAt(0);
  if (count == 0) return false;
  next_ += count;
  complain(Code::ForeignSyntax, since(begin), concat("generics are", outsideSubset),
           "use an array, or write a class for the one type that is needed");
  return true;
}

// type = ( "int" | "bool" | "boolean" | "void" | ID ) { "[" "]" }
TypeNameId Parser::type(bool sizeFollows) {
  using Kind = TypeName::Kind;
  const uint32_t begin = here();
  TypeName base;
  if (accept(T::Int)) {
    base.kind = Kind::Int;
  } else if (accept(T::Bool) || accept(T::Boolean)) {
    base.kind = Kind::Bool;
  } else if (accept(T::Void)) {
    base.kind = Kind::Void;
  } else {
    base.name = name(Phrase::Type);
    if (refuseTypeArguments()) base.name.id = {};
    base.kind = base.name.id ? Kind::Class : Kind::Error;
  }
  base.span = since(begin);
  TypeNameId id = ast().typeNames.add(std::move(base));

  for (int levels = 1; grammar_.arrays && at(T::LeftBracket); ++levels) {
    if (sizeFollows && peek(1).kind != T::RightBracket) break;
    checkDepth(levels);
    advance();
    expect(T::RightBracket);
    id = ast().typeNames.add({.kind = Kind::Array, .span = since(begin), .inner = id});
  }
  return id;
}

StmtId Parser::result(uint32_t begin, Phrase phrase) {
  return add(begin, Stmt{.kind = Stmt::Kind::Return, .value = expression(phrase)});
}

VariableId Parser::add(Variable declared) {
  declared.span = since(declared.span.begin);
  return ast().variables.add(declared);
}

StmtId Parser::add(uint32_t begin, Stmt&& stmt) {
  stmt.span = since(begin);
  return ast().stmts.add(std::move(stmt));
}

StmtId Parser::addBlock(uint32_t begin, std::vector<StmtId> statements) {
  return add(begin, Stmt{.kind = Stmt::Kind::Block, .statements = std::move(statements)});
}

StmtId Parser::addDeclaration(VariableId variable) {
  const Span span = ast().variables[variable].span;
  return ast().stmts.add({.kind = Stmt::Kind::Variable, .span = span, .variable = variable});
}

StmtId Parser::addDeclaration(FunctionId function) {
  const Span span = ast().functions[function].span;
  return ast().stmts.add({.kind = Stmt::Kind::Function, .span = span, .function = function});
}

FunctionId Parser::add(uint32_t begin, Function&& function) {
  function.span = since(begin);
  return ast().functions.add(std::move(function));
}

void Parser::add(uint32_t begin, Class&& declared) {
  declared.span = since(begin);
  ast().classes.add(std::move(declared));
}

}  // namespace fool
