// One program serves every target. scripts/fuzz names it in FOOL_FUZZ_TARGET.

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#include "fuzz/targets.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const char* const name = std::getenv("FOOL_FUZZ_TARGET");
  constexpr std::string_view lean = "parse-";
  const std::string_view target = name != nullptr ? name : "";
  const std::string_view bytes(reinterpret_cast<const char*>(data), size);
  const std::string finding = target.empty() ? "FOOL_FUZZ_TARGET is not set"
                              : target.starts_with(lean)
                                  ? fool::testing::fuzzReader(target.substr(lean.size()), bytes)
                                  : fool::testing::fuzz(target, bytes);
  if (finding.empty()) return 0;
  std::fprintf(stderr, "%s\n", finding.c_str());
  std::abort();
}
