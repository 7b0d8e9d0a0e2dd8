#include <filesystem>
#include <string>

#include "fuzz/targets.h"
#include "support/catch.h"
#include "support/files.h"

namespace fool::testing {
namespace {

TEST_CASE("the inputs kept from fuzzing do no harm") {
  for (const std::string_view target : fuzzTargets) {
    int inputs = 0;
    for (const std::filesystem::path& path : pathsIn(projectRoot / "tests/fuzz/inputs" / target)) {
      INFO(path.string());
      CHECK_THAT(fuzz(target, contentOf(path)), Catch::Matchers::Equals(""));
      ++inputs;
    }
    CHECK(inputs > 0);
  }
}

}  // namespace
}  // namespace fool::testing
