#include "compiler/codegen/object_code.h"

#include "compiler/codegen/generator.h"
#include "compiler/source/concat.h"

namespace fool {

ObjectCode::ObjectCode(Generator& generator) : gen(generator), out(generator.out) {}

LabelId ObjectCode::tableOf(ClassId id) {
  Shape& shape = gen.debug.shapes[Generator::shapeOf(id)];
  if (!shape.table) shape.table = out.newLabel(concat(clipped(shape.name), "_vtable"));
  return shape.table;
}

void ObjectCode::defineClass(ClassId id) {
  out.defineEntry(tableOf(id));
  const Shape& shape = gen.debug.shapes[Generator::shapeOf(id)];
  for (const Shape::Method& method : shape.methods) {
    out.data(gen.debug.routines[method.routine].entry);
  }
  // An object's class is known by its table's address, so even an empty table needs its own.
  if (shape.methods.empty()) out.data(0);
}

void ObjectCode::assign(const Stmt& assignment) {
  gen.value(assignment.value);
  gen.store(gen.model.exprs[assignment.target].variable);
}

void ObjectCode::identityOperands(const Expr& comparison) {
  gen.value(comparison.left);
  gen.value(comparison.right);
}

}  // namespace fool
