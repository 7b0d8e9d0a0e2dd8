#pragma once

// Questions about a place in a source, as an editor asks them: what is this name, where is it
// declared, and which names could I write here?
//
// The answers come from the tables of the real phases, so they cannot disagree with the compiler. A
// text that is being typed seldom compiles. That is no obstacle: recovery mends its tokens, and the
// phases give every name and type that does not depend on the error.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compiler.h"

namespace fool {

// A name or an expression, where it stands in the source.
struct Mention {
  Span span;
  TypeId type;
  std::optional<Span> declaration;  // of a name
};

// Every name that has a meaning, in its uses and in its declaration. They are in source order.
std::vector<Mention> mentionsIn(const CompiledProgram& program);
// The name at this offset, or else the smallest expression around it whose type is known.
std::optional<Mention> mentionAt(const CompiledProgram& program, uint32_t offset);

struct Completion {
  std::string name;
  std::string_view kind;  // "local", "parameter", "field", "function", "method" or "class"
  std::string type;
};

// What can stand in place of the word at this offset, or be written there if there is no word.
// After a dot, these are the members of what stands before it. Elsewhere, they are the names in
// scope.
std::vector<Completion> completionsAt(const SourceText& source, Language language, uint32_t offset);

std::string_view kindOf(const VariableEntry& variable);
std::string_view kindOf(const FunctionEntry& function);

}  // namespace fool
