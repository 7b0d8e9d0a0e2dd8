#include "tools/compare/matching.h"

#include <algorithm>

namespace fool::comparison {
namespace {

constexpr int perfect = 10;

bool isSmall(Word number) {
  return number >= -1 && number <= 1;
}

// Whatever the idiom, right code has few of these that the source does not ask for.
bool isTelling(const Landmark& found) {
  switch (found.kind) {
    case Landmark::Kind::Constant: return !isSmall(found.number);
    case Landmark::Kind::Load: return found.number != 0;
    case Landmark::Kind::Test: return found.op != Op::Beq;
    case Landmark::Kind::Jump: return false;
    default: return true;
  }
}

// For two of one kind.
int weightOf(const Expected& expected, const Landmark& found) {
  using Kind = Landmark::Kind;
  if (expected.role == Expected::Role::Truth)
    return found.isTested ? 0 : isSmall(found.number) ? 3 : 1;
  if (expected.role == Expected::Role::Idiom) {
    if (found.kind == Kind::Constant) return isSmall(found.number) ? 2 : 1;
    if (found.kind == Kind::Load) return expected.number == found.number ? 4 : 1;
    return 3;
  }
  switch (found.kind) {
    case Kind::Constant: {
      const bool bothNull = expected.number == nullWord && found.number == INT32_MAX;
      return expected.number == found.number || bothNull ? perfect : 5;
    }
    case Kind::Call: return found.op == Op::Push || expected.number == found.number ? perfect : 7;
    case Kind::Load:
    case Kind::Store:
      return (found.number == 0 ? 2 : 5) + (expected.number == found.number ? 3 : 0) +
             (expected.hops < 0 || expected.hops == found.hops ? 2 : 0);
    case Kind::Arithmetic: return expected.op == Op::Halt || expected.op == found.op ? perfect : 5;
    case Kind::Test: return (expected.op == Op::Beq) == (found.op == Op::Beq) ? perfect : 6;
    default: return perfect;
  }
}

// Among equally good pairings it takes the earliest landmarks.
std::vector<std::pair<size_t, size_t>> bestPairs(std::span<const Expected> expected,
                                                 std::span<const Landmark> found) {
  const size_t width = found.size() + 1;
  std::vector<int16_t> best((expected.size() + 1) * width);  // for what is left of both
  for (size_t row = expected.size(); row-- > 0;) {
    int16_t* const here = best.data() + row * width;
    const int16_t* const below = here + width;
    const Expected& wanted = expected[row];
    const Landmark* const landmarks = found.data();
    for (size_t column = found.size(); column-- > 0;) {
      int score = here[column + 1] > below[column] ? here[column + 1] : below[column];
      if (wanted.kind == landmarks[column].kind) {
        score = std::max(score, below[column + 1] + weightOf(wanted, landmarks[column]));
      }
      here[column] = static_cast<int16_t>(score);
    }
  }

  std::vector<std::pair<size_t, size_t>> pairs;
  for (size_t row = 0, column = 0; row < expected.size() && column < found.size();) {
    const int16_t* const here = best.data() + row * width + column;
    const int weight =
        expected[row].kind == found[column].kind ? weightOf(expected[row], found[column]) : 0;
    if (weight > 0 && *here == here[width + 1] + weight) {
      pairs.emplace_back(row++, column++);
    } else {
      ++(*here == here[width] ? row : column);
    }
  }
  return pairs;
}

}  // namespace

// A long body is matched a window at a time, and only the first half of each window is trusted.
Matching match(std::span<const Expected> expected, std::span<const Landmark> found) {
  constexpr size_t window = 600;
  Matching result;
  for (size_t row = 0, column = 0; row < expected.size() && column < found.size();) {
    const size_t rows = std::min(window, expected.size() - row);
    const size_t rest = found.size() - column;
    const bool isLast = row + rows == expected.size();
    // As far into what is left of the routine as the window reaches into what is left of the body.
    const size_t columns =
        std::min({rest, 4 * window, rest * rows / (expected.size() - row) + window / 6});
    const size_t trusted = isLast ? rows : rows / 2;
    size_t next = column;
    for (const auto& [e, f] :
         bestPairs(expected.subspan(row, rows), found.subspan(column, columns))) {
      if (e >= trusted) break;
      result.pairs.emplace_back(row + e, column + f);
      next = column + f + 1;
    }
    row += trusted;
    column = next;
  }

  for (const Expected& wanted : expected)
    result.likeness.total += wanted.isRequired() ? perfect : 0;
  for (const Landmark& landmark : found) result.likeness.total += isTelling(landmark) ? perfect : 0;
  for (const auto& [e, f] : result.pairs) {
    const int weight = weightOf(expected[e], found[f]);
    const int credit = expected[e].isRequired() ? std::max(2 * weight - perfect, 0) : perfect;
    result.score += weight;
    result.likeness.shared +=
        int64_t{credit} * (int{expected[e].isRequired()} + int{isTelling(found[f])});
  }
  return result;
}

}  // namespace fool::comparison
