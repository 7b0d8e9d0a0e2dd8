#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "suite/case.h"
#include "suite/process.h"

namespace fool::cli {

// Someone else's compiler, run as a command.
class StudentCompiler {
 public:
  struct Attempt {
    Finished process;
    std::optional<std::string> file;  // the assembly that it wrote beside the program
  };

  // `{}` in the command stands for the program's file.
  StudentCompiler(std::string_view command, int seconds);

  // Gives it a copy of the program, in a scratch folder that is removed afterwards.
  Attempt compile(const Case& test) const;

 private:
  std::vector<std::string> words_;
  int seconds_;
};

}  // namespace fool::cli
