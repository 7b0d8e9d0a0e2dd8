#pragma once

#include <cstdint>
#include <vector>

#include "compiler/source/text.h"
#include "compiler/syntax/token.h"

namespace fool {

// A repair that let the parser go on, but may have changed what the program means.
struct Guess {
  enum class Reach : uint8_t {
    Item,      // its line and the item around it may be wrong
    Declared,  // so may every use of what that item declares
  };

  Span span;
  Reach reach;
};

// See Damage::doubtful. `items` are the spans of all items, each before those around it.
std::vector<Span> doubtfulSpans(const SourceText& source, const Tokens& tokens,
                                const std::vector<Span>& items, const std::vector<Guess>& guesses);

}  // namespace fool
