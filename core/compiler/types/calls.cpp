// BodyChecker: calls and `new`.

#include "compiler/source/concat.h"
#include "compiler/source/inline.h"
#include "compiler/types/body_checker.h"

namespace fool {

TypeId BodyChecker::inferCall(ExprId id) {
  const Expr& call = ast_.exprs[id];
  const Symbol* symbol = callables().find(call.name);
  if (symbol != nullptr && symbol->function) return callFunction(id, symbol->function);

  // Where a field may share a method's name, so may a variable.
  const bool isMethod = bool(members_.findMethod(place_.owner, call.name));
  const bool hidden = symbol != nullptr && rules_.oneNamespace;
  if (isMethod && rules_.bareMethodCalls && !hidden) {
    return expectObject(call.name.span) ? callMethod(id, place_.owner) : abandonCall(call);
  }
  if (symbol != nullptr) return callVariable(id, symbol->variable);

  if (isMethod) {
    context_.problems.report(
        {Code::MissingReceiver, call.name.span,
         concat("method ", context_.quoted(call.name), " is called without an object"),
         concat("write `this.", ast_.text(call.name), "(...)`")});
  } else if (const VariableId field = members_.findField(place_.owner, call.name)) {
    return callVariable(id, field);
  } else {
    reportUndeclared(call.name, true);
  }
  return abandonCall(call);
}

TypeId BodyChecker::callMethod(ExprId id, ClassId receiver) {
  const Expr& call = ast_.exprs[id];
  if (!receiver) return abandonCall(call);
  FunctionId method = members_.findMethod(receiver, call.name);
  if (!method) {
    reportUnknownMember(receiver, call.name, true);
    return abandonCall(call);
  }
  const ClassId owner = model_.functions[method].owner;
  if (ast_.functions[method].access == Access::Private &&
      (owner != place_.owner || owner != receiver)) {
    reportPrivate("method", call.name, ast_.functions[method].name, owner);
  }
  // Above an override, the name still means the inherited method.
  while (rules_.methodsInOrder && standsBefore(call.name, ast_.functions[method].name)) {
    const FunctionId inherited = model_.functions[method].overridden;
    if (!inherited) {
      context_.reportTooEarly(call.name, ast_.functions[method].name,
                              "a method can call only itself and the methods before it");
      break;
    }
    method = inherited;
  }
  return callFunction(id, method);
}

FOOL_FRAMELESS TypeId BodyChecker::callFunction(ExprId id, FunctionId function) {
  if (model_.functions[function].isAmbiguous) return abandonCall(ast_.exprs[id]);
  model_.exprs[id].function = function;
  const Function& callee = ast_.functions[function];
  checkArguments(ast_.exprs[id], callee.name, callee.parameters);
  return model_.types[model_.functions[function].type].inner;
}

TypeId BodyChecker::callVariable(ExprId id, VariableId variable) {
  const Expr& call = ast_.exprs[id];
  const Identifier declared = ast_.variables[variable].name;
  const TypeId typeId = model_.variables[variable].type;
  const Type type = model_.types[typeId];  // a copy: checking the arguments may add types
  if (type.kind != Type::Kind::Function) {
    if (typeId != Types::error) {
      context_.problems.report(
          {Code::NotCallable,
           call.name.span,
           concat(context_.quoted(call.name), " has type ", context_.quoted(typeId),
                  ", so it cannot be called"),
           "a variable hides any function of the same name in the scopes around it",
           {{declared.span, "declared here"}}});
    }
    return abandonCall(call);
  }
  model_.exprs[id].variable = variable;
  if (expectArgumentCount(call, declared, type.parameters.size())) {
    for (size_t i = 0; i < call.arguments.size(); ++i) {
      expect(call.arguments[i], type.parameters[i], {"argument", declared, {}, i + 1});
    }
  }
  return type.inner;
}

TypeId BodyChecker::inferSuperCall(ExprId id) {
  const Expr& call = ast_.exprs[id];
  const auto reportMisplaced = [&](const char* message, const char* help) {
    context_.problems.report({Code::MisplacedSuper, call.span, message, help});
    return abandonCall(call);
  };
  if (!place_.owner || !ast_.classes[place_.owner].parent.id) {
    return reportMisplaced("`super` is used outside a subclass",
                           "`super` is the class named after `extends`");
  }
  const ClassId parent = model_.classes[place_.owner].parent;
  if (!parent || !expectObject(call.span)) return abandonCall(call);
  if (id == place_.superCall) {
    callConstructor(id, parent);
    return Types::nothing;
  }
  const bool namesParent = call.name.id == ast_.classes[parent].name.id;
  if (!call.name.id || (namesParent && !members_.findMethod(parent, call.name))) {
    // A constructor that lacks its first call was reported for that.
    const bool inConstructor = place_.function == ast_.classes[place_.owner].constructor;
    if (inConstructor && !place_.superCall) return abandonCall(call);
    return reportMisplaced("the parent's constructor cannot be called here",
                           "it is called once, as the first statement of a constructor");
  }
  return callMethod(id, parent);
}

TypeId BodyChecker::inferNew(ExprId id) {
  const Expr& call = ast_.exprs[id];
  const ClassId built = hierarchy_.resolve(call.name);
  if (!built) return abandonCall(call);
  const Identifier declared = ast_.classes[built].name;
  if (rules_.classesInOrder && standsBefore(call.name, declared)) {
    context_.reportTooEarly(call.name, declared, "only a type may name a later class");
  }

  if (hierarchy_.isIncomplete(built)) {
    abandonCall(call);
  } else if (rules_.fields == FieldStyle::Repeated || rules_.fields == FieldStyle::Narrowed) {
    checkArguments(call, declared, model_.classes[built].fields);
  } else {
    callConstructor(id, built);
  }
  return Types::ofClass(built);
}

void BodyChecker::callConstructor(ExprId id, ClassId built) {
  const Class& syntax = ast_.classes[built];
  if (syntax.constructor && syntax.constructor == model_.classes[built].constructor) {
    callFunction(id, syntax.constructor);
  } else if (syntax.constructor) {
    abandonCall(ast_.exprs[id]);  // it is misnamed, and may not be one
  } else {
    model_.exprs[id].function = model_.classes[built].constructor;
    checkArguments(ast_.exprs[id], syntax.name, {});
  }
}

void BodyChecker::checkArguments(const Expr& call, Identifier callee,
                                 const std::vector<VariableId>& parameters) {
  if (!expectArgumentCount(call, callee, parameters.size())) return;
  for (size_t i = 0; i < parameters.size(); ++i) {
    expect(call.arguments[i], model_.variables[parameters[i]].type,
           {"argument", callee, ast_.variables[parameters[i]].name.span, i + 1});
  }
}

bool BodyChecker::expectArgumentCount(const Expr& call, Identifier callee, size_t wanted) {
  const size_t given = call.arguments.size();
  if (given == wanted) return true;
  if (call.kind == Expr::Kind::New && rules_.fields == FieldStyle::Hiding &&
      !ast_.classes[hierarchy_.find(callee)].constructor) {
    context_.problems.report(
        {Code::ArgumentCount, call.span,
         "`new` takes no arguments, since a class has no constructor",
         "write a method such as `init`, which returns `this`, and call `new C().init(...)`"});
    abandonCall(call);
    return false;
  }
  const bool takesFields = call.kind == Expr::Kind::New && rules_.fields < FieldStyle::Private;
  context_.problems.report({Code::ArgumentCount,
                            call.span,
                            concat(context_.quoted(callee), " takes ", counted(wanted, "argument"),
                                   ", but is given ", given),
                            takesFields
                                ? "`new` takes one argument for each field, inherited ones first"
                                : "pass one argument for each parameter",
                            {{callee.span, "declared here"}}});
  abandonCall(call);
  return false;
}

// The arguments of a faulty call may have errors of their own.
TypeId BodyChecker::abandonCall(const Expr& call) {
  for (const ExprId argument : call.arguments) checkValue(argument);
  return Types::error;
}

}  // namespace fool
