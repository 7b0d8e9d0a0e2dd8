option(FOOL_BUILD_FUZZERS "Build the libFuzzer targets (see scripts/fuzz)" OFF)

add_library(fool_fuzz STATIC targets.cpp)
target_link_libraries(fool_fuzz PUBLIC fool_oracle PRIVATE fool_cli)

fool_add_tests(replay fool_fuzz)

if(FOOL_BUILD_FUZZERS)
  foreach(target fool17 fool18 lcmc minijava assembly suite)
    add_executable(fuzz_${target} libfuzzer.cpp)
    target_compile_definitions(fuzz_${target} PRIVATE FOOL_FUZZ_TARGET="${target}")
    target_link_libraries(fuzz_${target} PRIVATE fool_fuzz -fsanitize=fuzzer)
  endforeach()
endif()
