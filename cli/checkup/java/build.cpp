#include "checkup/java/build.h"

#include <algorithm>
#include <map>

#include "checkup/java/build_advice.h"
#include "checkup/words.h"
#include "files.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

using Paths = std::vector<std::string>;

constexpr int secondsForATool = 300;
constexpr Stage visitorStages[] = {Stage::Tree, Stage::Names, Stage::Types, Stage::Code};

bool isAntlrJar(const std::string& jar) {
  return fileNameOf(jar).starts_with("antlr");
}

// Lines keep their numbers, so that a place in the copy is a place in the original.
std::string withoutExits(const JavaFile& source) {
  std::string text = source.text;
  for (auto word = source.words.rbegin(); word != source.words.rend(); ++word) {
    if (word->text != "System.exit" && word->text != "java.lang.System.exit") continue;
    text.replace(word->offset, word->text.size(), "foolcheckup.Stop.exit");
  }
  return text;
}

class Builder {
 public:
  Builder(const Project& project, const Jdk& jdk, const Workshop& workshop, Driver& driver)
      : project_(project), jdk_(jdk), workshop_(workshop), driver_(driver) {}

  Build build() {
    const Paths antlr = findAntlr(project_.jars);
    const bool canGenerate = !antlr.empty() && !project_.grammars.empty();
    std::string problem;
    if (canGenerate) {
      problem = attempt(antlr, true);
      if (problem.empty()) return {load_, fileNameOf(antlr[0])};
    }
    // A parser that was committed may be all there is, or newer than its grammar.
    Paths runtime = project_.jars;
    std::erase_if(runtime, [](const std::string& jar) { return !isAntlrJar(jar); });
    if (runtime.empty()) runtime = antlr;
    const bool hasParser = std::any_of(project_.sources.begin(), project_.sources.end(),
                                       [](const JavaFile& source) { return source.isGenerated; });
    if (hasParser && !runtime.empty() && !grammarIsWrong_) {
      const std::string other = attempt(runtime, false);
      if (other.empty()) return {load_, "its own parser"};
      if (!canGenerate) problem = other;
    }
    if (!problem.empty()) throw UsageError(problem);
    if (!antlr.empty()) throw UsageError("this project has no grammar: FOOL.g4 is missing.");
    throw UsageError(std::string("there is no ANTLR on this computer. ") + howToGetAntlr);
  }

 private:
  // Gives the problem, if there is one.
  std::string attempt(const Paths& antlr, bool generate) {
    folder_ = joinPath(workshop_.scratch(), generate ? "generated" : "committed");
    Paths jars;
    for (const std::string& jar : antlr) jars.push_back(copyOf(jar, jars.size()));
    const std::string grammarErrors = generate ? generateParsers(jars) : "";
    for (const std::string& jar : project_.jars) {
      if (!isAntlrJar(jar)) jars.push_back(copyOf(jar, jars.size()));
    }
    const std::string errors = compile(jars, generate);
    if (!errors.empty() && !grammarErrors.empty()) return adviceOnGrammar(grammarErrors);
    if (!errors.empty()) return adviceOnJava(errors, project_, jdk_);

    Paths phases;
    for (const Stage stage : visitorStages) phases.push_back(project_.phase(stage).qualifiedName());
    load_ = {{"do", "load"},
             {"classes", joinPath(folder_, "classes")},
             {"jars", joined(jars, "\n")},
             {"phases", joined(phases, "\n")}};
    const std::string failure = ask(load_);
    return failure.empty() ? "" : "its classes cannot be loaded: " + failure;
  }

  std::string ask(const Message& request) {
    Message reply = driver_.ask(request, secondsForATool);
    if (!reply["died"].empty()) {
      throw UsageError("the JDK in " + jdk_.home + " stopped during the build.\n" +
                       reply["printed"]);
    }
    if (reply["errors"].empty() || reply["printed"].empty()) return reply["errors"];
    return reply["printed"];
  }

  // Java may be unable to open the original, if its path is not ASCII.
  std::string copyOf(const std::string& jar, size_t number) const {
    std::string copy = joinPath(folder_, "lib/" + std::to_string(number) + ".jar");
    writeInto(copy, host::readFile(jar, SIZE_MAX));
    return copy;
  }

  std::string pathOfClass(std::string package, const std::string& name) const {
    std::replace(package.begin(), package.end(), '.', '/');
    return joinPath(joinPath(joinPath(folder_, "src"), package), name + ".java");
  }

  // Gives the errors in the grammars, which only matter if their classes turn out to be needed.
  std::string generateParsers(const Paths& antlr) {
    std::map<std::pair<std::string, std::string>, const JavaFile*> chosen;  // by package and name
    for (const JavaFile& grammar : project_.grammars) {
      for (const std::string& package : project_.packagesFor(grammar)) {
        const JavaFile*& best = chosen[{package, grammar.name}];
        if (best == nullptr || nearnessTo(package, grammar) > nearnessTo(package, *best)) {
          best = &grammar;
        }
      }
    }
    std::string errors;
    for (const auto& [key, grammar] : chosen) {
      try {
        copyParser(generated(*grammar, antlr), grammar->package.empty() ? key.first : "",
                   key.first);
      } catch (const GrammarErrors& failure) {
        errors += failure.text;
        grammarIsWrong_ =
            grammarIsWrong_ || project_.phase(Stage::Tree).mentions("*" + grammar->name + "*");
      }
    }
    return errors;
  }

