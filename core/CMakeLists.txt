file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(fool_core STATIC ${sources})
add_library(fool::fool ALIAS fool_core)
target_compile_features(fool_core PUBLIC cxx_std_20)
target_compile_options(fool_core PRIVATE -fno-exceptions)
target_include_directories(fool_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
