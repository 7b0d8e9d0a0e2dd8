#pragma once

// What a snapshot shows of the stack and the heap. The frame maps fill these for our own code, the
// sanitizer's tracker for other compilers'. The npm module's debug-types.ts describes each field.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "compiler/source/span.h"
#include "machine/debug_info.h"
#include "machine/opcode.h"

namespace fool {

enum class ValueKind : uint8_t { Int, Bool, Null, Object, Frame, Code, Table, Address };

struct WordView {
  Word address = 0;
  Word raw = 0;
  ValueKind kind = ValueKind::Int;
  Role role = Role::Temporary;  // of a stack word
  std::string name;
  std::string type;
  std::string text;      // "42", "true", "List@7", "fib+12"
  bool pending = false;  // it belongs to a call that its frame is preparing
  Span call;             // that a pending control link begins, or that returned this temporary
};

// The words of one frame or object, cut to the window.
struct WordViews {
  std::vector<WordView> shown;
  int32_t omitted = 0;
};

struct FrameView {
  std::string name;
  Word address = 0;  // where `fp` points while it runs
  Span span;         // what it is running, or the call it waits for
  WordViews words;   // from high addresses to low; a long frame loses its middle
};

struct StackView {
  std::vector<FrameView> frames;  // innermost first
  bool more = false;              // there are frames beyond the window
};

struct ObjectView {
  Word address = 0;  // what references to it hold
  Word start = 0;
  Word size = 0;
  bool isArray = false;
  std::string type;
  std::optional<Word> table;
  std::optional<Word> count;
  WordViews words;                // fields or elements; a long object loses its end
  std::optional<bool> reachable;  // unknown if the heap is too large to tell cheaply
};

struct TableView {
  enum class Origin : uint8_t { New, Inherited, Overridden };
  struct Entry {
    std::string name;
    std::string owner;
    Origin origin = Origin::New;
    Word code = 0;
  };

  Word address = 0;
  bool onHeap = false;
  std::string name;
  std::vector<Entry> entries;
};

}  // namespace fool
