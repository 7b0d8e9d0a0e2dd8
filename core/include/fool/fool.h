#pragma once

// The FOOL toolchain's public interface. Nothing here does I/O or throws: a faulty program is a
// result. Where a function returns JSON, the npm module's types describe it.

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fool {

inline constexpr size_t maxSourceBytes = size_t{16} << 20;
inline constexpr int64_t maxMemoryWords = 250'000'000;
// A Result holds no more output than this; a run that prints more ends with Status::Limit.
inline constexpr size_t maxHeldOutput = 10'000'000;

// "lcmc", "fool17", "fool18", "minijava", "appel", "svm", "svm18" and "pgdp".
std::vector<std::string_view> languageIds();

// A file's text as UTF-8 with "\n" line ends, however it was saved.
std::string decodeText(std::string_view bytes);
// `text` with control characters and invalid UTF-8 made visible, so that it is safe to print.
std::string printableText(std::string_view text);

// Lines and columns start at 1, columns count code points, and the end is exclusive.
struct Range {
  int line = 1;
  int column = 1;
  int endLine = 1;
  int endColumn = 1;
};

struct Diagnostic {
  struct Note {
    std::string message;
    Range range;
  };
  struct Call {
    std::string function;
    Range range;
    int64_t omittedAfter = 0;
  };

  std::string severity;  // "error" or "warning"
  std::string stage;     // "syntax", "check" or "runtime"
  std::string code;
  std::string message;
  std::string help;
  Range range;
  std::vector<Note> notes;
  std::vector<Call> trace;
  std::string rendered;  // as a terminal shows it
};

struct CompileOptions {
  std::string language;  // detected if empty
  std::string fileName;  // for detection and for rendered diagnostics
  bool originalGrouping = false;
  bool colour = false;  // in rendered diagnostics
};

enum class Phase : uint8_t { Tokens, Ast, Symbols, Bytecode };

// A compiled program, or the reasons why it did not compile. Copies share their state.
class Program {
 public:
  explicit Program(std::string_view bytes, const CompileOptions& options = {});

  bool ok() const;
  std::string_view language() const;
  const std::vector<Diagnostic>& diagnostics() const;
  // The words of memory it runs with unless RunOptions says otherwise.
  int64_t memory() const;
  // Empty unless ok().
  std::string assembly() const;
  // Nothing if the program did not get that far, or is assembly and has no such phase.
  std::optional<std::string> dump(Phase phase, bool asJson) const;
  // { lines, total }: the first lines of the bytecode's dump, and how many it has in all.
  std::string firstLines(size_t maxLines) const;
  // These two are for an editor, and also work on a source with errors.
  // { range, type, declaration } of the name or expression at this place, or null.
  std::string describeAt(int line, int column) const;
  // [{ name, kind, type }]: the names in scope at this place or, after a dot, the members.
  std::string completionsAt(int line, int column) const;
  // { ok, language, memory, diagnostics }
  std::string toJson() const;

 private:
  friend class Run;
  friend class Session;
  friend struct Comparison compare(const Program&, const Program&, const struct RunOptions&);
  friend std::string shrink(const Program&, const std::function<bool(const std::string&)>&);
  std::shared_ptr<const struct Compilation> compilation_;
};

enum class Engine : uint8_t { Fast, Step };

struct RunOptions {
  std::optional<int64_t> memory;  // in words; kept between 1 and maxMemoryWords
  std::optional<int64_t> maxSteps;
  Engine engine = Engine::Fast;
  bool gcStress = false;
  bool sanitize = false;
  std::vector<int32_t> input;
  bool moreInput = false;  // wait for Run::addInput when `input` is used up
};

enum class Status : uint8_t { Ok, CompileError, Fault, Limit };

struct Result {
  struct Heap {
    int64_t allocated = 0;
    int64_t freed = 0;
    int64_t live = 0;
    int64_t collections = 0;
  };

  Status status = Status::Ok;
  std::string language;
  std::vector<int32_t> output;
  std::optional<int32_t> result;
  int64_t steps = 0;
  Heap heap;
  std::vector<Diagnostic> diagnostics;
  bool printed = false;  // something, even if takeOutput has taken it out of `output`

  std::string toJson() const;
  // For people: the result where the language shows it and, if asked, the statistics.
  std::string summary(bool withStatistics) const;
};

// Runs to the end.
Result run(const Program& program, const RunOptions& options = {});

// A run in slices, for streaming its output, feeding it input or giving up on it.
class Run {
 public:
  enum class State : uint8_t { Running, WaitingForInput, Finished };

  explicit Run(const Program& program, const RunOptions& options = {});
  ~Run();

  State advance(int64_t steps);
  // Runs one instruction and adds a line about it to `lines`.
  State trace(bool asJson, std::string& lines);
  // What was printed since the last call. With `keep`, it also stays for result().
  std::vector<int32_t> takeOutput(bool keep = false);
  void addInput(int32_t word);
  // A further `read` is a fault; `reason` says why, if it is not simply the end of the input.
  void closeInput(std::string_view reason = {});
  Result result() const;

 private:
  struct Execution;
  std::shared_ptr<const Compilation> compilation_;
  std::unique_ptr<Execution> execution_;
};

// How another compiler's assembly ran, held against the source that it was made from.
struct Comparison {
  enum class Status : uint8_t { Same, Differs, CompileError, Limit };

  struct Difference {
    std::string cause;  // "swapped-operands", or the code of a finding or a fault
    std::string message;
    std::string help;
    int64_t step = 0;  // a Session at this step is about to run the instruction that shows it
    Range source;
    Range assembly;     // the instruction at fault
    int firstLine = 1;  // of the assembly's code for `source`
    int lastLine = 1;
    std::string ours;  // our code for `source`, or our dispatch table if theirs is wrong
  };
  // A line of the assembly, and what it was made from.
  struct Link {
    int line = 1;
    Range source;
  };

  Status status = Status::Same;
  std::map<std::string, std::string> names;  // the source's name for each label
  std::vector<Link> links;                   // by line
  std::optional<Difference> difference;
  // Why a file did not compile, or why the run did not end.
  std::vector<Diagnostic> sourceDiagnostics;
  std::vector<Diagnostic> assemblyDiagnostics;
  std::string rendered;  // the whole report, as a terminal shows it

  std::string toJson() const;
};

// Runs both, up to the first difference. Of the options, `memory` and `maxSteps` count; they are
// the assembly's. Without `maxSteps`, it gives up after 100,000,000 steps.
Comparison compare(const Program& source, const Program& assembly, const RunOptions& options = {});

enum class Motion : uint8_t { Instruction, Into, Over, Out, Continue };
enum class Direction : uint8_t { Forward, Backward };
// Why a session came to rest. After Paused, resume() goes on with the same movement.
enum class Stop : uint8_t { Done, Paused, Breakpoint, Watchpoint, Start, End };

// How much of the machine a snapshot holds. Its cost depends on this, not on the machine's size.
struct Window {
  int32_t firstFrame = 0;  // from the innermost
  int32_t frames = 50;
  int32_t firstAddress = 0;
  int32_t objects = 200;
  int32_t words = 100;  // of one frame or object
  int32_t output = 1000;
  int32_t nearest = 0;  // of `objects`, at most so many are those that the program is working on
};

// A run that moves in both directions. Each movement runs about `budget` instructions at most.
class Session {
 public:
  // For a program that did not compile, the session has ended, with the error as its fault.
  explicit Session(const Program& program, const RunOptions& options = {});
  // Runs the assembly. Its snapshots have the names and types of the source.
  Session(const Program& source, const Program& assembly, const RunOptions& options = {});
  ~Session();

  Stop move(Motion motion, Direction direction, int64_t budget = INT64_MAX);
  Stop seek(int64_t step, int64_t budget = INT64_MAX);
  // Goes back to just before the instruction that last wrote the word; Start if none did.
  Stop seekLastWrite(int32_t address, int64_t budget = INT64_MAX);
  Stop resume(int64_t budget = INT64_MAX);

  void setBreakpoints(const std::vector<int32_t>& lines, const std::vector<int32_t>& addresses);
  void setWatchpoints(const std::vector<int32_t>& addresses);

  std::string snapshot(const Window& window = {});
  std::string timeline();
  // What the next source step will do, as a sentence; empty for assembly and at the end.
  std::string explainStep();

 private:
  struct Debugging;
  std::unique_ptr<Debugging> debugging_;
};

struct GenerateOptions {
  std::string language;
  uint64_t seed = 0;
  int size = 20;  // about how many things it declares
  // The parts of the course that a student's compiler may leave out.
  bool objects = true;
  bool inheritance = true;
  bool higherOrder = true;
  bool commonAncestors = true;
};

// A random program that is well typed, prints as it goes and ends; the same on every platform.
// Empty unless the language is a source language.
std::string generate(const GenerateOptions& options);

// Cuts a program down to a few lines that still compile, and for which `stillFails` holds.
std::string shrink(const Program& program,
                   const std::function<bool(const std::string&)>& stillFails);

}  // namespace fool
