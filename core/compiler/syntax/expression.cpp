// The expressions of all the languages: precedence climbing over the grammar's table.

#include <algorithm>
#include <charconv>
#include <utility>

#include "compiler/source/concat.h"
#include "compiler/source/inline.h"
#include "compiler/syntax/parser.h"
#include "compiler/syntax/wording.h"

namespace fool {
namespace {

using Kind = Expr::Kind;

// In the order of Operator.
constexpr TokenKind operatorSpellers[] = {
    TokenKind::Minus,        TokenKind::Bang,  TokenKind::Plus,      TokenKind::Minus,
    TokenKind::Star,         TokenKind::Slash, TokenKind::Percent,   TokenKind::Equal,
    TokenKind::NotEqual,     TokenKind::Less,  TokenKind::LessEqual, TokenKind::Greater,
    TokenKind::GreaterEqual, TokenKind::And,   TokenKind::Or,
};

Operator binaryOperatorOf(TokenKind kind) {
  auto index = static_cast<int>(Operator::Add);
  while (operatorSpellers[index] != kind) ++index;
  return static_cast<Operator>(index);
}

}  // namespace

TokenKind tokenOf(Operator op) {
  return operatorSpellers[static_cast<int>(op)];
}

std::string_view spelling(Operator op) {
  return spelling(tokenOf(op));
}

ExprId Parser::expression(Phrase phrase) {
  const size_t begin = position();
  const Nested nested(*this);
  const ExprId id = operators(operand(phrase), 1).id;
  noteOpen(begin, false);
  return id;
}

// Extends `left` over the operators of at least `minLevel`. A chain on one level is a loop.
Parser::Operand Parser::operators(Operand left, int minLevel) {
  while (precedence_.levelOf(next_->kind) >= minLevel) {
    const Token& op = advance();
    Operand right = operand();
    while (takesOperand(op.kind, next_->kind)) {
      const int level = precedence_.levelOf(next_->kind);
      const Nested nested(*this);
      right = operators(right, level);
    }
    left = addBinary(left, op, right);
  }
  return left;
}

// Whether, in `a WAITING b NEXT c`, it is NEXT that takes `b`.
bool Parser::takesOperand(TokenKind waiting, TokenKind next) const {
  const int difference = precedence_.levelOf(next) - precedence_.levelOf(waiting);
  if (difference != 0 || !precedence_.groupsRight) return difference > 0;
  // Grouping to the right deepens the tree. Where it cannot change the value, a long chain goes on
  // to the left, which has no limit.
  constexpr TokenSet associative = {T::Plus, T::Star, T::And, T::Or};
  return depth_ < maxTreeDepth / 8 || next != waiting || !associative.has(next);
}

Parser::Operand Parser::addBinary(Operand left, const Token& op, Operand right) {
  checkBinary(left, op, right);
  const ExprId id = add(left.span.begin, Expr{.kind = Kind::Binary,
                                              .op = binaryOperatorOf(op.kind),
                                              .name = {.span = op.span},
                                              .left = left.id,
                                              .right = right.id});
  return {id, cover(left.span, right.span)};
}

Parser::Operand Parser::operand(Phrase phrase) {
  const uint32_t begin = here();
  // A minus is part of its literal, or the least integer could not be written.
  const bool isPrefix = at(T::Minus) ? peek(1).kind != T::Number : atAny({T::Bang, T::Not});
  const ExprId id = isPrefix ? prefix() : postfix(phrase);
  return {id, since(begin)};
}

ExprId Parser::prefix() {
  const Nested nested(*this);
  const Token& op = advance();
  const bool negates = op.kind == T::Minus;
  Operand inner = operand();
  if (!negates && grammar_.notIsLoosest) inner = operators(inner, 1);
  checkPrefix(op, inner);
  return add(op.span.begin, Expr{.kind = Kind::Unary,
                                 .op = negates ? Operator::Negate : Operator::Not,
                                 .name = {.span = op.span},
                                 .left = inner.id});
}

FOOL_FRAMELESS ExprId Parser::postfix(Phrase phrase) {
  const uint32_t begin = here();
  return suffixes(begin, primary(phrase));
}

ExprId Parser::suffixes(uint32_t begin, ExprId id) {
  while (at(T::Dot) || (at(T::LeftBracket) && grammar_.arrays)) {
    id = at(T::Dot) ? member(begin, id) : index(begin, id);
  }
  return id;
}

ExprId Parser::member(uint32_t begin, ExprId receiver) {
  const Span receiverSpan = since(begin);
  advance();
  Expr expr{.kind = Kind::Field, .name = name(), .left = receiver};
  if (at(T::LeftParen)) {
    expr.kind = Kind::MethodCall;
    expr.arguments = arguments();
  }
  if (!checkMember(receiverSpan, expr)) expr.kind = Kind::Error;
  return add(begin, std::move(expr));
}

ExprId Parser::index(uint32_t begin, ExprId array) {
  advance();
  const ExprId subscript = expression();
  expect(T::RightBracket);
  return add(begin, Expr{.kind = Kind::Index, .left = array, .right = subscript});
}

// The lexer gives only the language's own keywords, so most cases need no test of the grammar.
ExprId Parser::primary(Phrase phrase) {
  switch (next_->kind) {
    case T::Minus:
    case T::Number: return number();
    case T::True: return leaf(Kind::Bool, 1);
    case T::False: return leaf(Kind::Bool, 0);
    case T::Null:
    case T::CapitalNull: return leaf(Kind::Null);
    case T::This: return leaf(Kind::This);
    case T::LeftParen: return atCast() ? refuseCast() : parenthesised();
    case T::New: return creation();
    case T::Super: return superCall();
    case T::Length: return builtIn(Kind::Length);
    case T::Read: return builtIn(Kind::Read);
    default: break;
  }
  if (at(T::If) && grammar_.ifExpression) return conditional();
  if (at(T::Print) && grammar_.print != PrintExpression::None) return builtIn(Kind::Print);
  return nameOrCall(phrase);
}

ExprId Parser::leaf(Kind kind, int32_t value) {
  return add(advance().span.begin, Expr{.kind = kind, .value = value});
}

ExprId Parser::number() {
  const uint32_t begin = here();
  const bool negative = accept(T::Minus);
  const Span digits = next_->span;
  expect(T::Number, "a number");
  const bool octal = grammar_.javaTokens && !digits.empty() && text_[digits.begin] == '0';
  const char* const last = text_.data() + digits.end;
  int64_t value = INT64_MAX;  // stays if even that is too small
  const char* const stop =
      std::from_chars(text_.data() + digits.begin, last, value, octal ? 8 : 10).ptr;
  if (octal && value <= UINT32_MAX) value = static_cast<int32_t>(value);
  if (negative) value = -value;
  if (stop != last) {
    complain(Code::BadNumber, digits,
             "in Java, a number that starts with `0` is octal, and has no `8` or `9`",
             "leave out the leading zeros");
  } else if (value < INT32_MIN || value > INT32_MAX) {
    complain(Code::BadNumber, since(begin),
             concat("the number `", brief(text_, since(begin), "..."), "` does not fit in 32 bits"),
             "integers go from -2147483648 to 2147483647");
    value = 0;
  }
  return add(begin, Expr{.kind = Kind::Int, .value = static_cast<int32_t>(value)});
}

ExprId Parser::nameOrCall(Phrase phrase) {
  Expr expr{.kind = Kind::Name, .name = name(phrase)};
  if (at(T::LeftParen)) {
    expr.kind = Kind::Call;
    expr.arguments = arguments();
  }
  if (!expr.name.id) expr.kind = Kind::Error;
  const uint32_t begin = expr.name.span.begin;
  return add(begin, std::move(expr));
}

// "super" [ "." ID ] "(" exp,* ")"
ExprId Parser::superCall() {
  const uint32_t begin = advance().span.begin;
  Expr expr{.kind = Kind::SuperCall};
  if (accept(T::Dot)) expr.name = name();
  if (grammar_.readsJava && expr.name.id && !at(T::LeftParen)) {
    complain(Code::ForeignSyntax, since(begin), concat("a field of `super` is", outsideSubset),
             "write its name alone, and give a field that hides it another name");
    return add(begin, Expr{});
  }
  expr.arguments = arguments();
  return add(begin, std::move(expr));
}

// "if" exp "then" "{" exp "}" "else" "{" exp "}"
// Going down a chain of `else { if` is a loop, and so is closing its braces.
ExprId Parser::conditional() {
  struct Arm {
    size_t position;
    uint32_t begin;
    ExprId condition;
    ExprId value;
  };
  const Nested nested(*this);  // a level of its own, for the stack that it takes
  std::vector<Arm> arms;
  do {
    Arm arm{position(), advance().span.begin, expression()};
    expect(T::Then);
    expect(T::LeftBrace);
    arm.value = expression();
    expect(T::RightBrace);
    expect(T::Else);
    expect(T::LeftBrace);
    arms.push_back(arm);
  } while (at(T::If));

  for (ExprId rest = expression();; arms.pop_back()) {
    const Arm& arm = arms.back();
    expect(T::RightBrace);
    rest =
        add(arm.begin,
            Expr{.kind = Kind::If, .condition = arm.condition, .left = arm.value, .right = rest});
    if (arms.size() == 1) return rest;
    // This `if` may be only the start of the branch that it stands in.
    rest = suffixes(arm.begin, rest);
    rest = operators({rest, since(arm.begin)}, 1).id;
    noteOpen(arm.position, false);
  }
}

FOOL_FRAMELESS ExprId Parser::parenthesised() {
  expect(T::LeftParen);
  const ExprId id = expression();
  expect(T::RightParen);
  return id;
}

std::vector<ExprId> Parser::arguments() {
  const Nested nested(*this);  // a level of its own, for the stack that it takes
  return parenthesisedList([&] { return expression(); });
}

// "new" array | "new" ID "(" exp,* ")"
ExprId Parser::creation() {
  const uint32_t begin = advance().span.begin;
  if (grammar_.arrays && (!at(T::Identifier) || peek(1).kind == T::LeftBracket)) {
    return arrayCreation(begin);
  }
  Expr expr{.kind = Kind::New};
  expr.name = name();
  if (refuseTypeArguments()) expr.name.id = {};
  if (at(T::LeftParen) || grammar_.newArguments != NewArguments::OptionalParentheses) {
    expr.arguments = arguments();
  }
  if (!checkCreation(since(begin), expr)) expr.kind = Kind::Error;
  return add(begin, std::move(expr));
}

// array = type "[" exp "]", or as in Java, with the type's "[" "]" after the size
ExprId Parser::arrayCreation(uint32_t begin) {
  Expr expr{.kind = Kind::NewArray, .type = type(/*sizeFollows=*/true)};
  const bool sizeWasLate = ast().typeNames[expr.type].kind == TypeName::Kind::Array;
  expect(T::LeftBracket);
  expr.left = expression();
  expect(T::RightBracket);
  if (!grammar_.sizeComesFirst) return add(begin, std::move(expr));

  bool moreSizes = false;
  for (int levels = 1; accept(T::LeftBracket); ++levels) {
    checkDepth(levels);
    if (!at(T::RightBracket)) {
      expression();
      moreSizes = true;
    }
    expect(T::RightBracket);
    expr.type = ast().typeNames.add(
        {.kind = TypeName::Kind::Array, .span = since(begin), .inner = expr.type});
  }
  if (moreSizes || sizeWasLate) {
    complain(Code::ForeignSyntax, since(begin),
             moreSizes ? concat("a `new` with several sizes is", outsideSubset)
                       : "in Java, the size of a new array comes first",
             "write `new int[n][]` for n arrays of integers, then make each of them in a loop");
    expr.kind = Kind::Error;
  }
  return add(begin, std::move(expr));
}

// "read" "(" ")" | ( "length" | "print" ) "(" exp ")" | "print" exp
ExprId Parser::builtIn(Kind kind) {
  const uint32_t begin = advance().span.begin;
  Expr expr{.kind = kind};
  if (kind == Kind::Read) {
    expect(T::LeftParen);
    expect(T::RightParen);
  } else if (!at(T::LeftParen) && grammar_.print == PrintExpression::OptionalParentheses) {
    expr.left = expression();
  } else {
    expr.left = parenthesised();
  }
  return add(begin, std::move(expr));
}

// Counting the parser's own recursion is not enough to bound the tree: `a.b().c()` grows upwards.
ExprId Parser::add(uint32_t begin, Expr&& expr) {
  const bool continuesChain =
      expr.kind == Kind::Binary && ast().exprs[expr.left].kind == Kind::Binary;
  int below = expr.left ? heights_[expr.left] - (continuesChain ? 1 : 0) : 0;
  const bool isElseIf = expr.kind == Kind::If && ast().elseIf(expr);
  if (expr.right) below = std::max(below, heights_[expr.right] - (isElseIf ? 1 : 0));
  if (expr.condition) below = std::max<int>(below, heights_[expr.condition]);
  for (const ExprId argument : expr.arguments) below = std::max<int>(below, heights_[argument]);
  checkDepth(below);
  heights_.add(static_cast<int16_t>(below + 1));

  expr.span = since(begin);
  return ast().exprs.add(std::move(expr));
}

}  // namespace fool
