// What each use of a name means. A name is looked up in the open scopes first. Inside a class, it
// may then be a member of `this`.

#include "compiler/names/context.h"
#include "compiler/names/member_lookup.h"
#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/traversal.h"

namespace fool::resolver {
namespace {

MemberLookup membersOf(const Context& c, ClassId receiver) {
  return {c.ast, c.rules, c.names, {.receiver = receiver, .user = c.place.owner, .onThis = true}};
}

// For `this`, and for whatever implies it.
bool expectObject(Context& c, Span use) {
  if (!c.place.owner) {
    c.problems.report({Code::ThisOutsideClass, use, "`this` is used outside a class",
                       "`this` is the object that a method was called on"});
  } else if (c.place.isStatic) {
    c.problems.report({Code::ThisOutsideClass, use, "this needs an object, and `main` is `static`",
                       concat("make one with `new ", c.ast.text(c.ast.classes[c.place.owner].name),
                              "()`, and go through it")});
  }
  return c.place.owner && !c.place.isStatic;
}

// A variable can be in scope before its initialiser has run.
Symbol useVariable(Context& c, Identifier use, VariableId id) {
  if (!id) return {};
  const Identifier declared = c.ast.variables[id].name;
  if (c.place.initialized && c.names.variables[id].owner == c.place.owner &&
      !standsBefore(declared, c.ast.variables[c.place.initialized].name)) {
    c.problems.report(
        usedTooEarly(c.ast, use, declared, "an initialiser can only read what stands before it"));
  }
  if (id == c.place.declared) c.names.variables[id].readsItself = true;
  return {.variable = id};
}

// `x`
Symbol resolveName(Context& c, Identifier name) {
  if (const Declaration* found = c.symbols.lookUp(name)) {
    if (found->symbol.variable) return useVariable(c, name, found->symbol.variable);
    if (c.rules.functionValues) return found->symbol;
  } else if (c.names.classes.findField(c.place.owner, name)) {
    if (!expectObject(c, name.span)) return {};
    return useVariable(c, name, membersOf(c, c.place.owner).field(name, c.problems));
  }
  reportUndeclaredValue(c, name);
  return {};
}

// `f(...)`
Symbol resolveCallee(Context& c, Identifier name) {
  const Declaration* found = c.callables().lookUp(name);
  if (found != nullptr && found->symbol.function) return found->symbol;

  // Where a field may share a method's name, so may a variable, and it does not hide the method.
  const bool isMethod = static_cast<bool>(c.names.classes.findMethod(c.place.owner, name));
  const bool isHidden = found != nullptr && c.rules.oneNamespace;
  if (isMethod && c.rules.bareMethodCalls && !isHidden) {
    if (!expectObject(c, name.span)) return {};
    return {.function = membersOf(c, c.place.owner).method(name, c.problems)};
  }

  // The type checker will tell whether a variable or a field can be called.
  if (found != nullptr) return found->symbol;
  const VariableId field = c.names.classes.findField(c.place.owner, name);
  if (field && !isMethod) return {.variable = field};
  reportUndeclaredFunction(c, name);
  return {};
}

// `super.m(...)`, or a call of the parent's constructor.
Symbol resolveSuperCall(Context& c, ExprId id) {
  const Expr& call = c.ast.exprs[id];
  const ClassId owner = c.place.owner;
  if (!owner || !c.ast.classes[owner].parent.id) {
    c.problems.report({Code::MisplacedSuper, call.span, "`super` is used outside a subclass",
                       "`super` is the class named after `extends`"});
    return {};
  }
  const ClassEntry& entry = c.names.classes[owner];
  if (!entry.parent || !expectObject(c, call.span)) return {};
  if (id == entry.superCall) return {.function = c.names.classes[entry.parent].constructor};

  const bool namesParent = call.name.id == c.ast.classes[entry.parent].name.id;
  if (call.name.id && (!namesParent || c.names.classes.findMethod(entry.parent, call.name))) {
    return {.function = membersOf(c, entry.parent).method(call.name, c.problems)};
  }
  // A constructor that lacks its first call was reported for that.
  if (entry.superCall || c.place.function != c.ast.classes[owner].constructor) {
    c.problems.report({Code::MisplacedSuper, call.span,
                       "the parent's constructor cannot be called here",
                       "it is called once, as the first statement of a constructor"});
  }
  return {};
}

// `new C(...)`
Symbol resolveNew(Context& c, Identifier name) {
  const ClassId built = resolveClass(c, name);
  if (!built) return {};
  const Identifier declared = c.ast.classes[built].name;
  if (c.rules.classesInOrder && standsBefore(name, declared)) {
    c.problems.report(usedTooEarly(c.ast, name, declared, "only a type may name a later class"));
  }
  return {.function = c.names.classes[built].constructor};
}

}  // namespace

// An expression declares nothing, so all its parts have the same names in scope.
void resolveExpression(Context& c, ExprId root) {
  for (const ExprId id : expressionsIn(c.ast, root)) {
    const Expr& expr = c.ast.exprs[id];
    switch (expr.kind) {
      case Expr::Kind::Name: c.names.uses[id] = resolveName(c, expr.name); break;
      case Expr::Kind::Call: c.names.uses[id] = resolveCallee(c, expr.name); break;
      case Expr::Kind::SuperCall: c.names.uses[id] = resolveSuperCall(c, id); break;
      case Expr::Kind::New: c.names.uses[id] = resolveNew(c, expr.name); break;
      case Expr::Kind::NewArray: resolveType(c, expr.type); break;
      case Expr::Kind::This: expectObject(c, expr.span); break;
      default: break;  // it has no name, or one after a `.`, which must wait for the types
    }
  }
}

void resolveType(Context& c, TypeNameId id) {
  if (!id) return;
  const TypeName& type = c.ast.typeNames[id];
  if (type.kind == TypeName::Kind::Class) resolveClass(c, type.name);
  for (const TypeNameId parameter : type.parameters) resolveType(c, parameter);
  resolveType(c, type.inner);
}

void resolveSignature(Context& c, FunctionId id) {
  const Function& function = c.ast.functions[id];
  for (const VariableId parameter : function.parameters) {
    resolveType(c, c.ast.variables[parameter].type);
  }
  resolveType(c, function.result);
}

ClassId resolveClass(Context& c, Identifier name) {
  const ClassId found = c.names.classes.find(name);
  if (!found) reportUndeclaredClass(c, name);
  return found;
}

}  // namespace fool::resolver
