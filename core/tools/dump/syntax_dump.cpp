#include "tools/dump/syntax_dump.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "compiler/source/concat.h"
#include "compiler/source/render.h"
#include "compiler/syntax/lexer.h"
#include "tools/dump/json.h"

namespace fool {
namespace {

std::string_view categoryOf(const Token& token) {
  if (keywordTokens.has(token.kind) || token.kind == TokenKind::Reserved) return "keyword";
  if (operatorTokens.has(token.kind)) return "operator";
  if (punctuationTokens.has(token.kind)) return "punctuation";
  if (token.kind == TokenKind::Number) return "number";
  return token.name ? "identifier" : "invalid";
}

std::string placeOf(const SourceText& source, Span span) {
  const Position position = source.position(span.begin);
  return concat(position.line, ":", position.column);
}

std::string padded(std::string text, size_t width) {
  text.resize(std::max(text.size() + 1, width), ' ');
  return text;
}

// In the order of the enumerations.
constexpr std::string_view exprKinds[] = {"Error",      "Int",       "Bool",   "Null", "This",
                                          "Name",       "Unary",     "Binary", "If",   "Call",
                                          "MethodCall", "SuperCall", "Field",  "New",  "NewArray",
                                          "Index",      "Length",    "Read",   "Print"};
constexpr std::string_view stmtKinds[] = {"Error",      "Block", "Variable", "Function", "Assign",
                                          "Expression", "Print", "Return",   "If",       "While"};

// Lists the nodes in preorder.
class TreeWriter {
 public:
  TreeWriter(const SourceText& source, const Ast& ast, bool asJson)
      : source_(source), ast_(ast), asJson_(asJson) {}

  std::string write() {
    json_.beginArray();
    node(0, "Program", "", {0, static_cast<uint32_t>(source_.text().size())});
    for (const Class& declared : ast_.classes) write(1, declared);
    for (const StmtId block : ast_.blocks) write(1, block);
    json_.endArray();
    return asJson_ ? json_.take() : std::move(text_);
  }

 private:
  void node(int depth, std::string_view kind, std::string_view detail, Span span) {
    if (asJson_) {
      json_.beginObject().key("depth").number(depth).key("kind").string(kind);
      json_.key("detail").string(detail).key("range").range(source_, span).endObject();
      return;
    }
    // Indenting without end would make the dump of a long chain quadratic.
    constexpr int deepestIndent = 40;
    text_.append(2 * static_cast<size_t>(std::min(depth, deepestIndent)), ' ');
    if (depth > deepestIndent) text_ += concat("[", depth, "] ");
    text_ += concat(kind, detail.empty() ? "" : " ", detail, "  @", placeOf(source_, span), "\n");
  }

  std::string typeText(TypeNameId id) const {
    const TypeName& type = ast_.typeNames[id];
    switch (type.kind) {
      case TypeName::Kind::Error: return "?";
      case TypeName::Kind::Int: return "int";
      case TypeName::Kind::Bool: return std::string(source_.slice(type.span));
      case TypeName::Kind::Void: return "void";
      case TypeName::Kind::Class: return std::string(ast_.text(type.name));
      case TypeName::Kind::Array: return typeText(type.inner) + "[]";
      case TypeName::Kind::Function: break;
    }
    std::string parameters;
    for (const TypeNameId parameter : type.parameters) {
      parameters += (parameters.empty() ? "" : ", ") + typeText(parameter);
    }
    return concat("(", parameters, ") -> ", typeText(type.inner));
  }

  std::string typed(Identifier name, TypeNameId type) const {
    return concat(ast_.text(name), type ? ": " + typeText(type) : "");
  }

  void write(int depth, const Class& declared) {
    const std::string_view relation = declared.parent.id ? " extends " : "";
    node(depth, "Class", concat(ast_.text(declared.name), relation, ast_.text(declared.parent)),
         declared.span);
    for (const VariableId field : declared.fields) write(depth + 1, "Field", field);
    if (declared.main) write(depth + 1, "Function", declared.main);
    if (declared.constructor) write(depth + 1, "Constructor", declared.constructor);
    for (const FunctionId method : declared.methods) write(depth + 1, "Method", method);
  }

