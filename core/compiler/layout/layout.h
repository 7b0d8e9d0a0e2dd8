#pragma once

// Layout: where does each variable, field and method lie in memory?
//
// A function may be running several times at once, so its variables cannot have fixed addresses.
// Each call gets a frame on the stack, and the register `fp` points into it. What the compiler can
// fix is a variable's distance from `fp`: its offset. The stack grows towards lower addresses:
//
//     offset
//              control link      the caller's fp                   pushed by the caller
//     1, 2...  arguments                                           pushed by the caller
//     0        access link       the frame of the function around  pushed by the caller
//                                this one, or a method's object
//     -1       return address
//     -2...    local declarations, and then temporary values
//
// In the same way, a field has an offset in its object, and a method has one in its class's
// dispatch table. An inherited member keeps its offset. So code that was compiled for a class also
// works on every subclass, even one that was written later.
//
// This phase computes all those offsets and writes no code. Compilers differ a little in where they
// put things, so the choices are data: `fool compare` lays out a program as a student's compiler
// does.

#include <cstdint>

#include "compiler/types/typing.h"

namespace fool {

struct LayoutConventions {
  // The course's objects. A reference points at the object's last word, so fields have negative
  // offsets. Dispatch tables lie on the heap, and each class has a word in the top-level frame.
  bool courseObjects = false;
  // The top-level frame has a word in the place of a return address, so it starts at -2 too.
  bool topLevelReturnAddress = false;
  bool argumentsLeftToRight = false;  // the order in which they are pushed
  int32_t functionWords = 0;          // what a function takes in the frame that declares it
  int32_t functionLinks = 1;          // the words from `fp` up to the arguments
  int32_t methodLinks = 1;
};

// Those of our own code generator.
LayoutConventions conventionsOf(const Rules& rules);

// Of something that takes two words, the offset is that of the higher. What has no word has 0.
struct Layout {
  LayoutConventions conventions;
  Table<VariableId, int32_t> variables;      // in the frame, or in the object
  Table<FunctionId, int32_t> functions;      // in the frame, or in the dispatch table
  Table<FunctionId, int32_t> argumentWords;  // how many words its arguments take together
  Table<ClassId, int32_t> classes;           // in the top-level frame
  Table<ClassId, int32_t> heapTables;        // the dispatch table's address, if it is on the heap

  // The word at offset 0 holds the address of the dispatch table.
  int32_t fieldOffset(int32_t position) const {
    return conventions.courseObjects ? -1 - position : 1 + position;
  }
};

// How many words a value takes. A function takes two: its access link, and the address of its code.
int32_t wordsOf(const Type& type);

// For a program without errors.
Layout layOut(const Ast& ast, const Names& names, const Typing& typing,
              const LayoutConventions& conventions);

}  // namespace fool
