#pragma once

// Writes a program from the top down: each function is asked for a piece of a given type, and
// chooses among the ways in which the names in scope can make one.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "tools/generate/generator_scope.h"

namespace fool::generation {

struct Expression {
  // Tightest first. Anything on which the languages might disagree is put in parentheses.
  enum class Binding : uint8_t { Atom, Product, Sum, Comparison, Logic, Loose };

  std::string text;
  Binding binding = Binding::Atom;

  std::string tighterThan(Binding limit) const { return binding < limit ? text : "(" + text + ")"; }
  std::string atom() const { return tighterThan(Binding::Product); }
};

// Something that can be read, and read again with the same value if no call comes between.
struct Place {
  std::string text;
  Type type;
  bool assignable = false;
};

struct Callee {
  std::string_view receiver;    // a name, or empty
  int receiverClass = noClass;  // if any expression of that class is to be the receiver
  const Symbol* function = nullptr;
};

class ProgramGenerator {
 public:
  ProgramGenerator(const GeneratorOptions& options, Random& random);

  std::string program();

 private:
  using Attempt = std::optional<Expression>;  // nothing if the names in scope do not allow it

  // generate.cpp
  std::string programWithMain(int classCount, int functionCount);
  std::string programOfClasses(int classCount, int functionCount);
  std::string mainFunction(std::string_view name);
  std::string traceFunction();
  std::string topLevelLet(const std::string& classes, int count, bool withObjects);
  std::vector<size_t> declareObjects(Lines& lines);
  std::string joinWithCousin(int classIndex);
  void exerciseAll(Lines& lines, size_t symbols, const std::vector<size_t>& objects);

  // classes.cpp
  std::string allClasses(int count);
  int anyParent();
  std::string oneClass();
  int newFieldCount(const Class& self);
  std::string fieldsFromArguments(Class& self);
  std::string fieldsWithInitializers(Class& self);
  std::string fieldsThatStartEmpty(Class& self);
  Symbol privateField(const Class& self);
  std::string fieldsWithConstructor(Class& self);
  std::string constructor(Class& self, const std::vector<Type>& parentArguments);
  std::string methods(Class& self);

  // functions.cpp
  std::string typedName(const Symbol& symbol) const;
  std::string variable(const Type& type, const Expression& value);
  std::string anyVariable();
  std::string exercise(const Callee& callee);
  std::string function(int maxCost);
  void localDeclarations(Lines& lines);
  std::string definition(const Symbol& symbol, const Symbol* overridden);
  std::string parameters(const std::vector<Type>& types, bool firstCounts);
  std::string body(const Symbol& symbol, const Symbol* overridden);
  std::string recursion(const Symbol& symbol);

  // statements.cpp
  std::string statements(int count, int depth);
  std::string block(int depth);
  std::string statement(int depth);
  std::string printStatement();
  std::string show(const Expression& value, const Type& type) const;
  std::string assignment();
  std::string narrowingAssignment();
  std::string callStatement();
  std::string callStatement(const Callee& callee);
  std::string ifStatement(int depth);
  std::string nullTest(int depth);
  std::string loop(int depth);
  std::string earlyReturn();

  // expressions.cpp
  Expression expression(const Type& wanted, int depth);
  Attempt compound(const Type& wanted, int depth);
  Expression leaf(const Type& wanted);
  Expression literal(const Type& wanted);
  Expression arithmetic(int depth);
  Expression condition(int depth);
  Attempt identityTest(int depth);
  Expression conditional(const Type& wanted, int depth);
  Expression ofKnownType(Type& type);
  Expression allocation(const Type& wanted, int depth);
  Expression newObject(int classIndex, int depth);
  Expression printed(const Expression& value) const;
  Expression traced(const Expression& value, const Type& type) const;
  std::vector<Expression> operands(std::span<const Type> types, int depth);
  static Expression binary(const Expression& left, std::string_view op, const Expression& right);
  static Expression ifThenElse(const Expression& test, const Expression& yes, const Expression& no);

  // uses.cpp
  std::vector<const Symbol*> values(const Type& wanted) const;
  std::vector<Place> places();
  std::optional<Place> nullablePlace();
  std::string index(const std::string& array);
  Attempt read(const Type& wanted, int depth);
  bool canCall(const Symbol& function, const Type* wanted) const;
  void addMethods(std::vector<Callee>& found, Callee callee, int classIndex,
                  const Type* wanted) const;
  std::vector<Callee> callees(const Type* wanted);
  Expression call(const Callee& callee, int depth, std::string count = {});
  std::string arguments(const std::vector<Type>& types, int depth, std::string first = {});
  Attempt guardedCall(const Type& wanted, int depth);

  GeneratorOptions options_;
  const Rules& rules_;
  const SurfaceSyntax& syntax_;
  Random& random_;
  GeneratorScope scope_;

  // About the body being written.
  struct Body {
    int budget = 0;  // what it may still spend on calls and allocations
    int nesting = 0;
    size_t firstSymbol = 0;
    std::optional<Type> result;  // if it may return early
  };
  Body body_;
  bool canTrace_ = false;  // the function that traceFunction() declares is in scope
};

}  // namespace fool::generation
