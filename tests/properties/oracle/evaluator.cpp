#include "properties/oracle/evaluator.h"

#include <algorithm>
#include <deque>
#include <stdexcept>
#include <utility>

namespace fool::testing {
namespace {

struct Semantics {
  bool argumentsLeftToRight = false;
  bool greaterEqualSwaps = false;
  bool topLevelSeesAll = false;
  bool functionValues = false;
  bool privateFields = false;
  bool newFillsFields = false;
  bool startsAtMain = false;
  bool staticLookup = false;  // of fields and private methods, as in Java; a local sees itself
};

// In the order of Language.
constexpr Semantics semanticsTable[] = {
    {.newFillsFields = true},
    {.topLevelSeesAll = true},
    {.greaterEqualSwaps = true, .functionValues = true, .newFillsFields = true},
    {.argumentsLeftToRight = true,
     .topLevelSeesAll = true,
     .privateFields = true,
     .startsAtMain = true},
    {.argumentsLeftToRight = true, .privateFields = true, .staticLookup = true},
};

constexpr int maxDepth = 600;

struct Object;
struct Binding;

struct Scope {
  Binding* names = nullptr;
  Object* self = nullptr;
  const Class* owner = nullptr;  // the class that the running code is written in
};

struct Value {
  int32_t number = 0;
  Object* object = nullptr;
  const Function* function = nullptr;
  Scope scope;  // where the function was declared
};

constexpr Value nullValue{-1};

struct Object {
  const Class* type = nullptr;  // none for an array
  std::vector<Value> slots;
  std::vector<std::pair<const Class*, NameId>> keys;  // of the fields
  int references = 0;
};

struct Binding {
  NameId name;
  Value value;
  bool isFunction = false;  // as opposed to a variable, which may hold one
  Binding* outer = nullptr;
  TypeNameId type;  // as declared
};

struct Fault {
  const char* code;
};
struct GaveUp {};

class Evaluator {
 public:
  Evaluator(const Ast& ast, Language language, const std::vector<int32_t>& input, int64_t maxWork)
      : ast_(ast),
        semantics_(semanticsTable[static_cast<int>(language)]),
        input_(input.begin(), input.end()),
        workLeft_(maxWork) {}

  Meaning run() {
    try {
      for (const StmtId block : ast_.blocks) runTopLevel(ast_.stmts[block]);
      for (const Class& holder : ast_.classes) {
        if (holder.main) invoke(ast_.functions[holder.main], {.owner = &holder}, {});
      }
      meaning_.heldByCycles = countHeldByCycles();
    } catch (const Fault& fault) {
      meaning_.fault = fault.code;
    } catch (const GaveUp&) {
      meaning_.complete = false;
    }
    meaning_.allocated = static_cast<int64_t>(objects_.size());
    return meaning_;
  }

 private:
  using Returned = std::optional<Value>;

  void runTopLevel(const Stmt& block) {
    Scope scope;
    if (semantics_.topLevelSeesAll) hoist(block, scope);
    Returned returned;
    for (const StmtId id : block.statements) {
      const Stmt& stmt = ast_.stmts[id];
      if (semantics_.topLevelSeesAll && stmt.kind == Stmt::Kind::Variable) {
        const Variable& variable = ast_.variables[stmt.variable];
        named(variable.name.id, scope) = value(variable.initializer, scope);
      } else if (!semantics_.topLevelSeesAll || stmt.kind != Stmt::Kind::Function) {
        returned = execute(id, scope);
      }
    }
    if (semantics_.startsAtMain) {
      globals_ = scope.names;
      const Binding* main = globals_;
      while (ast_.spellings[main->name] != "main") main = main->outer;
      returned = invoke(*main->value.function, scope, {});
    }
    if (returned) meaning_.result = shown(*returned);
  }

  void hoist(const Stmt& block, Scope& scope) {
    for (const StmtId id : block.statements) {
      const Stmt& stmt = ast_.stmts[id];
      if (stmt.kind == Stmt::Kind::Function) execute(id, scope);
      if (stmt.kind != Stmt::Kind::Variable) continue;
      const Variable& variable = ast_.variables[stmt.variable];
      bind(scope, variable.name.id, zero(variable.type));
    }
    for (Binding* binding = scope.names; binding; binding = binding->outer) {
      binding->value.scope = scope;
    }
  }

