#pragma once

#include <functional>
#include <string>

#include "compiler/syntax/language.h"

namespace fool {

// Cuts a failing program down to a few lines. `stillFails` may be slow, so it is asked only about
// programs that compile, and about each only once. A program that does not compile stays as it is.
std::string shrinkProgram(std::string source, Language language,
                          const std::function<bool(const std::string&)>& stillFails);

}  // namespace fool
