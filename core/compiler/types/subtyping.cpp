#include "compiler/types/subtyping.h"

#include <utility>
#include <vector>

namespace fool {

bool Subtyping::isSubtype(TypeId type, TypeId wanted) const {
  if (type == wanted || type == Types::error || wanted == Types::error) return true;
  const Type& sub = types_[type];
  const Type& super = types_[wanted];
  switch (sub.kind) {
    case Type::Kind::Bool: return rules_.boolIsInt && wanted == Types::integer;
    case Type::Kind::Null: return super.isReference();
    case Type::Kind::Class:
      return super.kind == Type::Kind::Class &&
             (classes_.inherits(sub.classId, super.classId) || classes_[sub.classId].isIncomplete);
    case Type::Kind::Function:
      if (super.kind != Type::Kind::Function || sub.parameters.size() != super.parameters.size()) {
        return false;
      }
      // A function can stand in for another if it accepts no less and promises no less.
      for (size_t i = 0; i < sub.parameters.size(); ++i) {
        if (!isSubtype(super.parameters[i], sub.parameters[i])) return false;
      }
      return isSubtype(sub.inner, super.inner);
    default: return false;
  }
}

TypeId Subtyping::join(TypeId first, TypeId second) {
  if (first == Types::error || second == Types::error) return Types::error;
  if (isSubtype(first, second)) return second;
  if (isSubtype(second, first)) return first;
  if (types_[first].kind != types_[second].kind) return {};
  if (types_[first].kind == Type::Kind::Function) return joinFunctions(first, second);
  if (types_[first].kind != Type::Kind::Class) return {};
  const ClassId ancestor = classes_.commonAncestor(types_[first].classId, types_[second].classId);
  return ancestor ? Types::ofClass(ancestor) : TypeId{};
}

// Whichever of the two is called, it must accept the arguments: so each parameter is the narrower.
TypeId Subtyping::joinFunctions(TypeId first, TypeId second) {
  std::vector<TypeId> parameters = types_[first].parameters;
  if (parameters.size() != types_[second].parameters.size()) return {};
  for (size_t i = 0; i < parameters.size(); ++i) {
    const TypeId other = types_[second].parameters[i];
    if (isSubtype(other, parameters[i])) {
      parameters[i] = other;
    } else if (!isSubtype(parameters[i], other)) {
      return {};
    }
  }
  const TypeId result = join(types_[first].inner, types_[second].inner);
  return result ? types_.function(std::move(parameters), result) : TypeId{};
}

}  // namespace fool
