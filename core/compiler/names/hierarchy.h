#pragma once

#include <cstdint>
#include <vector>

#include "compiler/types/context.h"

namespace fool {

// The classes by name, and the tree that inheritance makes of them.
class Hierarchy {
 public:
  // Fills in each class's parent and depth.
  explicit Hierarchy(const CheckContext& context);

  ClassId find(Identifier name) const { return name.id ? byName_[name.id] : ClassId{}; }
  // Like find, but reports a name that is no class, the first time it is met.
  ClassId resolve(Identifier name);

  // Every class, each followed at once by all its descendants.
  const std::vector<ClassId>& preorder() const { return preorder_; }
  int32_t rank(ClassId id) const { return nodes_[id].rank; }
  // True also when they are the same class.
  bool inherits(ClassId id, ClassId ancestor) const;
  ClassId commonAncestor(ClassId first, ClassId second) const;
  // An ancestor is unknown, so what seems to be missing from the class may not be.
  bool isIncomplete(ClassId id) const { return nodes_[id].incomplete; }

 private:
  struct Node {
    int32_t rank = 0;  // in preorder
    int32_t descendants = 0;
    bool incomplete = false;
  };

  void linkToParent(ClassId id);
  void breakCycles();
  void number();

  CheckContext context_;
  Table<NameId, ClassId> byName_;
  std::vector<bool> reportedNames_;
  Table<ClassId, Node> nodes_;
  std::vector<ClassId> preorder_;
};

}  // namespace fool
