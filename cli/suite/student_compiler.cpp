#include "suite/student_compiler.h"

#include <algorithm>
#include <cctype>

#include "files.h"
#include "host/host.h"
#include "paths.h"

namespace fool::cli {
namespace {

constexpr std::string_view placeholder = "{}";

// The copy keeps its name where that is plain enough to be safe in anyone's script.
std::string nameOfCopy(const std::string& original) {
  std::string name = fileNameOf(original);
  std::replace_if(
      name.begin(), name.end(),
      [](unsigned char c) { return std::isalnum(c) == 0 && c != '.' && c != '-'; }, '_');
  return name.empty() ? "program.fool" : name;
}

}  // namespace

StudentCompiler::StudentCompiler(std::string_view command, int seconds)
    : words_(splitCommand(command)), seconds_(seconds) {
  if (command.find(placeholder) == std::string_view::npos) {
    throw UsageError("--compiler needs `{}` where the program's file goes, as in './mycc {}'");
  }
}

StudentCompiler::Attempt StudentCompiler::compile(const Case& test) const {
  const host::ScratchFolder folder;
  const std::string copyName =
      nativePath(joinPath(folder.path(), nameOfCopy(test.compile.fileName)));
  writeFile(copyName, test.source);

  std::vector<std::string> words = words_;
  for (std::string& word : words) {
    for (size_t at = word.find(placeholder); at != std::string::npos;
         at = word.find(placeholder, at + copyName.size())) {
      word.replace(at, placeholder.size(), copyName);
    }
  }
  Attempt attempt{runProcess(words, seconds_)};
  for (const std::string& name : {copyName + ".asm", withoutExtension(copyName) + ".asm"}) {
    if (!attempt.file && isFile(name)) attempt.file = readFile(name);
  }
  return attempt;
}

}  // namespace fool::cli
