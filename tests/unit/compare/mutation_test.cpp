// Changes one value in working assembly, and counts how many of the mutants that misbehave are
// placed on the right line of the source. To try every mutant of a folder's programs, each with
// `NAME.asm` beside it if there is one, and otherwise with our own assembly:
//
//   FOOL_MUTATE=FOLDER test_compare '[measure]'

#include <cstdlib>
#include <iostream>
#include <map>
#include <numeric>
#include <set>

#include "compiler/source/concat.h"
#include "facade/compilation.h"
#include "machine/listing.h"
#include "support/files.h"
#include "tools/generate/random.h"

namespace fool::testing {
namespace {

constexpr int64_t longestOriginal = 100'000;

struct Mutant {
  std::string kind;
  size_t item = 0;  // that is wrong
  std::vector<Item> items;
};

struct Tally {
  int misbehaved = 0;
  int found = 0;
  int placed = 0;
  int convicted = 0;  // the line of assembly that is named is the changed one

  double percent(int count) const { return 100.0 * count / std::max(misbehaved, 1); }
};

// One item a line, so that an item's index gives its line.
std::string textOf(const Image& image, const std::vector<Item>& items) {
  std::string text;
  for (const Item& item : items) text += itemText(image, item) + "\n";
  return text;
}

class Mutator {
 public:
  explicit Mutator(const Image& image) : image_(image) {}

  std::vector<Mutant> of(size_t index) {
    const Item& item = image_.items[index];
    std::vector<Mutant> mutants;
    const auto add = [&](const char* kind) -> Item& {
      return mutants.emplace_back(Mutant{kind, index, image_.items}).items[index];
    };
    if (item.kind == Item::Kind::Definition) return {};
    if (item.label) {
      if (const LabelId other = neighbourOf(item.label)) add("label").label = other;
    } else if (item.op == Op::Push) {
      add("number").number = wrappingAdd(item.number, random_.below(2) == 0 ? 1 : -1);
    }
    if (item.kind == Item::Kind::Data) return mutants;

    const std::map<Op, Op> others{{Op::Add, Op::Sub},  {Op::Sub, Op::Add},  {Op::Mult, Op::Add},
                                  {Op::Div, Op::Mult}, {Op::Beq, Op::Bleq}, {Op::Bleq, Op::Beq},
                                  {Op::Blt, Op::Bleq}};
    if (others.contains(item.op)) add("operator").op = others.at(item.op);
    if (const auto [first, second] = operandsBefore(index); first < second) {
      add("order");
      const auto items = mutants.back().items.begin();
      std::rotate(items + first, items + second, items + static_cast<ptrdiff_t>(index));
    }
    return mutants;
  }

 private:
  // The nearest label of the same use: a function, a table or a place to branch to.
  LabelId neighbourOf(LabelId label) {
    const auto useOf = [this](LabelId id) {
      const Word address = image_.labels[id].address;
      return !image_.isInstruction(address)                       ? 0
             : image_.code[address] == static_cast<Word>(Op::Cfp) ? 1
                                                                  : 2;
    };
    std::vector<LabelId> alike;
    for (const Item& item : image_.items) {
      if (item.kind == Item::Kind::Definition && useOf(item.label) == useOf(label))
        alike.push_back(item.label);
    }
    const auto own =
        static_cast<size_t>(std::find(alike.begin(), alike.end(), label) - alike.begin());
    const bool goesBack = own + 1 == alike.size() || (own > 0 && random_.below(2) == 0);
    return alike.size() < 2 ? LabelId{} : alike[goesBack ? own - 1 : own + 1];
  }

  // Where the code of each operand begins, if it is straight code without calls.
  std::pair<ptrdiff_t, ptrdiff_t> operandsBefore(size_t index) const {
    const std::set<Op> ordered{Op::Sub, Op::Div, Op::Bleq, Op::Blt};
    const std::set<Op> straight{Op::Push, Op::Lfp,  Op::Lw,  Op::Add,
                                Op::Sub,  Op::Mult, Op::Div, Op::Hoff};
    if (!ordered.contains(image_.items[index].op)) return {};
    ptrdiff_t second = 0;
    int words = 0;
    for (auto at = static_cast<ptrdiff_t>(index) - 1; at >= 0; --at) {
      const Item& item = image_.items[at];
      if (item.kind != Item::Kind::Instruction || !straight.contains(item.op)) break;
      words += infoOf(item.op).pushes - infoOf(item.op).pops;
      if (words == 1 && second == 0) second = at;
      if (words == 2) return {at, second};
    }
    return {};
  }

