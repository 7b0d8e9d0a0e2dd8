#pragma once

// Looks a name up among the members of a class. Name resolution does that for `x` and `m()` inside
// a class. The type checker does it for `a.x` and `a.m()`, with the class that `a` has.

#include "compiler/names/names.h"

namespace fool {

struct MemberUse {
  ClassId receiver;     // the static class of the object
  ClassId user;         // the class that this code is written in, if any
  bool onThis = false;  // the object is `this`
};

class MemberLookup {
 public:
  MemberLookup(const Ast& ast, const Rules& rules, const Names& names, MemberUse use)
      : ast_(ast), rules_(rules), names_(names), use_(use) {}

  // These report a member that is missing, or that this code may not use.
  VariableId field(Identifier name, Problems& problems) const;
  FunctionId method(Identifier name, Problems& problems) const;

  bool canReach(VariableId field) const;
  bool canReach(FunctionId method) const;
  // Where a method can only be used after its declaration: what its name means at this offset.
  // Above an override that is the inherited method, and above a new method it is nothing.
  FunctionId visibleAt(uint32_t offset, FunctionId method) const;

 private:
  bool isOwnClass(ClassId owner) const { return owner == use_.user && owner == use_.receiver; }
  Problem isPrivate(std::string_view kind, Identifier use, Identifier declared,
                    ClassId owner) const;
  void reportUnknown(Identifier name, bool isCall, Problems& problems) const;

  const Ast& ast_;
  const Rules& rules_;
  const Names& names_;
  MemberUse use_;
};

}  // namespace fool
