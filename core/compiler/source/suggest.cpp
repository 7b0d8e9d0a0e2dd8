#include "compiler/source/suggest.h"

#include <algorithm>

namespace fool {
namespace {

constexpr int longestName = 64;  // longer names are not typed by hand, and would be slow to compare

// An edit counts double, so that a slip of the shift key can count as half of one.
constexpr int editCost = 2;

char lowerCase(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

// The cost of the insertions, deletions, replacements and swaps of neighbours that make `a` `b`.
int distance(std::string_view a, std::string_view b) {
  int rows[3][longestName + 1];
  for (size_t i = 0; i <= a.size(); ++i) {
    int* row = rows[i % 3];
    const int* above = rows[(i + 2) % 3];
    const int* twoAbove = rows[(i + 1) % 3];
    for (size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        row[j] = static_cast<int>(i + j) * editCost;
        continue;
      }
      const int replacement = lowerCase(a[i - 1]) == lowerCase(b[j - 1]) ? 0 : editCost;
      row[j] = std::min(std::min(above[j], row[j - 1]) + editCost, above[j - 1] + replacement);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        row[j] = std::min(row[j], twoAbove[j - 2] + editCost);
      }
    }
  }
  return std::max(rows[a.size() % 3][b.size()], 1);
}

}  // namespace

std::string_view closestName(std::string_view written,
                             const std::vector<std::string_view>& candidates) {
  std::string_view closest;
  int least = longestName;
  for (const std::string_view candidate : candidates) {
    const auto longer = static_cast<int>(std::max(written.size(), candidate.size()));
    const auto shorter = static_cast<int>(std::min(written.size(), candidate.size()));
    // One edit for every three letters: `x` is no misspelling of `y`. But `fi` is one of `if`.
    const bool swapped =
        longer == 2 && shorter == 2 && written[0] == candidate[1] && written[1] == candidate[0];
    const int edits = swapped ? 1 : std::min(longer / 3, 3);
    if (longer > longestName || longer - shorter > edits || candidate == written) continue;
    const int cost = distance(written, candidate);
    if (cost / editCost <= edits && cost < least) {
      closest = candidate;
      least = cost;
    }
  }
  return closest;
}

}  // namespace fool
