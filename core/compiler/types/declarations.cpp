// From a type as it is written, such as `Node[]`, to the type that it means.

#include <utility>

#include "compiler/types/context.h"

namespace fool::checker {
namespace {

TypeId typeNamed(Context& c, TypeNameId id) {
  if (!id) return Types::error;
  const TypeName& written = c.ast.typeNames[id];
  switch (written.kind) {
    case TypeName::Kind::Error: break;
    case TypeName::Kind::Int: return Types::integer;
    case TypeName::Kind::Bool: return Types::boolean;
    case TypeName::Kind::Void: return Types::nothing;
    case TypeName::Kind::Array: return c.typing.types.arrayOf(valueTypeNamed(c, written.inner));
    case TypeName::Kind::Class: return Types::ofClass(c.names.classes.find(written.name));
    case TypeName::Kind::Function: {
      std::vector<TypeId> parameters;
      parameters.reserve(written.parameters.size());
      for (const TypeNameId each : written.parameters)
        parameters.push_back(valueTypeNamed(c, each));
      return c.typing.types.function(std::move(parameters), typeNamed(c, written.inner));
    }
  }
  return Types::error;
}

TypeId signatureOf(Context& c, FunctionId id) {
  const Function& function = c.ast.functions[id];
  std::vector<TypeId> parameters;
  parameters.reserve(function.parameters.size());
  for (const VariableId each : function.parameters) parameters.push_back(c.typing.variables[each]);
  const bool isConstructor = c.names.functions[id].kind == FunctionEntry::Kind::Constructor;
  const TypeId result = isConstructor ? Types::nothing : typeNamed(c, function.result);
  return c.typing.types.function(std::move(parameters), result);
}

}  // namespace

// For something that holds a value, so it cannot be `void`.
TypeId valueTypeNamed(Context& c, TypeNameId id) {
  const TypeId type = typeNamed(c, id);
  if (type != Types::nothing) return type;
  c.problems.report({Code::VoidValue, c.ast.typeNames[id].span,
                     "only a function's result can be `void`",
                     "`void` has no values, so nothing can hold one"});
  return Types::error;
}

void typeDeclarations(Context& c) {
  for (const VariableId id : c.ast.variables.keys()) {
    c.typing.variables[id] = valueTypeNamed(c, c.ast.variables[id].type);
  }
  for (const FunctionId id : c.ast.functions.keys()) c.typing.functions[id] = signatureOf(c, id);
}

}  // namespace fool::checker
