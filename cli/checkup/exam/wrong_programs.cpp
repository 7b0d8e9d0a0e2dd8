#include "checkup/exam/wrong_programs.h"

#include "checkup/exam/layout.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

using probing::Trait;

constexpr std::string_view oneClass = "class A() {}";
constexpr std::string_view strangers = "class A() {} class B() {}";
constexpr std::string_view parentAndChild = "class A() {} class B extends A() {}";
constexpr std::string_view siblings = "class A() {} class B extends A() {} class C extends A() {}";
constexpr std::string_view withMethod = "class A(x:int) { fun m:int(p:int) p; }";
constexpr std::string_view anObject = "var a:A = new A(1);";

// Each wrong kind of value, in a place where `$T` is the type that is wanted and `$V` the value.
std::vector<Breach> misfitsIn(const std::string& declarations,
                              const std::string& expression = "0") {
  struct Misfit {
    std::string_view confusion, classes, type, value;
  };
  constexpr Misfit misfits[] = {
      {"int-as-bool", "", "bool", "[7|true]"},
      {"null-as-int", "", "int", "[null|7]"},
      {"object-as-int", oneClass, "int", "[new A()|7]"},
      {"int-as-object", oneClass, "A", "[7|new A()]"},
      {"other-class", strangers, "A", "new [B|A]()"},
      {"other-class/parent", parentAndChild, "B", "new [A|B]()"},
      {"other-class/sibling", siblings, "B", "new [C|B]()"},
  };
  std::vector<Breach> breaches;
  for (const Misfit& misfit : misfits) {
    const auto filled = [&](const std::string& text) {
      return replaced(replaced(text, "$T", misfit.type), "$V", misfit.value);
    };
    breaches.push_back(
        {misfit.classes, filled(declarations), filled(expression), misfit.confusion});
  }
  return breaches;
}

Rule arithmetic(Topic topic) {
  const std::string op = " " + std::string(topic.id) + " ";
  return {topic,
          {{"", "", "[null|6]" + op + "2", "null-as-int"},
           {"", "", "6" + op + "[null|2]", "null-as-int"},
           {oneClass, "var a:[A = new A()|int = 2];", "a" + op + "a", "object-as-int"}}};
}

Rule logic(Topic topic) {
  const std::string op = " " + std::string(topic.id) + " ";
  return {topic,
          {{"", "", "[7|true]" + op + "true", "int-as-bool"},
           {"", "", "true" + op + "[7|true]", "int-as-bool"},
           {"", "", "[7" + op + "7|true]", "int-as-bool"}}};
}

// The expression has type int, which a checker must not take for bool.
Breach notBool(std::string_view classes, const std::string& declarations,
               const std::string& value) {
  return {classes, declarations + " var b:[bool|int] = " + value + ";", "0", "variable"};
}

