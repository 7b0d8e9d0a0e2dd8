#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "fool/fool.h"

namespace fool::cli {

struct TestOptions {
  std::vector<std::string> paths;
  std::optional<std::string> compiler;  // someone else's, as a command with {} for the file
  std::string junit;
  int generated = 0;   // how many random programs
  int timeLimit = 20;  // seconds, for one run of `compiler`
};

// The flags of the courses' first compilers.
struct OldHabits {
  bool ast = false;
  bool test = false;
  bool verbose = false;
  std::string assemblyFile;
  std::string bytecodeFile;
};

// What the command line says. Each command reads its own part.
struct Options {
  std::string file;
  std::string assemblyFile;  // to compare with `file`
  CompileOptions compile;
  RunOptions run;
  bool json = false;
  bool statistics = false;
  bool noColour = false;
  std::string outputFile = "-";
  std::string outFolder;  // of a checkup; empty unless given
  Phase phase = Phase::Tokens;
  std::string code;
  GenerateOptions generate;
  TestOptions test;
  OldHabits old;
};

}  // namespace fool::cli
