// Ill-typed programs, each made from a correct one by a single change.

#include "compiler/source/concat.h"
#include "fool/internal/probing.h"
#include "tools/probe/sites.h"

namespace fool::probing {
namespace {

class Mutator {
 public:
  explicit Mutator(const SitedProgram& program)
      : program_(program), names_(program.names), typing_(program.typing) {}

  std::vector<Mutant> all() {
    for (const ExprId id : program_.ast.exprs.keys()) {
      id_ = id;
      changeType();
      changeName();
      changeArgumentCount();
    }
    return std::move(mutants_);
  }

 private:
  void changeType() {
    const Site& site = program_.sites[id_];
    if (site.rule.empty() || site.rule == "print") return;
    // The course leaves open whether these two take references.
    if (site.rule == "<=" || site.rule == ">=") return;
    const TypeId wanted = site.wanted ? site.wanted : typing_.exprs[id_];
    const Span span = program_.ast.exprs[id_].span;
    const bool primitive = wanted == Types::integer || wanted == Types::boolean;
    if (wanted != Types::integer)
      add(site.rule, span, "7", primitive ? "int-as-bool" : "int-as-object");
    if (primitive) add(site.rule, span, "null", "null-as-int");
    for (const VariableId id : program_.ast.variables.keys()) {
      const TypeId type = typing_.variables[id];
      const bool isNear = names_.variables[id].function == site.function;
      if (!isNear || type == wanted || typing_.types[type].kind != Type::Kind::Class) continue;
      add(site.rule, span, program_.ast.text(program_.ast.variables[id].name),
          primitive ? "object-as-int" : "other-class");
    }
  }

  void changeName() {
    const Expr& expr = program_.ast.exprs[id_];
    const bool isReceiver = program_.sites[id_].parent && program_.sites[id_].rule.empty();
    switch (expr.kind) {
      case Expr::Kind::Name:
        return add(isReceiver ? "undeclared-receiver" : "undeclared-variable", expr.span, "nobody");
      case Expr::Kind::Call: return add("undeclared-function", expr.name.span, "nothing");
      case Expr::Kind::MethodCall: return add("unknown-method", expr.name.span, "nothing");
      case Expr::Kind::New: return add("undeclared-class", expr.name.span, "Nothing");
      default: return;
    }
  }

  void changeArgumentCount() {
    const Expr& expr = program_.ast.exprs[id_];
    if (expr.arguments.empty()) return;
    const std::string rule = concat(program_.sites[expr.arguments[0]].rule, "-count");
    add(rule, {expr.span.end - 1, expr.span.end}, ", 7)");
    add(rule, {expr.name.span.end, expr.span.end}, "()");
  }

  void add(std::string_view rule, Span span, std::string_view text, std::string_view types = {}) {
    const Site& site = program_.sites[id_];
    const std::string_view function =
        site.function ? program_.ast.text(program_.ast.functions[site.function].name) : "";
    Mutant mutant{program_.replacing(span, text), std::string(rule),
                  concat(rule, " ", text, " ", function)};
    std::vector<std::string>& circumstances = mutant.circumstances;
    if (!types.empty()) circumstances.emplace_back(types);
    for (ExprId id = id_; id; id = program_.sites[id].parent) {
      circumstances.emplace_back(program_.sites[id].rule);
      circumstances.push_back(concat("in ", program_.sites[id].rule));
    }
    bool inLet = static_cast<bool>(site.variable);
    for (FunctionId id = site.function; id; id = names_.functions[id].enclosing, inLet = true) {
      const std::string_view kind = names_.isMethod(id) ? "method" : "function";
      circumstances.push_back(concat("in ", kind));
      if (inLet) circumstances.push_back(concat("in ", kind, " let"));
      if (names_.functions[id].enclosing) circumstances.emplace_back("in nested function");
      if (names_.functions[id].overridden) circumstances.emplace_back("in override");
      const ClassId owner = names_.functions[id].owner;
      if (owner && names_.classes[owner].parent) circumstances.emplace_back("in subclass");
    }
    mutants_.push_back(std::move(mutant));
  }

  const SitedProgram& program_;
  const Names& names_;
  const Typing& typing_;
  ExprId id_;
  std::vector<Mutant> mutants_;
};

}  // namespace

std::vector<Mutant> mutantsOf(std::string_view source) {
  const SitedProgram program(source);
  return program.ok ? Mutator(program).all() : std::vector<Mutant>();
}

}  // namespace fool::probing
