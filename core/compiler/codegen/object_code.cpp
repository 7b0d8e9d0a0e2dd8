#include "compiler/codegen/object_code.h"

#include "compiler/codegen/expressions.h"
#include "compiler/codegen/variables.h"
#include "compiler/source/concat.h"

namespace fool::codegen {

std::unique_ptr<ObjectCode> objectCodeFor(Context& context) {
  switch (context.rules.objectModel) {
    case ObjectModel::Collected: return collectedObjects(context);
    case ObjectModel::CourseLayout: return courseObjects(context);
    case ObjectModel::Counted: break;
  }
  return countedObjects(context);
}

LabelId ObjectCode::tableOf(ClassId id) {
  Shape& shape = c.debug.shapes[shapeOf(id)];
  if (!shape.table) shape.table = c.out.newLabel(concat(clipped(shape.name), "_vtable"));
  return shape.table;
}

void ObjectCode::defineClass(ClassId id) {
  c.out.defineEntry(tableOf(id));
  const Shape& shape = c.debug.shapes[shapeOf(id)];
  for (const Shape::Method& method : shape.methods) {
    c.out.data(c.debug.routines[method.routine].entry);
  }
  // An object's class is known by its table's address, so even an empty table needs its own.
  if (shape.methods.empty()) c.out.data(0);
}

void ObjectCode::assign(const Stmt& assignment) {
  emitValue(c, assignment.value);
  emitStore(c, c.typing.uses[assignment.target].variable);
}

void ObjectCode::identityOperands(const Expr& comparison) {
  emitValue(c, comparison.left);
  emitValue(c, comparison.right);
}

}  // namespace fool::codegen
