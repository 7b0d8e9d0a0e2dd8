// BodyChecker: the program, its classes' code, and the declarations of variables and functions.

#include "compiler/source/concat.h"
#include "compiler/types/body_checker.h"
#include "compiler/types/flow.h"

namespace fool {

BodyChecker::BodyChecker(const CheckContext& context, Hierarchy& hierarchy, TypeSystem& typeSystem,
                         const Members& members)
    : context_(context),
      ast_(context.ast),
      rules_(context.rules),
      model_(context.model),
      hierarchy_(hierarchy),
      typeSystem_(typeSystem),
      members_(members),
      scopes_(ast_.names.size()),
      functionScopes_(ast_.names.size()),
      narrowing_(ast_.variables.size()),
      assigners_(ast_),
      undeclaredIn_(ast_.names.size()) {}

void BodyChecker::checkProgram() {
  if (!rules_.startsAtMain || rules_.mainIsMember) checkClasses();
  for (const StmtId block : ast_.blocks) checkTopLevel(block);
  if (rules_.mainIsMember && !model_.main) {
    context_.problems.report({Code::NoMain,
                              {},
                              "the program has no `main`",
                              "a program starts at `public static void main(String[] args) { ... "
                              "}` in one of its classes"});
  }
}

void BodyChecker::checkClasses() {
  for (const ClassId id : ast_.classes.keys()) {
    const Class& syntax = ast_.classes[id];
    place_ = {.owner = id};
    for (const VariableId field : syntax.fields) checkInitializer(field);
    if (syntax.main) checkMainMember(syntax);
    if (syntax.constructor) checkFunction(syntax.constructor);
    for (const FunctionId method : syntax.methods) checkFunction(method);
  }
  place_ = {};
}

void BodyChecker::checkTopLevel(StmtId id) {
  if (rules_.hoisting == Hoisting::None) return checkStatement(id);

  const Stmt& block = ast_.stmts[id];
  openScope(id);
  std::vector<FunctionId> functions;
  for (const StmtId inner : block.statements) {
    const Stmt& stmt = ast_.stmts[inner];
    if (stmt.function) {
      declareFunction(stmt.function);
      functions.push_back(stmt.function);
    }
    if (stmt.variable) {
      resolveVariable(stmt.variable);
      declare({ast_.variables[stmt.variable].name, stmt.variable});
    }
  }
  if (rules_.startsAtMain) {
    findMain(block);
    checkClasses();
  }
  if (rules_.narrowsVariables) {
    for (const FunctionId function : functions) assigners_.survey(function, scopes_);
  }
  // Functions go first: they may run at any time, so no initialiser narrows a variable for them.
  for (const FunctionId function : functions) checkFunction(function);
  for (const StmtId inner : block.statements) {
    const Stmt& stmt = ast_.stmts[inner];
    if (stmt.variable) {
      checkInitializer(stmt.variable);
    } else if (!stmt.function) {
      checkStatement(inner);
    }
  }
  closeScope();
}

void BodyChecker::findMain(const Stmt& block) {
  constexpr const char* help = "a program starts at `int main() { ... }`, outside every class";
  for (const StmtId inner : block.statements) {
    const FunctionId id = ast_.stmts[inner].function;
    if (!id || ast_.text(ast_.functions[id].name) != "main") continue;
    model_.main = id;
    if (!typeSystem_.isSubtype(model_.functions[id].type,
                               model_.types.function({}, Types::integer))) {
      context_.problems.report({Code::NoMain, ast_.functions[id].name.span,
                                "`main` must return `int` and take no parameters", help});
    }
    return;
  }
  context_.problems.report({Code::NoMain, {}, "the program has no function `main`", help});
}

void BodyChecker::checkMainMember(const Class& holder) {
  if (model_.main) {
    context_.reportDuplicate(ast_.functions[holder.main].name, ast_.functions[model_.main].name,
                             "a program starts in one place: exactly one class has `main`");
  } else {
    model_.main = holder.main;
  }
  typeSystem_.resolveSignature(holder.main);
  scopes_.open();
  scopes_.declare({holder.mainParameter});
  place_.isStatic = true;
  checkFunction(holder.main);
  place_.isStatic = false;
  scopes_.close();
}

void BodyChecker::openScope(StmtId block) {
  scopes_.open();
  functionScopes_.open();
  openBlocks_.push_back(block);
}

void BodyChecker::closeScope() {
  scopes_.close();
  functionScopes_.close();
  openBlocks_.pop_back();
}

void BodyChecker::declare(const Symbol& symbol) {
  const ClassId sameName = hierarchy_.find(symbol.name);
  if (const Symbol* first = (symbol.function ? callables() : scopes_).declare(symbol)) {
    context_.reportDuplicate(symbol.name, first->name);
  } else if (sameName && rules_.oneNamespace && !place_.function) {
    context_.reportDuplicate(symbol.name, ast_.classes[sameName].name,
                             "classes share the scope of the program's variables and functions");
  }
}

void BodyChecker::declareLocal(VariableId id) {
  const Identifier name = ast_.variables[id].name;
  resolveVariable(id);
  if (!rules_.flatLocals) {
    // Declared last, so that its initialiser sees the outer meaning of the name.
    checkInitializer(id);
    return declare({name, id});
  }
  if (const Symbol* outer = scopes_.find(name)) {
    context_.reportDuplicate(
        name, outer->name,
        "a local cannot hide a parameter or another local: give it another name");
  }
  scopes_.declare({name, id});
  place_.declared = id;
  checkInitializer(id);
  place_.declared = {};
}

void BodyChecker::resolveVariable(VariableId id) {
  model_.variables[id] = {.type = typeSystem_.resolveValueType(ast_.variables[id].type),
                          .function = place_.function};
}

void BodyChecker::declareFunction(FunctionId id) {
  const int32_t depth = place_.function ? model_.functions[place_.function].depth + 1 : 1;
  model_.functions[id] = {.enclosing = place_.function, .owner = place_.owner, .depth = depth};
  typeSystem_.resolveSignature(id);
  declare({.name = ast_.functions[id].name, .function = id});
}

void BodyChecker::checkInitializer(VariableId id) {
  const Variable& syntax = ast_.variables[id];
  if (!syntax.initializer) return;
  if (!place_.function) place_.initialized = id;
  narrow(id, expect(syntax.initializer, model_.variables[id].type,
                    {"the initialiser of", syntax.name}));
  place_.initialized = {};
}

void BodyChecker::checkFunction(FunctionId id) {
  const Function& syntax = ast_.functions[id];
  if (!syntax.body) return;
  const Place outer = place_;
  place_ = {.owner = outer.owner, .function = id, .isStatic = outer.isStatic};
  if (model_.functions[id].kind == FunctionFacts::Kind::Constructor) expectSuperCall(id);

  openScope(syntax.body);
  for (const VariableId parameter : syntax.parameters) {
    declare({ast_.variables[parameter].name, parameter});
  }
  const size_t narrowedOutside = narrowing_.mark();
  for (const StmtId stmt : ast_.stmts[syntax.body].statements) checkStatement(stmt);
  narrowing_.undo(narrowedOutside);
  closeScope();
  place_ = outer;

  const TypeId result = model_.types[model_.functions[id].type].inner;
  if (result != Types::nothing && result != Types::error && canFallThrough(ast_, syntax.body)) {
    const uint32_t end = ast_.stmts[syntax.body].span.end;
    context_.problems.report(
        {Code::MissingReturn,
         {end - 1, end},
         concat(context_.quoted(syntax.name), " can end without returning a value"),
         concat("end every path with a `return` of type ", context_.quoted(result),
                ", or make the result `void`"),
         {{ast_.typeNames[syntax.result].span, "its result is declared here"}}});
  }
}

void BodyChecker::expectSuperCall(FunctionId constructor) {
  const Identifier parent = ast_.classes[place_.owner].parent;
  if (!parent.id) return;
  const Function& syntax = ast_.functions[constructor];
  const std::vector<StmtId>& statements = ast_.stmts[syntax.body].statements;
  if (!statements.empty() && ast_.stmts[statements[0]].kind == Stmt::Kind::Expression) {
    const ExprId first = ast_.stmts[statements[0]].value;
    const Expr& call = ast_.exprs[first];
    if (call.kind == Expr::Kind::SuperCall && (!call.name.id || call.name.id == parent.id)) {
      place_.superCall = first;
      return;
    }
  }
  if (rules_.fields != FieldStyle::Private) return;
  context_.problems.report(
      {Code::BadConstructor, syntax.name.span,
       "the constructor of a subclass must start by calling its parent's",
       concat("make `super.", ast_.text(parent), "(...);` its first statement")});
}

}  // namespace fool
