#pragma once

#include <string>

#include "compiler/syntax/language.h"
#include "tools/generate/random.h"

namespace fool::testing {

// Changes one token, or deletes, copies or moves one line. The result seldom compiles, but when it
// does it may do what no generated program would: follow null, form cycles, never end.
std::string mutate(const std::string& source, Language language, Random& random);

}  // namespace fool::testing
