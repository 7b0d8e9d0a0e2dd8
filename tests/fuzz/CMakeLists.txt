option(FOOL_BUILD_FUZZERS "Build the libFuzzer targets (see scripts/fuzz)" OFF)

add_library(fool_fuzz STATIC readers.cpp targets.cpp)
target_link_libraries(fool_fuzz PUBLIC fool_oracle PRIVATE fool_cli)

fool_add_tests(replay fool_fuzz)

if(FOOL_BUILD_FUZZERS)
  add_executable(fuzzer libfuzzer.cpp)
  target_link_libraries(fuzzer PRIVATE fool_fuzz -fsanitize=fuzzer)
endif()
