#include "checkup/java/project.h"

#include <algorithm>
#include <deque>
#include <tuple>
#include <utility>

#include "checkup/java/search.h"
#include "files.h"
#include "host/host.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

// Enough for any project, and an end to it if someone names their whole disk.
constexpr size_t mostFolders = 5000;

struct PhaseSign {
  std::string_view usualName;
  std::string_view inName;
};

constexpr PhaseSign phaseSigns[] = {{"ASTGenerationSTVisitor", "ASTGen"},
                                    {"SymbolTableASTVisitor", "SymbolTable"},
                                    {"TypeCheckEASTVisitor", "TypeCheck"},
                                    {"CodeGenerationASTVisitor", "CodeGen"}};

bool holdsNoSources(const std::string& name) {
  return (name.starts_with('.') && name != ".idea") || name == "node_modules" || name == "__MACOSX";
}

// Build tools copy grammars, and sometimes sources, to such places.
bool isBuildOutput(const std::string& path) {
  const auto passes = [&](const char* name) { return path.find(name) != std::string::npos; };
  return passes("/out/") || passes("/target/") || passes("/build/") || passes("/bin/");
}

// Paths from the folder, each starting with `/`, the shallowest first.
std::vector<std::string> filesUnder(const std::string& folder) {
  std::vector<std::string> files;
  std::deque<std::string> waiting{""};
  for (size_t seen = 0; !waiting.empty() && seen < mostFolders; ++seen, waiting.pop_front()) {
    for (const host::Entry& entry : host::listFolder(folder + waiting.front())) {
      if (entry.kind == host::Entry::Kind::File && !entry.name.starts_with('.')) {
        files.push_back(waiting.front() + "/" + entry.name);
      } else if (entry.kind == host::Entry::Kind::Folder && !entry.isLink &&
                 !holdsNoSources(entry.name)) {
        waiting.push_back(waiting.front() + "/" + entry.name);
      }
    }
  }
  return files;
}

bool isNamedLike(const std::string& name, const PhaseSign& sign) {
  return name.find(sign.inName) != std::string::npos && name.find("Test") == std::string::npos;
}

// A repository may keep each week's version of the compiler: the largest is the latest.
std::string chooseAnchor(const std::string& folder, const std::vector<std::string>& files,
                         std::string& choice) {
  std::vector<std::string> found;
  for (const std::string& file : files) {
    if (extensionOf(file) == ".java" && isNamedLike(fileNameOf(file), phaseSigns[3])) {
      found.push_back(file);
    }
  }
  if (found.empty()) {
    throw UsageError(
        "there is no CodeGenerationASTVisitor.java in " + folder +
        ". Run this in the folder of a compiler built on the course's skeleton, or name that "
        "folder; for any other compiler, use --compiler 'COMMAND {}'.");
  }
  const auto rank = [&](const std::string& file) {
    return std::tuple(!isBuildOutput(file), file.ends_with("Visitor.java"),
                      host::entryAt(folder + file).size);
  };
  std::string best = *std::max_element(
      found.begin(), found.end(), [&](auto& one, auto& other) { return rank(one) < rank(other); });
  const auto count = std::count_if(found.begin(), found.end(), [&](const std::string& file) {
    return fileNameOf(file) == fileNameOf(best) && !isBuildOutput(file);
  });
  if (count > 1) {
    choice = "there are " + std::to_string(count) +
             " compilers in this folder, and this is the largest, in " + parentOf(best.substr(1));
  }
  return best;
}

bool isLibraryPackage(std::string_view name) {
  return name.starts_with("java") || name.starts_with("org.") || name.starts_with("com.");
}

}  // namespace

size_t nearness(std::string_view one, std::string_view other) {
  const auto differs = std::mismatch(one.begin(), one.end(), other.begin(), other.end()).first;
  return one.substr(0, differs - one.begin()).rfind('/') + 1;
}

Project::Project(const std::string& folder) {
  std::vector<std::string> files = filesUnder(folder);
  const std::string anchor = chooseAnchor(folder, files, choice);
  anchor_ = folder + anchor;
  // Of two files for one class, the one nearer to the code generator counts.
  std::stable_sort(files.begin(), files.end(), [&](const auto& one, const auto& other) {
    return std::pair(isBuildOutput(one), nearness(other, anchor)) <
           std::pair(isBuildOutput(other), nearness(one, anchor));
  });
  std::set<std::string> classes{"module-info"};
  for (const std::string& file : files) {
    const std::string name = fileNameOf(file);
    const std::string extension = extensionOf(file);
    if (extension == ".java") {
      JavaFile source(folder + file);
      if (classes.insert(source.qualifiedName()).second) sources.push_back(std::move(source));
    } else if (extension == ".g4" && (!isBuildOutput(file) || grammars.empty())) {
      grammars.emplace_back(folder + file);
    } else if (extension == ".jar" && !isBuildOutput(file) && !name.ends_with("-wrapper.jar")) {
      jars.push_back(folder + file);
    } else if (name == "misc.xml" || name == "pom.xml" || name.starts_with("build.gradle")) {
      settings.push_back(folder + file);
    }
  }
  findPhases();
}

