#pragma once

// Reading what someone else's compiler has printed.

#include <string>
#include <string_view>

#include "suite/process.h"

namespace fool::cli {

// Whether the text is meant as assembly, valid or not, and is no mere report.
bool looksLikeAssembly(std::string_view text);

// What it died of, such as "java.lang.NullPointerException" or "signal 11". Empty if it did not
// crash: an exception that is named for an error in the program is a way to reject it.
std::string crashOf(const Finished& process);

// Its last few lines, where the error is, with only the top of each stack trace.
std::string lastLinesOf(const Finished& process);

}  // namespace fool::cli
