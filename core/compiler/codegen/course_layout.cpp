// The LCMC course's layout. Dispatch tables and objects are written at `hp` a word at a time, and
// never freed. A reference points at the object's last word:
//
//     field n  ...  field 2  field 1  dispatch pointer
//        -n           -2       -1            0

#include "compiler/codegen/generator.h"

namespace fool {
namespace {

class CourseObjects final : public ObjectCode {
 public:
  using ObjectCode::ObjectCode;

  HeapStyle heapStyle() const override { return HeapStyle::CourseLayout; }
  int32_t fieldOffset(int32_t position) const override { return -1 - position; }
  Op tableLoad() const override { return Op::Lw; }
  void defineClass(ClassId /*id*/) override {}

  // A stand-in for the return address gives the top level the offsets of any other frame: its
  // declarations start at -2, the classes first.
  void beginProgram() override {
    const bool hasLet =
        gen.ast.classes.size() > 0 || gen.ast.stmts[gen.ast.blocks.front()].statements.size() > 1;
    if (!hasLet) return;
    out.comment(gen.words.add("no return address")).push(0, {.role = Role::ReturnAddress});
    Word hp = 0;
    for (const ClassId id : gen.ast.classes.keys()) hp += layTable(id, hp);
  }

  // The course reads the table's address from the top frame, at an address that depends on the
  // size of the memory. Tables are the first thing on the heap, so the address itself is known.
  void evaluate(ExprId id) override {
    const TypeId type = gen.model.exprs[id].type;
    const ShapeId shape = Generator::shapeOf(gen.model.types[type].classId);
    const std::vector<ExprId>& arguments = gen.ast.exprs[id].arguments;
    for (const ExprId argument : arguments) gen.value(argument);

    out.startObject(shape);
    for (size_t i = arguments.size(); i > 0; --i) {
      out.comment(gen.debug.shapes[shape].fields[i - 1].name);
      appendToHeap();
    }
    out.comment(gen.words.dispatchTable).push(gen.debug.shapes[shape].heapTable, {WordKind::Table});
    storeAtHp();
    out.emit(Op::Lhp, {WordKind::Address});
    advanceHp();
    out.describeTop(gen.words.content(type));
  }

 private:
  // Returns its size.
  Word layTable(ClassId id, Word address) {
    const Identifier name = gen.ast.classes[id].name;
    Shape& shape = gen.debug.shapes[Generator::shapeOf(id)];
    shape.heapTable = address;
    out.moveTo(name.span);
    out.startStep(name.span);
    out.comment(gen.words.name(name))
        .emit(Op::Lhp,
              {.kind = WordKind::Table, .name = gen.words.name(name), .role = Role::Class});
    gen.offsets.classes[id] = gen.offsetOfTop(1);
    for (const Shape::Method& method : shape.methods) {
      out.emit(Op::Push, gen.debug.routines[method.routine].entry, {WordKind::Code});
      appendToHeap();
    }
    return static_cast<Word>(shape.methods.size());
  }

  void appendToHeap() {
    storeAtHp();
    advanceHp();
  }

  void storeAtHp() {
    out.emit(Op::Lhp, {WordKind::Address});
    out.emit(Op::Sw);
  }

  void advanceHp() {
    out.emit(Op::Lhp, {WordKind::Address});
    gen.addOffset(1);
    out.emit(Op::Shp);
  }
};

}  // namespace

std::unique_ptr<ObjectCode> courseObjects(Generator& generator) {
  return std::make_unique<CourseObjects>(generator);
}

}  // namespace fool
