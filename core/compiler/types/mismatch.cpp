// What to say when a value has the wrong type.

#include <utility>

#include "compiler/names/messages.h"
#include "compiler/source/concat.h"
#include "compiler/types/context.h"

namespace fool::checker {
namespace {

// A `B[]` for an `A[]`, which Java takes at the price of a check at each store.
bool isCovariantArray(const Context& c, TypeId type, TypeId wanted) {
  const Type& sub = c.typing.types[type];
  const Type& super = c.typing.types[wanted];
  return sub.kind == Type::Kind::Array && super.kind == Type::Kind::Array &&
         (c.subtyping.isSubtype(sub.inner, super.inner) ||
          isCovariantArray(c, sub.inner, super.inner));
}

// It may be empty.
std::string whyNotSubtype(const Context& c, TypeId type, TypeId wanted) {
  using Kind = Type::Kind;
  const Type& sub = c.typing.types[type];
  const Type& super = c.typing.types[wanted];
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
      if (c.names.classes.inherits(super.classId, sub.classId)) {
        return concat("every ", c.quoted(wanted), " is also of class ", c.quoted(type),
                      ", but not the other way round");
      }
      return concat(c.quoted(type), " does not inherit from ", c.quoted(wanted));
    case Kind::Array: return "arrays are invariant: the element types must be the same";
    case Kind::Function:
      return "it must take as many parameters, each of the same type or a wider one, and have "
             "the same result or a narrower one";
    default: return {};
  }
}

}  // namespace

void expectFit(Context& c, ExprId id, TypeId wanted, const Purpose& purpose) {
  const Expr& value = c.ast.exprs[id];
  const TypeId found = c.typing.exprs[id];
  if (c.subtyping.isSubtype(found, wanted)) return;
  if (c.rules.subsetOfJava && isCovariantArray(c, found, wanted)) {
    return c.problems.report(notInSubset(
        value.span, concat("using ", c.quoted(found), " as ", c.quoted(wanted), " is"),
        "make the array with the wider element type; it can hold objects of any subclass"));
  }

  std::string what(purpose.phrase);
  if (purpose.argument > 0) what += concat(" ", purpose.argument, " of");
  if (purpose.name.id) what += " " + quoted(c.ast, purpose.name);
  Problem problem{Code::TypeMismatch, value.span,
                  concat("expected ", c.quoted(wanted), ", found ", c.quoted(found), " as ", what),
                  whyNotSubtype(c, found, wanted)};
  if (value.kind == Expr::Kind::Index && c.ast.exprs[value.left].kind == Expr::Kind::NewArray &&
      c.typing.types[wanted].kind == Type::Kind::Array) {
    problem.help = "`new` makes one dimension: write `new int[][n]`, then make each row";
  }
  if (!purpose.declaration.empty()) {
    problem.notes.push_back({purpose.declaration, "declared as " + c.quoted(wanted)});
  }
  c.problems.report(std::move(problem));
}

}  // namespace fool::checker
