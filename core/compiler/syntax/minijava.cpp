#include <utility>

#include "compiler/syntax/block_parser.h"

namespace fool {
namespace {

class MiniJavaParser final : public BlockParser {
 public:
  using BlockParser::BlockParser;

  // program = { class | function }
  ParseResult program() {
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

  // program = { stm }, the body of a `main` that returns 0
  ParseResult statementsAlone() {
    const Nested nested(*this);
    const uint32_t begin = here();
    const Span start{begin, begin};
    std::vector<StmtId> body = statements();
    const uint32_t end = since(begin).end;
    const ExprId zero = add(end, Expr{.kind = Expr::Kind::Int});
    body.push_back(add(end, Stmt{.kind = Stmt::Kind::Return, .value = zero}));
    const FunctionId main =
        add(begin, Function{.name = {mainName, start},
                            .result = ast().typeNames.add({TypeName::Kind::Int, start}),
                            .body = addBlock(begin, std::move(body))});
    ast().blocks.push_back(addBlock(begin, {addDeclaration(main)}));
    return finish("a statement");
  }

 private:
  bool acceptPrint() override { return accept(T::Write); }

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
    // This late and with another name, it is a method that lacks its result type.
    const bool isLate = declared.constructor || !declared.methods.empty();
    if (isLate && peek().name != declared.name.id) fail(Phrase::Type);
    const Identifier written = name();
    if (declared.constructor) {
      complain(Code::Misplaced, written.span, "a class has only one constructor",
               "remove one of them, or make it a method with a name of its own");
    } else if (isLate) {
      complain(Code::Misplaced, written.span, "the constructor comes before the methods",
               "move it to just after the fields");
    }
    const FunctionId id = function({.name = written, .span = written.span});
    if (!declared.constructor) declared.constructor = id;
  }
};

}  // namespace

ParseResult parseMiniJava(const ParserInput& input) {
  return MiniJavaParser(input).program();
}

ParseResult parseMiniJavaStatements(const ParserInput& input) {
  return MiniJavaParser(input).statementsAlone();
}

}  // namespace fool