  Returned execute(StmtId id, Scope& scope) {
    descend();
    const Returned returned = perform(ast_.stmts[id], scope);
    --depth_;
    return returned;
  }

  Returned perform(const Stmt& stmt, Scope& scope) {
    switch (stmt.kind) {
      case Stmt::Kind::Block: {
        Scope inner = scope;
        for (const StmtId child : stmt.statements) {
          if (Returned returned = execute(child, inner)) return returned;
        }
        break;
      }
      case Stmt::Kind::Variable: {
        const Variable& variable = ast_.variables[stmt.variable];
        const Scope outer = scope;
        Binding& binding = bind(scope, variable.name.id, zero(variable.type));
        binding.type = variable.type;
        if (!variable.initializer) break;
        binding.value = value(variable.initializer, semantics_.staticLookup ? scope : outer);
        break;
      }
      case Stmt::Kind::Function: {
        const Function& function = ast_.functions[stmt.function];
        Binding& binding = bind(scope, function.name.id, {.function = &function});
        binding.isFunction = true;
        binding.value.scope = scope;
        break;
      }
      case Stmt::Kind::Assign: assign(ast_.exprs[stmt.target], stmt.value, scope); break;
      case Stmt::Kind::Expression: value(stmt.value, scope); break;
      case Stmt::Kind::Print:
        for (const ExprId argument : stmt.arguments) print(value(argument, scope));
        break;
      case Stmt::Kind::Return: return stmt.value ? value(stmt.value, scope) : Value{};
      case Stmt::Kind::If:
        if (value(stmt.value, scope).number) return execute(stmt.body, scope);
        if (stmt.otherwise) return execute(stmt.otherwise, scope);
        break;
      case Stmt::Kind::While:
        while (value(stmt.value, scope).number) {
          if (Returned returned = execute(stmt.body, scope)) return returned;
        }
        break;
      case Stmt::Kind::Error: throw std::logic_error("an error node passed the checker");
    }
    return {};
  }

  // As in Java, the target is checked only after the value is known.
  void assign(const Expr& target, ExprId source, const Scope& scope) {
    const Value holder = target.left ? value(target.left, scope) : Value{};
    const Value index = target.right ? value(target.right, scope) : Value{};
    const Value assigned = value(source, scope);
    if (target.kind == Expr::Kind::Name) named(target.name.id, scope) = assigned;
    if (target.kind == Expr::Kind::Field) member(follow(holder), target, scope) = assigned;
    if (target.kind == Expr::Kind::Index) element(holder, index) = assigned;
  }

  Value value(ExprId id, const Scope& scope) {
    descend();
    const Value result = compute(ast_.exprs[id], scope);
    --depth_;
    return result;
  }

  Value compute(const Expr& expr, const Scope& scope) {
    switch (expr.kind) {
      case Expr::Kind::Int:
      case Expr::Kind::Bool: return {expr.value};
      case Expr::Kind::Null: return nullValue;
      case Expr::Kind::This: return {.object = scope.self};
      case Expr::Kind::Name: return named(expr.name.id, scope);
      case Expr::Kind::Unary: return {unary(expr.op, value(expr.left, scope).number)};
      case Expr::Kind::Binary: return {binary(expr, scope)};
      case Expr::Kind::If:
        return value(value(expr.condition, scope).number ? expr.left : expr.right, scope);
      case Expr::Kind::Call: return call(expr, scope);
      case Expr::Kind::MethodCall: return methodCall(expr, scope);
      case Expr::Kind::SuperCall: return superCall(expr, scope);
      case Expr::Kind::Field: {
        Object& holder = follow(value(expr.left, scope));
        return holder.type ? member(holder, expr, scope)
                           : Value{static_cast<int32_t>(holder.slots.size())};
      }
      case Expr::Kind::New: return newObject(expr, scope);
      case Expr::Kind::NewArray: return newArray(expr.type, value(expr.left, scope).number);
      case Expr::Kind::Index: {
        const Value array = value(expr.left, scope);
        return element(array, value(expr.right, scope));
      }
      case Expr::Kind::Length:
        return {static_cast<int32_t>(follow(value(expr.left, scope)).slots.size())};
      case Expr::Kind::Read: return read();
      case Expr::Kind::Print: return print(value(expr.left, scope));
      case Expr::Kind::Error: break;
    }
    throw std::logic_error("an error node passed the checker");
  }

