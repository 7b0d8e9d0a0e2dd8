#include "checkup/java/installed.h"

#include <algorithm>
#include <utility>

#include "checkup/java/search.h"
#include "files.h"
#include "host/host.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

// What the driver and ANTLR 4.13 are written in.
constexpr int oldestJava = 11;

std::vector<std::string> jdkCandidates() {
  std::vector<std::string> homes = findPaths({
      "$JAVA_HOME",
      // Downloaded by IntelliJ, Gradle, SDKMAN! and Scoop.
      "~/.jdks/*",
      "~/.gradle/jdks/*",
      "~/.sdkman/candidates/java/*",
      "~/scoop/apps/*/current",
      "~/Library/Java/JavaVirtualMachines/*/Contents/Home",
      // Installed.
      "/usr/lib/jvm/*",
      "/usr/java/*",
      "/opt/*",
      "/Library/Java/JavaVirtualMachines/*/Contents/Home",
      "/opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
      "/usr/local/opt/openjdk*/libexec/openjdk.jdk/Contents/Home",
      "$ProgramFiles/*/jdk*",
      "$ProgramFiles/Zulu/*",
      "$ProgramFiles/BellSoft/*",
      "$LOCALAPPDATA/Programs/*/jdk*",
      // The one that IntelliJ itself runs on.
      "$ProgramFiles/JetBrains/*/jbr",
      "$LOCALAPPDATA/Programs/*/jbr",
      "/Applications/IntelliJ*/Contents/jbr/Contents/Home",
      "~/Applications/IntelliJ*/Contents/jbr/Contents/Home",
      "~/.local/share/JetBrains/Toolbox/apps/*/jbr",
      "/snap/intellij*/current/jbr",
      "/opt/*/jbr",
  });
  for (const std::string& folder : pathsIn("PATH")) {
    for (const std::string& javac : findPaths({folder + "/javac", folder + "/javac.exe"})) {
      homes.push_back(parentOf(parentOf(host::realPath(javac))));
    }
  }
  return homes;
}

// Version 0 if the folder holds no JDK.
Jdk jdkAt(const std::string& home) {
  Jdk jdk{home};
  const std::string release = joinPath(home, "release");
  if (!isFile(jdk.tool("javac")) || !isFile(jdk.tool("java")) || !isFile(release)) return jdk;
  const std::string text = readFile(release);
  const size_t at = std::min(text.find("JAVA_VERSION="), text.size());
  const std::vector<int> version = versionIn(std::string_view(text).substr(at));
  // Java 8 calls itself 1.8.
  if (!version.empty())
    jdk.version = version[0] == 1 && version.size() > 1 ? version[1] : version[0];
  return jdk;
}

std::vector<int> antlrVersionOf(const std::string& jar) {
  const std::string name = fileNameOf(jar);
  return versionIn(name.substr(std::min(name.find('-'), name.size())));
}

// Of the jars that hold the whole generator, the newest.
std::vector<std::string> newestComplete(std::vector<std::string> jars) {
  std::erase_if(jars, [](const std::string& jar) {
    const std::string name = fileNameOf(jar);
    return !name.starts_with("antlr") || name.find("complete") == std::string::npos ||
           antlrVersionOf(jar) < std::vector{4, 7};
  });
  if (jars.empty()) return {};
  return {*std::max_element(jars.begin(), jars.end(), [](const auto& one, const auto& other) {
    return antlrVersionOf(one) < antlrVersionOf(other);
  })};
}

std::vector<std::string> broughtByNpm() {
  std::vector<std::string> patterns;
  for (std::string folder = host::commandFolder(), below; folder != below;
       below = std::exchange(folder, parentOf(folder))) {
    patterns.push_back(joinPath(folder, "node_modules/antlr4ng-cli/*.jar"));
  }
  return newestComplete(findPaths(patterns));
}

// Maven and Gradle keep the generator and each library that it needs apart.
std::vector<std::string> inRepository(const std::string& antlrGroup, const std::string& toJar,
                                      const std::vector<std::string>& libraries) {
  std::vector<std::string> versions = findPaths({antlrGroup + "/antlr4/4*"});
  std::sort(versions.begin(), versions.end(), [](const auto& one, const auto& other) {
    return versionIn(fileNameOf(one)) > versionIn(fileNameOf(other));
  });
  const std::string anyJar = "/*" + toJar + "*.jar";
  for (const std::string& folder : versions) {
    const std::string version = fileNameOf(folder);
    const std::string own = std::string(toJar).append("*").append(version).append(".jar");
    const std::string runtime = joinPath(antlrGroup + "/antlr4-runtime", version);
    std::vector<std::string> jars = findPaths({folder + own, runtime + own});
    if (jars.size() < 2) continue;
    for (const std::string& library : libraries) {
      for (std::string& jar : findPaths({library + anyJar})) jars.push_back(jar);
    }
    return jars;
  }
  return {};
}

