// BodyChecker: what a name stands for, and what to say when it stands for nothing.

#include "compiler/source/concat.h"
#include "compiler/types/body_checker.h"
#include "tools/recovery/habits.h"

namespace fool {
namespace {

std::string listOfMembers(const std::vector<std::string_view>& names, std::string_view kind) {
  constexpr size_t mostShown = 8;
  if (names.empty()) return concat("it has no ", kind, "s");
  std::string text = concat("its ", kind, names.size() == 1 ? " is" : "s are");
  for (size_t i = 0; i < names.size() && i < mostShown; ++i) {
    text += concat(i == 0 ? " `" : ", `", names[i], "`");
  }
  return names.size() > mostShown ? text + ", ..." : text;
}

}  // namespace

TypeId BodyChecker::inferThis(const Expr& expr) {
  if (place_.owner) return expectObject(expr.span) ? Types::ofClass(place_.owner) : Types::error;
  context_.problems.report({Code::ThisOutsideClass, expr.span, "`this` is used outside a class",
                            "`this` is the object that a method was called on"});
  return Types::error;
}

// For `this`, and for whatever implies it.
bool BodyChecker::expectObject(Span use) {
  if (!place_.isStatic) return true;
  context_.problems.report(
      {Code::ThisOutsideClass, use, "this needs an object, and `main` is `static`",
       concat("make one with `new ", ast_.text(ast_.classes[place_.owner].name),
              "()`, and go through it")});
  return false;
}

TypeId BodyChecker::inferName(ExprId id) {
  const Identifier name = ast_.exprs[id].name;
  const Symbol* symbol = scopes_.find(name);
  if (symbol != nullptr && symbol->variable) return useVariable(id, symbol->variable);
  if (symbol != nullptr && rules_.functionValues) {
    model_.exprs[id].function = symbol->function;
    return model_.functions[symbol->function].type;
  }
  if (symbol != nullptr && !symbol->function) {
    context_.reportOutsideSubset(name.span, "using the parameter of `main` is",
                                 "a program takes no input: write the values in it");
    return Types::error;
  }
  const VariableId field = members_.findField(place_.owner, name);
  if (symbol == nullptr && field) {
    return expectObject(name.span) ? useField(id, field, place_.owner, true) : Types::error;
  }

  const auto reportNotAValue = [&](std::string_view what, std::string help) {
    context_.problems.report({Code::NotAValue, name.span,
                              concat(context_.quoted(name), " is ", what, ", not a value"),
                              std::move(help)});
  };
  const std::string_view text = ast_.text(name);
  if (callables().find(name) != nullptr) {
    reportNotAValue("a function", concat("call it: `", text, "(...)`"));
  } else if (members_.findMethod(place_.owner, name)) {
    reportNotAValue("a method",
                    concat("call it: `", rules_.bareMethodCalls ? "" : "this.", text, "(...)`"));
  } else if (hierarchy_.find(name)) {
    reportNotAValue("a class", concat("make an object of it: `new ", text, "(...)`"));
  } else {
    reportUndeclared(name, false);
  }
  return Types::error;
}

TypeId BodyChecker::useVariable(ExprId id, VariableId variable) {
  model_.exprs[id].variable = variable;
  const Identifier declared = ast_.variables[variable].name;
  const bool isBareName = ast_.exprs[id].kind == Expr::Kind::Name;
  if (isBareName && place_.initialized &&
      !standsBefore(declared, ast_.variables[place_.initialized].name) &&
      model_.variables[variable].owner == place_.owner) {
    context_.reportTooEarly(ast_.exprs[id].name, declared,
                            "an initialiser can only read what stands before it");
  }
  if (variable == place_.declared) model_.variables[variable].readsItself = true;
  const TypeId narrowed = narrowing_.typeOf(variable);
  return narrowed ? narrowed : model_.variables[variable].type;
}

TypeId BodyChecker::useField(ExprId id, VariableId field, ClassId receiver, bool ofThis) {
  const ClassId owner = model_.variables[field].owner;
  const bool isPrivate =
      rules_.fields == FieldStyle::Private || ast_.variables[field].access == Access::Private;
  const bool inOwnClass = owner == place_.owner && owner == receiver;
  if ((rules_.publicFields || ofThis) && (!isPrivate || inOwnClass)) return useVariable(id, field);
  reportPrivate("field", ast_.exprs[id].name, ast_.variables[field].name, owner);
  return Types::error;
}

void BodyChecker::reportPrivate(std::string_view kind, Identifier use, Identifier declared,
                                ClassId owner) {
  context_.problems.report(
      {Code::PrivateField,
       use.span,
       concat(kind, " ", context_.quoted(use), " is private to ", context_.quoted(owner)),
       rules_.publicFields ? "remove `private` from its declaration"
                           : concat("give ", context_.quoted(owner), " a method that returns it"),
       {{declared.span, "declared here"}}});
}

TypeId BodyChecker::inferField(ExprId id) {
  const Expr& expr = ast_.exprs[id];
  const TypeId type = checkValue(expr.left);
  const bool ofArray = model_.types[type].kind == Type::Kind::Array;
  if (ofArray && ast_.text(expr.name) == "length") return Types::integer;
  const ClassId receiver = receiverClass(expr, type);
  if (!receiver) return Types::error;
  if (const VariableId field = members_.findField(receiver, expr.name)) {
    return useField(id, field, receiver, ast_.exprs[expr.left].kind == Expr::Kind::This);
  }
  reportUnknownMember(receiver, expr.name, false);
  return Types::error;
}

// The class of what stands before the dot.
ClassId BodyChecker::receiverClass(const Expr& access, TypeId type) {
  const ClassId id = model_.types[type].classId;
  if (id || type == Types::error) return id;
  const bool isArray = model_.types[type].kind == Type::Kind::Array;
  context_.problems.report({Code::NotAnObject, ast_.exprs[access.left].span,
                            "expected an object before `.`, found " + context_.quoted(type),
                            !isArray ? "only an object of some class has fields and methods"
                            : rules_.subsetOfJava
                                ? "an array has no methods; its length is `a.length`"
                                : "an array has no members; its length is `length(a)`"});
  return {};
}

void BodyChecker::reportUndeclared(Identifier name, bool isCall) {
  if (!name.id || context_.problems.full()) return;
  if (place_.owner && hierarchy_.isIncomplete(place_.owner)) return;
  // Once in a function is enough: the later uses are the same mistake. Those of a habit are
  // counted.
  const bool lacksNew = isCall && hierarchy_.find(name);
  const bool isHabit = lacksNew || isHabitualName(rules_.language, ast_.text(name));
  if (undeclaredIn_[name.id] == place_.function && !isHabit) return;
  undeclaredIn_[name.id] = place_.function;
  if (reportHiddenDeclaration(name) || context_.reportLibraryClass(name)) return;

  std::vector<std::string_view> candidates;
  (isCall ? callables() : scopes_).addNames(ast_, candidates);
  if (place_.owner && !isCall) members_.addFieldNames(place_.owner, candidates);
  if (place_.owner && isCall && rules_.bareMethodCalls) {
    members_.addMethodNames(place_.owner, candidates);
  }
  std::string help = context_.adviceOn(name, candidates);
  if (lacksNew) {
    help = concat("to make an object, write `new ", ast_.text(name), "(...)`");
  } else if (help.empty()) {
    help = "declare it before this use, in this scope or in one around it";
  }
  context_.problems.report(
      {.code = Code::UndeclaredName,
       .span = name.span,
       .message = concat(isCall ? "function " : "", context_.quoted(name), " is not declared"),
       .help = std::move(help),
       .isHabit = isHabit,
       .mistake = lacksNew ? "no `new`" : ""});
}

// The name may well be declared, only not where this use can see it.
bool BodyChecker::reportHiddenDeclaration(Identifier name) {
  for (const StmtId block : openBlocks_) {
    const Identifier later = declarationIn(block, name);
    if (!later.id || scopes_.find(name) != nullptr || callables().find(name) != nullptr) continue;
    context_.reportTooEarly(name, later, "a name can be used only after its declaration");
    return true;
  }
  if (!place_.owner || rules_.startsAtMain) return false;
  for (const StmtId block : ast_.blocks) {
    const Identifier outside = declarationIn(block, name);
    if (!outside.id) continue;
    context_.problems.report(
        {Code::UndeclaredName,
         name.span,
         concat(context_.quoted(name), " is not declared in this class"),
         "a class does not see the program's `let`: use a parameter or a field",
         {{outside.span, "declared here, outside the class"}}});
    return true;
  }
  return false;
}

Identifier BodyChecker::declarationIn(StmtId block, Identifier name) const {
  for (const StmtId id : ast_.stmts[block].statements) {
    const Stmt& stmt = ast_.stmts[id];
    if (stmt.variable && ast_.variables[stmt.variable].name.id == name.id) {
      return ast_.variables[stmt.variable].name;
    }
    if (stmt.function && ast_.functions[stmt.function].name.id == name.id) {
      return ast_.functions[stmt.function].name;
    }
  }
  return {};
}

void BodyChecker::reportUnknownMember(ClassId id, Identifier name, bool isCall) {
  if (!name.id || hierarchy_.isIncomplete(id) || context_.problems.full()) return;
  const auto has = [&](ClassId owner, bool method) {
    return method ? bool(members_.findMethod(owner, name)) : bool(members_.findField(owner, name));
  };
  std::string help;
  if (has(id, !isCall)) {
    help = concat(context_.quoted(name), isCall ? " is a field, which cannot be called"
                                                : " is a method: add `(...)` to call it");
  }
  for (const ClassId other : hierarchy_.preorder()) {
    if (!help.empty() || !hierarchy_.inherits(other, id) || !has(other, isCall)) continue;
    help = concat("its subclass ", context_.quoted(other),
                  " has one, but only the static type of the object counts");
  }
  if (help.empty()) {
    std::vector<std::string_view> candidates;
    isCall ? members_.addMethodNames(id, candidates) : members_.addFieldNames(id, candidates);
    help = context_.suggestion(name, candidates);
    if (help.empty()) help = listOfMembers(candidates, isCall ? "method" : "field");
  }
  context_.problems.report({Code::UnknownMember,
                            name.span,
                            concat("class ", context_.quoted(id), " has no ",
                                   isCall ? "method " : "field ", context_.quoted(name)),
                            std::move(help),
                            {{ast_.classes[id].name.span, "the class is declared here"}}});
}

}  // namespace fool