  static int32_t unary(Operator op, int64_t operand) {
    return static_cast<int32_t>(op == Operator::Negate ? -operand : operand == 0);
  }

  int32_t binary(const Expr& expr, const Scope& scope) {
    const bool swaps = expr.op == Operator::GreaterEqual && semantics_.greaterEqualSwaps;
    Value left = value(swaps ? expr.right : expr.left, scope);
    if (expr.op == (left.number ? Operator::Or : Operator::And)) return left.number;
    Value right = value(swaps ? expr.left : expr.right, scope);
    if (swaps) std::swap(left, right);

    const int64_t a = left.number;
    const int64_t b = right.number;
    const bool divides = expr.op == Operator::Divide || expr.op == Operator::Remainder;
    if (divides && b == 0) throw Fault{"division-by-zero"};
    switch (expr.op) {
      case Operator::Add: return static_cast<int32_t>(a + b);
      case Operator::Subtract: return static_cast<int32_t>(a - b);
      case Operator::Multiply: return static_cast<int32_t>(a * b);
      case Operator::Divide: return static_cast<int32_t>(a / b);
      case Operator::Remainder: return static_cast<int32_t>(a % b);
      case Operator::Equal: return a == b && left.object == right.object;
      case Operator::NotEqual: return a != b || left.object != right.object;
      case Operator::Less: return a < b;
      case Operator::LessEqual: return a <= b;
      case Operator::Greater: return a > b;
      case Operator::GreaterEqual: return a >= b;
      default: return right.number;  // `&&` or `||`, which the left side did not settle
    }
  }

  std::vector<Value> arguments(const Expr& expr, const Scope& scope, bool leftToRight) {
    const size_t count = expr.arguments.size();
    std::vector<Value> values(count);
    for (size_t turn = 0; turn < count; ++turn) {
      const size_t index = leftToRight ? turn : count - 1 - turn;
      values[index] = value(expr.arguments[index], scope);
    }
    return values;
  }

  Value invoke(const Function& function, Scope scope, const std::vector<Value>& values) {
    for (size_t i = 0; i < values.size(); ++i) {
      const Variable& parameter = ast_.variables[function.parameters.at(i)];
      bind(scope, parameter.name.id, values[i]).type = parameter.type;
    }
    return execute(function.body, scope).value_or(Value{});
  }

  Value call(const Expr& expr, const Scope& scope) {
    const std::vector<Value> values = arguments(expr, scope, semantics_.argumentsLeftToRight);
    for (const Binding* binding = scope.names; binding; binding = binding->outer) {
      if (binding->name == expr.name.id && binding->value.function) {
        return invoke(*binding->value.function, binding->value.scope, values);
      }
    }
    if (!scope.self) throw std::logic_error("an unknown function passed the checker");
    return dispatch(*scope.self, firstToAsk(*scope.self, expr, scope), expr.name.id, values);
  }

  // The receiver counts as the first argument.
  Value methodCall(const Expr& expr, const Scope& scope) {
    const bool leftToRight = semantics_.argumentsLeftToRight;
    Value receiver = leftToRight ? value(expr.left, scope) : Value{};
    const std::vector<Value> values = arguments(expr, scope, leftToRight);
    if (!leftToRight) receiver = value(expr.left, scope);
    Object& object = follow(receiver);
    return dispatch(object, firstToAsk(object, expr, scope), expr.name.id, values);
  }

  // A private method is the one that the static type names. Any other may be overridden.
  const Class* firstToAsk(const Object& object, const Expr& call, const Scope& scope) const {
    if (!semantics_.staticLookup) return object.type;
    const Class* named = call.left ? staticClass(call.left, scope) : scope.owner;
    return methodOf(named, call.name.id).access == Access::Private ? named : object.type;
  }

  const Function& methodOf(const Class* owner, NameId name) const {
    for (; owner; owner = parentOf(owner)) {
      for (const FunctionId id : owner->methods) {
        if (ast_.functions[id].name.id == name) return ast_.functions[id];
      }
    }
    throw std::logic_error("an unknown method passed the checker");
  }

