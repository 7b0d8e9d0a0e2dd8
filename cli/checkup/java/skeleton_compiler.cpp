#include "checkup/java/skeleton_compiler.h"

#include <algorithm>

#include "checkup/java/build.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

// Beyond a program's own time, for starting the JVM and compiling the spies.
constexpr int secondsToSpare = 60;

Stage stageNamed(std::string_view name) {
  constexpr std::string_view names[] = {"", "syntax", "tree", "names", "types", "code"};
  const auto* found = std::find(std::begin(names), std::end(names), name);
  return found == std::end(names) ? Stage::Unknown : static_cast<Stage>(found - names);
}

// These leave their code elsewhere, or have none. Any other node without code is a stub.
bool needsNoCode(std::string_view node) {
  return node.starts_with("Method") || node.starts_with("Field") || node.starts_with("Par") ||
         node.ends_with("TypeNode");
}

class SkeletonCompiler : public Subject {
 public:
  SkeletonCompiler(const std::string& folder, int seconds)
      : project_(folder),
        jdk_(findJdk()),
        driver_(jdk_, workshop_),
        build_(buildProject(project_, jdk_, workshop_, driver_)),
        seconds_(seconds) {}

  Answer compile(const std::string& program, Request request) override {
    constexpr const char* verbs[] = {"check", "compile", "explain"};
    if (!driver_.isRunning()) driver_.ask(build_.load, secondsToSpare);
    Message reply = driver_.ask({{"do", verbs[static_cast<int>(request)]},
                                 {"program", program},
                                 {"seconds", std::to_string(seconds_)}},
                                seconds_ + secondsToSpare);
    if (!reply["errors"].empty()) throw UsageError("it cannot be run: " + reply["errors"]);
    if (reply["failure"].find("it throws NoSuchMethodException") == 0 ||
        reply["failure"].find("it throws ClassNotFoundException") == 0) {
      throw UsageError("its phases are not called as the skeleton's are (" + reply["failure"] +
                       "). Use --compiler 'COMMAND {}'.");
    }
    const std::string& outcome = reply["outcome"];
    if (outcome == "stuck") driver_.stop();

    Answer answer{.outcome = outcome == "accepted"   ? Answer::Outcome::Accepted
                             : outcome == "rejected" ? Answer::Outcome::Rejected
                                                     : Answer::Outcome::Crashed,
                  .stage = stageNamed(reply["phase"]),
                  .assembly = std::move(reply["assembly"]),
                  .failure = reply["failure"] + reply["died"],
                  .place = reply["place"],
                  .method = reply["method"],
                  .printed = reply["printed"],
                  .unbuilt = !reply["unbuilt"].empty(),
                  .stuck = !driver_.isRunning()};
    for (const std::string_view node : linesOf(reply["origins"])) answer.origins.emplace_back(node);
    for (const std::string_view node : wordsOf(reply["silent"])) {
      answer.unbuilt = answer.unbuilt || !needsNoCode(node);
    }
    return answer;
  }

  bool isQuick() const override { return true; }

  std::string description() const override {
    return "built with Java " + std::to_string(jdk_.version) + " and " + build_.antlr +
           (project_.choice.empty() ? "" : "; " + project_.choice);
  }

  std::string visitorOf(Stage stage, std::string_view node) const override {
    if (node.empty()) return {};
    const JavaFile& file = project_.phase(stage);
    const std::string qualified = "*." + std::string(node);
    for (const std::string_view type : {node, std::string_view(qualified)}) {
      auto at = file.find({"visit*", "(", type});
      if (!at) at = file.find({"visit*", "(", "final", type});
      if (at) return fileNameOf(file.path) + ":" + std::to_string(file.lineOf(*at));
    }
    // Its nodes have other names, so only the visitor is known.
    return fileNameOf(file.path) + ":" +
           std::to_string(file.lineOf(*file.find({"class", file.name})));
  }

  std::string subtypeCheck() const override {
    for (const JavaFile& file : project_.sources) {
      const auto at = file.find({"boolean", "isSub*", "("});
      if (at) return fileNameOf(file.path) + ":" + std::to_string(file.lineOf(*at));
    }
    return {};
  }

  std::optional<int64_t> memory() const override { return project_.memory(); }

  bool hasInstruction(std::string_view word) const override {
    return std::any_of(
        project_.grammars.begin(), project_.grammars.end(), [&](const JavaFile& grammar) {
          return grammar.mentions("'halt'") && grammar.mentions("'" + std::string(word) + "'");
        });
  }

 private:
  Project project_;
  Jdk jdk_;
  Workshop workshop_;
  Driver driver_;
  Build build_;
  int seconds_;
};

}  // namespace

std::unique_ptr<Subject> skeletonCompiler(const std::string& folder, int seconds) {
  return std::make_unique<SkeletonCompiler>(folder, seconds);
}

}  // namespace fool::cli::checkup
