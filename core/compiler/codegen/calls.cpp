#include "compiler/codegen/calls.h"

#include "compiler/codegen/expressions.h"
#include "compiler/codegen/variables.h"

namespace fool::codegen {
namespace {

// Jumps to the address on top. The callee pops all that was passed, and leaves its result.
void emitJump(Context& c, int32_t passedWords, TypeId result) {
  c.out.emit(Op::Js);
  c.stack.pop(passedWords);
  if (result == Types::nothing) return;
  Content content = c.strings.content(result);
  content.owned = c.ownership.counts(result);
  c.stack.push(content);
}

void emitArgument(Context& c, ExprId call, size_t position) {
  const ExprId id = c.ast.exprs[call].arguments[position];
  const FunctionId callee = c.typing.uses[call].function;  // none if a variable holds it
  const VariableId parameter = callee ? c.ast.functions[callee].parameters[position] : VariableId{};
  const bool isTaken = parameter && c.ownership.takes(parameter);
  isTaken ? emitOwnedValue(c, id) : emitValue(c, id);

  const TypeId type = c.typing.exprs[id];
  Content content = parameter ? contentOf(c, parameter, Role::Argument) : c.strings.content(type);
  content.role = Role::Argument;
  describeValue(c, type, content);
}

// Without an expression, it is `this`.
void emitReceiver(Context& c, ExprId id, FunctionId method) {
  id ? emitValue(c, id) : emitThis(c);
  if (c.ownership.takesReceiver(method)) c.out.retain();
}

// A function's access link is the frame that it was declared in. The caller can see the function,
// so that frame is on the caller's own static chain.
void emitFunctionCall(Context& c, ExprId id, FunctionId function) {
  emitControlLink(c);
  emitArguments(c, id);
  if (c.rules.startsAtMain) {
    emitNoAccessLink(c);
  } else {
    emitClimbTo(c, c.names.depthOf(function) - 1);
    useTopAsAccessLink(c);
  }
  emitJumpTo(c, routineOf(function), c.typing.exprs[id]);
}

// The two words of a function value are just the access link and the address to jump to.
void emitVariableCall(Context& c, ExprId id, VariableId variable) {
  const int32_t height = c.stack.height();
  emitControlLink(c);
  emitArguments(c, id);
  emitLoad(c, variable);
  const Content code = c.stack.top();
  c.stack.pop(1);
  useTopAsAccessLink(c);
  c.stack.push(code);
  emitJump(c, c.stack.height() - 1 - height, c.typing.exprs[id]);
}

// A method's access link is its object. The compiler does not know the object's real class, so it
// cannot know which method runs. It does know that method's offset in every dispatch table.
void emitMethodCall(Context& c, ExprId id, FunctionId method) {
  const Expr& call = c.ast.exprs[id];
  const ExprId object = call.left;
  emitControlLink(c);
  if (c.rules.argumentsLeftToRight && object && !c.ownership.isStable(object)) {
    // The receiver is evaluated first but must lie last, so each argument slips under it.
    emitReceiver(c, object, method);
    for (size_t i = 0; i < call.arguments.size(); ++i) {
      emitArgument(c, id, i);
      c.out.swap();
    }
  } else {
    emitArguments(c, id);
    emitReceiver(c, object, method);
  }
  useTopAsAccessLink(c);

  // From the object to its table, and from the table to the method's address.
  c.out.copy();
  c.out.comment(c.strings.dispatchTable).emit(Op::Lw, {WordKind::Table});
  emitAddOffset(c, c.layout.functions[method]);
  c.out.comment(c.strings.name(call.name)).emit(c.objects->tableLoad(), {WordKind::Code});
  emitJump(c, c.debug.routines[routineOf(method)].passedWords, c.typing.exprs[id]);
}

// `super` names one method for sure, so it needs no dispatch table.
void emitSuperCall(Context& c, ExprId id, FunctionId method) {
  emitControlLink(c);
  emitArguments(c, id);
  emitReceiver(c, {}, method);
  useTopAsAccessLink(c);
  if (c.names.functions[method].kind == FunctionEntry::Kind::Constructor) {
    emitJumpTo(c, routineOf(method), Types::ofClass(c.routine.owner));
    c.out.emit(Op::Pop);  // `this`, which came back as it was lent
  } else {
    emitJumpTo(c, routineOf(method), c.typing.exprs[id]);
  }
}

}  // namespace

void emitCall(Context& c, ExprId id) {
  const Symbol callee = c.typing.uses[id];
  if (callee.variable) {
    emitVariableCall(c, id, callee.variable);
  } else if (!callee.function) {
    return;  // `super()`, where no ancestor has a constructor
  } else if (c.ast.exprs[id].kind == Expr::Kind::SuperCall) {
    emitSuperCall(c, id, callee.function);
  } else if (c.names.isMethod(callee.function)) {
    emitMethodCall(c, id, callee.function);
  } else {
    emitFunctionCall(c, id, callee.function);
  }
}

void emitControlLink(Context& c) {
  if (!c.out.stepStarted() && !c.out.span().empty()) c.out.startStep(c.out.span());
  c.out.comment(c.strings.controlLink)
      .emit(Op::Lfp, {.kind = WordKind::Frame, .role = Role::ControlLink});
}

void emitArguments(Context& c, ExprId call) {
  const size_t count = c.ast.exprs[call].arguments.size();
  for (size_t i = 0; i < count; ++i) emitArgument(c, call, nthPushed(c, i, count));
}

void emitNoAccessLink(Context& c) {
  c.out.comment(c.strings.accessLink)
      .push(nullWord, {.kind = WordKind::Reference, .role = Role::AccessLink});
}

void useTopAsAccessLink(Context& c) {
  const Content link = c.stack.top();
  if (link.kind == WordKind::Reference) {
    c.stack.replaceTop({link.kind, link.type, c.strings.self, Role::AccessLink});
  } else {
    c.stack.replaceTop({.kind = link.kind, .role = Role::AccessLink});
  }
}

void emitJumpTo(Context& c, RoutineId id, TypeId result) {
  const Routine& routine = c.debug.routines[id];
  c.out.emit(Op::Push, routine.entry, {WordKind::Code});
  emitJump(c, routine.passedWords, result);
}

}  // namespace fool::codegen