  // The nearest class, from `owner` up, that declares the field; and the field's type.
  std::pair<const Class*, TypeNameId> fieldOf(const Class* owner, NameId name) const {
    for (; owner; owner = parentOf(owner)) {
      for (const VariableId id : owner->fields) {
        if (ast_.variables[id].name.id == name) return {owner, ast_.variables[id].type};
      }
    }
    throw std::logic_error("an unknown field passed the checker");
  }

  // Of an expression that gives an object or an array of them, however deep: that object's class.
  const Class* staticClass(ExprId id, const Scope& scope) const {
    const Expr& expr = ast_.exprs[id];
    const NameId name = expr.name.id;
    switch (expr.kind) {
      case Expr::Kind::This: return scope.owner;
      case Expr::Kind::New: return classNamed(name);
      case Expr::Kind::NewArray: return classIn(expr.type);
      case Expr::Kind::Index: return staticClass(expr.left, scope);
      case Expr::Kind::Field: return classIn(fieldOf(staticClass(expr.left, scope), name).second);
      case Expr::Kind::Call: return classIn(methodOf(scope.owner, name).result);
      case Expr::Kind::SuperCall: return classIn(methodOf(parentOf(scope.owner), name).result);
      case Expr::Kind::MethodCall:
        return classIn(methodOf(staticClass(expr.left, scope), name).result);
      default: break;
    }
    for (const Binding* binding = scope.names; binding; binding = binding->outer) {
      if (binding->name == name) return classIn(binding->type);
    }
    return classIn(fieldOf(scope.owner, name).second);
  }

  const Class* classIn(TypeNameId type) const {
    while (ast_.typeNames[type].inner) type = ast_.typeNames[type].inner;
    return classNamed(ast_.typeNames[type].name.id);
  }

  Value superCall(const Expr& expr, const Scope& scope) {
    const std::vector<Value> values = arguments(expr, scope, true);
    const Class* parent = parentOf(scope.owner);
    if (expr.name.id && expr.name.id != parent->name.id) {
      return dispatch(*scope.self, parent, expr.name.id, values);
    }
    construct(*scope.self, parent, values);
    return {};
  }

  Value dispatch(Object& object, const Class* from, NameId name, const std::vector<Value>& values) {
    for (const Class* owner = from; owner; owner = parentOf(owner)) {
      for (const FunctionId id : owner->methods) {
        const Function& method = ast_.functions[id];
        if (method.name.id == name) return invoke(method, {globals_, &object, owner}, values);
      }
    }
    throw std::logic_error("an unknown method passed the checker");
  }

  void construct(Object& object, const Class* owner, const std::vector<Value>& values) {
    while (owner && !owner->constructor) owner = parentOf(owner);
    if (owner) invoke(ast_.functions[owner->constructor], {globals_, &object, owner}, values);
  }

  Value newObject(const Expr& expr, const Scope& scope) {
    const std::vector<Value> values = arguments(expr, scope, true);
    Object& object = objects_.emplace_back(Object{classNamed(expr.name.id)});
    std::deque<const Class*> lineage;
    for (const Class* owner = object.type; owner; owner = parentOf(owner)) {
      lineage.push_front(owner);
    }
    for (const Class* owner : lineage) {
      for (const VariableId id : owner->fields) {
        const auto key = keyOf(owner, ast_.variables[id].name.id);
        if (std::find(object.keys.begin(), object.keys.end(), key) != object.keys.end()) continue;
        object.keys.push_back(key);
        object.slots.push_back(zero(ast_.variables[id].type));
      }
    }
    if (semantics_.newFillsFields) object.slots = values;
    for (const Class* owner : lineage) {
      const Scope inside{globals_, &object, owner};
      for (const VariableId id : owner->fields) {
        const Variable& declared = ast_.variables[id];
        if (!declared.initializer) continue;
        field(object, declared.name.id, inside) = value(declared.initializer, inside);
      }
    }
    construct(object, object.type, values);
    return {.object = &object};
  }

