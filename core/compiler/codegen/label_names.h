#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>

namespace fool::codegen {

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

  void reserve(size_t labels) { wishes_.reserve(labels); }
  std::string claim(std::string name);

 private:
  void respell(std::string& name) const;
  // Notes a wish for the name, and returns how many there have been.
  int32_t count(std::string_view name);

  bool underscores_;
  // How often each name was asked for. There can be millions, so only a name's hash is kept. Should
  // two names share one, the second gets a number that it did not need.
  std::unordered_map<uint64_t, int32_t> wishes_;
};

}  // namespace fool::codegen
