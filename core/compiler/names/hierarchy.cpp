#include "compiler/names/hierarchy.h"

#include "compiler/source/concat.h"

namespace fool {

Hierarchy::Hierarchy(const CheckContext& context)
    : context_(context),
      byName_(context.ast.names.size()),
      reportedNames_(context.ast.names.size()),
      nodes_(context.ast.classes.size()) {
  const auto& classes = context.ast.classes;
  for (const ClassId id : classes.keys()) {
    const Identifier name = classes[id].name;
    if (const ClassId first = find(name)) {
      context.reportDuplicate(name, classes[first].name);
    } else if (name.id) {
      byName_[name.id] = id;
    }
  }
  for (const ClassId id : classes.keys()) linkToParent(id);
  breakCycles();
  number();
  // No order would do for the classes of a cycle.
  for (const ClassId id : classes.keys()) {
    const ClassId parent = context.model.classes[id].parent;
    if (!context.rules.parentsInOrder || parent.index <= id.index || isIncomplete(id)) continue;
    context.reportTooEarly(classes[id].parent, classes[parent].name,
                           "a parent must stand before the classes that extend it");
  }
}

ClassId Hierarchy::resolve(Identifier name) {
  const ClassId found = find(name);
  if (found || !name.id || reportedNames_[name.id.index] || context_.problems.full()) return found;
  reportedNames_[name.id.index] = true;
  if (context_.reportLibraryClass(name)) return {};

  std::vector<std::string_view> candidates;
  for (const Class& other : context_.ast.classes) {
    candidates.push_back(context_.ast.text(other.name));
  }
  std::string help = context_.adviceOn(name, candidates);
  if (help.empty()) help = "a type is built in, like `int`, or is the name of a declared class";
  context_.problems.report({Code::UndeclaredClass, name.span,
                            concat("there is no class named ", context_.quoted(name)), help});
  return {};
}

void Hierarchy::linkToParent(ClassId id) {
  const Class& syntax = context_.ast.classes[id];
  if (!syntax.parent.id) return;
  const ClassId parent = resolve(syntax.parent);
  context_.model.classes[id].parent = parent;
  nodes_[id].incomplete = !parent;
}

// Climbs from each class in turn. A climb that meets its own trail has gone round a cycle.
void Hierarchy::breakCycles() {
  auto& classes = context_.model.classes;
  Table<ClassId, ClassId> climbedFrom(classes.size());
  for (const ClassId start : classes.keys()) {
    ClassId id = start;
    for (; id && !climbedFrom[id]; id = classes[id].parent) climbedFrom[id] = start;
    if (!id || climbedFrom[id] != start) continue;

    const ClassId parent = classes[id].parent;
    const std::string through = parent == id ? "" : ", through " + context_.quoted(parent);
    context_.problems.report({Code::CyclicInheritance, context_.ast.classes[id].parent.span,
                              concat(context_.quoted(id), " inherits from itself", through),
                              "following the parents must end at a class that has none"});
    classes[id].parent = {};
    nodes_[id].incomplete = true;
  }
}

// In preorder a class's descendants are one range of ranks, which makes `inherits` a comparison.
void Hierarchy::number() {
  auto& classes = context_.model.classes;
  Table<ClassId, std::vector<ClassId>> children(classes.size());
  std::vector<ClassId> pending;
  for (ClassId id{classes.size() - 1}; id; --id.index) {
    (classes[id].parent ? children[classes[id].parent] : pending).push_back(id);
  }
  while (!pending.empty()) {
    const ClassId id = pending.back();
    pending.pop_back();
    nodes_[id].rank = static_cast<int32_t>(preorder_.size());
    preorder_.push_back(id);
    for (const ClassId child : children[id]) {
      classes[child].depth = classes[id].depth + 1;
      nodes_[child].incomplete = nodes_[id].incomplete;
      pending.push_back(child);
    }
  }
  for (auto id = preorder_.rbegin(); id != preorder_.rend(); ++id) {
    const ClassId parent = classes[*id].parent;
    if (parent) nodes_[parent].descendants += nodes_[*id].descendants + 1;
  }
}

bool Hierarchy::inherits(ClassId id, ClassId ancestor) const {
  const int32_t distance = rank(id) - rank(ancestor);
  return distance >= 0 && distance <= nodes_[ancestor].descendants;
}

ClassId Hierarchy::commonAncestor(ClassId first, ClassId second) const {
  while (first && !inherits(second, first)) first = context_.model.classes[first].parent;
  return first;
}

}  // namespace fool
