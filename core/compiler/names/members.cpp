// The members of each class. A class starts with a copy of its parent's fields and methods. A new
// member goes at the end, and one that overrides takes the place of the inherited one. So a member
// has the same position in a class and in all its subclasses, which is what makes dispatch work.

#include <algorithm>
#include <vector>

#include "compiler/names/context.h"
#include "compiler/names/messages.h"
#include "compiler/source/concat.h"

namespace fool::resolver {
namespace {

constexpr std::string_view sharedNamespace = "a field and a method cannot share a name";

// The inherited field whose place `field` takes, if any.
VariableId replacedField(Context& c, ClassId owner, VariableId field) {
  const Identifier name = c.ast.variables[field].name;
  const FunctionId method = c.names.classes.findMethod(owner, name);
  if (method && c.rules.oneNamespace) {
    c.problems.report(declaredTwice(c.ast, name, c.ast.functions[method].name, sharedNamespace));
  }
  const VariableId earlier = c.names.classes.findField(owner, name);
  if (!earlier) return {};
  const Identifier earlierName = c.ast.variables[earlier].name;
  if (c.names.variables[earlier].owner == owner) {
    c.problems.report(declaredTwice(c.ast, name, earlierName));
    return {};
  }
  switch (c.rules.fields) {
    case FieldStyle::Repeated:
    case FieldStyle::Narrowed: return earlier;
    case FieldStyle::Initialized:
      c.problems.report(declaredTwice(
          c.ast, name, earlierName, "this field is inherited: a class lists only its new fields"));
      break;
    case FieldStyle::Private:
    case FieldStyle::Hiding: break;
  }
  return {};
}

void declareField(Context& c, ClassId owner, VariableId field) {
  ClassEntry& table = c.names.classes[owner];
  VariableEntry& entry = c.names.variables[field];
  entry = {.kind = VariableEntry::Kind::Field, .owner = owner};
  resolveType(c, c.ast.variables[field].type);
  if (const VariableId inherited = replacedField(c, owner, field)) {
    entry.position = c.names.variables[inherited].position;
    table.fields[entry.position] = field;
  } else {
    entry.position = static_cast<int32_t>(table.fields.size());
    table.fields.push_back(field);
  }
  c.names.classes.fields.add(table.family, c.ast.variables[field].name.id, field);
}

// Where a subclass must list its parent's fields again.
void checkRepeatedFields(Context& c, ClassId id) {
  const Class& declaration = c.ast.classes[id];
  const ClassId parent = c.names.classes[id].parent;
  if (!parent) return;
  const std::vector<VariableId>& inherited = c.names.classes[parent].fields;
  for (size_t i = 0; i < inherited.size(); ++i) {
    const Variable& wanted = c.ast.variables[inherited[i]];
    // A field that the parent itself left out was reported there.
    if (c.names.variables[inherited[i]].owner != parent) return;
    const Identifier listed =
        i < declaration.fields.size() ? c.ast.variables[declaration.fields[i]].name : Identifier{};
    if (listed.id == wanted.name.id) continue;
    c.problems.report(
        {Code::BadInheritedField,
         listed.id ? listed.span : declaration.name.span,
         concat("field ", i + 1, " of ", quoted(c.ast, id), " must be the inherited ",
                quoted(c.ast, wanted.name)),
         "a subclass lists all its fields: first its parent's, in the same order, then its own",
         {{wanted.span, "the inherited field"}}});
    return;
  }
}

// `int[]` as "int[]". It is empty if the type is wrong, which is an error of its own.
std::string spellingOf(const Context& c, TypeNameId id) {
  const TypeName& type = c.ast.typeNames[id];
  switch (type.kind) {
    case TypeName::Kind::Int: return "int";
    case TypeName::Kind::Bool: return "boolean";
    case TypeName::Kind::Class:
      return std::string(c.names.classes.find(type.name) ? c.ast.text(type.name) : "");
    case TypeName::Kind::Array: {
      const std::string element = spellingOf(c, type.inner);
      return element.empty() ? "" : element + "[]";
    }
    default: return "";
  }
}

// To Java, two methods of one name are two different methods if their parameters differ.
bool isOverload(const Context& c, FunctionId method, FunctionId earlier) {
  const auto same = [&](VariableId first, VariableId second) {
    const std::string a = spellingOf(c, c.ast.variables[first].type);
    const std::string b = spellingOf(c, c.ast.variables[second].type);
    return a == b || a.empty() || b.empty();
  };
  const std::vector<VariableId>& own = c.ast.functions[method].parameters;
  const std::vector<VariableId>& others = c.ast.functions[earlier].parameters;
  return !std::equal(own.begin(), own.end(), others.begin(), others.end(), same);
}

void declareMethod(Context& c, ClassId owner, FunctionId method) {
  const Identifier name = c.ast.functions[method].name;
  ClassEntry& table = c.names.classes[owner];
  FunctionEntry& entry = c.names.functions[method];
  entry = {.kind = FunctionEntry::Kind::Method, .owner = owner};
  resolveSignature(c, method);

  const VariableId field = c.names.classes.findField(owner, name);
  if (field && c.rules.oneNamespace) {
    c.problems.report(declaredTwice(c.ast, name, c.ast.variables[field].name, sharedNamespace));
  }
  const FunctionId earlier = c.names.classes.findMethod(owner, name);
  const bool isOwn = earlier && c.names.functions[earlier].owner == owner;
  // A private method is not inherited, so it cannot be overridden.
  if (!earlier || (!isOwn && c.ast.functions[earlier].access == Access::Private)) {
    entry.position = static_cast<int32_t>(table.methods.size());
    table.methods.push_back(method);
  } else if (c.rules.exactParameters && isOverload(c, method, earlier)) {
    c.problems.report(
        notInSubset(name.span, "overloading is",
                    "give this method another name or, to override, the same parameter types"));
    c.names.functions[earlier].isAmbiguous = true;
    return;
  } else if (isOwn) {
    c.problems.report(declaredTwice(c.ast, name, c.ast.functions[earlier].name,
                                    "methods cannot be overloaded: give one of them another name"));
    c.names.functions[earlier].isAmbiguous = true;
    return;
  } else {
    entry.overridden = earlier;
    entry.position = c.names.functions[earlier].position;
    table.methods[entry.position] = method;
  }
  c.names.classes.methods.add(table.family, name.id, method);
}

// The constructor of a subclass starts with `super(...)` or `super.Parent(...)`.
void findSuperCall(Context& c, ClassId id) {
  const Identifier parent = c.ast.classes[id].parent;
  const Function& constructor = c.ast.functions[c.ast.classes[id].constructor];
  if (!parent.id) return;
  const std::vector<StmtId>& body = c.ast.stmts[constructor.body].statements;
  if (!body.empty() && c.ast.stmts[body[0]].kind == Stmt::Kind::Expression) {
    const ExprId first = c.ast.stmts[body[0]].value;
    const Expr& call = c.ast.exprs[first];
    if (call.kind == Expr::Kind::SuperCall && (!call.name.id || call.name.id == parent.id)) {
      c.names.classes[id].superCall = first;
      return;
    }
  }
  if (c.rules.fields != FieldStyle::Private) return;
  c.problems.report({Code::BadConstructor, constructor.name.span,
                     "the constructor of a subclass must start by calling its parent's",
                     concat("make `super.", c.ast.text(parent), "(...);` its first statement")});
}

void declareConstructor(Context& c, ClassId id) {
  const Class& declaration = c.ast.classes[id];
  const Identifier name = c.ast.functions[declaration.constructor].name;
  if (name.id == declaration.name.id) {
    c.names.classes[id].constructor = declaration.constructor;
    c.names.functions[declaration.constructor] = {.kind = FunctionEntry::Kind::Constructor,
                                                  .owner = id};
    resolveSignature(c, declaration.constructor);
    findSuperCall(c, id);
    return;
  }
  // It may be a method that lacks its result type, so calls of it are not errors too.
  declareMethod(c, id, declaration.constructor);
  c.problems.report(
      {Code::BadConstructor, name.span,
       concat("a constructor of ", quoted(c.ast, id), " cannot be named ", quoted(c.ast, name)),
       "a constructor has its class's name; a method has its result type before its name"});
}

// Without a constructor of its own, a class has nowhere to give arguments to its parent's.
void checkInheritedConstructor(Context& c, ClassId id) {
  const ClassEntry& entry = c.names.classes[id];
  if (c.rules.fields != FieldStyle::Private || !entry.constructor) return;
  const Function& inherited = c.ast.functions[entry.constructor];
  if (inherited.parameters.empty() || c.names.functions[entry.constructor].owner != entry.parent) {
    return;
  }
  const Identifier name = c.ast.classes[id].name;
  c.problems.report(
      {Code::BadConstructor,
       name.span,
       concat(quoted(c.ast, name), " needs a constructor, because its parent's takes arguments"),
       concat("add `", c.ast.text(name), "() { super(...); }`"),
       {{inherited.name.span, "the parent's constructor"}}});
}

void declareMembersOf(Context& c, ClassId id) {
  const Class& declaration = c.ast.classes[id];
  ClassEntry& entry = c.names.classes[id];
  if (entry.parent) {
    const ClassEntry& parent = c.names.classes[entry.parent];
    entry.fields = parent.fields;
    entry.methods = parent.methods;
    entry.constructor = parent.constructor;
  }
  for (const VariableId field : declaration.fields) declareField(c, id, field);
  if (c.rules.fields == FieldStyle::Repeated) checkRepeatedFields(c, id);
  for (const FunctionId method : declaration.methods) declareMethod(c, id, method);
  declaration.constructor ? declareConstructor(c, id) : checkInheritedConstructor(c, id);
}

}  // namespace

// In preorder, a parent is finished before its children copy from it.
void declareMembers(Context& c) {
  ClassTable& classes = c.names.classes;
  int64_t count = 0;
  for (const ClassId id : classes.preorder) {
    declareMembersOf(c, id);
    count += std::ssize(classes[id].fields) + std::ssize(classes[id].methods);
    if (count <= maxMembers) continue;
    classes.isTooLarge = true;
    c.problems.report(
        {Code::CodeTooLarge, c.ast.classes[id].name.span,
         concat("the classes have more than ", maxMembers, " fields and methods in all"),
         "each class repeats all that it inherits, so a long chain of them grows quickly"});
    return;
  }
}

}  // namespace fool::resolver
