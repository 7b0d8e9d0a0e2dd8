#include "compiler/types/initializers.h"

#include <algorithm>
#include <vector>

#include "compiler/source/concat.h"

namespace fool {
namespace {

// Building one class certainly runs the initialisers of `built`.
struct Need {
  ClassId built;
  Span span;  // of the `new`; empty for the parent
};

void addCertainNews(const CheckContext& context, ExprId id, std::vector<Need>& needs);

// Those of its condition, and those that both branches have. A chain is taken from its end.
void addCertainNewsOfIf(const CheckContext& context, ExprId id, std::vector<Need>& needs) {
  const Ast& ast = context.ast;
  std::vector<ExprId> chain;
  for (; id; id = ast.elseIf(ast.exprs[id])) chain.push_back(id);
  std::vector<Need> rest;
  addCertainNews(context, ast.exprs[chain.back()].right, rest);
  for (; !chain.empty(); chain.pop_back()) {
    std::vector<Need> certain;
    std::vector<Need> first;
    addCertainNews(context, ast.exprs[chain.back()].condition, certain);
    addCertainNews(context, ast.exprs[chain.back()].left, first);
    for (const Need& need : first) {
      const auto same = [&](const Need& other) { return other.built == need.built; };
      if (std::any_of(rest.begin(), rest.end(), same)) certain.push_back(need);
    }
    rest.swap(certain);
  }
  for (const Need& need : rest) needs.push_back(need);
}

void addCertainNews(const CheckContext& context, ExprId id, std::vector<Need>& needs) {
  // The left operand always runs, so following it is a loop.
  for (; id; id = context.ast.exprs[id].left) {
    const Expr& expr = context.ast.exprs[id];
    if (expr.kind == Expr::Kind::If) return addCertainNewsOfIf(context, id, needs);
    const TypeId type = context.model.exprs[id].type;
    if (expr.kind == Expr::Kind::New && type && type != Types::error) {
      needs.push_back({context.model.types[type].classId, expr.span});
    }
    for (const ExprId argument : expr.arguments) addCertainNews(context, argument, needs);
    if (expr.op != Operator::And && expr.op != Operator::Or) {
      addCertainNews(context, expr.right, needs);
    }
  }
}

Table<ClassId, std::vector<Need>> needsOfClasses(const CheckContext& context) {
  Table<ClassId, std::vector<Need>> needs(context.ast.classes.size());
  for (const ClassId id : needs.keys()) {
    if (const ClassId parent = context.model.classes[id].parent) needs[id].push_back({parent});
    for (const VariableId field : context.ast.classes[id].fields) {
      addCertainNews(context, context.ast.variables[field].initializer, needs[id]);
    }
  }
  return needs;
}

}  // namespace

// A depth-first search for cycles, on a stack of its own because a chain of classes can be long.
void checkInitializersEnd(const CheckContext& context) {
  enum class Visit : uint8_t { New, Open, Done };
  struct Step {
    ClassId id;
    size_t followed = 0;
  };
  const auto needs = needsOfClasses(context);
  Table<ClassId, Visit> visits(needs.size());
  std::vector<Step> path;

  const auto reportCycle = [&] {
    // Inheritance alone has no cycles, so some step of this one is a `new`.
    for (auto step = path.rbegin(); step != path.rend(); ++step) {
      const Need& need = needs[step->id][step->followed - 1];
      if (need.span.empty()) continue;
      context.problems.report({Code::UnbuildableClass, need.span,
                               concat("building an object of class ", context.quoted(need.built),
                                      " would run this `new` again, for ever"),
                               "start the field as `null`, and assign it once the object exists"});
      return;
    }
  };
  const auto enter = [&](ClassId id) {
    if (visits[id] == Visit::Open && !context.problems.full()) reportCycle();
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

}  // namespace fool
