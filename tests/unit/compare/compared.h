#pragma once

#include <string>

#include "fool/fool.h"
#include "support/catch.h"

namespace fool::testing {

// Parts of the course's code.
inline const std::string claim = " lhp sw lhp push 1 add shp ";
inline const std::string completeWith = " lw lhp sw lhp lhp push 1 add shp ";
inline const std::string dispatch = " stm ltm ltm lw ";

inline std::string variable(int offset, const std::string& chain = "") {
  return " lfp " + chain + " push " + std::to_string(offset) + " add lw ";
}

inline std::string callOf(int offset, const std::string& chain = "") {
  return " lfp " + chain + " stm ltm ltm push " + std::to_string(offset) + " add lw js ";
}

inline std::string function(const std::string& label, int parameters, const std::string& body) {
  std::string text = "\n" + label + ": cfp lra " + body + " stm sra pop ";
  for (int index = 0; index < parameters; ++index) text += "pop ";
  return text + "sfp ltm lra js ";
}

// Turns a test into 0 or 1.
inline std::string truthOf(const std::string& test, const std::string& label) {
  return " " + test + " " + label + " push 0 b " + label + "End " + label + ": push 1 " + label +
         "End: ";
}

inline Comparison compared(const std::string& source, const std::string& assembly,
                           const RunOptions& options = {}) {
  return compare(Program(source), Program(assembly, {.fileName = "theirs.asm"}), options);
}

}  // namespace fool::testing
