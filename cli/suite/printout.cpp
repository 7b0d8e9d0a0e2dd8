#include "suite/printout.h"

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "fool/fool.h"
#include "text.h"

namespace fool::cli {
namespace {

// Errors come last, since they matter most.
std::string endOfPrintout(const Finished& process) {
  constexpr size_t mostBytes = size_t{1} << 18;  // enough for the trace of a stack overflow
  std::string text;
  for (const std::string* stream : {&process.output, &process.errors}) {
    text += decodeText(stream->substr(stream->size() - std::min(stream->size(), mostBytes)));
    if (!text.empty() && !text.ends_with('\n')) text += '\n';
  }
  return text;
}

bool holdsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::any_of(parts.begin(), parts.end(),
                     [&](std::string_view part) { return text.find(part) != text.npos; });
}

// Of Java, C# or JavaScript.
bool isStackFrame(std::string_view line) {
  const std::vector<std::string_view> words = wordsOf(line);
  if (words.size() < 2 || words[0] != "at" || line.starts_with("at")) return false;
  return holdsAny(words[1], {"(", "/"}) || (words.size() == 3 && words[2].starts_with('('));
}

// The class that a line such as `Exception in thread "main" java.lang.Error: text` names.
std::string_view exceptionIn(std::string_view line) {
  for (std::string_view word : wordsOf(line.substr(0, line.find(": ")))) {
    if (word.ends_with(':')) word.remove_suffix(1);
    if (word != "Exception" && (word.ends_with("Exception") || word.ends_with("Error")))
      return word;
  }
  return {};
}

bool isRejection(std::string_view exception) {
  const bool isLanguagesOwn = exception.starts_with("java.") || exception == "TypeError";
  return !isLanguagesOwn && holdsAny(exception.substr(exception.rfind('.') + 1),
                                     {"Type", "Syntax", "Semantic", "Parse", "Lex", "Compil",
                                      "Scope", "Declar", "declared", "Recognition"});
}

std::string crashInPrintout(std::string_view text) {
  std::string_view exception;
  bool inPythonTrace = false;
  for (const std::string_view line : linesOf(text)) {
    const bool endsPythonTrace = inPythonTrace && !line.starts_with(' ');
    if (!isStackFrame(line) && !exceptionIn(line).empty()) exception = exceptionIn(line);
    if ((isStackFrame(line) || endsPythonTrace) && !exception.empty() && !isRejection(exception)) {
      return std::string(exception);
    }
    if (holdsAny(line, {"' panicked at ", ") panicked at "}) || line.starts_with("panic: ")) {
      return "a panic";
    }
    inPythonTrace =
        line.starts_with("Traceback (most recent") || (inPythonTrace && !endsPythonTrace);
  }
  return {};
}

}  // namespace

bool looksLikeAssembly(std::string_view text) {
  const std::string decoded = decodeText(text.substr(0, size_t{1} << 20));
  for (const std::string_view line : linesOf(decoded)) {
    const std::vector<std::string_view> words = wordsOf(line);
    if (!words.empty() && (words[0] == "push" || words[0] == "halt")) return true;
  }
  return false;
}

std::string crashOf(const Finished& process) {
  std::string crash = crashInPrintout(endOfPrintout(process));
  if (!crash.empty()) return crash;
  const int status = process.exitStatus.value_or(0);
  if (status > 128 && status < 160) return "signal " + std::to_string(status - 128);
  // Windows reports a bad access, a stack overflow and the like as 0xC000....
  if (static_cast<uint32_t>(status) >> 16 == 0xC000) return "an exception of Windows";
  return {};
}

std::string lastLinesOf(const Finished& process) {
  constexpr size_t mostLines = 12;
  constexpr size_t mostFrames = 4;
  constexpr size_t longestLine = 300;
  const std::string text = endOfPrintout(process);
  std::vector<std::string_view> lines;
  size_t frames = 0;
  for (const std::string_view line : linesOf(text)) {
    frames = isStackFrame(line) ? frames + 1 : 0;
    if (frames <= mostFrames && !trimmed(line).empty()) lines.push_back(line);
  }
  std::string last = lines.size() > mostLines ? "...\n" : "";
  for (size_t i = lines.size() - std::min(lines.size(), mostLines); i < lines.size(); ++i) {
    last.append(lines[i].substr(0, longestLine)) += lines[i].size() > longestLine ? "...\n" : "\n";
  }
  return last;
}

}  // namespace fool::cli
