#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>

#include "fuzz/targets.h"
#include "support/catch.h"

namespace fool::testing {
namespace {

TEST_CASE("the inputs kept from fuzzing do no harm") {
  for (const std::string_view target : fuzzTargets) {
    int inputs = 0;
    const auto folder = std::filesystem::path(FOOL_ROOT) / "tests/fuzz/inputs" / target;
    for (const auto& entry : std::filesystem::directory_iterator(folder)) {
      std::ifstream file(entry.path(), std::ios::binary);
      const std::string bytes(std::istreambuf_iterator<char>(file), {});
      INFO(entry.path().string());
      CHECK_THAT(fuzz(target, bytes), Catch::Matchers::Equals(""));
      ++inputs;
    }
    CHECK(inputs > 0);
  }
}

}  // namespace
}  // namespace fool::testing
