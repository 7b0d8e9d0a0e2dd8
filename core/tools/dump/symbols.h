#pragma once

#include <string>

#include "compiler/compiler.h"
#include "compiler/source/text.h"
#include "tools/dump/json.h"
#include "tools/query/query.h"

namespace fool {

// Scopes with levels and offsets, and class layouts; as JSON, the npm module's Symbols.
std::string dumpSymbols(const SourceText& source, const CompiledProgram& program, bool asJson);

// { range, type, declaration }
void writeMention(JsonWriter& json, const SourceText& source, const CompiledProgram& program,
                  const Mention& mention);

}  // namespace fool
