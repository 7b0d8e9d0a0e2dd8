#include "host/host.h"

#include <string>

#include "files.h"
#include "paths.h"
#include "support/catch.h"

namespace fool::cli {
namespace {

std::string outputToTheEnd(host::Process& process) {
  std::string output;
  std::string errors;
  while (!process.exitStatus()) process.read(output, errors, 1000);
  return output;
}

TEST_CASE("children run side by side, and take more input than a pipe holds") {
  const std::string text(1 << 20, 'x');
  host::Process one({"cat"});
  host::Process other({"sh", "-c", "wc -c; exit 3"});
  for (host::Process* process : {&one, &other}) {
    process->write(text);
    process->closeInput();
  }
  CHECK(std::stoul(outputToTheEnd(other)) == text.size());
  CHECK(other.exitStatus() == 3);
  CHECK((outputToTheEnd(one) == text));
}

TEST_CASE("a child runs in the folder it is given, which goes with its owner") {
  std::string path;
  {
    const host::ScratchFolder folder;
    path = folder.path();
    host::Process process({"sh", "-c", "mkdir b; printf 123 > a; ln -s b c; kill -9 $$"}, path);
    outputToTheEnd(process);
    CHECK(process.exitStatus() == 128 + 9);
    const std::vector<host::Entry> entries = host::listFolder(path);
    REQUIRE(entries.size() == 3);
    CHECK((entries[0].name == "a" && entries[0].size == 3));
    CHECK((entries[2].isLink && entries[2].kind == host::Entry::Kind::Folder));
  }
  CHECK_FALSE(isFolder(path));
}

TEST_CASE("paths come apart and go together") {
  CHECK(joinPath("a/", "b") == "a/b");
  CHECK(joinPath("/", "b") == "/b");
  CHECK(parentOf("a//b/") == "a");
  CHECK(parentOf("b") == ".");
  CHECK(parentOf("/b") == "/");
  CHECK(parentOf("/") == "/");
  CHECK(fileNameOf("a/b/") == "b");
  CHECK(extensionOf("a/b.fool.ASM") == ".asm");
  CHECK(extensionOf("a.b/.hidden").empty());
  CHECK(withoutExtension("a.b/c") == "a.b/c");
}

}  // namespace
}  // namespace fool::cli
