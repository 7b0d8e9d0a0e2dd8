#include "tools/dump/symbol_listing.h"

#include <utility>

#include "compiler/source/concat.h"
#include "compiler/syntax/traversal.h"
#include "tools/query/query.h"

namespace fool {
namespace {

// No declaration lies at offset 0, which holds the access link.
std::optional<int32_t> offsetIfAny(int32_t offset) {
  return offset != 0 ? std::optional(offset) : std::nullopt;
}

}  // namespace

SymbolListing::SymbolListing(const CompiledProgram& program, Span whole)
    : ast_(program.ast), names_(program.names), typing_(program.typing), layout_(program.layout) {
  for (TypeId type{0}; type.index < typing_.types.size(); ++type.index) {
    typeNames_.add(typing_.types.name(type, ast_));
  }
  const size_t top = openScope("top level", 0, whole);
  for (const ClassId id : ast_.classes.keys()) {
    scopes_[top].entries.push_back(entryOf(id));
    addClass(id);
  }
  for (const StmtId block : ast_.blocks) {
    addDeclarations(block,
                    ast_.blocks.size() == 1 ? top : openScope("let", 0, ast_.stmts[block].span));
  }
}

SymbolListing::Entry SymbolListing::entryOf(VariableId id) const {
  const Identifier name = ast_.variables[id].name;
  return {ast_.text(name), kindOf(names_.variables[id]), typeNames_[typing_.variables[id]],
          layout_.variables[id], name.span};
}

SymbolListing::Entry SymbolListing::entryOf(FunctionId id) const {
  const FunctionEntry& entry = names_.functions[id];
  const Identifier name = ast_.functions[id].name;
  return {ast_.text(name), kindOf(entry), typeNames_[typing_.functions[id]],
          entry.kind == FunctionEntry::Kind::Method ? layout_.functions[id]
                                                    : offsetIfAny(layout_.functions[id]),
          name.span};
}

SymbolListing::Entry SymbolListing::entryOf(ClassId id) const {
  const Identifier name = ast_.classes[id].name;
  return {ast_.text(name), "class", ast_.text(name), offsetIfAny(layout_.classes[id]), name.span};
}

size_t SymbolListing::openScope(std::string name, int32_t level, Span span) {
  scopes_.push_back({std::move(name), level, span});
  return scopes_.size() - 1;
}

void SymbolListing::addClass(ClassId id) {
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

void SymbolListing::addFunction(FunctionId id, int32_t level) {
  const Function& function = ast_.functions[id];
  const size_t scope = openScope(std::string(ast_.text(function.name)), level, function.span);
  for (const VariableId parameter : function.parameters) {
    scopes_[scope].entries.push_back(entryOf(parameter));
  }
  addDeclarations(function.body, scope);
}

void SymbolListing::addDeclarations(StmtId block, size_t scope) {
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
    if (!stmt.body) continue;
    const std::vector<StmtId> chain = elseIfChain(ast_, id);
    for (const StmtId link : chain) addBlock(ast_.stmts[link].body, inner);
    if (const StmtId last = ast_.stmts[chain.back()].otherwise) addBlock(last, inner);
  }
}

// A block in which nothing is declared is not worth showing.
void SymbolListing::addBlock(StmtId id, int32_t level) {
  const size_t scope = openScope("block", level, ast_.stmts[id].span);
  addDeclarations(id, scope);
  if (scope + 1 == scopes_.size() && scopes_.back().entries.empty()) scopes_.pop_back();
}

std::vector<SymbolListing::ClassLayout> SymbolListing::layouts() const {
  std::vector<ClassLayout> layouts;
  for (const ClassId id : ast_.classes.keys()) {
    const auto member = [&](Entry entry, ClassId owner, bool overrides) {
      entry.owner = ast_.text(ast_.classes[owner].name);
      entry.origin = owner != id ? "inherited" : overrides ? "overridden" : "new";
      return entry;
    };
    const Class& declaration = ast_.classes[id];
    ClassLayout layout{ast_.text(declaration.name), ast_.text(declaration.parent),
                       declaration.span};
    for (const VariableId field : names_.classes[id].fields) {
      layout.fields.push_back(member(entryOf(field), names_.variables[field].owner, false));
    }
    for (const FunctionId method : names_.classes[id].methods) {
      const FunctionEntry& entry = names_.functions[method];
      layout.methods.push_back(
          member(entryOf(method), entry.owner, static_cast<bool>(entry.overridden)));
    }
    layouts.push_back(std::move(layout));
  }
  return layouts;
}

}  // namespace fool
