#pragma once

// A random program that shows a bug is too long to learn from. The shrinker tries smaller versions
// of it, and keeps each one that still shows the bug, until no smaller one does.
//
// Its changes follow the syntax tree: it removes a whole declaration, or replaces an expression by
// a simpler one (cuts.h), or makes a new program from one part (lifts.h). Cutting the text blindly
// would mostly give programs that do not compile.

#include <functional>
#include <string>

#include "compiler/syntax/language.h"

namespace fool {

// Cuts a failing program down to a few lines. `stillFails` may be slow, so it is asked only about
// programs that compile, and about each only once. A program that does not compile stays as it is.
std::string shrinkProgram(std::string source, Language language,
                          const std::function<bool(const std::string&)>& stillFails);

}  // namespace fool
