#pragma once

#include <string>
#include <string_view>

#include "compiler/names/hierarchy.h"
#include "compiler/types/context.h"

namespace fool {

// What written types mean, and how types relate.
class TypeSystem {
 public:
  TypeSystem(const CheckContext& context, Hierarchy& hierarchy)
      : context_(context), hierarchy_(hierarchy) {}

  // The type of something that holds a value, so not `void`.
  TypeId resolveValueType(TypeNameId id);
  // Records the types of a function and of its parameters.
  void resolveSignature(FunctionId id);

  bool isSubtype(TypeId type, TypeId wanted) const;
  // Whether it is a `B[]` for an `A[]`, which Java takes at the price of a check at each store.
  bool isCovariantArray(TypeId type, TypeId wanted) const;
  // The least common supertype, if there is one.
  TypeId join(TypeId first, TypeId second);
  // Help for when `type` is no subtype of `wanted`; may be empty.
  std::string whyNotSubtype(TypeId type, TypeId wanted) const;

 private:
  TypeId resolve(TypeNameId id);
  TypeId joinFunctions(TypeId first, TypeId second);

  CheckContext context_;
  Hierarchy& hierarchy_;
};

}  // namespace fool
