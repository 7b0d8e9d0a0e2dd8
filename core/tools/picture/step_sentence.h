#pragma once

#include <string>

#include "compiler/source/text.h"
#include "tools/history/recording.h"
#include "tools/picture/inspector.h"

namespace fool {

// What will happen up to the next source step, in the words of the source: "Returns 3 to `main`,
// then prints 3." Empty for assembly, and at the end. It runs the step to see, and goes back.
std::string explainSourceStep(Recording& recording, const Inspector& inspector,
                              const SourceText& source);

}  // namespace fool
