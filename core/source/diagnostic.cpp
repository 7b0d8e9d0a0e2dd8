#include "source/diagnostic.h"

#include <algorithm>
#include <utility>

#include "source/characters.h"
#include "source/concat.h"

namespace fool {
namespace {

// A message may quote a name or a type, and those can be as long as the file.
void dropMiddleIfHuge(std::string& text) {
  constexpr size_t keptAtEachEnd = 250;
  if (text.size() <= 3 * keptAtEachEnd) return;
  size_t head = keptAtEachEnd;
  size_t tail = text.size() - keptAtEachEnd;
  while (head > 0 && isContinuationByte(text[head])) --head;
  while (tail < text.size() && isContinuationByte(text[tail])) ++tail;
  text = concat(text.substr(0, head), "...", text.substr(tail));
}

}  // namespace

void Problems::report(Problem problem) {
  const bool isError = infoOf(problem.code).severity == Severity::Error;
  if (full() || (!isError && warningCount_ == maxErrors)) return;
  dropMiddleIfHuge(problem.message);
  dropMiddleIfHuge(problem.help);
  for (Note& note : problem.notes) dropMiddleIfHuge(note.message);
  for (const Problem& known : problems_) {
    if (known.span == problem.span && known.message == problem.message) return;
  }

  ++(isError ? errorCount_ : warningCount_);
  if (full()) {
    const uint32_t last = std::max(problem.span.begin, problems_.back().span.begin);
    problems_.push_back({Code::TooManyErrors,
                         {last, last},
                         concat("too many errors: only the first ", maxErrors, " are shown"),
                         "fix those, and compile again"});
    return;
  }
  auto place = problems_.end();
  while (place != problems_.begin() && (place - 1)->span.begin > problem.span.begin) --place;
  problems_.insert(place, std::move(problem));
}

std::vector<Problem> Problems::sorted() const {
  return problems_;
}

}  // namespace fool
