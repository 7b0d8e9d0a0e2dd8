#pragma once

// One tree for all four languages. Nodes live in tables and name each other by typed index.
//
// The parser bounds the tree's depth, so later phases may recurse, with one exception: a chain of
// operators `a + b + c + ...` leans left without bound. Walk `Expr::left` of a Binary in a loop.

#include <cstdint>
#include <string_view>
#include <vector>

#include "source/span.h"
#include "source/table.h"

namespace fool {

// Enough for 500 levels of nesting in the source, where one can take two levels of the tree, and
// little enough for the call stack of a browser's worker.
inline constexpr int maxTreeDepth = 1024;

using NameId = Id<struct NameTag>;
using TypeNameId = Id<struct TypeName>;
using ExprId = Id<struct Expr>;
using StmtId = Id<struct Stmt>;
using VariableId = Id<struct Variable>;
using FunctionId = Id<struct Function>;
using ClassId = Id<struct Class>;

// Equal spellings share an id. There is none where the name is missing.
struct Identifier {
  NameId id;
  Span span;
};

// A type as written.
struct TypeName {
  enum class Kind : uint8_t { Error, Int, Bool, Void, Class, Array, Function };

  Kind kind = Kind::Error;
  Span span;
  Identifier name;                     // Class
  TypeNameId inner;                    // Array: the element; Function: the result
  std::vector<TypeNameId> parameters;  // Function
};

// clang-format off
enum class Operator : uint8_t {
  Negate, Not,
  Add, Subtract, Multiply, Divide, Remainder,
  Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual,
  And, Or,
};
// clang-format on

std::string_view spelling(Operator op);

struct Expr {
  enum class Kind : uint8_t {
    Error,
    Int,         // value
    Bool,        // value
    Null,        //
    This,        //
    Name,        // name
    Unary,       // op left
    Binary,      // left op right
    If,          // if condition then left else right
    Call,        // name(arguments)
    MethodCall,  // left.name(arguments)
    SuperCall,   // super.name(arguments), or super(arguments) without a name
    Field,       // left.name
    New,         // new name(arguments)
    NewArray,    // new type[left]
    Index,       // left[right]
    Length,      // length(left)
    Read,        // read()
    Print,       // print(left), as an expression
  };

  Kind kind = Kind::Error;
  Operator op = Operator::Add;
  Span span;
  int32_t value = 0;
  Identifier name;  // for Unary and Binary, its span is the operator's
  ExprId condition;
  ExprId left;
  ExprId right;
  TypeNameId type;
  std::vector<ExprId> arguments;
};

// Declarations are statements, so `let D in E` is the block { D; return E }.
struct Stmt {
  enum class Kind : uint8_t {
    Error,
    Block,       // statements; `;` is an empty one
    Variable,    // variable
    Function,    // function
    Assign,      // target = value
    Expression,  // value, whose result is dropped
    Print,       // arguments: `print(a, b)` and `write(a);`
    Return,      // value, if any
    If,          // if value then body else otherwise; both are blocks
    While,       // while value body; the body is a block
  };

  Kind kind = Kind::Error;
  Span span;
  VariableId variable;
  FunctionId function;
  ExprId target;
  ExprId value;
  StmtId body;
  StmtId otherwise;
  std::vector<StmtId> statements;
  std::vector<ExprId> arguments;
};

// A local, a parameter or a field.
struct Variable {
  Identifier name;
  TypeNameId type;
  ExprId initializer;
  Span span;
};

// A function, a method or a constructor.
struct Function {
  Identifier name;
  TypeNameId result;  // none for a constructor
  std::vector<VariableId> parameters;
  StmtId body;  // a block, in one scope with the parameters
  Span span;
};

struct Class {
  Identifier name;
  Identifier parent;
  std::vector<VariableId> fields;
  FunctionId constructor;
  std::vector<FunctionId> methods;
  Span span;
};

struct Ast {
  Table<NameId, std::string_view> names;  // views of the source text
  Table<TypeNameId, TypeName> typeNames;
  Table<ExprId, Expr> exprs;
  Table<StmtId, Stmt> stmts;
  Table<VariableId, Variable> variables;
  Table<FunctionId, Function> functions;
  Table<ClassId, Class> classes;  // in source order

  // The top level. fool17 and lcmc: one block, which returns the main expression. fool18: one for
  // each `let`. minijava: one, which holds the global functions.
  std::vector<StmtId> blocks;

  // Where, after a syntax error, the tree may not be what the author meant. What a later phase
  // finds wrong in there may be nothing but an echo of that error.
  std::vector<Span> doubtful;
  // The offset of the first token that made no sense in this language; past the end if none did.
  uint32_t reach = 0;

  std::string_view text(Identifier name) const { return name.id ? names[name.id] : ""; }
};

}  // namespace fool
