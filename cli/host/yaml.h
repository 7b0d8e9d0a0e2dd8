#pragma once

// Reading YAML is the host's job, because each has a different library for it.

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace fool::cli::host {

struct YamlNode {
  enum class Kind : uint8_t { Null, Text, List, Map };

  Kind kind = Kind::Null;
  int line = 0;  // from 0
  std::string text;
  std::vector<YamlNode> children;  // of a map: a key, its value, the next key, and so on
};

struct YamlError {
  int line = 0;  // from 0
  std::string message;
};

// Aliases can make a tree far larger than its text, or endless. So the nodes at this depth have no
// children, and a tree is an error once its texts and a charge for each node exceed the budget.
inline constexpr int yamlDepth = 2;
inline constexpr size_t yamlNodeCharge = 16;
inline constexpr size_t yamlBudget = size_t{64} << 20;

// Throws YamlError.
YamlNode readYaml(const std::string& text);

}  // namespace fool::cli::host
