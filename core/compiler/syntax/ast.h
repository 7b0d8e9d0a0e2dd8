#pragma once

// The abstract syntax tree. It keeps the structure of a program and leaves out how that was
// written: parentheses, semicolons and keywords. All five languages give this one kind of tree.
//
// The nodes of each kind lie in a table, and a node names its children by their index there. So a
// later phase can keep what it learns in a table of its own, with a row for each node.

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/source/list.h"
#include "compiler/source/span.h"
#include "compiler/source/table.h"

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

// Every tree has this name, so that a parser can give a program a `main`.
inline constexpr NameId mainName{0};

// Equal spellings share an id. There is none where the name is missing.
struct Identifier {
  NameId id;
  Span span;
};

inline bool standsBefore(Identifier first, Identifier second) {
  return first.span.begin < second.span.begin;
}

// A type as written.
struct TypeName {
  enum class Kind : uint8_t { Error, Int, Bool, Void, Class, Array, Function };

  Kind kind = Kind::Error;
  Span span;
  Identifier name;              // Class
  TypeNameId inner;             // Array: the element; Function: the result
  List<TypeNameId> parameters;  // Function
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

inline bool isComparison(Operator op) {
  return op >= Operator::Equal && op <= Operator::GreaterEqual;
}
inline bool isLogical(Operator op) {
  return op == Operator::And || op == Operator::Or || op == Operator::Not;
}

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
    Field,       // left.name, which may be the `length` of an array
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
  List<ExprId> arguments;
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
  List<StmtId> statements;
  List<ExprId> arguments;
};

// Who may use a member, as its modifier says. A program is one package, so only Private shuts
// anyone out; the order matters to an override.
enum class Access : uint8_t { Private, Unstated, Protected, Public };

// A local, a parameter or a field.
struct Variable {
  Identifier name;
  TypeNameId type;
  ExprId initializer;
  Span span;
  Access access = Access::Unstated;
};

// A function, a method or a constructor.
struct Function {
  Identifier name;
  TypeNameId result;  // none for a constructor
  std::vector<VariableId> parameters;
  StmtId body;  // a block, in one scope with the parameters
  Span span;
  Access access = Access::Unstated;
};

struct Class {
  Identifier name;
  Identifier parent;
  std::vector<VariableId> fields;
  FunctionId constructor;
  std::vector<FunctionId> methods;
  Span span;
  FunctionId main;           // `public static void main`, which runs without an object
  Identifier mainParameter;  // has a name, but no value
};

// What the tools need to know about a text with syntax errors. The compiler does not read it.
struct Damage {
  // Where the tree may not be what the author meant. What a later phase finds wrong in there may be
  // nothing but an echo of the syntax error.
  std::vector<Span> doubtful;
  bool mayLackDeclarations = false;  // so a name that seems undeclared anywhere may not be
  uint32_t reach = UINT32_MAX;       // the offset of the first token that did not fit, if any
  size_t tokenCount = 0;
  size_t lostTokens = 0;  // those that recovery could make nothing of
};

struct Ast {
  Table<NameId, std::string_view> spellings;  // views of the source text
  Table<TypeNameId, TypeName> typeNames;
  Table<ExprId, Expr> exprs;
  Table<StmtId, Stmt> stmts;
  Table<VariableId, Variable> variables;
  Table<FunctionId, Function> functions;
  Table<ClassId, Class> classes;  // in source order

  // The top level. fool17 and lcmc: one block, which returns the main expression. fool18: one for
  // each `let`. minijava: one, which holds the global functions. appel: none.
  std::vector<StmtId> blocks;

  Damage damage;

  std::string_view text(Identifier name) const { return name.id ? spellings[name.id] : ""; }

  // Whether it is the last operation of something like `a + b + c`.
  bool isChain(const Expr& binary) const { return exprs[binary.left].kind == Expr::Kind::Binary; }

  // The `if` that is the whole `else` branch of this one, if any.
  ExprId elseIf(const Expr& expr) const {
    return expr.right && exprs[expr.right].kind == Expr::Kind::If ? expr.right : ExprId{};
  }
  StmtId elseIf(const Stmt& stmt) const {
    if (!stmt.otherwise || stmts[stmt.otherwise].statements.size() != 1) return {};
    const StmtId only = stmts[stmt.otherwise].statements.front();
    return stmts[only].kind == Stmt::Kind::If ? only : StmtId{};
  }
};

}  // namespace fool
