#pragma once

#include <string>
#include <string_view>
#include <type_traits>

namespace fool {

// Joins text and integers. The oldest library we build with has no <format>, and streams would
// add a great deal to the WebAssembly module.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  const auto append = [&text](const auto& part) {
    using Part = std::decay_t<decltype(part)>;
    if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
      text += std::to_string(part);
    } else {
      text += part;
    }
  };
  (append(parts), ...);
  return text;
}

// "1 word", "2 words".
template <class Integer>
std::string counted(Integer count, std::string_view noun) {
  return concat(count, " ", noun, count == 1 ? "" : "s");
}

}  // namespace fool
