#pragma once

#include <string_view>
#include <vector>

#include "compiler/names/hierarchy.h"
#include "compiler/names/member_table.h"
#include "compiler/types/context.h"
#include "compiler/types/type_system.h"

namespace fool {

// The fields, methods and constructors of every class.
class Members {
 public:
  // Lays out fields and dispatch tables, and checks each class against its parent.
  Members(const CheckContext& context, const Hierarchy& hierarchy, TypeSystem& typeSystem);

  // They would pass maxMembers, which is reported. Some classes are then not laid out.
  bool areTooMany() const { return count_ > maxMembers; }
  VariableId findField(ClassId id, Identifier name) const { return fields_.find(id, name); }
  FunctionId findMethod(ClassId id, Identifier name) const { return methods_.find(id, name); }
  // For suggestions.
  void addFieldNames(ClassId id, std::vector<std::string_view>& names) const;
  void addMethodNames(ClassId id, std::vector<std::string_view>& names) const;

 private:
  void declareFields(ClassId id);
  VariableId replacedField(ClassId id, VariableId field);
  void checkRepeatedFields(ClassId id);
  void checkNarrowing(VariableId field, VariableId inherited);
  void declareMethod(ClassId id, FunctionId method);
  bool reportOverloading(FunctionId method, FunctionId earlier);
  void checkAgainstObject(FunctionId method);
  bool checkOverride(FunctionId method, FunctionId inherited);
  void declareConstructor(ClassId id);

  CheckContext context_;
  const Ast& ast_;
  Model& model_;
  const Hierarchy& hierarchy_;
  TypeSystem& typeSystem_;
  MemberTable<VariableId> fields_;
  MemberTable<FunctionId> methods_;
  int64_t count_ = 0;
};

}  // namespace fool
