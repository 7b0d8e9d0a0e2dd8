#pragma once

#include <optional>
#include <string>

#include "compiler/source/text.h"
#include "machine/machine.h"

namespace fool {

// A line on the instruction at `address`, which the machine has just run, and the state it left.
std::string traceLine(const SourceText& source, const Machine& machine, Word address,
                      std::optional<Word> printed, bool asJson);

}  // namespace fool