  Value newArray(TypeNameId elementType, int32_t length) {
    if (length < 0) throw Fault{"negative-array-size"};
    spend(length);
    Object& array = objects_.emplace_back();
    array.slots.assign(static_cast<size_t>(length), zero(elementType));
    return {.object = &array};
  }

  Binding& bind(Scope& scope, NameId name, const Value& bound) {
    scope.names = &bindings_.emplace_back(Binding{name, bound, false, scope.names});
    return *scope.names;
  }

  Value& named(NameId name, const Scope& scope) {
    for (Binding* binding = scope.names; binding; binding = binding->outer) {
      const bool isValue = !binding->isFunction || semantics_.functionValues;
      if (binding->name == name && isValue) return binding->value;
    }
    if (!scope.self) throw std::logic_error("an unknown name passed the checker");
    return field(*scope.self, name, scope);
  }

  std::pair<const Class*, NameId> keyOf(const Class* owner, NameId name) const {
    return {semantics_.privateFields ? owner : nullptr, name};
  }

  Value& member(Object& object, const Expr& access, const Scope& scope) const {
    const Class* seenAs = semantics_.staticLookup ? staticClass(access.left, scope) : scope.owner;
    return field(object, access.name.id, {.owner = seenAs});
  }

  Value& field(Object& object, NameId name, const Scope& scope) const {
    const Class* owner = semantics_.staticLookup ? fieldOf(scope.owner, name).first : scope.owner;
    const auto key = std::find(object.keys.begin(), object.keys.end(), keyOf(owner, name));
    return object.slots.at(static_cast<size_t>(key - object.keys.begin()));
  }

  static Object& follow(const Value& reference) {
    if (!reference.object) throw Fault{"null-dereference"};
    return *reference.object;
  }

  static Value& element(const Value& array, const Value& index) {
    std::vector<Value>& slots = follow(array).slots;
    if (static_cast<size_t>(index.number) >= slots.size()) throw Fault{"index-out-of-bounds"};
    return slots[static_cast<size_t>(index.number)];
  }

  const Class* classNamed(NameId name) const {
    for (const Class& candidate : ast_.classes) {
      if (name && candidate.name.id == name) return &candidate;
    }
    return nullptr;
  }
  const Class* parentOf(const Class* child) const { return classNamed(child->parent.id); }

  Value zero(TypeNameId type) const {
    const TypeName::Kind kind = ast_.typeNames[type].kind;
    return kind == TypeName::Kind::Class || kind == TypeName::Kind::Array ? nullValue : Value{};
  }

  static Shown shown(const Value& seen) { return seen.object ? Shown{} : seen.number; }

  Value print(const Value& printed) {
    meaning_.output.push_back(shown(printed));
    return printed;
  }

  Value read() {
    if (input_.empty()) throw Fault{"no-input"};
    const Value next{input_.front()};
    input_.pop_front();
    return next;
  }

  void descend() {
    spend(1);
    if (++depth_ > maxDepth) throw GaveUp{};
  }

  void spend(int64_t work) {
    if ((workLeft_ -= work) < 0) throw GaveUp{};
  }

  // With every variable gone, frees what nothing refers to, over and over.
  int64_t countHeldByCycles() {
    for (const Object& object : objects_) {
      for (const Value& slot : object.slots) {
        if (slot.object) ++slot.object->references;
      }
    }
    std::vector<const Object*> freed;
    for (const Object& object : objects_) {
      if (object.references == 0) freed.push_back(&object);
    }
    for (size_t next = 0; next < freed.size(); ++next) {
      for (const Value& slot : freed[next]->slots) {
        if (slot.object && --slot.object->references == 0) freed.push_back(slot.object);
      }
    }
    return static_cast<int64_t>(objects_.size() - freed.size());
  }

  const Ast& ast_;
  const Semantics& semantics_;
  std::deque<int32_t> input_;
  int64_t workLeft_;
  std::deque<Binding> bindings_;
  std::deque<Object> objects_;
  Binding* globals_ = nullptr;  // what methods see of the top level
  Meaning meaning_;
  int depth_ = 0;
};

}  // namespace

Meaning evaluate(const Ast& ast, Language language, const std::vector<int32_t>& input,
                 int64_t maxWork) {
  return Evaluator(ast, language, input, maxWork).run();
}

}  // namespace fool::testing
