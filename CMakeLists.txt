cmake_minimum_required(VERSION 3.21)
project(fool VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

# A project that includes this one gets the library and nothing else, unless it asks.
option(FOOL_BUILD_CLI "Build the fool command" ${PROJECT_IS_TOP_LEVEL})
option(FOOL_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(FOOL_BUILD_TESTS "Build the Catch2 tests" OFF)
option(FOOL_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${FOOL_STRICT}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # When it optimises, GCC raises these falsely inside std::string, std::optional and std::vector.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-free-nonheap-object)
  endif()
endif()

# Under CMAKE_UNITY_BUILD a target is one translation unit; the core is one for each folder.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

add_subdirectory(core)
if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(wasm-bindings)
elseif(FOOL_BUILD_CLI)
  add_subdirectory(cli)
endif()
if(FOOL_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(FOOL_INSTALL)
  include(cmake/install.cmake)
endif()
