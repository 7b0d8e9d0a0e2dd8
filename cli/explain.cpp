#include "explain.h"

#include "console.h"
#include "embedded.h"
#include "text.h"

namespace fool::cli {
namespace {

constexpr std::string_view codeHeading = "## ";
constexpr std::string_view fence = "```";

// The fence "```lcmc wrong sanitize" becomes "Wrong (lcmc, --sanitize):".
std::string captionOf(std::string_view info) {
  const std::vector<std::string_view> words = wordsOf(info);
  if (words.size() < 2) return {};
  std::string caption = words[1] == "wrong" ? "Wrong (" : "Corrected (";
  caption += words[0];
  for (size_t i = 2; i < words.size(); ++i) {
    constexpr std::string_view repeat = "repeat=";
    if (words[i].starts_with(repeat)) {
      caption.append(", with each «part» ").append(words[i].substr(repeat.size())) += " times";
    } else {
      caption.append(", --").append(words[i]);
    }
  }
  return caption + "):\n\n";
}

std::string sectionOf(std::string_view code) {
  std::string text;
  bool inSection = false;
  bool inExample = false;
  for (const std::string_view line : linesOf(embeddedFile("errors.md"))) {
    if (line.starts_with('#') && !inExample) {
      inSection = line.starts_with(codeHeading) && line.substr(codeHeading.size()) == code;
      if (inSection) text.append(code) += '\n';
    } else if (inSection && line.starts_with(fence)) {
      inExample = !inExample;
      text += captionOf(line.substr(fence.size()));
    } else if (inSection) {
      text.append(inExample && !line.empty() ? "    " : "").append(line) += '\n';
    }
  }
  return std::string(trimmed(text));
}

std::string codesLike(std::string_view part) {
  std::string codes;
  for (const std::string_view line : linesOf(embeddedFile("errors.md"))) {
    if (line.starts_with(codeHeading) && line.find(part) != std::string_view::npos) {
      codes.append(line.substr(codeHeading.size())) += '\n';
    }
  }
  return codes;
}

}  // namespace

ExitStatus explainCommand(const Options& options) {
  if (options.code.empty()) {
    writeOutput(codesLike(""));
    return ExitStatus::Success;
  }
  const std::string section = sectionOf(options.code);
  if (section.empty()) {
    const std::string similar = codesLike(options.code.substr(0, options.code.find('-')));
    const std::string hint =
        similar.empty() ? "" : " (did you mean `" + std::string(linesOf(similar)[0]) + "`?)";
    throw UsageError("there is no code `" + options.code + "`" + hint +
                     "; `fool explain` lists them all");
  }
  writeOutput(section + '\n');
  return ExitStatus::Success;
}

}  // namespace fool::cli
