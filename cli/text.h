#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fool::cli {

inline constexpr std::string_view blanks = " \t\r\n\v\f";

std::string_view trimmed(std::string_view text);
std::vector<std::string_view> linesOf(std::string_view text);
std::vector<std::string_view> wordsOf(std::string_view text);
// Undoes pasting from slides: no-break spaces become spaces, and zero-width ones go.
std::string withPlainSpaces(std::string_view text);
std::string replaced(std::string text, std::string_view old, std::string_view with);
// Each line, made safe to print, after `prefix`.
std::string indented(std::string_view text, std::string_view prefix);
// One line, safe as the text or a double-quoted attribute of XML or HTML.
std::string xmlEscaped(std::string_view text);

// Decimal, with an optional sign.
std::optional<int32_t> parseInteger(std::string_view word);
// Nothing unless every word is an integer.
std::optional<std::vector<int32_t>> parseIntegers(std::string_view text);

}  // namespace fool::cli
