#include "compiler/codegen/vocabulary.h"

namespace fool {

Vocabulary::Vocabulary(const Ast& ast, const Types& types, DebugInfo& debug)
    : ast_(ast),
      types_(types),
      texts_(debug.texts),
      names_(ast.names.size()),
      typeNames_(types.size()) {}

TextId Vocabulary::name(Identifier name) {
  TextId& text = names_[name.id];
  if (!text) text = add(std::string(clipped(ast_.text(name))));
  return text;
}

TextId Vocabulary::type(TypeId type) {
  TextId& text = typeNames_[type];
  if (!text) text = add(types_.name(type, ast_));
  return text;
}

Content Vocabulary::content(TypeId id) {
  if (types_[id].isReference()) return {WordKind::Reference, type(id)};
  if (types_[id].kind == Type::Kind::Function) return {WordKind::Code, type(id)};
  return {id == Types::boolean ? WordKind::Bool : WordKind::Int, type(id)};
}

int32_t Vocabulary::size(TypeId type) const {
  if (type == Types::nothing) return 0;
  return types_[type].kind == Type::Kind::Function ? 2 : 1;
}

}  // namespace fool
