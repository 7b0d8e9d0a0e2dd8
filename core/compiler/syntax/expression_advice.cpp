// Expressions that the parser understands, but that the language lacks or that may mislead.

#include "compiler/source/concat.h"
#include "compiler/syntax/parser.h"
#include "compiler/syntax/wording.h"

namespace fool {
namespace {

std::string replacementFor(TokenKind op, std::string_view a, std::string_view b) {
  switch (op) {
    case TokenKind::Less: return concat("!(", a, " >= ", b, ")");
    case TokenKind::Greater: return concat("!(", a, " <= ", b, ")");
    case TokenKind::NotEqual: return concat("!(", a, " == ", b, ")");
    default: return concat(a, " - (", a, " / ", b, ") * ", b);
  }
}

}  // namespace

// Whether it is `a OP b` with no parentheses around it.
bool Parser::isBareBinary(Operand operand) const {
  const Expr& expr = result_.ast.exprs[operand.id];
  return expr.kind == Expr::Kind::Binary && expr.span == operand.span;
}

void Parser::checkBinary(Operand left, const Token& op, Operand right) {
  if (!grammar_.lackedOperators.has(op.kind)) return warnOfChain(left, op, right);
  if (isFull(result_.errors)) return;
  const auto source = [&](Operand operand, std::string_view standIn) {
    const std::string_view written = brief(text_, operand.span, standIn);
    const bool mayRegroup = op.kind == T::Percent && isBareBinary(operand);
    return mayRegroup ? concat("(", written, ")") : std::string(written);
  };
  std::string replacement = replacementFor(op.kind, source(left, "a"), source(right, "b"));
  // Its outermost operator may be looser than the one that it replaces.
  const bool isLooser = op.kind == T::Percent || grammar_.notIsLoosest;
  if (isLooser && atAny(binaryOperatorTokens)) replacement = concat("(", replacement, ")");
  complain(Code::ForeignSyntax, op.span, concat(grammar_.name, " has no `", spelling(op.kind), "`"),
           concat("write `", replacement, "`"));
}

void Parser::warnOfChain(Operand left, const Token& op, Operand right) {
  if (&precedence_ != grammar_.precedence || !isBareBinary(left)) return;
  if (warnedChain_ == left.span.begin || isFull(result_.warnings)) return;

  const Expr& inner = ast().exprs[left.id];
  const TokenKind first = tokenOf(inner.op);
  for (const AmbiguousChain& chain : grammar_.ambiguousChains) {
    if (!chain.first.has(first) || !chain.second.has(op.kind)) continue;
    const std::string ours = concat("(a ", spelling(first), " b) ", spelling(op.kind), " c");
    const std::string theirs = concat("a ", spelling(first), " (b ", spelling(op.kind), " c)");
    const std::string_view head = brief(text_, left.span, "");
    const std::string_view last = brief(text_, right.span, "c");
    warnedChain_ = left.span.begin;
    return complain(
        Code::Grouping, cover(left.span, right.span),
        concat("this groups as `", ours, "`, but ", grammar_.otherReader, " reads `", theirs, "`"),
        concat("parentheses make both agree: `",
               head.empty() ? ours : concat("(", head, ") ", spelling(op.kind), " ", last), "`"));
  }
}

void Parser::checkPrefix(const Token& op, Operand operand) {
  const Span span = cover(op.span, operand.span);
  if (op.kind == T::Minus && grammar_.negatesOnlyLiterals) {
    complain(Code::ForeignSyntax, span,
             concat("in ", grammar_.name, ", a leading `-` can only stand before a number"),
             concat("write `(0 - ", brief(text_, operand.span, "x"), ")`"));
  } else if (isBareBinary(operand)) {
    const std::string_view inner = spelling(ast().exprs[operand.id].op);
    complain(Code::Grouping, span,
             concat("this groups as `!(a ", inner, " b)`, but ", grammar_.otherReader,
                    " reads `(!a) ", inner, " b`"),
             concat("parentheses make both agree: `!(",
                    brief(text_, operand.span, concat("a ", inner, " b")), ")`"));
  }
}

// False if later phases could make nothing of it.
bool Parser::checkMember(Span receiver, const Expr& member) {
  if (!member.name.id) return false;
  const Expr& object = ast().exprs[member.left];
  const Span span = cover(receiver, member.name.span);
  const auto receiverText = [&] { return brief(text_, receiver, "..."); };
  const auto memberText = [&] { return brief(text_, member.name.span, "m"); };

  if (member.kind == Expr::Kind::MethodCall) {
    const bool isName = object.kind == Expr::Kind::Name && object.span == receiver;
    if (isName || !grammar_.receiverIsName || object.kind == Expr::Kind::Error) return true;
    complain(Code::ForeignSyntax, span,
             concat("in ", grammar_.name, ", a method can only be called on a name"),
             concat("declare `var object:TYPE = ", receiverText(), ";` and call `object.",
                    memberText(), "(...)`"));
    return false;
  }

  const bool onThis = object.kind == Expr::Kind::This;
  if (grammar_.fieldAccess == FieldAccess::OnAnything) return true;
  if (grammar_.fieldAccess == FieldAccess::OnThis && onThis) return true;
  if (object.kind == Expr::Kind::Error) return false;
  if (object.kind == Expr::Kind::Name && (receiverText() == "System" || receiverText() == "this")) {
    complain(Code::ForeignSyntax, span,
             concat("`", brief(text_, span, receiverText()), "` is Java"),
             adviser_(grammar_.language, receiverText()).help);
    return false;
  }
  const bool bareFields = grammar_.fieldAccess == FieldAccess::None;
  complain(
      Code::ForeignSyntax, span,
      concat("in ", grammar_.name, ", ",
             bareFields ? "only a method call can follow `.`"
                        : "fields are private: only `this.` can reach one"),
      concat("call a method, as in `", receiverText(), ".", memberText(),
             "()`; inside its class, a field is `", bareFields ? "" : "this.", memberText(), "`"));
  return false;
}

bool Parser::atCast() const {
  if (!grammar_.readsJava || peek(2).kind != T::RightParen) return false;
  constexpr TokenSet primitives = {T::Int, T::Boolean, T::Reserved};
  constexpr TokenSet operands = {T::Identifier, T::This, T::New, T::Null, T::LeftParen};
  // `(x)` before a line break lacks a `;` more often than it casts the next line.
  const std::string_view gap =
      text_.substr(peek(2).span.end, peek(3).span.begin - peek(2).span.end);
  return primitives.has(peek(1).kind) ||
         (peek(1).name && operands.has(peek(3).kind) && !gap.starts_with('\n'));
}

ExprId Parser::refuseCast() {
  const Nested nested(*this);
  const uint32_t begin = here();
  while (!at(T::End) && advance().kind != T::RightParen) continue;
  complain(Code::ForeignSyntax, since(begin), concat("casts are", outsideSubset),
           "give the parent class the method that is needed, and override it");
  operand();
  return add(begin, Expr{});
}

// False if later phases could make nothing of it.
bool Parser::checkCreation(Span span, const Expr& creation) {
  if (creation.arguments.empty() || grammar_.newArguments != NewArguments::None) {
    return static_cast<bool>(creation.name.id);
  }
  complain(Code::ForeignSyntax, span, concat("in ", grammar_.name, ", `new` takes no arguments"),
           concat("write `new ", brief(text_, creation.name.span, "C"),
                  "()`, then assign the fields whose initial values do not suit"));
  return false;
}

}  // namespace fool
