#include "compiler/source/concat.h"
#include "compiler/source/render.h"
#include "facade/compilation.h"
#include "facade/records.h"
#include "fool/fool.h"
#include "machine/listing.h"
#include "tools/dump/bytecode.h"
#include "tools/dump/json.h"
#include "tools/dump/symbols.h"
#include "tools/dump/syntax_dump.h"

namespace fool {

std::string decodeText(std::string_view bytes) {
  return decode(bytes);
}

std::string printableText(std::string_view text) {
  return printable(text);
}

Program::Program(std::string_view bytes, const CompileOptions& options)
    : compilation_(std::make_shared<Compilation>(bytes, options)) {}

bool Program::ok() const {
  return compilation_->ok;
}

std::string_view Program::language() const {
  return compilation_->dialect->id;
}

const std::vector<Diagnostic>& Program::diagnostics() const {
  return compilation_->diagnostics;
}

int64_t Program::memory() const {
  return compilation_->memory;
}

std::string Program::assembly() const {
  if (!ok()) return {};
  // Assembly would otherwise run in a far smaller memory than its source.
  const Image& image = compilation_->image;
  const Flavour written = image.flavour == Flavour::Pgdp ? Flavour::Svm : image.flavour;
  return concat("/* fool: lang=", dialectOf(written).id, " memory=", memory(), " */\n",
                listing(image));
}

std::optional<std::string> Program::dump(Phase phase, bool asJson) const {
  const Compilation& made = *compilation_;
  if (made.isAssembly() && phase != Phase::Bytecode) return {};
  switch (phase) {
    case Phase::Tokens: return dumpTokens(made.source, *made.dialect->language, asJson);
    case Phase::Ast:
      if (made.parsed) return dumpAst(made.source, made.ast, asJson);
      break;
    case Phase::Symbols:
      if (made.ok) return dumpSymbols(made.source, made, asJson);
      break;
    case Phase::Bytecode:
      if (made.ok) return dumpBytecode(made.source, made.image, asJson);
      break;
  }
  return {};
}

std::string Program::firstLines(size_t maxLines) const {
  const Compilation& made = *compilation_;
  JsonWriter json;
  json.beginObject().key("lines");
  json.raw(made.ok ? dumpBytecode(made.source, made.image, true, maxLines) : "[]");
  return json.key("total").number(made.ok ? std::ssize(made.image.items) : 0).endObject().take();
}

std::string Program::describeAt(int line, int column) const {
  const Compilation& made = *compilation_;
  const std::optional<Mention> mention = mentionAt(made, made.source.offsetOf({line, column}));
  JsonWriter json;
  if (!mention) return json.null().take();
  writeMention(json, made.source, made, *mention);
  return json.take();
}

std::string Program::completionsAt(int line, int column) const {
  const Compilation& made = *compilation_;
  JsonWriter json;
  json.beginArray();
  if (made.isAssembly()) return json.endArray().take();
  const uint32_t offset = made.source.offsetOf({line, column});
  for (const Completion& found :
       fool::completionsAt(made.source, *made.dialect->language, offset)) {
    json.beginObject().key("name").string(found.name).key("kind").string(found.kind);
    json.key("type").string(found.type).endObject();
  }
  return json.endArray().take();
}

std::string Program::toJson() const {
  JsonWriter json;
  json.beginObject().key("ok").boolean(ok()).key("language").string(language());
  json.key("memory").number(memory());
  writeDiagnostics(json, diagnostics());
  return json.endObject().take();
}

}  // namespace fool