// clang-format off
std::vector<Rule> rulesOfBasics() {
  constexpr Stage names = Stage::Names;
  constexpr Stage types = Stage::Types;
  return {
    {{"undeclared-variable", "a variable that is not declared", names, "IdNode"},
     {{"", "var y:int = 1;", "[x|y]"}, {"", "var x:int = [y|1]; var y:int = 2;"}}},
    {{"undeclared-function", "a call to a function that is not declared", names, "CallNode"},
     {{"", "fun g:int() 1;", "[f|g]()"}, {"", "fun f:int() [g()|1]; fun g:int() 2;"}}},
    {{"own-initialiser", "a variable in its own initialiser", names, "VarNode"},
     {{"", "var x:int = [x|1];", "0", "undeclared-variable"}}, "", Trait::HiddenInInitialiser},
    {{"out-of-scope", "a function's own names outside it", names, "FunNode"},
     {{"", "fun f:int(p:int) p;", "[p|1]", "undeclared-variable"},
      {"", "fun f:int() let var x:int = 1; in x;", "[x|1]", "undeclared-variable"}}},
    {{"duplicate-variable", "a variable whose name is taken", names, "VarNode"},
     {{"", "var x:int = 1; var [x|y]:int = 2;"}, {"", "fun f:int() 1; var [f|y]:int = 2;"},
      {"", "fun f:int(p:int) let var [p|q]:int = 1; in 2;"}}},
    {{"duplicate-function", "a function whose name is taken", names, "FunNode"},
     {{"", "fun f:int() 1; fun [f|g]:int() 2;"}, {"", "var x:int = 1; fun [x|g]:int() 2;"}}},
    {{"duplicate-parameter", "two parameters of one name", names, "FunNode"},
     {{"", "fun f:int(p:int, [p|q]:int) 1;"}}},

    {{"variable", "a variable with a value of the wrong type", types, "VarNode"},
     misfitsIn("var v:$T = $V;")},
    {{"argument", "an argument of the wrong type", types, "CallNode"}, [] {
       std::vector<Breach> breaches = misfitsIn("fun f:int(p:$T) 1;", "f($V)");
       breaches.push_back({"", "fun f:int(p:int, q:bool) 1;", "f(1, [7|true])", "int-as-bool"});
       return breaches;
     }()},
    {{"result", "a function with a result of the wrong type", types, "FunNode"},
     misfitsIn("fun f:$T() $V;")},
    {{"argument-count", "a call with the wrong number of arguments", types, "CallNode"},
     {{"", "fun f:int(p:int) 1;", "f([1, 2|1])"}, {"", "fun f:int(p:int) 1;", "f([|1])"}}},
    {{"not-callable", "a call to something that is not a function", types, "CallNode"},
     {{"", "var x:int = 1;", "[x()|x]"},
      {oneClass, "", "if [A()|new A()] == null then { 1 } else { 2 }"},
      {"class A(x:int) { fun m:int() [x()|x]; }"}}},
    {{"function-as-value", "a function where a number is wanted", types, "IdNode"},
     {{"", "fun f:int() 1; var x:int = [f|f()];", "0", "variable"}}},
    {{"condition", "an `if` whose condition is not a `bool`", types, "IfNode"},
     {{"", "", "if [7|true] then { 1 } else { 2 }", "int-as-bool"},
      {"", "", "if [null|true] then { 1 } else { 2 }", "null-as-int"}}},
    {{"branches", "an `if` whose branches do not fit together, or do not fit its place", types, "IfNode"},
     {{"", "", "if true then { 1 } else { [null|2] }", "null-as-int"},
      {"", "", "if true then { [null|1] } else { 2 }", "null-as-int"},
      notBool("", "", "if true then { true } else { 7 }"),
      notBool("", "", "if true then { 7 } else { true }"),
      {strangers, "var a:A = if true then { new A() } else { new [B|A]() };", "0", "other-class"},
      {parentAndChild, "var b:[B|A] = if true then { new B() } else { new A() };", "0", "variable"},
      {parentAndChild, "var b:[B|A] = if true then { new A() } else { new B() };", "0", "variable"},
      {siblings, "var b:[B|A] = if true then { new B() } else { new C() };", "0", "variable"},
      {strangers, "var b:[B|A] = if true then { null } else { new A() };", "0", "variable"}}},
    {{"==", "`==` on types that cannot be compared", types, "EqualNode"},
     {{"", "", "1 == [null|1]", "null-as-int"},
      {oneClass, "", "new A() == [1|new A()]", "int-as-object"},
      {strangers, "", "new A() == new [B|A]()", "other-class"},
      {siblings, "", "new B() == new [C|B]()", "other-class/sibling"}}},
    {{"functions-compared", "`==` on functions", types, "EqualNode"},
     {{"", "fun f:int() 1;", "[f == f|f() == f()]", "=="}}},
    arithmetic({"+", "`+` on something that is not a number", types, "PlusNode"}),
    arithmetic({"*", "`*` on something that is not a number", types, "TimesNode"}),
    arithmetic({"-", "`-` on something that is not a number", types, "MinusNode"}),
    arithmetic({"/", "`/` on something that is not a number", types, "DivNode"}),
    logic({"&&", "`&&` on something that is not a `bool`", types, "AndNode"}),
    logic({"||", "`||` on something that is not a `bool`", types, "OrNode"}),
    {{"!", "`!` on something that is not a `bool`", types, "NotNode"},
     {{"", "", "(![7|true])", "int-as-bool"}}},
    {{"type-of-+", "a sum where a `bool` is wanted", types, "PlusNode"}, {notBool("", "", "1 + 2")}},
    {{"type-of-*", "a product where a `bool` is wanted", types, "TimesNode"}, {notBool("", "", "1 * 2")}},
    {{"type-of--", "a difference where a `bool` is wanted", types, "MinusNode"}, {notBool("", "", "1 - 2")}},
    {{"type-of-/", "a quotient where a `bool` is wanted", types, "DivNode"}, {notBool("", "", "1 / 2")}},
    {{"type-of-print", "a printed number where a `bool` is wanted", types, "PrintNode"},
     {notBool("", "", "print(7)")}},
    {{"type-of-call", "a function's `int` result where a `bool` is wanted", types, "CallNode"},
     {notBool("", "fun f:int() 7;", "f()")}},
  };
}

