#pragma once

#include <string>

#include "tools/picture/inspector.h"

namespace fool {

// What the next instruction will do, with the values and names it will do it to: "Loads argument
// n (5) from address 9996." The machine must be about to run one.
std::string explainNext(const Inspector& inspector);

}  // namespace fool
