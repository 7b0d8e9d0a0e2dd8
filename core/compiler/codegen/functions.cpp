#include "compiler/codegen/functions.h"

#include <algorithm>
#include <utility>

#include "compiler/codegen/calls.h"
#include "compiler/codegen/expressions.h"
#include "compiler/codegen/labels.h"
#include "compiler/codegen/statements.h"
#include "compiler/codegen/variables.h"

namespace fool::codegen {
namespace {

// Each `return` has its own epilogue, but a frame taller than this shares the rest of an earlier
// one. Otherwise many locals and many returns would need their product in instructions.
constexpr int32_t sharedEpilogueHeight = 32;

// True if the code has jumped to an earlier epilogue, which does the rest.
bool joinEarlierEpilogue(Context& c) {
  if (c.stack.height() % sharedEpilogueHeight != 0) return false;
  const auto level = static_cast<size_t>(c.stack.height() / sharedEpilogueHeight);
  if (level >= c.routine.epilogues.size()) c.routine.epilogues.resize(level + 1);
  CurrentRoutine::Epilogue& earlier = c.routine.epilogues[level];
  if (earlier.from == c.stack.now()) {
    c.out.jump(Op::B, earlier.label);
    return true;
  }
  earlier = {c.stack.now(), expressionLabels(c, "return").add()};
  c.out.define(earlier.label);
  return false;
}

void emitPrologue(Context& c, RoutineId id, Content accessLink) {
  accessLink.role = Role::AccessLink;
  c.stack.push(accessLink);
  c.out.defineEntry(c.debug.routines[id].entry);
  c.out.startStep(c.out.span());
  c.out.emit(Op::Cfp);
  c.out.comment(c.strings.returnAddress)
      .emit(Op::Lra, {.kind = WordKind::Code, .role = Role::ReturnAddress});
}

// The result waits in `rv` while the frame is taken apart, word by word. Under reference counting,
// the word at `sparedHeight` gives its count to the result, so it is not released.
void emitEpilogue(Context& c, bool withResult, int32_t sparedHeight = 0) {
  c.out.moveTo(c.routine.end);
  if (withResult) c.stack.replaceTop({c.stack.top().kind, c.stack.top().type, c.strings.result});
  if (!c.out.stepStarted()) c.out.startStep(c.routine.end);
  if (withResult) c.out.comment(c.strings.result).park();
  if (!c.out.reachable()) return c.out.endPath();
  while (c.stack.height() > 0) {
    if (joinEarlierEpilogue(c)) return;
    const Content word = c.stack.top();
    if (word.role == Role::ReturnAddress) {
      c.out.comment(c.strings.returnAddress).emit(Op::Sra);
    } else if (word.role == Role::ControlLink) {
      c.out.comment(c.strings.controlLink).emit(Op::Sfp);
    } else if (c.stack.height() == sparedHeight) {
      c.out.comment(word.name).emit(Op::Pop);
    } else {
      c.out.comment(word.name ? word.name : c.strings.accessLink).drop();
    }
  }
  if (withResult) c.out.unpark();
  c.out.emit(Op::Lra, {.kind = WordKind::Code, .role = Role::ReturnAddress});
  c.out.emit(Op::Js);
  c.out.endPath();
}

// For a function that ends without a value. A constructor returns its object, so `new` is one call.
void emitDefaultReturn(Context& c) {
  const FunctionId function = c.routine.function;
  const TypeId result = c.typing.resultOf(function);
  const bool isConstructor = c.names.functions[function].kind == FunctionEntry::Kind::Constructor;
  c.out.moveTo(c.routine.end);
  if (isConstructor) {
    emitThis(c);
  } else if (result != Types::nothing) {
    emitDefaultValue(c, result);  // after a loop that the checker knows to be endless
  }
  emitEpilogue(c, isConstructor || result != Types::nothing);
}

// Under reference counting: the height of the word in this frame that holds a count of the
// expression's value, or else 0. That word is about to go, so its count can leave with the result.
int32_t heightOfOwner(const Context& c, ExprId id) {
  if (c.stack.height() >= sharedEpilogueHeight) return 0;
  if (c.ast.exprs[id].kind == Expr::Kind::This) {
    return c.ownership.takesReceiver(c.routine.function) ? c.routine.fpHeight : 0;
  }
  const VariableId variable = c.typing.uses[id].variable;
  const bool isOwner =
      variable && c.names.variables[variable].function && c.ownership.owns(variable);
  return isOwner ? c.routine.fpHeight - c.layout.variables[variable] : 0;
}

}  // namespace

RoutineId addRoutine(Context& c, std::string name, Span span, int32_t argumentWords) {
  constexpr int32_t linkWords = 2;  // the control link and the access link
  std::string label(clipped(name));
  std::replace(label.begin(), label.end(), '.', '_');
  return c.debug.routines.add(
      {std::move(name), span, c.out.newLabel(std::move(label)), argumentWords + linkWords});
}

void beginRoutine(Context& c, RoutineId id, int32_t depth, ClassId owner) {
  const Routine& routine = c.debug.routines[id];
  c.routine = {.stem = routine.entry ? std::string(clipped(c.out.nameOf(routine.entry))) : "top",
               .depth = depth,
               .fpHeight = routine.passedWords,
               .owner = owner,
               .end = routine.span};
  c.out.beginRoutine(id);
  if (!routine.entry) return;
  c.out.moveTo(routine.span);
  c.stack.push({.kind = WordKind::Frame, .role = Role::ControlLink});
}

void emitFunction(Context& c, FunctionId id) {
  const Function& function = c.ast.functions[id];
  const FunctionEntry& entry = c.names.functions[id];
  beginRoutine(c, routineOf(id), entry.depth, entry.owner);
  c.routine.function = id;
  c.routine.end = lastCharacter(function.span);
  c.out.moveTo(function.name.span);

  // The caller has pushed the arguments and the access link.
  const size_t count = function.parameters.size();
  for (size_t i = 0; i < count; ++i) {
    const VariableId parameter = function.parameters[nthPushed(c, i, count)];
    assumeValue(c, c.typing.variables[parameter], contentOf(c, parameter, Role::Argument));
  }
  Content accessLink = chainLinkAt(c, entry.depth - 1, entry.owner);
  accessLink.owned = c.ownership.takesReceiver(id);

  emitPrologue(c, routineOf(id), accessLink);
  emitStatementsOf(c, function.body);
  if (c.out.reachable()) emitDefaultReturn(c);
  emitFunctionsOf(c, function.body);
}

void emitFunctionsOf(Context& c, StmtId block) {
  for (const StmtId id : c.ast.stmts[block].statements) {
    if (const FunctionId function = c.ast.stmts[id].function) emitFunction(c, function);
  }
}

void emitReturn(Context& c, const Stmt& stmt) {
  // The program's own result simply stays on the stack.
  if (!c.routine.function) {
    c.debug.hasResult = true;
    return emitValue(c, stmt.value);
  }
  const SlotId before = c.stack.now();
  if (c.typing.resultOf(c.routine.function) == Types::nothing) {
    if (stmt.value) emitDiscarded(c, stmt.value);
    emitDefaultReturn(c);
  } else {
    const int32_t owner = heightOfOwner(c, stmt.value);
    owner > 0 ? emitValue(c, stmt.value) : emitOwnedValue(c, stmt.value);
    emitEpilogue(c, /*withResult=*/true, owner);
  }
  c.stack.restore(before);  // for the statements after this one, which other paths reach
}

void beginHelper(Context& c, RoutineId id, ClassId self) {
  beginRoutine(c, id, 1, self);
  emitPrologue(c, id, self ? chainLinkAt(c, 0, self) : Content{WordKind::Reference});
}

void endHelper(Context& c) {
  emitEpilogue(c, /*withResult=*/true);
}

}  // namespace fool::codegen
