// The traits of expressions.

#include "tools/probe/traits.h"

#include <algorithm>

namespace fool::probing {
namespace {

// Whether evaluating each expression can come to one of the given kind, also through calls.
Table<ExprId, uint8_t> reaching(const SitedProgram& program, Expr::Kind kind) {
  const Ast& ast = program.ast;
  Table<ExprId, uint8_t> reaches(ast.exprs.size());
  Table<NameId, uint8_t> calleeReaches(ast.spellings.size());  // by name, which covers overrides
  for (bool grew = true; grew;) {
    grew = false;
    for (const ExprId id : ast.exprs.keys()) {
      const Expr& expr = ast.exprs[id];
      const bool calls = expr.kind == Expr::Kind::Call || expr.kind == Expr::Kind::MethodCall;
      const bool callsValue = calls && !program.typing.uses[id].function;
      const bool here = expr.kind == kind || callsValue || (calls && calleeReaches[expr.name.id]);
      if (!here || reaches[id]) continue;
      grew = true;
      for (ExprId outer = id; outer; outer = program.sites[outer].parent) reaches[outer] = true;
      if (const FunctionId function = program.sites[id].function) {
        calleeReaches[ast.functions[function].name.id] = true;
      }
    }
  }
  return reaches;
}

Trait traitOfOperator(Operator op) {
  switch (op) {
    case Operator::Add: return Trait::Add;
    case Operator::Subtract: return Trait::Subtract;
    case Operator::Multiply: return Trait::Multiply;
    case Operator::Divide: return Trait::Divide;
    case Operator::LessEqual: return Trait::LessEqual;
    case Operator::GreaterEqual: return Trait::GreaterEqual;
    case Operator::And: return Trait::And;
    case Operator::Or: return Trait::Or;
    case Operator::Not: return Trait::Not;
    default: return Trait::Equal;
  }
}

class ExpressionTraits {
 public:
  ExpressionTraits(const SitedProgram& program, std::vector<Occurrence>& found)
      : program_(program),
        names_(program.names),
        typing_(program.typing),
        found_(found),
        prints_(reaching(program, Expr::Kind::Print)),
        allocates_(reaching(program, Expr::Kind::New)),
        calls_(reaching(program, Expr::Kind::MethodCall)) {}

  void of(ExprId id) {
    id_ = id;
    const Expr& expr = program_.ast.exprs[id];
    switch (expr.kind) {
      case Expr::Kind::Int: note(Trait::Negative, expr.value < 0); break;
      case Expr::Kind::Bool: note(Trait::Boolean); break;
      case Expr::Kind::Null: note(Trait::Null); break;
      case Expr::Kind::Name: ofName(); break;
      case Expr::Kind::Unary:
      case Expr::Kind::Binary: ofOperator(expr); break;
      case Expr::Kind::If: ofIf(expr); break;
      case Expr::Kind::Call: ofCall(expr); break;
      case Expr::Kind::MethodCall: ofMethodCall(expr); break;
      case Expr::Kind::New: ofNew(expr); break;
      default: note(Trait::Print); note(Trait::PrintedReference, !isPrimitive(expr.left));
    }
    note(Trait::HiddenInInitialiser,
         site().variable && expr.kind != Expr::Kind::MethodCall &&
             expr.name.id == program_.ast.variables[site().variable].name.id);
    const auto printing = std::count_if(expr.arguments.begin(), expr.arguments.end(),
                                        [&](ExprId argument) { return prints_[argument]; });
    note(Trait::ArgumentOrder, printing > 1);
    if (site().wanted) ofConversion(typing_.exprs[id_], site().wanted);
  }

 private:
  using Kind = Type::Kind;

  void note(Trait trait, bool shown = true) {
    if (shown) found_.push_back({.trait = trait, .expr = id_});
  }
  const Site& site() const { return program_.sites[id_]; }
  const Symbol& symbol() const { return typing_.uses[id_]; }
  ClassId ownClass() const { return program_.classAround(site().function); }
  // How many access links lead from here to the frame of `owner`.
  int linksTo(FunctionId owner) const {
    return names_.depthOf(site().function) - names_.depthOf(owner);
  }
  bool isPrimitive(ExprId id) const {
    return program_.typeOf(id).kind == Kind::Int || program_.typeOf(id).kind == Kind::Bool;
  }

