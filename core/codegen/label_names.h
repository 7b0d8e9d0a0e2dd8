#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

namespace fool {

// The part of a user's name that goes into labels and comments. One name may stand in very many of
// them, so a huge one must not be copied whole.
inline std::string_view clipped(std::string_view name) {
  return name.substr(0, 80);
}

// Turns the name a label would like into one that the assembler accepts, and that is neither a
// mnemonic nor the name of an earlier label.
class LabelNames {
 public:
  // The course's assembler knows no underscore, so there `List_append` becomes `ListAppend`.
  explicit LabelNames(bool underscores);

  std::string claim(std::string_view wish);

 private:
  std::string spell(std::string_view wish) const;

  bool underscores_;
  std::unordered_map<std::string, int32_t> claims_;  // how often each name was wished for
};

}  // namespace fool
