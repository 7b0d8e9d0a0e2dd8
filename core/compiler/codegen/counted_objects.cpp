// Counted objects and arrays. A result of a call or of `new` comes with a count, which whatever
// stores it takes over; a value read from a variable, field or element has none until `retain`.
// The frame map knows which words hold one, and those are released when they go.

#include "compiler/codegen/calls.h"
#include "compiler/codegen/expressions.h"
#include "compiler/codegen/variables.h"

namespace fool::codegen {
namespace {

class CountedObjects final : public ObjectCode {
 public:
  using ObjectCode::ObjectCode;

  HeapStyle heapStyle() const override { return HeapStyle::Counted; }

  // Ahead of the table stands what `alloc` and `release` must know: which fields are references.
  void defineClass(ClassId id) override {
    const std::vector<Shape::Field>& fields = c.debug.shapes[shapeOf(id)].fields;
    for (const Shape::Field& field : fields) {
      c.out.comment(field.name).data(field.kind == WordKind::Reference ? 1 : 0);
    }
    c.out.comment(c.strings.fieldCount).data(static_cast<Word>(fields.size()));
    ObjectCode::defineClass(id);
  }

  void evaluate(ExprId id) override {
    switch (c.ast.exprs[id].kind) {
      case Expr::Kind::New: newObject(id); break;
      case Expr::Kind::NewArray: newArray(id); break;
      default: readArray(id); break;
    }
  }

  void assign(const Stmt& assignment) override {
    if (c.ast.exprs[assignment.target].kind == Expr::Kind::Index) {
      assignElement(assignment);
      return;
    }
    const VariableId target = c.typing.uses[assignment.target].variable;
    if (!c.ownership.takes(target) || c.ownership.handsOver(assignment)) {
      ObjectCode::assign(assignment);
      return;
    }
    emitOwnedValue(c, assignment.value);
    if (c.ownership.isSetOnce(target)) {
      emitStore(c, target);
      return;
    }
    // The old value is released last: it may be the new one, or all that keeps the new one alive.
    emitLoad(c, target);
    c.out.swap();
    emitStore(c, target);
    c.out.comment(c.strings.oldValue).emit(Op::Release);
  }

  // Only the addresses are compared, so an operand can go once nothing could reuse its address.
  void identityOperands(const Expr& comparison) override {
    const bool quiet = c.ownership.isQuiet(comparison.right);
    holdAcross(comparison.left, quiet);
    const bool held = c.stack.top().owned && !quiet;
    if (!held) keepOnlyAddress();
    emitValue(c, comparison.right);
    keepOnlyAddress();
    if (held) {
      c.out.swap();
      keepOnlyAddress();
    }
  }

 private:
  Content fresh(ExprId id) {
    Content content = c.strings.content(c.typing.exprs[id]);
    content.owned = true;
    return content;
  }

  // The constructor borrows the object and hands it back.
  void newObject(ExprId id) {
    const TypeId type = c.typing.exprs[id];
    const FunctionId constructor = c.typing.uses[id].function;
    if (constructor) {
      emitControlLink(c);
      emitArguments(c, id);
    }
    c.out.emit(Op::Alloc, tableOf(c.typing.types[type].classId), fresh(id));
    if (constructor) {
      useTopAsAccessLink(c);
      emitJumpTo(c, routineOf(constructor), type);
    }
  }

  void newArray(ExprId id) {
    const TypeId element = c.typing.types[c.typing.exprs[id]].inner;
    emitValue(c, c.ast.exprs[id].left);
    c.out.emit(c.ownership.counts(element) ? Op::RefArray : Op::Array, fresh(id));
  }

  // Evaluates a reference that is still needed after some other code has run. Unless that code is
  // quiet, it might overwrite the field or element that the reference came from.
  void holdAcross(ExprId id, bool quiet) {
    if (quiet || c.ownership.isStable(id)) {
      emitValue(c, id);
    } else {
      emitOwnedValue(c, id);
    }
  }

  // Returns whether a word with a count lies under the array, to be dropped after the access.
  bool pushArray(ExprId id, bool quiet) {
    holdAcross(id, quiet);
    const bool held = c.stack.top().owned;
    if (held) c.out.copy();
    return held;
  }

  void keepOnlyAddress() {
    if (!c.stack.top().owned) return;
    c.out.copy();
    c.out.emit(Op::Release);
    c.stack.replaceTop({WordKind::Address});
  }

  // `a[i]` and `length(a)`.
  void readArray(ExprId id) {
    const Expr& expr = c.ast.exprs[id];
    const TypeId type = c.typing.exprs[id];
    const bool held = pushArray(expr.left, c.ownership.isQuiet(expr.right));
    if (expr.kind == Expr::Kind::Length) {
      c.out.comment(c.strings.length).emit(Op::Lw, c.strings.content(type));
    } else {
      emitValue(c, expr.right);
      c.out.emit(Op::Aload, c.strings.content(type));
    }
    if (!held) return;
    if (c.ownership.counts(type)) c.out.retain();
    c.out.swap();
    c.out.drop();
  }

  // Pushes a copy of the word that lies at this height of the running frame.
  void loadFromFrame(int32_t height, const Content& content) {
    emitClimbTo(c, c.routine.depth);
    emitAddOffset(c, c.routine.fpHeight - height);
    c.out.emit(Op::Lw, content);
  }

  void assignElement(const Stmt& assignment) {
    const Expr& target = c.ast.exprs[assignment.target];
    const TypeId type = c.typing.exprs[assignment.target];
    const bool held = pushArray(
        target.left, c.ownership.isQuiet(target.right) && c.ownership.isQuiet(assignment.value));
    const Content array = c.stack.top();
    const int32_t arrayHeight = c.stack.height();
    emitValue(c, target.right);
    emitOwnedValue(c, assignment.value);

    c.out.moveTo(target.span);
    if (c.ownership.counts(type)) {
      // The old element waits in `rv` while the new one is stored.
      loadFromFrame(arrayHeight, array);
      loadFromFrame(arrayHeight + 1, c.strings.content(Types::integer));
      c.out.comment(c.strings.oldValue).emit(Op::Aload, c.strings.content(type));
      c.out.park();
      c.out.emit(Op::Astore);
      c.out.unpark();
      c.out.comment(c.strings.oldValue).emit(Op::Release);
    } else {
      c.out.emit(Op::Astore);
    }
    if (held) c.out.drop();
  }
};

}  // namespace

std::unique_ptr<ObjectCode> countedObjects(Context& context) {
  return std::make_unique<CountedObjects>(context);
}

}  // namespace fool::codegen
