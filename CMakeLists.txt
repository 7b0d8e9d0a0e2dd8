cmake_minimum_required(VERSION 3.21)
project(fool VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

# A project that includes this one gets the library and nothing else, unless it asks.
# On Windows the command comes from the npm package, since the native one needs POSIX.
set(command_by_default ${PROJECT_IS_TOP_LEVEL})
if(WIN32)
  set(command_by_default OFF)
endif()
option(FOOL_BUILD_CLI "Build the fool command" ${command_by_default})
option(FOOL_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(FOOL_BUILD_TESTS "Build the Catch2 tests" OFF)
option(FOOL_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release)
  endif()
  if(MSVC)
    add_compile_options(/W3 $<$<BOOL:${FOOL_STRICT}>:/WX>)
  else()
    add_compile_options(-Wall -Wextra -Wno-missing-field-initializers
      $<$<BOOL:${FOOL_STRICT}>:-Werror>)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    # When it optimises, GCC raises these falsely inside std::string, std::optional and std::vector.
    add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-free-nonheap-object)
  endif()
endif()

# The sources are UTF-8 whatever the system's code page, and the tables need standard macros.
if(MSVC)
  add_compile_options(/utf-8 /bigobj $<$<CXX_COMPILER_ID:MSVC>:/Zc:preprocessor>)
endif()

# Under CMAKE_UNITY_BUILD a target is one translation unit; the core is one for each folder.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

add_subdirectory(core)
if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  add_subdirectory(wasm-bindings)
endif()
if(FOOL_BUILD_CLI)
  add_subdirectory(cli)
endif()
if(FOOL_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(FOOL_INSTALL)
  include(cmake/install.cmake)
endif()
