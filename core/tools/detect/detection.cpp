#include "tools/detect/detection.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "compiler/source/characters.h"
#include "compiler/source/concat.h"
#include "compiler/syntax/lexer.h"
#include "compiler/syntax/parser.h"

namespace fool {
namespace {

// What speaks for a language, when nothing compiles.
constexpr int hintWeight = 1;
constexpr int extensionWeight = 2;
constexpr int grammarWeight = 2;  // the file has no syntax error in it
constexpr int proofWeight = 6;

// Languages that look enough like Java to pass for it.
constexpr std::string_view signsOfOthers = "# include|# define|using namespace|func main|fn main";

// Every one of our source languages has these.
constexpr std::string_view commonWords = "class|int|if|new|null|true|false";

bool isError(const Problem& problem) {
  return infoOf(problem.code).severity == Severity::Error;
}

std::string extensionOf(std::string_view fileName) {
  return inLowerCase(fileName.substr(std::min(fileName.rfind('.'), fileName.size())));
}

// Those that claim the extension; none if it says nothing for sure.
std::vector<const Dialect*> dialectsWith(std::string_view extension) {
  std::vector<const Dialect*> found;
  for (const Dialect& dialect : dialects) {
    for (const std::string_view claimed : dialect.extensions) {
      if (!claimed.empty() && claimed == extension) found.push_back(&dialect);
    }
  }
  return found;
}

// The tokens of a file, or of a long one's beginning, in which to look for a language's signs.
class Sample {
 public:
  explicit Sample(const SourceText& source) {
    constexpr size_t mostTokens = 50'000;
    for (const Token& token :
         lex(source.text(), grammarOf(Language::MiniJava), mostTokens).tokens) {
      begin_ = std::min(begin_, token.span.begin);
      words_.append(source.slice(token.span)) += ' ';
    }
  }

  // The offset of the first token.
  uint32_t begin() const { return begin_; }

  // How many of the phrases between `|` it has.
  int count(std::string_view phrases) const {
    int found = 0;
    while (!phrases.empty()) {
      const std::string_view phrase = phrases.substr(0, phrases.find('|'));
      phrases.remove_prefix(std::min(phrase.size() + 1, phrases.size()));
      if (words_.find(concat(" ", phrase, " ")) != std::string::npos) ++found;
    }
    return found;
  }

  int weightFor(const Dialect& dialect) const {
    return proofWeight * count(dialect.proof) + hintWeight * count(dialect.hints);
  }

 private:
  std::string words_ = " ";
  uint32_t begin_ = UINT32_MAX;
};

// How far a language got, when it was stopped at its first error.
struct Attempt {
  const Dialect* dialect;
  bool parsed;
  uint32_t reach;
  int weight = 0;

