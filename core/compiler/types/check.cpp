#include "compiler/types/check.h"

#include "compiler/names/hierarchy.h"
#include "compiler/names/members.h"
#include "compiler/types/body_checker.h"
#include "compiler/types/initializers.h"
#include "compiler/types/type_system.h"

namespace fool {

Model check(const Ast& ast, const Rules& rules, Problems& problems) {
  Model model{Types(ast.classes.size(), rules.boolName), Table<ExprId, ExprFacts>(ast.exprs.size()),
              Table<VariableId, VariableFacts>(ast.variables.size()),
              Table<FunctionId, FunctionFacts>(ast.functions.size()),
              Table<ClassId, ClassFacts>(ast.classes.size())};
  const CheckContext context{ast, rules, problems, model};

  Hierarchy hierarchy(context);
  TypeSystem typeSystem(context, hierarchy);
  const Members members(context, hierarchy, typeSystem);
  if (members.areTooMany()) return model;
  BodyChecker(context, hierarchy, typeSystem, members).checkProgram();
  checkInitializersEnd(context);
  return model;
}

}  // namespace fool
