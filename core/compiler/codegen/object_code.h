#pragma once

#include <memory>

#include "compiler/syntax/ast.h"
#include "machine/debug_info.h"
#include "machine/opcode.h"

namespace fool::codegen {

struct Context;

// An object model: the code that builds objects, finds their methods and stores references.
// What is defined here suits an object that is its table's address followed by its fields.
class ObjectCode {
 public:
  explicit ObjectCode(Context& context) : c(context) {}
  virtual ~ObjectCode() = default;

  virtual HeapStyle heapStyle() const = 0;
  virtual void beginProgram() {}
  // What stands in code memory ahead of the class's methods.
  virtual void defineClass(ClassId id);
  virtual void endProgram() {}

  // `new`, and the expressions that reach into an array or into an object other than `this`.
  virtual void evaluate(ExprId id) = 0;
  virtual void assign(const Stmt& assignment);
  // Pushes the operands of `==` or `!=` on references.
  virtual void identityOperands(const Expr& comparison);
  // Replaces the address of an entry of a dispatch table by the method's.
  virtual Op tableLoad() const { return Op::Lc; }

 protected:
  // The label of the class's dispatch table in code memory.
  LabelId tableOf(ClassId id);

  Context& c;
};

// One of these three, as the rules of the language say.
std::unique_ptr<ObjectCode> objectCodeFor(Context& context);
std::unique_ptr<ObjectCode> collectedObjects(Context& context);
std::unique_ptr<ObjectCode> courseObjects(Context& context);
std::unique_ptr<ObjectCode> countedObjects(Context& context);

}  // namespace fool::codegen
