// The core's public interface, as JavaScript sees it; src/fool.d.ts gives the types. Text crosses
// as UTF-8 bytes, and 64-bit counts as doubles. The wrapper has checked every argument.

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <new>

#include "fool/fool.h"

namespace {

using emscripten::val;
using namespace fool;

// Embind's own conversion of strings does not notice when memory runs out.
template <typename Container>
Container fromTypedArray(const val& array) {
  Container copy(array["length"].as<size_t>(), 0);
  val(emscripten::typed_memory_view(copy.size(), copy.data())).call<void>("set", array);
  return copy;
}

// A copy, because a view goes stale when memory grows.
template <typename Container>
val toTypedArray(const Container& values) {
  return val(emscripten::typed_memory_view(values.size(), values.data())).call<val>("slice");
}

std::string text(const val& bytes) {
  return fromTypedArray<std::string>(bytes);
}

std::vector<int32_t> words(const val& array) {
  return fromTypedArray<std::vector<int32_t>>(array);
}

int64_t count(double number) {
  return static_cast<int64_t>(number);
}

std::optional<int64_t> optionalCount(const val& number) {
  if (number.isUndefined()) return std::nullopt;
  return count(number.as<double>());
}

Program* newProgram(const val& source, const val& options) {
  return new Program(text(source), {.language = text(options["language"]),
                                    .fileName = text(options["fileName"]),
                                    .originalGrouping = options["originalGrouping"].as<bool>(),
                                    .colour = options["colour"].as<bool>()});
}

RunOptions runOptions(const val& options) {
  return {.memory = optionalCount(options["memory"]),
          .maxSteps = optionalCount(options["maxSteps"]),
          .engine = static_cast<Engine>(options["engine"].as<int>()),
          .gcStress = options["gcStress"].as<bool>(),
          .sanitize = options["sanitize"].as<bool>(),
          .input = words(options["input"]),
          .moreInput = options["moreInput"].as<bool>()};
}

// A Run or a Session.
template <typename Execution>
Execution* start(const Program& program, const val& options) {
  return new Execution(program, runOptions(options));
}

Session* startPair(const Program& source, const Program& assembly, const val& options) {
  return new Session(source, assembly, runOptions(options));
}

val comparisonJson(const Program& source, const Program& assembly, const val& options) {
  return toTypedArray(compare(source, assembly, runOptions(options)).toJson());
}

val describeAt(const Program& program, int line, int column) {
  return toTypedArray(program.describeAt(line, column));
}

val completionsAt(const Program& program, int line, int column) {
  return toTypedArray(program.completionsAt(line, column));
}

val firstLines(const Program& program, double maxLines) {
  return toTypedArray(program.firstLines(static_cast<size_t>(maxLines)));
}

val programJson(const Program& program) {
  return toTypedArray(program.toJson());
}

// What `fool check --json` prints: the record of a run that has not begun.
val checkRecord(const Program& program) {
  Result record;
  record.status = program.ok() ? Status::Ok : Status::CompileError;
  record.language = program.language();
  record.diagnostics = program.diagnostics();
  return toTypedArray(record.toJson());
}

val assembly(const Program& program) {
  return toTypedArray(program.assembly());
}

val dump(const Program& program, int phase) {
  return toTypedArray(program.dump(static_cast<Phase>(phase), true).value_or("null"));
}

int advance(Run& run, double steps) {
  return static_cast<int>(run.advance(count(steps)));
}

val takeOutput(Run& run, bool keep) {
  return toTypedArray(run.takeOutput(keep));
}

void closeInput(Run& run, const val& reason) {
  run.closeInput(text(reason));
}

val resultJson(const Run& run) {
  return toTypedArray(run.result().toJson());
}

val summary(const Run& run, bool withStatistics) {
  return toTypedArray(run.result().summary(withStatistics));
}

int moveBy(Session& session, int motion, bool backward, double budget) {
  const Direction direction = backward ? Direction::Backward : Direction::Forward;
  return static_cast<int>(session.move(static_cast<Motion>(motion), direction, count(budget)));
}

int seek(Session& session, double step, double budget) {
  return static_cast<int>(session.seek(count(step), count(budget)));
}

int seekLastWrite(Session& session, int32_t address, double budget) {
  return static_cast<int>(session.seekLastWrite(address, count(budget)));
}

int resume(Session& session, double budget) {
  return static_cast<int>(session.resume(count(budget)));
}

void setBreakpoints(Session& session, const val& lines, const val& addresses) {
  session.setBreakpoints(words(lines), words(addresses));
}

void setWatchpoints(Session& session, const val& addresses) {
  session.setWatchpoints(words(addresses));
}

val snapshot(Session& session, const val& limits) {
  Window window;
  const auto read = [&](const char* name, int32_t& field) {
    if (const val limit = limits[name]; !limit.isUndefined()) field = limit.as<int32_t>();
  };
  read("firstFrame", window.firstFrame);
  read("frames", window.frames);
  read("firstAddress", window.firstAddress);
  read("objects", window.objects);
  read("words", window.words);
  read("output", window.output);
  read("nearest", window.nearest);
  return toTypedArray(session.snapshot(window));
}

val explainStep(Session& session) {
  return toTypedArray(session.explainStep());
}

val timeline(Session& session) {
  return toTypedArray(session.timeline());
}

val decode(const val& bytes) {
  return toTypedArray(decodeText(text(bytes)));
}

val printable(const val& bytes) {
  return toTypedArray(printableText(text(bytes)));
}

// Without a handler, a failed `new` would abort the whole instance.
void throwOutOfMemory() {
  val::global("RangeError").new_(val("WebAssembly is out of memory")).throw_();
}

}  // namespace

EMSCRIPTEN_BINDINGS(fool) {
  using emscripten::class_;

  std::set_new_handler(throwOutOfMemory);

  emscripten::function("decodeText", &decode);
  emscripten::function("printableText", &printable);

  class_<Program>("Program")
      .constructor(&newProgram, emscripten::allow_raw_pointers())
      .function("json", &programJson)
      .function("checkRecord", &checkRecord)
      .function("assembly", &assembly)
      .function("firstLines", &firstLines)
      .function("describeAt", &describeAt)
      .function("completionsAt", &completionsAt)
      .function("compare", &comparisonJson)
      .function("dump", &dump);

  class_<Run>("Run")
      .constructor(&start<Run>, emscripten::allow_raw_pointers())
      .function("advance", &advance)
      .function("takeOutput", &takeOutput)
      .function("addInput", &Run::addInput)
      .function("closeInput", &closeInput)
      .function("json", &resultJson)
      .function("summary", &summary);

  class_<Session>("Session")
      .constructor(&start<Session>, emscripten::allow_raw_pointers())
      .constructor(&startPair, emscripten::allow_raw_pointers())
      .function("move", &moveBy)
      .function("seek", &seek)
      .function("seekLastWrite", &seekLastWrite)
      .function("resume", &resume)
      .function("setBreakpoints", &setBreakpoints)
      .function("setWatchpoints", &setWatchpoints)
      .function("snapshot", &snapshot)
      .function("explainStep", &explainStep)
      .function("timeline", &timeline);
}
