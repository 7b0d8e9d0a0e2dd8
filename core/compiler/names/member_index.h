#pragma once

// Finds the member that a name means in a class: its own, or else the nearest ancestor's.
//
// The obvious way is to look in the class, then in its parent, and so on. With 100,000 classes in
// one chain that is too slow, so this keeps a list for each name and searches that instead.

#include <algorithm>
#include <cstdint>
#include <map>
#include <vector>

#include "compiler/syntax/ast.h"

namespace fool {

// A class with all its descendants. We number the classes in preorder, so they are one range.
struct Family {
  int32_t first = 0;  // the number of the class itself
  int32_t last = 0;

  bool has(Family other) const { return first <= other.first && other.first <= last; }
};

template <class MemberId>
class MemberIndex {
 public:
  // Classes must add their members in preorder.
  void add(Family owner, NameId name, MemberId member) {
    if (!name) return;
    std::vector<Entry>& entries = byName_[name];
    entries.push_back({owner, member, nearest(entries, owner)});
  }

  MemberId find(Family user, NameId name) const {
    const auto entries = byName_.find(name);
    const int32_t index = entries == byName_.end() ? -1 : nearest(entries->second, user);
    return index < 0 ? MemberId{} : entries->second[index].member;
  }

 private:
  struct Entry {
    Family owner;
    MemberId member;
    int32_t hides;  // the entry of the owner's nearest ancestor, or -1
  };

  // The last entry at or before `user` in preorder is either the answer or hides it.
  static int32_t nearest(const std::vector<Entry>& entries, Family user) {
    const auto after = std::partition_point(entries.begin(), entries.end(), [&](const Entry& e) {
      return e.owner.first <= user.first;
    });
    auto index = static_cast<int32_t>(after - entries.begin()) - 1;
    while (index >= 0 && !entries[index].owner.has(user)) index = entries[index].hides;
    return index;
  }

  std::map<NameId, std::vector<Entry>> byName_;
};

}  // namespace fool
