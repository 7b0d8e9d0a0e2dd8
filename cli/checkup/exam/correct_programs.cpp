#include "checkup/exam/correct_programs.h"

namespace fool::cli::checkup {

// clang-format off
const std::vector<Feature>& features() {
  using enum probing::Trait;
  static const std::vector<Feature> all = {
    // The skeleton that the course hands out.
    {Print, {"print(print(7));"}},
    {Negative, {"print(-7);"}},
    {Boolean, {"print(true);", "print(false);"}},
    {Add, {"print(print(20 + 3) + (0 + (-5 + 0)));"}},
    {Multiply, {"print(print(6 * 7) * (1 * -2));", "print(5 * 0);"}},
    {Equal, {"print(print(4 == 4) == (2 == 3));", "print(print(3 == 2) == false);"}},
    {If, {"print(if true then { 3 } else { print(4) });",
          "print(100 + if false then { print(3) } else { if true then { 4 } else { 5 } });"}},
    {Variable, {"let var a:int = print(3); var b:bool = print(true); in print(5);"}},
    {VariableUse, {R"(let var a:int = 3; var b:bool = true; var c:int = print(a); var d:int = 9;
                      var e:bool = print(b); var f:int = print(d); in print(c);)"}},
    {BoolAsInt, {"let var a:int = print(true); var b:int = print(true + 2); in print(1 == true);"}},
    {MixedBranches, {R"(let var a:int = print(if true then { 5 } else { false });
                        in print(if true then { false } else { 5 });)"}},
    {Function, {"let var a:int = 3; fun f:int() print(1); var b:int = 4; in print(a + b);"}},
    {Call, {R"(let var a:int = 3; fun f:int() 5; fun g:bool() true; var b:int = print(f());
               var c:bool = print(g()); var d:int = print(100 + f()); in print(a + b);)"}},
    {Argument, {R"(let var a:int = 3; fun f:int(p:int) 5; var b:int = print(100 + f(print(8)));
                   in print(a + b);)"}},
    {Parameter, {R"(let fun f:int(p:int) p; fun g:bool(q:bool) q; var a:bool = print(g(true));
                    in print(f(f(8) + 1));)"}},
    {SeveralArguments, {R"(let var a:int = 3;
                           fun f:int(p:int, q:bool, r:int) if q then { print(p) } else { print(r) };
                           var b:int = f(7, true, 9); var c:int = print(100 + f(7, false, 9));
                           in print(a + b);)"}},
    {Local, {R"(let var a:int = 3;
                fun f:int(p:int) let var x:int = p + 1; var y:int = print(x * 10); in x + y;
                var b:int = print(100 + f(7)); var c:int = 6; var d:int = print(c); in print(a + b);)"}},
    {OuterVariable, {R"(let var a:int = 3; var b:int = 4;
                        fun f:int(p:int) let var x:int = print(b); in a; in print(f(8));)"}},
    {OuterCall, {R"(let var a:int = 3; fun f:int(p:int) a + p; fun g:int(q:int) f(10) + q;
                    fun h:int() g(200); in print(h());)"}},
    {Recursion, {R"(let var a:int = 1000;
                    fun f:int(n:int) if n == 0 then { a } else { f(n + -1) + n }; in print(f(3));)"}},
    {NestedFunction, {R"(let fun f:int(p:int) let var x:int = 20;
                           fun g:int(q:int) let var y:int = print(q); in x + p;
                           fun h:int() g(5); var z:int = 400; in h() + z;
                         var a:int = print(f(7)); in print(a);)"}},
    {FarVariable, {R"(let var a:int = 3; fun f:int(p:int) let fun g:int(q:int) let fun h:int()
                        let var x:int = print(a); var y:int = print(p); in q;
                      in h(); in g(9); in print(f(8));)"}},
    {FarCall, {R"(let var a:int = 3; fun k:int() a; fun f:int(p:int) let fun j:int() p;
                    fun g:int() let fun h:int() let var x:int = print(k()); in j();
                  in h(); in g(); in print(f(8));)"}},
    {Hiding, {R"(let var a:int = 3; var b:int = 4; fun k:int() a;
                 fun f:int(a:int) let var b:int = print(a + 10); var c:int = print(k()); in a + b;
                 fun g:int() let var f:int = 6; in f;
                 var c:int = print(f(200)); var d:int = print(g()); in print(a + b);)"}},
    {HiddenInInitialiser, {"let var b:int = 4; fun f:int() let var b:int = b + 10; in b; in print(f());"}},

    {Subtract, {"let var a:int = print(10 - 3); in print(3 - (10 - 0));"}},
    {Divide, {"let var a:int = print(21 / 4); var b:int = print(-7 / 2); in print(3 / 10);"}},
    {LessEqual, {R"(let var a:bool = print(print(2) <= 3); var b:bool = print(3 <= print(2));
                    var c:bool = print(-4 <= 2); var d:bool = print(false <= 3); in print(3 <= 3);)"}},
    {GreaterEqual, {R"(let var a:bool = print(print(2) >= 3); var b:bool = print(3 >= print(2));
                       var c:bool = print(2 >= -4); var d:bool = print(3 >= true); in print(3 >= 3);)"}},
    {And, {R"(let var a:bool = print(print(true) && true); var b:bool = print(true && false);
              var c:bool = print(false && true); var d:bool = print(false && false); in print(a);)"}},
    {Or, {R"(let var a:bool = print(true || true); var b:bool = print(true || false);
             var c:bool = print(print(false) || true); var d:bool = print(false || false); in print(d);)"}},
    {Not, {"let var a:bool = print(!true); var b:bool = print(!false); in print(!(!a));"}},
    {Grouping, {"let var a:int = print(2 + 3 * 4); in print(2 * 3 + 4 == 10);",
                R"(let var a:int = print(10 - 3 - 2); var b:int = print(10 - 3 + 2);
                   var c:int = print(24 / 4 * 2); var d:int = print(20 - 12 / 4);
                   in print(1 + 1 <= 3 && 5 >= 2 * 2);)"}},

    {Class, {"let class A() {} var a:int = 3; var b:int = 4; in print(a);"}},
    {Field, {"let class A(x:int, y:bool) {} var a:int = 3; in print(a);"}},
    {Method, {"let class A() { fun m:int() print(1); } var a:int = 3; in print(a);"}},
    {New, {R"(let class A() { fun m:int() 7; } var n:int = 3; var a:A = new A(); var k:int = 4;
              in print(n + k);)"}},
    {NewWithoutMethods, {"let class A() {} var n:int = 3; var a:A = new A(); in print(n);"}},
    {Null, {"let class A() {} var a:A = null; var n:int = 3; in print(n);"}},
    {MethodCall, {R"(let class A() { fun m:int() 7; } var n:int = 3; var a:A = new A();
                     var b:A = new A(); var k:int = print(100 + a.m()); var j:int = print(b.m());
                     in print(n + k);)"}},
    {NewWithField, {R"(let class A(x:int) { fun m:int() 7; } var a:A = new A(print(50));
                       var b:A = new A(60); var n:int = print(a.m()); in print(b.m() + n);)"}},
    {FieldUse, {R"(let class A(x:int) { fun m:int() x; } var a:A = new A(50); var b:A = new A(60);
                   var n:int = print(b.m()); in print(a.m());)"}},
    {SeveralFields, {R"(let class A(x:int, y:bool, z:int) {
                          fun m:int() if print(y) then { print(x) } else { print(z) }; }
                        var a:A = new A(50, true, 70); var b:A = new A(60, false, 80);
                        var n:int = a.m(); in b.m();)"}},
    {SeveralMethods, {R"(let class A() { fun m:int() 7; fun n:bool() true; fun o:int() 9; }
                         var a:A = new A(); var x:int = print(a.o()); var y:bool = print(a.n());
                         in print(a.m());)"}},
    {SeveralClasses, {R"(let class A(x:int) { fun m:int() x; fun n:int() 7; } class B() {}
                         class C(y:int, z:int) { fun n:int() z; fun m:int() y; }
                         var c:C = new C(60, 70); var a:A = new A(50); var b:B = new B();
                         var i:int = print(a.m()); var j:int = print(a.n());
                         var k:int = print(c.n()); in print(c.m());)"}},
    {MethodArgument, {R"(let class A(x:int) { fun m:int(p:int) x + p; } var a:A = new A(50);
                         var n:int = print(100 + a.m(a.m(3))); var k:int = print(a.m(true));
                         in print(n);)"}},
    {MethodArguments, {R"(let class A() {
                            fun m:int(p:int, q:bool, r:int) if q then { print(p) } else { print(r) }; }
                          var a:A = new A(); var n:int = a.m(7, true, 9);
                          var k:int = print(100 + a.m(7, false, 9)); in print(n);)"}},
    {MethodLocal, {R"(let class A(x:int) {
                        fun m:int(p:int) let var u:int = p + 1; var v:int = print(u * 10); in u + (v + x);
                        fun n:int() let var w:int = 6; in w; }
                      var a:A = new A(500); var i:int = print(100 + a.m(7)); var j:int = print(a.n());
                      in print(i);)"}},
    {FunctionInMethod, {R"(let class A(x:int) { fun m:int(p:int) let var u:int = 20;
                             fun f:int(q:int) let var v:int = print(x); var w:int = print(p); in u + q;
                           in f(3); } var a:A = new A(50); in print(a.m(7));)"}},
    {ObjectEqual, {R"(let class A() {} var a:A = new A(); var b:A = new A(); var c:A = a;
                      var same:bool = print(a == c); in print(a == b);)"}},
    {NullEqual, {R"(let class A() {} var a:A = new A(); var b:A = null; var x:bool = print(a == null);
                    var y:bool = print(null == b); in print(a == b);)"}},
    {ObjectBranches, {R"(let class A(x:int) { fun m:int() x; }
                         var a:A = if false then { new A(50) } else { new A(60) }; in print(a.m());)"}},
    {NullBranch, {R"(let class A() { fun m:int() 7; } var a:A = if true then { new A() } else { null };
                     var b:A = if false then { null } else { a }; in print(b.m());)"}},
    {TwoNulls, {"print(null == null);",
                "let class A() {} var a:A = if true then { null } else { null }; in print(1);"}},
    {ObjectParameter, {R"(let class A(x:int) { fun m:int() x; } class B() { fun n:int(q:A) q.m(); }
                          fun f:int(p:A, r:A) p.m(); var b:B = new B();
                          var k:int = print(b.n(new A(60))); in print(f(new A(50), null));)"}},
    {ObjectResult, {R"(let class A(x:int) { fun m:int() x; } class B() { fun n:A(q:A) q; }
                       fun f:A(p:A) p; fun g:A() null; var b:B = new B();
                       var a:A = b.n(f(new A(50))); in print(a.m());)"}},
    {ObjectField, {R"(let class A(x:int) { fun m:int() x; } class B(y:A) { fun n:A() y; }
                      var a:A = new A(50); var b:B = new B(a); var c:B = new B(null);
                      var d:A = b.n(); in print(d.m());)"}},
    {OuterReceiver, {R"(let class A(x:int) { fun m:int() x; } var a:A = new A(50);
                        fun f:int(p:A) let fun g:int() let var n:int = print(a.m()); in p.m(); in g();
                        fun h:int() a.m(); var k:int = print(h()); in print(f(new A(60)));)"}},
    {FieldReceiver, {R"(let class A(x:int) { fun m:int() x; } class B(y:A) { fun n:int() y.m(); }
                        var a:A = new A(50); var b:B = new B(a); in print(b.n());)"}},
    {NewInFunction, {R"(let class A(x:int) { fun m:int() x; }
                        fun f:A(p:int) let var n:int = 3; fun g:A() new A(p); in g();
                        var a:A = f(50); in print(a.m());)",
                     R"(let class A(x:int) { fun m:int() x; } class B(y:int) { fun n:A() new A(y); }
                        var b:B = new B(50); var a:A = b.n(); in print(a.m());)"}},
    {NestedNew, {R"(let class A(x:int) { fun m:int() x; }
                    class B(y:int, z:A, w:int) { fun n:int() print(y) + w; fun o:A() z; }
                    var b:B = new B(60, new A(50), 700); var a:A = b.o(); var k:int = print(b.n());
                    in print(a.m());)"}},
    {SiblingCall, {R"(let class A(x:int) { fun m:int() x; fun n:int(p:int, q:int) x + p;
                        fun o:int() let var u:int = print(m()); in n(3, 4) + u;
                        fun r:int() let fun f:int() n(5, 6); in f(); }
                      var a:A = new A(50); var k:int = print(a.o()); in print(a.r());)"}},
    {RecursiveMethod, {R"(let class A(x:int) {
                            fun m:int(n:int) if n == 0 then { x } else { m(n + -1) + n }; }
                          var a:A = new A(50); in print(a.m(3));)"}},
    {OwnClassType, {R"(let class A(x:int, next:A) { fun m:int() x; fun rest:A(p:A) next; }
                       var a:A = new A(50, null); var b:A = new A(60, a); var c:A = b.rest(b);
                       in print(c.m());)"}},
    {NewOwnClass, {R"(let class A(x:int) { fun twin:A() new A(x + 1); fun m:int() x; }
                      var a:A = new A(50); var b:A = a.twin(); in print(b.m());)"}},
    {OwnClassCall, {R"(let class A(x:int, next:A) { fun m:int() x; fun n:int(p:A) p.m();
                         fun sum:int() if next == null then { x } else { x + next.sum() }; }
                       var a:A = new A(50, null); var b:A = new A(600, a);
                       var k:int = print(b.n(a)); in print(b.sum());)"}},
    {LaterClassType, {R"(let class A(b:B) { fun m:B() b; } class B() { fun n:int() 7; }
                         var c:B = new B(); var a:A = new A(c); var d:B = a.m(); in print(d.n());)"}},

    {Extends, {R"(let class A() {} class B extends A(x:int) { fun m:int() x; } var b:B = new B(50);
                  in print(b.m());)"}},
    {Subtype, {"let class A() {} class B extends A() {} fun f:A(b:B) b; in print(1);",
               R"(let class A() {} class B extends A() {} class C(x:A) { fun m:A(p:A) new B(); }
                  fun f:A(q:A) new B(); var b:B = new B(); var c:C = new C(b); var a:A = c.m(b);
                  var d:A = f(b); in print(1);)"}},
    {InheritedMethod, {"let class A() { fun m:int() 7; } class B extends A() {} fun f:int(b:B) b.m(); in print(1);",
                       R"(let class A() { fun m:int() 7; fun n:int() 8; } class B extends A() {}
                          var b:B = new B(); var k:int = print(b.n()); in print(b.m());)",
                       R"(let class Z() { fun z:int() 5; } class A() { fun m:int() 7; }
                          class Y() { fun y:int() 6; } class B extends A() {} var b:B = new B();
                          in print(b.m());)"}},
    {InheritedField, {"let class A(x:int) {} class B extends A() { fun m:int() x; } in print(1);",
                      R"(let class A(x:int, y:int) {} class B extends A() { fun m:int() print(x) + y; }
                         var b:B = new B(50, 600); in print(b.m());)"}},
    {AddedMethod, {R"(let class A() { fun m:int() 7; } class B extends A() { fun n:int() 8; fun o:int() 9; }
                      class C extends A() { fun r:int() m() + 10; }
                      var a:A = new A(); var b:B = new B(); var c:C = new C(); var i:int = print(b.m());
                      var j:int = print(b.n()); var k:int = print(b.o()); var l:int = print(c.r());
                      in print(a.m());)"}},
    {AddedField, {R"(let class A(x:int) { fun m:int() x; }
                     class B extends A(y:bool, z:int) { fun n:int() if y then { z } else { x }; }
                     class C extends A(w:int) { fun o:int() w; }
                     var a:A = new A(40); var b:B = new B(50, true, 60); var c:C = new C(70, 80);
                     var i:int = print(b.m()); var j:int = print(b.n()); var k:int = print(c.o());
                     in print(a.m());)"}},
    {Override, {R"(let class A() { fun m:int() 1; fun n:int(p:int) 2; fun o:int() n(0) + 30; }
                   class B extends A() { fun n:int(p:int) p + 5; fun r:int() 8; }
                   var a:A = new A(); var b:B = new B(); var c:A = b; var h:int = print(a.n(0));
                   var i:int = print(c.n(1)); var j:int = print(c.m()); var k:int = print(b.r());
                   in print(c.o());)",
                R"(let class A() { fun m:int() 1; fun n:int() 2; }
                   class B extends A() { fun r:int() 3; fun n:int() 4; fun m:int() 5; fun s:int() 6; }
                   var b:B = new B(); var a:A = b; var i:int = print(a.m()); var j:int = print(a.n());
                   var k:int = print(b.r()); in print(b.s());)"}},
    {NarrowedResult, {R"(let class X() {} class Y extends X() {} class A() { fun m:int() 7; fun n:X() null; }
                         class B extends A() { fun m:bool() true; fun n:Y() null; }
                         var b:B = new B(); var y:Y = b.n(); var t:bool = b.m(); in print(t);)"}},
    {WidenedParameter, {R"(let class X() {} class Y extends X() {}
                           class A() { fun m:int(p:bool) 7; fun n:int(q:Y) 8; }
                           class B extends A() { fun m:int(p:int) p; fun n:int(q:X) 9; }
                           var b:B = new B(); var k:int = print(b.n(new X())); in print(b.m(5));)"}},
    {NarrowedField, {R"(let class A(x:int, y:int) { fun m:int() print(x) + y; }
                        class B extends A(y:bool, z:int) { fun n:bool() y; fun o:int() z; }
                        var a:A = new A(30, 40); var b:B = new B(50, true, 70); var i:int = print(b.m());
                        var j:bool = print(b.n()); var k:int = print(b.o()); in print(a.m());)",
                     R"(let class X() {} class Y extends X() { fun k:int() 7; } class A(x:X) {}
                        class B extends A(x:Y) { fun m:int() x.k(); }
                        var y:Y = new Y(); var b:B = new B(y); in print(b.m());)"}},
    {Grandchild, {R"(let class A(x:int) { fun m:int() x; fun n:int() 1; }
                     class B extends A(y:int) { fun o:int() y; }
                     class C extends B(z:int) { fun n:int() z; fun r:int() x; }
                     var c:C = new C(50, 60, 70); var b:B = c; var i:int = print(c.m());
                     var j:int = print(b.n()); var k:int = print(b.o()); in print(c.r());)"}},
    {AddedBelowOverride, {R"(let class A() { fun m:int() 1; } class B extends A() { fun m:int() 2; }
                             class C extends B() { fun n:int() 3; }
                             var c:C = new C(); var k:int = print(c.m()); in print(c.n());)"}},
    {FarSubtype, {R"(let class A() { fun m:int() 7; } class B extends A() {} class C extends B() {}
                     class D extends C() {} var a:A = new C(); var b:A = new D(); in print(b.m());)"}},
    {SubtypeEqual, {R"(let class A() {} class B extends A() {} var b:B = new B(); var a:A = b;
                       var x:bool = print(a == b); in print(b == new A());)"}},
    {SubtypeBranches, {R"(let class A() { fun m:int() 7; } class B extends A() {}
                          var a:A = if true then { new B() } else { new A() };
                          var b:A = if true then { a } else { new B() }; in print(b.m());)"}},
    {SubtypeInOwnClass, {R"(let class A() { fun m:int() 7; } class B extends A() { fun up:A() new B(); }
                            var b:B = new B(); var a:A = b.up(); in print(a.m());)"}},

    {CousinBranches, {R"(let class A() { fun m:int() 7; } class B extends A() {} class C extends A() {}
                         var a:A = if false then { new B() } else { new C() }; in print(a.m());)"}},
    {FarCousinBranches, {R"(let class R() {} class A extends R() { fun m:int() 7; } class B extends A() {}
                            class C extends A() {} class D extends C() {}
                            var a:A = if true then { new B() } else { new D() };
                            var b:A = if true then { new D() } else { new B() }; in print(b.m());)"}},

    {FunctionType, {"let fun f:int(g:(int, bool) -> int) 1; var a:int = 3; in print(a);"}},
    {FunctionValue, {R"(let fun k:int() 5; fun f:int(g:() -> int, p:int) p; var a:int = 3;
                        var b:int = print(100 + f(k, 8)); in print(a + b);)"}},
    {ValueCall, {R"(let fun apply:int(q:int, g:(int, int) -> int) g(q, 4);
                    fun pass:int(h:(int, int) -> int) let fun inner:int() apply(h(1, 2), h); in inner();
                    fun f:int(p:int) let fun add:int(x:int, y:int) x + p; in pass(add);
                    in print(f(50));)"}},
    {FunctionVariable, {R"(let var a:int = 3; fun k:int(x:int) x + a; var v:(int) -> int = k;
                           fun f:int() let var w:(int) -> int = v; var n:int = 20; in w(n);
                           var b:int = print(100 + f()); in print(v(b));)"}},
    {FunctionSubtype, {R"(let fun k:bool(x:int) x == 1; fun f:int(g:(bool) -> int) g(true);
                          in print(f(k));)"}},
    {FunctionInClass, {R"(let class A(x:int) { fun m:int(g:(int) -> int, p:int) g(x) + p;
                            fun n:int() let fun j:int(y:int) y + x; in m(j, 3); }
                          fun k:int(z:int) z * 2; var a:A = new A(50);
                          var i:int = print(100 + a.m(k, 4)); in print(a.n() + i);)"}},
    {FunctionBranches, {R"(let fun j:int() 5; fun k:int() 6;
                           var v:() -> int = if false then { j } else { k }; in print(v());)"}},
    {FunctionJoin, {R"(let fun j:int(x:int) 5; fun k:bool(y:bool) y;
                       var v:(bool) -> int = if false then { j } else { k }; in print(v(true));)"}},

    {ShortCircuit, {"let var a:bool = print(false && print(true)); in print(true || print(false));"}},
    {OperandOrder, {R"(let var a:int = print(1) + print(2); var b:int = print(3) * print(4);
                       var c:bool = print(5) == print(6); var d:int = print(7) - print(8);
                       var e:int = print(9) / print(10); var f:bool = print(11) <= print(12);
                       in print(13) >= print(14);)"}},
    {ArgumentOrder, {"let fun f:int(p:int, q:int) 0; in f(print(1), print(2));",
                     R"(let class A(x:int, y:int) { fun m:int(p:int, q:int) 0; }
                        var a:A = new A(print(1), print(2)); in a.m(print(3), print(4));)"}},
    {PrintedReference, {"let class A(x:int) {} var a:A = print(null); in print(new A(1));"}},
  };
  return all;
}
// clang-format on

}  // namespace fool::cli::checkup
