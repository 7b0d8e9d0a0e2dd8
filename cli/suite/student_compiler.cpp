#include "suite/student_compiler.h"

#include <unistd.h>

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "files.h"
#include "suite/interruption.h"

namespace fool::cli {
namespace {

constexpr std::string_view placeholder = "{}";

struct ScratchFolder {
  ScratchFolder() {
    std::string name =
        std::filesystem::absolute(std::filesystem::temp_directory_path()) / "fool-XXXXXX";
    if (mkdtemp(name.data()) == nullptr) throw systemFailure("cannot make a scratch folder");
    path = name;
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path, ignored);
  }

  std::filesystem::path path;
};

// The copy keeps its name where that is plain enough to be safe in anyone's script.
std::string nameOfCopy(const std::string& original) {
  std::string name = std::filesystem::path(original).filename();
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
  const Interruption interruption;
  const ScratchFolder folder;
  std::filesystem::path copy = folder.path / nameOfCopy(test.compile.fileName);
  const std::string copyName = copy;
  writeFile(copyName, test.source);

  std::vector<std::string> words = words_;
  for (std::string& word : words) {
    for (size_t at = word.find(placeholder); at != std::string::npos;
         at = word.find(placeholder, at + copyName.size())) {
      word.replace(at, placeholder.size(), copyName);
    }
  }
  Attempt attempt{runProcess(words, seconds_)};
  for (const std::string& name : {copyName + ".asm", copy.replace_extension(".asm").string()}) {
    if (!attempt.file && std::filesystem::is_regular_file(name)) attempt.file = readFile(name);
  }
  return attempt;
}

}  // namespace fool::cli
