#pragma once

// The code generator: one walk over the checked tree, the same for every language. What depends on
// how objects lie in memory is left to an ObjectCode.
//
// A frame, from high addresses to low:
//
//     control link      the caller's fp            pushed by the caller
//     arguments                                    pushed by the caller
//     access link       the enclosing frame,       pushed by the caller; fp points here
//                       or a method's object
//     return address
//     locals, then temporaries

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/codegen/codegen.h"
#include "compiler/codegen/emitter.h"
#include "compiler/codegen/object_code.h"
#include "compiler/codegen/ownership.h"
#include "compiler/codegen/vocabulary.h"

namespace fool {

class Generator {
 public:
  Generator(const Ast& ast, const Model& model, const Rules& rules, Generated& generated,
            size_t room);

  void program();

  // The rest of the public part serves the object models.
  const Ast& ast;
  const Model& model;
  const Rules& rules;
  DebugInfo& debug;
  Offsets& offsets;
  Emitter out;
  Vocabulary words;
  const Ownership ownership;

  // routines.cpp
  RoutineId addRoutine(std::string name, Span span, int32_t argumentWords);
  static RoutineId routineOf(FunctionId id) { return {id.index + 1}; }
  static ShapeId shapeOf(ClassId id) { return {id.index}; }
  // A routine that the source does not spell out. It has no arguments; `self` is its object's
  // class.
  void beginHelper(RoutineId id, ClassId self);
  // Returns, with the word on top as the result if there is one.
  void leave(bool withResult);

  // expressions.cpp
  void value(ExprId id);
  // The value with a count of its own, if its type is counted.
  void ownedValue(ExprId id);
  void defaultValue(TypeId type);
  // `x` or `this.x`, which the static chain leads to.
  bool namesVariable(ExprId id) const;

  // variables.cpp
  void self();
  void load(VariableId id);
  void store(VariableId id);
  // Runs the initialiser of a variable or field that already has its word.
  void initialize(VariableId id);
  // Pushes the word that lies at this height of the running frame.
  void loadFromFrame(int32_t height, const Content& content);
  // Of the first word of the value on top, from `fp`.
  int32_t offsetOfTop(int32_t size) const;
  // Turns the address on top into that of a word near it.
  void addOffset(int32_t offset);

  // calls.cpp: the steps of a call, in order.
  void beginCall();
  void arguments(ExprId call);
  void noAccessLink();
  // The frame or object on top becomes the access link.
  void passAsAccessLink();
  void jumpTo(RoutineId id, TypeId result);

 private:
  // Code that already unwinds the frame from this slot down.
  struct Unwinding {
    SlotId from;
    LabelId label;
  };
  // The routine being written.
  struct Frame {
    std::string stem;  // of its labels
    int32_t depth = 0;
    int32_t fpHeight = 0;  // of the word that fp points at
    ClassId owner;
    FunctionId function;
    Span end;
    int32_t statementLabels = 0;
    int32_t expressionLabels = 0;
    std::vector<Unwinding> unwindings;  // by height
  };
  // Where a condition goes on. `next` is whichever of the two follows it, and needs no jump.
  struct Targets {
    LabelId ifTrue;
    LabelId ifFalse;
    LabelId next;
  };
  // The labels of the code that turns a condition into 0 or 1.
  struct TruthValue {
    Targets targets;
    LabelId end;
  };

  // codegen.cpp
  void declareRoutines();
  void declareShapes();
  void topLevel();
  void callMain(LabelId end);
  void functionsOf(StmtId block);

  // routines.cpp
  void function(FunctionId id);
  void beginRoutine(RoutineId id, int32_t depth, ClassId owner);
  void prologue(RoutineId id, Content accessLink);
  void returnStatement(const Stmt& stmt);
  int32_t heightOfOwner(ExprId id) const;
  void returnByDefault();
  void unwind(bool withResult, int32_t sparedHeight);
  bool joinEarlierUnwinding();
  std::string labelPrefix(std::string_view construct, int32_t& counter) const;
  LabelId label(const std::string& prefix, std::string_view part);

  // statements.cpp
  void statement(StmtId id);
  void statements(StmtId block);
  void block(StmtId id);
  void hoistedStatements(StmtId block);
  void dropTo(int32_t height);
  void discard(ExprId id);
  void printStatement(const Stmt& stmt);
  void ifStatement(const Stmt& first);
  void whileStatement(const Stmt& stmt);

  // variables.cpp
  Content holder(VariableId id, Role role);
  void declareVariable(VariableId id, ExprId initializer);
  void declareFunction(FunctionId id);
  void assumeValue(TypeId type, const Content& content);
  void describeValue(TypeId type, const Content& content);
  int32_t depthOf(FunctionId id) const { return id ? model.functions[id].depth : 0; }
  Content chainLink(int32_t depth, ClassId owner);
  void climbTo(int32_t depth);
  void address(VariableId id);
  void loadFunction(int32_t depth, int32_t offset, TextId type, TextId name);
  void name(ExprId id);

  // expressions.cpp
  void unary(ExprId id);
  void binary(ExprId id);
  void ifExpression(ExprId id);
  bool swapsOperands(const Expr& binary) const;
  void operands(ExprId id);
  bool continuesChain(ExprId id) const;
  void operate(ExprId id);

  // conditions.cpp
  void condition(ExprId id, Targets targets);
  void branch(ExprId id, Targets targets);
  void shortCircuit(ExprId id, Targets targets);
  void compare(const Expr& comparison, Targets targets);
  void goTo(LabelId target, LabelId next);
  TruthValue beginTruthValue();
  void endTruthValue(const TruthValue& truth);

  // calls.cpp
  void call(ExprId id);
  void callFunction(ExprId id);
  void callValue(ExprId id);
  void callMethod(ExprId id);
  void callSuper(ExprId id);
  size_t nthPushed(size_t n, size_t count) const;
  void argument(ExprId call, size_t position);
  void receiver(ExprId id, FunctionId method);
  void finishCall(int32_t passedWords, TypeId result);
  int32_t sizeOfParameters(TypeId function) const;

  std::unique_ptr<ObjectCode> objects_;
  Frame frame_;
  std::vector<ExprId> spine_;  // the chains of operators being walked, innermost last
};

// Where code that runs at the end of a block or function is shown.
inline Span lastCharacter(Span span) {
  return span.empty() ? span : Span{span.end - 1, span.end};
}

inline bool isLogical(const Expr& expr) {
  return expr.kind == Expr::Kind::Binary && (expr.op == Operator::And || expr.op == Operator::Or);
}

}  // namespace fool
