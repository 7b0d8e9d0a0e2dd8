#pragma once

// The parts of a result, shared by plain runs and debug sessions.

#include <cstdint>
#include <optional>
#include <string_view>

#include "fool/fool.h"
#include "source/diagnostic.h"
#include "source/json.h"
#include "svm/machine.h"

namespace fool {

std::string_view nameOf(Status status);
void writeDiagnostic(JsonWriter& json, const Diagnostic& diagnostic);

// For a machine that has made as many steps as it was allowed.
Problem stepLimitProblem(const Machine& machine);
// The value of the main expression or of `main`, once the machine has halted.
std::optional<int32_t> resultOf(const Machine& machine);

}  // namespace fool
