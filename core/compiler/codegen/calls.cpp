// The caller's side of a call: control link, arguments, access link, jump.

#include "compiler/codegen/generator.h"

namespace fool {

void Generator::call(ExprId id) {
  const Expr& expr = ast.exprs[id];
  const ExprFacts& facts = model.exprs[id];
  if (facts.variable) {
    callValue(id);
  } else if (!facts.function) {
    return;  // `super()`, where no ancestor has a constructor
  } else if (expr.kind == Expr::Kind::SuperCall) {
    callSuper(id);
  } else if (model.functions[facts.function].kind == FunctionFacts::Kind::Method) {
    callMethod(id);
  } else {
    callFunction(id);
  }
}

// Its access link is the frame it was declared in, which is on the caller's static chain.
void Generator::callFunction(ExprId id) {
  const ExprFacts& facts = model.exprs[id];
  beginCall();
  arguments(id);
  if (rules.startsAtMain) {
    noAccessLink();
  } else {
    climbTo(depthOf(facts.function) - 1);
    passAsAccessLink();
  }
  jumpTo(routineOf(facts.function), facts.type);
}

// The two words of a function value are just the access link and the address to jump to.
void Generator::callValue(ExprId id) {
  const ExprFacts& facts = model.exprs[id];
  const int32_t height = out.height();
  beginCall();
  arguments(id);
  load(facts.variable);
  const Content code = out.top();
  out.forget(1);
  passAsAccessLink();
  out.assume(code);
  finishCall(out.height() - 1 - height, facts.type);
}

void Generator::callMethod(ExprId id) {
  const Expr& expr = ast.exprs[id];
  const ExprFacts& facts = model.exprs[id];
  const ExprId object = expr.kind == Expr::Kind::MethodCall ? expr.left : ExprId{};
  beginCall();
  if (rules.argumentsLeftToRight && object && !ownership.isStable(object)) {
    // The receiver is evaluated first but must lie last, so each argument slips under it.
    receiver(object, facts.function);
    for (size_t i = 0; i < expr.arguments.size(); ++i) {
      argument(id, i);
      out.swap();
    }
  } else {
    arguments(id);
    receiver(object, facts.function);
  }
  passAsAccessLink();

  out.copy();
  out.comment(words.dispatchTable).emit(Op::Lw, {WordKind::Table});
  addOffset(model.functions[facts.function].slot);
  out.comment(words.name(expr.name)).emit(objects_->tableLoad(), {WordKind::Code});
  finishCall(debug.routines[routineOf(facts.function)].passedWords, facts.type);
}

void Generator::callSuper(ExprId id) {
  const ExprFacts& facts = model.exprs[id];
  beginCall();
  arguments(id);
  receiver({}, facts.function);
  passAsAccessLink();
  if (model.functions[facts.function].kind == FunctionFacts::Kind::Constructor) {
    jumpTo(routineOf(facts.function), Types::ofClass(frame_.owner));
    out.emit(Op::Pop);  // `this`, which came back as it was lent
  } else {
    jumpTo(routineOf(facts.function), facts.type);
  }
}

void Generator::beginCall() {
  if (!out.stepStarted() && !out.span().empty()) out.startStep(out.span());
  out.comment(words.controlLink)
      .emit(Op::Lfp, {.kind = WordKind::Frame, .role = Role::ControlLink});
}

size_t Generator::nthPushed(size_t n, size_t count) const {
  return rules.argumentsLeftToRight ? n : count - 1 - n;
}

void Generator::arguments(ExprId call) {
  const size_t count = ast.exprs[call].arguments.size();
  for (size_t i = 0; i < count; ++i) argument(call, nthPushed(i, count));
}

void Generator::argument(ExprId call, size_t position) {
  const ExprId id = ast.exprs[call].arguments[position];
  const ExprFacts& facts = model.exprs[call];
  const VariableId parameter =
      facts.variable ? VariableId{} : ast.functions[facts.function].parameters[position];
  if (parameter && ownership.takes(parameter)) {
    ownedValue(id);
  } else {
    value(id);
  }
  const TypeId type = model.exprs[id].type;
  Content content = parameter ? holder(parameter, Role::Argument) : words.content(type);
  content.role = Role::Argument;
  describeValue(type, content);
}

// Without an expression, it is `this`.
void Generator::receiver(ExprId id, FunctionId method) {
  if (id) {
    value(id);
  } else {
    self();
  }
  if (ownership.takesReceiver(method)) out.retain();
}

void Generator::noAccessLink() {
  out.comment(words.accessLink)
      .push(nullWord, {.kind = WordKind::Reference, .role = Role::AccessLink});
}

void Generator::passAsAccessLink() {
  const Content link = out.top();
  if (link.kind == WordKind::Reference) {
    out.describeTop({link.kind, link.type, words.self, Role::AccessLink});
  } else {
    out.describeTop({.kind = link.kind, .role = Role::AccessLink});
  }
}

void Generator::jumpTo(RoutineId id, TypeId result) {
  const Routine& routine = debug.routines[id];
  out.emit(Op::Push, routine.entry, {WordKind::Code});
  finishCall(routine.passedWords, result);
}

// The callee pops all that was passed, and leaves its result.
void Generator::finishCall(int32_t passedWords, TypeId result) {
  out.emit(Op::Js);
  out.forget(passedWords);
  if (result == Types::nothing) return;
  Content content = words.content(result);
  content.owned = ownership.counts(result);
  out.assume(content);
}

int32_t Generator::sizeOfParameters(TypeId function) const {
  int32_t size = 0;
  for (const TypeId parameter : model.types[function].parameters) size += words.size(parameter);
  return size;
}

}  // namespace fool
