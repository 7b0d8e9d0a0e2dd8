#include "compiler/types/types.h"

#include <utility>

#include "compiler/source/concat.h"

namespace fool {

Types::Types(int32_t classCount, std::string_view boolName) : boolName_(boolName) {
  using Kind = Type::Kind;
  for (const Kind kind : {Kind::Error, Kind::Int, Kind::Bool, Kind::Void, Kind::Null}) {
    types_.add({kind});
  }
  for (int32_t index = 0; index < classCount; ++index) types_.add({Kind::Class, ClassId{index}});
}

TypeId Types::arrayOf(TypeId element) {
  if (element == error) return error;
  if (types_[element].array) return types_[element].array;
  const TypeId array = types_.add({.kind = Type::Kind::Array, .inner = element});
  return types_[element].array = array;
}

TypeId Types::function(std::vector<TypeId> parameters, TypeId result) {
  std::vector<int32_t> key{result.index};
  for (const TypeId parameter : parameters) key.push_back(parameter.index);
  TypeId& id = functions_[std::move(key)];
  if (!id)
    id = types_.add(
        {.kind = Type::Kind::Function, .inner = result, .parameters = std::move(parameters)});
  return id;
}

std::string Types::name(TypeId id, const Ast& ast) const {
  const Type& type = types_[id];
  switch (type.kind) {
    case Type::Kind::Error: break;
    case Type::Kind::Int: return "int";
    case Type::Kind::Bool: return std::string(boolName_);
    case Type::Kind::Void: return "void";
    case Type::Kind::Null: return "null";
    case Type::Kind::Class: return std::string(ast.text(ast.classes[type.classId].name));
    case Type::Kind::Array: return name(type.inner, ast) + "[]";
    case Type::Kind::Function: {
      std::string parameters;
      for (const TypeId parameter : type.parameters) {
        parameters += concat(parameters.empty() ? "" : ", ", name(parameter, ast));
      }
      return concat("(", parameters, ") -> ", name(type.inner, ast));
    }
  }
  return "?";
}

}  // namespace fool
