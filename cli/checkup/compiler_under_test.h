#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fool::cli::checkup {

enum class Stage : uint8_t { Unknown, Syntax, Tree, Names, Types, Code };

// The Answer::failure of a compiler that had to be stopped.
inline constexpr const char* neverFinishes = "it does not finish";

// What a student's compiler made of one program.
struct Answer {
  enum class Outcome : uint8_t { Accepted, Rejected, Crashed };

  Outcome outcome = Outcome::Accepted;
  Stage stage = Stage::Unknown;  // in which it rejected or crashed
  std::string assembly;
  std::string failure;   // of a crash, such as "it throws NullPointerException"
  std::string place;     // of a crash or a rejection, such as "TypeRels.java:31"
  std::string method;    // which holds that place
  std::string printed;   // the end of it
  bool unbuilt = false;  // there are signs that its author has not got this far
  bool stuck = false;    // it had to be stopped or started anew, which takes seconds
  // Only for Request::Explain: the classes of the nodes around each line of the assembly, innermost
  // first, with spaces between.
  std::vector<std::string> origins;
};

// The compiler under test. Where it cannot be run at all, UsageError says why and what to do.
class CompilerUnderTest {
 public:
  enum class Request : uint8_t { Check, Compile, Explain };

  virtual ~CompilerUnderTest() = default;

  Answer answer(const std::string& program, Request request) {
    ++programsTried_;
    return compile(program, request);
  }
  int programsTried() const { return programsTried_; }

  // Whether a program takes it milliseconds, so that hundreds can be tried.
  virtual bool isQuick() const = 0;
  // How it was built or is run, in one line.
  virtual std::string description() const = 0;

  // "File.java:LINE" of the method that visits a class of node in a stage; empty if unknown.
  virtual std::string visitorOf(Stage /*stage*/, std::string_view /*node*/) const { return {}; }
  // Likewise, of the method that decides whether one type is a subtype of another.
  virtual std::string subtypeCheck() const { return {}; }
  // The size of the machine that its code is for, if that is known.
  virtual std::optional<int64_t> memory() const { return {}; }
  // Whether its author's own machine has this instruction.
  virtual bool hasInstruction(std::string_view /*word*/) const { return false; }

 private:
  virtual Answer compile(const std::string& program, Request request) = 0;

  int programsTried_ = 0;
};

}  // namespace fool::cli::checkup
