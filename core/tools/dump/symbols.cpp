#include "tools/dump/symbols.h"

#include <algorithm>

#include "compiler/source/concat.h"
#include "tools/dump/symbol_listing.h"

namespace fool {
namespace {

void writeScope(JsonWriter& json, const SourceText& source, const SymbolListing::Scope& scope) {
  json.beginObject().key("name").string(scope.name).key("level").number(scope.level);
  json.key("range").range(source, scope.span).key("entries").beginArray();
  for (const SymbolListing::Entry& entry : scope.entries) {
    json.beginObject().key("name").string(entry.name).key("kind").string(entry.kind);
    json.key("type").string(entry.type).key("offset");
    if (entry.offset) {
      json.number(*entry.offset);
    } else {
      json.null();
    }
    json.key("range").range(source, entry.span).endObject();
  }
  json.endArray().endObject();
}

void writeLayout(JsonWriter& json, const SourceText& source,
                 const SymbolListing::ClassLayout& layout) {
  const auto beginMember = [&](const SymbolListing::Entry& member) -> JsonWriter& {
    json.beginObject().key("name").string(member.name).key("type").string(member.type);
    return json.key("owner").string(member.owner).key("range").range(source, member.span);
  };
  json.beginObject().key("name").string(layout.name).key("parent");
  if (layout.parent.empty()) {
    json.null();
  } else {
    json.string(layout.parent);
  }
  json.key("range").range(source, layout.span).key("fields").beginArray();
  for (const SymbolListing::Entry& field : layout.fields) {
    beginMember(field).key("offset").number(*field.offset).endObject();
  }
  json.endArray().key("methods").beginArray();
  for (const SymbolListing::Entry& method : layout.methods) {
    beginMember(method).key("origin").string(method.origin).endObject();
  }
  json.endArray().endObject();
}

std::string symbolsAsJson(const SourceText& source, const CompiledProgram& program,
                          const SymbolListing& table) {
  JsonWriter json;
  json.beginObject().key("scopes").beginArray();
  for (const SymbolListing::Scope& scope : table.scopes()) writeScope(json, source, scope);
  json.endArray().key("classes").beginArray();
  for (const SymbolListing::ClassLayout& layout : table.layouts())
    writeLayout(json, source, layout);
  json.endArray().key("names").beginArray();
  for (const Mention& name : mentionsIn(program)) writeMention(json, source, program, name);
  return json.endArray().endObject().take();
}

// "    -2  local      total: int"
std::string entryLine(size_t indent, const SymbolListing::Entry& entry) {
  constexpr size_t offsetWidth = 5;
  constexpr size_t kindWidth = 11;
  const std::string offset = entry.offset ? concat(*entry.offset) : "";
  std::string line(indent + offsetWidth - std::min(offset.size(), offsetWidth - 1), ' ');
  line += concat(offset, "  ", entry.kind, std::string(kindWidth - entry.kind.size(), ' '));
  return entry.kind == "class" ? concat(line, entry.name)
                               : concat(line, entry.name, ": ", entry.type);
}

std::string symbolsAsText(const SourceText& source, const SymbolListing& table) {
  std::string text;
  for (const SymbolListing::Scope& scope : table.scopes()) {
    const size_t indent = 2 * static_cast<size_t>(scope.level);
    text += concat(std::string(indent, ' '), scope.name, " (level ", scope.level, ", line ",
                   source.position(scope.span.begin).line, ")\n");
    for (const SymbolListing::Entry& entry : scope.entries) text += entryLine(indent, entry) + "\n";
  }
  for (const SymbolListing::ClassLayout& layout : table.layouts()) {
    text += concat("\nlayout of ", layout.name, "\n");
    for (const auto* members : {&layout.fields, &layout.methods}) {
      for (const SymbolListing::Entry& member : *members) {
        text += entryLine(0, member);
        if (member.origin == "inherited") text += concat("  (from ", member.owner, ")");
        if (member.origin == "overridden") text += "  (overridden)";
        text += "\n";
      }
    }
  }
  return text;
}

}  // namespace

void writeMention(JsonWriter& json, const SourceText& source, const CompiledProgram& program,
                  const Mention& mention) {
  json.beginObject().key("range").range(source, mention.span);
  json.key("type").string(program.typing.types.name(mention.type, program.ast)).key("declaration");
  mention.declaration ? json.range(source, *mention.declaration) : json.null();
  json.endObject();
}

std::string dumpSymbols(const SourceText& source, const CompiledProgram& program, bool asJson) {
  const Span whole{0, static_cast<uint32_t>(source.text().size())};
  const SymbolListing table(program, whole);
  return asJson ? symbolsAsJson(source, program, table) : symbolsAsText(source, table);
}

}  // namespace fool
