#include "tools/probe/traits.h"

namespace fool::probing {
namespace {

class DeclarationTraits {
 public:
  DeclarationTraits(const SitedProgram& program, std::vector<Occurrence>& found)
      : program_(program),
        ast_(program.ast),
        model_(program.model),
        found_(found),
        declared_(program.ast.names.size()) {}

  void ofVariable(VariableId id) {
    place_ = {.variable = id};
    const VariableFacts& facts = model_.variables[id];
    const Type& type = model_.types[facts.type];
    ofType(type, facts.owner ? facts.owner : program_.classAround(facts.function));
    if (facts.kind == VariableFacts::Kind::Field) return ofField(id);
    ofName(ast_.variables[id].name);
    if (facts.kind == VariableFacts::Kind::Parameter) {
      note(Trait::ObjectParameter, type.kind == Type::Kind::Class);
    } else {
      note(Trait::Variable);
      note(Trait::FunctionVariable, type.kind == Type::Kind::Function);
      ofMemberOfLet(facts.function);
    }
  }

  void ofFunction(FunctionId id) {
    place_ = {.function = id};
    const FunctionFacts& facts = model_.functions[id];
    const Type& result = model_.types[model_.types[facts.type].inner];
    ofType(result, facts.owner);
    note(Trait::ObjectResult, result.kind == Type::Kind::Class);
    note(Trait::Function);
    if (program_.isMethod(id)) return ofMethod(facts);
    ofName(ast_.functions[id].name);
    note(Trait::NestedFunction, static_cast<bool>(facts.enclosing));
    note(Trait::FunctionInMethod, static_cast<bool>(facts.owner));
    ofMemberOfLet(facts.enclosing);
  }

  void ofClass(ClassId id) {
    place_ = {.classId = id};
    note(Trait::Class);
    note(Trait::SeveralClasses, id.index > 0);
    note(Trait::Extends, model_.classes[id].depth > 0);
    note(Trait::Grandchild, model_.classes[id].depth > 1);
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
    note(Trait::MethodLocal, program_.isMethod(owner));
  }

  void ofType(const Type& type, ClassId around) {
    note(Trait::FunctionType, type.kind == Type::Kind::Function);
    if (type.kind != Type::Kind::Class || !around) return;
    note(Trait::OwnClassType, type.classId == around);
    note(Trait::LaterClassType, type.classId.index > around.index);
  }

  void ofField(VariableId id) {
    const VariableFacts& field = model_.variables[id];
    note(Trait::Field);
    note(Trait::ObjectField, model_.types[field.type].kind == Type::Kind::Class);
    const ClassId parent = model_.classes[field.owner].parent;
    if (!parent || model_.classes[parent].fields.empty()) return;
    const std::vector<VariableId>& inherited = model_.classes[parent].fields;
    if (field.position >= std::ssize(inherited)) return note(Trait::AddedField);
    note(Trait::NarrowedField);
    ofConversion(field.type, model_.variables[inherited[field.position]].type);
  }

  void ofMethod(const FunctionFacts& method) {
    note(Trait::Method);
    note(Trait::SeveralMethods, method.slot > 0);
    if (!method.overridden) {
      const ClassId parent = model_.classes[method.owner].parent;
      if (!parent) return;
      for (const FunctionId inherited : model_.classes[parent].methods) {
        note(Trait::AddedBelowOverride, static_cast<bool>(model_.functions[inherited].overridden));
      }
      return note(Trait::AddedMethod, !model_.classes[parent].methods.empty());
    }
    const Type& now = model_.types[method.type];
    const Type& before = model_.types[model_.functions[method.overridden].type];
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
    const Type& type = model_.types[from];
    note(Trait::BoolAsInt, type.kind == Type::Kind::Bool);
    note(Trait::FunctionSubtype, type.kind == Type::Kind::Function);
    if (type.kind != Type::Kind::Class) return;
    note(Trait::Subtype);
    note(Trait::FarSubtype, model_.classes[type.classId].parent != model_.types[to].classId);
  }

  const SitedProgram& program_;
  const Ast& ast_;
  const Model& model_;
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
