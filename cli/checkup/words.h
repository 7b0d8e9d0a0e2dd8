#pragma once

#include <string>
#include <string_view>

namespace fool::cli::checkup {

template <class Texts>
std::string joined(const Texts& texts, std::string_view separator) {
  std::string all;
  for (const auto& text : texts)
    all.append(&text == &*std::begin(texts) ? "" : separator).append(text);
  return all;
}

// "1 bug", "2 bugs".
inline std::string counted(size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace fool::cli::checkup
