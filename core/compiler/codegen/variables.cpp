#include "compiler/codegen/variables.h"

namespace fool::codegen {
namespace {

// A field belongs to no function, so its climb ends at the object.
int32_t depthOf(const Context& c, VariableId id) {
  return c.names.depthOf(c.names.variables[id].function);
}

void emitAddress(Context& c, VariableId id) {
  emitClimbTo(c, depthOf(c, id));
  emitAddOffset(c, c.layout.variables[id]);
}

// As a value, a function is two words: the frame that it was declared in, and its code.
void emitFunctionValue(Context& c, int32_t depth, int32_t offset, TextId type, TextId name) {
  for (const WordKind kind : {WordKind::Frame, WordKind::Code}) {
    emitClimbTo(c, depth);
    emitAddOffset(c, offset--);
    c.out.comment(name).emit(Op::Lw, {kind, type});
  }
}

}  // namespace

bool namesVariable(const Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  return expr.kind == Expr::Kind::Name ||
         (expr.kind == Expr::Kind::Field && c.ast.exprs[expr.left].kind == Expr::Kind::This);
}

void emitName(Context& c, ExprId id) {
  const Symbol symbol = c.typing.uses[id];
  if (symbol.variable) return emitLoad(c, symbol.variable);
  const TextId name = c.strings.name(c.ast.exprs[id].name);
  emitFunctionValue(c, c.names.depthOf(symbol.function) - 1, c.layout.functions[symbol.function],
                    c.strings.type(c.typing.exprs[id]), name);
}

void emitThis(Context& c) {
  emitClimbTo(c, 0);
}

void emitLoad(Context& c, VariableId id) {
  const Content content = c.strings.content(c.typing.variables[id]);
  const TextId name = c.strings.name(c.ast.variables[id].name);
  if (c.typing.typeOf(id).isFunction()) {
    return emitFunctionValue(c, depthOf(c, id), c.layout.variables[id], content.type, name);
  }
  emitAddress(c, id);
  c.out.comment(name).emit(Op::Lw, content);
}

void emitStore(Context& c, VariableId id) {
  emitAddress(c, id);
  c.out.comment(c.strings.name(c.ast.variables[id].name)).emit(Op::Sw);
}

// `fp` points at the access link, so each `lw` climbs one level.
void emitClimbTo(Context& c, int32_t depth) {
  c.out.emit(Op::Lfp, {WordKind::Frame});
  for (int32_t level = c.routine.depth - 1; level >= depth && !c.out.isTooLarge(); --level) {
    const Content link = chainLinkAt(c, level, c.routine.owner);
    c.out.comment(link.name ? link.name : c.strings.accessLink).emit(Op::Lw, link);
  }
}

void emitAddOffset(Context& c, int32_t offset) {
  c.out.push(offset);
  c.out.emit(Op::Add, {WordKind::Address});
}

Content contentOf(Context& c, VariableId id, Role role) {
  Content content = c.strings.content(c.typing.variables[id]);
  content.name = c.strings.name(c.ast.variables[id].name);
  content.role = role;
  content.owned = c.ownership.owns(id);
  return content;
}

// Where the program starts at `main`, the top level has no variables, so chains end in null.
Content chainLinkAt(Context& c, int32_t depth, ClassId owner) {
  if (depth > 0) return {WordKind::Frame};
  if (owner) return {WordKind::Reference, c.strings.type(Types::ofClass(owner)), c.strings.self};
  return {c.rules.startsAtMain ? WordKind::Reference : WordKind::Frame};
}

void assumeValue(Context& c, TypeId type, const Content& content) {
  if (c.typing.types[type].isFunction()) {
    c.stack.push({WordKind::Frame, content.type, content.name, content.role});
  }
  c.stack.push(content);
}

void describeValue(Context& c, TypeId type, const Content& content) {
  c.stack.pop(wordsOf(c.typing.types[type]));
  assumeValue(c, type, content);
}

}  // namespace fool::codegen
