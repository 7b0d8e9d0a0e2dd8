#include "tools/recovery/habit_table.h"

namespace fool {
namespace {

using T = TokenKind;
using namespace in;

constexpr Habit::Cure keep = Habit::Cure::None;
constexpr Habit::Cure drop = Habit::Cure::Sure;
constexpr Habit::Cure swap = Habit::Cure::Sure;
constexpr Habit::Cure guess = Habit::Cure::Guess;
constexpr Habit::Cure guessAll = Habit::Cure::GuessAll;

constexpr LanguageSet typeFirst = fool17 | fool18 | anyJava;
constexpr LanguageSet imperative = fool18 | miniJava;
constexpr LanguageSet functional = fool17 | lcmc;

constexpr std::string_view lacks = "$L has no `$1`";
constexpr std::string_view lacksSecond = "$L has no `$2`";
constexpr std::string_view noLoops = "$L has no loops";
constexpr std::string_view recurse = "write a function that calls itself";
constexpr std::string_view noModifiers = "$L has no modifiers such as `$1`";
constexpr std::string_view removeIt = "remove it";
constexpr std::string_view typeComesFirst = "in $L, a declaration starts with its type";
constexpr std::string_view nameComesFirst = "in $L, a type follows the name and a colon";
constexpr std::string_view resultFirst = "in $L, a function's result type precedes its parameters";
constexpr std::string_view fieldsInHeader = "in $L, a class's body holds only methods";
constexpr std::string_view noGlobals = "$L has no global variables";
constexpr std::string_view passIt = "declare `$2` in `main`, and pass it to what needs it";
constexpr std::string_view beyond = "`$1` is$O";
constexpr std::string_view beyondSecond = "`$2` is$O";
constexpr std::string_view countingLoop = "write `int i = 0; while (i < n) { ...; i = i + 1; }`";
constexpr std::string_view onlyInt = "the only numbers are `int`";
constexpr std::string_view noThrowing = "test for the bad case with `if`";
constexpr std::string_view noBits = "for bits, use `*`, `/` and `%`";
constexpr std::string_view byPosition = "in $L, arguments have no names";
constexpr std::string_view valueAlone =
    "give the values alone, in the order of their declaration; to compare, write `==`";
constexpr std::string_view declaredLate = "declarations come before `in`";
constexpr std::string_view moveIt = "move this into the `let`; after `in` there is one expression";
constexpr std::string_view oneFile = "remove it: a program is one file";

// clang-format off
constexpr Habit sure[] = {
    {fool17, "extends", "in $L, inheritance is spelt `implements`", "write `implements`", swap, {T::Implements}},
    {fool18 | lcmc | miniJava, "implements", "in $L, inheritance is spelt `extends`", "write `extends`", swap, {T::Extends}},
    {functional, "return", lacks, "a function's body is an expression, whose value is the result: remove `return`", drop},
    {anyJava, "then", lacks, "write `if (condition) { ... } else { ... }`", drop},

    {miniJava, "for (", "$L has no `for` loop", countingLoop},
    {miniJava, "do {", "$L has no `do` loop", "write `while (condition) { ... }`"},
    {anyFool, "for", noLoops, recurse},
    {anyFool, "while", noLoops, recurse},
    {anyFool, "do {", noLoops, recurse},
    {allButAppel, "switch (", lacks, "write an `if` for each case"},
    {anyJava, "elif", lacks, "write `else if`"},
    {anyFool, "elif", lacks, "write `else { if ... }`"},
    {miniJava, "?", "$L has no `? :`", "write an `if` statement that assigns a variable"},
    {anyFool, "?", "$L has no `? :`", "write `if condition then { a } else { b }`"},
    {allButAppel, "try {", "$L has no exceptions", noThrowing},
    {allButAppel, "instanceof", lacks, "give the classes a method that tells them apart"},
    {allButAppel, "interface ID", "$L has no interfaces", "write `class $2`, with methods for subclasses to override"},
    {allButAppel, "import ID", lacks, oneFile},
    {allButAppel, "package ID", lacks, oneFile},
    {allButAppel, "public", noModifiers, removeIt, drop},
    {allButAppel, "private", noModifiers, removeIt, drop},
    {allButAppel, "protected", noModifiers, removeIt, drop},
    {allButAppel, "static", noModifiers, removeIt, drop},
    {allButAppel, "final TYPE ID", noModifiers, removeIt, drop},
    {allButAppel, "abstract", noModifiers, removeIt, drop},

    {fool18, "new ID ( ID ^=", "in $L, `new` takes no arguments", "write `new $2()`, then assign the fields whose initial values do not suit"},
    {any, "ID ( @ID ^:", byPosition, "give the values alone, in the order of their declaration", guessAll, {}, "`)`"},
    {any, ", @ID ^:", byPosition, "give the values alone, in the order of their declaration", guessAll, {}, "`)`"},
    {any, "ID ( @ID ^=", byPosition, valueAlone, guessAll, {}, "`)`"},
    {any, ", @ID ^=", byPosition, valueAlone, guessAll, {}, "`)`"},

    {allButAppel, "&", lacks, "write `&&`", swap, {T::And}},
    {allButAppel, "|", lacks, "write `||`", swap, {T::Or}},
    {any, "===", lacks, "write `==`", swap, {T::Equal}},
    {any, ":=", lacks, "write `=`", swap, {T::Assign}},
    {miniJava, "<>", lacks, "write `!=`", swap, {T::NotEqual}},
    {anyFool, "<>", lacks, "write `!(a == b)`", swap, {T::Equal}},
    {lcmc | anyJava, "=<", lacks, "write `<=`", swap, {T::LessEqual}},
    {anyJava, "=>", lacks, "write `>=`", swap, {T::GreaterEqual}},
    {lcmc, "=>", lacks, "write `->`", swap, {T::Arrow}, "`->`"},
    {lcmc, "=>", lacks, "write `>=`", swap, {T::GreaterEqual}},
    {imperative, "ID ++", lacksSecond, "write `$1 = $1 + 1`"},
    {imperative, "++ ID", lacks, "write `$2 = $2 + 1`"},
    {imperative, "ID --", lacksSecond, "write `$1 = $1 - 1`"},
    {imperative, "ID +=", lacksSecond, "write `$1 = $1 + ...`"},
    {imperative, "ID -=", lacksSecond, "write `$1 = $1 - ...`"},
    {imperative, "ID *=", lacksSecond, "write `$1 = $1 * ...`"},
    {imperative, "ID /=", lacksSecond, "write `$1 = $1 / ...`"},
    {imperative, "++", lacks, "write `x = x + 1`"},
    {imperative, "+=", lacks, "write `x = x + ...`"},
    {functional, "ID ++", lacksSecond, "variables never change; the next number is `$1 + 1`"},
    {functional, "ID +=", lacksSecond, "variables never change; the sum is `$1 + ...`"},

    {typeFirst, "var ID : TYPE", typeComesFirst, "write `$4 $2 = ...;`"},
    {typeFirst, "fun ID : TYPE", typeComesFirst, "write `$4 $2(int a, ...)`"},
    {lcmc, "var TYPE ID =", nameComesFirst, "write `var $3:$2 = ...;`"},
    {lcmc, "fun TYPE ID ( TYPE", nameComesFirst, "write `fun $3:$2 (a:int, ...) ...;`"},
    {lcmc, "Type ^ID", nameComesFirst, "write `$2:$1`", guessAll, {T::Identifier, T::Colon, T::Int}, "`:`"},
    {lcmc, "^Type ID", nameComesFirst, "write `$2:$1`", guessAll, {T::Identifier, T::Colon, T::Int}, "a name"},
    {lcmc, "fun ID ^(...) : TYPE", resultFirst, "write `fun $2:$5 (a:int, ...) ...;`"},
    {lcmc, "fun ID ^(...) -> TYPE", resultFirst, "write `fun $2:$5 (a:int, ...) ...;`"},
    {functional, "^=", "in $L, a function's body follows its parameters with no `=`", removeIt, drop, {}, "a function body"},
    {functional, "^; }", "in $L, a branch is an expression, with no `;`", removeIt, drop, {}, "`}`"},
    {functional, "; @^print (", "a program is one expression, and the `;` before this ends it", "to print several times, join them: `print(a) + print(b);`", keep, {}, "the end of the file"},
    {lcmc, "} @^;", "in $L, no `;` follows a class", removeIt, drop, {}, "`in`"},
    {lcmc, "in @^var", declaredLate, moveIt},
    {lcmc, "in @^fun", declaredLate, moveIt},
    {functional, "^{", "in $L, a function's body has no braces", "write the expression alone, then `;`", keep, {}, "a function body"},
    {fool18, "^{", "in $L, a function's body has no braces", "write `int f(int x) statements return result;`", keep, {}, "a function body"},
    {functional, "let ^in", "a `let` cannot be empty", "declare something, or leave out `let` and `in`", guessAll},
    {fool17 | fool18, "let ^class", "in $L, classes stand before `let`", "write `class ... { ... }; let ... in ...;`"},
    {miniJava, "TYPE ID ^=", "in $L, a field has no initialiser", "write `$1 $2;`, and `this.$2 = ...;` in the constructor", keep, {}, "`;`"},
    {miniJava, "TYPE ID ^[ ]", "in $L, the brackets are part of the type", "write `$1[] $2`"},
    {miniJava, "] [ ^]", "in $L, the size of a new array comes last", "write `new int[][n]` for n arrays of integers"},
    {fool18, "{ ^return", "in $L, `return` can only end a function", "write `return if condition then { a } else { b }`"},
    {imperative, "= ID ^=", "an assignment has no value, so it cannot be chained", "write one assignment for each variable; to compare, write `==`"},
    {miniJava, "= ( ID ) ^ID", "$L has no casts", "give the parent class the method that is needed, and override it"},
    {miniJava, "ID . length", "in $L, `length` is not a field", "write `length($1)`"},

    {appel, "import ID", beyond, "remove it: there is no library, and a program is one file"},
    {appel, "import static", beyond, "remove it: there is no library, and a program is one file"},
    {appel, "package ID", beyond, oneFile},
    {appel, "for (", beyond, countingLoop},
    {appel, "do {", beyond, "write `while (condition) { ... }`"},
    {appel, "switch (", beyond, "write an `if` for each case"},
    {appel, "break", beyond, "put the reason to stop in the loop's condition, or `return`"},
    {appel, "continue", beyond, "put the rest of the loop's body in an `if`"},
    {appel, "try", "exceptions are$O", noThrowing},
    {appel, "catch (", "exceptions are$O", noThrowing},
    {appel, "finally {", "exceptions are$O", noThrowing},
    {appel, "throw", "exceptions are$O", noThrowing},
    {appel, "throws ID", "exceptions are$O", noThrowing, guessAll},
    {appel, "interface ID", "interfaces are$O", "write `class $2`, with methods for subclasses to override"},
    {appel, "implements ID", "interfaces are$O", "make `$2` a class, and write `extends`", guessAll},
    {appel, "enum ID", beyond, "number the cases, and use `int`"},
    {appel, "instanceof", beyond, "give the classes a method that tells them apart"},
    {appel, "static", "`static` is$O, except on `main`", "remove it, and reach the member through an object", guess},
    {appel, "final", beyond, removeIt, drop},
    {appel, "abstract", beyond, "remove it, and give each method a body", guess},
    {appel, "@ ID", "annotations are$O", removeIt, guessAll},
    {appel, "long", beyond, onlyInt, swap, {T::Identifier}},
    {appel, "short", beyond, onlyInt, swap, {T::Identifier}},
    {appel, "byte", beyond, onlyInt, swap, {T::Identifier}},
    {appel, "char", beyond, onlyInt, swap, {T::Identifier}},
    {appel, "float", beyond, onlyInt, swap, {T::Identifier}},
    {appel, "double", beyond, onlyInt, swap, {T::Identifier}},
    {appel, "?", "`? :` is$O", "write an `if` statement that assigns a variable"},
    {appel, "ID ++", beyondSecond, "write `$1 = $1 + 1`"},
    {appel, "ID --", beyondSecond, "write `$1 = $1 - 1`"},
    {appel, "++", beyond, "write `x = x + 1`"},
    {appel, "--", beyond, "write `x = x - 1`"},
    {appel, "+=", beyond, "write `x = x + ...`"},
    {appel, "-=", beyond, "write `x = x - ...`"},
    {appel, "*=", beyond, "write `x = x * ...`"},
    {appel, "/=", beyond, "write `x = x / ...`"},
    {appel, "%=", beyond, "write `x = x % ...`"},
    {appel, "&", beyond, "write `&&`; for bits, use `*`, `/` and `%`"},
    {appel, "|", beyond, "write `||`; for bits, use `*`, `/` and `%`"},
    {appel, "^^", beyond, "write `!=`; for bits, use `*`, `/` and `%`"},
    {appel, "<<", beyond, noBits},
    {appel, ">>", beyond, noBits},
    {appel, "->", "lambdas are$O", "pass an object that has the method"},
    {appel, "~", beyond, "write `-1 - x` for `~x`"},
    {appel, "System . out . println", "printing an empty line is$O", "print one `int`", keep, {}, "a statement"},
    {appel, "System . ID . ID", "`System.$3.$5` is$O", "write `System.out.println`, with one `int`", keep, {}, "a statement"},
    {appel, "System . ID", "`System.$3` is$O", "all that there is of `System` is `System.out.println`", keep, {}, "a statement"},
    {appel, "^class ID", "nested classes are$O", "move `$2` out of the class around it", keep, {}, "a type"},
    {appel, "TYPE ID ^[ ]", "brackets after a name are$O", "write `$1[] $2`"},
    {appel, "= ID ^=", "an assignment as a value is$O", "write one assignment for each variable; to compare, write `==`"},
    {appel, "= {", "array literals are$O", "write `new int[n]`, then assign the elements"},
    {appel, "] ^{", "array literals are$O", "write `new int[n]`, then assign the elements"},
};

constexpr Habit likely[] = {
    {any, "and", lacks, "write `&&`", swap, {T::And}},
    {any, "or", lacks, "write `||`", swap, {T::Or}},
    {functional | anyJava, "not", lacks, "write `!`", swap, {T::Bang}},
    {lcmc, "def", lacks, "write `fun`", swap, {T::Fun}},
    {lcmc, "function", lacks, "write `fun`", swap, {T::Fun}},
    {lcmc, "const ID", lacks, "write `var`: variables never change", swap, {T::Var}},
    {typeFirst, "def TYPE ID", typeComesFirst, "remove `$1`", drop},
    {typeFirst, "fun TYPE ID", typeComesFirst, "remove `$1`", drop},
    {typeFirst, "var TYPE ID", typeComesFirst, "remove `$1`", drop},
    {any, "override", "$L has no `override`", "remove it: a method overrides the one of its name", drop},
    {allButAppel, "^-> ID", "in $L, a `.` reaches into an object", "write `.$2`", swap, {T::Dot}},
    {appel, "RESERVED", beyond, ""},
    {appel, "^class ID", "nested classes are$O", "move `$2` out of the class around it", keep, {}, "`}`"},
    {fool17, "; class", "in $L, only the last class is followed by `;`", "remove this `;`", drop},

    {lcmc, "TYPE ID (", nameComesFirst, "write `fun $2:$1 (a:int, ...) ...;`"},
    {lcmc, "TYPE ID =", nameComesFirst, "write `var $2:$1 = ...;`"},
    {typeFirst, "ID : TYPE", typeComesFirst, "write `$3 $1`"},
    {lcmc, "var ID : TYPE", fieldsInHeader, "list fields after the class's name: `class C ($2:$4) { ... }`", keep, {}, "`}`"},
    {fool17, "TYPE ID ^;", fieldsInHeader, "list fields after the class's name: `class C ($1 $2) { ... }`", keep, {}, "`(`"},
    {fool18, "TYPE ID ^=", fieldsInHeader, "list fields after the class's name: `class C ($1 $2 = ...) { ... }`", keep, {}, "`(`"},
    {miniJava, "TYPE ID ^=", noGlobals, passIt, keep, {}, "`(`"},
    {miniJava, "TYPE ID ^;", noGlobals, passIt, keep, {}, "`(`"},
    {miniJava, "= {", "$L has no array literals", "write `new int[n]`, then assign the elements"},
    {anyJava, "^if", "in $L, `if` is a statement and has no value", "assign a variable in each branch", keep, {}, "an expression"},
    {anyFool, "^let", "a `let` can only start a program or a function's body", "move the declarations there, or into a function of their own", keep, {}, "an expression"},

    {imperative | appel, "^=", "`=` does not compare, and an assignment has no value", "write `==` to compare", guess, {T::Equal}},
    {functional, "^=", "`=` does not compare, and variables never change", "write `==` to compare", guess, {T::Equal}},
    {fool18, ";", "in $L, nothing separates statements", "remove this `;`: one only ends a function or a whole `let`", drop},
    {fool18, "^print", "in $L, statements belong to a `let`", "write `let int x = 0; in print(x);`", keep, {}, "a declaration"},
};
// clang-format on

}  // namespace

std::span<const Habit> sureHabits() {
  return sure;
}

std::span<const Habit> likelyHabits() {
  return likely;
}

}  // namespace fool
