// Delta debugging: make all the cuts of one kind at once and, if the failure goes away, each half
// of them. Cuts that would break the program are left out first, since compiling costs little.

#include "generate/shrink.h"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "check/check.h"
#include "generate/cuts.h"
#include "generate/draft.h"
#include "syntax/parse.h"

namespace fool {
namespace shrinking {
namespace {

using Pass = std::vector<Cut> (*)(const Checked&);

// Big cuts first.
constexpr Pass passes[] = {
    removeTopLevel, removeNested,       replaceByConstants,        removeTopLevel, removeNested,
    replaceByParts, inlineDeclarations, removeParametersAndFields, flattenClasses,
};

class Shrinker {
 public:
  Shrinker(std::string source, Language language,
           const std::function<bool(const std::string&)>& stillFails)
      : best_(std::move(source)), language_(language), stillFails_(stillFails), asked_{best_} {}

  std::string shrink() {
    if (!compiles(best_)) return best_;
    for (std::string before; before != best_;) {
      before = best_;
      for (const Pass pass : passes) run(pass);
    }
    const SourceText source(best_);
    Draft draft(source, language_);
    bisect(draft, draft.parenthesisCuts());
    return best_;
  }

 private:
  bool compiles(const std::string& text) const {
    const SourceText source(text);
    Problems problems;
    const Ast ast = parse(source, {.language = language_, .stopAtFirstError = true}, problems);
    if (!problems.hasErrors()) check(ast, rulesOf(language_), problems);
    return !problems.hasErrors();
  }

  void run(Pass pass) {
    const SourceText source(best_);
    Problems none;
    const Ast ast = parse(source, {.language = language_}, none);
    const Model model = check(ast, rulesOf(language_), none);
    Draft draft(source, language_);
    bisect(draft, pass({source, rulesOf(language_), ast, model}));
  }

  // Makes those of the cuts that leave a program that compiles. False if there is none.
  bool makeHarmless(Draft& draft, std::span<const Cut> cuts) const {
    Draft trial = draft;
    bool changed = false;
    for (const Cut& cut : cuts) changed = trial.apply(cut) || changed;
    if (!changed) return false;
    if (compiles(trial.text())) {
      draft = std::move(trial);
      return true;
    }
    if (cuts.size() == 1) return false;
    changed = makeHarmless(draft, cuts.first(cuts.size() / 2));
    return makeHarmless(draft, cuts.subspan(cuts.size() / 2)) || changed;
  }

  void bisect(Draft& draft, std::span<const Cut> cuts) {
    Draft trial = draft;
    if (!makeHarmless(trial, cuts)) return;
    if (accept(trial.text())) {
      draft = std::move(trial);
    } else if (cuts.size() > 1) {
      bisect(draft, cuts.first(cuts.size() / 2));
      bisect(draft, cuts.subspan(cuts.size() / 2));
    }
  }

  bool accept(const std::string& text) {
    if (std::find(asked_.begin(), asked_.end(), text) != asked_.end()) return false;
    asked_.push_back(text);
    if (!stillFails_(text)) return false;
    best_ = text;
    return true;
  }

  std::string best_;
  Language language_;
  const std::function<bool(const std::string&)>& stillFails_;
  std::vector<std::string> asked_;
};

}  // namespace
}  // namespace shrinking

std::string shrinkProgram(std::string source, Language language,
                          const std::function<bool(const std::string&)>& stillFails) {
  return shrinking::Shrinker(std::move(source), language, stillFails).shrink();
}

}  // namespace fool