void Project::findPhases() {
  for (size_t index = 0; index < phases_.size(); ++index) {
    const PhaseSign& sign = phaseSigns[index];
    const auto rank = [&](const JavaFile& file) {
      const bool visitsParseTree = index == 0 && file.find({"extends", "*BaseVisitor", "<"});
      const bool fits = !file.isGenerated && (isNamedLike(file.name, sign) || visitsParseTree) &&
                        file.find({"class", file.name, "extends"});
      return std::tuple(fits, nearness(file.path, anchor_), file.name == sign.usualName,
                        isNamedLike(file.name, sign));
    };
    const auto best = std::max_element(sources.begin(), sources.end(), [&](auto& one, auto& other) {
      return rank(one) < rank(other);
    });
    if (!std::get<0>(rank(*best))) {
      throw UsageError("this project has no visitor named like " + std::string(sign.usualName) +
                       ". For a compiler that is not built on the course's skeleton, use "
                       "--compiler 'COMMAND {}'.");
    }
    phases_[index] = best - sources.begin();
  }
}

const JavaFile& Project::phase(Stage stage) const {
  return sources[phases_[static_cast<size_t>(stage) - static_cast<size_t>(Stage::Tree)]];
}

std::set<std::string> Project::packagesFor(const JavaFile& grammar) const {
  if (!grammar.package.empty()) return {grammar.package};  // its @header says
  std::string stem = grammar.name;
  if (stem.ends_with("Lexer") || stem.ends_with("Parser")) stem.erase(stem.find_last_of("LP"));
  const std::string parser = stem + "Parser";

  std::set<std::string> written;
  std::set<std::string> packages;
  for (const JavaFile& source : sources) {
    if (!source.isGenerated) written.insert(source.package);
    const bool isBeside = parentOf(source.path) == parentOf(grammar.path);
    if (isBeside || (source.isGenerated && source.name == parser)) packages.insert(source.package);
  }
  for (const JavaFile& source : sources) {
    if (source.isGenerated || !source.mentions("*" + parser + "*")) continue;
    std::string expected = source.package;
    for (const std::string& import : source.imports) {
      if (const size_t at = import.find("." + parser); at != std::string::npos) {
        expected = import.substr(0, at);
        break;
      }
      const std::string whole = import.substr(0, import.size() - 1);
      const bool isOnlyGenerated = !written.contains(whole) && !isLibraryPackage(whole) &&
                                   std::none_of(whole.begin(), whole.end(), ::isupper);
      if (import.ends_with('.') && !packages.contains(expected) &&
          (packages.contains(whole) || isOnlyGenerated)) {
        expected = whole;
      }
    }
    packages.insert(expected);
  }
  return packages;
}

std::optional<int64_t> Project::memory() const {
  const JavaFile& generator = phase(Stage::Code);
  std::optional<int64_t> found;
  for (const JavaFile& source : sources) {
    const auto at = source.find({"int", "MEMSIZE", "=", "*", ";"});
    if (!at) continue;
    std::string digits = source.words[*at + 3].text;
    std::erase(digits, '_');
    const std::optional<int32_t> size = parseInteger(digits);
    if (!size || *size <= 0) continue;
    if (&source == &generator) return size;
    const bool isImported = std::any_of(
        generator.imports.begin(), generator.imports.end(),
        [&](const std::string& import) { return import.starts_with(source.package + "."); });
    if (!found || isImported) found = size;
  }
  return found;
}

int Project::declaredJava() const {
  int newest = 0;
  for (const std::string& file : settings) {
    const std::string text = readFile(file);
    for (const std::string_view key :
         {"languageLevel=\"JDK_", "<maven.compiler.source>", "<maven.compiler.release>",
          "<release>", "JavaLanguageVersion.of(", "JavaVersion.VERSION_"}) {
      const size_t at = text.find(key);
      if (at == std::string::npos) continue;
      const std::vector<int> version = versionIn(text.substr(at + key.size(), 2));
      if (!version.empty()) newest = std::max(newest, version[0]);
    }
  }
  return newest;
}

}  // namespace fool::cli::checkup
