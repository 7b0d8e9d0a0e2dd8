#include "compiler/types/type_system.h"

#include <utility>
#include <vector>

#include "compiler/source/concat.h"

namespace fool {

using Kind = Type::Kind;

TypeId TypeSystem::resolve(TypeNameId id) {
  if (!id) return Types::error;
  const TypeName& written = context_.ast.typeNames[id];
  Types& types = context_.model.types;
  switch (written.kind) {
    case TypeName::Kind::Error: break;
    case TypeName::Kind::Int: return Types::integer;
    case TypeName::Kind::Bool: return Types::boolean;
    case TypeName::Kind::Void: return Types::nothing;
    case TypeName::Kind::Array: return types.arrayOf(resolveValueType(written.inner));
    case TypeName::Kind::Class: {
      const ClassId found = hierarchy_.resolve(written.name);
      return found ? Types::ofClass(found) : Types::error;
    }
    case TypeName::Kind::Function: {
      std::vector<TypeId> parameters;
      parameters.reserve(written.parameters.size());
      for (const TypeNameId each : written.parameters) parameters.push_back(resolveValueType(each));
      return types.function(std::move(parameters), resolve(written.inner));
    }
  }
  return Types::error;
}

TypeId TypeSystem::resolveValueType(TypeNameId id) {
  const TypeId type = resolve(id);
  if (type != Types::nothing) return type;
  context_.problems.report({Code::VoidValue, context_.ast.typeNames[id].span,
                            "only a function's result can be `void`",
                            "`void` has no values, so nothing can hold one"});
  return Types::error;
}

void TypeSystem::resolveSignature(FunctionId id) {
  const Function& syntax = context_.ast.functions[id];
  Model& model = context_.model;
  std::vector<TypeId> parameters;
  for (const VariableId parameter : syntax.parameters) {
    const TypeId type = resolveValueType(context_.ast.variables[parameter].type);
    model.variables[parameter] = {.kind = VariableFacts::Kind::Parameter,
                                  .type = type,
                                  .function = id,
                                  .position = static_cast<int32_t>(parameters.size())};
    parameters.push_back(type);
  }
  const bool isConstructor = model.functions[id].kind == FunctionFacts::Kind::Constructor;
  const TypeId result = isConstructor ? Types::nothing : resolve(syntax.result);
  model.functions[id].type = model.types.function(std::move(parameters), result);
}

bool TypeSystem::isSubtype(TypeId type, TypeId wanted) const {
  if (type == wanted || type == Types::error || wanted == Types::error) return true;
  const Type& sub = context_.model.types[type];
  const Type& super = context_.model.types[wanted];
  switch (sub.kind) {
    case Kind::Bool: return context_.rules.boolIsInt && wanted == Types::integer;
    case Kind::Null: return super.isReference();
    case Kind::Class:
      return super.kind == Kind::Class && (hierarchy_.inherits(sub.classId, super.classId) ||
                                           hierarchy_.isIncomplete(sub.classId));
    case Kind::Function:
      if (super.kind != Kind::Function || sub.parameters.size() != super.parameters.size()) {
        return false;
      }
      // A function can stand in for another if it accepts no less and promises no less.
      for (size_t i = 0; i < sub.parameters.size(); ++i) {
        if (!isSubtype(super.parameters[i], sub.parameters[i])) return false;
      }
      return isSubtype(sub.inner, super.inner);
    default: return false;
  }
}

bool TypeSystem::isCovariantArray(TypeId type, TypeId wanted) const {
  const Type& sub = context_.model.types[type];
  const Type& super = context_.model.types[wanted];
  return sub.kind == Kind::Array && super.kind == Kind::Array &&
         (isSubtype(sub.inner, super.inner) || isCovariantArray(sub.inner, super.inner));
}

TypeId TypeSystem::join(TypeId first, TypeId second) {
  if (first == Types::error || second == Types::error) return Types::error;
  if (isSubtype(first, second)) return second;
  if (isSubtype(second, first)) return first;
  const Types& types = context_.model.types;
  if (types[first].kind != types[second].kind) return {};
  if (types[first].kind == Kind::Function) return joinFunctions(first, second);
  if (types[first].kind != Kind::Class) return {};
  const ClassId ancestor = hierarchy_.commonAncestor(types[first].classId, types[second].classId);
  return ancestor ? Types::ofClass(ancestor) : TypeId{};
}

// Whichever of the two is called, it must accept the arguments: so each parameter is the narrower.
TypeId TypeSystem::joinFunctions(TypeId first, TypeId second) {
  Types& types = context_.model.types;
  std::vector<TypeId> parameters = types[first].parameters;
  if (parameters.size() != types[second].parameters.size()) return {};
  for (size_t i = 0; i < parameters.size(); ++i) {
    const TypeId other = types[second].parameters[i];
    if (isSubtype(other, parameters[i])) {
      parameters[i] = other;
    } else if (!isSubtype(parameters[i], other)) {
      return {};
    }
  }
  const TypeId result = join(types[first].inner, types[second].inner);
  return result ? types.function(std::move(parameters), result) : TypeId{};
}

std::string TypeSystem::whyNotSubtype(TypeId type, TypeId wanted) const {
  const Type& sub = context_.model.types[type];
  const Type& super = context_.model.types[wanted];
  if (type == Types::integer && wanted == Types::boolean) {
    return "an integer is not a condition: compare it, as in `x == 0`";
  }
  if (type == Types::boolean && wanted == Types::integer) {
    return "in this language a condition is not an integer: use `if` to choose 1 or 0";
  }
  if (wanted == Types::nothing) return "a `void` function has no result: leave out the `return`";
  if (type == Types::nothing) return "this call returns `void`, so it has no value";
  if (type == Types::null) return "`null` can only stand for an object or an array";
  if (sub.kind != super.kind) {
    if (sub.kind == Kind::Function) return "to get a function's result, call it";
    if (super.kind == Kind::Function) return "give the name of a function, without calling it";
    if (sub.kind == Kind::Array) return "this is the whole array; an element is `a[i]`";
    if (super.isReference()) return "an object or an array is made with `new`";
    return "an object is neither a number nor a condition: call a method that gives one";
  }
  switch (sub.kind) {
    case Kind::Class:
      if (hierarchy_.inherits(super.classId, sub.classId)) {
        return concat("every ", context_.quoted(wanted), " is also of class ",
                      context_.quoted(type), ", but not the other way round");
      }
      return concat(context_.quoted(type), " does not inherit from ", context_.quoted(wanted));
    case Kind::Array: return "arrays are invariant: the element types must be the same";
    case Kind::Function:
      return "it must take as many parameters, each of the same type or a wider one, and have "
             "the same result or a narrower one";
    default: return {};
  }
}

}  // namespace fool
