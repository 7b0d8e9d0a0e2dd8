// The program as a whole: the top level first, then each class with its methods, then functions.

#include "compiler/codegen/codegen.h"

#include <algorithm>

#include "compiler/codegen/generator.h"
#include "compiler/source/concat.h"
#include "machine/assembler.h"

namespace fool {
namespace {

std::unique_ptr<ObjectCode> objectCodeFor(ObjectModel model, Generator& generator) {
  switch (model) {
    case ObjectModel::Collected: return collectedObjects(generator);
    case ObjectModel::CourseLayout: return courseObjects(generator);
    case ObjectModel::Counted: break;
  }
  return countedObjects(generator);
}

// A little more than most programs need. Copying the items as they grew would take as long as
// generating them.
size_t likelyItemCount(const Ast& ast, const Model& model) {
  size_t count = 16 + 2 * ast.stmts.size() + 12 * ast.functions.size() + 8 * ast.variables.size();
  for (const ExprFacts& facts : model.exprs) count += facts.function ? 10 : facts.variable ? 6 : 3;
  for (const ClassFacts& facts : model.classes) {
    count += 2 + facts.fields.size() + facts.methods.size();
  }
  return count;
}

constexpr RoutineId topLevelRoutine{0};

// Up to so many items are simply generated. Any more are counted first, so that what cannot fit
// takes no memory, and what can takes no more than it needs.
constexpr size_t modestItemCount = 3'000'000;

// One run of the generator, which keeps `room` items at most.
CodeSize generateInto(Generated& generated, const Ast& ast, const Model& model, const Rules& rules,
                      CodeSize expected, size_t room) {
  generated = {};
  Image& image = generated.image;
  image.debug.emplace();
  image.items.reserve(expected.items);
  image.labels.reserve(expected.labels);
  image.debug->slots.reserve(expected.slots);
  generated.offsets = {Table<VariableId, int32_t>(ast.variables.size()),
                       Table<FunctionId, int32_t>(ast.functions.size()),
                       Table<ClassId, int32_t>(ast.classes.size())};
  Generator generator(ast, model, rules, generated, room);
  generator.program();
  return generator.out.size();
}

}  // namespace

Generated generateCode(const Ast& ast, const Model& model, const Rules& rules) {
  Generated generated;
  const size_t likely = likelyItemCount(ast, model);
  const size_t room = likely < modestItemCount ? std::min(4 * likely, modestItemCount) : 0;
  const CodeSize size = generateInto(generated, ast, model, rules, {std::min(likely, room)}, room);
  if (size.items > maxGeneratedItems || size.labels > maxGeneratedLabels) return {.tooLarge = true};
  if (size.items >= room) generateInto(generated, ast, model, rules, size, SIZE_MAX);
  link(generated.image);
  return generated;
}

Generator::Generator(const Ast& ast, const Model& model, const Rules& rules, Generated& generated,
                     size_t room)
    : ast(ast),
      model(model),
      rules(rules),
      debug(*generated.image.debug),
      offsets(generated.offsets),
      out(generated.image, rules.objectModel == ObjectModel::CourseLayout, room),
      words(ast, model.types, debug),
      ownership(ast, model, rules.objectModel == ObjectModel::Counted),
      objects_(objectCodeFor(rules.objectModel, *this)) {}

void Generator::program() {
  debug.heapStyle = objects_->heapStyle();
  debug.argumentsLeftToRight = rules.argumentsLeftToRight;
  // Claimed first, so that no function takes the name.
  const LabelId end = rules.startsAtMain ? out.newLabel("end") : LabelId{};
  declareRoutines();
  declareShapes();

  beginRoutine(topLevelRoutine, 0, {});
  objects_->beginProgram();
  if (end) {
    callMain(end);
  } else {
    topLevel();
  }
  const SlotId finalFrame = out.frame();

  for (const ClassId id : ast.classes.keys()) {
    const Class& declaration = ast.classes[id];
    out.beginRoutine(topLevelRoutine);
    out.moveTo(declaration.name.span);
    objects_->defineClass(id);
    if (declaration.main) function(declaration.main);
    if (declaration.constructor) function(declaration.constructor);
    for (const FunctionId method : declaration.methods) function(method);
  }
  for (const StmtId block : ast.blocks) functionsOf(block);
  objects_->endProgram();

  if (end) {
    out.beginRoutine(topLevelRoutine);
    out.restore(finalFrame);
    out.define(end);
  }
}

void Generator::declareRoutines() {
  debug.routines.add({.name = "top level"});
  for (const FunctionId id : ast.functions.keys()) {
    const FunctionFacts& facts = model.functions[id];
    std::string name(
        facts.kind == FunctionFacts::Kind::Constructor ? "init" : ast.text(ast.functions[id].name));
    if (facts.kind != FunctionFacts::Kind::Function) {
      name = concat(clipped(ast.text(ast.classes[facts.owner].name)), ".", name);
    }
    addRoutine(std::move(name), ast.functions[id].span, sizeOfParameters(facts.type));
  }
}

void Generator::declareShapes() {
  for (const ClassId id : ast.classes.keys()) {
    const ClassFacts& facts = model.classes[id];
    Shape shape{.name = std::string(ast.text(ast.classes[id].name)),
                .span = ast.classes[id].span,
                .parent = shapeOf(facts.parent)};
    shape.fields.reserve(facts.fields.size());
    for (const VariableId field : facts.fields) {
      const Content content = holder(field, Role::Temporary);
      shape.fields.push_back({content.name, content.type, content.kind});
      offsets.variables[field] = objects_->fieldOffset(model.variables[field].position);
    }
    shape.methods.reserve(facts.methods.size());
    for (const FunctionId method : facts.methods) {
      const FunctionFacts& written = model.functions[method];
      shape.methods.push_back({words.name(ast.functions[method].name), routineOf(method),
                               shapeOf(written.owner), static_cast<bool>(written.overridden)});
    }
    debug.shapes.add(std::move(shape));
  }
}

void Generator::topLevel() {
  const int32_t base = out.height();
  for (const StmtId block : ast.blocks) {
    // The last block's variables stay, so that the final state can be looked at.
    dropTo(base);
    out.moveTo(ast.stmts[block].span);
    if (rules.hoisting == Hoisting::TopLevel) {
      hoistedStatements(block);
    } else {
      statements(block);
    }
  }
  out.moveTo({});
  out.emit(Op::Halt);
}

void Generator::callMain(LabelId end) {
  const TypeId result = model.types[model.functions[model.main].type].inner;
  debug.hasResult = result != Types::nothing;
  beginCall();
  noAccessLink();
  jumpTo(routineOf(model.main), result);
  out.jump(Op::B, end);
}

// They come after the code around them, so the offsets of the variables they share are known.
void Generator::functionsOf(StmtId block) {
  for (const StmtId id : ast.stmts[block].statements) {
    if (ast.stmts[id].kind == Stmt::Kind::Function) function(ast.stmts[id].function);
  }
}

}  // namespace fool
