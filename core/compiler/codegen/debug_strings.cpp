#include "compiler/codegen/debug_strings.h"

#include "compiler/codegen/label_names.h"

namespace fool::codegen {

DebugStrings::DebugStrings(const Ast& ast, const Types& types, DebugInfo& debug)
    : ast_(ast),
      types_(types),
      texts_(debug.texts),
      names_(ast.spellings.size()),
      typeNames_(types.size()) {}

TextId DebugStrings::name(Identifier name) {
  TextId& text = names_[name.id];
  if (!text) text = add(std::string(clipped(ast_.text(name))));
  return text;
}

TextId DebugStrings::type(TypeId type) {
  TextId& text = typeNames_[type];
  if (!text) text = add(types_.name(type, ast_));
  return text;
}

Content DebugStrings::content(TypeId id) {
  if (types_[id].isReference()) return {WordKind::Reference, type(id)};
  if (types_[id].kind == Type::Kind::Function) return {WordKind::Code, type(id)};
  return {id == Types::boolean ? WordKind::Bool : WordKind::Int, type(id)};
}

}  // namespace fool::codegen
