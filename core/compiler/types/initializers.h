#pragma once

#include "compiler/types/context.h"

namespace fool {

// Reports field initialisers that would build their own class for ever. Needs the types of
// expressions.
void checkInitializersEnd(const CheckContext& context);

}  // namespace fool
