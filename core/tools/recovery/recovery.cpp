#include "tools/recovery/recovery.h"

#include <algorithm>
#include <utility>

#include "compiler/syntax/wording.h"
#include "tools/recovery/candidates.h"
#include "tools/recovery/doubt.h"
#include "tools/recovery/search.h"
#include "tools/recovery/syntax_error.h"
#include "tools/recovery/window.h"

namespace fool {
namespace {

using T = TokenKind;

constexpr size_t tokensMovedPerTokenRead = 16;  // in the same time
constexpr size_t baseBudget = 4'000'000;
// The tokens kept unfolded before a failure, for the sake of a lost brace, and known after it.
constexpr size_t windowMargin = 1500;

// Whether the repair leaves no doubt about what the program means.
bool isCertain(const Scene& scene, const Repair& repair) {
  constexpr TokenSet structure = {T::Semicolon, T::In,         T::Then,  T::Else,
                                  T::LeftBrace, T::RightBrace, T::Colon, T::Arrow,
                                  T::Let,       T::Var,        T::Fun};
  if (repair.followsHabit) return repair.keepsMeaning;
  if (repair.kind == Repair::Kind::Respell) return true;
  if (repair.kind == Repair::Kind::Surround) return repair.tokens[0] == T::LeftBrace;
  if (repair.kind != Repair::Kind::Insert) return false;
  // Inside a line, a `;` cuts in two what was written as one.
  const size_t next = repair.range.begin;
  if (repair.adds(T::Semicolon) && !scene.leadsLine(next)) {
    return TokenSet{T::RightBrace, T::In, T::Var, T::Fun}.has(scene.tokens[next].kind);
  }
  return repair.tokens.size() == 1 && structure.has(repair.tokens[0]);
}

Guess guessOf(const Scene& scene, const Repair& repair) {
  TokenRange range = repair.range;
  // A word that a cure takes away, such as `static`, belongs to the item that follows it.
  if (repair.followsHabit && repair.kind == Repair::Kind::Remove)
    range = {range.end, range.end + 1};
  const uint32_t gap = scene.tokens[range.begin == 0 ? 0 : range.begin - 1].span.end;
  const Span span = range.begin == range.end
                        ? Span{gap, gap}
                        : cover(scene.tokens[range.begin].span, scene.tokens[range.end - 1].span);
  const std::vector<Failure::Open>& enclosing = scene.failure.enclosing;
  const bool inExpression = !enclosing.empty() && !enclosing[0].isItem &&
                            enclosing[0].begin <= range.begin && !repair.adds(T::Skipped);
  if (inExpression || repair.adds(T::Plus)) return {span, Guess::Reach::Item};
  return {span, Guess::Reach::Declared};
}

class Recovery {
 public:
  Recovery(const SourceText& source, const ParserInput& input, std::vector<Problem>& errors)
      : source_(source),
        input_(input),
        errors_(errors),
        lexerErrors_(errors.size()),
        window_(input.tokens),
        search_(baseBudget + input.tokens.size()) {}

  Reading run() {
    for (;;) {
      Reading reading = read(window_.tokens());
      const size_t size = window_.tokens().size();
      const size_t stop = reading.failure ? reading.failure->position : size;
      if (!window_.reachesEnd() && stop + windowMargin > size) {
        window_.fold(reading.items, stop - std::min(stop, windowMargin));
        window_.extend();
      } else if (!reading.failure) {
        return readMended();
      } else if (!mend(reading) || slips_ > Problems::maxErrors || isFull(errors_)) {
        return giveUp();
      }
    }
  }

 private:
  Reading read(const Tokens& tokens) const {
    return input_.grammar.read(
        {input_.text, tokens, input_.grammar, input_.originalGrouping, true});
  }

  Scene sceneOf(const Reading& reading) {
    return {source_, input_.grammar, window_.tokens(), *reading.failure};
  }

