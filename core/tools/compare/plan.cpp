#include "tools/compare/plan.h"

#include <algorithm>
#include <variant>

#include "machine/opcode.h"

namespace fool::comparison {
namespace {

// Each node is replaced by its parts, on a stack, since chains are too long to recurse on.
class Planner {
 public:
  Planner(const SourceIndex& sourceIndex, BodyId body, Conventions conventions)
      : sourceIndex_(sourceIndex),
        ast_(sourceIndex.ast),
        body_(sourceIndex.bodies[body]),
        chosen_(conventions) {}

  Plan run() {
    begin();
    std::vector<Part> pending;
    while (!parts_.empty() || !pending.empty()) {
      pending.insert(pending.end(), parts_.rbegin(), parts_.rend());
      parts_.clear();
      const Part part = pending.back();
      pending.pop_back();
      std::visit([this](const auto& what) { expand(what); }, part);
    }
    for (Action& action : plan_) {
      const bool jumps = action.kind == Kind::Jump || action.kind == Kind::JumpIf;
      if (jumps) action.number = targets_[action.number];
    }
    return std::move(plan_);
  }

 private:
  using Kind = Action::Kind;
  struct Target {
    int32_t index;
  };
  using Part = std::variant<ExprId, StmtId, Action, Target>;

  void add(const Part& part) { parts_.push_back(part); }
  void expand(const Action& action) { plan_.push_back(action); }
  void expand(Target target) { targets_[target.index] = static_cast<int32_t>(plan_.size()); }
  Target newTarget() {
    targets_.push_back(0);
    return {static_cast<int32_t>(targets_.size()) - 1};
  }
  int32_t slot(ExprId id) const { return id ? sourceIndex_.settings[id].slot : -1; }
  int32_t hopsTo(FunctionId owner) const { return body_.depth - sourceIndex_.names.depthOf(owner); }
  Action action(Kind kind, ExprId id, int32_t number = 0, ExprId a = {}) const {
    return {.kind = kind,
            .op = ast_.exprs[id].op,
            .result = slot(id),
            .a = slot(a),
            .number = number,
            .expr = id,
            .span = ast_.exprs[id].span};
  }
  // Reverses the parts from `first` on.
  void reverseIf(bool condition, size_t first) {
    if (condition) std::reverse(parts_.begin() + static_cast<ptrdiff_t>(first), parts_.end());
  }

  void begin() {
    Span end;
    if (body_.initializes) {
      initializers(body_.initializes);
      end = ast_.classes[body_.initializes].name.span;
    } else if (body_.function) {
      add(ast_.functions[body_.function].body);
      end = ast_.functions[body_.function].span;
    } else {
      for (const StmtId block : ast_.blocks) add(block);
    }
    add(Action{.kind = Kind::Return, .span = end});
  }

  void initializers(ClassId id) {
    const ClassId parent = sourceIndex_.names.classes[id].parent;
    const bool backwards = chosen_.has(Choice::FieldsRightToLeft);
    const Action inherited{.kind = Kind::Initialize,
                           .number = sourceIndex_.bodyOf(parent).index,
                           .span = ast_.classes[id].name.span};
    if (parent && !backwards) add(inherited);
    std::vector<VariableId> fields = ast_.classes[id].fields;
    if (backwards) std::reverse(fields.begin(), fields.end());
    for (const VariableId field : fields) {
      const ExprId value = ast_.variables[field].initializer;
      add(value);
      Action store =
          action(Kind::StoreField, value, sourceIndex_.names.variables[field].position, value);
      store.span = ast_.variables[field].span;
      add(store);
    }
    if (parent && backwards) add(inherited);
  }

