cmake_minimum_required(VERSION 3.21)
project(fool VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

option(FOOL_BUILD_CLI "Build the fool command" ${PROJECT_IS_TOP_LEVEL})
option(FOOL_BUILD_TESTS "Build the Catch2 tests" OFF)
option(FOOL_STRICT "Treat warnings as errors" OFF)

add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${FOOL_STRICT}>:-Werror>)

add_subdirectory(core)
if(EMSCRIPTEN)
  add_subdirectory(wasm-bindings)
elseif(FOOL_BUILD_CLI)
  add_subdirectory(cli)
endif()
if(FOOL_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
