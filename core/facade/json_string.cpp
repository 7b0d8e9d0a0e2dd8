#include "fool/internal/json.h"
#include "tools/dump/json.h"

namespace fool {

std::string jsonString(std::string_view text) {
  return JsonWriter().string(text).take();
}

}  // namespace fool
