// The callee's side of a call: prologue, return and epilogue.

#include <algorithm>

#include "compiler/codegen/generator.h"
#include "compiler/source/concat.h"

namespace fool {
namespace {

// Each `return` has its own epilogue, but a frame taller than this shares the rest of an earlier
// one. Otherwise many locals and many returns would need their product in instructions.
constexpr int32_t sharedUnwindingHeight = 32;

}  // namespace

RoutineId Generator::addRoutine(std::string name, Span span, int32_t argumentWords) {
  std::string wish(clipped(name));
  std::replace(wish.begin(), wish.end(), '.', '_');
  return debug.routines.add(
      {std::move(name), span, out.newLabel(std::move(wish)), argumentWords + 2});
}

void Generator::beginRoutine(RoutineId id, int32_t depth, ClassId owner) {
  const Routine& routine = debug.routines[id];
  frame_ = {.stem = routine.entry ? std::string(clipped(out.nameOf(routine.entry))) : "top",
            .depth = depth,
            .fpHeight = routine.passedWords,
            .owner = owner,
            .end = routine.span};
  out.beginRoutine(id);
  if (!routine.entry) return;
  out.moveTo(routine.span);
  out.assume({.kind = WordKind::Frame, .role = Role::ControlLink});
}

void Generator::beginHelper(RoutineId id, ClassId self) {
  beginRoutine(id, 1, self);
  prologue(id, self ? chainLink(0, self) : Content{WordKind::Reference});
}

void Generator::function(FunctionId id) {
  const Function& function = ast.functions[id];
  const FunctionFacts& facts = model.functions[id];
  beginRoutine(routineOf(id), facts.depth, facts.owner);
  frame_.function = id;
  frame_.end = lastCharacter(function.span);
  out.moveTo(function.name.span);

  const size_t count = function.parameters.size();
  for (size_t i = 0; i < count; ++i) {
    const VariableId parameter = function.parameters[nthPushed(i, count)];
    const TypeId type = model.variables[parameter].type;
    assumeValue(type, holder(parameter, Role::Argument));
    offsets.variables[parameter] = offsetOfTop(words.size(type));
  }
  Content link = chainLink(facts.depth - 1, facts.owner);
  link.owned = ownership.takesReceiver(id);
  prologue(routineOf(id), link);

  statements(function.body);
  if (out.reachable()) returnByDefault();
  functionsOf(function.body);
}

void Generator::prologue(RoutineId id, Content accessLink) {
  accessLink.role = Role::AccessLink;
  out.assume(accessLink);
  out.defineEntry(debug.routines[id].entry);
  out.startStep(out.span());
  out.emit(Op::Cfp);
  out.comment(words.returnAddress)
      .emit(Op::Lra, {.kind = WordKind::Code, .role = Role::ReturnAddress});
}

void Generator::returnStatement(const Stmt& stmt) {
  if (!frame_.function) {
    debug.hasResult = true;
    value(stmt.value);
    return;
  }
  const SlotId before = out.frame();
  if (model.types[model.functions[frame_.function].type].inner == Types::nothing) {
    if (stmt.value) discard(stmt.value);
    returnByDefault();
  } else if (const int32_t height = heightOfOwner(stmt.value);
             height > 0 && out.height() < sharedUnwindingHeight) {
    // The variable is about to go, so its count can leave with the result.
    value(stmt.value);
    unwind(true, height);
  } else {
    ownedValue(stmt.value);
    leave(true);
  }
  out.restore(before);
}

// Of the word that owns the expression's value, if it is in the frame; otherwise 0.
int32_t Generator::heightOfOwner(ExprId id) const {
  if (ast.exprs[id].kind == Expr::Kind::This) {
    return ownership.takesReceiver(frame_.function) ? frame_.fpHeight : 0;
  }
  const VariableId variable = model.exprs[id].variable;
  const bool isOwner = variable && model.variables[variable].function && ownership.owns(variable);
  return isOwner ? frame_.fpHeight - offsets.variables[variable] : 0;
}

// A constructor returns its object, so that `new` is one call.
void Generator::returnByDefault() {
  const FunctionFacts& facts = model.functions[frame_.function];
  const TypeId result = model.types[facts.type].inner;
  const bool isConstructor = facts.kind == FunctionFacts::Kind::Constructor;
  out.moveTo(frame_.end);
  if (isConstructor) {
    self();
  } else if (result != Types::nothing) {
    defaultValue(result);  // after a loop that the checker knows to be endless
  }
  leave(isConstructor || result != Types::nothing);
}

void Generator::leave(bool withResult) {
  unwind(withResult, 0);
}

// Takes the frame apart, word by word, as its map describes it.
void Generator::unwind(bool withResult, int32_t sparedHeight) {
  out.moveTo(frame_.end);
  if (withResult) {
    const Content result = out.top();
    out.describeTop({result.kind, result.type, words.result});
  }
  if (!out.stepStarted()) out.startStep(frame_.end);
  if (withResult) out.comment(words.result).park();
  while (out.height() > 0) {
    if (joinEarlierUnwinding()) return;
    const Content word = out.top();
    if (word.role == Role::ReturnAddress) {
      out.comment(words.returnAddress).emit(Op::Sra);
    } else if (word.role == Role::ControlLink) {
      out.comment(words.controlLink).emit(Op::Sfp);
    } else if (out.height() == sparedHeight) {
      out.comment(word.name).emit(Op::Pop);
    } else {
      out.comment(word.name ? word.name : words.accessLink).drop();
    }
  }
  if (withResult) out.unpark();
  out.emit(Op::Lra, {.kind = WordKind::Code, .role = Role::ReturnAddress});
  out.emit(Op::Js);
  out.endPath();
}

// Unreachable code is left out, so it has nothing to unwind either.
bool Generator::joinEarlierUnwinding() {
  if (!out.reachable()) {
    out.endPath();
    return true;
  }
  if (out.height() % sharedUnwindingHeight != 0) return false;
  const auto level = static_cast<size_t>(out.height() / sharedUnwindingHeight);
  if (level >= frame_.unwindings.size()) frame_.unwindings.resize(level + 1);
  Unwinding& earlier = frame_.unwindings[level];
  if (earlier.from == out.frame()) {
    out.jump(Op::B, earlier.label);
    return true;
  }
  earlier = {out.frame(), out.newLabel(labelPrefix("return", frame_.expressionLabels))};
  out.define(earlier.label);
  return false;
}

// "main_if_00"
std::string Generator::labelPrefix(std::string_view construct, int32_t& counter) const {
  const int32_t number = counter++;
  return concat(frame_.stem, "_", construct, number < 10 ? "_0" : "_", number);
}

LabelId Generator::label(const std::string& prefix, std::string_view part) {
  return out.newLabel(concat(prefix, "_", part));
}

}  // namespace fool
