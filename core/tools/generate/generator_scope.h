#pragma once

// What the generator has declared so far. Its types say more than a language's do, which is how
// programs are free of faults and loops by construction:
//  - a reference that may be null is of another type, and is tested before it is followed;
//  - a function's type has a cost, and its body only calls what costs less in all.

#include <cstdint>
#include <string>
#include <vector>

#include "compiler/rules.h"
#include "tools/generate/generate.h"
#include "tools/generate/random.h"
#include "tools/generate/surface_syntax.h"

namespace fool::generation {

// Loop counters and recursion depths stay below this, and no array is shorter.
inline constexpr int countLimit = 4;
inline constexpr int cheapestCall = 4;
inline constexpr int dearestCall = 256;
inline constexpr int noClass = -1;

struct Type {
  enum class Kind : uint8_t { Int, Bool, Void, Object, Array, Function };

  Kind kind = Kind::Int;
  int classIndex = noClass;      // Object
  bool nullable = false;         // Object, Array
  std::vector<Type> inner;       // just one: an array's element or a function's result
  std::vector<Type> parameters;  // Function
  int cost = 0;                  // Function: the calls and allocations that one call may make
  bool recursive = false;        // Function: its first parameter counts down to 0

  bool is(Kind other) const { return kind == other; }
  bool isPrimitive() const { return is(Kind::Int) || is(Kind::Bool); }
  bool isReference() const { return is(Kind::Object) || is(Kind::Array); }
  const Type& element() const { return inner.front(); }
  const Type& result() const { return inner.front(); }
  Type withNull(bool allowed) const;

  static Type object(int classIndex) { return {Kind::Object, classIndex}; }
};

struct Symbol {
  enum class Role : uint8_t { Variable, Field, Counter, This, Function, Method };

  std::string name;
  Type type;
  Role role = Role::Variable;
  bool assignable = false;
  bool narrowable = false;  // no other function assigns it
  bool hidden = false;
  int hides = -1;  // the outer symbol of the same name
};

struct Class {
  std::string name;
  int parent = noClass;
  int ancestors = 0;
  int root = 0;  // the topmost class of its family
  int cost = 0;  // the objects that the simplest `new` makes; 0 until its fields are settled
  std::vector<Type> arguments;   // of `new`
  std::vector<Symbol> fields;    // those that its methods see
  std::vector<Symbol> methods;   // inherited ones too
  std::vector<size_t> declared;  // the methods that it defines or overrides
};

class GeneratorScope {
 public:
  GeneratorScope(const GeneratorOptions& options, Random& random);

  std::vector<Class> classes;

  // The types.
  bool fits(const Type& type, const Type& wanted) const;
  bool inherits(int classIndex, int ancestor) const;
  std::string spell(const Type& type) const;
  // The objects that the simplest value of the type needs.
  int costOf(const Type& type) const;
  // The classes that `new` can make now, among `ancestor` (if any) and its descendants.
  std::vector<int> buildable(int ancestor) const;

  Type anyPrimitive();
  Type anyValue();     // what a field can hold and a function return
  Type anyArgument();  // a function too
  Type anySignature(int maxCost);
  Type narrower(Type type);
  Type wider(Type type);

  // The scopes.
  struct Scope {
    size_t start = 0;
  };
  Scope enter();
  void leave(Scope outer);
  std::vector<const Symbol*> visible() const;
  std::string freshName(std::string_view prefix);
  // Adds a symbol that is still hidden. Now and then it takes an outer symbol's name.
  size_t reserve(std::string_view prefix, Type type, Symbol::Role role);
  size_t symbolCount() const { return symbols_.size(); }
  size_t add(Symbol symbol);
  Symbol& operator[](size_t index) { return symbols_[index]; }
  size_t indexOf(const Symbol* symbol) const { return symbol - symbols_.data(); }

 private:
  Type anyObject();
  Type newSignature(int maxCost);

  const GeneratorOptions& options_;
  const Rules& rules_;
  const SurfaceSyntax& syntax_;
  Random& random_;
  std::vector<Type> functionTypes_;  // few, so that arguments and parameters meet
  std::vector<Symbol> symbols_;
  Scope scope_;
  int nameCount_ = 0;
};

}  // namespace fool::generation
