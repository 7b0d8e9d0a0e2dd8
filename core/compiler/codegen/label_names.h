#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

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

  std::string claim(std::string name);

 private:
  // Only a name's hash is kept. Should two names share one, the second gets a number it did not
  // need.
  struct Claim {
    uint64_t hash = 0;
    int32_t count = 0;  // how often the name was wished for; 0 marks a free place
  };

  void respell(std::string& name) const;
  // Notes a wish for the name, and returns how many there have been.
  int32_t count(std::string_view name);
  Claim& placeFor(uint64_t hash);

  bool underscores_;
  std::vector<Claim> claims_;  // a hash table, at most half full
  size_t used_ = 0;
};

}  // namespace fool
