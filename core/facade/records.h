#pragma once

// The parts of a result, shared by plain runs and debug sessions.

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "compiler/source/diagnostic.h"
#include "fool/fool.h"
#include "machine/machine.h"
#include "tools/dump/json.h"

namespace fool {

std::string_view nameOf(Status status);
// The four keys, in an object that is open.
void writeRange(JsonWriter& json, const Range& range);
// With a `file`, it also says which of several it is in.
void writeDiagnostic(JsonWriter& json, const Diagnostic& diagnostic, std::string_view file = {});
// The key "diagnostics" and its array.
void writeDiagnostics(JsonWriter& json, const std::vector<Diagnostic>& diagnostics);

// For a machine that has made as many steps as it was allowed.
Problem stepLimitProblem(const Machine& machine);
// For one that has printed more than a result can hold.
Problem outputLimitProblem(const Machine& machine);
// The value of the main expression or of `main`, once the machine has halted.
std::optional<int32_t> resultOf(const Machine& machine);

}  // namespace fool
