// The walk over the declarations and statements of a program. It opens and closes the scopes, and
// enters each name into the symbol table at the point from which it can be used.

#include "compiler/names/context.h"
#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/traversal.h"

namespace fool::resolver {
namespace {

void resolveStatement(Context& c, StmtId id);

void openScope(Context& c, StmtId block) {
  c.symbols.openScope();
  c.functionSymbols.openScope();
  c.openBlocks.push_back(block);
}

void closeScope(Context& c) {
  c.symbols.closeScope();
  c.functionSymbols.closeScope();
  c.openBlocks.pop_back();
}

// From an offset to the end of the innermost block.
Span scopeFrom(const Context& c, uint32_t offset) {
  return {offset, c.ast.stmts[c.openBlocks.back()].span.end};
}

void declare(Context& c, Identifier name, Symbol symbol) {
  SymbolTable& table = symbol.function ? c.callables() : c.symbols;
  const ClassId sameName = c.names.classes.find(name);
  if (const Declaration* first = table.declare({name, symbol})) {
    c.problems.report(declaredTwice(c.ast, name, first->name));
  } else if (sameName && c.rules.oneNamespace && !c.place.function) {
    c.problems.report(
        declaredTwice(c.ast, name, c.ast.classes[sameName].name,
                      "classes share the scope of the program's variables and functions"));
  }
}

// These two make the entry of a declaration whose scope starts at the offset `from`.
void enterVariable(Context& c, VariableId id, uint32_t from) {
  c.names.variables[id] = {.function = c.place.function, .scope = scopeFrom(c, from)};
  resolveType(c, c.ast.variables[id].type);
}

void declareFunction(Context& c, FunctionId id, uint32_t from) {
  c.names.functions[id] = {.enclosing = c.place.function,
                           .owner = c.place.owner,
                           .depth = c.names.depthOf(c.place.function) + 1,
                           .scope = scopeFrom(c, from)};
  resolveSignature(c, id);
  declare(c, c.ast.functions[id].name, {.function = id});
}

void resolveInitializer(Context& c, VariableId id) {
  if (!c.place.function) c.place.initialized = id;
  resolveExpression(c, c.ast.variables[id].initializer);
  c.place.initialized = {};
}

// The variable is declared last, so in `var x:int = x + 1` the second `x` is an outer one.
void declareVariable(Context& c, VariableId id) {
  const Variable& variable = c.ast.variables[id];
  enterVariable(c, id, variable.span.end + 1);
  resolveInitializer(c, id);
  declare(c, variable.name, {.variable = id});
}

// Java does it the other way round, and does not let one local hide another.
void declareJavaLocal(Context& c, VariableId id) {
  const Identifier name = c.ast.variables[id].name;
  enterVariable(c, id, name.span.end + 1);
  if (const Declaration* outer = c.symbols.lookUp(name)) {
    c.problems.report(
        declaredTwice(c.ast, name, outer->name,
                      "a local cannot hide a parameter or another local: give it another name"));
  }
  c.symbols.declare({name, {.variable = id}});
  c.place.declared = id;
  resolveInitializer(c, id);
  c.place.declared = {};
}

// The parameters and the body's declarations are one scope.
void resolveFunctionBody(Context& c, FunctionId id) {
  const Function& function = c.ast.functions[id];
  if (!function.body) return;
  const Place outer = c.place;
  c.place = {.owner = outer.owner, .function = id, .isStatic = outer.isStatic};
  openScope(c, function.body);
  for (const VariableId parameter : function.parameters) {
    c.names.variables[parameter] = {.kind = VariableEntry::Kind::Parameter,
                                    .function = id,
                                    .scope = c.ast.stmts[function.body].span};
    declare(c, c.ast.variables[parameter].name, {.variable = parameter});
  }
  for (const StmtId stmt : c.ast.stmts[function.body].statements) resolveStatement(c, stmt);
  closeScope(c);
  c.place = outer;
}

void resolveAssignment(Context& c, const Stmt& assignment) {
  resolveExpression(c, assignment.target);
  resolveExpression(c, assignment.value);
  const VariableId target = c.names.uses[assignment.target].variable;
  if (target) c.names.variables[target].isAssigned = true;
}

void resolveIf(Context& c, StmtId id) {
  const std::vector<StmtId> chain = elseIfChain(c.ast, id);
  for (const StmtId link : chain) {
    resolveExpression(c, c.ast.stmts[link].value);
    resolveStatement(c, c.ast.stmts[link].body);
  }
  resolveStatement(c, c.ast.stmts[chain.back()].otherwise);
}

void resolveStatement(Context& c, StmtId id) {
  if (!id) return;
  const Stmt& stmt = c.ast.stmts[id];
  switch (stmt.kind) {
    case Stmt::Kind::Error: break;
    case Stmt::Kind::Block:
      openScope(c, id);
      for (const StmtId inner : stmt.statements) resolveStatement(c, inner);
      closeScope(c);
      break;
    case Stmt::Kind::Variable:
      c.rules.flatLocals ? declareJavaLocal(c, stmt.variable) : declareVariable(c, stmt.variable);
      break;
    case Stmt::Kind::Function:
      // It is declared before its body is read, so it can call itself.
      declareFunction(c, stmt.function, stmt.span.begin);
      resolveFunctionBody(c, stmt.function);
      break;
    case Stmt::Kind::Assign: resolveAssignment(c, stmt); break;
    case Stmt::Kind::Expression:
    case Stmt::Kind::Return: resolveExpression(c, stmt.value); break;
    case Stmt::Kind::Print:
      for (const ExprId argument : stmt.arguments) resolveExpression(c, argument);
      break;
    case Stmt::Kind::If: resolveIf(c, id); break;
    case Stmt::Kind::While:
      resolveExpression(c, stmt.value);
      resolveStatement(c, stmt.body);
      break;
  }
}

// Java's `public static void main(String[] args)`. Its parameter has a name, but no value.
void resolveStaticMain(Context& c, const Class& holder) {
  if (c.names.main) {
    c.problems.report(declaredTwice(c.ast, c.ast.functions[holder.main].name,
                                    c.ast.functions[c.names.main].name,
                                    "a program starts in one place: exactly one class has `main`"));
  } else {
    c.names.main = holder.main;
  }
  c.symbols.openScope();
  c.symbols.declare({holder.mainParameter});
  c.place.isStatic = true;
  resolveFunctionBody(c, holder.main);
  c.place.isStatic = false;
  c.symbols.closeScope();
}

void resolveClassBodies(Context& c) {
  for (const ClassId id : c.ast.classes.keys()) {
    const Class& declaration = c.ast.classes[id];
    c.place = {.owner = id};
    for (const VariableId field : declaration.fields) resolveInitializer(c, field);
    if (declaration.main) resolveStaticMain(c, declaration);
    if (declaration.constructor) resolveFunctionBody(c, declaration.constructor);
    for (const FunctionId method : declaration.methods) resolveFunctionBody(c, method);
  }
  c.place = {};
}

// In some languages a top-level name can be used above its declaration. That takes two passes: the
// first declares all the names, and the second reads the code.
void resolveHoistedBlock(Context& c, StmtId id) {
  const Stmt& block = c.ast.stmts[id];
  openScope(c, id);
  for (const StmtId inner : block.statements) {
    const Stmt& stmt = c.ast.stmts[inner];
    if (stmt.function) declareFunction(c, stmt.function, block.span.begin);
    if (stmt.variable) {
      enterVariable(c, stmt.variable, block.span.begin);
      declare(c, c.ast.variables[stmt.variable].name, {.variable = stmt.variable});
    }
  }
  if (c.rules.startsAtMain) {
    const Declaration* main = c.callables().lookUp({mainName});
    if (main != nullptr) c.names.main = main->symbol.function;
    resolveClassBodies(c);  // their methods can call these functions
  }
  for (const StmtId inner : block.statements) {
    const Stmt& stmt = c.ast.stmts[inner];
    if (stmt.function) resolveFunctionBody(c, stmt.function);
  }
  for (const StmtId inner : block.statements) {
    const Stmt& stmt = c.ast.stmts[inner];
    if (stmt.variable) resolveInitializer(c, stmt.variable);
    if (!stmt.variable && !stmt.function) resolveStatement(c, inner);
  }
  closeScope(c);
}

void resolveProgram(Context& c) {
  // Classes come first, because any part of the program can name any class.
  declareClasses(c);
  declareMembers(c);
  if (c.names.classes.isTooLarge) return;

  if (!c.rules.startsAtMain || c.rules.mainIsMember) resolveClassBodies(c);
  for (const StmtId block : c.ast.blocks) {
    c.rules.hoisting == Hoisting::None ? resolveStatement(c, block) : resolveHoistedBlock(c, block);
  }
  if (c.rules.startsAtMain && !c.names.main) {
    c.problems.report(
        {Code::NoMain,
         {},
         concat("the program has no ", c.rules.mainIsMember ? "" : "function ", "`main`"),
         howToWriteMain(c.rules)});
  }
}

}  // namespace
}  // namespace fool::resolver

namespace fool {

Names resolveNames(const Ast& ast, const Rules& rules, Problems& problems, Adviser adviser) {
  Names names{.uses = Table<ExprId, Symbol>(ast.exprs.size()),
              .variables = Table<VariableId, VariableEntry>(ast.variables.size()),
              .functions = Table<FunctionId, FunctionEntry>(ast.functions.size())};
  resolver::Context context{ast, rules, problems, adviser, names};
  resolver::resolveProgram(context);
  return names;
}

}  // namespace fool
