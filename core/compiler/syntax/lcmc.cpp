#include <utility>

#include "compiler/syntax/parser.h"

namespace fool {
namespace {

class LcmcParser final : public Parser {
 public:
  using Parser::Parser;

  // program = [ "let" { class } { decl } "in" ] exp ";"
  ParseResult program() {
    ast().blocks.push_back(body(Place::Program));
    expect(T::Semicolon);
    return finish();
  }

 private:
  enum class Place : uint8_t { Program, Function };

  // [ "let" decl { decl } "in" ] exp
  StmtId body(Place place) {
    const Nested nested(*this, 2);
    const uint32_t begin = here();
    std::vector<StmtId> block;
    if (accept(T::Let)) {
      do {
        item([&] { declaration(place, block); }, &block);
      } while (atAny({T::Class, T::Var, T::Fun, T::Skipped}));
      expect(T::In, "`var`, `fun` or `in`");
    }
    block.push_back(result(here(), place == Place::Function ? Phrase::Body : Phrase::Expression));
    return addBlock(begin, std::move(block));
  }

  void declaration(Place place, std::vector<StmtId>& block) {
    if (at(T::Var)) return block.push_back(addDeclaration(variable()));
    if (at(T::Fun)) return block.push_back(addDeclaration(function()));
    if (!at(T::Class) || place == Place::Function) {
      return fail(Phrase::Declaration,
                  place == Place::Function ? "`var` or `fun`" : "`class`, `var` or `fun`");
    }
    if (!block.empty() && ast().stmts[block.back()].kind != Stmt::Kind::Error) {
      complain(Code::Misplaced, peek().span, "classes come before variables and functions",
               "move this class to the start of the `let`");
    }
    classDeclaration();
  }

  // class = "class" ID [ "extends" ID ] "(" (ID ":" type),* ")" "{" { function } "}"
  void classDeclaration() {
    const uint32_t begin = advance().span.begin;
    Class declared{.name = name()};
    if (accept(T::Extends)) declared.parent = name();
    declared.fields = parenthesisedList([&] { return field(); });
    expect(T::LeftBrace);
    while (atAny({T::Fun, T::Skipped})) item([&] { declared.methods.push_back(function()); });
    expect(T::RightBrace, "`fun` or `}`");
    add(begin, std::move(declared));
  }

  VariableId field() {
    const Identifier fieldName = labelledName();
    return add(Variable{.name = fieldName, .type = plainType(), .span = fieldName.span});
  }

  VariableId parameter() {
    const Identifier parameterName = labelledName();
    return add(Variable{.name = parameterName, .type = anyType(), .span = parameterName.span});
  }

  // "var" ID ":" hotype "=" exp ";"
  VariableId variable() {
    const Span keyword = advance().span;
    Variable declared{.name = labelledName(), .type = anyType(), .span = keyword};
    expect(T::Assign);
    declared.initializer = expression();
    const VariableId id = add(declared);
    expect(T::Semicolon);
    return id;
  }

  // function = "fun" ID ":" type "(" (ID ":" hotype),* ")" [ "let" decl { decl } "in" ] exp ";"
  FunctionId function() {
    const uint32_t begin = advance().span.begin;
    const FunctionId id =
        add(begin, Function{.name = labelledName(),
                            .result = plainType(),
                            .parameters = parenthesisedList([&] { return parameter(); }),
                            .body = body(Place::Function)});
    expect(T::Semicolon);
    return id;
  }

  // ID ":"
  Identifier labelledName() {
    const Identifier declared = name();
    expect(T::Colon, "`:` and a type");
    return declared;
  }

  // hotype = type | "(" hotype,* ")" "->" type
  TypeNameId anyType() {
    if (!at(T::LeftParen)) return type();
    const Nested nested(*this);
    const uint32_t begin = here();
    TypeName arrow{.kind = TypeName::Kind::Function,
                   .parameters = parenthesisedList([&] { return anyType(); })};
    expect(T::Arrow);
    arrow.inner = plainType();
    arrow.span = since(begin);
    return ast().typeNames.add(std::move(arrow));
  }

  // The type of a field or a result. A function type is read too, in order to explain the rule.
  TypeNameId plainType() {
    const TypeNameId id = anyType();
    TypeName& written = ast().typeNames[id];
    if (written.kind == TypeName::Kind::Function) {
      complain(Code::Misplaced, written.span, "a function cannot be returned, or kept in a field",
               "only a parameter or a `var` can have a function type; use an object with a method");
      written = {.kind = TypeName::Kind::Error, .span = written.span};
    }
    return id;
  }
};

}  // namespace

ParseResult parseLcmc(const ParserInput& input) {
  return LcmcParser(input).program();
}

}  // namespace fool
