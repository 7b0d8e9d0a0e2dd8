#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/block_parser.h"

namespace fool {
namespace {

class AppelParser final : public BlockParser {
 public:
  using BlockParser::BlockParser;

  // program = class { class }
  ParseResult program() {
    do {
      item([&] { classDeclaration(); });
      while (accept(T::Semicolon)) continue;
    } while (!at(T::End));
    return finish();
  }

 private:
  // class = [ "public" ] "class" ID [ "extends" ID ] "{" { member } "}"
  void classDeclaration() {
    const Span first = peek().span;
    const Access access = modifier();
    if (access != Access::Unstated && (access != Access::Public || hasPublicClass_)) {
      complain(Code::Misplaced, first,
               access == Access::Public ? "in Java, a file has only one `public` class"
                                        : "a class cannot be `private` or `protected`",
               "remove this word: all classes see each other");
    }
    hasPublicClass_ = hasPublicClass_ || access == Access::Public;
    expect(T::Class);
    Class declared{.name = name()};
    const bool isGeneric = refuseTypeArguments();
    if (accept(T::Extends)) declared.parent = name();
    if (refuseTypeArguments()) declared.parent.id = {};
    expect(T::LeftBrace);
    while (atDeclaration() || atAny(accessTokens | TokenSet{T::Static, T::Semicolon})) {
      item([&] { member(declared); });
    }
    expect(T::RightBrace, "a field, a method or `}`");
    if (isGeneric) ast().damage.doubtful.push_back(since(first.begin));
    add(first.begin, std::move(declared));
  }

  // [ "public" | "protected" | "private" ]
  Access modifier() {
    if (!atAny(accessTokens)) return Access::Unstated;
    const TokenKind word = advance().kind;
    while (atAny(accessTokens)) {
      complain(Code::Misplaced, advance().span,
               "only one of `public`, `protected` and `private` can be written", "remove this one");
    }
    return word == T::Public    ? Access::Public
           : word == T::Private ? Access::Private
                                : Access::Protected;
  }

  // member = main | modifier ( fields | method ) | ";"
  void member(Class& declared) {
    if (accept(T::Semicolon)) return;
    if (atMain()) return main(declared);
    const uint32_t begin = here();
    const Access access = modifier();
    if (at(T::Identifier) && peek(1).kind == T::LeftParen) return constructor(declared);
    Variable head = typedName();
    head.span.begin = begin;
    head.access = access;
    if (at(T::LeftParen)) return declared.methods.push_back(function(head));
    fields(declared, head);
  }

  bool atMain() const {
    const size_t type = peek(1).kind == T::Static || peek(1).kind == T::Public ? 2 : 1;
    const bool isStatic = at(T::Static) || peek(1).kind == T::Static;
    return peek(type + 1).name == mainName && (isStatic || atWord("String", type + 3));
  }

  // main = "public" "static" "void" "main" "(" "String" "[" "]" ID ")" block
  void main(Class& declared) {
    const uint32_t begin = here();
    const bool staticIsFirst = accept(T::Static);
    expect(T::Public);
    if (!staticIsFirst) expect(T::Static);
    const Span result = peek().span;
    expect(T::Void);
    Function function{.name = name(),
                      .result = ast().typeNames.add({TypeName::Kind::Void, result})};
    if (declared.main) {
      complain(Code::Misplaced, function.name.span, "a class has only one `main`",
               "remove one of them");
    }
    declared.mainParameter = mainParameter();
    function.body = block();
    declared.main = add(begin, std::move(function));
  }

  // Java also writes it `String args[]` and `String... args`.
  Identifier mainParameter() {
    const uint32_t begin = here();
    expect(T::LeftParen);
    const bool isString = atWord("String");
    Identifier parameter;
    if (!at(T::RightParen)) {
      name(Phrase::Type);
      const bool bracketsFollow = at(T::Identifier);
      if (bracketsFollow) parameter = name();
      const TokenKind first = !bracketsFollow && at(T::Dot) ? T::Dot : T::LeftBracket;
      expect(first);
      expect(first == T::Dot ? T::Dot : T::RightBracket);
      if (first == T::Dot) expect(T::Dot);
      if (!bracketsFollow) parameter = name();
    }
    expect(T::RightParen);
    if (!isString) {
      complain(Code::Misplaced, since(begin), "`main` takes one array of strings",
               "write `public static void main(String[] args)`");
    }
    return parameter;
  }

  // fields = type ID { "," ID } ";"
  void fields(Class& declared, Variable field) {
    for (;; field = another(field)) {
      const uint32_t value = here();
      if (accept(T::Assign)) {
        expression();
        complain(Code::ForeignSyntax, since(value),
                 concat("a field's initialiser is", outsideSubset),
                 "a field starts as 0, `false` or `null`: assign it in a method");
      }
      declared.fields.push_back(add(field));
      if (!accept(T::Comma)) break;
    }
    expect(T::Semicolon);
  }

  // It stays in the tree, so that a `new` with arguments is no second error.
  void constructor(Class& declared) {
    if (peek().name != declared.name.id) fail(Phrase::Type);
    const Identifier written = name();
    complain(Code::ForeignSyntax, written.span, concat("constructors are", outsideSubset),
             "write a method such as `init`, which returns `this`, and call `new C().init(...)`");
    declared.constructor = function({.name = written, .span = written.span});
  }

  bool acceptPrint() override {
    if (!atWord("System") || peek(1).kind != T::Dot) return false;
    const bool isPrintln = atWord("out", 2) && atWord("println", 4);
    // Anything else of `System` fails here, and the habits say why.
    if (!isPrintln || (peek(5).kind == T::LeftParen && peek(6).kind == T::RightParen))
      fail(Phrase::Statement);
    for (const TokenKind kind : {T::Identifier, T::Dot, T::Identifier, T::Dot, T::Identifier})
      expect(kind);
    return true;
  }

  void checkDropped(const Expr& expr, Span written) override {
    using Kind = Expr::Kind;
    const bool hasEffect = expr.kind == Kind::Call || expr.kind == Kind::MethodCall ||
                           expr.kind == Kind::SuperCall || expr.kind == Kind::New;
    if (expr.kind == Kind::Error || (hasEffect && expr.span == written)) return;
    complain(Code::Misplaced, written, "this is not a statement",
             "in Java, only an assignment, a call or a new object can stand alone");
    ast().damage.doubtful.push_back(written);
  }

  void checkBareBody(const Stmt& stmt) override {
    if (stmt.kind != Stmt::Kind::Variable) return;
    complain(Code::Misplaced, stmt.span, "a declaration cannot be the body of `if` or `while`",
             "declare the variable before, or put the body between `{` and `}`");
  }

  bool hasPublicClass_ = false;
};

}  // namespace

ParseResult parseAppel(const ParserInput& input) {
  return AppelParser(input).program();
}

}  // namespace fool
