#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/source/span.h"

namespace fool {

class SourceText;

enum class Severity : uint8_t { Error, Warning };
enum class Stage : uint8_t { Syntax, Check, Runtime };

enum class Code : uint8_t {
#define FOOL_CODE(name, id, severity, stage) name,
#include "compiler/source/codes/all.def"
};

struct CodeInfo {
  std::string_view id;
  Severity severity;
  Stage stage;
};

inline constexpr CodeInfo codeTable[] = {
#define FOOL_CODE(name, id, severity, stage) {id, Severity::severity, Stage::stage},
#include "compiler/source/codes/all.def"
};

inline const CodeInfo& infoOf(Code code) {
  return codeTable[static_cast<int>(code)];
}

// A second place worth a look: "first declared here".
struct Note {
  Span span;
  std::string message;
};

// One line of a fault's call trace, innermost first.
struct Call {
  std::string function;
  Span span;
  int64_t omittedAfter = 0;  // calls left out between this one and the next
};

// Messages start in lower case, have no full stop, and put code between backquotes.
struct Problem {
  Code code;
  Span span;
  std::string message;
  std::string help;
  std::vector<Note> notes;
  std::vector<Call> trace;
  bool isHabit = false;       // like foreign syntax, though its code does not say so
  std::string mistake;        // what its repeats have in common, if their messages may differ
  std::vector<Span> repeats;  // where else the same mistake is made, as far as Problems::maxErrors
};

// What the phases found wrong. They report and go on.
class Problems {
 public:
  static constexpr int maxErrors = 100;

  // Drops a duplicate, and adds a mistake that is made again and again to the `repeats` of the
  // first. The first error past the cap becomes a last `too-many-errors`; the rest
  // are dropped, and so are warnings past as many.
  void report(Problem problem);
  // If a problem with this `mistake` is known, adds `span` to its repeats and returns true. A
  // caller that asks this first does not have to work out a message that nobody will see.
  bool countIfRepeated(std::string_view mistake, Span span);
  bool hasErrors() const { return errorCount_ > 0; }
  // True once further reports are dropped, so that a phase can stop or skip costly advice.
  bool full() const { return errorCount_ > maxErrors; }
  // In source order.
  std::vector<Problem> sorted() const;

 private:
  bool foldIntoFirst(Problem& problem);
  void insertInOrder(Problem problem);

  std::vector<Problem> problems_;
  int errorCount_ = 0;
  int warningCount_ = 0;
};

// Turns a problem's repeats into words: their count and their lines.
void mentionRepeats(Problem& problem, const SourceText& source);

}  // namespace fool
