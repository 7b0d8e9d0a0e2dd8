// A field initialiser that makes an object of its own class would run for ever, as in
// `class A (A next = new A())`. This finds such cycles, where they are certain.

#include <algorithm>
#include <vector>

#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/traversal.h"
#include "compiler/types/context.h"

namespace fool::checker {
namespace {

// Building one class certainly runs the initialisers of `built`.
struct Need {
  ClassId built;
  Span span;  // of the `new`; empty for the parent
};

void addCertainNews(const Context& c, ExprId id, std::vector<Need>& needs);

// Those of its condition, and those that both branches have. A chain is taken from its end.
void addCertainNewsOfIf(const Context& c, ExprId id, std::vector<Need>& needs) {
  const Ast& ast = c.ast;
  std::vector<ExprId> chain = elseIfChain(ast, id);
  std::vector<Need> rest;
  addCertainNews(c, ast.exprs[chain.back()].right, rest);
  for (; !chain.empty(); chain.pop_back()) {
    std::vector<Need> certain;
    std::vector<Need> first;
    addCertainNews(c, ast.exprs[chain.back()].condition, certain);
    addCertainNews(c, ast.exprs[chain.back()].left, first);
    for (const Need& need : first) {
      const auto same = [&](const Need& other) { return other.built == need.built; };
      if (std::any_of(rest.begin(), rest.end(), same)) certain.push_back(need);
    }
    rest.swap(certain);
  }
  for (const Need& need : rest) needs.push_back(need);
}

void addCertainNews(const Context& c, ExprId id, std::vector<Need>& needs) {
  // The left operand always runs, so following it is a loop.
  for (; id; id = c.ast.exprs[id].left) {
    const Expr& expr = c.ast.exprs[id];
    if (expr.kind == Expr::Kind::If) return addCertainNewsOfIf(c, id, needs);
    const TypeId type = c.typing.exprs[id];
    if (expr.kind == Expr::Kind::New && type && type != Types::error) {
      needs.push_back({c.typing.types[type].classId, expr.span});
    }
    for (const ExprId argument : expr.arguments) addCertainNews(c, argument, needs);
    if (expr.op != Operator::And && expr.op != Operator::Or) {
      addCertainNews(c, expr.right, needs);
    }
  }
}

Table<ClassId, std::vector<Need>> needsOfClasses(const Context& c) {
  Table<ClassId, std::vector<Need>> needs(c.ast.classes.size());
  for (const ClassId id : needs.keys()) {
    if (const ClassId parent = c.names.classes[id].parent) needs[id].push_back({parent});
    for (const VariableId field : c.ast.classes[id].fields) {
      addCertainNews(c, c.ast.variables[field].initializer, needs[id]);
    }
  }
  return needs;
}

}  // namespace

// A depth-first search for cycles, on a stack of its own because a chain of classes can be long.
void checkInitializersEnd(Context& c) {
  enum class Visit : uint8_t { New, Open, Done };
  struct Step {
    ClassId id;
    size_t followed = 0;
  };
  const auto needs = needsOfClasses(c);
  Table<ClassId, Visit> visits(needs.size());
  std::vector<Step> path;

  const auto reportCycle = [&] {
    // Inheritance alone has no cycles, so some step of this one is a `new`.
    for (auto step = path.rbegin(); step != path.rend(); ++step) {
      const Need& need = needs[step->id][step->followed - 1];
      if (need.span.empty()) continue;
      c.problems.report({Code::UnbuildableClass, need.span,
                         concat("building an object of class ", quoted(c.ast, need.built),
                                " would run this `new` again, for ever"),
                         "start the field as `null`, and assign it once the object exists"});
      return;
    }
  };
  const auto enter = [&](ClassId id) {
    if (visits[id] == Visit::Open && !c.problems.full()) reportCycle();
    if (visits[id] != Visit::New) return;
    visits[id] = Visit::Open;
    path.push_back({id});
  };

  for (const ClassId start : needs.keys()) {
    enter(start);
    while (!path.empty()) {
      Step& step = path.back();
      if (step.followed < needs[step.id].size()) {
        enter(needs[step.id][step.followed++].built);
      } else {
        visits[step.id] = Visit::Done;
        path.pop_back();
      }
    }
  }
}

}  // namespace fool::checker