  size_t nearnessTo(const std::string& package, const JavaFile& grammar) const {
    for (const JavaFile& source : project_.sources) {
      if (source.package == package && !source.isGenerated)
        return nearness(source.path, grammar.path);
    }
    return 0;
  }

  struct GrammarErrors {
    std::string text;
  };

  // The folder of the classes that ANTLR makes from a grammar, with no package.
  std::string generated(const JavaFile& grammar, const Paths& antlr) {
    std::vector<const JavaFile*> needed;  // itself, and what it imports or takes its tokens from
    std::string contents = std::to_string(host::entryAt(antlr[0]).size);
    for (const JavaFile& other : project_.grammars) {
      if (parentOf(other.path) != parentOf(grammar.path) || !grammar.mentions(other.name)) continue;
      needed.push_back(&other);
      contents += other.text;
    }
    return workshop_.cached("parser", grammar.name + contents, [&](const std::string& folder) {
      Paths arguments{"-visitor", "-encoding", "UTF-8", "-o", folder, "-lib", folder};
      for (const JavaFile* file : needed) {
        const std::string copy = joinPath(folder, file->name + ".g4");
        writeFile(copy, file->text);
        if (file == &grammar || grammar.find({"tokenVocab", "=", file->name})) {
          arguments.push_back(nativePath(copy));
        }
      }
      std::string errors = ask({{"do", "generate"},
                                {"jars", joined(antlr, "\n")},
                                {"arguments", joined(arguments, "\n")}});
      for (size_t at = 0; (at = errors.find(nativePath(folder + "/"))) != std::string::npos;) {
        errors.erase(at, folder.size() + 1);
      }
      if (!errors.empty()) throw GrammarErrors{errors};
    });
  }

  void copyParser(const std::string& from, const std::string& declared,
                  const std::string& package) {
    for (const host::Entry& entry : host::listFolder(from)) {
      if (extensionOf(entry.name) != ".java") continue;
      std::string text = readFile(joinPath(from, entry.name));
      // The first line names the grammar's path, in which Java would read `\u` as an escape.
      text.replace(0, text.find('\n'), declared.empty() ? "" : "package " + declared + ";");
      writeInto(pathOfClass(package, withoutExtension(entry.name)), text);
    }
  }

  std::string compile(const Paths& jars, bool generate) {
    Paths phases;
    Paths everything;
    for (const JavaFile& source : project_.sources) {
      const std::string copy = pathOfClass(source.package, source.name);
      if (generate && isFile(copy)) continue;
      writeInto(copy, withoutExits(source));
      const bool isTest = source.mentions("org.junit*");
      if (!isTest && !source.isGenerated && !source.find({"void", "main", "("})) {
        everything.push_back(copy);
      }
    }
    for (const Stage stage : visitorStages) {
      phases.push_back(pathOfClass(project_.phase(stage).package, project_.phase(stage).name));
    }
    // The driver needs the lexer, which the phases may never name.
    const JavaFile& builder = project_.phase(Stage::Tree);
    host::makeFolders(joinPath(folder_, "classes"));
    for (const std::string& lexer : lexersFor(builder)) {
      phases.push_back(lexer);
      everything.push_back(lexer);
    }
    Message request{{"do", "build"},
                    {"sources", joinPath(folder_, "src")},
                    {"classes", joinPath(folder_, "classes")},
                    {"jars", joined(jars, "\n")},
                    {"files", joined(phases, "\n")}};
    std::string errors = ask(request);
    if (errors.find("cannot find symbol") == std::string::npos) return errors;
    // javac only finds a class by itself if its file has the same name.
    request["files"] = joined(everything, "\n");
    return ask(request).empty() ? "" : errors;
  }

  Paths lexersFor(const JavaFile& builder) const {
    const auto at = builder.find({"extends", "*BaseVisitor"});
    if (!at) return {};
    std::string stem = builder.words[*at + 1].text;
    stem = stem.substr(stem.rfind('.') + 1);
    stem.erase(stem.rfind(stem.ends_with("ParserBaseVisitor") ? "Parser" : "BaseVisitor"));
    Paths lexers{pathOfClass(builder.package, stem + "Lexer")};
    for (const std::string& import : builder.imports) {
      const size_t end = import.ends_with('.') ? import.size() - 1 : import.find("." + stem);
      lexers.push_back(pathOfClass(import.substr(0, end), stem + "Lexer"));
    }
    std::erase_if(lexers, [](const std::string& path) { return !isFile(path); });
    return lexers;
  }

  const Project& project_;
  const Jdk& jdk_;
  const Workshop& workshop_;
  Driver& driver_;
  std::string folder_;
  Message load_;
  bool grammarIsWrong_ = false;
};

}  // namespace

Build buildProject(const Project& project, const Jdk& jdk, const Workshop& workshop,
                   Driver& driver) {
  return Builder(project, jdk, workshop, driver).build();
}

}  // namespace fool::cli::checkup