  const Image& image_;
  Random random_{1};
};

class PlacementTrial {
 public:
  void add(const std::filesystem::path& path, size_t mostMutants) {
    INFO(path);
    const std::string text = contentOf(path);
    const Program source(text, {.fileName = path.filename()});
    if (!source.ok() || source.language() == "minijava" || source.language() == "appel") return;
    const std::filesystem::path beside = path.string() + ".asm";
    const bool isOurs = !std::filesystem::exists(beside);
    const bool pops = !isOurs && source.language() == "fool18";
    const CompileOptions flavour{.language = pops ? "svm18" : "svm"};
    const Compilation original(isOurs ? text : contentOf(beside),
                               isOurs ? CompileOptions{} : flavour);
    const Image& image = original.image;

    const Program assembly(textOf(image, image.items), flavour);
    const Result right = run(assembly, {.maxSteps = longestOriginal});
    if (right.status != Status::Ok) return;
    const Comparison same = compare(source, assembly);
    INFO(same.rendered);
    CHECK(same.status == Comparison::Status::Same);
    if (same.status != Comparison::Status::Same) return;

    // Our generator knows where each instruction comes from. For others' code, the links must do.
    std::vector<int> lines(image.items.size());
    for (size_t index = 0; isOurs && index < lines.size(); ++index) {
      lines[index] = original.rangeOf(image.items[index].site.span).line;
    }
    for (const Comparison::Link& link : same.links) {
      if (!isOurs) lines[link.line - 1] = link.source.line;
    }

    std::vector<size_t> indices(image.items.size());
    std::iota(indices.begin(), indices.end(), 0);
    random_.shuffle(indices);
    Mutator mutator(image);
    const RunOptions patience{.maxSteps = 4 * right.steps + int64_t{4} * image.size() + 1000};
    size_t tried = 0;
    for (size_t turn = 0; turn < indices.size() && tried < mostMutants; ++turn) {
      for (const Mutant& mutant : mutator.of(indices[turn])) {
        const Program wrong(textOf(image, mutant.items), flavour);
        const Result plain = run(wrong, patience);
        if (plain.status == Status::Ok && plain.output == right.output) continue;
        ++tried;
        const Comparison comparison = compare(source, wrong, patience);
        if (count(mutant, comparison, lines[mutant.item])) continue;
        misses_.push_back(
            concat(path.filename().string(), ":", lines[mutant.item], " ", mutant.kind, " ",
                   mutant.item + 1, " `", itemText(image, image.items[mutant.item]), "` to `",
                   itemText(image, mutant.items[mutant.item]), "`: ",
                   comparison.difference
                       ? concat(comparison.difference->source.line, " ",
                                comparison.difference->cause, " ", comparison.difference->message)
                       : "no difference"));
      }
    }
  }

  const Tally& total() { return tallies_["all"]; }

  void print() const {
    for (const std::string& miss : misses_) std::cout << "misplaced: " << miss << "\n";
    for (const auto& [kind, tally] : tallies_) {
      std::cout << kind << "\t" << tally.misbehaved << " misbehave, " << tally.percent(tally.found)
                << "% differ, " << tally.percent(tally.placed) << "% on the right source line, "
                << tally.percent(tally.convicted) << "% on the changed line of assembly\n";
    }
  }

 private:
  bool count(const Mutant& mutant, const Comparison& comparison, int line) {
    const auto& difference = comparison.difference;
    const bool isPlaced = difference && difference->source.line == line;
    for (Tally* tally : {&tallies_["all"], &tallies_[mutant.kind]}) {
      ++tally->misbehaved;
      tally->found += difference ? 1 : 0;
      tally->placed += isPlaced ? 1 : 0;
      tally->convicted +=
          difference && difference->assembly.line == static_cast<int>(mutant.item) + 1 ? 1 : 0;
    }
    return isPlaced;
  }

  Random random_{1};
  std::map<std::string, Tally> tallies_;
  std::vector<std::string> misses_;
};

void addSourcesIn(const std::filesystem::path& folder, PlacementTrial& trial, size_t mostMutants) {
  for (const std::filesystem::path& path : pathsIn(folder)) {
    if (path.extension() == ".fool") trial.add(path, mostMutants);
  }
}

}  // namespace

TEST_CASE("most mutants of the examples that misbehave are placed on the right line") {
  PlacementTrial trial;
  addSourcesIn(projectRoot / "examples", trial, 12);
  CHECK(trial.total().misbehaved > 120);
  CHECK(trial.total().percent(trial.total().placed) >= 85);
}

TEST_CASE("every value mutant of the examples, or of a folder's programs", "[.][measure]") {
  const char* folder = std::getenv("FOOL_MUTATE");
  PlacementTrial trial;
  addSourcesIn(folder != nullptr ? folder : projectRoot / "examples", trial, SIZE_MAX);
  trial.print();
  CHECK(trial.total().percent(trial.total().placed) >= 90);
}

}  // namespace fool::testing
