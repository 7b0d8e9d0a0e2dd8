// The program as a whole: the top level first, then each class with its methods, then functions.

#include "compiler/codegen/codegen.h"

#include <utility>

#include "compiler/codegen/calls.h"
#include "compiler/codegen/functions.h"
#include "compiler/codegen/statements.h"
#include "compiler/codegen/variables.h"
#include "compiler/source/concat.h"

namespace fool::codegen {
namespace {

constexpr RoutineId topLevelRoutine{0};

// A little more than most programs need. It saves copying the instructions as they grow.
size_t likelyItemCount(const Ast& ast) {
  return 16 + 5 * ast.exprs.size() + 2 * ast.stmts.size() + 12 * ast.functions.size() +
         8 * ast.variables.size();
}

void declareRoutines(Context& c) {
  c.debug.routines.add({.name = "top level"});
  for (const FunctionId id : c.ast.functions.keys()) {
    const Function& function = c.ast.functions[id];
    const FunctionEntry& entry = c.names.functions[id];
    std::string name(entry.kind == FunctionEntry::Kind::Constructor ? "init"
                                                                    : c.ast.text(function.name));
    if (entry.kind != FunctionEntry::Kind::Function) {
      name = concat(clipped(c.ast.text(c.ast.classes[entry.owner].name)), ".", name);
    }
    addRoutine(c, std::move(name), function.span, c.layout.argumentWords[id]);
  }
}

// The collector and the page must know what the objects of each class hold.
void describeClasses(Context& c) {
  for (const ClassId id : c.ast.classes.keys()) {
    const ClassEntry& entry = c.names.classes[id];
    Shape shape{.name = std::string(c.ast.text(c.ast.classes[id].name)),
                .span = c.ast.classes[id].span,
                .parent = shapeOf(entry.parent),
                .heapTable = c.layout.heapTables[id]};
    shape.fields.reserve(entry.fields.size());
    for (const VariableId field : entry.fields) {
      const Content content = contentOf(c, field, Role::Temporary);
      shape.fields.push_back({content.name, content.type, content.kind});
    }
    shape.methods.reserve(entry.methods.size());
    for (const FunctionId method : entry.methods) {
      const FunctionEntry& written = c.names.functions[method];
      shape.methods.push_back({c.strings.name(c.ast.functions[method].name), routineOf(method),
                               shapeOf(written.owner), static_cast<bool>(written.overridden)});
    }
    c.debug.shapes.add(std::move(shape));
  }
}

void emitTopLevel(Context& c) {
  const int32_t base = c.stack.height();
  for (const StmtId block : c.ast.blocks) {
    // The last block's variables stay, so that the final state can be looked at.
    emitDropTo(c, base);
    c.out.moveTo(c.ast.stmts[block].span);
    c.rules.hoisting == Hoisting::TopLevel ? emitHoistedStatementsOf(c, block)
                                           : emitStatementsOf(c, block);
  }
  c.out.moveTo({});
  c.out.emit(Op::Halt);
}

// The program stops when it jumps to the end of its code.
void emitCallOfMain(Context& c, LabelId end) {
  const TypeId result = c.typing.resultOf(c.names.main);
  c.debug.hasResult = result != Types::nothing;
  emitControlLink(c);
  emitNoAccessLink(c);
  emitJumpTo(c, routineOf(c.names.main), result);
  c.out.jump(Op::B, end);
}

void emitClass(Context& c, ClassId id) {
  const Class& declaration = c.ast.classes[id];
  c.out.beginRoutine(topLevelRoutine);
  c.out.moveTo(declaration.name.span);
  c.objects->defineClass(id);
  if (declaration.main) emitFunction(c, declaration.main);
  if (declaration.constructor) emitFunction(c, declaration.constructor);
  for (const FunctionId method : declaration.methods) emitFunction(c, method);
}

void emitProgram(Context& c) {
  c.out.makeRoomFor(likelyItemCount(c.ast));
  c.objects = objectCodeFor(c);
  c.debug.heapStyle = c.objects->heapStyle();
  c.debug.argumentsLeftToRight = c.layout.conventions.argumentsLeftToRight;
  // Claimed first, so that no function takes the name.
  const LabelId end = c.rules.startsAtMain ? c.out.newLabel("end") : LabelId{};
  declareRoutines(c);
  describeClasses(c);

  beginRoutine(c, topLevelRoutine, 0, {});
  c.objects->beginProgram();
  end ? emitCallOfMain(c, end) : emitTopLevel(c);
  const SlotId finalFrame = c.stack.now();

  for (const ClassId id : c.ast.classes.keys()) emitClass(c, id);
  for (const StmtId block : c.ast.blocks) emitFunctionsOf(c, block);
  c.objects->endProgram();

  if (!end) return;
  c.out.beginRoutine(topLevelRoutine);
  c.stack.restore(finalFrame);
  c.out.define(end);
}

}  // namespace
}  // namespace fool::codegen

namespace fool {

Image generateCode(const Ast& ast, const Names& names, const Typing& typing, const Layout& layout,
                   const Rules& rules, Problems& problems) {
  using namespace codegen;
  Image image;
  DebugInfo& debug = image.debug.emplace();
  FrameMap stack(debug.slots);
  Emitter out(image, stack, rules.objectModel == ObjectModel::CourseLayout);
  Context context{ast,
                  names,
                  typing,
                  layout,
                  rules,
                  debug,
                  stack,
                  out,
                  DebugStrings(ast, typing.types, debug),
                  Ownership(ast, names, typing, rules.objectModel == ObjectModel::Counted)};
  emitProgram(context);
  if (out.isTooLarge()) {
    problems.report({Code::CodeTooLarge,
                     {},
                     concat("the program needs more than ", maxGeneratedItems, " instructions or ",
                            maxGeneratedLabels, " labels"),
                     "very deep nesting or inheritance multiplies the size of the code"});
    return {};
  }
  link(image);
  return image;
}

}  // namespace fool