  void ofName() {
    note(Trait::FunctionValue, program_.typeOf(id_).kind == Kind::Function);
    note(Trait::FunctionInClass, program_.typeOf(id_).kind == Kind::Function && ownClass());
    if (!symbol().variable) return;
    const VariableEntry& variable = names_.variables[symbol().variable];
    note(Trait::VariableUse);
    note(Trait::Parameter, variable.kind == VariableEntry::Kind::Parameter);
    note(Trait::FieldUse, variable.kind == VariableEntry::Kind::Field);
    note(Trait::InheritedField, variable.owner && variable.owner != ownClass());
    if (!site().rule.empty() || !site().parent) {  // a receiver is found by the code of its call
      note(Trait::OuterVariable, linksTo(variable.function) >= 1);
      note(Trait::FarVariable, linksTo(variable.function) >= 2);
    }
  }

  void ofOperator(const Expr& expr) {
    note(traitOfOperator(expr.op));
    note(Trait::Grouping, isBare(expr.left) || (expr.right && isBare(expr.right)));
    if (expr.op == Operator::And || expr.op == Operator::Or) {
      // Evaluating it needlessly would show, or might follow a null reference.
      note(Trait::ShortCircuit, prints_[expr.right] || calls_[expr.right]);
    }
    note(Trait::OperandOrder, expr.right && prints_[expr.left] && prints_[expr.right]);
    if (expr.op != Operator::Equal) return;
    const Type& left = program_.typeOf(expr.left);
    const Type& right = program_.typeOf(expr.right);
    const bool objects = left.kind == Kind::Class && right.kind == Kind::Class;
    note(Trait::BoolAsInt, isPrimitive(expr.left) && left.kind != right.kind);
    note(Trait::NullEqual, left.kind == Kind::Null || right.kind == Kind::Null);
    note(Trait::TwoNulls, left.kind == Kind::Null && right.kind == Kind::Null);
    note(Trait::ObjectEqual, objects);
    if (objects && left.classId != right.classId) {
      note(Trait::SubtypeEqual);
      ofSubclass(left.classId, right.classId);
    }
  }

  // An operand that is itself an operation, with no parentheses of its own.
  bool isBare(ExprId operand) const {
    const Expr& expr = program_.ast.exprs[operand];
    if (expr.kind != Expr::Kind::Binary && expr.kind != Expr::Kind::Unary) return false;
    const std::string_view text = program_.source.text();
    const size_t before = text.substr(0, expr.span.begin).find_last_not_of(" \n");
    const size_t after = text.find_first_not_of(" \n", expr.span.end);
    return before == text.npos || text[before] != '(' || text[after] != ')';
  }

  void ofIf(const Expr& expr) {
    note(Trait::If);
    const Type& yes = program_.typeOf(expr.left);
    const Type& no = program_.typeOf(expr.right);
    const Type& joined = program_.typeOf(id_);
    if (isPrimitive(id_)) {
      note(Trait::MixedBranches, yes.kind != no.kind);
      note(Trait::BoolAsInt, yes.kind != no.kind);
    } else if (joined.kind == Kind::Function) {
      note(Trait::FunctionBranches);
      note(Trait::FunctionJoin, &yes != &no);
    } else if (yes.kind == Kind::Null || no.kind == Kind::Null) {
      note(Trait::NullBranch);
      note(Trait::TwoNulls, yes.kind == no.kind);
    } else {
      note(Trait::ObjectBranches);
      const bool areCousins = &yes != &joined && &no != &joined;
      note(areCousins ? Trait::CousinBranches : Trait::SubtypeBranches, &yes != &no);
      note(Trait::FarCousinBranches, areCousins && (names_.classes[yes.classId].depth > 1 ||
                                                    names_.classes[no.classId].depth > 1));
      ofSubclass(yes.classId, joined.classId);
      ofSubclass(no.classId, joined.classId);
    }
  }

