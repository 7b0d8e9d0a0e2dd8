// The LCMC course's layout. Dispatch tables and objects are written at `hp` a word at a time, and
// never freed. A reference points at the object's last word:
//
//     field n  ...  field 2  field 1  dispatch pointer
//        -n           -2       -1            0

#include "compiler/codegen/expressions.h"
#include "compiler/codegen/variables.h"

namespace fool::codegen {
namespace {

class CourseObjects final : public ObjectCode {
 public:
  using ObjectCode::ObjectCode;

  HeapStyle heapStyle() const override { return HeapStyle::CourseLayout; }
  Op tableLoad() const override { return Op::Lw; }
  void defineClass(ClassId /*id*/) override {}

  // A stand-in for the return address gives the top level the offsets of any other frame: its
  // declarations start at -2, the classes first.
  void beginProgram() override {
    const bool hasLet =
        c.ast.classes.size() > 0 || c.ast.stmts[c.ast.blocks.front()].statements.size() > 1;
    if (!hasLet) return;
    c.out.comment(c.strings.add("no return address")).push(0, {.role = Role::ReturnAddress});
    for (const ClassId id : c.ast.classes.keys()) layTable(id);
  }

  // The course reads the table's address from the top frame, at an address that depends on the
  // size of the memory. Tables are the first thing on the heap, so the address itself is known.
  void evaluate(ExprId id) override {
    const TypeId type = c.typing.exprs[id];
    const ClassId built = c.typing.types[type].classId;
    const ShapeId shape = shapeOf(built);
    const std::vector<ExprId>& arguments = c.ast.exprs[id].arguments;
    for (const ExprId argument : arguments) emitValue(c, argument);

    c.out.startObject(shape);
    for (size_t i = arguments.size(); i > 0; --i) {
      c.out.comment(c.debug.shapes[shape].fields[i - 1].name);
      appendToHeap();
    }
    c.out.comment(c.strings.dispatchTable).push(c.layout.heapTables[built], {WordKind::Table});
    storeAtHp();
    c.out.emit(Op::Lhp, {WordKind::Address});
    advanceHp();
    c.stack.replaceTop(c.strings.content(type));
  }

 private:
  // The table's address stays on the stack, as the class's word in the top-level frame.
  void layTable(ClassId id) {
    const Identifier name = c.ast.classes[id].name;
    const Shape& shape = c.debug.shapes[shapeOf(id)];
    c.out.moveTo(name.span);
    c.out.startStep(name.span);
    c.out.comment(c.strings.name(name))
        .emit(Op::Lhp,
              {.kind = WordKind::Table, .name = c.strings.name(name), .role = Role::Class});
    for (const Shape::Method& method : shape.methods) {
      c.out.emit(Op::Push, c.debug.routines[method.routine].entry, {WordKind::Code});
      appendToHeap();
    }
  }

  void appendToHeap() {
    storeAtHp();
    advanceHp();
  }

  void storeAtHp() {
    c.out.emit(Op::Lhp, {WordKind::Address});
    c.out.emit(Op::Sw);
  }

  void advanceHp() {
    c.out.emit(Op::Lhp, {WordKind::Address});
    emitAddOffset(c, 1);
    c.out.emit(Op::Shp);
  }
};

}  // namespace

std::unique_ptr<ObjectCode> courseObjects(Context& context) {
  return std::make_unique<CourseObjects>(context);
}

}  // namespace fool::codegen
