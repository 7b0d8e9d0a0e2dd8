#pragma once

// Code generation: from a checked tree to instructions for the stack machine.
//
// One rule makes this simple: the code of an expression leaves its value on top of the stack, and
// changes nothing below it. So the code of `a + b` is the code of `a`, the code of `b`, and `add`,
// however large `a` and `b` are. There are no registers to choose, and each construct has one fixed
// pattern. The earlier phases have answered every question, so this one never looks up a name and
// never finds an error in the program.
//
// Beside the instructions, it records what each word of the stack holds at each instruction. The
// garbage collector needs that to find the references, and the page needs it to label the words.
//
// Start reading at expressions.cpp. calls.cpp and functions.cpp are the two sides of a call.

#include <cstddef>

#include "compiler/layout/layout.h"
#include "machine/image.h"

namespace fool {

// Of instructions, labels and data words. A short text can ask for far more: each use of a variable
// climbs the whole static chain, and each subclass repeats its parent's dispatch table.
inline constexpr size_t maxGeneratedItems = 12'000'000;
// Of those. A label has a name, which takes several times the memory of an instruction.
inline constexpr int32_t maxGeneratedLabels = 2'000'000;

// For a program without errors. The image is linked, and has debug information. If it would pass
// one of those limits, that is reported, and it is empty.
Image generateCode(const Ast& ast, const Names& names, const Typing& typing, const Layout& layout,
                   const Rules& rules, Problems& problems);

}  // namespace fool
