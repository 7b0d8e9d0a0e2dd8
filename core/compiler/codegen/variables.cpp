// Where variables live, and how the static chain leads to them.

#include "compiler/codegen/generator.h"

namespace fool {

Content Generator::holder(VariableId id, Role role) {
  Content content = words.content(model.variables[id].type);
  content.name = words.name(ast.variables[id].name);
  content.role = role;
  content.owned = ownership.owns(id);
  return content;
}

// The value that an initialiser leaves on the stack is the variable.
void Generator::declareVariable(VariableId id, ExprId initializer) {
  const TypeId type = model.variables[id].type;
  if (initializer && model.variables[id].readsItself) {
    declareVariable(id, {});
    value(initializer);
    return store(id);
  }
  if (!initializer) {
    out.comment(words.name(ast.variables[id].name));
    defaultValue(type);
  } else if (ownership.takes(id)) {
    ownedValue(initializer);
  } else {
    value(initializer);
  }
  describeValue(type, holder(id, Role::Local));
  offsets.variables[id] = offsetOfTop(words.size(type));
}

void Generator::initialize(VariableId id) {
  const Variable& variable = ast.variables[id];
  out.moveTo(variable.span);
  out.startStep(variable.span);
  value(variable.initializer);
  store(id);
}

// As a value, a function is two words: the frame it was declared in, and its code.
void Generator::declareFunction(FunctionId id) {
  if (!rules.functionValues) return;
  const Identifier name = ast.functions[id].name;
  Content word{WordKind::Frame, words.type(model.functions[id].type), words.name(name),
               Role::Function};
  out.moveTo(name.span);
  out.comment(word.name).emit(Op::Lfp, word);
  word.kind = WordKind::Code;
  out.emit(Op::Push, debug.routines[routineOf(id)].entry, word);
  offsets.functions[id] = offsetOfTop(2);
}

void Generator::assumeValue(TypeId type, const Content& content) {
  if (words.size(type) == 2) {
    out.assume({WordKind::Frame, content.type, content.name, content.role});
  }
  out.assume(content);
}

void Generator::describeValue(TypeId type, const Content& content) {
  out.forget(words.size(type));
  assumeValue(type, content);
}

// The stack grows down, so locals have negative offsets.
int32_t Generator::offsetOfTop(int32_t size) const {
  return frame_.fpHeight - (out.height() - size + 1);
}

// What lies at `depth` of the static chain: a frame or, at the end of a class's chain, the object.
// Where the program starts at `main`, the top level has no variables, so chains end in null.
Content Generator::chainLink(int32_t depth, ClassId owner) {
  if (depth > 0) return {WordKind::Frame};
  if (owner) return {WordKind::Reference, words.type(Types::ofClass(owner)), words.self};
  return {rules.startsAtMain ? WordKind::Reference : WordKind::Frame};
}

// `fp` points at the access link, so each `lw` climbs one level.
void Generator::climbTo(int32_t depth) {
  out.emit(Op::Lfp, {WordKind::Frame});
  for (int32_t level = frame_.depth - 1; level >= depth && !out.isTooLarge(); --level) {
    const Content link = chainLink(level, frame_.owner);
    out.comment(link.name ? link.name : words.accessLink).emit(Op::Lw, link);
  }
}

void Generator::self() {
  climbTo(0);
}

void Generator::addOffset(int32_t offset) {
  out.push(offset);
  out.emit(Op::Add, {WordKind::Address});
}

// A field belongs to no function, so its climb ends at the object.
void Generator::address(VariableId id) {
  climbTo(depthOf(model.variables[id].function));
  addOffset(offsets.variables[id]);
}

void Generator::load(VariableId id) {
  const Content content = words.content(model.variables[id].type);
  const TextId name = words.name(ast.variables[id].name);
  if (content.kind == WordKind::Code) {
    loadFunction(depthOf(model.variables[id].function), offsets.variables[id], content.type, name);
    return;
  }
  address(id);
  out.comment(name).emit(Op::Lw, content);
}

void Generator::store(VariableId id) {
  address(id);
  out.comment(words.name(ast.variables[id].name)).emit(Op::Sw);
}

void Generator::loadFunction(int32_t depth, int32_t offset, TextId type, TextId name) {
  for (const WordKind kind : {WordKind::Frame, WordKind::Code}) {
    climbTo(depth);
    addOffset(offset--);
    out.comment(name).emit(Op::Lw, {kind, type});
  }
}

void Generator::loadFromFrame(int32_t height, const Content& content) {
  climbTo(frame_.depth);
  addOffset(frame_.fpHeight - height);
  out.emit(Op::Lw, content);
}

void Generator::name(ExprId id) {
  const ExprFacts& facts = model.exprs[id];
  if (facts.variable) {
    load(facts.variable);
    return;
  }
  loadFunction(depthOf(facts.function) - 1, offsets.functions[facts.function],
               words.type(facts.type), words.name(ast.exprs[id].name));
}

}  // namespace fool
