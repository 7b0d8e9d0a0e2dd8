#include "suite/assembly_watch.h"

#include <algorithm>
#include <utility>

#include "files.h"
#include "paths.h"
#include "suite/printout.h"
#include "text.h"

namespace fool::cli {
namespace {

// Empty if it cannot be read, as on Windows while another program is writing it.
std::string textOfFile(const std::string& path) {
  try {
    return isFile(path) ? readFile(path) : "";
  } catch (const UsageError&) {
    return {};
  }
}

}  // namespace

Program assembleAs(const std::string& text, std::string_view flavour) {
  const bool namesFlavour = text.find("fool: lang=svm") != std::string::npos;
  return Program(text,
                 {.language = namesFlavour ? "" : std::string(flavour), .fileName = "yours.asm"});
}

AssemblyWatch::AssemblyWatch(std::string program, std::string folder, std::string flavour,
                             Habits habits)
    : program_(std::move(program)),
      folder_(folder.empty() ? "." : std::move(folder)),
      flavour_(std::move(flavour)),
      habits_(habits),
      filesBefore_(assemblyInFolder()) {}

std::vector<host::Entry> AssemblyWatch::assemblyInFolder() const {
  if (habits_.writesBesideProgram) return {};
  std::vector<host::Entry> files = host::listFolder(folder_);
  std::erase_if(files, [](const host::Entry& file) {
    return extensionOf(file.name) != ".asm" && extensionOf(file.name) != ".svm";
  });
  return files;
}

std::optional<AssemblyWatch::Found> AssemblyWatch::find(const Finished& process) const {
  const auto isAssembly = [&](const std::string& text) {
    return looksLikeAssembly(text) ||
           (!trimmed(decodeText(text)).empty() && assembleAs(text, flavour_).ok());
  };
  for (const std::string& file : {program_ + ".asm", withoutExtension(program_) + ".asm"}) {
    std::string text = textOfFile(file);
    if (isAssembly(text)) return Found{Place::BesideProgram, std::move(text), file};
  }
  if (isAssembly(process.output)) return Found{Place::Output, process.output};
  for (const host::Entry& file : assemblyInFolder()) {
    const bool isOld = std::any_of(filesBefore_.begin(), filesBefore_.end(), [&](const auto& old) {
      return old.name == file.name && old.modified == file.modified && old.size == file.size;
    });
    std::string text = isOld ? "" : textOfFile(joinPath(folder_, file.name));
    if (isAssembly(text)) return Found{Place::WorkingFolder, std::move(text), file.name};
  }
  return {};
}

bool AssemblyWatch::isWhole(const Finished& process) {
  constexpr double secondsBetweenLooks = 0.04;
  if (host::now() - lastLook_ < secondsBetweenLooks) return false;
  std::optional<Found> found = find(process);
  if (found && found->text != latest_) {
    latest_ = std::move(found->text);
    latestIsComplete_ =
        latest_.find("halt") != std::string::npos && assembleAs(latest_, flavour_).ok();
    lastChange_ = host::now();
  }
  lastLook_ = host::now();
  if (!found) return false;
  // Output that is not valid may be a log, with the real assembly still to come in a file.
  if (!latestIsComplete_ && found->place == Place::Output) return false;
  const double quietSeconds = !latestIsComplete_ ? 5 : habits_.staysOpen ? 0.1 : 1.5;
  return lastLook_ - lastChange_ >= quietSeconds;
}

}  // namespace fool::cli
