#include "source/diagnostic.h"

#include <algorithm>
#include <utility>

#include "source/concat.h"

namespace fool {

void Problems::report(Problem problem) {
  const bool isError = infoOf(problem.code).severity == Severity::Error;
  if (full() || (!isError && warningCount_ == maxErrors)) return;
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
