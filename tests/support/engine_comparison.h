#pragma once

// Runs one image on both engines, and says where they differ. It needs no test framework, so that
// fuzz targets can use it too.

#include <algorithm>
#include <cstdint>
#include <string>
#include <vector>

#include "compiler/source/concat.h"
#include "machine/machine.h"
#include "tools/fast/engine.h"

namespace fool::testing {

inline std::string describeRegisters(const Registers& r) {
  return concat("ip ", r.ip, " sp ", r.sp, " fp ", r.fp, " hp ", r.hp, " ra ", r.ra, " rv ", r.rv);
}

inline std::string describeFault(const Machine& machine) {
  if (!machine.fault()) return "no fault";
  std::string text = concat(machine.fault()->message, " at ", machine.fault()->span.begin);
  for (const Call& call : machine.fault()->trace) text += concat(" < ", call.function);
  return text;
}

// Empty if all that a program or a user can see of the two machines is the same.
inline std::string differenceBetween(Machine& expected, Machine& actual) {
  const auto differs = [&](const std::string& what) {
    return concat(what, " after ", expected.steps(), " steps");
  };
  const Registers& registers = expected.registers();
  if (expected.progress() != actual.progress()) {
    return differs(concat("the progress differs (", actual.steps(), " steps)"));
  }
  if (registers != actual.registers()) {
    return differs(describeRegisters(actual.registers()) + " is not " +
                   describeRegisters(registers));
  }
  if (expected.state() != actual.state()) return differs("the state differs");
  if (describeFault(expected) != describeFault(actual)) {
    return differs(describeFault(actual) + " is not " + describeFault(expected));
  }
  if (expected.output() != actual.output()) return differs("the output differs");
  if (expected.input().next != actual.input().next) return differs("the input used differs");
  if (expected.heapCounts() != actual.heapCounts()) return differs("the heap's counts differ");
  for (Word address = 0; address < registers.hp; ++address) {
    if (expected.load(address) != actual.load(address) ||
        expected.heap().blockAt(address) != actual.heap().blockAt(address)) {
      return differs(concat("the heap differs at ", address));
    }
  }
  for (Word address = registers.sp; address < expected.memoryWords(); ++address) {
    if (expected.load(address) != actual.load(address)) {
      return differs(concat("the stack differs at ", address));
    }
  }
  return {};
}

inline void stepUntil(Machine& machine, int64_t step) {
  while (machine.state() == Machine::State::Running && machine.steps() < step) machine.step();
}

struct EngineComparison {
  MachineOptions options{1000};  // the fast engine needs some 100 words to spare, or it only steps
  int64_t maxSteps = 20'000;
  int64_t slice = 1'500;  // compared this often; a slice of 400 steps or fewer is only stepped
  std::vector<Word> input = {3, -7, 0};
  std::vector<Word> breakpoints;  // compared at each of these too
  int warmUp = 0;
};

// Empty if the engines agree.
inline std::string compareEngines(const Image& image, const EngineComparison& how = {}) {
  Machine stepped(image, how.options);
  Machine fast(image, how.options);
  Machine looped(image, how.options);
  stepped.input().words = fast.input().words = looped.input().words = how.input;
  FastEngine engine(image, how.warmUp);
  engine.setBreakpoints(how.breakpoints);
  const auto isAtBreakpoint = [&] {
    return std::count(how.breakpoints.begin(), how.breakpoints.end(), stepped.registers().ip) > 0;
  };

  while (stepped.state() == Machine::State::Running && stepped.steps() < how.maxSteps) {
    const int64_t until = std::min(stepped.steps() + how.slice, how.maxSteps);
    engine.run(fast, until);
    do {
      stepped.step();
    } while (stepped.state() == Machine::State::Running && stepped.steps() < until &&
             !isAtBreakpoint());
    std::string difference = differenceBetween(stepped, fast);
    if (!difference.empty()) return difference;
    // A fault is no step, so it takes asking for one more to meet it.
    looped.run(stepped.steps() + (stepped.fault() ? 1 : 0));
    difference = differenceBetween(stepped, looped);
    if (!difference.empty()) return "in Machine::run, " + difference;
  }
  return {};
}

}  // namespace fool::testing
