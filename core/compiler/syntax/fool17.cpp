#include <utility>

#include "compiler/syntax/type_first_parser.h"

namespace fool {
namespace {

class Fool17Parser final : public TypeFirstParser {
 public:
  using TypeFirstParser::TypeFirstParser;

  // program = [ class { class } ";" ] [ let ] exp ";"
  ParseResult program() {
    if (atAny({T::Class, T::Skipped})) {
      while (atAny({T::Class, T::Skipped})) item([&] { classDeclaration(); });
      expect(T::Semicolon, "`class` or `;`");
    }
    ast().blocks.push_back(body(Phrase::Expression));
    expect(T::Semicolon);
    return finish();
  }

 private:
  // class = "class" ID [ "implements" ID ] [ "(" (type ID),* ")" ] [ "{" { function ";" } "}" ]
  void classDeclaration() {
    const uint32_t begin = advance().span.begin;
    Class declared{.name = name()};
    if (accept(T::Implements)) declared.parent = name();
    if (at(T::LeftParen)) declared.fields = parameters();
    if (accept(T::LeftBrace)) declared.methods = methods();
    add(begin, std::move(declared));
  }

  StmtId functionBody() override { return body(Phrase::Body); }

  // [ let ] exp
  StmtId body(Phrase phrase) {
    const Nested nested(*this, 2);
    const uint32_t begin = here();
    std::vector<StmtId> block;
    if (at(T::Let)) block = let();
    block.push_back(result(here(), phrase));
    return addBlock(begin, std::move(block));
  }
};

}  // namespace

ParseResult parseFool17(const ParserInput& input) {
  return Fool17Parser(input).program();
}

}  // namespace fool
