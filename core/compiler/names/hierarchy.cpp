// The classes by name, and the tree that inheritance makes of them.

#include <algorithm>
#include <string>
#include <vector>

#include "compiler/names/context.h"
#include "compiler/names/messages.h"
#include "compiler/source/concat.h"

namespace fool::resolver {
namespace {

void enterClassNames(Context& c) {
  for (const ClassId id : c.ast.classes.keys()) {
    const Identifier name = c.ast.classes[id].name;
    if (const ClassId first = c.names.classes.find(name)) {
      c.problems.report(declaredTwice(c.ast, name, c.ast.classes[first].name));
    } else if (name.id) {
      c.names.classes.byName[name.id] = id;
    }
  }
}

void linkToParents(Context& c) {
  for (const ClassId id : c.ast.classes.keys()) {
    const Identifier parent = c.ast.classes[id].parent;
    if (!parent.id) continue;
    ClassEntry& entry = c.names.classes[id];
    entry.parent = resolveClass(c, parent);
    entry.isIncomplete = !entry.parent;
  }
}

// Climbs from each class in turn. A climb that meets its own trail has gone round a cycle.
void breakCycles(Context& c) {
  ClassTable& classes = c.names.classes;
  Table<ClassId, ClassId> climbedFrom(c.ast.classes.size());
  for (const ClassId start : c.ast.classes.keys()) {
    ClassId id = start;
    for (; id && !climbedFrom[id]; id = classes[id].parent) climbedFrom[id] = start;
    if (!id || climbedFrom[id] != start) continue;

    const ClassId parent = classes[id].parent;
    const std::string through = parent == id ? "" : ", through " + quoted(c.ast, parent);
    c.problems.report({Code::CyclicInheritance, c.ast.classes[id].parent.span,
                       concat(quoted(c.ast, id), " inherits from itself", through),
                       "following the parents must end at a class that has none"});
    classes[id].parent = {};
    classes[id].isIncomplete = true;
  }
}

// In preorder a class's descendants are one range of numbers, which makes `inherits` a comparison.
void numberInPreorder(ClassTable& classes) {
  Table<ClassId, std::vector<ClassId>> children(classes.entries.size());
  std::vector<ClassId> waiting;
  for (ClassId id{classes.entries.size() - 1}; id; --id.index) {
    (classes[id].parent ? children[classes[id].parent] : waiting).push_back(id);
  }
  while (!waiting.empty()) {
    const ClassId id = waiting.back();
    waiting.pop_back();
    const auto number = static_cast<int32_t>(classes.preorder.size());
    classes[id].family = {number, number};
    classes.preorder.push_back(id);
    for (const ClassId child : children[id]) {
      classes[child].depth = classes[id].depth + 1;
      classes[child].isIncomplete = classes[id].isIncomplete;
      waiting.push_back(child);
    }
  }
  for (auto id = classes.preorder.rbegin(); id != classes.preorder.rend(); ++id) {
    const ClassEntry& child = classes[*id];
    if (!child.parent) continue;
    int32_t& last = classes[child.parent].family.last;
    last = std::max(last, child.family.last);
  }
}

void checkParentsComeFirst(Context& c) {
  for (const ClassId id : c.ast.classes.keys()) {
    const ClassEntry& entry = c.names.classes[id];
    // No order would do for the classes of a cycle.
    if (entry.parent.index <= id.index || entry.isIncomplete) continue;
    c.problems.report(usedTooEarly(c.ast, c.ast.classes[id].parent,
                                   c.ast.classes[entry.parent].name,
                                   "a parent must stand before the classes that extend it"));
  }
}

}  // namespace

void declareClasses(Context& c) {
  c.names.classes = {.entries = Table<ClassId, ClassEntry>(c.ast.classes.size()),
                     .byName = Table<NameId, ClassId>(c.ast.spellings.size())};
  enterClassNames(c);
  linkToParents(c);
  breakCycles(c);
  numberInPreorder(c.names.classes);
  if (c.rules.parentsInOrder) checkParentsComeFirst(c);
}

}  // namespace fool::resolver
