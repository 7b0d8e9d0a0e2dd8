#pragma once

#include <memory>

#include "tools/compare/source_names.h"
#include "tools/picture/inspector.h"

namespace fool {

// For another compiler's code whose source is at hand.
std::unique_ptr<Inspector> traceInspector(const Recording& recording,
                                          comparison::SourceNames names);

}  // namespace fool
