#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "fool/fool.h"
#include "host/host.h"
#include "suite/process.h"

namespace fool::cli {

// Finds the assembly that one run of someone's compiler writes, and notices when it is whole. The
// course's compiler goes on to run it, in a window that stays open.
class AssemblyWatch {
 public:
  enum class Place : uint8_t { BesideProgram, Output, WorkingFolder };
  struct Found {
    Place place;
    std::string text;
    std::string file;  // empty for the output
  };

  // What a compiler's earlier runs have shown.
  struct Habits {
    bool writesBesideProgram = false;
    bool staysOpen = false;
  };

  // Made before the compiler starts, in `folder`. `flavour` is the language of its assembly.
  AssemblyWatch(std::string program, std::string folder, std::string flavour, Habits habits);

  std::optional<Found> find(const Finished& process) const;
  // Called again and again while it runs.
  bool isWhole(const Finished& process);

 private:
  std::vector<host::Entry> assemblyInFolder() const;

  std::string program_;
  std::string folder_;
  std::string flavour_;
  Habits habits_;
  std::vector<host::Entry> filesBefore_;
  std::string latest_;
  bool latestIsComplete_ = false;
  double lastChange_ = 0;
  double lastLook_ = host::now();
};

// Assembly that names its own flavour is taken at its word.
Program assembleAs(const std::string& text, std::string_view flavour);

}  // namespace fool::cli
