#include "tools/compare/source_index.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"

namespace fool::comparison {

SourceIndex::SourceIndex(const SourceText& text, const Ast& ast, const Names& names,
                         const Typing& typing, const Rules& rules)
    : text(text),
      ast(ast),
      names(names),
      typing(typing),
      rules(rules),
      settings(ast.exprs.size()),
      slots(ast.variables.size()) {
  std::vector<Visit> blocks;
  for (auto block = ast.blocks.rbegin(); block != ast.blocks.rend(); ++block) {
    blocks.push_back({.stmt = *block});
  }
  survey(bodies.add({}), std::move(blocks));

  for (const FunctionId function : ast.functions.keys()) {
    const BodyId id = bodies.add({.function = function, .depth = names.functions[function].depth});
    for (const VariableId parameter : ast.functions[function].parameters) {
      slots[parameter] = bodies[id].slots++;
    }
    survey(id, {{.stmt = ast.functions[function].body}});
  }
  if (rules.fields != FieldStyle::Initialized) return;
  for (const ClassId owner : ast.classes.keys()) {
    std::vector<Visit> initializers;
    for (const VariableId field : ast.classes[owner].fields) {
      const ExprId initializer = ast.variables[field].initializer;
      initializers.push_back({.expr = initializer});
      if (isLiteral(initializer)) continue;
      openChoices.add(Choice::ObjectFirst);
      openChoices.add(Choice::FieldsRightToLeft);
    }
    survey(bodies.add({.initializes = owner, .depth = 1}), std::move(initializers));
  }
}

// Chains of operators and of `else if` have no bound, so this keeps its own stack.
void SourceIndex::survey(BodyId id, std::vector<Visit> pending) {
  std::vector<ExprId> parentsFirst;
  while (!pending.empty()) {
    const Visit visit = pending.back();
    pending.pop_back();
    if (visit.stmt) surveyStatement(id, visit, pending);
    if (!visit.expr) continue;

    Setting& setting = settings[visit.expr];
    const bool isStep = !visit.parent || ast.exprs[visit.parent].kind == Expr::Kind::If;
    setting = {visit.parent, isStep ? visit.expr : settings[visit.parent].step,
               id,           bodies[id].slots++,
               visit.guard,  setting.decides};
    parentsFirst.push_back(visit.expr);
    const Expr& expr = ast.exprs[visit.expr];
    const GuardId then =
        expr.condition ? addBranches(expr.condition, visit.guard, expr.span) : visit.guard;
    const GuardId otherwise = expr.condition ? GuardId{then.index + 1} : visit.guard;
    pending.push_back({expr.condition, {}, visit.expr, visit.guard});
    pending.push_back({expr.left, {}, visit.expr, then});
    pending.push_back({expr.right, {}, visit.expr, otherwise});
    for (const ExprId argument : expr.arguments) {
      pending.push_back({argument, {}, visit.expr, visit.guard});
    }
  }
  for (auto expr = parentsFirst.rbegin(); expr != parentsFirst.rend(); ++expr) noteChoices(*expr);
}

void SourceIndex::surveyStatement(BodyId id, const Visit& visit, std::vector<Visit>& pending) {
  const Stmt& stmt = ast.stmts[visit.stmt];
  if (stmt.kind == Stmt::Kind::Variable || stmt.kind == Stmt::Kind::Function) {
    bodies[id].declarations.push_back(visit.stmt);
  }
  if (stmt.kind == Stmt::Kind::Variable) {
    slots[stmt.variable] = bodies[id].slots++;
    pending.push_back({.expr = ast.variables[stmt.variable].initializer, .guard = visit.guard});
  }
  if (stmt.kind == Stmt::Kind::If) {
    const GuardId then = addBranches(stmt.value, visit.guard, stmt.span);
    pending.push_back({.stmt = stmt.body, .guard = then});
    pending.push_back({.stmt = stmt.otherwise, .guard = {then.index + 1}});
  }
  if (stmt.target && ast.exprs[stmt.target].left) openChoices.add(Choice::ValueFirst);
  for (const ExprId expr : {stmt.target, stmt.value}) {
    pending.push_back({.expr = expr, .guard = visit.guard});
  }
  for (const ExprId expr : stmt.arguments) pending.push_back({.expr = expr, .guard = visit.guard});
  for (size_t index = stmt.statements.size(); index-- > 0;) {
    pending.push_back({.stmt = stmt.statements[index], .guard = visit.guard});
  }
}

// The guard of the `else` branch follows the one that this returns.
GuardId SourceIndex::addBranches(ExprId condition, GuardId outer, Span whole) {
  const GuardId then = guards.add({condition, true, outer, whole});
  guards.add({condition, false, outer, whole});
  settings[condition].decides = then;
  return then;
}

// Order shows where two operands have effects or, if variables can change, where one has.
void SourceIndex::noteChoices(ExprId id) {
  const Expr& expr = ast.exprs[id];
  const auto acts = [this](ExprId operand) { return operand && settings[operand].hasEffect; };
  const int enough = rules.fields == FieldStyle::Initialized ? 1 : 2;
  const auto acting = std::count_if(expr.arguments.begin(), expr.arguments.end(), acts);
  const bool isBinary = expr.kind == Expr::Kind::Binary;

  if (isBinary && isLogical(expr.op)) {
    if (acts(expr.right)) {
      openChoices.add(expr.op == Operator::And ? Choice::EagerAnd : Choice::EagerOr);
    }
  } else if (isBinary) {
    operators.add(flipped(expr.op));
    if (int{acts(expr.left)} + int{acts(expr.right)} >= enough) openChoices.add(flipped(expr.op));
  } else if (expr.kind == Expr::Kind::New) {
    if (acting >= enough) openChoices.add(Choice::FieldsRightToLeft);
  } else if (isCall(id)) {
    if (acting >= enough) openChoices.add(Choice::ArgumentsLeftToRight);
    if (expr.left && int{acts(expr.left)} + int{acting > 0} >= enough) {
      openChoices.add(Choice::ReceiverFirst);
    }
    if (expr.arguments.size() > 1) openChoices.add(Choice::ArgumentsReversed);
    if (expr.left) openChoices.add(Choice::ReceiverApart);
    openChoices.add(Choice::TwoLinks);
  }
  if (isBinary && (acts(expr.left) || acts(expr.right))) openChoices.add(Choice::Repeats);

  const auto isFixed = [this](ExprId operand) { return !operand || settings[operand].isConstant; };
  const bool operates = isBinary || expr.kind == Expr::Kind::Unary || expr.kind == Expr::Kind::If;
  settings[id].isConstant = isLiteral(id) || (operates && isFixed(expr.condition) &&
                                              isFixed(expr.left) && isFixed(expr.right));
  settings[id].hasEffect = isCall(id) || expr.kind == Expr::Kind::Print ||
                           expr.kind == Expr::Kind::New || expr.kind == Expr::Kind::Field ||
                           (isBinary && expr.op == Operator::Divide) || acting > 0 ||
                           acts(expr.condition) || acts(expr.left) || acts(expr.right);
}

bool SourceIndex::isLiteral(ExprId id) const {
  const Expr::Kind kind = ast.exprs[id].kind;
  return kind == Expr::Kind::Int || kind == Expr::Kind::Bool || kind == Expr::Kind::Null;
}

bool SourceIndex::runsInitializers(ClassId id) const {
  const std::vector<VariableId>& fields = names.classes[id].fields;
  return std::any_of(fields.begin(), fields.end(), [this](VariableId field) {
    return !isLiteral(ast.variables[field].initializer);
  });
}

bool SourceIndex::isCall(ExprId id) const {
  return ast.exprs[id].kind == Expr::Kind::Call || ast.exprs[id].kind == Expr::Kind::MethodCall;
}

std::string SourceIndex::nameOf(BodyId id) const {
  const Body& body = bodies[id];
  if (body.initializes) return nameOf(body.initializes) + ".init";
  if (!body.function) return {};
  const std::string_view name = ast.text(ast.functions[body.function].name);
  if (!names.isMethod(body.function)) return std::string(name);
  return concat(nameOf(names.functions[body.function].owner), ".", name);
}

}  // namespace fool::comparison
