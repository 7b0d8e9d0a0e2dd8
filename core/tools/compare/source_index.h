#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "compiler/layout/layout.h"
#include "compiler/rules.h"
#include "compiler/source/text.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/typing.h"
#include "tools/compare/conventions.h"

namespace fool::comparison {

using BodyId = Id<struct Body>;
using GuardId = Id<struct Guard>;

inline constexpr BodyId topLevelBody{0};

// Code that runs in a frame of its own: the top level, a function, or a class's initialisers.
struct Body {
  FunctionId function;
  ClassId initializes;
  int32_t depth = 0;
  int32_t slots = 0;  // one for each parameter, local and expression, in that order
  std::vector<StmtId> declarations;
};

// A branch of an `if`, which runs only if the condition has this value.
struct Guard {
  ExprId condition;
  bool value = false;
  GuardId outer;
  Span whole;
};

// Where an expression stands.
struct Setting {
  ExprId parent;
  ExprId step;  // the outermost that is still within one condition or branch
  BodyId body;
  int32_t slot = 0;
  GuardId guard;
  GuardId decides;          // of a condition: its `then` branch
  bool hasEffect = false;   // it calls, prints, makes an object or may fault
  bool isConstant = false;  // it is made of literals alone
};

// A checked source program, with what a comparison asks about it. The three FOOLs have no loops,
// so a call evaluates each expression once at most, and a frame can keep all their values.
class SourceIndex {
 public:
  SourceIndex(const SourceText& text, const Ast& ast, const Names& names, const Typing& typing,
              const Rules& rules);

  const SourceText& text;
  const Ast& ast;
  const Names& names;
  const Typing& typing;
  const Rules& rules;

  Table<BodyId, Body> bodies;
  Table<GuardId, Guard> guards;
  Table<ExprId, Setting> settings;
  Table<VariableId, int32_t> slots;
  // The choices that can change a run of this program, and the operators that it has.
  Conventions openChoices;
  Conventions operators;

  static BodyId bodyOf(FunctionId function) { return {function.index + 1}; }
  BodyId bodyOf(ClassId id) const { return {ast.functions.size() + 1 + id.index}; }
  bool isField(VariableId id) const {
    return names.variables[id].kind == VariableEntry::Kind::Field;
  }
  bool isLiteral(ExprId id) const;
  // Whether making an object takes more than storing literals.
  bool runsInitializers(ClassId id) const;
  bool isCall(ExprId id) const;
  ClassId classMadeBy(ExprId id) const { return typing.typeOf(id).classId; }

  // "fib", "List.first", "A.init"; empty for the top level.
  std::string nameOf(BodyId id) const;
  std::string nameOf(ClassId id) const { return std::string(ast.text(ast.classes[id].name)); }
  std::string nameOf(VariableId id) const { return std::string(ast.text(ast.variables[id].name)); }
  Span spanOf(ExprId id) const { return ast.exprs[id].span; }

 private:
  struct Visit {
    ExprId expr;
    StmtId stmt;
    ExprId parent;
    GuardId guard;
  };

  void survey(BodyId id, std::vector<Visit> pending);
  void surveyStatement(BodyId id, const Visit& visit, std::vector<Visit>& pending);
  GuardId addBranches(ExprId condition, GuardId outer, Span whole);
  void noteChoices(ExprId id);
};

inline bool contains(Span outer, Span inner) {
  return outer.begin <= inner.begin && inner.end <= outer.end && !inner.empty();
}

}  // namespace fool::comparison
