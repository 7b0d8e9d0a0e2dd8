#include <filesystem>
#include <string>
#include <vector>

#include "fuzz/targets.h"
#include "support/catch.h"
#include "support/files.h"

namespace fool::testing {
namespace {

TEST_CASE("the inputs kept from fuzzing do no harm") {
  const std::vector<std::filesystem::path> paths = pathsIn(projectRoot / "tests/fuzz/inputs");
  REQUIRE(paths.size() > 1);
  for (const std::filesystem::path& path : paths) {
    if (path.filename() == ".gitattributes") continue;
    INFO(path.string());
    const std::string target = path.parent_path().filename();
    CHECK_THAT(fuzz(target, contentOf(path)), Equals(""));
    CHECK_THAT(fuzzReader(target, contentOf(path)), Equals(""));
  }
}

}  // namespace
}  // namespace fool::testing
