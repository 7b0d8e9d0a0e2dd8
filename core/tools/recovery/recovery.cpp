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
// It holds several copies of the tokens, and a tree for each attempt.
constexpr size_t mostTokensToMend = 4'000'000;
constexpr size_t baseBudget = 4'000'000;
// The tokens kept unfolded before a failure, for the sake of a lost brace, and known after it.
constexpr size_t windowMargin = 1500;

// Whether the repair leaves no doubt about what the program means.
bool isCertain(const FailureSite& site, const Repair& repair) {
  constexpr TokenSet structure = {T::Semicolon, T::In,         T::Then,  T::Else,
                                  T::LeftBrace, T::RightBrace, T::Colon, T::Arrow,
                                  T::Let,       T::Var,        T::Fun};
  if (repair.followsHabit) return repair.keepsMeaning;
  if (repair.kind == Repair::Kind::Respell) return true;
  if (repair.kind == Repair::Kind::Surround) return repair.tokens[0] == T::LeftBrace;
  if (repair.kind != Repair::Kind::Insert) return false;
  // Inside a line, a `;` cuts in two what was written as one.
  const size_t next = repair.range.begin;
  if (repair.adds(T::Semicolon) && !site.leadsLine(next)) {
    return TokenSet{T::RightBrace, T::In, T::Var, T::Fun}.has(site.tokens[next].kind);
  }
  return repair.tokens.size() == 1 && structure.has(repair.tokens[0]);
}

Guess guessOf(const FailureSite& site, const Repair& repair) {
  TokenRange range = repair.range;
  // A word that a cure takes away, such as `static`, belongs to the item that follows it.
  if (repair.followsHabit && repair.kind == Repair::Kind::Remove)
    range = {range.end, range.end + 1};
  const uint32_t gap = site.tokens[range.begin == 0 ? 0 : range.begin - 1].span.end;
  const Span span = range.begin == range.end
                        ? Span{gap, gap}
                        : cover(site.tokens[range.begin].span, site.tokens[range.end - 1].span);
  const std::vector<Failure::Open>& enclosing = site.failure.enclosing;
  const bool inExpression = !enclosing.empty() && !enclosing[0].isItem &&
                            enclosing[0].begin <= range.begin && !repair.adds(T::Skipped);
  if (inExpression || repair.adds(T::Plus)) return {span, Guess::Reach::Item};
  return {span, Guess::Reach::Declared};
}

class Mender {
 public:
  Mender(const SourceText& source, const ParserInput& input, std::vector<Problem>& errors)
      : source_(source),
        input_(input),
        errors_(errors),
        lexerErrors_(errors.size()),
        window_(input.tokens),
        search_(baseBudget + input.tokens.size()) {}

  ParseResult run() {
    for (;;) {
      ParseResult result = read(window_.tokens());
      const size_t size = window_.tokens().size();
      const size_t stop = result.failure ? result.failure->position : size;
      if (!window_.reachesEnd() && stop + windowMargin > size) {
        window_.fold(result.items, stop - std::min(stop, windowMargin));
        window_.extend();
      } else if (!result.failure) {
        return readMended();
      } else if (!mend(result) || slips_ > Problems::maxErrors || isFull(errors_)) {
        return giveUp();
      }
    }
  }

 private:
  ParseResult read(const Tokens& tokens) const {
    return input_.grammar.parse(
        {input_.text, tokens, input_.grammar, input_.originalGrouping, input_.adviser, true});
  }

  FailureSite siteOf(const ParseResult& result) {
    return {source_, input_.grammar, window_.tokens(), *result.failure};
  }

  // False if there is no way on.
  bool mend(const ParseResult& result) {
    const FailureSite site = siteOf(result);
    const size_t at = site.failure.position;
    search_.spend(at + site.tokens.size() / tokensMovedPerTokenRead);
    if (site.failure.tooDeep) return conclude(site, {}, {});
    std::optional<Repair> known = closeOwedBraces(site);
    if (!known) known = renameKeywordAgain(site);
    if (known) {
      known->applyTo(window_.tokens());
      return true;
    }
    if (const std::optional<Repair> brace = search_.findBrace(site)) {
      return conclude(site, brace, {});
    }

    // The other repairs are many and local, so make their attempts as short as can be.
    window_.fold(result.items, at - std::min(at, repairLookBehind + 1));
    const ParseResult shorter = read(window_.tokens());
    if (!shorter.failure) return true;
    const FailureSite closeUp = siteOf(shorter);
    const std::optional<Sighting> habit = findHabit(closeUp);
    return conclude(closeUp, search_.find(closeUp, habit), habit);
  }

  // Who leaves out a `{`, as in `else if`, has often left out its `}` too. That is one mistake.
  std::optional<Repair> closeOwedBraces(const FailureSite& site) {
    if (owedBraces_ == 0 || site.failure.wantedToken != T::RightBrace) return {};
    std::optional<Repair> repair = search_.complete(site);
    if (!repair || repair->tokens != std::vector(repair->tokens.size(), T::RightBrace)) return {};
    owedBraces_ -= std::min(owedBraces_, repair->tokens.size());
    return repair;
  }

