#pragma once

#include "compiler/names/class_table.h"
#include "compiler/rules.h"
#include "compiler/types/types.h"

namespace fool {

// S is a subtype of T if a value of type S is safe wherever a T is wanted.
class Subtyping {
 public:
  Subtyping(Types& types, const ClassTable& classes, const Rules& rules)
      : types_(types), classes_(classes), rules_(rules) {}

  bool isSubtype(TypeId type, TypeId wanted) const;
  // The least common supertype, if there is one.
  TypeId join(TypeId first, TypeId second);

 private:
  TypeId joinFunctions(TypeId first, TypeId second);

  Types& types_;
  const ClassTable& classes_;
  const Rules& rules_;
};

}  // namespace fool
