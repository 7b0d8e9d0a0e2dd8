#include "suite/student_compiler.h"

#include <algorithm>
#include <cctype>
#include <utility>

#include "files.h"
#include "host/host.h"
#include "paths.h"
#include "suite/printout.h"
#include "text.h"

namespace fool::cli {
namespace {

using AttemptKind = StudentCompiler::Attempt::Kind;

// The copy keeps its name where that is plain enough to be safe in anyone's script.
std::string nameOfCopy(const std::string& original) {
  std::string name = fileNameOf(original);
  std::replace_if(
      name.begin(), name.end(),
      [](unsigned char c) { return std::isalnum(c) == 0 && c != '.' && c != '-'; }, '_');
  return name.empty() ? "program.fool" : name;
}

// Digits may be times or addresses, which differ from run to run.
std::string withoutDigits(std::string text) {
  std::erase_if(text, [](unsigned char c) { return std::isdigit(c) != 0; });
  return text;
}

bool didTheSame(const StudentCompiler::Attempt& one, const StudentCompiler::Attempt& other) {
  if (one.kind != other.kind) return false;
  if (one.kind == AttemptKind::Assembly) return one.assembly == other.assembly;
  return one.process.exitStatus == other.process.exitStatus &&
         withoutDigits(one.lastLines) == withoutDigits(other.lastLines);
}

}  // namespace

bool StudentCompiler::Attempt::failedAfterWriting() const {
  return kind == Kind::Assembly && process.exitStatus.value_or(0) != 0 && crash.empty();
}

StudentCompiler::Attempt StudentCompiler::run(const std::string& name,
                                              std::optional<std::string_view> source,
                                              const CourseConventions& conventions) const {
  const host::ScratchFolder scratch;
  const std::string copy = nativePath(joinPath(scratch.path(), name));
  if (source) writeFile(copy, *source);

  AssemblyWatch watch(copy, folder_, std::string(conventions.assembly), habits_);
  Attempt attempt{.process =
                      runProcess(command_.wordsFor(copy), seconds_, folder_,
                                 [&](const Finished& sofar) { return watch.isWhole(sofar); })};
  const Finished& process = attempt.process;
  attempt.crash = crashOf(process);
  attempt.lastLines = replaced(lastLinesOf(process), copy, name);

  using Place = AssemblyWatch::Place;
  std::optional<AssemblyWatch::Found> found = watch.find(process);
  // Output that breaks off is no more than a log.
  const bool brokeOff = process.timedOut || process.exitStatus.value_or(0) != 0;
  if (found && found->place == Place::Output && brokeOff &&
      (process.exitStatus || !assembleAs(found->text, conventions.assembly).ok())) {
    found.reset();
  }
  attempt.kind = found                    ? AttemptKind::Assembly
                 : !attempt.crash.empty() ? AttemptKind::Crash
                 : process.timedOut       ? AttemptKind::TimeOut
                                          : AttemptKind::Rejection;
  if (found) {
    attempt.assembly = std::move(found->text);
    attempt.assemblyFile = fileNameOf(found->file);
    habits_.writesBesideProgram |= found->place == Place::BesideProgram;
    habits_.staysOpen |= !process.exitStatus;
  }
  return attempt;
}

StudentCompiler::Attempt StudentCompiler::compile(const Case& test) const {
  if (ignoring_) return *ignoring_;
  const CourseConventions* known = conventionsOf(test.compile.language);
  const CourseConventions& conventions = known != nullptr ? *known : *conventionsOf("lcmc");
  const std::string name = nameOfCopy(test.compile.fileName);
  Attempt attempt = run(name, test.source, conventions);

  // A silent hang shows nothing either way, and each further try would take as long.
  const bool hungSilently = attempt.kind == AttemptKind::TimeOut && attempt.lastLines.empty();
  if (readsArgument_ || habits_.writesBesideProgram || hungSilently) return attempt;

  // A wrong program and a missing file may well get the same answer, but the simplest program not.
  const Attempt withoutFile = run(name, std::nullopt, conventions);
  readsArgument_ = !didTheSame(attempt, withoutFile) ||
                   !didTheSame(run(name, conventions.simplestProgram, conventions), withoutFile);
  if (readsArgument_) return attempt;
  attempt.kind = AttemptKind::IgnoredArgument;
  ignoring_ = attempt;
  return attempt;
}

}  // namespace fool::cli
