#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"

namespace fool {

// What the phases know about each name, arranged as a textbook draws it.
class SymbolListing {
 public:
  struct Entry {
    std::string_view name;
    std::string_view kind;
    std::string_view type;
    std::optional<int32_t> offset;  // in the frame, the object or the dispatch table
    Span span;
    std::string_view owner;   // in a layout: the class that wrote it
    std::string_view origin;  // in a layout: "new", "inherited" or "overridden"
  };
  struct Scope {
    std::string name;
    int32_t level = 0;
    Span span;
    std::vector<Entry> entries;
  };
  struct ClassLayout {
    std::string_view name;
    std::string_view parent;
    Span span;
    std::vector<Entry> fields;
    std::vector<Entry> methods;
  };

  SymbolListing(const CompiledProgram& program, Span whole);

  // In preorder.
  const std::vector<Scope>& scopes() const { return scopes_; }
  std::vector<ClassLayout> layouts() const;

 private:
  Entry entryOf(VariableId id) const;
  Entry entryOf(FunctionId id) const;
  Entry entryOf(ClassId id) const;
  size_t openScope(std::string name, int32_t level, Span span);
  void addClass(ClassId id);
  void addFunction(FunctionId id, int32_t level);
  void addDeclarations(StmtId block, size_t scope);
  void addBlock(StmtId id, int32_t level);

  const Ast& ast_;
  const Names& names_;
  const Typing& typing_;
  const Layout& layout_;
  Table<TypeId, std::string> typeNames_;
  std::vector<Scope> scopes_;
};

}  // namespace fool