std::vector<Rule> rulesOfObjects() {
  constexpr Stage names = Stage::Names;
  constexpr Stage types = Stage::Types;
  const std::string object(anObject);
  return {
    {{"duplicate-class", "a name that a class has already", names, "ClassNode"},
     {{"class A() {} class [A|B]() {}"}, {oneClass, "var [A|x]:int = 1;", "0", "duplicate-variable"}}},
    {{"duplicate-field", "two fields of one name", names, "ClassNode"},
     {{"class A(x:int, [x|y]:int) {}"}, {"class A(x:int) {} class B extends A(x:int, [x|y]:int) {}"}},
     "member-names"},
    {{"duplicate-method", "two methods of one name", names, "ClassNode"},
     {{"class A() { fun m:int() 1; fun [m|n]:int() 2; }"}, 
      {"class A() { fun m:int() 1; } class B extends A() { fun m:int() 2; fun [m|n]:int() 3; }"}},
     "member-names"},
    {{"field-and-method", "a field and a method of one name", names, "ClassNode"},
     {{"class A(x:int) { fun [x|m]:int() 1; }", "", "0", "duplicate-method"}}},
    {{"duplicate-method-parameter", "two parameters of one name in a method", names, "MethodNode"},
     {{"class A() { fun m:int(p:int, [p|q]:int) 1; }"},
      {"class A() { fun m:int(p:int) let var [p|q]:int = 1; in 2; }", "", "0", "duplicate-variable"}}},
    {{"undeclared-class", "`new` of something that is not a declared class", names, "NewNode"},
     {{oneClass, "", "new [B|A]() == null"}, {oneClass, "var v:int = 1;", "new [v|A]() == null"},
      {"class Z() {} class A() { fun m:bool() new [B|Z]() == null; } class B() {}"}}},
    {{"undeclared-receiver", "a method call on a name that is not declared", names, "ClassCallNode"},
     {{withMethod, object, "[b|a].m(1)"}}},
    {{"not-an-object", "a method call on something that is not an object", names, "ClassCallNode"},
     {{withMethod, object + " var n:int = 1;", "[n|a].m(1)"},
      {withMethod, object + " fun f:A() a;", "[f|a].m(1)"}, {withMethod, object, "[A|a].m(1)"}}},
    {{"unknown-method", "a call to a method that the class does not have", names, "ClassCallNode"},
     {{withMethod, object, "a.[n|m](1)"},
      {"class A() {} class B extends A() { fun m:int() 1; }", "var a:[A|B] = new B();", "a.m()"}}},
    {{"field-called", "a field called as a method", types, "ClassCallNode"},
     {{withMethod, object, "a.[x()|m(1)]"}}},
    {{"member-out-of-scope", "a class's members by bare name outside it", names, "ClassNode"},
     {{withMethod, "", "[x|1]", "undeclared-variable"}, {withMethod, "", "[m(1)|1]", "undeclared-function"}}},
    {{"later-method", "a call to a method that is declared further down", names, "ClassNode"},
     {{"class A() { fun m:int() [n()|1]; fun n:int() 2; }", "", "0", "undeclared-function"}}},
    {{"class-as-value", "a class as a value", types, "IdNode"},
     {{oneClass, "", "print([A|1])"}}, "not-a-value"},
    {{"method-as-value", "a method as a value", types, "IdNode"},
     {{"class A() { fun m:int() 1; fun n:bool() [m == m|true]; }", "", "0", "=="}},
     "not-a-value"},
    {{"method-result", "a method with a result of the wrong type", types, "MethodNode"},
     {{"class A() { fun m:bool() [7|true]; }", "", "0", "int-as-bool"},
      {"class A() { fun m:int() 1; fun n:int() [null|7]; }", "", "0", "null-as-int"},
      {"class A() {} class B() {} class C() { fun m:A() new [B|A](); }", "", "0", "other-class"}}},
    {{"method-argument", "a method call with an argument of the wrong type", types, "ClassCallNode"},
     {{withMethod, object, "a.m([null|7])", "null-as-int"},
      {"class A() { fun m:int(p:int, q:bool) 1; }", "var a:A = new A();", "a.m(1, [7|true])", "int-as-bool"}}},
    {{"method-argument-count", "a method call with the wrong number of arguments", types, "ClassCallNode"},
     {{withMethod, object, "a.m([1, 2|1])"}, {withMethod, object, "a.m([|1])"}}},
    {{"sibling-argument", "a wrong argument to a method of the same object", types, "CallNode"},
     {{"class A() { fun m:int(p:bool) 1; fun n:int() m([7|true]); }", "", "0", "argument"}}},
    {{"sibling-argument-count", "the wrong number of arguments to a method of the same object", types, "CallNode"},
     {{"class A() { fun m:int(p:int) 1; fun n:int() m([1, 2|1]); }", "", "0", "argument-count"}}},
    {{"new-argument", "`new` with an argument of the wrong type", types, "NewNode"},
     {{withMethod, "", "new A([null|7]) == null", "null-as-int"},
      {"class A(x:int, y:bool) {}", "", "new A(1, [7|true]) == null", "int-as-bool"},
      {"class A(x:bool) {} class B extends A(y:int) {}", "", "new B([7|true], 1) == null", "int-as-bool"},
      {"class A(x:int) {} class B extends A(x:bool) {}", "", "new B([7|true]) == null", "int-as-bool"}}},
    {{"new-argument-count", "`new` with the wrong number of arguments", types, "NewNode"},
     {{withMethod, "", "new A([1, 2|1]) == null"}, {withMethod, "", "new A([|1]) == null"},
      {"class A(x:int) {} class B extends A(y:int) {}", "", "new B([2|1, 2]) == null"}}},
    {{"type-of-method-call", "a method's `int` result where a `bool` is wanted", types, "ClassCallNode"},
     {notBool(withMethod, object, "a.m(1)")}},

    {{"undeclared-parent", "a parent that is not a class declared above", names, "ClassNode"},
     {{"class A() {} class B extends [C|A]() {}"}, {"class A() {} class B extends [C|A]() {} class C() {}"}}},
    {{"own-parent", "a class that extends itself", names, "ClassNode"},
     {{"class A() {} class B extends [B|A]() {}", "", "0", "undeclared-parent"}}},
    {{"field-over-method", "a field with the name of an inherited method", names, "ClassNode"},
     {{"class A() { fun m:int() 1; } class B extends A([m|x]:int) {}"}}, "member-kinds"},
    {{"method-over-field", "a method with the name of an inherited field", names, "ClassNode"},
     {{"class A(x:int) {} class B extends A() { fun [x|m]:int() 1; }"}}, "member-kinds"},
    {{"override-result", "an override with a wider result", types, "ClassNode"},
     {{"class A() { fun m:bool() true; } class B extends A() { fun m:[int|bool]() true; }", "", "0", "int-as-bool"},
      {R"(class A() { fun k:int() 1; fun m:bool() true; } class B extends A() {}
          class C extends B() { fun m:[int|bool]() true; })", "", "0", "int-as-bool"},
      {R"(class X() {} class Y extends X() {} class A() { fun m:Y() null; }
          class B extends A() { fun m:[X|Y]() null; })", "", "0", "other-class/parent"}},
     "overrides/methods", Trait::NarrowedResult},
    {{"override-parameter", "an override with a narrower parameter", types, "ClassNode"},
     {{"class A() { fun m:int(p:int) 1; } class B extends A() { fun m:int(p:[bool|int]) 2; }", "", "0", "int-as-bool"},
      {R"(class X() {} class Y extends X() {} class A() { fun m:int(p:int, q:X) 1; }
          class B extends A() { fun m:int(p:int, q:[Y|X]) 2; })", "", "0", "other-class/parent"}},
     "overrides/methods", Trait::WidenedParameter},
    {{"override-count", "an override with another number of parameters", types, "ClassNode"},
     {{"class A() { fun m:int() 1; } class B extends A() { fun m:int([p:int|]) 2; }"},
      {"class A() { fun m:int(p:int) 1; } class B extends A() { fun m:int([|p:int]) 2; }"}},
     "overrides/methods"},
    {{"field-widened", "an inherited field listed again with a wider type", types, "ClassNode"},
     {{"class A(x:bool) {} class B extends A(x:[int|bool]) {}", "", "0", "int-as-bool"},
      {"class A(w:int, x:bool) {} class B extends A() {} class C extends B(x:[int|bool]) {}", "", "0", "int-as-bool"}},
     "overrides"},

    {{"function-type", "a function that does not fit the function type", types, "ArrowTypeNode"},
     {{"", "fun f:int(p:[bool|int]) 1; var v:(int) -> int = f;", "0", "variable"},
      {"", "fun f:[int|bool]() true; var v:() -> bool = f;", "0", "variable"},
      {"", "fun f:int([|p:int]) 1; var v:(int) -> int = f;", "0", "variable"},
      {"", "fun f:int() 1; var v:() -> int = [1|f];", "0", "variable"}}},
    {{"value-argument", "wrong arguments in a call through a function value", types, "CallNode"},
     {{"", "fun f:int(g:(bool) -> int) g([7|true]);", "0", "argument"},
      {"", "fun f:int(g:(int) -> int) g([|1]);", "0", "argument-count"}}},
  };
}

}  // namespace

const std::vector<Rule>& rules() {
  static const std::vector<Rule> all = [] {
    std::vector<Rule> basics = rulesOfBasics();
    for (Rule& rule : rulesOfObjects()) basics.push_back(std::move(rule));
    return basics;
  }();
  return all;
}

const std::vector<Rule>& disputedRules() {
  static const std::vector<Rule> all = {
    {{"undeclared-type", "a type name that is never declared"},
     {{oneClass, "var a:[B|A] = null;"}, {oneClass, "fun f:int(p:[B|A]) 1;"}}},
    // The skeleton that the course hands out crashes on this itself.
    {{"no-let", "an undeclared name in a program that has no `let`"}, {{"", "", "[x|1]"}}},
    {{"references-ordered", "`<=` or `>=` on objects or `null`"},
     {{"", "", "[null >= null|true]"}, {oneClass, "var a:[A = new A()|int = 1];", "a <= a"}}},
  };
  return all;
}

const std::vector<Position>& positions() {
  constexpr Stage types = Stage::Types;
  using Takes = Position::Takes;
  static const std::vector<Position> all = {
    {{"in variable", "in a variable's initialiser", types, "VarNode"},
     "let $0 $1 var top:int = $2; in 0;", {"variable"}, Takes::AnyExpression},
    {{"in function", "in the body of a function", types, "FunNode"},
     "let $0 $1 fun outer:int() $2; in 0;", {"result"}, Takes::AnyExpression},
    {{"in function let", "in a function's own `let`", types, "FunNode"},
     "let $0 fun outer:int() let $1 var own:int = $2; in 0; in 0;", {"in variable", "variable"}, Takes::AnyError},
    {{"in nested function", "in a nested function", types, "FunNode"},
     "let $0 fun outer:int() let $1 fun inner:int() $2; in 0; in 0;",
     {"in function", "in function let", "result"}, Takes::AnyExpression},
    {{"in method", "in the body of a method", types, "MethodNode"},
     "let $0 class Host() { fun go:int() let $1 in $2; } in 0;", {"method-result"}, Takes::AnyExpression},
    {{"in method let", "in a method's own `let`", types, "MethodNode"},
     "let $0 class Host() { fun go:int() let $1 var own:int = $2; in 0; } in 0;",
     {"in variable", "variable", "in method"}, Takes::AnyError},
    {{"in method function", "in a function inside a method", types, "MethodNode"},
     "let $0 class Host() { fun go:int() let $1 fun inner:int() $2; in 0; } in 0;",
     {"in function", "result", "in method", "in method let"}, Takes::AnyExpression},
    {{"in subclass", "in the methods of a subclass", types, "ClassNode"},
     "let $0 class Base() {} class Host extends Base() { fun go:int() let $1 in $2; } in 0;",
     {"in method", "in method let", "method-result"}, Takes::AnyExpression},
    {{"in override", "in an overriding method", types, "ClassNode"},
     R"(let $0 class Base() { fun go:int() 0; }
        class Host extends Base() { fun go:int() let $1 in $2; } in 0;)",
     {"in method", "in method let", "in subclass", "method-result"}, Takes::AnyExpression},

    {{"in print", "inside `print`", types, "PrintNode"}, "let $0 $1 in print($2);"},
    {{"in condition", "in the condition of an `if`", types, "IfNode"},
     "let $0 $1 in if ($2) == 0 then { 1 } else { 2 };", {"condition", "==", "in =="}},
    {{"in branches", "in a branch of an `if`", types, "IfNode"}, "let $0 $1 in if true then { $2 } else { 2 };", {"branches"}},
    {{"in branches", "in a branch of an `if`", types, "IfNode"}, "let $0 $1 in if true then { 1 } else { $2 };", {"branches"}},
    {{"in argument", "in the arguments of a call", types, "CallNode"},
     "let $0 $1 fun take:int(u:int, w:int) 0; in take(1, $2);", {"argument"}},
    {{"in method-argument", "in the arguments of a method call", types, "ClassCallNode"},
     "let $0 class Host() { fun go:int(u:int) 0; } $1 var host:Host = new Host(); in host.go($2);",
     {"method-argument"}},
    {{"in new-argument", "in the arguments of `new`", types, "NewNode"},
     "let $0 class Host(u:int) {} $1 in new Host($2);", {"new-argument"}},
    {{"in <=", "in the operands of `<=`", types, "LessEqualNode"}, "let $0 $1 in ($2) <= 1;"},
    {{"in <=", "in the operands of `<=`", types, "LessEqualNode"}, "let $0 $1 in 1 <= ($2);"},
    {{"in >=", "in the operands of `>=`", types, "GreaterEqualNode"}, "let $0 $1 in ($2) >= 1;"},
    {{"in >=", "in the operands of `>=`", types, "GreaterEqualNode"}, "let $0 $1 in 1 >= ($2);"},
  };
  return all;
}
// clang-format on

