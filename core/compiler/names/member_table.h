#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "compiler/names/hierarchy.h"

namespace fool {

// Finds the field or method that a name means in a class: its own, or else the nearest
// ancestor's. It keeps a list for each name, so a deep hierarchy costs no more than a flat one.
template <class MemberId>
class MemberTable {
 public:
  MemberTable(const Hierarchy& hierarchy, int32_t nameCount)
      : hierarchy_(hierarchy), byName_(nameCount) {}

  // Classes must add their members in preorder.
  void add(ClassId owner, Identifier name, MemberId member) {
    if (!name.id) return;
    std::vector<Entry>& entries = byName_[name.id];
    entries.push_back({owner, member, nearest(entries, owner)});
  }

  MemberId find(ClassId id, Identifier name) const {
    if (!id || !name.id) return {};
    const std::vector<Entry>& entries = byName_[name.id];
    const int32_t index = nearest(entries, id);
    return index < 0 ? MemberId{} : entries[index].member;
  }

 private:
  struct Entry {
    ClassId owner;
    MemberId member;
    int32_t hides;  // the entry of the owner's nearest ancestor, or -1
  };

  // The last entry at or before `id` in preorder is either the answer or hides it.
  int32_t nearest(const std::vector<Entry>& entries, ClassId id) const {
    const auto after = std::partition_point(entries.begin(), entries.end(), [&](const Entry& e) {
      return hierarchy_.rank(e.owner) <= hierarchy_.rank(id);
    });
    auto index = static_cast<int32_t>(after - entries.begin()) - 1;
    while (index >= 0 && !hierarchy_.inherits(id, entries[index].owner)) {
      index = entries[index].hides;
    }
    return index;
  }

  const Hierarchy& hierarchy_;
  Table<NameId, std::vector<Entry>> byName_;
};

}  // namespace fool
