#include "suite/compiler_command.h"

#include <optional>

#include "files.h"
#include "host/host.h"
#include "paths.h"
#include "text.h"

namespace fool::cli {
namespace {

constexpr std::string_view placeholder = "{}";

bool isOnWindows() {
  return host::system() == host::System::Windows;
}

// Splits at blanks, minding quotes. Nothing is expanded. On Windows a backslash and an apostrophe
// inside a word are ordinary, as in C:\Users\D'Amico.
std::vector<std::string> splitCommand(std::string_view command) {
  std::vector<std::string> words;
  bool inWord = false;
  char quote = 0;
  for (size_t i = 0; i < command.size(); ++i) {
    const char c = command[i];
    if (quote == 0 && blanks.find(c) != std::string_view::npos) {
      inWord = false;
      continue;
    }
    const bool opensQuote = quote == 0 && (c == '"' || (c == '\'' && !(inWord && isOnWindows())));
    if (!inWord) words.emplace_back();
    inWord = true;
    if (opensQuote) {
      quote = c;
    } else if (quote != 0 && c == quote) {
      quote = 0;
    } else {
      const bool escapes = c == '\\' && quote != '\'' && i + 1 < command.size() && !isOnWindows();
      words.back() += escapes ? command[++i] : c;
    }
  }
  if (quote != 0) {
    const bool wasSplitByCmd = quote == '\'' && isOnWindows();
    throw UsageError(std::string("--compiler has a quote that is never closed") +
                     (wasSplitByCmd ? "; on Windows write it as \"mycc.bat {}\"" : ""));
  }
  return words;
}

// Empty if there is no such file.
std::string locate(const std::string& path, const std::string& folder) {
  std::string inFolder = joinPath(folder, path);
  if (!folder.empty() && !isAbsolute(path) && isFile(inFolder)) return inFolder;
  return isFile(path) ? path : "";
}

// Quotes inside quotes are hard to get past Windows' shells, so a program's path may go without.
void joinPathWithSpaces(std::vector<std::string>& words, const std::string& folder) {
  std::string path = words[0];
  if (!locate(path, folder).empty()) return;
  for (auto word = words.begin() + 1; word != words.end(); ++word) {
    path.append(" ").append(*word);
    if (fileNameOf(path) == path || locate(path, folder).empty()) continue;
    words.erase(words.begin(), word);
    words[0] = path;
    return;
  }
}

// Empty if there is no such program.
std::string findProgram(const std::string& name) {
  if (fileNameOf(name) != name) return isFile(name) ? name : "";
  const std::string folders = host::environment("PATH").value_or("") + ':';
  for (size_t start = 0, end = 0; (end = folders.find(':', start)) != std::string::npos;
       start = end + 1) {
    std::string path = joinPath(folders.substr(start, end - start), name);
    if (isFile(path)) return path;
  }
  return {};
}

// The first line, if the file is a readable text.
std::optional<std::string> firstLineOfScript(const std::string& path) {
  if (!isFile(path) || !host::mayAccess(path, host::Access::Read)) return {};
  const std::string start = host::readFile(path, 0);
  if (start.find('\0') != std::string::npos) return {};
  return start.substr(0, start.find('\n'));
}

// The system's own words for these, such as "no such file", point away from the cause.
void checkScript(const std::vector<std::string>& words, const std::string& folder) {
  const std::string program = fileNameOf(words[0]);
  const bool viaShell = words.size() > 1 && (program == "sh" || program == "bash");
  const std::string& name = words[viaShell ? 1 : 0];
  const std::string path = viaShell ? locate(name, folder) : findProgram(name);
  const auto refuse = [&](const std::string& reason) {
    throw UsageError("cannot run " + name + ": " + reason);
  };
  if (path.empty() && !locate(name, folder).empty())
    refuse("a program in the current folder is called ./" + name);
  const std::optional<std::string> line = firstLineOfScript(path);
  if (!line) return;
  const std::string extension = extensionOf(name);
  if (extension == ".bat" || extension == ".cmd") refuse("a batch file runs only on Windows");
  if (line->ends_with('\r')) refuse("the script has Windows line ends (CRLF); save it with LF");
  if (viaShell || line->starts_with("#!")) return;
  if (line->starts_with("\xEF\xBB\xBF#!")) {
    refuse("the script has a byte-order mark before its `#!`; save it as UTF-8 without one");
  }
  refuse("the script does not say what runs it; make its first line `#!/bin/sh`, or the like");
}

}  // namespace

CompilerCommand::CompilerCommand(std::string_view text, const std::string& folder)
    : words_(splitCommand(text)) {
  if (text.find(placeholder) == std::string_view::npos) {
    throw UsageError("--compiler needs `{}` where the program's file goes, as in " +
                     std::string(isOnWindows() ? "\"mycc.bat {}\"" : "'./mycc {}'"));
  }
  joinPathWithSpaces(words_, folder);
  // It will run in another folder. Windows, unlike the rest, also looks there for a bare name.
  if (!folder.empty() && (isOnWindows() || fileNameOf(words_[0]) != words_[0])) {
    const std::string program = locate(words_[0], folder);
    if (!program.empty())
      words_[0] = joinPath(host::realPath(parentOf(program)), fileNameOf(program));
  }
  if (!isOnWindows()) checkScript(words_, folder);
}

std::vector<std::string> CompilerCommand::wordsFor(const std::string& file) const {
  std::vector<std::string> words;
  words.reserve(words_.size());
  for (const std::string& word : words_) words.push_back(replaced(word, placeholder, file));
  return words;
}

}  // namespace fool::cli