  std::pair<int, uint32_t> rank() const { return {weight, reach}; }
};

// A program in the wrong language nearly always shows it in its first tokens. Then a long file need
// not be read to its end. This gives the offset of the token that does not fit, if there is one.
std::optional<uint32_t> earlyFailure(const SourceText& source, Language language) {
  constexpr size_t sampleTokens = 256;
  const Tokens tokens = lex(source.text(), grammarOf(language), sampleTokens).tokens;
  if (tokens.size() <= sampleTokens) return {};
  const Grammar& grammar = grammarFor(language, tokens);
  const std::optional<Failure> failure = grammar.parse({source.text(), tokens, grammar}).failure;
  if (!failure || failure->position >= sampleTokens / 2) return {};
  return tokens[failure->position].span.begin;
}

uint32_t reachOf(const Phases& failed) {
  if (failed.dialect->language) return failed.ast.damage.reach;
  // Nearly any words parse as assembly, as labels, so there the first error of any kind counts.
  return std::find_if(failed.problems.begin(), failed.problems.end(), isError)->span.begin;
}

// Repeats included.
size_t errorCount(const Phases& failed, bool ofSyntax) {
  size_t count = 0;
  for (const Problem& problem : failed.problems) {
    const bool isOfSyntax =
        infoOf(problem.code).stage == Stage::Syntax || !failed.dialect->language;
    if (isError(problem) && (isOfSyntax || !ofSyntax)) count += 1 + problem.repeats.size();
  }
  return count;
}

// Among languages that rank the same, less is better.
std::pair<bool, size_t> misfitOf(const Phases& failed) {
  return {!failed.parsed, errorCount(failed, false) + failed.ast.damage.lostTokens / 8};
}

// Whether the best fit is so bad that the file must be in some other language.
bool isForeign(const Phases& best, const Sample& sample) {
  if (sample.count(signsOfOthers) > 0) return true;
  if (best.parsed || sample.count(best.dialect->proof) > 0) return false;
  const size_t errors = errorCount(best, true);
  if (!best.dialect->language) {
    // Long prose has words like `add` and `out` too, but no machine has so many of its own.
    constexpr ptrdiff_t mostOwnInstructions = 20;
    const auto isUnknown = [](const Problem& p) { return p.code == Code::UnknownInstruction; };
    return (errors >= 3 && sample.count(dialectOf(Flavour::Svm).hints) < 3) ||
           std::count_if(best.problems.begin(), best.problems.end(), isUnknown) >
               mostOwnInstructions;
  }

  const size_t tokens = best.ast.damage.tokenCount;
  const int hints = sample.count(best.dialect->hints);
  size_t kinds = 0;
  for (const Problem& problem : best.problems) {
    // A familiar file whose habits can be named is helped more by naming them all.
    const bool isNamed = problem.code == Code::ForeignSyntax && hints > 0;
    if (isError(problem) && infoOf(problem.code).stage == Stage::Syntax && !isNamed) ++kinds;
  }
  // One slip can cost the rest of a file, so the more familiar it looks, the more it takes.
  const bool isSuspect = hints < 3 || kinds >= 3 || best.ast.damage.reach <= sample.begin();
  const bool isMostlyLost =
      isSuspect && 2 * best.ast.damage.lostTokens >= tokens && tokens >= (hints == 0 ? 6 : 20);
  const bool isRiddled =
      kinds >= (hints == 0 ? 3 : 5) && (20 * errors >= tokens || kinds > Problems::maxErrors);
  const bool isStrange = hints + sample.count(commonWords) == 0 && kinds >= 2 && tokens >= 6;
  return isMostlyLost || isRiddled || isStrange;
}

// The first few errors show how it differs. The rest would only bury the cause.
void callItForeign(Phases& best) {
  constexpr size_t mostErrors = 3;
  const bool isSource = best.dialect->language.has_value();
  std::erase_if(best.problems, [&](const Problem& problem) {
    return !isError(problem) ||
           (isSource && !best.parsed && infoOf(problem.code).stage != Stage::Syntax);
  });
  if (best.problems.size() > mostErrors) {
    best.problems.erase(best.problems.begin() + mostErrors, best.problems.end());
  }
  std::string known;
  for (const Dialect& dialect : dialects) known += concat(known.empty() ? "" : ", ", dialect.id);
  best.problems.push_back(
      {Code::UnknownLanguage,
       {},
       "this file seems to be in none of the languages of this toolchain",
       concat("they are ", known, "; it was read as ", best.dialect->id,
              ", and only its first errors are shown\n",
              "to see all, choose a language with a first line like `/* fool: lang=",
              best.dialect->id, " */`")});
}

void nameTheLanguage(Phases& phases, const SourceText& source) {
  const std::string_view id = phases.dialect->id;
  Problem& first = *std::find_if(phases.problems.begin(), phases.problems.end(), isError);
  mentionRepeats(first, source);  // what is about the error comes before what is about the file
  std::string& help = first.help;
  help += concat(help.empty() ? "" : "\n", "read as ", id,
                 ", which fits best; a first line like `/* fool: lang=", id,
                 " */` chooses the language");
}

}  // namespace

const Dialect& likeliestDialect(std::string_view fileName) {
  const std::vector<const Dialect*> allowed = dialectsWith(extensionOf(fileName));
  return allowed.empty() ? dialects[0] : *allowed.front();
}

Phases detectLanguage(const SourceText& source, std::string_view fileName, bool originalGrouping) {
  const std::string extension = extensionOf(fileName);
  std::vector<const Dialect*> allowed = dialectsWith(extension);
  if (allowed.size() == 1)
    return runPhases(source, *allowed.front(), {originalGrouping, false, true});
  const bool isOpen = allowed.empty();
  for (const Dialect* dialect = dialects; isOpen; ++dialect) {
    allowed.push_back(dialect);
    if (!dialect->language) break;  // one attempt covers every flavour of assembly
  }

  std::vector<Attempt> attempts;
  for (const Dialect* dialect : allowed) {
    if (const auto reach =
            dialect->language ? earlyFailure(source, *dialect->language) : std::nullopt) {
      attempts.push_back({dialect, false, *reach});
      continue;
    }
    Phases phases = runPhases(source, *dialect, {originalGrouping, true, true});
    if (phases.ok) return phases;
    attempts.push_back({dialect, phases.parsed, reachOf(phases)});
  }

  const Sample sample(source);
  std::pair<int, uint32_t> topRank;
  for (Attempt& attempt : attempts) {
    const bool isNamed = extension == ".fool" && attempt.dialect->hints == foolHints;
    attempt.weight = sample.weightFor(*attempt.dialect) + (isNamed ? extensionWeight : 0) +
                     (attempt.parsed ? grammarWeight : 0);
    topRank = std::max(topRank, attempt.rank());
  }
  // One tree at a time: they can be large.
  const Dialect* bestDialect = nullptr;
  std::pair<bool, size_t> leastMisfit;
  Phases best;
  for (const Attempt& attempt : attempts) {
    if (attempt.rank() != topRank) continue;
    best = {};
    best = runPhases(source, *attempt.dialect, {originalGrouping, false, true});
    if (bestDialect != nullptr && misfitOf(best) >= leastMisfit) continue;
    bestDialect = best.dialect;
    leastMisfit = misfitOf(best);
  }
  if (best.dialect != bestDialect) {
    best = {};
    best = runPhases(source, *bestDialect, {originalGrouping, false, true});
  }

  if (isForeign(best, sample)) {
    callItForeign(best);
  } else if (isOpen || sample.count(best.dialect->proof) == 0) {
    nameTheLanguage(best, source);
  }
  return best;
}

}  // namespace fool
