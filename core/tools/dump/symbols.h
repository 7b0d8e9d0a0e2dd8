#pragma once

#include <string>

#include "compiler/codegen/codegen.h"
#include "compiler/source/text.h"

namespace fool {

// Scopes with levels and offsets, and class layouts; as JSON, the npm module's Symbols.
std::string dumpSymbols(const SourceText& source, const Ast& ast, const Model& model,
                        const Generated& generated, bool asJson);

}  // namespace fool
