#include "fool/internal/faults.h"

#include <algorithm>

namespace fool {

bool isMachineFault(std::string_view code) {
  constexpr std::string_view faults[] = {
#define FOOL_CODE(name, id, severity, stage) id,
#include "compiler/source/codes/runtime.def"
#undef FOOL_CODE
  };
  return std::find(std::begin(faults), std::end(faults), code) != std::end(faults);
}

}  // namespace fool
