#include <algorithm>
#include <utility>

#include "facade/compilation.h"
#include "facade/records.h"
#include "fool/fool.h"
#include "tools/dump/trace.h"
#include "tools/fast/engine.h"
#include "tools/sanitizer/sanitizer.h"

namespace fool {

// Exists only for a program that compiled.
struct Run::Execution {
  Execution(const Compilation& compilation, const RunOptions& options)
      : machine(compilation.image, compilation.machineOptions(options)),
        maxSteps(std::max<int64_t>(options.maxSteps.value_or(INT64_MAX), 0)) {
    machine.input() = {.words = options.input, .closed = !options.moreInput};
    // The machine itself checks all that translated Munich assembly does.
    if (options.sanitize && compilation.image.flavour != Flavour::Pgdp) {
      sanitizer.emplace(machine, true);
    } else if (options.engine == Engine::Fast) {
      fastEngine.emplace(compilation.image);
    }
  }

  bool finished() const {
    return machine.state() == Machine::State::Halted || machine.state() == Machine::State::Faulted;
  }

  void runUntil(int64_t step) {
    if (fastEngine) return fastEngine->run(machine, step);
    sanitizer ? sanitizer->run(machine, step) : machine.run(step);
  }

  State advance(int64_t steps) {
    const int64_t goal = machine.steps() + std::min(steps, maxSteps - machine.steps());
    std::vector<Word>& output = machine.output();
    while (!finished() && machine.steps() < goal) {
      // A step prints one value at most, so the run stops exactly at the first one too many.
      const auto room = static_cast<int64_t>(maxHeldOutput - output.size());
      runUntil(std::min(goal, machine.steps() + room + 1));
      if (machine.state() == Machine::State::WaitingForInput) return State::WaitingForInput;
      if (output.size() > maxHeldOutput) {
        output.pop_back();
        machine.fail(outputLimitProblem(machine));
      }
    }
    if (!finished() && machine.steps() == maxSteps) machine.fail(stepLimitProblem(machine));
    return finished() ? State::Finished : State::Running;
  }

  Machine machine;
  int64_t maxSteps;
  std::optional<FastEngine> fastEngine;
  std::optional<Sanitizer> sanitizer;
  size_t outputTaken = 0;  // how much of the machine's output takeOutput has given and kept
  std::string inputFailure;
};

Result run(const Program& program, const RunOptions& options) {
  Run whole(program, options);
  whole.closeInput();
  whole.advance(INT64_MAX);
  return whole.result();
}

Run::Run(const Program& program, const RunOptions& options) : compilation_(program.compilation_) {
  if (program.ok()) execution_ = std::make_unique<Execution>(*compilation_, options);
}

Run::~Run() = default;

Run::State Run::advance(int64_t steps) {
  return execution_ ? execution_->advance(steps) : State::Finished;
}

Run::State Run::trace(bool asJson, std::string& lines) {
  if (!execution_) return State::Finished;
  Machine& machine = execution_->machine;
  const Word address = machine.registers().ip;
  const int64_t stepsBefore = machine.steps();
  const size_t outputBefore = machine.output().size();
  const State state = advance(1);
  if (machine.steps() > stepsBefore) {
    std::optional<Word> printed;
    if (machine.output().size() > outputBefore) printed = machine.output().back();
    lines += traceLine(compilation_->source, machine, address, printed, asJson);
  }
  return state;
}

std::vector<int32_t> Run::takeOutput(bool keep) {
  if (!execution_) return {};
  std::vector<Word>& output = execution_->machine.output();
  std::vector<Word> fresh(output.begin() + static_cast<ptrdiff_t>(execution_->outputTaken),
                          output.end());
  if (keep) execution_->outputTaken = output.size();
  output.resize(execution_->outputTaken);
  return fresh;
}

void Run::addInput(int32_t word) {
  if (execution_) execution_->machine.input().words.push_back(word);
}

void Run::closeInput(std::string_view reason) {
  if (!execution_) return;
  execution_->machine.input().closed = true;
  execution_->inputFailure = printableText(reason);
}

Result Run::result() const {
  Result result{.status = Status::CompileError,
                .language = std::string(compilation_->dialect->id),
                .diagnostics = compilation_->diagnostics};
  if (!execution_) return result;

  Machine& machine = execution_->machine;
  const HeapCounts heap = machine.heapCounts();
  result.status = Status::Ok;
  result.output = machine.output();
  result.printed = machine.printed() > 0;
  result.result = resultOf(machine);
  result.steps = machine.steps();
  result.heap = {heap.allocated, heap.freed, heap.allocated - heap.freed, heap.collections};
  if (std::optional<Problem> fault = machine.fault()) {
    const bool isLimit = fault->code == Code::StepLimit || fault->code == Code::OutputLimit;
    result.status = isLimit ? Status::Limit : Status::Fault;
    if (fault->code == Code::NoInput && !execution_->inputFailure.empty()) {
      fault->message = execution_->inputFailure;
    }
    result.diagnostics.push_back(compilation_->describe(*fault));
  }
  return result;
}

}  // namespace fool
