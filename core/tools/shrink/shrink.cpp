// Delta debugging: make all the cuts of one kind at once and, if the failure goes away, each half
// of them. Cuts that would break the program are left out first, since compiling costs little.

#include "tools/shrink/shrink.h"

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

#include "tools/shrink/cuts.h"
#include "tools/shrink/draft.h"
#include "tools/shrink/lifts.h"

namespace fool {
namespace shrinking {
namespace {

using Pass = std::vector<Cut> (*)(const Checked&);

constexpr Pass bigCuts[] = {removeTopLevel, removeNested, replaceByConstants, removeTopLevel,
                            removeNested};
constexpr Pass smallCuts[] = {replaceByParts, inlineDeclarations, removeParametersAndFields,
                              replaceClassesByInt, flattenClasses};

class Shrinker {
 public:
  Shrinker(std::string source, Language language,
           const std::function<bool(const std::string&)>& stillFails)
      : best_(std::move(source)), language_(language), stillFails_(stillFails), asked_{best_} {}

  std::string shrink() {
    if (!compiles(best_)) return best_;
    for (std::string before; before != best_;) {
      before = best_;
      for (const Pass pass : bigCuts) cut(pass);
      lift();
      for (const Pass pass : smallCuts) cut(pass);
    }
    const SourceText source(best_);
    Draft draft(source, language_);
    bisect(draft, draft.parenthesisCuts());
    return best_;
  }

 private:
  bool compiles(const std::string& text) const { return Checked(text, language_).ok; }

  void cut(Pass pass) {
    const Checked program(best_, language_);
    Draft draft(program.source, language_);
    bisect(draft, pass(program));
  }

  void lift() {
    for (const std::string& text : liftedParts(Checked(best_, language_), language_)) {
      if (text.size() < best_.size() && compiles(text) && accept(text)) return;
    }
  }

  // Makes those of the cuts that leave a program that compiles. False if there is none.
  bool makeHarmless(Draft& draft, std::span<const Cut> cuts) const {
    Draft smaller = draft;
    bool changed = false;
    for (const Cut& cut : cuts) changed = smaller.apply(cut) || changed;
    if (!changed) return false;
    if (compiles(smaller.text())) {
      draft = std::move(smaller);
      return true;
    }
    if (cuts.size() == 1) return false;
    changed = makeHarmless(draft, cuts.first(cuts.size() / 2));
    return makeHarmless(draft, cuts.subspan(cuts.size() / 2)) || changed;
  }

  void bisect(Draft& draft, std::span<const Cut> cuts) {
    Draft smaller = draft;
    if (!makeHarmless(smaller, cuts)) return;
    if (accept(smaller.text())) {
      draft = std::move(smaller);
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
