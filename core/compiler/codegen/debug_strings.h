#pragma once

#include <cstdint>
#include <string>

#include "compiler/codegen/frame_map.h"
#include "compiler/syntax/ast.h"
#include "compiler/types/types.h"
#include "machine/debug_info.h"

namespace fool::codegen {

// The texts of the debug information. Each is made once, and found again by index.
class DebugStrings {
  const Ast& ast_;
  const Types& types_;
  Table<TextId, std::string>& texts_;
  Table<NameId, TextId> names_;
  Table<TypeId, TextId> typeNames_;

 public:
  DebugStrings(const Ast& ast, const Types& types, DebugInfo& debug);

  TextId add(std::string text) { return texts_.add(std::move(text)); }
  TextId name(Identifier name);
  TextId type(TypeId type);
  // A temporary of this type; of a function's two words, the code.
  Content content(TypeId type);

  const TextId self = add("this");
  const TextId null = add("null");
  const TextId result = add("result");
  const TextId controlLink = add("control link");
  const TextId accessLink = add("access link");
  const TextId returnAddress = add("return address");
  const TextId dispatchTable = add("dispatch table");
  const TextId fieldCount = add("number of fields");
  const TextId length = add("length");
  const TextId oldValue = add("the old value");
};

}  // namespace fool::codegen
