#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "suite/assembly_watch.h"
#include "suite/case.h"
#include "suite/compiler_command.h"
#include "suite/course_conventions.h"
#include "suite/process.h"

namespace fool::cli {

// Someone else's compiler, run as a command.
class StudentCompiler {
 public:
  struct Attempt {
    enum class Kind : uint8_t {
      Assembly,   // it wrote some, valid or not, whatever it did afterwards
      Rejection,  // it ended by itself and wrote none
      Crash,
      TimeOut,
      IgnoredArgument,  // it does the same for a file that does not exist
    };

    // It wrote assembly, but also exited with an error: that is a way to reject a program too.
    bool failedAfterWriting() const;

    Kind kind = Kind::Rejection;
    std::string assembly;
    std::string assemblyFile;  // empty if the assembly was its output
    std::string crash;         // what it died of, also after writing assembly
    std::string lastLines;     // of what it printed; not yet made safe to print
    Finished process;
  };

  // `{}` in the command stands for the program's file. It runs in `folder`, or in the current one
  // if that is empty. Throws UsageError if it cannot be run.
  StudentCompiler(std::string_view command, int seconds, const std::string& folder = {})
      : command_(command, folder), seconds_(seconds), folder_(folder) {}

  // Gives it a copy of the program, in a scratch folder that is removed afterwards. The language is
  // that of `test.compile`, or lcmc. Once it is known to ignore its argument, it is run no more.
  Attempt compile(const Case& test) const;
  bool ignoresArgument() const { return ignoring_.has_value(); }

 private:
  // Without a source, the file does not exist.
  Attempt run(const std::string& name, std::optional<std::string_view> source,
              const CourseConventions& conventions) const;

  CompilerCommand command_;
  int seconds_;
  std::string folder_;
  // What its runs have shown so far.
  mutable AssemblyWatch::Habits habits_;
  mutable bool readsArgument_ = false;
  mutable std::optional<Attempt> ignoring_;
};

}  // namespace fool::cli
