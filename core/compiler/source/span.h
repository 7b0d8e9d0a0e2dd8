#pragma once

#include <cstdint>

namespace fool {

// The bytes [begin, end) of the decoded source text.
struct Span {
  uint32_t begin = 0;
  uint32_t end = 0;

  bool empty() const { return begin == end; }
  bool operator==(const Span&) const = default;
};

inline Span cover(Span first, Span last) {
  return {first.begin, last.end};
}

}  // namespace fool
