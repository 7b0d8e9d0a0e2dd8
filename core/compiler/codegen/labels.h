#pragma once

#include <string>
#include <string_view>

#include "compiler/codegen/context.h"
#include "compiler/source/concat.h"

namespace fool::codegen {

// The labels of one construct, named so that a person can read the listing. In the function `max`,
// the first `if` gets `max_if_00_then`, `max_if_00_else` and `max_if_00_end`.
class LabelGroup {
 public:
  LabelGroup(Context& c, std::string_view construct, int32_t number)
      : out_(c.out),
        prefix_(concat(c.routine.stem, "_", construct, number < 10 ? "_0" : "_", number)) {}

  LabelId add() const { return out_.newLabel(prefix_); }
  LabelId add(std::string_view part) const { return out_.newLabel(concat(prefix_, "_", part)); }

 private:
  Emitter& out_;
  std::string prefix_;
};

inline LabelGroup statementLabels(Context& c, std::string_view construct) {
  return {c, construct, c.routine.statementLabels++};
}

inline LabelGroup expressionLabels(Context& c, std::string_view construct) {
  return {c, construct, c.routine.expressionLabels++};
}

}  // namespace fool::codegen
