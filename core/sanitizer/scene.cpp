#include "sanitizer/scene.h"

namespace fool::sanitizer {

std::string Scene::callName(int32_t depth) const {
  return depth == 0 ? "top level" : code().nameOf(calls()[depth].entry);
}

Word Scene::positionOf(int32_t depth) const {
  return depth == calls().depth() ? registers().ip : calls()[depth + 1].site;
}

std::vector<Call> Scene::callTrace() const {
  constexpr size_t innermost = 7;
  constexpr int32_t outermost = 3;
  std::vector<Call> trace;
  for (int32_t depth = calls().depth(); depth >= 0; --depth) {
    trace.push_back({callName(depth), spanAt(positionOf(depth))});
    if (trace.size() == innermost && depth > outermost) {
      trace.back().omittedAfter = depth - outermost;
      depth = outermost;
    }
  }
  return trace;
}

bool Scene::isAlive(const Origin& reference) const {
  return machine.heap().isLive(reference.base) &&
         tracker.originAt(reference.base).serial == reference.serial;
}

}  // namespace fool::sanitizer
