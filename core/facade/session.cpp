#include <algorithm>
#include <map>
#include <utility>

#include "facade/comparison.h"
#include "facade/compilation.h"
#include "facade/records.h"
#include "fool/fool.h"
#include "tools/history/breakpoints.h"
#include "tools/history/navigator.h"
#include "tools/history/recording.h"
#include "tools/picture/inspector.h"
#include "tools/picture/snapshot.h"
#include "tools/picture/snapshot_json.h"
#include "tools/picture/step_sentence.h"
#include "tools/picture/trace_inspector.h"

namespace fool {
namespace {

RecordingOptions recordingOptions(const Compilation& compilation, const RunOptions& options) {
  return {.machine = compilation.machineOptions(options),
          .input = options.input,
          .maxSteps = std::max<int64_t>(options.maxSteps.value_or(INT64_MAX), 0),
          .sanitize = options.sanitize,
          .fast = options.engine == Engine::Fast};
}

}  // namespace

struct Session::Debugging {
  Debugging(std::shared_ptr<const Compilation> program, const RunOptions& options)
      : compilation(std::move(program)),
        image(compilation->ok ? compilation->image : ownImage),
        recording(image, recordingOptions(*compilation, options)),
        navigator(recording),
        inspector(image.debug ? mapInspector(recording) : traceInspector(recording)) {}

  // Another compiler's code, on the machine that the comparison has found it to be for.
  Debugging(std::shared_ptr<const Compilation> program, const RunOptions& options,
            const Pairing& pairing)
      : compilation(std::move(program)),
        ownImage(pairing.image().flavour == compilation->image.flavour ? Image{} : pairing.image()),
        image(ownImage.code.empty() ? compilation->image : ownImage),
        recording(image, recordingOptions(*compilation, options)),
        navigator(recording) {
    comparison::SourceNames names = sourceNamesOf(pairing.sourceIndex, *pairing.comparator);
    navigator.setStepStarts(names.startsStep);
    for (const auto& [entry, routine] : names.routines) {
      sourceNames[pairing.comparator->run().tracked().code().nameOf(entry)] = routine.name;
    }
    inspector = traceInspector(recording, std::move(names));
  }

  Diagnostic describe(Problem problem) const {
    problem.message = comparison::withNames(problem.message, sourceNames);
    for (Call& call : problem.trace) {
      if (sourceNames.contains(call.function)) call.function = sourceNames.at(call.function);
    }
    return compilation->describe(problem);
  }

  // The status, and the diagnostic that goes with it.
  std::pair<std::string_view, std::optional<Diagnostic>> outcome() {
    for (const Diagnostic& diagnostic : compilation->diagnostics) {
      if (diagnostic.severity == "error") return {nameOf(Status::CompileError), diagnostic};
    }
    const Machine& machine = recording.machine();
    if (!recording.ended()) return {"running", std::nullopt};
    if (machine.fault()) return {nameOf(Status::Fault), describe(*machine.fault())};
    if (machine.state() == Machine::State::Halted) return {nameOf(Status::Ok), std::nullopt};
    if (!limit) {
      limit = stepLimitProblem(machine);
      limit->trace = machine.callTrace();
    }
    return {nameOf(Status::Limit), describe(*limit)};
  }

  std::shared_ptr<const Compilation> compilation;
  // Empty for a program that did not compile, so that its run has ended; or in another flavour.
  const Image ownImage = {};
  const Image& image;
  Recording recording;
  Navigator navigator;
  std::unique_ptr<Inspector> inspector;
  std::map<std::string, std::string> sourceNames;  // by label
  std::optional<Problem> limit;                    // kept, since its trace walks the whole stack
};

Session::Session(const Program& program, const RunOptions& options)
    : debugging_(std::make_unique<Debugging>(program.compilation_, options)) {}

// The names are known once each function has been called, so a long run is not compared to its end.
Session::Session(const Program& source, const Program& assembly, const RunOptions& options) {
  constexpr int64_t stepsForNames = 2'000'000;
  if (!source.ok() || !assembly.ok() || refusalOf(*source.compilation_, *assembly.compilation_)) {
    debugging_ = std::make_unique<Debugging>(assembly.compilation_, options);
    return;
  }
  const Pairing pairing(*source.compilation_, *assembly.compilation_,
                        {.memory = options.memory, .maxSteps = stepsForNames});
  RunOptions fitted = options;
  fitted.memory = pairing.comparator->run().options().machine.memoryWords;
  debugging_ = std::make_unique<Debugging>(assembly.compilation_, fitted, pairing);
}

Session::~Session() = default;

Stop Session::move(Motion motion, Direction direction, int64_t budget) {
  return debugging_->navigator.move(motion, direction, budget);
}

Stop Session::seek(int64_t step, int64_t budget) {
  return debugging_->navigator.seek(step, budget);
}

Stop Session::seekLastWrite(int32_t address, int64_t budget) {
  return debugging_->navigator.seekLastWrite(address, budget);
}

Stop Session::resume(int64_t budget) {
  return debugging_->navigator.resume(budget);
}

void Session::setBreakpoints(const std::vector<int32_t>& lines,
                             const std::vector<int32_t>& addresses) {
  std::vector<Word> all =
      addressesOfLines(debugging_->image, debugging_->compilation->source, lines);
  all.insert(all.end(), addresses.begin(), addresses.end());
  debugging_->navigator.setBreakpoints(all);
}

void Session::setWatchpoints(const std::vector<int32_t>& addresses) {
  debugging_->navigator.setWatchpoints(addresses);
}

std::string Session::snapshot(const Window& window) {
  const Snapshot snapshot = takeSnapshot(debugging_->recording, *debugging_->inspector, window);
  const Machine& machine = debugging_->recording.machine();
  const auto [status, fault] = debugging_->outcome();
  const std::optional<int32_t> result = resultOf(machine);

  JsonWriter json;
  json.beginObject().key("status").string(status);
  writeSnapshot(json, snapshot, machine, debugging_->compilation->source);
  result ? json.key("result").number(*result) : json.key("result").null();
  json.key("fault");
  if (fault) {
    writeDiagnostic(json, *fault);
  } else {
    json.null();
  }
  return json.endObject().take();
}

std::string Session::explainStep() {
  return explainSourceStep(debugging_->recording, *debugging_->inspector,
                           debugging_->compilation->source);
}

std::string Session::timeline() {
  return timelineJson(debugging_->recording);
}

}  // namespace fool
