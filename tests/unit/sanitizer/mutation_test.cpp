// Takes one bookkeeping instruction out of working assembly, and counts how many of the mutants
// that misbehave the sanitizer stops in time. To try every mutant of a folder's programs:
//
//   FOOL_MUTATE=FOLDER test_sanitizer '[measure]'

#include <cstdlib>
#include <iostream>
#include <map>

#include "sanitized.h"
#include "support/engine_comparison.h"
#include "tools/generate/random.h"

namespace fool::testing {
namespace {

// These build frames and objects, and have no part in what the program computes.
constexpr Op bookkeeping[] = {Op::Pop,  Op::Cfp,  Op::Lfp,    Op::Sfp,    Op::Lra,
                              Op::Sra,  Op::Lrv,  Op::Srv,    Op::Lhp,    Op::Shp,
                              Op::Copy, Op::Swap, Op::Retain, Op::Release};

constexpr int64_t longestOriginal = 200'000;

struct Tally {
  int misbehaved = 0;
  int stopped = 0;  // by a finding, at the latest in place of the instruction that would fault
  int earlier = 0;  // at least one step before that

  double percent(int count) const { return 100.0 * count / misbehaved; }
};

std::ostream& operator<<(std::ostream& out, const Tally& tally) {
  return out << tally.misbehaved << " misbehave, " << tally.stopped << " stopped ("
             << tally.percent(tally.stopped) << "%), " << tally.earlier << " at an earlier step ("
             << tally.percent(tally.earlier) << "%)";
}

class MutationTrial {
 public:
  void add(const ProgramFile& file, size_t mostMutants) {
    INFO(file.name);
    const Program program(file.text, {.fileName = file.name});
    const MachineOptions options{static_cast<Word>(std::min<int64_t>(program.memory(), 10'000))};
    const bool isAssembly = program.language().starts_with("svm");
    Image image = assembled(isAssembly ? file.text : program.assembly());
    // A program of 2018 that has no objects looks like any other, but needs its `print` to pop.
    if (!isSilent(image, options)) image.flavour = Flavour::Svm18;
    REQUIRE(isSilent(image, options));

    Machine original(image, options);
    std::vector<int32_t> candidates = runAndListBookkeeping(original);
    random_.shuffle(candidates);
    candidates.resize(std::min(candidates.size(), mostMutants));
    for (const int32_t index : candidates) tryWithout(index, original, options, file);
  }

  const Tally& total() const { return total_; }

  void print() const {
    for (const std::string& miss : misses_) std::cout << "not stopped in time: " << miss << "\n";
    for (const auto& [mnemonic, tally] : byInstruction_)
      std::cout << mnemonic << "\t" << tally << "\n";
    std::cout << "all\t" << total_ << "\n";
  }

 private:
  static bool isSilent(const Image& image, const MachineOptions& options) {
    Sanitized run(image, options);
    run.machine.input().words = someInput;
    return run.runTo(longestOriginal).machine.state() == Machine::State::Halted;
  }

  // The indices of the items that ran.
  static std::vector<int32_t> runAndListBookkeeping(Machine& machine) {
    const Image& image = machine.image();
    machine.input().words = someInput;
    std::vector<bool> seen(image.items.size());
    std::vector<int32_t> items;
    for (; machine.state() == Machine::State::Running; machine.step()) {
      const int32_t index = image.itemAt[machine.registers().ip];
      const bool counts =
          std::count(std::begin(bookkeeping), std::end(bookkeeping), image.items[index].op) > 0;
      if (counts && !seen[index]) items.push_back(index);
      seen[index] = true;
    }
    return items;
  }

  void tryWithout(int32_t index, Machine& original, const MachineOptions& options,
                  const ProgramFile& file) {
    Image mutant = original.image();
    const Item removed = mutant.items[index];
    mutant.items.erase(mutant.items.begin() + index);
    link(mutant);

    const int64_t patience = 4 * original.steps() + 1000;
    Machine plain(mutant, options);
    plain.input().words = someInput;
    stepUntil(plain, patience);
    if (plain.state() == Machine::State::Halted && plain.output() == original.output()) return;

    Sanitized checked(mutant, options);
    checked.machine.input().words = someInput;
    checked.runTo(patience);
    // The quick loop must stop where the checks alone would.
    Sanitized stepped(mutant, options);
    stepped.machine.input().words = someInput;
    REQUIRE(stepped.stepTo(patience).fault() == checked.fault());
    REQUIRE(stepped.machine.steps() == checked.machine.steps());

    const bool earlier = checked.machine.steps() < plain.steps();
    const auto& fault = checked.machine.fault();
    const bool stopped =
        earlier || (fault && (!plain.fault() || fault->message != plain.fault()->message));
    const std::string mnemonic(infoOf(removed.op).mnemonic);
    for (Tally* tally : {&total_, &byInstruction_[mnemonic]}) {
      ++tally->misbehaved;
      tally->stopped += stopped ? 1 : 0;
      tally->earlier += earlier ? 1 : 0;
    }
    if (!stopped) {
      misses_.push_back(concat(file.name, " without the ", mnemonic, " at ", removed.address, " (",
                               checked.fault(), ")"));
    }
  }

  Random random_{1};
  Tally total_;
  std::map<std::string, Tally> byInstruction_;
  std::vector<std::string> misses_;
};

std::vector<ProgramFile> exampleFiles() {
  std::vector<ProgramFile> files;
  for (const std::string& language : sourceLanguages) {
    for (ProgramFile& file : programFilesIn(projectRoot / "examples" / language))
      files.push_back(std::move(file));
  }
  return files;
}

}  // namespace

TEST_CASE("most mutants of the examples that misbehave are stopped in time") {
  MutationTrial trial;
  for (const ProgramFile& file : exampleFiles()) trial.add(file, 25);
  CHECK(trial.total().misbehaved > 300);
  CHECK(trial.total().percent(trial.total().stopped) >= 90);
}

TEST_CASE("every mutant of the examples, or of a folder's programs", "[.][measure]") {
  const char* folder = std::getenv("FOOL_MUTATE");
  MutationTrial trial;
  for (const ProgramFile& file : folder != nullptr ? programFilesIn(folder) : exampleFiles())
    trial.add(file, SIZE_MAX);
  trial.print();
  CHECK(trial.total().percent(trial.total().stopped) >= 85);
}

}  // namespace fool::testing
