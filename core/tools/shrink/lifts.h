#pragma once

#include <string>
#include <vector>

#include "compiler/syntax/language.h"
#include "tools/shrink/cuts.h"

namespace fool::shrinking {

// New programs that print just one expression of this one, or the result of just one function.
// They free a failure from the classes and calls that only lead up to it.
std::vector<std::string> liftedParts(const Checked& program, Language language);

}  // namespace fool::shrinking
