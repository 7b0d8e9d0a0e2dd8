#include "compiler/syntax/type_first_parser.h"

namespace fool {

// type ID
Variable TypeFirstParser::typedName() {
  const uint32_t begin = here();
  const TypeNameId declaredType = type();
  return {.name = name(), .type = declaredType, .span = since(begin)};
}

// "(" (type ID),* ")"
std::vector<VariableId> TypeFirstParser::parameters() {
  return parenthesisedList([&] { return add(typedName()); });
}

// The rest of a function, after its type and name.
FunctionId TypeFirstParser::function(const Variable& head) {
  return add(head.span.begin, Function{.name = head.name,
                                       .result = head.type,
                                       .parameters = parameters(),
                                       .body = functionBody(),
                                       .access = head.access});
}

// "=" exp, after a variable's type and name.
VariableId TypeFirstParser::initialised(Variable head) {
  expect(T::Assign);
  head.initializer = expression();
  return add(head);
}

// let  = "let" decl ";" { decl ";" } "in"
// decl = type ID "=" exp | function
std::vector<StmtId> TypeFirstParser::let() {
  std::vector<StmtId> block;
  const auto declaration = [&] {
    if (!atDeclaration()) fail(Phrase::Declaration);
    const Variable head = typedName();
    block.push_back(at(T::LeftParen) ? addDeclaration(function(head))
                                     : addDeclaration(initialised(head)));
    expect(T::Semicolon);
  };
  expect(T::Let);
  do {
    item(declaration, &block);
  } while (atDeclaration());
  expect(T::In, "a declaration or `in`");
  return block;
}

// { function ";" } "}"
std::vector<FunctionId> TypeFirstParser::methods() {
  std::vector<FunctionId> functions;
  while (atDeclaration()) {
    item([&] {
      functions.push_back(function(typedName()));
      expect(T::Semicolon);
    });
  }
  expect(T::RightBrace, "a method or `}`");
  return functions;
}

}  // namespace fool
