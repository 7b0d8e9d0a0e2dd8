#pragma once

#include <optional>
#include <string>

#include "source/text.h"
#include "svm/machine.h"

namespace fool {

// A line on the instruction at `address`, which the machine has just run, and the state it left.
std::string traceLine(const SourceText& source, const Machine& machine, Word address,
                      std::optional<Word> printed, bool asJson);

}  // namespace fool
