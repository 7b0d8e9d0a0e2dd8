// Counted objects and arrays. A result of a call or of `new` comes with a count, which whatever
// stores it takes over; a value read from a variable, field or element has none until `retain`.
// The frame map knows which words hold one, and those are released when they go.

#include "compiler/codegen/generator.h"

namespace fool {
namespace {

class CountedObjects final : public ObjectCode {
 public:
  using ObjectCode::ObjectCode;

  HeapStyle heapStyle() const override { return HeapStyle::Counted; }

  // Ahead of the table stands what `alloc` and `release` must know: which fields are references.
  void defineClass(ClassId id) override {
    const std::vector<Shape::Field>& fields = gen.debug.shapes[Generator::shapeOf(id)].fields;
    for (const Shape::Field& field : fields) {
      out.comment(field.name).data(field.kind == WordKind::Reference ? 1 : 0);
    }
    out.comment(gen.words.fieldCount).data(static_cast<Word>(fields.size()));
    ObjectCode::defineClass(id);
  }

  void evaluate(ExprId id) override {
    switch (gen.ast.exprs[id].kind) {
      case Expr::Kind::New: newObject(id); break;
      case Expr::Kind::NewArray: newArray(id); break;
      default: readArray(id); break;
    }
  }

  void assign(const Stmt& assignment) override {
    if (gen.ast.exprs[assignment.target].kind == Expr::Kind::Index) {
      assignElement(assignment);
      return;
    }
    const VariableId target = gen.model.exprs[assignment.target].variable;
    if (!ownership().takes(target) || ownership().handsOver(assignment)) {
      ObjectCode::assign(assignment);
      return;
    }
    gen.ownedValue(assignment.value);
    if (ownership().isSetOnce(target)) {
      gen.store(target);
      return;
    }
    // The old value is released last: it may be the new one, or all that keeps the new one alive.
    gen.load(target);
    out.swap();
    gen.store(target);
    out.comment(gen.words.oldValue).emit(Op::Release);
  }

  // Only the addresses are compared, so an operand can go once nothing could reuse its address.
  void identityOperands(const Expr& comparison) override {
    const bool quiet = ownership().isQuiet(comparison.right);
    holdAcross(comparison.left, quiet);
    const bool held = out.top().owned && !quiet;
    if (!held) keepOnlyAddress();
    gen.value(comparison.right);
    keepOnlyAddress();
    if (held) {
      out.swap();
      keepOnlyAddress();
    }
  }

 private:
  const Ownership& ownership() const { return gen.ownership; }

  Content fresh(ExprId id) {
    Content content = gen.words.content(gen.model.exprs[id].type);
    content.owned = true;
    return content;
  }

  // The constructor borrows the object and hands it back.
  void newObject(ExprId id) {
    const ExprFacts& facts = gen.model.exprs[id];
    if (facts.function) {
      gen.beginCall();
      gen.arguments(id);
    }
    out.emit(Op::Alloc, tableOf(gen.model.types[facts.type].classId), fresh(id));
    if (facts.function) {
      gen.passAsAccessLink();
      gen.jumpTo(Generator::routineOf(facts.function), facts.type);
    }
  }

  void newArray(ExprId id) {
    const TypeId element = gen.model.types[gen.model.exprs[id].type].inner;
    gen.value(gen.ast.exprs[id].left);
    out.emit(ownership().counts(element) ? Op::RefArray : Op::Array, fresh(id));
  }

  // Evaluates a reference that is still needed after some other code has run. Unless that code is
  // quiet, it might overwrite the field or element that the reference came from.
  void holdAcross(ExprId id, bool quiet) {
    if (quiet || ownership().isStable(id)) {
      gen.value(id);
    } else {
      gen.ownedValue(id);
    }
  }

  // Returns whether a word with a count lies under the array, to be dropped after the access.
  bool pushArray(ExprId id, bool quiet) {
    holdAcross(id, quiet);
    const bool held = out.top().owned;
    if (held) out.copy();
    return held;
  }

  void keepOnlyAddress() {
    if (!out.top().owned) return;
    out.copy();
    out.emit(Op::Release);
    out.describeTop({WordKind::Address});
  }

  // `a[i]` and `length(a)`.
  void readArray(ExprId id) {
    const Expr& expr = gen.ast.exprs[id];
    const TypeId type = gen.model.exprs[id].type;
    const bool held = pushArray(expr.left, ownership().isQuiet(expr.right));
    if (expr.kind == Expr::Kind::Length) {
      out.comment(gen.words.length).emit(Op::Lw, gen.words.content(type));
    } else {
      gen.value(expr.right);
      out.emit(Op::Aload, gen.words.content(type));
    }
    if (!held) return;
    if (ownership().counts(type)) out.retain();
    out.swap();
    out.drop();
  }

  void assignElement(const Stmt& assignment) {
    const Expr& target = gen.ast.exprs[assignment.target];
    const TypeId type = gen.model.exprs[assignment.target].type;
    const bool held = pushArray(
        target.left, ownership().isQuiet(target.right) && ownership().isQuiet(assignment.value));
    const Content array = out.top();
    const int32_t arrayHeight = out.height();
    gen.value(target.right);
    gen.ownedValue(assignment.value);

    out.moveTo(target.span);
    if (ownership().counts(type)) {
      // The old element waits in `rv` while the new one is stored.
      gen.loadFromFrame(arrayHeight, array);
      gen.loadFromFrame(arrayHeight + 1, gen.words.content(Types::integer));
      out.comment(gen.words.oldValue).emit(Op::Aload, gen.words.content(type));
      out.park();
      out.emit(Op::Astore);
      out.unpark();
      out.comment(gen.words.oldValue).emit(Op::Release);
    } else {
      out.emit(Op::Astore);
    }
    if (held) out.drop();
  }
};

}  // namespace

std::unique_ptr<ObjectCode> countedObjects(Generator& generator) {
  return std::make_unique<CountedObjects>(generator);
}

}  // namespace fool