  // False if there is no way on.
  bool mend(const Reading& reading) {
    const Scene scene = sceneOf(reading);
    const size_t at = scene.failure.position;
    search_.spend(at + scene.tokens.size() / tokensMovedPerTokenRead);
    if (scene.failure.tooDeep) return conclude(scene, {}, {});
    std::optional<Repair> known = closeOwedBraces(scene);
    if (!known) known = renameKeywordAgain(scene);
    if (known) {
      known->applyTo(window_.tokens());
      return true;
    }
    if (const std::optional<Repair> brace = search_.findBrace(scene)) {
      return conclude(scene, brace, {});
    }

    // The other repairs are many and local, so make their attempts as short as can be.
    window_.fold(reading.items, at - std::min(at, repairLookBehind + 1));
    const Reading shorter = read(window_.tokens());
    if (!shorter.failure) return true;
    const Scene closeUp = sceneOf(shorter);
    const std::optional<Sighting> habit = findHabit(closeUp);
    return conclude(closeUp, search_.find(closeUp, habit), habit);
  }

  // Who leaves out a `{`, as in `else if`, has often left out its `}` too. That is one mistake.
  std::optional<Repair> closeOwedBraces(const Scene& scene) {
    if (owedBraces_ == 0 || scene.failure.wantedToken != T::RightBrace) return {};
    std::optional<Repair> repair = search_.complete(scene);
    if (!repair || repair->tokens != std::vector(repair->tokens.size(), T::RightBrace)) return {};
    owedBraces_ -= std::min(owedBraces_, repair->tokens.size());
    return repair;
  }

  // A keyword that was declared as a name is then used as one. That too is one mistake.
  std::optional<Repair> renameKeywordAgain(const Scene& scene) {
    const size_t at = scene.failure.position;
    for (size_t index = at - std::min<size_t>(at, 1); index <= at; ++index) {
      const Repair rename{Repair::Kind::Replace, {index, index + 1}, {T::Identifier}};
      if (misusedKeywords_.has(scene.tokens[index].kind) && search_.helps(scene, rename)) {
        return rename;
      }
    }
    return {};
  }

  bool conclude(const Scene& scene, const std::optional<Repair>& repair,
                const std::optional<Sighting>& habit) {
    Problem problem = syntaxError(scene, repair, habit);
    const bool isHabit = problem.code == Code::ForeignSyntax;
    const std::optional<Problem> plainer = std::exchange(lastWithoutAdvice_, {});
    if (!isEcho(scene, problem)) {
      errors_.push_back(std::move(problem));
      slips_ += isHabit ? 0 : 1;
      const bool takesAway =
          repair && !repair->followsHabit &&
          (repair->kind == Repair::Kind::Remove || repair->kind == Repair::Kind::Replace);
      if (takesAway) lastWithoutAdvice_ = syntaxError(scene, {}, {});
    } else if (plainer && problem.message != errors_.back().message) {
      errors_.back() = *plainer;  // the guess has proved wrong, so it is no advice
    }
    if (!repair) return false;
    if (!isHabit) lostTokens_ += 1 + repair->range.end - repair->range.begin;

    const Token& changed = scene.tokens[repair->range.begin];
    const bool certain = isCertain(scene, *repair);
    if (!certain) {
      guesses_.push_back(guessOf(scene, *repair));
      mayLackDeclarations_ |= !isHabit && guesses_.back().reach != Guess::Reach::Item;
    }
    shakyAt_.reset();
    wasCure_ = repair->followsHabit;
    if ((!certain && !repair->addsEmptyList()) || isHabit) shakyAt_ = scene.culprit().span.begin;
    if (repair->kind == Repair::Kind::Insert && repair->adds(T::LeftBrace) &&
        changed.kind == T::If) {
      ++owedBraces_;
    }
    if (repair->kind == Repair::Kind::Replace && repair->adds(T::Identifier) &&
        keywordTokens.has(changed.kind)) {
      misusedKeywords_ = misusedKeywords_ | TokenSet{changed.kind};
    }
    repair->applyTo(window_.tokens());
    return true;
  }

