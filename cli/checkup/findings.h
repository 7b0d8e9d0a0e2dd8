#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fool::cli::checkup {

// The words of the course's machine.
inline constexpr int64_t courseMemory = 10'000;

struct Finding {
  // A Difference is no bug: the course leaves it open.
  enum class Kind : uint8_t { WrongCode, RejectsCorrect, AcceptsError, Crash, Difference };

  Kind kind = Kind::WrongCode;
  std::string title;
  std::string program;
  std::string assembly;  // theirs, if they made any
  std::string expected;
  std::string actual;
  std::string explanation;  // one sentence
  std::string hint;
  std::string evidence;   // lines of a program's output
  std::string where;      // "File.java:LINE", or empty
  std::string whereNote;  // what that line is
  std::string file;       // where the program was saved
};

// One feature or rule of the built-in suite.
struct Check {
  enum class Result : uint8_t { Works, Fails, NotBuilt, Blocked };

  std::string_view part;
  std::string name;
  Result result = Result::Works;
};

struct PartStatus {
  std::string_view id;
  std::string_view status;  // "built", "partly" or "absent"
  std::vector<std::string_view> notBuilt;
};

struct ProjectReport {
  std::string_view status() const {
    return !reason.empty() ? "unusable" : bugs.empty() ? "clean" : "bugs";
  }

  std::string path;
  std::string description;
  std::string reason;   // why it could not be checked
  std::string folder;   // of its saved programs
  std::string command;  // followed by a program's file, this tries it again
  std::optional<int64_t> memory;
  std::vector<PartStatus> parts;
  std::vector<Check> checks;
  std::vector<Finding> bugs;
  std::vector<Finding> differences;
  int programs = 0;
  double seconds = 0;
};

// Told of an exam's course as it goes.
class Observer {
 public:
  virtual ~Observer() = default;
  virtual void progressed(double fraction, std::string_view activity) = 0;
  // The finding is the last of the report's bugs or differences.
  virtual void found(ProjectReport& report, Finding& finding) = 0;
};

}  // namespace fool::cli::checkup
