#include "checkup/java/driver.h"

#include "checkup/compiler_under_test.h"
#include "embedded.h"
#include "paths.h"
#include "text.h"

namespace fool::cli::checkup {
namespace {

constexpr std::string_view fieldMark = "@fool ";
constexpr size_t mostReplyBytes = size_t{64} << 20;

// Moves the fields that have arrived whole into `reply`. True at the end of the message. What the
// JVM itself prints between fields is passed over.
bool takeFields(std::string& received, Message& reply) {
  for (;;) {
    const size_t start = received.find(fieldMark);
    const size_t lineEnd = received.find('\n', start);
    if (lineEnd == std::string::npos) return false;
    const std::string header = received.substr(start, lineEnd - start);
    const std::vector<std::string_view> words = wordsOf(header);
    const size_t length = words.size() == 3 ? parseInteger(words[2]).value_or(0) : 0;
    if (received.size() - lineEnd <= length) return false;
    if (words.size() == 3) reply[std::string(words[1])] = received.substr(lineEnd + 1, length);
    received.erase(0, lineEnd + 1 + length);
    if (reply.contains("end")) return true;
  }
}

std::string compiledDriver(const Jdk& jdk, const Workshop& workshop) {
  std::vector<std::string> files;
  std::string contents = std::to_string(jdk.version);
  for (const std::string_view name : embeddedFileNames()) {
    if (!name.ends_with(".java")) continue;
    files.emplace_back(name);
    contents += embeddedFile(name);
  }
  return workshop.cached("driver", contents, [&](const std::string& folder) {
    std::vector<std::string> command{jdk.tool("javac"), "-J-XX:TieredStopAtLevel=1", "-d", "."};
    for (const std::string& file : files) {
      writeInto(joinPath(folder, file), embeddedFile(file));
      command.push_back(file);
    }
    host::Process javac(command, folder);
    std::string printed;
    while (!javac.exitStatus()) javac.read(printed, printed, 1000);
    if (javac.exitStatus() != 0) {
      throw UsageError("the JDK in " + jdk.home + " does not work; set FOOL_JDK to another.\n" +
                       printed);
    }
  });
}

}  // namespace

Driver::Driver(const Jdk& jdk, const Workshop& workshop)
    : command_{jdk.tool("java"), "-XX:+IgnoreUnrecognizedVMOptions",
               // Each class lives for one program, too short for the optimising compiler.
               "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:MetaspaceSize=128m",
               "-XX:-OmitStackTraceInFastThrow", "-XX:-UsePerfData", "-Xmx512m", "--enable-preview",
               "-Djava.awt.headless=true", "-cp", nativePath(compiledDriver(jdk, workshop)),
               "foolcheckup.Driver"},
      // Whatever their code writes to its current folder goes away with it.
      folder_(joinPath(workshop.scratch(), "current")) {
  host::makeFolders(folder_);
}

Message Driver::ask(const Message& request, int seconds) {
  if (!process_) process_.emplace(command_, folder_);
  std::string bytes;
  for (const auto& [name, value] : request) {
    bytes.append(fieldMark).append(name).append(" ").append(std::to_string(value.size()));
    bytes.append("\n").append(value);
  }
  process_->write(bytes.append(fieldMark).append("end 0\n"));

  Message reply;
  std::string received;
  std::string errors;
  const double deadline = host::now() + seconds;
  while (!takeFields(received, reply)) {
    const std::optional<int> status = process_->exitStatus();
    if (status || host::now() > deadline || received.size() + errors.size() > mostReplyBytes) {
      stop();
      return {{"died",
               status ? "it ends the JVM with status " + std::to_string(*status) : neverFinishes},
              {"printed", errors}};
    }
    process_->read(received, errors, 200);
  }
  return reply;
}

}  // namespace fool::cli::checkup
