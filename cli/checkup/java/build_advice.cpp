#include "checkup/java/build_advice.h"

#include <algorithm>

#include "text.h"

namespace fool::cli::checkup {
namespace {

struct Novelty {
  std::string_view inError;
  int java;
};

// What javac says of features that it does not have yet.
constexpr Novelty novelties[] = {
    {"'_' is a keyword", 22},   {"unnamed variables", 22},    {"method getFirst()", 21},
    {"method getLast()", 21},   {"method removeFirst()", 21}, {"method removeLast()", 21},
    {"method addFirst(", 21},   {"method addLast(", 21},      {"method reversed()", 21},
    {"class Sequenced", 21},    {"patterns in switch", 21},   {"record patterns", 21},
    {"method toList()", 16},    {"class record", 16},         {"method formatted(", 15},
    {"class java.lang.IO", 25}, {"variable IO", 25},
};

std::string firstErrors(const std::string& errors) {
  constexpr size_t mostShown = 5;
  const std::vector<std::string_view> lines = linesOf(trimmed(errors));
  std::string text;
  for (size_t index = 0; index < std::min(lines.size(), mostShown); ++index) {
    text.append("\n  ").append(lines[index]);
  }
  if (lines.size() > mostShown)
    text += "\n  and " + std::to_string(lines.size() - mostShown) + " more";
  return text;
}

// The first name that an error has between these two texts, and that passes the test.
template <class Test>
std::string nameBetween(const std::string& errors, std::string_view before, std::string_view after,
                        const Test& passes) {
  for (size_t at = 0; (at = errors.find(before, at)) != std::string::npos;) {
    at += before.size();
    const size_t end = std::min(errors.find_first_of(" ;\n", at), errors.size());
    std::string name = errors.substr(at, end - at);
    if (std::string_view(errors).substr(end).starts_with(after) && passes(name)) return name;
  }
  return {};
}

// A package that starts as one of the project's own does is a mistake, and no library.
std::string missingLibrary(const std::string& errors, const Project& project) {
  const auto rootOf = [](const std::string& package) {
    return package.substr(0, package.find('.'));
  };
  return nameBetween(errors, ": package ", " does not exist", [&](const std::string& package) {
    return std::none_of(project.sources.begin(), project.sources.end(), [&](const JavaFile& own) {
      return rootOf(own.package) == rootOf(package) || own.name == rootOf(package);
    });
  });
}

}  // namespace

std::string adviceOnGrammar(const std::string& errors) {
  return "ANTLR finds errors in its grammar. Fix them, and run the checkup again:" +
         firstErrors(errors);
}

std::string adviceOnJava(const std::string& errors, const Project& project, const Jdk& jdk) {
  int needed = 0;
  for (const Novelty& novelty : novelties) {
    if (errors.find(novelty.inError) != std::string::npos) needed = std::max(needed, novelty.java);
  }
  const std::string here =
      ", and the newest Java on this computer is " + std::to_string(jdk.version) + ". ";
  if (needed > jdk.version) {
    return "this needs Java " + std::to_string(needed) + here + howToGetJdk + firstErrors(errors);
  }
  if (project.declaredJava() > jdk.version) {
    return "it does not compile, perhaps because it needs Java " +
           std::to_string(project.declaredJava()) + here + howToGetJdk + firstErrors(errors);
  }
  if (const std::string library = missingLibrary(errors, project); !library.empty()) {
    return "it imports " + library +
           ", which is not in its folder. If that is a library, put its jar anywhere in the "
           "project: the checkup runs no Maven or Gradle." +
           firstErrors(errors);
  }
  // An IDE goes on using the parser that it generated before the grammar was changed.
  const std::string context =
      nameBetween(errors, "symbol:   class ", ";",
                  [](const std::string& name) { return name.ends_with("Context"); });
  if (!context.empty()) {
    return "its Java uses " + context +
           ", but its grammar has no rule or #label of that name. Make the visitor match the "
           "grammar, and run the checkup again:" +
           firstErrors(errors);
  }
  return "it does not compile. Fix these errors, and run the checkup again:" + firstErrors(errors);
}

}  // namespace fool::cli::checkup
