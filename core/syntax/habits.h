#pragma once

#include <string>
#include <string_view>

#include "syntax/language.h"

namespace fool {

// Help for an undeclared name that is a misspelt keyword, or a word of another language such as
// `this` in lcmc. Empty for any other.
std::string adviceOnName(Language language, std::string_view name);

}  // namespace fool
