#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/names/hierarchy.h"
#include "compiler/names/members.h"
#include "compiler/names/scopes.h"
#include "compiler/types/assigners.h"
#include "compiler/types/context.h"
#include "compiler/types/narrowing.h"
#include "compiler/types/type_system.h"

namespace fool {

// Checks the code in a program, once its classes are laid out: one walk that resolves each name
// and gives each expression a type.
class BodyChecker {
 public:
  BodyChecker(const CheckContext& context, Hierarchy& hierarchy, TypeSystem& typeSystem,
              const Members& members);

  void checkProgram();

 private:
  // Where the code being checked stands.
  struct Place {
    ClassId owner;
    FunctionId function;
    VariableId initialized;  // the field or top-level variable whose initialiser this is
    ExprId superCall;        // the call that starts this constructor
    VariableId declared;     // the local whose initialiser this is
    bool isStatic = false;   // in a class, but without an object
  };

  // What a value is for, put into words only if it has the wrong type.
  struct Purpose {
    std::string_view phrase;  // "the initialiser of"
    Identifier name;
    Span declaration;  // where the wanted type is written
    size_t argument = 0;
  };

  // declarations.cpp
  void checkClasses();
  void checkTopLevel(StmtId block);
  void findMain(const Stmt& block);
  void checkMainMember(const Class& holder);
  void declareLocal(VariableId id);
  void declare(const Symbol& symbol);
  void resolveVariable(VariableId id);
  void declareFunction(FunctionId id);
  void checkInitializer(VariableId id);
  void checkFunction(FunctionId id);
  void expectSuperCall(FunctionId constructor);
  void openScope(StmtId block);
  void closeScope();
  Scopes& callables() { return rules_.callsHaveNamespace ? functionScopes_ : scopes_; }

  // statements.cpp
  void checkStatement(StmtId id);
  void checkAssignment(const Stmt& stmt);
  void checkReturn(const Stmt& stmt);
  void checkIf(const Stmt& first);
  void narrow(VariableId variable, TypeId assigned);

  // expressions.cpp
  TypeId check(ExprId id);
  TypeId checkValue(ExprId id);
  TypeId expect(ExprId id, TypeId wanted, const Purpose& purpose);
  void expectType(ExprId id, TypeId wanted, const Purpose& purpose);
  TypeId infer(ExprId id);
  TypeId inferChain(ExprId id);
  TypeId inferBinary(const Expr& expr);
  void checkEquality(const Expr& expr);
  TypeId inferIf(ExprId id);
  TypeId joinBranches(const Expr& expr);
  TypeId checkPrinted(ExprId id);
  TypeId elementOf(ExprId array);
  TypeId rejectFunction(ExprId id, std::string_view use);
  TypeId typeOf(ExprId id) const { return id ? model_.exprs[id].type : Types::error; }

  // names.cpp
  TypeId inferThis(const Expr& expr);
  TypeId inferName(ExprId id);
  TypeId inferField(ExprId id);
  TypeId useVariable(ExprId id, VariableId variable);
  TypeId useField(ExprId id, VariableId field, ClassId receiver, bool ofThis);
  ClassId receiverClass(const Expr& access, TypeId type);
  bool expectObject(Span use);
  void reportPrivate(std::string_view kind, Identifier use, Identifier declared, ClassId owner);
  void reportUndeclared(Identifier name, bool isCall);
  bool reportHiddenDeclaration(Identifier name);
  Identifier declarationIn(StmtId block, Identifier name) const;
  void reportUnknownMember(ClassId id, Identifier name, bool isCall);

  // calls.cpp
  TypeId inferCall(ExprId id);
  TypeId inferSuperCall(ExprId id);
  TypeId inferNew(ExprId id);
  TypeId callMethod(ExprId id, ClassId receiver);
  TypeId callFunction(ExprId id, FunctionId function);
  TypeId callVariable(ExprId id, VariableId variable);
  void callConstructor(ExprId id, ClassId built);
  void checkArguments(const Expr& call, Identifier callee,
                      const std::vector<VariableId>& parameters);
  bool expectArgumentCount(const Expr& call, Identifier callee, size_t wanted);
  TypeId abandonCall(const Expr& call);

  CheckContext context_;
  const Ast& ast_;
  const Rules& rules_;
  Model& model_;
  Hierarchy& hierarchy_;
  TypeSystem& typeSystem_;
  const Members& members_;

  Place place_;
  Scopes scopes_;
  Scopes functionScopes_;           // where functions have a namespace of their own
  std::vector<StmtId> openBlocks_;  // to tell a name used too early from an unknown one
  Narrowing narrowing_;
  Assigners assigners_;
  Table<NameId, std::optional<FunctionId>> undeclaredIn_;  // where it was last reported
  std::vector<ExprId> chain_;  // the links that wait for the rest of their chain
};

}  // namespace fool
