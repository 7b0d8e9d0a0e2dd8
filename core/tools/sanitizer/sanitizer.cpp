#include "tools/sanitizer/sanitizer.h"

#include <utility>

#include "compiler/source/concat.h"
#include "tools/sanitizer/checks.h"

namespace fool {
namespace {

// Enough for a full memory of the default size. A word's origin is four times as large as the word.
constexpr size_t mostMegabytes = 512;

}  // namespace

// Translated code is checked by the machine itself.
Sanitizer::Sanitizer(const Machine& machine, bool stopAtFindings)
    : tracker_(machine),
      stopAtFindings_(stopAtFindings && machine.image().flavour != Flavour::Pgdp) {}

void Sanitizer::step(Machine& machine) {
  if (machine.state() != Machine::State::Running) return;
  const Word ip = machine.registers().ip;
  const bool doesChores = machine.steps() % choresPeriod == 0;
  if (doesChores) tracker_.tidy();
  if (doesChores && tracker_.bytes() > mostMegabytes << 20) {
    fail(machine,
         {Code::OutOfMemory, machine.image().siteAt(ip).span,
          concat("out of memory: following this run takes more than ", mostMegabytes, " MB"),
          "look for a recursion that never ends, or run the program without the sanitizer"});
    return;
  }

  const sanitizer::Step step = sanitizer::Step::before(machine);
  if (stopAtFindings_ && machine.image().isInstruction(ip)) {
    if (auto finding = sanitizer::Checks(machine, tracker_, step).run()) {
      fail(machine, std::move(*finding));
      return;
    }
  }
  const int64_t steps = machine.steps();
  machine.step();
  if (machine.steps() > steps) {
    tracker_.follow(step, machine);
  } else if (machine.fault()) {
    fail(machine, *machine.fault());
  }
}

bool Sanitizer::holdsObject(const Machine& machine, Word address) const {
  const sanitizer::TrackedMachine tracked(machine, tracker_);
  const sanitizer::TrackedWord word = tracked.at(address);
  return word.is(sanitizer::Kind::Object) && word.value == word.origin.base() &&
         tracked.isAlive(word.origin);
}

// The machine can only guess at the calls of code that has no frame maps.
void Sanitizer::fail(Machine& machine, Problem problem) const {
  if (!machine.image().debug)
    problem.trace = sanitizer::TrackedMachine(machine, tracker_).callTrace();
  machine.fail(std::move(problem));
}

}  // namespace fool
