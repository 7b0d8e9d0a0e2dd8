#pragma once

// Chooses the cheapest operation for a job.

#include <cstdint>

#include "tools/fast/operation.h"
#include "tools/fast/symbolic_state.h"

namespace fool {

int16_t slotInBytes(int slot);
Operand operandOf(Value value, int to = slots::unused);

// In the form that suits where its operands are in this state. With a constant among them, it may
// be of another kind that does the same.
Operation operationFor(const SymbolicState& state, Operation::Kind kind, Value a, Value b = {},
                       Value c = {}, Value d = {});

// Lets one handler run both of two neighbours, if there is one that does.
void pairUp(Operation& first, const Operation& second);

}  // namespace fool
