#include "commands.h"

#include <utility>

#include "console.h"
#include "files.h"
#include "host/host.h"
#include "standard_input.h"
#include "suite/random_programs.h"
#include "suite/test_command.h"

namespace fool::cli {
namespace {

// Short enough that output appears as it is printed.
constexpr int64_t stepsPerSlice = 1 << 22;
constexpr size_t traceBytesPerWrite = 1 << 16;

ExitStatus exitStatusOf(Status status) {
  constexpr ExitStatus statuses[] = {ExitStatus::Success, ExitStatus::Rejected, ExitStatus::Fault,
                                     ExitStatus::Limit};
  return statuses[static_cast<int>(status)];
}

ExitStatus exitStatusOf(const Program& program) {
  return program.ok() ? ExitStatus::Success : ExitStatus::Rejected;
}

Program compileFile(const std::string& file, CompileOptions compile, bool colour) {
  compile.fileName = file == "-" ? "<stdin>" : file;
  compile.colour = colour;
  return Program(readFile(file), compile);
}

Program compileFile(const Options& options, bool showDiagnostics = true) {
  Program program = compileFile(options.file, options.compile,
                                showDiagnostics && !options.noColour && wantsColour(Stream::Error));
  if (showDiagnostics) {
    for (const Diagnostic& diagnostic : program.diagnostics()) writeError(diagnostic.rendered);
  }
  return program;
}

RunOptions readingStandardInput(RunOptions options) {
  options.moreInput = true;
  return options;
}

// What only the run can say: its fault, its result and its statistics.
ExitStatus reportEnd(const Result& result, const Options& options) {
  for (const Diagnostic& diagnostic : result.diagnostics) {
    if (diagnostic.stage == "runtime") writeError(diagnostic.rendered);
  }
  writeError(result.summary(options.statistics));
  return exitStatusOf(result.status);
}

ExitStatus runProgram(const Program& program, const Options& options) {
  Run run(program, readingStandardInput(options.run));
  StandardInput input;
  for (auto state = Run::State::Running; state != Run::State::Finished;) {
    if (state == Run::State::WaitingForInput) input.feed(run);
    state = run.advance(stepsPerSlice);
    if (options.json) continue;
    std::string lines;
    for (const int32_t value : run.takeOutput()) lines.append(std::to_string(value)) += '\n';
    writeOutput(lines);
  }
  const Result result = run.result();
  if (!options.json) return reportEnd(result, options);
  writeOutput(result.toJson() + '\n');
  return exitStatusOf(result.status);
}

void writeResultFile(const std::string& path, const Options& options, std::string_view text) {
  if (path != "-" && host::isSameFile(path, options.file)) {
    throw UsageError("will not write over the source file " + path);
  }
  writeFile(path, text);
}

}  // namespace

ExitStatus runCommand(const Options& options) {
  return runProgram(compileFile(options, !options.json), options);
}

ExitStatus checkCommand(const Options& options) {
  const Program program = compileFile(options, !options.json);
  if (options.json) {
    const Result record{.status = program.ok() ? Status::Ok : Status::CompileError,
                        .language = std::string(program.language()),
                        .diagnostics = program.diagnostics()};
    writeOutput(record.toJson() + '\n');
  }
  return exitStatusOf(program);
}

ExitStatus buildCommand(const Options& options) {
  const Program program = compileFile(options);
  if (program.ok()) writeResultFile(options.outputFile, options, program.assembly());
  return exitStatusOf(program);
}

ExitStatus dumpCommand(const Options& options) {
  const Program program = compileFile(options);
  if (const auto dump = program.dump(options.phase, options.json)) {
    writeOutput(options.json ? *dump + '\n' : *dump);
  } else if (program.ok()) {
    throw UsageError("assembly has no such phase: only `fool dump bytecode` applies to it");
  }
  return exitStatusOf(program);
}

ExitStatus traceCommand(const Options& options) {
  RunOptions runOptions = readingStandardInput(options.run);
  runOptions.engine = Engine::Step;
  Run run(compileFile(options), runOptions);
  StandardInput input;
  std::string lines;
  for (auto state = Run::State::Running; state != Run::State::Finished;) {
    if (state == Run::State::WaitingForInput) input.feed(run);
    state = run.trace(options.json, lines);
    if (state != Run::State::Running || lines.size() >= traceBytesPerWrite) {
      run.takeOutput();  // it is in the lines already
      writeOutput(std::exchange(lines, {}));
    }
  }
  return reportEnd(run.result(), options);
}

ExitStatus compareCommand(const Options& options) {
  if (options.file == "-" && options.assemblyFile == "-") {
    throw UsageError("only one of the two files can be standard input");
  }
  const bool colour = !options.json && !options.noColour && wantsColour(Stream::Output);
  const Program source = compileFile(options.file, options.compile, colour);
  const Program assembly = compileFile(options.assemblyFile, {}, colour);
  const Comparison comparison = compare(source, assembly, options.run);
  const ExitStatus status = comparison.status == Comparison::Status::Same ? ExitStatus::Success
                            : comparison.status == Comparison::Status::Differs
                                ? ExitStatus::Rejected
                                : ExitStatus::Usage;
  if (options.json) {
    writeOutput(comparison.toJson() + '\n');
  } else {
    (status == ExitStatus::Usage ? writeError : writeOutput)(comparison.rendered);
  }
  return status;
}

ExitStatus generateCommand(const Options& options) {
  writeOutput(randomProgram(options.generate));
  return ExitStatus::Success;
}

ExitStatus oldHabitsCommand(const Options& options) {
  if (options.old.test) {
    Options forSuite = options;
    forSuite.test.paths = {options.file};
    return testCommand(forSuite);
  }
  const Program program = compileFile(options);
  constexpr std::pair<Phase, const char*> headings[] = {{Phase::Tokens, "Tokens"},
                                                        {Phase::Ast, "Syntax tree"},
                                                        {Phase::Symbols, "Symbols"},
                                                        {Phase::Bytecode, "Code"}};
  for (const auto& [phase, heading] : headings) {
    if (!options.old.verbose && !(options.old.ast && phase == Phase::Ast)) continue;
    if (const auto dump = program.dump(phase, false)) {
      writeOutput(std::string("== ") + heading + " ==\n" + *dump + '\n');
    }
  }
  if (!program.ok()) return ExitStatus::Rejected;
  if (!options.old.assemblyFile.empty()) {
    writeResultFile(options.old.assemblyFile, options, program.assembly());
  }
  if (!options.old.bytecodeFile.empty()) {
    writeResultFile(options.old.bytecodeFile, options, *program.dump(Phase::Bytecode, false));
  }
  if (options.old.verbose || options.old.ast) writeOutput("== Output ==\n");
  return runProgram(program, options);
}

}  // namespace fool::cli