  void write(int depth, std::string_view kind, VariableId id) {
    const Variable& variable = ast_.variables[id];
    node(depth, kind, typed(variable.name, variable.type), variable.span);
    write(depth + 1, variable.initializer);
  }

  void write(int depth, std::string_view kind, FunctionId id) {
    const Function& function = ast_.functions[id];
    node(depth, kind, typed(function.name, function.result), function.span);
    for (const VariableId parameter : function.parameters) write(depth + 1, "Parameter", parameter);
    write(depth + 1, function.body);
  }

  void write(int depth, StmtId id) {
    for (; id; depth += 2) {
      write(depth, ast_.stmts[id]);
      id = ast_.elseIf(ast_.stmts[id]);
    }
  }

  // All but the `if` of an `else if`.
  void write(int depth, const Stmt& stmt) {
    const std::string_view kind = stmtKinds[static_cast<int>(stmt.kind)];
    if (stmt.variable) return write(depth, kind, stmt.variable);
    if (stmt.function) return write(depth, kind, stmt.function);
    node(depth, kind, "", stmt.span);
    write(depth + 1, stmt.target);
    write(depth + 1, stmt.value);
    for (const ExprId argument : stmt.arguments) write(depth + 1, argument);
    write(depth + 1, stmt.body);
    if (ast_.elseIf(stmt)) return node(depth + 1, "Block", "", ast_.stmts[stmt.otherwise].span);
    write(depth + 1, stmt.otherwise);
    for (const StmtId inner : stmt.statements) write(depth + 1, inner);
  }

  std::string detailOf(const Expr& expr) const {
    switch (expr.kind) {
      case Expr::Kind::Int: return concat(expr.value);
      case Expr::Kind::Bool: return expr.value != 0 ? "true" : "false";
      case Expr::Kind::Unary:
      case Expr::Kind::Binary: return std::string(spelling(expr.op));
      case Expr::Kind::NewArray: return typeText(expr.type);
      default: return std::string(ast_.text(expr.name));
    }
  }

  // With a stack of its own, because a chain of operators can be any length.
  void write(int rootDepth, ExprId root) {
    struct Pending {
      int depth;
      ExprId id;
    };
    std::vector<Pending> pending{{rootDepth, root}};
    while (!pending.empty()) {
      const Pending next = pending.back();
      pending.pop_back();
      if (!next.id) continue;
      const Expr& expr = ast_.exprs[next.id];
      node(next.depth, exprKinds[static_cast<int>(expr.kind)], detailOf(expr), expr.span);
      for (size_t i = expr.arguments.size(); i-- > 0;) {
        pending.push_back({next.depth + 1, expr.arguments[i]});
      }
      for (const ExprId child : {expr.right, expr.left, expr.condition}) {
        pending.push_back({next.depth + 1, child});
      }
    }
  }

  const SourceText& source_;
  const Ast& ast_;
  bool asJson_;
  JsonWriter json_;
  std::string text_;
};

}  // namespace

std::string dumpTokens(const SourceText& source, Language language, bool asJson) {
  Tokens tokens = lex(source.text(), grammarOf(language)).tokens;
  tokens.pop_back();
  JsonWriter json;
  std::string text;
  json.beginArray();
  for (const Token& token : tokens) {
    const std::string_view written = source.slice(token.span);
    if (asJson) {
      json.beginObject().key("kind").string(categoryOf(token)).key("text").string(written);
      json.key("range").range(source, token.span).endObject();
    } else {
      text += concat(padded(placeOf(source, token.span), 9),
                     padded(std::string(categoryOf(token)), 13), printable(written), "\n");
    }
  }
  return asJson ? json.endArray().take() : text;
}

std::string dumpAst(const SourceText& source, const Ast& ast, bool asJson) {
  return TreeWriter(source, ast, asJson).write();
}

}  // namespace fool