const std::vector<Confusion>& confusions() {
  static const std::vector<Confusion> all = {
      {"int-as-bool", "an `int` wherever a `bool` is wanted"},
      {"null-as-int", "`null` wherever a number is wanted"},
      {"object-as-int", "an object wherever a number is wanted"},
      {"int-as-object", "a number wherever an object is wanted"},
      {"other-class", "an object of any class wherever one class is wanted"},
      {"other-class/parent", "an object of the parent class wherever a subclass is wanted"},
      {"other-class/sibling", "an object of one subclass wherever another is wanted"},
  };
  return all;
}

const std::vector<Family>& families() {
  static const std::vector<Family> all = {
      {"overrides", "overriding methods and fields of any type"},
      {"overrides/methods", "overriding methods of any type"},
      {"member-names", "two members of one name in a class"},
      {"member-kinds", "a field that overrides a method, or a method that overrides a field"},
      {"not-a-value", "a class or a method as a value"},
  };
  return all;
}

std::string programOf(const Breach& breach, std::string_view pattern, Twin twin) {
  std::string text = replaced(std::string(pattern), "$0", breach.classes);
  text = replaced(replaced(text, "$1", breach.declarations), "$2", breach.expression);
  const size_t open = text.find('[');
  const size_t close = text.find(']');
  const size_t bar = text.rfind('|', close);
  const std::string chosen = twin == Twin::Wrong ? text.substr(open + 1, bar - open - 1)
                                                 : text.substr(bar + 1, close - bar - 1);
  return laidOut(text.replace(open, close + 1 - open, chosen));
}

}  // namespace fool::cli::checkup
