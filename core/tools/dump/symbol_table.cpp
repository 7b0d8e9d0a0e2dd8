#include "tools/dump/symbol_table.h"

#include <algorithm>
#include <utility>

#include "compiler/source/concat.h"

namespace fool {
namespace {

// No declaration lies at offset 0, which holds the access link.
std::optional<int32_t> offsetIfAny(int32_t offset) {
  return offset != 0 ? std::optional(offset) : std::nullopt;
}

}  // namespace

SymbolTable::SymbolTable(const Ast& ast, const Model& model, const Offsets& offsets, Span whole)
    : ast_(ast), model_(model), offsets_(offsets) {
  for (TypeId type{0}; type.index < model.types.size(); ++type.index) {
    typeNames_.add(model.types.name(type, ast));
  }
  const size_t top = openScope("top level", 0, whole);
  for (const ClassId id : ast.classes.keys()) {
    scopes_[top].entries.push_back(entryOf(id));
    addClass(id);
  }
  for (const StmtId block : ast.blocks) {
    addDeclarations(block,
                    ast.blocks.size() == 1 ? top : openScope("let", 0, ast.stmts[block].span));
  }
}

SymbolTable::Entry SymbolTable::entryOf(VariableId id) const {
  static constexpr std::string_view kinds[] = {"local", "parameter", "field"};
  const VariableFacts& facts = model_.variables[id];
  const Identifier name = ast_.variables[id].name;
  return {ast_.text(name), kinds[static_cast<size_t>(facts.kind)], typeNames_[facts.type],
          offsets_.variables[id], name.span};
}

SymbolTable::Entry SymbolTable::entryOf(FunctionId id) const {
  const FunctionFacts& facts = model_.functions[id];
  const Identifier name = ast_.functions[id].name;
  return {
      ast_.text(name), facts.kind == FunctionFacts::Kind::Function ? "function" : "method",
      typeNames_[facts.type],
      facts.kind == FunctionFacts::Kind::Method ? facts.slot : offsetIfAny(offsets_.functions[id]),
      name.span};
}

SymbolTable::Entry SymbolTable::entryOf(ClassId id) const {
  const Identifier name = ast_.classes[id].name;
  return {ast_.text(name), "class", ast_.text(name), offsetIfAny(offsets_.classes[id]), name.span};
}

size_t SymbolTable::openScope(std::string name, int32_t level, Span span) {
  scopes_.push_back({std::move(name), level, span});
  return scopes_.size() - 1;
}

void SymbolTable::addClass(ClassId id) {
  const Class& declaration = ast_.classes[id];
  const size_t scope =
      openScope(concat("class ", ast_.text(declaration.name)), 1, declaration.span);
  for (const VariableId field : declaration.fields) {
    scopes_[scope].entries.push_back(entryOf(field));
  }
  std::vector<FunctionId> members = declaration.methods;
  if (declaration.constructor) members.insert(members.begin(), declaration.constructor);
  if (declaration.main) members.insert(members.begin(), declaration.main);
  for (const FunctionId member : members) {
    scopes_[scope].entries.push_back(entryOf(member));
    addFunction(member, 2);
  }
}

void SymbolTable::addFunction(FunctionId id, int32_t level) {
  const Function& function = ast_.functions[id];
  const size_t scope = openScope(std::string(ast_.text(function.name)), level, function.span);
  for (const VariableId parameter : function.parameters) {
    scopes_[scope].entries.push_back(entryOf(parameter));
  }
  addDeclarations(function.body, scope);
}

void SymbolTable::addDeclarations(StmtId block, size_t scope) {
  const int32_t inner = scopes_[scope].level + 1;
  for (const StmtId id : ast_.stmts[block].statements) {
    const Stmt& stmt = ast_.stmts[id];
    if (stmt.kind == Stmt::Kind::Variable) scopes_[scope].entries.push_back(entryOf(stmt.variable));
    if (stmt.kind == Stmt::Kind::Function) {
      scopes_[scope].entries.push_back(entryOf(stmt.function));
      addFunction(stmt.function, inner);
    }
    if (stmt.kind == Stmt::Kind::Block) addBlock(id, inner);
    // The arms of a chain of `else if` are shown side by side.
    const Stmt* arm = &stmt;
    for (; const StmtId next = ast_.elseIf(*arm); arm = &ast_.stmts[next])
      addBlock(arm->body, inner);
    if (arm->body) addBlock(arm->body, inner);
    if (arm->otherwise) addBlock(arm->otherwise, inner);
  }
}

// A block in which nothing is declared is not worth showing.
void SymbolTable::addBlock(StmtId id, int32_t level) {
  const size_t scope = openScope("block", level, ast_.stmts[id].span);
  addDeclarations(id, scope);
  if (scope + 1 == scopes_.size() && scopes_.back().entries.empty()) scopes_.pop_back();
}

std::vector<SymbolTable::Layout> SymbolTable::layouts() const {
  std::vector<Layout> layouts;
  for (const ClassId id : ast_.classes.keys()) {
    const auto member = [&](Entry entry, ClassId owner, bool overrides) {
      entry.owner = ast_.text(ast_.classes[owner].name);
      entry.origin = owner != id ? "inherited" : overrides ? "overridden" : "new";
      return entry;
    };
    const Class& declaration = ast_.classes[id];
    Layout layout{ast_.text(declaration.name), ast_.text(declaration.parent), declaration.span};
    for (const VariableId field : model_.classes[id].fields) {
      layout.fields.push_back(member(entryOf(field), model_.variables[field].owner, false));
    }
    for (const FunctionId method : model_.classes[id].methods) {
      const FunctionFacts& facts = model_.functions[method];
      layout.methods.push_back(
          member(entryOf(method), facts.owner, static_cast<bool>(facts.overridden)));
    }
    layouts.push_back(std::move(layout));
  }
  return layouts;
}

std::vector<SymbolTable::Mention> SymbolTable::mentions() const {
  std::vector<Mention> mentions;
  const auto mention = [&mentions](Span span, const Entry& entry) {
    if (!span.empty()) mentions.push_back({span, entry.type, entry.span});
  };
  Table<NameId, ClassId> classNamed(ast_.names.size());
  for (const ClassId id : ast_.classes.keys()) classNamed[ast_.classes[id].name.id] = id;
  const auto mentionClass = [&](Identifier name) {
    if (name.id && classNamed[name.id]) mention(name.span, entryOf(classNamed[name.id]));
  };

  for (const Class& declaration : ast_.classes) {
    mentionClass(declaration.name);
    mentionClass(declaration.parent);
  }
  for (const TypeName& type : ast_.typeNames) mentionClass(type.name);
  for (const VariableId id : ast_.variables.keys()) {
    mention(ast_.variables[id].name.span, entryOf(id));
  }
  for (const FunctionId id : ast_.functions.keys()) {
    mention(ast_.functions[id].name.span, entryOf(id));
  }
  for (const ExprId id : ast_.exprs.keys()) {
    const Expr& expr = ast_.exprs[id];
    const ExprFacts& facts = model_.exprs[id];
    if (!expr.name.id) continue;
    if (expr.kind == Expr::Kind::New || (expr.kind == Expr::Kind::SuperCall && !facts.function)) {
      mentionClass(expr.name);
    } else if (facts.variable) {
      mention(expr.name.span, entryOf(facts.variable));
      if (expr.kind == Expr::Kind::Name) mentions.back().type = typeNames_[facts.type];  // narrowed
    } else if (facts.function) {
      mention(expr.name.span, entryOf(facts.function));
    }
  }

  // The variables of `Node a, b;` may each have a copy of the type's name.
  std::sort(mentions.begin(), mentions.end(),
            [](const Mention& a, const Mention& b) { return a.span.begin < b.span.begin; });
  mentions.erase(std::unique(mentions.begin(), mentions.end(),
                             [](const Mention& a, const Mention& b) { return a.span == b.span; }),
                 mentions.end());
  return mentions;
}

}  // namespace fool
