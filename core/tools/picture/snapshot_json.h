#pragma once

#include <string>

#include "compiler/source/text.h"
#include "tools/dump/json.h"
#include "tools/history/recording.h"
#include "tools/picture/snapshot.h"

namespace fool {

// The keys of the npm module's Snapshot, all but `status`, `result` and `fault`.
void writeSnapshot(JsonWriter& json, const Snapshot& snapshot, const Machine& machine,
                   const SourceText& source);

// The npm module's Timeline.
std::string timelineJson(const Recording& recording);

}  // namespace fool
