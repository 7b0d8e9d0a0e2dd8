#pragma once

#include <string_view>

#include "compiler/syntax/advice.h"

namespace fool {

// On an undeclared name that is a misspelt keyword, a class of Java's library, or a word of another
// language, such as `this` in lcmc.
Advice adviceOnWord(Language language, std::string_view word);

}  // namespace fool