  void expand(StmtId id) {
    if (!id) return;
    const Stmt& stmt = ast_.stmts[id];
    switch (stmt.kind) {
      case Stmt::Kind::Block: return block(stmt);
      case Stmt::Kind::Variable: {
        const Variable& variable = ast_.variables[stmt.variable];
        add(variable.initializer);
        Action declare =
            action(Kind::Declare, variable.initializer, stmt.variable.index, variable.initializer);
        declare.result = sourceIndex_.slots[stmt.variable];
        declare.span = variable.span;
        return add(declare);
      }
      case Stmt::Kind::Function:
        return add(Action{.kind = Kind::DeclareFunction,
                          .number = stmt.function.index,
                          .span = ast_.functions[stmt.function].name.span});
      case Stmt::Kind::Assign: return assignment(stmt);
      case Stmt::Kind::Expression: return add(stmt.value);
      case Stmt::Kind::Print:
        for (const ExprId argument : stmt.arguments) {
          add(argument);
          Action print = action(Kind::Print, argument, 0, argument);
          print.span = stmt.span;
          add(print);
        }
        return;
      case Stmt::Kind::Return:
        if (!stmt.value) return add(Action{.kind = Kind::Return, .span = stmt.span});
        add(stmt.value);
        return add(action(Kind::Return, stmt.value, 0, stmt.value));
      case Stmt::Kind::If: return branches(stmt.value, {stmt.body}, {stmt.otherwise}, stmt.span);
      default: return;
    }
  }

  void block(const Stmt& stmt) {
    for (const StmtId id : stmt.statements) {
      const Stmt& child = ast_.stmts[id];
      const bool isHoisted = sourceIndex_.rules.hoisting == Hoisting::TopLevel && body_.depth == 0;
      if (!isHoisted || child.kind != Stmt::Kind::Variable) continue;
      add(Action{.kind = Kind::Reserve,
                 .result = sourceIndex_.slots[child.variable],
                 .number = child.variable.index,
                 .span = ast_.variables[child.variable].name.span});
    }
    for (const StmtId id : stmt.statements) add(id);
  }

  void assignment(const Stmt& stmt) {
    const ExprId object = ast_.exprs[stmt.target].left;
    if (object) add(object);
    add(stmt.value);
    reverseIf(chosen_.has(Choice::ValueFirst), 0);
    Action store = access(stmt.target, Kind::Store, Kind::StoreField);
    store.a = slot(stmt.value);
    store.b = slot(object);
    store.span = stmt.span;
    add(store);
  }

  Action access(ExprId id, Kind ofFrame, Kind ofObject) const {
    const VariableId variable = sourceIndex_.typing.uses[id].variable;
    const VariableEntry& facts = sourceIndex_.names.variables[variable];
    Action result = sourceIndex_.isField(variable)
                        ? action(ofObject, id, facts.position)
                        : action(ofFrame, id, sourceIndex_.slots[variable]);
    result.hops = hopsTo(facts.function);
    return result;
  }

  void branches(ExprId condition, std::vector<Part> first, std::vector<Part> second, Span whole) {
    const bool thenFirst = chosen_.has(Choice::ThenFirst);
    if (!thenFirst) first.swap(second);
    const Target other = newTarget();
    const Target end = newTarget();
    add(condition);
    Action test = action(Kind::JumpIf, condition, other.index, condition);
    test.b = thenFirst ? 0 : 1;
    add(test);
    for (const Part& part : first) add(part);
    add(Action{.kind = Kind::Jump, .number = end.index, .expr = condition, .span = whole});
    add(other);
    for (const Part& part : second) add(part);
    add(end);
  }

