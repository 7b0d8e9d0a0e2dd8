#pragma once

// What the code generator knows about its code. The collector finds its roots from this, and the
// debugger labels every word from it. Other compilers' assembly has none.

#include <cstdint>
#include <string>
#include <vector>

#include "compiler/source/span.h"
#include "compiler/source/table.h"

namespace fool {

using LabelId = Id<struct Label>;
using SlotId = Id<struct Slot>;
using TextId = Id<struct TextTag>;
using RoutineId = Id<struct Routine>;
using ShapeId = Id<struct Shape>;

// How to read a word.
enum class WordKind : uint8_t {
  Int,
  Bool,
  Reference,  // an object, an array or null: the only kind the collector follows
  Frame,      // a frame pointer
  Code,       // the address of an instruction
  Table,      // the address of a dispatch table
  Address,    // any other address, on its way to lw or sw
};

enum class Role : uint8_t {
  ControlLink,
  Argument,
  AccessLink,
  ReturnAddress,
  Local,
  Function,  // a word of a function declared in this frame
  Class,     // a word that holds a class's dispatch table
  Temporary,
};

// One word of the stack. A slot and its `older` chain are a frame map: the words of the running
// routine, from the top of the stack to its control link. Maps share their tails.
struct Slot {
  SlotId older;
  int32_t height = 1;  // of the chain that starts here
  Role role = Role::Temporary;
  WordKind kind = WordKind::Int;
  TextId name;  // none for most temporaries
  TextId type;  // as the source writes it
};

// A function, a method, the top level, or code that the generator adds.
//
// Its return address is in its frame map's ReturnAddress slot, or in `ra` if the map has none.
// While it runs, its caller's words are the map of the calling `js` (the word before the return
// address), less the jump target and `passedWords`.
struct Routine {
  std::string name;  // "fib", "List.append"
  Span span;
  LabelId entry;            // none for the top level, which is routine 0
  int32_t passedWords = 0;  // control link, arguments and access link
  int32_t localCells = 0;   // in a frame of cells, how many its first `alloc` makes
};

// A class, as it lies in memory.
struct Shape {
  struct Field {
    TextId name;
    TextId type;
    WordKind kind = WordKind::Int;
  };
  struct Method {
    TextId name;
    RoutineId routine;
    ShapeId owner;  // the class that wrote it
    bool overrides = false;
  };

  std::string name;
  Span span;
  ShapeId parent;
  LabelId table;          // the dispatch table in code memory, or
  int32_t heapTable = 0;  // its address on the heap, in the course's layout
  std::vector<Field> fields;
  std::vector<Method> methods;
};

enum class HeapStyle : uint8_t { Collected, CourseLayout, Counted };

struct DebugInfo {
  HeapStyle heapStyle = HeapStyle::Collected;
  bool hasResult = false;             // the top of the stack at the end is the program's result
  bool argumentsLeftToRight = false;  // the order they are pushed in
  Table<TextId, std::string> texts;
  Table<SlotId, Slot> slots;
  Table<RoutineId, Routine> routines;
  Table<ShapeId, Shape> shapes;
};

// Where an instruction comes from. In other compilers' assembly only the span is known.
struct Site {
  Span span;
  RoutineId routine;
  SlotId frame;                // the frame map before the instruction runs; none if it is empty
  TextId comment;              // for the listing
  bool startsStep = false;     // stepping by source stops before it
  bool rvIsReference = false;  // `rv` holds a result that is an object, on its way to the caller
  bool jumpsIfFalse = false;   // a branch that is taken when the condition at `span` does not hold
  ShapeId lays;  // in the course layout: it starts to lay an object of this class at `hp`
};

}  // namespace fool
