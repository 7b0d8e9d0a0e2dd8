#pragma once

#include <algorithm>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "facade/compilation.h"
#include "support/catch.h"
#include "support/files.h"
#include "tools/history/navigator.h"
#include "tools/history/recording.h"
#include "tools/picture/inspector.h"
#include "tools/picture/snapshot.h"

namespace fool {

inline constexpr int64_t noBudget = INT64_MAX;
inline constexpr int64_t lastStep = INT64_MAX;
inline const std::vector<Word> testInput = {252, 105};

// The parts of a session, for tests that look inside it.
struct Debugged {
  explicit Debugged(std::string_view text, const char* language = "", RecordingOptions options = {})
      : compilation(text, {.language = language}),
        recording(checkedImage(), withDefaults(std::move(options))),
        navigator(recording),
        inspector(image().debug ? mapInspector(recording) : traceInspector(recording)) {}

  const Image& image() const { return compilation.image; }
  const Machine& machine() const { return recording.machine(); }
  int64_t now() const { return recording.now(); }
  Stop seek(int64_t step) { return navigator.seek(step, noBudget); }
  Stop forward(Motion motion) { return navigator.move(motion, Direction::Forward, noBudget); }
  Stop back(Motion motion) { return navigator.move(motion, Direction::Backward, noBudget); }
  Snapshot snapshot(const Window& window = {}) {
    return takeSnapshot(recording, *inspector, window);
  }

  // Steps until the next instruction is an `op`, having passed `skipped` of them.
  void stepTo(Op op, int skipped = 0) {
    while (image().code[machine().registers().ip] != static_cast<Word>(op) || skipped-- > 0) {
      if (forward(Motion::Instruction) == Stop::End) FAIL("the run ended");
    }
  }
  // A machine for the same program that no debugger touches.
  Machine plainMachine() const {
    Machine plain(image(), compilation.machineOptions({}));
    plain.input().words = testInput;
    return plain;
  }

  Compilation compilation;
  Recording recording;
  Navigator navigator;
  std::unique_ptr<Inspector> inspector;

 private:
  const Image& checkedImage() const {
    for (const Diagnostic& diagnostic : compilation.diagnostics) UNSCOPED_INFO(diagnostic.rendered);
    REQUIRE(compilation.ok);
    return image();
  }
  RecordingOptions withDefaults(RecordingOptions options) const {
    options.machine.memoryWords = static_cast<Word>(compilation.memory);
    options.input = testInput;
    return options;
  }
};

inline std::string exampleText(const std::filesystem::path& name) {
  return testing::contentOf(testing::projectRoot / "examples" / name);
}

inline std::vector<std::filesystem::path> examplePaths() {
  return testing::programPathsIn(testing::projectRoot / "examples");
}

// Everything about a machine that a program could notice, as numbers to compare.
inline std::vector<int64_t> factsOf(const Machine& machine) {
  const Registers& r = machine.registers();
  const HeapCounts counts = machine.heapCounts();
  std::vector<int64_t> facts = {machine.steps(), r.ip, r.sp, r.fp, r.hp, r.ra, r.rv};
  facts.insert(facts.end(), {machine.printed(), static_cast<int64_t>(machine.input().next),
                             counts.allocated, counts.freed, counts.collections});
  for (Word address = 0; address < r.hp; ++address) {
    const Block block = machine.heap().blockAt(address);
    facts.insert(facts.end(), {machine.load(address), block.size, block.count});
  }
  for (Word address = r.sp; address < machine.memoryWords(); ++address) {
    facts.push_back(machine.load(address));
  }
  return facts;
}

}  // namespace fool
