// Collected objects and arrays. The `new` instruction builds an object from the values on the
// stack, its dispatch table lies in code memory, and the machine's collector frees it.

#include <algorithm>
#include <vector>

#include "compiler/codegen/generator.h"
#include "compiler/source/concat.h"

namespace fool {
namespace {

// A class with more fields than this is built by a routine, instead of anew at every `new`.
constexpr size_t maxFieldsInline = 16;

class CollectedObjects final : public ObjectCode {
 public:
  explicit CollectedObjects(Generator& generator)
      : ObjectCode(generator), helpers_(generator.ast.classes.size()) {}

  HeapStyle heapStyle() const override { return HeapStyle::Collected; }

  void evaluate(ExprId id) override {
    const Expr& expr = gen.ast.exprs[id];
    const ExprFacts& facts = gen.model.exprs[id];
    if (expr.kind == Expr::Kind::New) return create(expr, gen.model.types[facts.type].classId);
    if (!facts.variable) return arrayOperation(expr, facts.type);
    pushFieldNumber(facts.variable);
    gen.value(expr.left);
    fieldAddress();
    out.comment(gen.words.name(expr.name)).emit(Op::Lw, gen.words.content(facts.type));
  }

  // As in Java, the object is evaluated first, but found to be null only after the value.
  void assign(const Stmt& assignment) override {
    if (gen.namesVariable(assignment.target)) {
      ObjectCode::assign(assignment);
      return;
    }
    const Expr& target = gen.ast.exprs[assignment.target];
    gen.value(target.left);
    if (target.kind == Expr::Kind::Index) gen.value(target.right);
    gen.value(assignment.value);
    out.moveTo(target.span);
    if (target.kind == Expr::Kind::Index) return out.emit(Op::Astore);
    out.swap();
    pushFieldNumber(gen.model.exprs[assignment.target].variable);
    out.swap();
    fieldAddress();
    out.comment(gen.words.name(target.name)).emit(Op::Sw);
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

  const std::vector<VariableId>& fieldsOf(ClassId id) const { return gen.model.classes[id].fields; }

  void pushFieldNumber(VariableId field) { out.push(gen.model.variables[field].position + 1); }

  // From a field number and an object.
  void fieldAddress() {
    out.emitInPlace(Op::Hoff);
    out.emit(Op::Add, {WordKind::Address});
  }

  // `new int[n]`, `a[i]` and `a.length`.
  void arrayOperation(const Expr& expr, TypeId type) {
    const Content result = gen.words.content(type);
    gen.value(expr.left);
    if (expr.kind == Expr::Kind::NewArray) {
      const bool ofReferences = gen.model.types[gen.model.types[type].inner].isReference();
      out.emit(ofReferences ? Op::GcRefArray : Op::GcArray, result);
    } else if (expr.kind == Expr::Kind::Index) {
      gen.value(expr.right);
      out.emit(Op::Aload, result);
    } else {
      out.comment(gen.words.length).emit(Op::Lw, result);
    }
  }

  void create(const Expr& expr, ClassId id) {
    if (gen.rules.fields == FieldStyle::Repeated) {
      for (const ExprId argument : expr.arguments) gen.value(argument);
      allocate(id);
    } else if (fieldsOf(id).size() <= maxFieldsInline) {
      build(id);
    } else {
      gen.beginCall();
      gen.noAccessLink();
      gen.jumpTo(helper(helpers_[id].builder, id, ".new"), Types::ofClass(id));
    }
  }

  // From the values of its fields.
  void allocate(ClassId id) {
    const auto count = static_cast<int32_t>(fieldsOf(id).size());
    out.comment(gen.words.fieldCount).push(count);
    out.emit(Op::Push, tableOf(id), {WordKind::Table});
    out.emit(Op::New);
    out.forget(count + 1);
    out.assume(gen.words.content(Types::ofClass(id)));
  }

  // Literals go straight into the object. Any other initialiser may read the object, or set off a
  // collection, so then it starts out with zeros and nulls, and `init` fills it in.
  void build(ClassId id) {
    const std::vector<VariableId>& fields = fieldsOf(id);
    const bool literals = std::all_of(fields.begin(), fields.end(), [this](VariableId field) {
      const ExprId initializer = gen.ast.variables[field].initializer;
      if (!initializer) return true;
      const Expr::Kind kind = gen.ast.exprs[initializer].kind;
      return kind == Expr::Kind::Int || kind == Expr::Kind::Bool || kind == Expr::Kind::Null;
    });
    if (!literals) gen.beginCall();
    for (const VariableId field : fields) {
      const TypeId type = gen.model.variables[field].type;
      const Variable& declaration = gen.ast.variables[field];
      out.comment(gen.words.name(declaration.name));
      if (literals && declaration.initializer && !gen.model.types[type].isReference()) {
        out.push(gen.ast.exprs[declaration.initializer].value, gen.words.content(type));
      } else {
        gen.defaultValue(type);
      }
    }
    allocate(id);
    if (!literals) callInitializer(id);
  }

  // With the object on top. The nearest class that lists a field has the routine.
  void callInitializer(ClassId id) {
    const ClassId owner = gen.model.variables[fieldsOf(id).back()].owner;
    gen.passAsAccessLink();
    gen.jumpTo(helper(helpers_[owner].initializer, owner, ".init"), Types::ofClass(id));
  }

  RoutineId helper(RoutineId& routine, ClassId id, std::string_view suffix) {
    if (!routine) {
      const Identifier name = gen.ast.classes[id].name;
      routine = gen.addRoutine(concat(clipped(gen.ast.text(name)), suffix), name.span, 0);
      unwritten_.push_back({routine, id});
    }
    return routine;
  }

  void writeBuilder(RoutineId routine, ClassId id) {
    gen.beginHelper(routine, {});
    build(id);
    gen.leave(true);
  }

  void writeInitializer(RoutineId routine, ClassId id) {
    gen.beginHelper(routine, id);
    const ClassId parent = gen.model.classes[id].parent;
    if (parent && !fieldsOf(parent).empty()) {
      gen.beginCall();
      gen.self();
      callInitializer(parent);
      out.drop();
    }
    for (const VariableId field : gen.ast.classes[id].fields) gen.initialize(field);
    out.moveTo(gen.debug.routines[routine].span);
    gen.self();
    gen.leave(true);
  }

  Table<ClassId, Helpers> helpers_;
  std::vector<Unwritten> unwritten_;
};

}  // namespace

std::unique_ptr<ObjectCode> collectedObjects(Generator& generator) {
  return std::make_unique<CollectedObjects>(generator);
}

}  // namespace fool