  // A keyword that was declared as a name is then used as one. That too is one mistake.
  std::optional<Repair> renameKeywordAgain(const FailureSite& site) {
    const size_t at = site.failure.position;
    for (size_t index = at - std::min<size_t>(at, 1); index <= at; ++index) {
      const Repair rename{Repair::Kind::Replace, {index, index + 1}, {T::Identifier}};
      if (misusedKeywords_.has(site.tokens[index].kind) && search_.helps(site, rename)) {
        return rename;
      }
    }
    return {};
  }

  bool conclude(const FailureSite& site, const std::optional<Repair>& repair,
                const std::optional<Sighting>& habit) {
    Problem problem = syntaxError(site, repair, habit);
    const bool isHabit = problem.code == Code::ForeignSyntax;
    const std::optional<Problem> plainer = std::exchange(lastWithoutAdvice_, {});
    if (!isEcho(site, problem)) {
      errors_.push_back(std::move(problem));
      slips_ += isHabit ? 0 : 1;
      const bool takesAway =
          repair && !repair->followsHabit &&
          (repair->kind == Repair::Kind::Remove || repair->kind == Repair::Kind::Replace);
      if (takesAway) lastWithoutAdvice_ = syntaxError(site, {}, {});
    } else if (plainer && problem.message != errors_.back().message) {
      errors_.back() = *plainer;  // the guess has proved wrong, so it is no advice
    }
    if (!repair) return false;
    if (!isHabit) lostTokens_ += 1 + repair->range.end - repair->range.begin;

    const Token& changed = site.tokens[repair->range.begin];
    const bool certain = isCertain(site, *repair);
    if (!certain) {
      guesses_.push_back(guessOf(site, *repair));
      mayLackDeclarations_ |= !isHabit && guesses_.back().reach != Guess::Reach::Item;
    }
    shakyAt_.reset();
    wasCure_ = repair->followsHabit;
    if ((!certain && !repair->addsEmptyList()) || isHabit) shakyAt_ = site.culprit().span.begin;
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
  bool isEcho(const FailureSite& site, const Problem& problem) const {
    const size_t at = site.failure.position;
    const Span culprit = site.culprit().span;
    const Span previous = at == 0 ? culprit : site.tokens[at - 1].span;
    if (site.failure.tooDeep) return false;
    for (size_t i = 0; i < lexerErrors_; ++i) {
      const Problem& error = errors_[i];
      if (error.code == Code::UnterminatedComment && site.culprit().kind == T::End) return true;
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

  ParseResult readMended() {
    const Tokens tokens = window_.unfolded();
    ParseResult result = read(tokens);
    if (result.failure) {
      conclude({source_, input_.grammar, tokens, *result.failure}, {}, {});
      return result;
    }
    dropWhatRestsOnGuesses(result);
    std::vector<Span> items;
    items.reserve(result.items.size());
    for (const TokenRange item : result.items) {
      items.push_back(cover(tokens[item.begin].span, tokens[item.end - 1].span));
    }
    result.lostTokens = lostTokens_;
    result.ast.damage.mayLackDeclarations = mayLackDeclarations_;
    for (const Span span : doubtfulSpans(source_, input_.tokens, items, guesses_)) {
      result.ast.damage.doubtful.push_back(span);
    }
    return result;
  }

  // The result ends in a failure, but has the errors and warnings up to there.
  ParseResult giveUp() const {
    const Tokens tokens = window_.unfolded();
    ParseResult result = read(tokens);
    const bool wasStuck = result.failure && !result.failure->tooDeep &&
                          slips_ <= Problems::maxErrors && !isFull(errors_);
    result.lostTokens = lostTokens_ + (wasStuck ? tokens.size() - 1 - result.failure->position : 0);
    if (!result.failure) result.failure.emplace();
    dropWhatRestsOnGuesses(result);
    return result;
  }

  // The parser's own complaints about tokens that were made up, or that a guess has joined.
  void dropWhatRestsOnGuesses(ParseResult& result) const {
    const auto holdsGuess = [&](const Problem& problem) {
      return std::any_of(guesses_.begin(), guesses_.end(), [&](const Guess& guess) {
        return problem.span.begin <= guess.span.end && guess.span.begin <= problem.span.end;
      });
    };
    std::erase_if(result.errors, holdsGuess);
    std::erase_if(result.warnings, holdsGuess);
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

ParseResult recover(const SourceText& source, const ParserInput& input, ParseResult failed,
                    std::vector<Problem>& errors) {
  if (input.tokens.size() > mostTokensToMend) {
    errors.push_back(syntaxError({source, input.grammar, input.tokens, *failed.failure}, {}, {}));
    return failed;
  }
  failed = {};  // a large tree should not outlast its use
  return Mender(source, input, errors).run();
}

}  // namespace fool
