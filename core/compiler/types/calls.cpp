// Calls, `new`, and the members of objects. A call is right if each argument fits its parameter,
// and its type is the callee's result.

#include "compiler/names/member_lookup.h"
#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/source/inline.h"
#include "compiler/types/context.h"

namespace fool::checker {
namespace {

// For a call that is wrong already. Its arguments may have errors of their own.
TypeId abandonCall(Context& c, const Expr& call) {
  for (const ExprId argument : call.arguments) checkValue(c, argument);
  return Types::error;
}

void reportArgumentCount(Context& c, const Expr& call, Identifier callee, size_t wanted) {
  const bool isNew = call.kind == Expr::Kind::New;
  if (isNew && c.rules.fields == FieldStyle::Hiding &&
      !c.ast.classes[c.names.classes.find(callee)].constructor) {
    return c.problems.report(
        {Code::ArgumentCount, call.span,
         "`new` takes no arguments, since a class has no constructor",
         "write a method such as `init`, which returns `this`, and call `new C().init(...)`"});
  }
  c.problems.report({Code::ArgumentCount,
                     call.span,
                     concat(quoted(c.ast, callee), " takes ", counted(wanted, "argument"),
                            ", but is given ", call.arguments.size()),
                     isNew && c.rules.fields < FieldStyle::Private
                         ? "`new` takes one argument for each field, inherited ones first"
                         : "pass one argument for each parameter",
                     {{callee.span, "declared here"}}});
}

bool expectArgumentCount(Context& c, const Expr& call, Identifier callee, size_t wanted) {
  if (call.arguments.size() == wanted) return true;
  reportArgumentCount(c, call, callee, wanted);
  abandonCall(c, call);
  return false;
}

void checkArguments(Context& c, const Expr& call, Identifier callee,
                    const std::vector<VariableId>& parameters) {
  if (!expectArgumentCount(c, call, callee, parameters.size())) return;
  for (size_t i = 0; i < parameters.size(); ++i) {
    expect(c, call.arguments[i], c.typing.variables[parameters[i]],
           {"argument", callee, c.ast.variables[parameters[i]].name.span, i + 1});
  }
}

FOOL_FRAMELESS inline TypeId checkFunctionCall(Context& c, const Expr& call, FunctionId id) {
  if (!id || c.names.functions[id].isAmbiguous || c.badOverrides.contains(id))
    return abandonCall(c, call);
  checkArguments(c, call, c.ast.functions[id].name, c.ast.functions[id].parameters);
  return c.typing.resultOf(id);
}

// A variable can be called if it holds a function.
TypeId checkVariableCall(Context& c, const Expr& call, VariableId variable) {
  const Identifier declared = c.ast.variables[variable].name;
  const Type type = c.typing.typeOf(variable);  // a copy: checking the arguments may add types
  if (!type.isFunction()) {
    if (type.kind != Type::Kind::Error) {
      c.problems.report({Code::NotCallable,
                         call.name.span,
                         concat(quoted(c.ast, call.name), " has type ",
                                c.quoted(c.typing.variables[variable]), ", so it cannot be called"),
                         "a variable hides any function of the same name in the scopes around it",
                         {{declared.span, "declared here"}}});
    }
    return abandonCall(c, call);
  }
  if (expectArgumentCount(c, call, declared, type.parameters.size())) {
    for (size_t i = 0; i < call.arguments.size(); ++i) {
      expect(c, call.arguments[i], type.parameters[i], {"argument", declared, {}, i + 1});
    }
  }
  return type.inner;
}

void checkConstructorCall(Context& c, const Expr& call, ClassId built) {
  const Class& declaration = c.ast.classes[built];
  if (!declaration.constructor) {
    checkArguments(c, call, declaration.name, {});
  } else if (declaration.constructor == c.names.classes[built].constructor) {
    checkFunctionCall(c, call, declaration.constructor);
  } else {
    abandonCall(c, call);  // it is misnamed, and may not be one
  }
}

// The class of what stands before the dot, which is checked already.
ClassId receiverClass(Context& c, ExprId receiver) {
  const Type& type = c.typing.typeOf(receiver);
  if (type.classId || type.kind == Type::Kind::Error) return type.classId;
  c.problems.report(
      {Code::NotAnObject, c.ast.exprs[receiver].span,
       "expected an object before `.`, found " + c.quoted(c.typing.exprs[receiver]),
       type.kind != Type::Kind::Array ? "only an object of some class has fields and methods"
       : c.rules.subsetOfJava         ? "an array has no methods; its length is `a.length`"
                                      : "an array has no members; its length is `length(a)`"});
  return {};
}

// Now that the receiver's type is known, the name after the dot can be looked up in its class.
Symbol resolveMember(Context& c, const Expr& expr) {
  const ClassId receiver = receiverClass(c, expr.left);
  if (!receiver) return {};
  const bool onThis = c.ast.exprs[expr.left].kind == Expr::Kind::This;
  const MemberLookup members(c.ast, c.rules, c.names, {receiver, c.owner, onThis});
  if (expr.kind == Expr::Kind::Field) return {.variable = members.field(expr.name, c.problems)};
  return {.function = members.method(expr.name, c.problems)};
}

}  // namespace

// `f(...)`
TypeId checkCall(Context& c, ExprId id) {
  const Symbol callee = c.names.uses[id];
  return callee.variable ? checkVariableCall(c, c.ast.exprs[id], callee.variable)
                         : checkFunctionCall(c, c.ast.exprs[id], callee.function);
}

// `a.m(...)`
TypeId checkMethodCall(Context& c, ExprId id) {
  const Expr& call = c.ast.exprs[id];
  checkValue(c, call.left);
  c.typing.uses[id] = resolveMember(c, call);
  return checkFunctionCall(c, call, c.typing.uses[id].function);
}

// `a.x`
TypeId checkField(Context& c, ExprId id) {
  const Expr& expr = c.ast.exprs[id];
  const bool ofArray = c.typing.types[checkValue(c, expr.left)].kind == Type::Kind::Array;
  if (ofArray && c.ast.text(expr.name) == "length") return Types::integer;
  c.typing.uses[id] = resolveMember(c, expr);
  const VariableId field = c.typing.uses[id].variable;
  return field ? c.typing.variables[field] : Types::error;
}

// `super.m(...)`, or a call of the parent's constructor.
TypeId checkSuperCall(Context& c, ExprId id) {
  const Expr& call = c.ast.exprs[id];
  const ClassId parent = c.owner ? c.names.classes[c.owner].parent : ClassId{};
  if (!parent || id != c.names.classes[c.owner].superCall) {
    return checkFunctionCall(c, call, c.names.uses[id].function);
  }
  checkConstructorCall(c, call, parent);
  return Types::nothing;
}

// `new C(...)`
TypeId checkNew(Context& c, ExprId id) {
  const Expr& call = c.ast.exprs[id];
  const ClassId built = c.names.classes.find(call.name);
  if (!built || c.names.classes[built].isIncomplete) {
    abandonCall(c, call);
  } else if (c.rules.fields == FieldStyle::Repeated || c.rules.fields == FieldStyle::Narrowed) {
    checkArguments(c, call, c.ast.classes[built].name, c.names.classes[built].fields);
  } else {
    checkConstructorCall(c, call, built);
  }
  return Types::ofClass(built);
}

}  // namespace fool::checker