  void ofCall(const Expr& expr) {
    note(Trait::Call);
    note(Trait::Argument, !expr.arguments.empty());
    note(Trait::SeveralArguments, expr.arguments.size() > 1);
    const FunctionId callee = symbol().function;
    if (!callee) {
      note(Trait::ValueCall);
      note(Trait::FunctionInClass, static_cast<bool>(ownClass()));
      return;
    }
    bool recursive = false;
    for (FunctionId id = site().function; id; id = names_.functions[id].enclosing) {
      recursive = recursive || id == callee;
    }
    if (names_.isMethod(callee)) {
      note(Trait::SiblingCall);
      note(Trait::RecursiveMethod, recursive);
      note(Trait::InheritedMethod, names_.functions[callee].owner != ownClass());
    } else {
      note(Trait::Recursion, recursive);
    }
    note(Trait::OuterCall, linksTo(names_.functions[callee].enclosing) >= 1);
    note(Trait::FarCall, linksTo(names_.functions[callee].enclosing) >= 2);
  }

  void ofMethodCall(const Expr& expr) {
    const ClassId receiver = program_.typeOf(expr.left).classId;
    const VariableEntry& holder = names_.variables[typing_.uses[expr.left].variable];
    note(Trait::MethodCall);
    note(Trait::MethodArgument, !expr.arguments.empty());
    note(Trait::MethodArguments, expr.arguments.size() > 1);
    note(Trait::OuterReceiver, linksTo(holder.function) >= 1);
    note(Trait::FieldReceiver, holder.kind == VariableEntry::Kind::Field);
    note(Trait::OwnClassCall, receiver == ownClass());
    note(Trait::InheritedMethod, names_.functions[symbol().function].owner != receiver);
  }

  void ofNew(const Expr& expr) {
    const ClassId made = program_.typeOf(id_).classId;
    const ClassId parent = names_.classes[made].parent;
    note(Trait::New);
    note(Trait::NewWithoutMethods, names_.classes[made].methods.empty());
    note(Trait::NewWithField, !expr.arguments.empty());
    note(Trait::SeveralFields, expr.arguments.size() > 1);
    note(Trait::NewInFunction, static_cast<bool>(site().function));
    note(Trait::NewOwnClass, made == ownClass());
    note(Trait::InheritedField, parent && !names_.classes[parent].fields.empty());
    for (const ExprId argument : expr.arguments) {
      if (allocates_[argument]) found_.push_back({.trait = Trait::NestedNew, .expr = argument});
    }
  }

  void ofConversion(TypeId from, TypeId to) {
    if (from == to) return;
    const Type& type = typing_.types[from];
    note(Trait::BoolAsInt, type.kind == Kind::Bool);
    note(Trait::FunctionSubtype, type.kind == Kind::Function);
    if (type.kind == Kind::Class) ofSubclass(type.classId, typing_.types[to].classId);
  }

  // One class is the other or descends from it.
  void ofSubclass(ClassId first, ClassId second) {
    if (names_.classes[first].depth < names_.classes[second].depth) std::swap(first, second);
    const int generations = names_.classes[first].depth - names_.classes[second].depth;
    note(Trait::Subtype, generations > 0);
    note(Trait::FarSubtype, generations > 1);
    note(Trait::SubtypeInOwnClass, generations > 0 && first == ownClass());
  }

  const SitedProgram& program_;
  const Names& names_;
  const Typing& typing_;
  std::vector<Occurrence>& found_;
  const Table<ExprId, uint8_t> prints_;
  const Table<ExprId, uint8_t> allocates_;
  const Table<ExprId, uint8_t> calls_;
  ExprId id_;
};

}  // namespace

std::vector<Occurrence> occurrencesIn(const SitedProgram& program) {
  std::vector<Occurrence> found;
  if (!program.ok) return found;
  addDeclarationTraits(program, found);
  ExpressionTraits traits(program, found);
  for (const ExprId id : program.ast.exprs.keys()) traits.of(id);
  return found;
}

Traits traitsAmong(const std::vector<Occurrence>& occurrences) {
  Traits traits;
  for (const Occurrence& occurrence : occurrences) traits |= only(occurrence.trait);
  return traits;
}

Traits traitsOf(std::string_view source) {
  return traitsAmong(occurrencesIn(SitedProgram(source)));
}

Trait simplestOf(const Traits& traits) {
  size_t index = 0;
  while (!traits[index]) ++index;
  return traitTable[index].trait;
}

Trait hardestOf(const Traits& traits) {
  size_t index = traits.size() - 1;
  while (!traits[index]) --index;
  return traitTable[index].trait;
}

}  // namespace fool::probing
