#pragma once

#include <string>

#include "history/recording.h"
#include "picture/snapshot.h"
#include "source/json.h"
#include "source/text.h"

namespace fool {

// The keys of the npm module's Snapshot, all but `status`, `result` and `fault`.
void writeSnapshot(JsonWriter& json, const Snapshot& snapshot, const Machine& machine,
                   const SourceText& source);

// The npm module's Timeline.
std::string timelineJson(const Recording& recording);

}  // namespace fool
