// Collected objects and arrays. The `new` instruction builds an object from the values on the
// stack, its dispatch table lies in code memory, and the machine's collector frees it.

#include <algorithm>
#include <vector>

#include "compiler/codegen/calls.h"
#include "compiler/codegen/expressions.h"
#include "compiler/codegen/functions.h"
#include "compiler/codegen/statements.h"
#include "compiler/codegen/variables.h"
#include "compiler/source/concat.h"

namespace fool::codegen {
namespace {

// A class with more fields than this is built by a routine, instead of anew at every `new`.
constexpr size_t maxFieldsInline = 16;

class CollectedObjects final : public ObjectCode {
 public:
  explicit CollectedObjects(Context& context)
      : ObjectCode(context), helpers_(context.ast.classes.size()) {}

  HeapStyle heapStyle() const override { return HeapStyle::Collected; }

  void evaluate(ExprId id) override {
    const Expr& expr = c.ast.exprs[id];
    const TypeId type = c.typing.exprs[id];
    const VariableId field = c.typing.uses[id].variable;
    if (expr.kind == Expr::Kind::New) return create(expr, c.typing.types[type].classId);
    if (!field) return arrayOperation(expr, type);
    pushFieldNumber(field);
    emitValue(c, expr.left);
    fieldAddress();
    c.out.comment(c.strings.name(expr.name)).emit(Op::Lw, c.strings.content(type));
  }

  // As in Java, the object is evaluated first, but found to be null only after the value.
  void assign(const Stmt& assignment) override {
    if (namesVariable(c, assignment.target)) {
      ObjectCode::assign(assignment);
      return;
    }
    const Expr& target = c.ast.exprs[assignment.target];
    emitValue(c, target.left);
    if (target.kind == Expr::Kind::Index) emitValue(c, target.right);
    emitValue(c, assignment.value);
    c.out.moveTo(target.span);
    if (target.kind == Expr::Kind::Index) return c.out.emit(Op::Astore);
    c.out.swap();
    pushFieldNumber(c.typing.uses[assignment.target].variable);
    c.out.swap();
    fieldAddress();
    c.out.comment(c.strings.name(target.name)).emit(Op::Sw);
  }

  // Writing one helper may ask for more.
  void endProgram() override {
    for (size_t i = 0; i < unwritten_.size(); ++i) {
      const auto [routine, id] = unwritten_[i];
      if (routine == helpers_[id].builder) {
        writeBuilder(routine, id);
      } else {
        writeInitializer(routine, id);
      }
    }
  }

 private:
  // The routines that a class with field initialisers may need.
  struct Helpers {
    RoutineId builder;      // `A.new` returns a finished object
    RoutineId initializer;  // `A.init` runs the initialisers of A and its ancestors
  };
  struct Unwritten {
    RoutineId routine;
    ClassId id;
  };

  const std::vector<VariableId>& fieldsOf(ClassId id) const { return c.names.classes[id].fields; }

  void pushFieldNumber(VariableId field) { c.out.push(c.layout.variables[field]); }

  // From a field number and an object.
  void fieldAddress() {
    c.out.emitInPlace(Op::Hoff);
    c.out.emit(Op::Add, {WordKind::Address});
  }

  // `new int[n]`, `a[i]` and `a.length`.
  void arrayOperation(const Expr& expr, TypeId type) {
    const Content result = c.strings.content(type);
    emitValue(c, expr.left);
    if (expr.kind == Expr::Kind::NewArray) {
      const bool ofReferences = c.typing.types[c.typing.types[type].inner].isReference();
      c.out.emit(ofReferences ? Op::GcRefArray : Op::GcArray, result);
    } else if (expr.kind == Expr::Kind::Index) {
      emitValue(c, expr.right);
      c.out.emit(Op::Aload, result);
    } else {
      c.out.comment(c.strings.length).emit(Op::Lw, result);
    }
  }

  void create(const Expr& expr, ClassId id) {
    if (c.rules.fields == FieldStyle::Repeated) {
      for (const ExprId argument : expr.arguments) emitValue(c, argument);
      allocate(id);
    } else if (fieldsOf(id).size() <= maxFieldsInline) {
      build(id);
    } else {
      emitControlLink(c);
      emitNoAccessLink(c);
      emitJumpTo(c, helper(helpers_[id].builder, id, ".new"), Types::ofClass(id));
    }
  }

  // From the values of its fields.
  void allocate(ClassId id) {
    const auto count = static_cast<int32_t>(fieldsOf(id).size());
    c.out.comment(c.strings.fieldCount).push(count);
    c.out.emit(Op::Push, tableOf(id), {WordKind::Table});
    c.out.emit(Op::New);
    c.stack.pop(count + 1);
    c.stack.push(c.strings.content(Types::ofClass(id)));
  }

  // Literals go straight into the object. Any other initialiser may read the object, or set off a
  // collection, so then it starts out with zeros and nulls, and `init` fills it in.
  void build(ClassId id) {
    const std::vector<VariableId>& fields = fieldsOf(id);
    const bool literals = std::all_of(fields.begin(), fields.end(), [this](VariableId field) {
      const ExprId initializer = c.ast.variables[field].initializer;
      if (!initializer) return true;
      const Expr::Kind kind = c.ast.exprs[initializer].kind;
      return kind == Expr::Kind::Int || kind == Expr::Kind::Bool || kind == Expr::Kind::Null;
    });
    if (!literals) emitControlLink(c);
    for (const VariableId field : fields) {
      const TypeId type = c.typing.variables[field];
      const Variable& declaration = c.ast.variables[field];
      c.out.comment(c.strings.name(declaration.name));
      if (literals && declaration.initializer && !c.typing.types[type].isReference()) {
        c.out.push(c.ast.exprs[declaration.initializer].value, c.strings.content(type));
      } else {
        emitDefaultValue(c, type);
      }
    }
    allocate(id);
    if (!literals) callInitializer(id);
  }

  // With the object on top. The nearest class that lists a field has the routine.
  void callInitializer(ClassId id) {
    const ClassId owner = c.names.variables[fieldsOf(id).back()].owner;
    useTopAsAccessLink(c);
    emitJumpTo(c, helper(helpers_[owner].initializer, owner, ".init"), Types::ofClass(id));
  }

  RoutineId helper(RoutineId& routine, ClassId id, std::string_view suffix) {
    if (!routine) {
      const Identifier name = c.ast.classes[id].name;
      routine = addRoutine(c, concat(clipped(c.ast.text(name)), suffix), name.span, 0);
      unwritten_.push_back({routine, id});
    }
    return routine;
  }

  void writeBuilder(RoutineId routine, ClassId id) {
    beginHelper(c, routine, {});
    build(id);
    endHelper(c);
  }

  void writeInitializer(RoutineId routine, ClassId id) {
    beginHelper(c, routine, id);
    const ClassId parent = c.names.classes[id].parent;
    if (parent && !fieldsOf(parent).empty()) {
      emitControlLink(c);
      emitThis(c);
      callInitializer(parent);
      c.out.drop();
    }
    for (const VariableId field : c.ast.classes[id].fields) emitInitializer(c, field);
    c.out.moveTo(c.debug.routines[routine].span);
    emitThis(c);
    endHelper(c);
  }

  Table<ClassId, Helpers> helpers_;
  std::vector<Unwritten> unwritten_;
};

}  // namespace

std::unique_ptr<ObjectCode> collectedObjects(Context& context) {
  return std::make_unique<CollectedObjects>(context);
}

}  // namespace fool::codegen