std::vector<std::string> inMavenOrGradle() {
  const std::string maven = "~/.m2/repository/";
  std::vector<std::string> jars =
      inRepository(maven + "org/antlr", "/",
                   {maven + "org/antlr/antlr-runtime", maven + "org/antlr/ST4",
                    maven + "org/abego/treelayout/*", maven + "com/ibm/icu/icu4j"});
  if (!jars.empty()) return jars;
  const std::string gradle = "~/.gradle/caches/modules-2/files-2.1/";
  return inRepository(gradle + "org.antlr", "/*/",
                      {gradle + "org.antlr/antlr-runtime", gradle + "org.antlr/ST4",
                       gradle + "org.abego.treelayout/*", gradle + "com.ibm.icu/icu4j"});
}

std::vector<std::string> inIntellijPlugin() {
  const std::vector<std::string> folders = findPaths({
      "$APPDATA/JetBrains/*/plugins/antlr*/lib",
      "~/Library/Application Support/JetBrains/*/plugins/antlr*/lib",
      "~/.local/share/JetBrains/*/antlr*/lib",
  });
  if (folders.empty() || findPaths({folders.back() + "/antlr4-4*.jar"}).empty()) return {};
  return findPaths({folders.back() + "/*.jar"});
}

std::vector<std::string> downloaded() {
  std::vector<std::string> patterns = pathsIn("CLASSPATH");
  for (const char* folder :
       {"~/.m2/repository/org/antlr/antlr4/*", "~/Downloads", "~", "/usr/local/lib",
        "/usr/share/java", "/opt/homebrew/opt/antlr", "/usr/local/opt/antlr", "C:/Javalib"}) {
    patterns.push_back(std::string(folder) + "/antlr*.jar");
  }
  return newestComplete(findPaths(patterns));
}

std::vector<std::string> debianPackage() {
  if (!isFile("/usr/share/java/antlr4.jar")) return {};
  std::vector<std::string> patterns;
  for (const char* name :
       {"antlr4", "antlr4-runtime", "antlr3-runtime", "stringtemplate4", "treelayout"}) {
    patterns.push_back(std::string("/usr/share/java/") + name + ".jar");
  }
  return findPaths(patterns);
}

}  // namespace

const char* const howToGetJdk =
    "In IntelliJ choose File > Project Structure > SDK > Download JDK, or get one from "
    "adoptium.net; if you have one in an unusual place, set FOOL_JDK to its folder.";

const char* const howToGetAntlr =
    "Download antlr-4.13.2-complete.jar from antlr.org into the project's folder, or set "
    "FOOL_ANTLR to such a jar.";

std::string Jdk::tool(const std::string& name) const {
  return joinPath(home, "bin/" + name + (host::system() == host::System::Windows ? ".exe" : ""));
}

Jdk findJdk() {
  const std::string chosen = host::environment("FOOL_JDK").value_or("");
  Jdk newest;
  for (const std::string& home : chosen.empty() ? jdkCandidates() : std::vector{chosen}) {
    const Jdk jdk = jdkAt(host::realPath(home));
    if (jdk.version > newest.version) newest = jdk;
  }
  if (newest.version >= oldestJava) return newest;
  if (newest.version > 0) {
    throw UsageError("the checkup needs Java " + std::to_string(oldestJava) +
                     ", and the newest Java on this computer is " + std::to_string(newest.version) +
                     ". " + howToGetJdk);
  }
  if (!chosen.empty())
    throw UsageError("FOOL_JDK is " + chosen + ", which holds no JDK (no bin/javac)");
  throw UsageError(
      std::string("there is no JDK on this computer (`java` without `javac` is not enough). ") +
      howToGetJdk);
}

std::vector<std::string> findAntlr(const std::vector<std::string>& projectJars) {
  if (std::vector<std::string> chosen = pathsIn("FOOL_ANTLR"); !chosen.empty()) {
    for (const std::string& jar : chosen) {
      if (!isFile(jar)) throw UsageError("FOOL_ANTLR names " + jar + ", which is not a file");
    }
    return chosen;
  }
  std::vector<std::string> jars = newestComplete(projectJars);
  for (const auto look :
       {broughtByNpm, downloaded, inMavenOrGradle, inIntellijPlugin, debianPackage}) {
    if (jars.empty()) jars = look();
  }
  return jars;
}

}  // namespace fool::cli::checkup