  void expand(ExprId id) {
    const Expr& expr = ast_.exprs[id];
    switch (expr.kind) {
      case Expr::Kind::Int:
      case Expr::Kind::Bool: return add(action(Kind::Constant, id, expr.value));
      case Expr::Kind::Null: return add(action(Kind::Null, id));
      case Expr::Kind::This: return add(action(Kind::This, id));
      case Expr::Kind::Name:
        if (sourceIndex_.typing.uses[id].variable)
          return add(access(id, Kind::Load, Kind::OwnField));
        return add(ofFunction(Kind::Function, id));
      case Expr::Kind::Field: {
        add(expr.left);
        Action field = access(id, Kind::Field, Kind::Field);
        field.a = slot(expr.left);
        return add(field);
      }
      case Expr::Kind::Unary:
        if (expr.op == Operator::Negate && ast_.exprs[expr.left].kind == Expr::Kind::Int) {
          return add(action(Kind::Constant, id, wrappingSub(0, ast_.exprs[expr.left].value)));
        }
        add(action(Kind::Operand, id));
        add(expr.left);
        return add(action(Kind::Operate, id, 0, expr.left));
      case Expr::Kind::Binary: return binary(id);
      case Expr::Kind::If:
        return branches(expr.condition, {expr.left, action(Kind::Move, id, 0, expr.left)},
                        {expr.right, action(Kind::Move, id, 0, expr.right)}, expr.span);
      case Expr::Kind::Call:
      case Expr::Kind::MethodCall: return call(id);
      case Expr::Kind::New: return creation(id);
      case Expr::Kind::Print: add(expr.left); return add(action(Kind::Print, id, 0, expr.left));
      default: return;  // of other languages
    }
  }

  Action ofFunction(Kind kind, ExprId id) const {
    const FunctionId function = sourceIndex_.typing.uses[id].function;
    Action result = action(kind, id, function.index);
    result.hops = hopsTo(sourceIndex_.names.functions[function].enclosing);
    return result;
  }

  void binary(ExprId id) {
    const Expr& expr = ast_.exprs[id];
    const bool isAnd = expr.op == Operator::And;
    Action operate = action(Kind::Operate, id, 0, expr.left);
    operate.b = slot(expr.right);
    add(expr.left);
    if (isLogical(expr.op) && !chosen_.has(isAnd ? Choice::EagerAnd : Choice::EagerOr)) {
      // The operation looks at its right side only if the left one does not settle it.
      const Target end = newTarget();
      Action test = action(Kind::JumpIf, id, end.index, expr.left);
      test.b = isAnd ? 0 : 1;
      add(test);
      add(expr.right);
      add(end);
    } else {
      add(expr.right);
      const bool swaps = expr.op == Operator::GreaterEqual && sourceIndex_.rules.greaterEqualSwaps;
      reverseIf(swaps != chosen_.has(flipped(expr.op)), 0);
    }
    add(operate);
  }

  void call(ExprId id) {
    const Expr& expr = ast_.exprs[id];
    const Symbol& facts = sourceIndex_.typing.uses[id];
    const bool receiverFirst = chosen_.has(Choice::ReceiverFirst);
    if (expr.left && receiverFirst) add(expr.left);
    const size_t first = parts_.size();
    for (const ExprId argument : expr.arguments) add(argument);
    reverseIf(!chosen_.has(Choice::ArgumentsLeftToRight), first);
    if (expr.left && !receiverFirst) add(expr.left);

    if (facts.variable) return add(access(id, Kind::CallValue, Kind::CallValue));
    if (!sourceIndex_.names.isMethod(facts.function)) return add(ofFunction(Kind::Call, id));
    add(action(Kind::CallMethod, id, sourceIndex_.names.functions[facts.function].position,
               expr.left));
  }

  void creation(ExprId id) {
    const ClassId made = sourceIndex_.classMadeBy(id);
    for (const ExprId argument : ast_.exprs[id].arguments) add(argument);
    reverseIf(chosen_.has(Choice::FieldsRightToLeft), 0);
    add(action(Kind::New, id, made.index));
    if (sourceIndex_.rules.fields != FieldStyle::Initialized) return;
    add(action(Kind::Initialize, id, sourceIndex_.bodyOf(made).index, id));
    add(action(Kind::Finish, id, 0, id));
  }

  const SourceIndex& sourceIndex_;
  const Ast& ast_;
  const Body& body_;
  Conventions chosen_;
  std::vector<Part> parts_;  // of the node that is being expanded
  std::vector<int32_t> targets_;
  Plan plan_;
};

}  // namespace

Plan planOf(const SourceIndex& sourceIndex, BodyId body, Conventions conventions) {
  return Planner(sourceIndex, body, conventions).run();
}

}  // namespace fool::comparison
