#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

#include "support/assembled.h"
#include "support/files.h"
#include "tools/picture/foreign_picture.h"
#include "tools/sanitizer/sanitizer.h"

namespace fool::testing {

// A machine and the sanitizer that follows it.
struct Sanitized {
  explicit Sanitized(const Image& image, const MachineOptions& options = {},
                     bool stopAtFindings = true)
      : machine(image, options), sanitizer(machine, stopAtFindings) {}

  Sanitized& runTo(int64_t step = 1'000'000) {
    sanitizer.run(machine, step);
    return *this;
  }
  // With every check at every step.
  Sanitized& stepTo(int64_t step) {
    while (machine.state() == Machine::State::Running && machine.steps() < step) {
      sanitizer.step(machine);
    }
    return *this;
  }
  ForeignPicture picture() const {
    static const comparison::SourceNames none;
    return {{machine, sanitizer.tracker()}, none};
  }
  // "code: message", or nothing.
  std::string fault() const {
    const auto& problem = machine.fault();
    return problem ? std::string(infoOf(problem->code).id) + ": " + problem->message : "";
  }

  Machine machine;
  Sanitizer sanitizer;
};

struct ProgramFile {
  std::string name;
  std::string text;
};

// In the order of their names.
inline std::vector<ProgramFile> programFilesIn(const std::filesystem::path& folder) {
  std::vector<ProgramFile> files;
  for (const std::filesystem::path& path : programPathsIn(folder)) {
    files.push_back({path.filename(), contentOf(path)});
  }
  return files;
}

inline const std::vector<std::string> sourceLanguages = {"fool17", "fool18", "lcmc", "minijava",
                                                         "appel"};
inline const std::vector<Word> someInput = {12, 18, 5, 3, 9, 1, 4, 7, 2, 8, 6, 11, 10, 0};

}  // namespace fool::testing