  // Whether the failure only follows from an error that has been reported.
  bool isEcho(const Scene& scene, const Problem& problem) const {
    const size_t at = scene.failure.position;
    const Span culprit = scene.culprit().span;
    const Span previous = at == 0 ? culprit : scene.tokens[at - 1].span;
    if (scene.failure.tooDeep) return false;
    for (size_t i = 0; i < lexerErrors_; ++i) {
      const Problem& error = errors_[i];
      if (error.code == Code::UnterminatedComment && scene.culprit().kind == T::End) return true;
      const bool isGarbled = error.code != Code::ForeignSyntax;
      if (isGarbled && (error.span == culprit || error.span == previous)) return true;
    }
    // A cure leaves the next habit plain to see, but `public static` is one mistake.
    if (wasCure_ && problem.code == Code::ForeignSyntax && !errors_.empty()) {
      if (problem.message == errors_.back().message || problem.help != errors_.back().help)
        return false;
    }
    // After a guess, trust nothing until the next `;` or line.
    const uint32_t offset = std::max(problem.span.begin, shakyAt_.value_or(0));
    return shakyAt_ &&
           source_.slice({*shakyAt_, offset}).find_first_of(";\n") == std::string_view::npos;
  }

  Reading readMended() {
    const Tokens tokens = window_.unfolded();
    Reading reading = read(tokens);
    if (reading.failure) {
      conclude({source_, input_.grammar, tokens, *reading.failure}, {}, {});
      return reading;
    }
    dropWhatRestsOnGuesses(reading);
    std::vector<Span> items;
    items.reserve(reading.items.size());
    for (const TokenRange item : reading.items) {
      items.push_back(cover(tokens[item.begin].span, tokens[item.end - 1].span));
    }
    reading.lostTokens = lostTokens_;
    reading.ast.mayLackDeclarations = mayLackDeclarations_;
    for (const Span span : doubtfulSpans(source_, input_.tokens, items, guesses_)) {
      reading.ast.doubtful.push_back(span);
    }
    return reading;
  }

  // The reading ends in a failure, but has the errors and warnings up to there.
  Reading giveUp() const {
    const Tokens tokens = window_.unfolded();
    Reading reading = read(tokens);
    const bool wasStuck = reading.failure && !reading.failure->tooDeep &&
                          slips_ <= Problems::maxErrors && !isFull(errors_);
    reading.lostTokens =
        lostTokens_ + (wasStuck ? tokens.size() - 1 - reading.failure->position : 0);
    if (!reading.failure) reading.failure.emplace();
    dropWhatRestsOnGuesses(reading);
    return reading;
  }

  // The parser's own complaints about tokens that were made up, or that a guess has joined.
  void dropWhatRestsOnGuesses(Reading& reading) const {
    const auto holdsGuess = [&](const Problem& problem) {
      return std::any_of(guesses_.begin(), guesses_.end(), [&](const Guess& guess) {
        return problem.span.begin <= guess.span.end && guess.span.begin <= problem.span.end;
      });
    };
    std::erase_if(reading.errors, holdsGuess);
    std::erase_if(reading.warnings, holdsGuess);
  }

  const SourceText& source_;
  const ParserInput& input_;
  std::vector<Problem>& errors_;
  size_t lexerErrors_;  // the first so many of errors_
  TokenWindow window_;
  RepairSearch search_;
  std::vector<Guess> guesses_;
  std::optional<uint32_t> shakyAt_;  // the last failure, if its repair was a guess
  std::optional<Problem> lastWithoutAdvice_;
  int slips_ = 0;  // errors that are no habit
  size_t lostTokens_ = 0;
  bool mayLackDeclarations_ = false;
  bool wasCure_ = false;  // the last repair
  size_t owedBraces_ = 0;
  TokenSet misusedKeywords_;  // those reported as names
};

}  // namespace

Reading recover(const SourceText& source, const ParserInput& input, std::vector<Problem>& errors) {
  return Recovery(source, input, errors).run();
}

}  // namespace fool
