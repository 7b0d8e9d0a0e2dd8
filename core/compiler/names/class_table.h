#pragma once

// The classes of a program: their parents, and all the fields and methods that each one has.

#include <cstdint>
#include <vector>

#include "compiler/names/member_index.h"
#include "compiler/syntax/ast.h"

namespace fool {

// Of all classes together, with what each inherits: a long chain of classes has very many.
inline constexpr int64_t maxMembers = 12'000'000;

struct ClassEntry {
  ClassId parent;
  int32_t depth = 0;  // how many ancestors it has
  Family family;
  std::vector<VariableId> fields;   // the inherited ones first
  std::vector<FunctionId> methods;  // likewise; an override takes the place of what it overrides
  FunctionId constructor;           // its own, or else the nearest ancestor's
  ExprId superCall;                 // the call of the parent's constructor that starts its own
  // An ancestor is unknown, which is an error. So what seems to be missing here may not be.
  bool isIncomplete = false;
};

struct ClassTable {
  Table<ClassId, ClassEntry> entries;
  Table<NameId, ClassId> byName;
  std::vector<ClassId> preorder;  // each class is followed at once by all its descendants
  MemberIndex<VariableId> fields;
  MemberIndex<FunctionId> methods;
  bool isTooLarge = false;  // it would pass maxMembers, which is an error, so it is not finished

  ClassEntry& operator[](ClassId id) { return entries[id]; }
  const ClassEntry& operator[](ClassId id) const { return entries[id]; }

  // Each of these gives none if there is no such thing.
  ClassId find(Identifier name) const { return name.id ? byName[name.id] : ClassId{}; }
  VariableId findField(ClassId id, Identifier name) const {
    return id ? fields.find(entries[id].family, name.id) : VariableId{};
  }
  FunctionId findMethod(ClassId id, Identifier name) const {
    return id ? methods.find(entries[id].family, name.id) : FunctionId{};
  }
  ClassId commonAncestor(ClassId first, ClassId second) const {
    while (first && !inherits(second, first)) first = entries[first].parent;
    return first;
  }

  // True also when they are the same class.
  bool inherits(ClassId id, ClassId ancestor) const {
    return entries[ancestor].family.has(entries[id].family);
  }
};

}  // namespace fool
