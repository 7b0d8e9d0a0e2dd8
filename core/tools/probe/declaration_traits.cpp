#include "tools/probe/traits.h"

namespace fool::probing {
namespace {

class DeclarationTraits {
 public:
  DeclarationTraits(const SitedProgram& program, std::vector<Occurrence>& found)
      : program_(program),
        ast_(program.ast),
        names_(program.names),
        typing_(program.typing),
        found_(found),
        declared_(program.ast.spellings.size()) {}

  void ofVariable(VariableId id) {
    place_ = {.variable = id};
    const VariableEntry& entry = names_.variables[id];
    const Type& type = typing_.typeOf(id);
    ofType(type, entry.owner ? entry.owner : program_.classAround(entry.function));
    if (entry.kind == VariableEntry::Kind::Field) return ofField(id);
    ofName(ast_.variables[id].name);
    if (entry.kind == VariableEntry::Kind::Parameter) {
      note(Trait::ObjectParameter, type.kind == Type::Kind::Class);
    } else {
      note(Trait::Variable);
      note(Trait::FunctionVariable, type.kind == Type::Kind::Function);
      ofMemberOfLet(entry.function);
    }
  }

  void ofFunction(FunctionId id) {
    place_ = {.function = id};
    const FunctionEntry& entry = names_.functions[id];
    const Type& result = typing_.types[typing_.resultOf(id)];
    ofType(result, entry.owner);
    note(Trait::ObjectResult, result.kind == Type::Kind::Class);
    note(Trait::Function);
    if (names_.isMethod(id)) return ofMethod(id);
    ofName(ast_.functions[id].name);
    note(Trait::NestedFunction, static_cast<bool>(entry.enclosing));
    note(Trait::FunctionInMethod, static_cast<bool>(entry.owner));
    ofMemberOfLet(entry.enclosing);
  }

  void ofClass(ClassId id) {
    place_ = {.classId = id};
    note(Trait::Class);
    note(Trait::SeveralClasses, id.index > 0);
    note(Trait::Extends, names_.classes[id].depth > 0);
    note(Trait::Grandchild, names_.classes[id].depth > 1);
    for (const VariableId field : ast_.classes[id].fields) {
      declared_[ast_.variables[field].name.id] = true;
    }
  }

 private:
  void note(Trait trait, bool shown = true) {
    place_.trait = trait;
    if (shown) found_.push_back(place_);
  }

  void ofName(Identifier name) {
    note(Trait::Hiding, declared_[name.id]);
    declared_[name.id] = true;
  }

  void ofMemberOfLet(FunctionId owner) {
    note(Trait::Local, static_cast<bool>(owner));
    note(Trait::MethodLocal, names_.isMethod(owner));
  }

  void ofType(const Type& type, ClassId around) {
    note(Trait::FunctionType, type.kind == Type::Kind::Function);
    if (type.kind != Type::Kind::Class || !around) return;
    note(Trait::OwnClassType, type.classId == around);
    note(Trait::LaterClassType, type.classId.index > around.index);
  }

  void ofField(VariableId id) {
    const VariableEntry& field = names_.variables[id];
    note(Trait::Field);
    note(Trait::ObjectField, typing_.typeOf(id).kind == Type::Kind::Class);
    const ClassId parent = names_.classes[field.owner].parent;
    if (!parent || names_.classes[parent].fields.empty()) return;
    const std::vector<VariableId>& inherited = names_.classes[parent].fields;
    if (field.position >= std::ssize(inherited)) return note(Trait::AddedField);
    note(Trait::NarrowedField);
    ofConversion(typing_.variables[id], typing_.variables[inherited[field.position]]);
  }

  void ofMethod(FunctionId id) {
    const FunctionEntry& method = names_.functions[id];
    note(Trait::Method);
    note(Trait::SeveralMethods, method.position > 0);
    if (!method.overridden) {
      const ClassId parent = names_.classes[method.owner].parent;
      if (!parent) return;
      for (const FunctionId inherited : names_.classes[parent].methods) {
        note(Trait::AddedBelowOverride, static_cast<bool>(names_.functions[inherited].overridden));
      }
      return note(Trait::AddedMethod, !names_.classes[parent].methods.empty());
    }
    const Type& now = typing_.typeOf(id);
    const Type& before = typing_.typeOf(method.overridden);
    note(Trait::Override);
    note(Trait::NarrowedResult, now.inner != before.inner);
    note(Trait::WidenedParameter, now.parameters != before.parameters);
    ofConversion(now.inner, before.inner);
    for (size_t index = 0; index < now.parameters.size(); ++index) {
      ofConversion(before.parameters[index], now.parameters[index]);
    }
  }

  void ofConversion(TypeId from, TypeId to) {
    if (from == to) return;
    const Type& type = typing_.types[from];
    note(Trait::BoolAsInt, type.kind == Type::Kind::Bool);
    note(Trait::FunctionSubtype, type.kind == Type::Kind::Function);
    if (type.kind != Type::Kind::Class) return;
    note(Trait::Subtype);
    note(Trait::FarSubtype, names_.classes[type.classId].parent != typing_.types[to].classId);
  }

  const SitedProgram& program_;
  const Ast& ast_;
  const Names& names_;
  const Typing& typing_;
  std::vector<Occurrence>& found_;
  Table<NameId, uint8_t> declared_;
  Occurrence place_;
};

}  // namespace

void addDeclarationTraits(const SitedProgram& program, std::vector<Occurrence>& found) {
  DeclarationTraits traits(program, found);
  for (const ClassId id : program.ast.classes.keys()) traits.ofClass(id);
  for (const FunctionId id : program.ast.functions.keys()) traits.ofFunction(id);
  for (const VariableId id : program.ast.variables.keys()) traits.ofVariable(id);
}

}  // namespace fool::probing
