#include "compiler/source/diagnostic.h"

#include <algorithm>
#include <utility>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/source/text.h"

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

// What someone writes because another language has it. Twice is no coincidence.
bool isHabit(const Problem& problem) {
  return problem.isHabit || problem.code == Code::ForeignSyntax ||
         problem.code == Code::OutsideSubset || problem.code == Code::MisspeltKeyword ||
         problem.code == Code::TypographicCharacter || problem.code == Code::MissingReceiver;
}

// A few forgotten or stray tokens are so many slips, but more of one kind are a habit too.
bool isSlip(const Problem& problem) {
  if (isHabit(problem)) return false;
  // An operand that is missing is another one each time.
  if (problem.code == Code::MissingToken) return !problem.help.empty();
  return problem.code == Code::Misplaced || problem.code == Code::UnexpectedToken ||
         problem.code == Code::StrayCharacter || problem.code == Code::UndeclaredName;
}

bool areAlike(const Problem& first, const Problem& second) {
  if (first.code != second.code || first.isHabit != second.isHabit) return false;
  if (first.code == Code::MissingReceiver) return true;
  return first.mistake == second.mistake &&
         (!first.mistake.empty() || first.message == second.message);
}

void addRepeat(Problem& first, Span span) {
  if (first.repeats.size() < Problems::maxErrors) first.repeats.push_back(span);
}

}  // namespace

bool Problems::countIfRepeated(std::string_view mistake, Span span) {
  const auto first = std::find_if(problems_.begin(), problems_.end(),
                                  [&](const Problem& known) { return known.mistake == mistake; });
  if (first != problems_.end()) addRepeat(*first, span);
  return first != problems_.end();
}

bool Problems::foldIntoFirst(Problem& problem) {
  constexpr ptrdiff_t mostSlips = 3;
  if (!isHabit(problem) && !isSlip(problem)) return false;
  const auto isAlike = [&](const Problem& known) { return areAlike(known, problem); };
  const auto first = std::find_if(problems_.begin(), problems_.end(), isAlike);
  if (first == problems_.end()) return false;
  if (isSlip(problem) && first->repeats.empty() &&
      std::count_if(first, problems_.end(), isAlike) < mostSlips) {
    return false;
  }
  for (auto other = first + 1;
       (other = std::find_if(other, problems_.end(), isAlike)) != problems_.end();) {
    addRepeat(*first, other->span);
    other = problems_.erase(other);
    --errorCount_;
  }
  // Classes are not checked in the order of the text.
  Problem earliest = std::move(*first);
  problems_.erase(first);
  if (problem.span.begin < earliest.span.begin) {
    std::swap(earliest, problem);
    earliest.repeats.swap(problem.repeats);
  }
  addRepeat(earliest, problem.span);
  insertInOrder(std::move(earliest));
  return true;
}

void Problems::report(Problem problem) {
  const bool isError = infoOf(problem.code).severity == Severity::Error;
  if (full() || (!isError && warningCount_ == maxErrors)) return;
  dropMiddleIfHuge(problem.message);
  dropMiddleIfHuge(problem.help);
  for (Note& note : problem.notes) dropMiddleIfHuge(note.message);
  for (const Problem& known : problems_) {
    if (known.span == problem.span && known.message == problem.message) return;
  }
  if (foldIntoFirst(problem)) return;

  ++(isError ? errorCount_ : warningCount_);
  if (full()) {
    const uint32_t last = std::max(problem.span.begin, problems_.back().span.begin);
    problems_.push_back({Code::TooManyErrors,
                         {last, last},
                         concat("too many errors: only the first ", maxErrors, " are shown"),
                         "fix those, and compile again"});
    return;
  }
  insertInOrder(std::move(problem));
}

void Problems::insertInOrder(Problem problem) {
  auto place = problems_.end();
  while (place != problems_.begin() && (place - 1)->span.begin > problem.span.begin) --place;
  problems_.insert(place, std::move(problem));
}

std::vector<Problem> Problems::sorted() const {
  return problems_;
}

void mentionRepeats(Problem& problem, const SourceText& source) {
  constexpr size_t mostLines = 8;
  const size_t count = problem.repeats.size() + 1;
  if (count == 1) return;
  problem.message += count > Problems::maxErrors ? concat(" (over ", Problems::maxErrors, " times)")
                                                 : concat(" (", count, " times)");

  std::vector<int64_t> lines;
  for (const Span span : std::exchange(problem.repeats, {}))
    lines.push_back(source.position(span.begin).line);
  std::sort(lines.begin(), lines.end());
  lines.erase(std::unique(lines.begin(), lines.end()), lines.end());
  std::erase(lines, source.position(problem.span.begin).line);
  if (lines.empty()) return;
  problem.help += concat(problem.help.empty() ? "" : "\n", "also in line",
                         lines.size() > 1 ? "s " : " ", lines[0]);
  for (size_t i = 1; i < std::min(lines.size(), mostLines); ++i)
    problem.help += concat(", ", lines[i]);
  if (lines.size() > mostLines) problem.help += ", ...";
}

}  // namespace fool
